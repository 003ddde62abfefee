withdrawal:
  hint: [まだ発表していなければ、お詫びなしで確定を取り下げられます。, "If it has not gone out yet, the seal can be withdrawn with no apology."]
  open: [確定を取り下げる…, Withdraw the seal…]
  ask_first: ["{month}の確定を取り下げますか", "Withdraw the seal of {month}?"]
  ask_later: ["{month}の最新の版の確定を取り下げますか", "Withdraw the latest edition of {month}?"]
  lead_first:
    - この月は下書きに戻り、お詫びなしで確定し直せます。取り下げたファイルと理由は、記録に残ります。
    - The month becomes a draft, and can be sealed again with no apology. The withdrawn files and the reason are kept on record.
  lead_later:
    - 一つ前の版に戻ります。一つ前の版は、確定済みのままです。取り下げたファイルと理由は、記録に残ります。
    - The edition before it comes back, and stays sealed. The withdrawn files and the reason are kept on record.
  settings_go_back:
    - この訂正で変更した設定（{settings}）も、訂正前に戻ります。
    - "The settings that this correction changed go back too: {settings}."
  settings_stay:
    - この訂正で変更した設定のうち、{settings}は、その後にも変更されているため、元に戻りません。翌月分の前月欄が発表した値と食い違う場合は、その月の点検で要確認になります。
    - "These have been changed again since the correction, and stay as they are: {settings}. Next month's review says so if its column B is then not what was published."
  reason: [取り下げの理由, Reason for the withdrawal]
  example: [例：承認を受ける前に確定してしまったため。, "For example: It was sealed before it was approved."]
  unsent_first: [この月の文書は、まだ社外に送付・掲載していません, This month's documents have not been sent out or posted]
  unsent_later: [最新の版の文書は、まだ社外に送付・掲載していません, The latest edition has not been sent out or posted]
  if_sent: [すでに発表した場合は、取り下げではなく「訂正する」を使ってください。, "If they have gone out, make a correction instead."]
  state_unsent: [まだ社外に送付・掲載していないことを確かめて、チェックを入れてください。, Tick the box to state that the documents have not gone out.]
  changed:
    - ほかの場所でこの月が変更されたため、何もしていません。最新の内容を確認してください。
    - This month was changed elsewhere, so nothing was done. Read what is shown now.
  now: [確定を取り下げる, Withdraw the seal]
  done_first: [確定を取り下げ、下書きに戻しました。, The seal was withdrawn. The month is a draft again.]
  done_later: [確定を取り下げ、一つ前の版に戻しました。, The seal was withdrawn. The edition before it is back.]
  history: [確定の取り下げの履歴, Withdrawn seals]
  of_first: ["{day}付の文書", "The documents dated {day}"]
  of_correction: ["{day}付の訂正", "The correction dated {day}"]
  of_completion: ["{day}付の文書（未定の値を入れたもの）", "The documents dated {day}, which gave what was not yet fixed"]
  at: ["{time} に取り下げ", "Withdrawn on {time}"]
  because: ["理由：{reason}", "Reason: {reason}"]
  damaged: [取り下げたファイルの中に、変更されたものか、なくなったものがあります。, A withdrawn file has been changed or lost.]
  undo_open: [取り下げを元に戻す…, Undo the withdrawal…]
  undo_ask: ["{month}の取り下げを元に戻しますか", "Undo the withdrawal of {month}?"]
  undo_lead:
    - 取り下げた文書が、そのまま確定済みに戻ります。この月の入力値も、取り下げる前の状態に戻ります。
    - The withdrawn documents are sealed again, just as they were. The month's values go back to what they were too.
  undo: [元に戻す, Undo it]
  undone: [取り下げを元に戻しました。, The withdrawal was undone.]
