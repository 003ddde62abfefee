# The names of figures and constants, in every output.
measure:
  yen: 円
  yen/kl: 円/kl
  yen/t: 円/t
  yen/kwh: 円/kWh
  yen/contract: 円/契約

field:
  crude: 原油価格
  lng: LNG価格
  coal: 石炭価格
  crude_difference: 原油価格の前月差
  lng_difference: LNG価格の前月差
  coal_difference: 石炭価格の前月差
  average_fuel_price: 平均燃料価格
  average_difference: 平均燃料価格の前月差
  fuel: 燃料価格調整
  island_average_price: 離島平均燃料価格
  island: 離島調整
  market_price: 平均市場価格
  market: 市場価格調整
  before_subsidy: 値引き前
  subsidy: 国の値引き
  unit: "{unit_name}"
  difference: "{unit_name}の前月差"
  block_before_subsidy: 最低料金の調整額（値引き前）
  block: 最低料金の調整額
  block_difference: 最低料金の調整額の前月差
  total: お支払い額
  total_difference: お支払い額の前月差
  subsidy_amount: 国の値引き額
  subsidy_amount_difference: 国の値引き額の前月差
  surcharge: 再エネ賦課金単価
  surcharge_amount: 再エネ賦課金

constant:
  base_price: 基準燃料価格
  base_unit: 基準単価
  block_unit: 最低料金の基準単価
  cap: 上限価格
  alpha: 係数α
  beta: 係数β
  gamma: 係数γ
  market_base: 基準市場価格
  lower_edge: 基準市場価格（下側）
  upper_edge: 基準市場価格（上側）
  coefficient: 調整係数
  window: 算定期間
  daytime_hours: 昼間の時間帯
  all_day_weight: 全日の比率
  daytime_weight: 昼間の比率

working:
  stated: 調整前の料金（指定額）
  fixed: 基本料金・最低料金
  energy: 電力量料金
  block: 最低料金の調整額
  adjustment: "{unit_amount}"
  extras: 別建ての調整項目
  subtotal: 小計（1円未満切り捨て）
  surcharge: 再エネ賦課金
  debit: 口座振替割引
  total: お支払い額

export:
  sheet: 数値一覧
  units: "{unit_name}"
  bills: 電気料金
  month: 月分
  id: 料金ID
  name: 名称
  field: 項目ID
  label: 項目名
  value: 値
  measure: 単位
