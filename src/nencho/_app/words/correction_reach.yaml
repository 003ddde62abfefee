later:
  would_touch: [この月の数値を訂正すると、以下の月に影響します。, A correction of this month's figures would touch these months.]
  touches: [この訂正は、以下の月に影響します。, This correction touches these months.]
  touched: [この月の最新の版は、以下の月に影響しています。, This month's latest edition has touched these months.]
  column-b: [前月欄, column B]
  chart: [推移のグラフ, the chart]
  history: [過去の単価の表, the history table]
  sealed_next:
    - "{months}も確定済みです。{parts}にこの月の数値が載っているため、あわせて訂正が必要になります。"
    - "{months} is sealed too. It prints this month's figures in {parts}, so it needs a correction as well."
  sealed:
    - "{months}は確定済みです。{parts}には、確定したときの数値がそのまま残ります。"
    - "{months}: sealed. The figures in {parts} stay as they were printed."
  draft_next:
    - "{months}は下書きです。{parts}にこの月の数値が載ります。前月の値が食い違う場合は、その月の点検で要確認になります。"
    - "{months} is a draft, and prints this month's figures in {parts}. Its review says so if it still has the old values."
  draft:
    - "{months}は下書きです。{parts}は、自動で新しい数値になります。"
    - "{months}: still in draft. The figures in {parts} follow by themselves."
  stays_sealed:
    - "{months}は確定済みのままです。{parts}には、この月の数値が載っています。数値を変える場合は、あわせて取り下げるか、訂正が必要かを確認してください。"
    - "{months}: still sealed, with this month's figures in {parts}. If those change, see whether to withdraw or correct there too."
reach:
  start_from: [訂正に使う設定, Settings for the correction]
  from_sealed: [確定したときの設定（通常はこちら）, "Those that were sealed (the usual choice)"]
  from_todays: [現在の設定（確定後の変更も、正誤表に載ります）, "Today's (every change since the seal enters the errata)"]
  month_lead:
    - この訂正には、この月専用の設定を使います。社名・定数・料金などに誤りがあった場合は、設定で直せます。
    - This correction has its own copy of the settings. If a name, a constant or a rate was wrong, mend it there.
  open: [この月の設定を開く, Open this month's settings]
  title: ["{month}専用の設定を表示しています。", "These settings are for {month} alone."]
  stays:
    - 設定の変更は、この月だけに反映します。ほかの月の設定は変わりません。
    - An edit of the settings reaches this month only. Other months keep theirs.
  goes_on:
    - 設定の変更は、この月を確定するときに、下書きの月と今後の月にも反映します。ほかの確定済みの月は変わりません。
    - When this month is sealed, its edits of the settings also reach the drafts and the months to come. Other sealed months do not change.
  column_b:
    - 訂正した算定方法・料金・独自項目の金額は、翌月分の前月欄にも使います。
    - Next month's column B takes the corrected formulas, rates and amounts of extra terms.
  later_versions:
    - 後の月から始まる算定方法・料金・金額がすでにある場合、その月以降は変わりません。
    - A formula, rates or an amount that begins in a later month stays as it is.
  held_back:
    - ただし、{settings}の変更は、現在の設定が別の内容に変わっているため、今後の月には反映しません。
    - "But these do not reach later months, since today's setting has become something else: {settings}."
  carry: [今後の月にも反映する, Let them reach later months too]
  keep_here: [この月だけに反映する, Keep them to this month]
  shared:
    - "{month}を訂正しています。ここで変更した設定は、この訂正に入り、この設定を引き継ぐ今後の月にも使われます。"
    - "{month} is being corrected. An edit here enters the correction, and reaches the months that take these settings."
  in_errata:
    - 数値のほかに、定数・文言・設定の違いが{count}件あります。意図した変更かどうか、「お詫びと訂正」で確認してください。
    - "Besides the figures, constants, words or settings differ ({count}). See in the notice of correction that each is meant."
setting_kind:
  named: ["「{name}」の{kind}", "{kind} of {name}"]
  tariffs: [算定方法, the formula]
  plans: [料金単価, the rates]
  extra_terms: [独自項目の設定, the extra term's settings]
  issuer: [社名, the company's name]
  documents: [作成する文書, the documents]
  sections: [掲載する料金と見出し, the sections]
  style: [表記, the style]
  brand: [ロゴ・色, the logo and colours]
  contact: [お問い合わせ先, the contact]
  wording: [文言, the wording]
  verified: [約款との照合の記録, the checks against your terms]
  published: [試算, the trials]
  press_release: [プレスリリースの設定, the press release's settings]
  customer_notice: [お客さま向けお知らせの設定, the customer notice's settings]
  other: [その他の設定, other settings]
