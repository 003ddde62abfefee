month:
  inputs: [今月の値, This month's values]
  dates: [日付, Dates]
  month: [適用月, Billing month]
  issued: [発表日, Date of issue]
  prices_a: ["燃料価格（{month}）", "Fuel prices for {month}"]
  prices_b: ["前月の燃料価格（{month}）", "Last month's fuel prices ({month})"]
  levies: [国の値引き・再エネ賦課金, Subsidy and surcharge]
  subsidy_of: ["国の値引き（{month}の検針分）", "Subsidy of the bills of {month}"]
  subsidy_low: [値引き（低圧）, "Subsidy, low voltage"]
  subsidy_high: [値引き（高圧）, "Subsidy, high voltage"]
  programme: [値引きの事業名, Subsidy programme]
  surcharge: [再エネ賦課金, Renewable surcharge]
  remarks: [今月だけの案内文, Remarks]
  remarks_label: [案内文, Text]
  remarks_hint: [1行が1段落になります。翌月には引き継ぎません。, For this month only; a paragraph on each line]
by_month:
  subsidies: ["国の値引き（{month}）", "Subsidy for {month}"]
  surcharges: ["再エネ賦課金（{month}）", "Surcharge for {month}"]
  one_term: ["{term}（{month}）", "{term} for {month}"]
  one_month_prices: ["単月の燃料価格（{statistics}の貿易統計）", "Fuel prices of {statistics} alone"]
  term_values: ["調整項目の値（{month}）", "Values of terms for {month}"]
  extras: ["独自の調整項目（{month}）", "Extra terms for {month}"]
  other: ["そのほかの値（{month}）", "Other values for {month}"]
check:
  title: ["答え合わせ（{month}）", "Check figures for {month}"]
  lead:
    - 手入力した値に誤りがないことを確かめます。電力会社が発表した数値か、料金システムの計算値を入力してください（単価は国の値引き後）。下の一覧がすべて「一致」になれば、残りの欄は空欄のままで結構です。この画面の計算結果を写しても、確認にはなりません。
    - These confirm what you typed. Enter figures that the utility announced, or that your billing system gives; a unit is after the subsidy. Once every value below agrees, the other fields can stay empty. A figure copied from this screen proves nothing.
  lead_own:
    - 手入力した値に誤りがないことを確かめます。どの資料の数値を使えるかは、それぞれの欄の下に示しています（単価は国の値引き後）。下の一覧がすべて「一致」になれば、残りの欄は空欄のままで結構です。この画面の計算結果を写しても、確認にはなりません。
    - These confirm what you typed. Each field says where its figure can come from; a unit is after the subsidy. Once every value below agrees, the other fields can stay empty. A figure copied from this screen proves nothing.
  own: [算定方法が電力会社と異なるため、電力会社の発表値は使えません。料金システムの計算値か、約款から別に計算した値を入力してください。, "Your formula is not the utility's, so its figure will not do. Enter your billing system's, or one worked out separately."]
  utilitys: [電力会社の発表値か、料金システムの計算値を入力してください。, "Enter the utility's figure, or your billing system's."]
  label: ["{subject}の{name}", "{name} of {subject}"]
  give: [答え合わせをする, Give a check figure]
  look: [答え合わせの欄を見る, See the check figure]
  wrong: ["「{figure}」が、答え合わせの値と一致しません。一致するまで確定できません。", "{figure} is not what its check figure says. The month cannot be sealed until it is."]
  open: [まだ確認できていません, Not confirmed yet]
  offer:
    - 手入力した値の打ち間違いを、統計のファイルや電力会社の発表値との「答え合わせ」で見つけられるようになりました。現在は使わない設定です。
    - nencho can catch a slip in what you type, by holding it against the statistics or a figure that the utility announced. That is now turned off.
  turn_on: [答え合わせを使う, Turn it on]
  leave_off: [使わない, Leave it off]
