correction:
  open: [訂正する…, Correct…]
  title: [発表した内容を訂正します, Correct what was published]
  lead:
    - 日付と理由は、正誤表とともに「お詫びと訂正」に載ります。訂正を確定するまで、発表済みのファイルは変わりません。
    - The date and reason are printed in the notice of correction, with a table of errata. The published files stay as they are until you seal it.
  issued: [訂正の発表日, Date of the correction]
  reason: [訂正の理由, Reason]
  example: [例：算定に用いた価格の入力に誤りがあったため。, "For example: A price was entered wrongly."]
  start: [訂正を始める, Start the correction]
  keep: [保存, Save]
  redate: [訂正の日付・理由, Date and reason]
  nothing: [発表した内容との違いは、まだありません。誤っていた値を直してください。, Nothing differs yet from what was published. Mend the value that was wrong.]
  seal: [訂正を確定する…, Seal the correction…]
  ask: ["{month}の訂正を確定しますか", "Seal the correction of {month}?"]
  consequence:
    - 訂正後の文書と「お詫びと訂正」を作成します。訂正前のファイルも保管されます。
    - This makes the corrected documents and the notice of correction. The earlier files are kept.
  cancel: [訂正を取りやめる, Give up the correction]
  cancel_lead: [この月の入力値と設定を、確定したときの状態に戻します。, The month's values and settings go back to what was sealed.]
  go_on: [訂正を続ける, Go on correcting]
  cancel_now: [取りやめる, Give it up]
  cancelled: [取りやめて、確定したときの状態に戻しました。, The values were put back.]
completion:
  open: [未定の値を入力する, Give what was not yet fixed]
  cancel: [入力を取りやめる, Give up]
  go_on: [入力を続ける, Go on typing]
  nothing: [「未定」の欄に、決まった値を入力してください。, Type the values into the fields that say 未定.]
  more: [未定だった値のほかにも、発表した内容との違いがあります。このまま進めるには、訂正が必要です。, More differs from what was published than the values that were not yet fixed. That needs a correction.]
  consequence:
    - 決まった値を入れた文書を作成します。お詫びの文書は作成しません。以前のファイルも保管されます。
    - This makes the documents with the values now fixed, and no apology. The earlier files are kept.
