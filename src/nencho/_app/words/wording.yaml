wording:
  find: [文を探す, Find a sentence]
  place: [載る場所, Where it is printed]
  search: [文中の言葉で探す, Search by its words]
  restore: [元の文に戻す, Restore the original]
