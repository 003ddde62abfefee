# 新旧対照表に載せる、確定の取り下げの履歴。

diff:
  withdrawals: 確定の取り下げの履歴（いずれも未発表）
  withdrawn_at: 取り下げた日時
  withdrawn_time: "{day} {time}"
  withdrawn_edition: 取り下げた内容
  withdrawn_because: 取り下げの理由
  withdrawn_first: "{day}付の文書"
  withdrawn_correction: "{day}付の訂正"
  withdrawn_completion: "{day}付の文書（未定の値を入れたもの）"
