# The names of figures and constants, in every output.
measure:
  yen: yen
  yen/kl: ¥/kl
  yen/t: ¥/t
  yen/kwh: ¥/kWh
  yen/contract: ¥/contract

field:
  crude: Crude oil
  lng: LNG
  coal: Coal
  crude_difference: Change in crude oil
  lng_difference: Change in LNG
  coal_difference: Change in coal
  average_fuel_price: Average fuel price
  average_difference: Change in the average fuel price
  fuel: Fuel term
  island_average_price: Island average price
  island: Remote island term
  market_price: Average market price
  market: Market price term
  before_subsidy: Before discount
  subsidy: Discount
  unit: Adjustment rate
  difference: Change in the rate
  block_before_subsidy: Minimum-charge block, before discount
  block: Minimum-charge block
  block_difference: Change in the block
  total: Bill
  total_difference: Change in the bill
  subsidy_amount: Discount on the bill
  subsidy_amount_difference: Change in the discount
  surcharge: Renewable surcharge rate
  surcharge_amount: Renewable surcharge

constant:
  base_price: Base fuel price
  base_unit: Base rate
  block_unit: Base rate of the block
  cap: Cap
  alpha: Weight α
  beta: Weight β
  gamma: Weight γ
  market_base: Base market price
  lower_edge: Base market price (lower)
  upper_edge: Base market price (upper)
  coefficient: Coefficient
  window: Window
  daytime_hours: Daytime hours
  all_day_weight: All-day weight
  daytime_weight: Daytime weight

working:
  stated: Charge before adjustment (stated)
  fixed: Fixed charge
  energy: Energy charge
  block: Adjustment on the block
  adjustment: "{unit_stem_capitalised}"
  extras: Separate extra terms
  subtotal: Subtotal, rounded down
  surcharge: Renewable surcharge
  debit: Direct debit discount
  total: Total

export:
  sheet: Figures
  units: Rates
  bills: Bills
  month: month
  id: id
  name: name
  field: field
  label: label
  value: value
  measure: measure
