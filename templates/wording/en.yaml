# The English edition, with the same keys and placeholders as ja.yaml.
common:
  sample: SAMPLE
  closing: End
  ki: ""
  current: "{month} (A)"
  previous: "{previous_month} (B)"
  only: "{month}"
  difference: Change (A−B)
  reference: Reference
  none: None
  mark: "*{number}"
  and: " and "
  comma: ", "
  colon: ": "
  range: "{first} – {last}"
  brackets: " ({text})"
  kwh: "{kwh} kWh"
  per_kwh: "{amount}/kWh"
  per_kl: "{amount}/kl"
  history: "Past rates are listed at:"
  logo: "{issuer} logo"

numbering:
  section: "{number}."
  subsection: "({number})"
  topic: (a) (b) (c) (d) (e) (f) (g) (h) (i) (j) (k) (l) (m) (n) (o) (p) (q) (r) (s) (t)
  step: (a) (b) (c) (d) (e) (f) (g) (h) (i) (j)

voltage:
  low: Low voltage
  high: High voltage
  extra-high: Extra-high voltage

label:
  area: "{area}"
  supply: "{voltage}"
  line: "{area}: {kind}"
  applied: "{label} (approval pending)"
  version: "{name} (terms from {first_month})"

measure:
  yen: yen
  yen/kl: ¥/kl
  yen/t: ¥/t
  yen/kwh: ¥/kWh
  yen/contract: ¥/contract

press:
  addressee: Press release
  title: "Fuel cost adjustment for {month}"
  lead: "Following the publication of the trade statistics for {trade_month}, {issuer} has set the fuel cost adjustment rates for {month} bills. The appendix shows how they are calculated."
  subsidy: "The rates include a discount per kWh under {programme} ({amounts})."
  section: "{voltages}"
  fuel: Average fuel price
  unit: Fuel cost adjustment rate
  bill: Bill for a typical home
  bill_lead: "The {month} bill is {total}, {change}."
  bill_applied: "Under the terms applied for, the {month} bill would be {total}."
  bill_alone: "The {month} bill is {total}."

change:
  up: "up {amount} from last month"
  down: "down {amount} from last month"
  same: unchanged from last month

subsidy:
  named: "the government’s {name}"
  unnamed: the government’s relief measures
  amount: "{voltage}: {amount}"
  ended: "The government discount ran until {previous_month} and does not apply to {month} bills."

applied:
  timing: This rate is an estimate under terms that await approval. If they are approved, it applies to electricity used from the day they take effect.
  may_differ: The rates are subject to government review, so actual amounts may differ from this estimate. We will announce the approved rates.
  bill: Estimated for a whole month at the rates applied for. A bill that spans the day they take effect is prorated by day.
  appendix: An estimate under terms that await approval.

fuel:
  current: "{month} (A)"
  previous: "{previous_month} (B)"
  only: "For {month}"
  reference: "At the {year} revision"
  reference_applied: In the application
  base_price: (base fuel price)
  base_prices: "The base fuel prices are: {prices}."
  reweighted: "The weights α, β and γ changed with {month} bills, so the two averages cannot be compared."
  statistics: Import prices
  trend: Fuel price movements
  trend_average: Average
  trend_previous: Previous average

unit:
  caption: Metered supply, per kWh, including consumption tax
  after_subsidy: After discount
  subsidy: "The {month} rate includes a government discount of {amount}."
  previous_subsidy: "The {previous_month} rate includes a government discount of {amount}."
  no_previous_subsidy: "There was no government discount for {previous_month}."
  cap: "For {month}, the average fuel price ({average}) is above the cap ({cap}), so the cap is used."
  island_cap: "For {month}, the island average fuel price ({average}) is above its cap ({cap}), so the cap is used."
  revised: "The terms changed with {month} bills. The {previous_month} rate is under the earlier terms."
  outside: "Applied to bills separately from this rate: {names}."
  block: "First {kwh} kWh"
  block_note: An amount per contract, for plans with a minimum charge. The rate per kWh applies to usage beyond it.

term:
  caption: "Parts of the {month} rate, per kWh"
  fuel: Fuel
  island: Remote islands
  market: Market price
  total: Adjustment rate
  outside: (separate)
  round_once: The parts are added unrounded, and the sum is rounded to ¥0.01.

bill:
  amperes: "{amperes} A"
  usage: "{kwh} kWh a month"
  conditions: "{household}, including consumption tax"
  conditions_debit: "{household}, after the direct debit discount and including consumption tax"
  surcharge: "The {month} bill includes the renewable energy surcharge of {amount}."
  surcharge_changed: "The renewable energy surcharge is {new} per kWh from {month} ({old} for {previous_month})."
  subsidy: "The {month} bill includes a government discount of {amount} = {rate} × {kwh} kWh."
  previous_subsidy: "The {previous_month} bill includes a government discount of {amount} = {rate} × {kwh} kWh."
  outside: "The amount includes: {names}."
  revised: "The plan’s rates changed with {month} bills. The {previous_month} bill is at the earlier rates."

appendix:
  label: Appendix
  title: How the rates are calculated
  lead: "The rates for {month} are worked out as follows."
  mention: The appendix shows how each rate is calculated.
  path: " / "
  average: "Average fuel price ({period})"
  unit: "Adjustment rate ({label})"
  to_hundred: rounded to the nearest ¥100
  alpha: "α is a constant: crude oil’s share of the heat from thermal fuels."
  beta: "β is a constant: LNG’s share, times its conversion factor to crude oil."
  gamma: "γ is a constant: coal’s share, times its conversion factor to crude oil."
  rounding: Rounded to the nearest ¥0.01.
  unrounded: Not rounded at this step.
  subsidy: "The government discount of {amount} per kWh."
  island_average: "The remote island adjustment uses the crude oil price ({crude}), rounded to the nearest ¥100."
  market_window: "From day-ahead prices for the {area} area on the Japan Electric Power Exchange (JEPX), {days}."
  all_day: All-day average
  daytime: "{start}:00–{end}:00 average"
  dead_band: "There is no adjustment from {low} to {high}; only the part beyond that band counts."
  block: "First {kwh} kWh"

notice:
  addressee: Dear customer,
  title: "Your fuel cost adjustment for {month}"
  greeting: "Thank you for choosing {issuer} for your electricity. Here are the fuel cost adjustment rates for your {month} bill."
  units: Fuel cost adjustment rates
  subsidy: "A discount per kWh under {programme} ({amounts}). You do not need to apply."
  bills: Monthly bill for a typical home, with tax
  bill_includes: Estimated for the plan and usage shown, including the fuel cost adjustment and the renewable energy surcharge.
  bill_brackets: The figure in brackets is the government discount, already taken off the bill.
  bill_debit: "After the direct debit discount of {amount}."
  usage: Bills by usage, with tax
  usage_corner: Monthly usage
  fuel_prices: Fuel prices
  mechanism: How the adjustment works
  trend: Rates over time

summary:
  one: "A typical home’s {month} bill is {total}, {change}."
  household: "Based on {household}. "
  bills: "A typical home’s {month} bill"
  units: "The adjustment rate for {month}"
  all_up: "{subject} is higher than last month’s."
  all_down: "{subject} is lower than last month’s."
  all_same: "{subject} is the same as last month’s."
  all_mixed: "{subject} compares with last month’s as follows."
  up: up
  down: down
  same: no change
  total: "{total} a month"

mechanism:
  lead: The fuel cost adjustment passes changes in the import prices of crude oil, LNG and coal on to monthly bills. The gap between the average fuel price and the base fuel price gives a rate, rounded to ¥0.01, which is multiplied by your usage and added to or taken off your bill.
  formula: Rate
  plus: Added to the bill
  plus_when: Above the base fuel price
  plus_formula: (average fuel price − base fuel price) × base rate ÷ 1,000
  minus: Taken off the bill
  minus_when: Below the base fuel price
  minus_formula: (base fuel price − average fuel price) × base rate ÷ 1,000
  average: The average fuel price combines three months of import prices as one price per kilolitre of crude oil, rounded to the nearest ¥100.
  average_formula: Average fuel price = crude oil × α + LNG × β + coal × γ
  weights: Weights
  per_kwh: per kWh
  base_unit: How far the rate moves when the average fuel price moves by ¥1,000/kl.
  block: "The base rate for the first {kwh} kWh under a minimum charge is {amount} per contract."
  cap_none: The average fuel price has no cap. Even a large rise in fuel prices is passed on in full.
  cap_all: The average fuel price has a cap. Any part above it is not passed on.
  cap_some: "The average fuel price has a cap for {names}, and any part above it is not passed on. Other contracts have no cap."
  island: The remote island adjustment shares changes in the cost of fuel for island power stations among all customers in the area. It uses the same formula on the crude oil price.
  market: The market price adjustment follows the wholesale market. It is the gap between the average and base market prices, times a coefficient.
  periods: Each three-month average applies to the bill three months after the period ends.
  period: Period
  applies: Bill
  billing_month: "{name}"
  this_month: "{name} (this notice)"

trend:
  before: Before
  after: After
  unit: Rate
  legend_before: Before the government discount
  legend_after: After
  approximate: Estimated from revised trade statistics, so it may differ slightly from the rate billed.
  gap: No data for this month.
  description: "Line chart of the adjustment rate for {label}, {months}. The values are in the table that follows."

contact:
  heading: Contact
  address: Address
  phone: Phone
  hours: Hours
  email: E-mail
  url: Website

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

item:
  version: Version
  reference: Prices at the revision
  block_kwh: kWh of the block
  round_once: Rounded once
  fixed_charge: Fixed charge
  stated_charge: Charge before adjustment
  debit_discount: Direct debit discount
  tier_rate: "Rate of tier {number}"
  tier_up_to: "End of tier {number} (kWh)"
  kwh: Usage (kWh)
  amperes: Amperes
  name: Name
  label: Row label
  tariff: Tariff
  bill: Model bill
  section: Section
  order: Order
  heading: Heading
  subheading: Subheading
  history_url: History link
  note: Note
  remark: Remark
  cap_note: Cap in force
  island_cap_note: Island cap in force
  subsidy_note: Government discount
  issuer: Issuer
  fuel_trend: Fuel price movements
  contact.name: Contact
  contact.address: Contact address
  contact.phone: Contact phone
  contact.hours: Contact hours
  contact.email: Contact e-mail
  contact.url: Contact website

cause:
  fuel_prices: Fuel prices
  cap: Cap
  island: Remote islands
  market: Market price
  extras: Extra terms
  subsidy: Subsidy
  surcharge: Renewable surcharge
  revision: Rate revision
  conditions: Changed household
  rounding: Rounding

diff:
  title: "Fuel cost adjustment for {month}: what changed"
  basis_given: "{old} (old) against {new} (new)."
  basis_stored: "The stored release of {old} (old) against {new} (new)."
  basis_calculated: "There is no stored release for {old}, so it is compared as calculated from this spec. Changes of wording cannot be seen."
  some_changes: "Changes that need checking: {count}."
  no_changes: Nothing changed but the monthly dates and figures.
  identical: There are no differences.
  attention: Changes to check
  reasons: Why rates and bills moved
  routine: Dates and figures
  disagreements: Column B does not agree with what was published last month.
  published: Published
  column_b: Column B now
  old: "Old ({month})"
  new: "New ({month})"
  difference: Change
  month: Billing month
  period: Averaging period
  issued: Issued
  whole: Whole document
  sentence: Text
  constant: Constant
  section: Structure
  note: Note
  wording: Wording
  setting: Setting
  kind_item: "{kind}: {item}"
  of_month: "{field}, {month}"
  prepared: Prepared
  checked: Checked
  approved: Approved

correction:
  addressee: To whom it may concern
  title: "Correction to the fuel cost adjustment for {month}"
  lead: "Our announcement of {date} on the fuel cost adjustment for {month} contained errors. We apologise for the inconvenience, and correct them below."
  table: Corrections
  reason: Reason
  wrong: Announced
  right: Correct
  layout_only: The layout has changed. The figures and wording have not.

working:
  stated: Charge before adjustment (stated)
  fixed: Fixed charge
  energy: Energy charge
  block: Adjustment on the block
  adjustment: Fuel cost adjustment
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
