proof:
  title: [ほかの文書の校正, Proofread another document]
  drop: [文書をドロップして金額を照合, Drop a document to check its amounts]
  kinds: [PDF・Word・HTML・テキスト, "PDF, Word, HTML or text"]
  result: ["校正結果：{name}", "Proofreading of {name}"]
  passed: ["誤りは見つかりませんでした（一致した金額 {agreed}件）。", "No fault was found. Amounts that agree: {agreed}."]
  faults: ["直す必要のある金額が{count}件あります（一致した金額 {agreed}件）。", "Amounts to correct: {count}. Amounts that agree: {agreed}."]
  printed: [文書の記載, Printed]
  right: [正しい値, Should be]
  why: [考えられる原因, Likely cause]
  page: ["{page}ページ", "page {page}"]
  unexplained: ["今月の数値では説明できない金額（{count}件）：目で確認してください", "Amounts that this month does not explain ({count}): check them by eye"]
  unprinted: ["文書に載っていない数値（{count}件）", "Figures that the document does not print ({count})"]
  limits: [照合するのは金額だけです。日付や、見出しとの対応は目で確認してください。, "Only amounts are compared. Check dates, and which heading an amount stands under, by eye."]
  moved:
    - 確定後にこの月の値が書き換えられ、同じ数値を再現できないため、この月の校正はできません。
    - This month's values have changed since it was sealed and no longer give its figures, so it cannot be proofread.
