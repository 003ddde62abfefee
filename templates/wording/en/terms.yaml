# What any term may need: 未定, amounts before tax or per kW, and names for stated values.
common:
  per_kw: "{amount}/kW"
  per_contract: "{amount}/contract"

measure:
  yen/kw: ¥/kW

term:
  stated: Stated term
  pending: Not yet fixed
  outside_per_kw: " (per kW)"
  outside_per_contract: " (per contract)"
  before_tax: Before consumption tax.

input:
  price: market price
  all_day: all-day market price
  daytime: daytime market price
  coefficient: market coefficient
  unit: "amount of the term “{term}”"

press:
  lead_if_pending: "These are the {unit_name}s for {month} bills, as far as they are fixed. We will announce the rest once they are. The appendix shows how they are calculated."
  lead_if_no_fuel: "These are the {unit_name}s for {month} bills. The appendix shows how they are calculated."

unit:
  caption_before_tax: Metered supply, per kWh, before consumption tax; with tax in brackets
  caption_mixed: Metered supply, per kWh, including consumption tax unless the amount with tax is in brackets
  with_tax: "({amount} with tax)"
  with_outside_taxed: Total, with separate items and tax
  discounts: Discounts
  pending: "Not yet fixed for {month}: {names}. We will announce it once it is."
  subsidy_next: Each month takes the government discount that is set for meter readings of the following month.
  subsidy_previous: Each month takes the government discount that is set for meter readings of the month before.
  subsidy_before_tax: "The government discount for {month} is {amount} with tax, and {rate} before tax."
  previous_subsidy_before_tax: "The government discount for {previous_month} is {amount} with tax, and {rate} before tax."
  outside_taxed: "Stated with tax: {names}."

bill:
  per_kw: "The {month} bill includes {name} of {amount} = {rate} × {count} kW."
  per_contract: "The {month} bill includes {name} of {amount} per contract."

appendix:
  stated: The amount set for this month, taken as it stands.
  rounding_up: Rounded up to ¥0.01.
  rounding_floor: Rounded to ¥0.01, toward the lower amount.
  before_tax: Before tax
  with_tax: With tax

summary:
  rate_taxed: "Now {rate} with tax"
  others: "For {names}, see the table below."

reason:
  term: "the change in {names}"

mechanism:
  stated: "{term}: an amount that is set each month under the terms of your contract."
  for_some: "{names}. {text}"
  before_tax: The base rate is before consumption tax.
  average_if_one_month: The average fuel price combines the import prices of a period as one price per kilolitre of crude oil, rounded to the nearest ¥100.
  one_month: "{names}: one month of import prices is used. For {month} bills that is {period}."

trend:
  before_tax: before tax
  without: "without {names}"

field:
  subsidy_before_tax: Discount before tax
  unit_with_tax: Adjustment rate with tax
  paid_rate: Total per kWh, with tax and separate items
  block_with_tax: Minimum-charge block with tax

constant:
  market.base_price: Base market price
  bands.base_price: Base market price
  market.low: Dead band, from
  market.high: Dead band, up to
  tax: Tax factor
  months_before: "Month of the prices (months before)"
  position: Place in the rate

item:
  market.base_price: Base market price
  before_tax: Rates before tax
  subsidy_month: Month of the discount
  per: Charged for

value:
  previous: The month before
  same: The same month
  next: The following month
  kw: Per kW
  contract: Per contract
  inside: Inside the rate
  beside: Separate

cause:
  term: "Of which {name}"

place:
  input: Names of stated values
