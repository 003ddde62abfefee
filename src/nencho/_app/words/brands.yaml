setting:
  nickname: [ブランドの呼び名, A name for this brand]
hint:
  nickname: [ブランドが複数あるときに、画面で見分けるための名前です（例：法人向け）。文書には載りません。, "It tells your brands apart on screen, such as \"Business\". It is not printed."]
