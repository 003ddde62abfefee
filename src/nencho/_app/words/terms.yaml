tab:
  terms: [算定方法, Formula]
lead:
  terms:
    - 単価は、ここに並ぶ調整項目の合計から、国の値引きを差し引いて求めます。貴社の約款（別表など）に合わせて、項目を追加・削除・変更できます。
    - The unit is the sum of these terms, less the subsidy. Add, drop or change them to match your 約款.
terms:
  start: [単価の算定方法, Your formula]
  start_utility: [大手電力の算定方法をもとにする, Start from the utility's]
  start_own: [独自の算定方法を一から入力する, Enter our own from nothing]
  start_hint:
    - 燃料費調整がなく、電源調達調整などだけの場合は「独自」を選びます。基準単価などが大手電力と違うだけなら、あとの「約款との照合」で変更できます。
    - Choose the second if you have no fuel term. If only some constants differ, you can change them in a later step.
  added: ["追加する{titles}の算定方法", "Formula of {titles}"]
  added_own: ["{models}と同じ調整項目にする", "The same terms as {models}"]
  added_utility: [大手電力の算定方法のままにする, "The utility's, as it is"]
  added_caution:
    - 燃料価格調整などの定数は、そのエリアの収録データの値になります。独自の項目は、定数ごと写します。保存後に「約款との照合」で、損失率などエリアごとの値をお確かめください。
    - A utility's terms take the added area's constants, and your own are copied. Check them once you have saved.
  scope: [変更する料金, Tariffs to change]
  scope_label: [選んだ料金を、まとめて変更します, What you enter applies to every tariff that is ticked]
  period: [算定方法の期間, Period]
  shown: [表示する算定方法, Formula on view]
  present: ["{month}の算定方法", "That of {month}"]
  planned: ["{month}からの算定方法（変更予定）", "The one planned from {month}"]
  numbered: ["{number}．{name}", "{number}. {name}"]
  up: [上へ, Move up]
  down: [下へ, Move down]
  drop: [この項目を削除する, Drop this term]
  dropped: ["「{name}」を削除します。", "{name} will be dropped."]
  keep: [削除を取りやめる, Keep it]
  only_some: ["この項目があるのは、{titles}だけです。", "Only these have this term: {titles}."]
  everywhere: [選んだすべての料金に加える, Give it to every ticked tariff]
  term_name: [文書に載せる名称, Name in the documents]
  position: [載せ方, Where it stands]
  add: [調整項目を追加する, Add a term]
  add_lead: [追加する項目の種類を選んでください。, Choose the kind of term.]
  add_first: [調整項目がまだありません。約款にある項目の種類を選んでください。, There is no term yet. Choose the kind that your 約款 has.]
  add_kind: ["＋ {name}", "+ {name}"]
  rival: ["{name}の決め方", "How the {name} is set"]
  of_month: ["{month}の調整係数", "Coefficient for {month}"]
  differs:
    - "料金ごとに異なります（{values}）。入力すると、選んだすべての料金がその値になります。"
    - "It differs by tariff ({values}). What you enter goes to every ticked one."
  inferred: [推定値です。約款でお確かめください。, This is inferred. Check it in your 約款.]
  incomplete: [未入力の欄があるため、保存していません。, "Not saved: a required field is empty."]
  none: [なし, none]
  choose: [選んでください, Choose]
  slash: [／, "; "]
  whole: [算定方法の全体, The formula as a whole]
  block_kwh: [最低料金に含まれる電力量, Usage that a minimum charge covers]
  block_apart:
    - "{title}の基準単価に{kwh}kWhを掛けると、{expected}円になります。この値も変更が必要でないか、約款でお確かめください。"
    - "The base unit of {title} comes to {expected} yen for {kwh} kWh. Check in your 約款 whether this changes too."
  block_hint: [最低料金のあるプランで入力します。ない場合は 0 か空欄にします。, For a plan with a minimum charge. Leave it empty or 0 if there is none.]
  round_once: [1銭未満の四捨五入, Rounding to the sen]
  round_once_false: [項目ごとに行う, Each term]
  round_once_true: [合計してから行う, Only the sum]
  since: [適用開始月, First month]
  since_hint:
    - 貴社の約款で、この算定方法になった月です。変更した料金には、その後の大手電力の改定は自動で反映されません。
    - The month from which your 約款 has this formula. Once changed, a tariff no longer follows the utility's revisions.
  since_sealed:
    - 変更は、この月から適用します。確定済みの月の誤りは、その月の「訂正する」から直してください。
    - A change holds from this month on. To mend a sealed month, start a correction of it.
  since_refused: [この月は選べません。確定済みの月は、その月の「訂正する」から直します。, That month cannot be chosen. A sealed month needs a correction.]
  each_own_start: [料金ごとの現在の設定, As each has it]
  back_to_utility: [収録データの算定方法に戻す, Go back to the catalogue's formula]
  back_to_utility_chosen: [適用開始月から、収録データの算定方法に戻します。, The catalogue's formula will hold from that month.]
  back_to_own: [この変更をやめて、直前の算定方法に戻す, Go back to the formula before this one]
  back_to_own_chosen: [この算定方法を削除し、直前の算定方法を続けて使います。, "This formula will be removed, and the one before it will go on."]
  keep_formula: [戻すのを取りやめる, Keep this formula]
  names: [料金の名称, Names of the tariffs]
  name_of: ["{title}の名称", "Name of {title}"]
  hand_written:
    - "{title}は、設定のファイルに期間つきの指定などが直接書かれているため、この画面では算定方法を変更できません。"
    - "The formula of {title} cannot be changed here, because your files pin it or schedule changes to it."
position:
  inside: [単価に含める, Inside the unit]
  beside: [単価とは別に示す, Beside the unit]
  relief: [国の値引きとともに差し引く, Taken off with the subsidy]
# What a kind of term is. A kind that is not listed goes by its name alone.
kind:
  fuel: [原油・LNG・石炭の輸入価格から計算します。, "It follows the import prices of crude oil, LNG and coal."]
  island: [離島ユニバーサルサービス調整です。原油の輸入価格から計算します。, "It pays for remote islands, and follows the price of crude oil."]
  market: [JEPXのエリア価格の、全日平均と昼間平均から計算します。, It follows the all-day and daytime means of the area's JEPX price.]
  bands: [JEPXのエリア価格から、朝・昼・晩・夜の単価をそれぞれ計算します。, It gives a unit for each of four time bands from the area's JEPX price.]
  procurement: [JEPXのエリア価格の平均が基準価格を外れた分を、単価に反映します。, It passes on how far the area's mean JEPX price is beyond a threshold.]
  discount: [決まった額を、単価から差し引きます。, It takes a fixed amount off the unit.]
  stated: [算定式は使わず、単価を毎月入力します。, It has no formula. Its amount is typed each month.]
kind_button:
  stated: [単価を毎月入力する項目, An amount typed each month]
rival:
  coefficient: [一定、または毎月入力, Fixed or typed monthly]
  coefficients: [月ごとにあらかじめ決まっている, Listed by month]
  base_price: [ひとつの価格, One price]
  dead_band: [調整しない価格帯がある, A dead band]
window:
  from_month: [始まりの月, First month]
  from_day: [始まりの日, First day]
  to_month: [終わりの月, Last month]
  to_day: [終わりの日, Last day]
  from: [始まりの時刻, From]
  to: [終わりの時刻, To]
  to_sign: [～, –]
  before: ["{count}か月前", "{count} mo. before"]
  same_month: [当月, Same month]
  day: ["{day}日", "day {day}"]
  last_day: [末日, last day]
  days: ["{}の{}～{}の{}", "{}, {} – {}, {}"]
  times: ["{}～{}", "{}–{}"]
  day_of_year: ["{month}月{day}日", "{month}/{day}"]
  three_months: [5か月前～3か月前の平均, The average of 5 to 3 months before]
  one_month: ["{count}か月前の1か月", "The one month {count} before"]
rounding:
  half-up:2: [1銭未満を四捨五入, Half up to the sen]
  down:2: [1銭未満を切り捨て, Down to the sen]
  up:2: [1銭未満を切り上げ, Up to the sen]
  half-up:3: [1厘未満を四捨五入, Half up to the rin]
  down:3: [1厘未満を切り捨て, Down to the rin]
  up:3: [1厘未満を切り上げ, Up to the rin]
  none: [端数処理をしない, Not rounded]
# By `KIND.KEY`, or by `KEY` for every kind.
constant_hint:
  base_unit: ["平均燃料価格1,000円あたりの単価（税込）です。「18銭3厘」の形でも入力できます。", "For each 1,000 yen of the average fuel price, with tax."]
  cap: [上限がない場合は「なし」と入力します。, Type none if there is no cap.]
  window: [適用月から数えて、市場価格を平均する期間です。, The days whose prices are averaged.]
  fuel.window: ["", ""]
  coefficient: [毎月決める場合は空欄にします。月の画面で入力します。, Leave it empty if it is set each month.]
  coefficients: [決まっていない月は空欄にします。その月の画面で入力します。, Leave a month empty if it is not set yet.]
  daytime_weight: [全日の比率と合わせて 1 になります。, With the all-day weight it adds up to 1.]
  days_off: [日曜日と祝日のほかの日を、「1月2日、1月3日」のように入力します。, "Besides Sundays and holidays, such as 1/2, 1/3."]
  slots: [1日のうち、価格を平均する時間帯です。終日なら 0:00～24:00 です。, The hours whose prices are averaged.]
  multiplier: [平均価格に掛ける数です。掛けない場合は 1 です。, What the mean is multiplied by; 1 if nothing.]
  price_cap: [調達価格に上限がある場合に入力します。, "The highest price that counts, if there is one."]
  lower_threshold: [これを下回った分を値引きします（還元基準）。ない場合は空欄にします。, Below it the term is a refund. Leave it empty if there is none.]
  upper_threshold: [これを上回った分を加算します（追加請求基準）。ない場合は空欄にします。, Above it the term is a charge. Leave it empty if there is none.]
  share: [基準価格との差のうち、単価に反映する割合です。全額なら 1 です。, The share of the difference that is passed on; 1 for all.]
  loss: [「6.9%」の形でも入力できます。使わない場合は 0 です。, You may type 6.9%. It is 0 if there is none.]
  tax: [消費税を加える場合は 1.1、加えない場合は 1 です。, "1.1 to add tax, or else 1."]
  discount.amount: [1kWhにつき差し引く額（税込）です。, "What is taken off each kWh, with tax."]
