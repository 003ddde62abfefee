setup:
  title: [はじめの設定, Set-up]
  next: [次へ, Next]
  back: [戻る, Back]
  finish: [設定を終えて、最初の月へ, Finish and open the first month]
  to_month: ["{month}を開く", "Open {month}"]
  month: [最初の適用月, First billing month]
  latest: [収録データのある最新の月, The latest that the catalogue covers]
  taken: [この名前はすでに使われています, That name is taken]
  unanswered: [赤字の項目を入力してください。, Answer what is marked in red.]
  placeholder: [（貴社名）, (Your company)]
tab:
  basics: [基本情報, Basics]
  look: [ロゴ・連絡先, Logo and contact]
  style: [表記・構成, House style]
  rates: [モデル料金・独自項目, Rates and extras]
  checks: [約款との照合, Check the constants]
  wording: [文言, Wording]
lead:
  setup: [右の文書を見ながら、順にお答えください。どの項目も、あとから「設定」で変更できます。, Answer these with the document beside you. All can be changed later under Settings.]
  basics: [ここでの変更は、まだ確定していない月に反映されます。, A change here applies to the months that are not sealed yet.]
  look: [空欄の項目は、文書に載りません。, What is left empty is not printed.]
  style: [これまでのお知らせの書き方に合わせてください。, Match the way your notices have always been written.]
  rates: [モデル料金の計算に使う単価と、貴社独自の調整項目です。金額は税込で入力します。, "The rates behind the model bill, and any terms of your own. Amounts include tax."]
  checks:
    - 収録している値は公開情報から集めたもので、約款の原本とは照合していません。貴社の約款と見比べ、同じ値に印を付けてください。違う値は、その場で変更できます。
    - These constants were gathered from public pages, not from any 約款. Tick each one that agrees with yours. If one differs, change it here.
  wording:
    - 文書の文を、載る順に並べています。〔社名〕のような部分には、社名や月、金額などが入ります。空欄にすると、その文は載りません。
    - The sentences stand in the order in which they are printed. A part in braces is filled in. One that is left empty is not printed.
