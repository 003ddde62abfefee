approval:
  prepared_by: [作成者, Prepared by]
  approved_by: [承認者, Approved by]
  sealed_at: [確定日時, Sealed]
  hint:
    - 氏名は、確定日時とともに記録と新旧対照表に残ります。お客さま向けの文書には載りません。
    - The record and the list of changes keep the names, with the time. No customer's document has them.
  offered: [前回の氏名を表示しています。変わった場合は書き換えてください。, These are last time's names. Change them if need be.]
  wrong: ["{role}：{cause}", "{role}: {cause}"]
  none: [記録なし, Not recorded]
  internal:
    - 新旧対照表と発表内容の記録は社内用です。お客さまには渡さないでください。
    - The list of changes and the record are for your own files, and not for customers.
download:
  draft: [【案】, "[Draft] "]
  edition: ["第{number}版", "edition {number}"]
  zip: ["燃料費調整_{issuer}", "fuel-cost adjustment_{issuer}"]
