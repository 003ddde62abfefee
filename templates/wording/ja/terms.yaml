# What any term may need: 未定, amounts before tax or per kW, and names for stated values.
common:
  per_kw: "{amount}/kW"
  per_contract: "{amount}/契約"

measure:
  yen/kw: 円/kW

term:
  stated: 調整単価
  pending: 未定
  outside_per_kw: （1kWにつき）
  outside_per_contract: （1契約につき）
  before_tax: 消費税等相当額を含まない単価です。

input:
  price: 平均市場価格
  all_day: 市場価格の全日平均
  daytime: 平均市場価格（昼）
  coefficient: 調整係数
  unit: "{term}の単価"

press:
  lead_if_pending: "{month}分の電気料金に適用する{unit_name}について、現時点で決まっている内容を次のとおりお知らせいたします。未定の項目は、決まり次第あらためてお知らせいたします。算定の詳細は別紙をご覧ください。"
  lead_if_no_fuel: "{month}分の電気料金に適用する{unit_name}を、次のとおりお知らせいたします。算定の詳細は別紙をご覧ください。"

unit:
  caption_before_tax: 従量制供給の場合、1kWhにつき（税抜。かっこ内は税込）
  caption_mixed: 従量制供給の場合、1kWhにつき（税込の額を添えた行は税抜、そのほかは税込）
  with_tax: "（税込{amount}）"
  with_outside_taxed: 別建て分を含む合計（税込）
  discounts: 値引き
  pending: "{month}分の{names}は、まだ決まっていません。決まり次第、あらためてお知らせいたします。"
  subsidy_next: 国の値引きは、各月分とも、その翌月の検針分について定められた単価によります。
  subsidy_previous: 国の値引きは、各月分とも、その前月の検針分について定められた単価によります。
  subsidy_before_tax: "{month}分の国の値引きは、税込{amount}、税抜{rate}です。"
  previous_subsidy_before_tax: "{previous_month}分の国の値引きは、税込{amount}、税抜{rate}です。"
  outside_taxed: "{names}は、税込の額です。"

bill:
  per_kw: "{month}分には、{name}（{amount}＝{rate}×{count}kW）が含まれます。"
  per_contract: "{month}分には、{name}（1契約につき{amount}）が含まれます。"

appendix:
  stated: この月について定められた単価を、そのまま用いています。
  rounding_up: 1銭未満を切り上げています。
  rounding_floor: 1銭未満は、プラスのときは切り捨て、マイナスのときは絶対値を切り上げています。
  before_tax: 税抜の額
  with_tax: 税込の額

summary:
  rate_taxed: "税込単価 {rate}"
  others: "{names}の単価は、次の表をご覧ください。"

reason:
  term: "{names}の変動"

mechanism:
  stated: "{term}は、ご契約の条件にもとづいて月ごとに定められる単価です。"
  for_some: "{names}の{text}"
  before_tax: 基準単価は、消費税等相当額を含まない額です。
  average_if_one_month: 平均燃料価格は、貿易統計による算定期間の平均価格を、原油1klあたりに換算して合計したものです（100円未満は四捨五入）。
  one_month: "{names}は、1か月間の貿易統計価格を用います。{month}分の算定期間は{period}です。"

trend:
  before_tax: 税抜
  without: "{names}を除く"

field:
  subsidy_before_tax: 国の値引き（税抜）
  unit_with_tax: "{unit_name}（税込）"
  paid_rate: 1kWhあたりの合計（別建て分を含む・税込）
  block_with_tax: 最低料金の調整額（税込）

constant:
  market.base_price: 基準市場価格
  bands.base_price: 基準市場価格
  market.low: 調整しない価格帯の下限
  market.high: 調整しない価格帯の上限
  tax: 消費税等
  months_before: 算定に用いる月（何か月前）
  position: 単価への算入

item:
  market.base_price: 市場価格調整の基準市場価格
  before_tax: 税抜の単価
  subsidy_month: 国の値引きの適用月
  per: 課金の単位

value:
  previous: 前月の検針分
  same: 当月の検針分
  next: 翌月の検針分
  kw: 1kWにつき
  contract: 1契約につき
  inside: 単価に含む
  beside: 別建て

cause:
  term: "うち{name}"

place:
  input: 入力する値の名称
