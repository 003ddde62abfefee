checks:
  all: [すべて約款と同じであることを確認した, All of these agree with our 約款]
  series: [どの約款の算定方法に合わせるか, Which terms you follow]
  stated: [算定式を収録していない項目があります。その単価は、毎月入力します。, "One term has no formula here; its unit is typed in each month."]
  inferred: [推定値, Inferred]
  source: ["{month}から適用。出典：{source}", "From {month}. Source: {source}"]
# For a constant that its kind does not declare, and for a plan's rates: what it counts, by its key.
constant_measure:
  base_price: [円, yen]
  cap: [円, yen]
  base_unit: [円, yen]
  block_unit: [円, yen]
  block_kwh: [kWh, kWh]
  covers_kwh: [kWh, kWh]
  fixed_charge: [円, yen]
  rate: [円, yen]
  debit_discount: [円, yen]
