# The press release and the customer notice, with the same keys and placeholders as the Japanese edition.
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
  unnamed: "{kind} (no. {number})"
  many: "{count} tariffs, including {first}"

press:
  addressee: Press release
  title: "{unit_stem_capitalised} for {month}"
  lead: "Following the publication of the trade statistics for {trade_month}, {issuer} has set the {unit_name}s for {month} bills. The appendix shows how they are calculated."
  subsidy: "The rates include a discount under {programme} ({rates})."
  section: "{voltages}"
  fuel: Average fuel price
  unit: "{unit_name_capitalised}"
  bill: Bill for a typical home
  bill_lead: "The {month} bill is {total}, {change}."
  bill_applied: "Under the terms applied for, the {month} bill would be {total}."
  bill_alone: "The {month} bill is {total}."
  title_if_applied: "{unit_stem_capitalised} for {month} (approval pending)"
  lead_if_applied: "Following the publication of the trade statistics for {trade_month}, {issuer} has estimated the {unit_name}s for {month} bills under terms that await approval. The appendix shows how they are calculated."
  bill_if_business: Example bill

change:
  up: "up {amount} from last month"
  down: "down {amount} from last month"
  same: unchanged from last month

subsidy:
  named: "the government’s {name}"
  unnamed: the government’s relief measures
  amount: "{voltage}: {amount}"
  per_kwh: "{amount} per kWh"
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
  no_subsidy: No discount
  with_outside: "Total, with separate items"

term:
  caption: "Parts of the {month} rate, per kWh"
  fuel: Fuel
  island: Remote islands
  market: Market price
  total: Adjustment rate
  outside: (separate)
  round_once: The parts are added unrounded, and the sum is rounded to ¥0.01.
  rounding: Rounding
  continued: " (continued)"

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
  utility_rates: "Estimated with the regulated rates of {utilities}."
  prorated: "The {month} bill is wholly at the rates in force from {day}. A real bill that spans that day may be prorated by day."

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
  sum: Sum

notice:
  addressee: Dear customer,
  title: "Your {unit_stem} for {month}"
  greeting: "Thank you for choosing {issuer} for your electricity. Here are the {unit_name}s for your {month} bill."
  units: "{unit_name_capitalised}s"
  subsidy: "A discount under {programme} ({rates}). You do not need to apply."
  bills: Monthly bill for a typical home, with tax
  bill_includes: "Estimated for the plan and usage shown, including the {unit_stem} and the renewable energy surcharge."
  bill_brackets: The figure in brackets is the government discount, already taken off the bill.
  bill_debit: "After the direct debit discount of {amount}."
  usage: Bills by usage, with tax
  usage_corner: Monthly usage
  fuel_prices: Fuel prices
  mechanism: How the adjustment works
  trend: Rates over time
  title_if_applied: "Your {unit_stem} for {month} (approval pending)"
  greeting_if_applied: "Thank you for choosing {issuer} for your electricity. Here are the {unit_name}s for {month}, estimated under terms that await approval."
  bills_if_business: "Example monthly bills, with tax"
  bill_subsidy: "discount {amount}"
  bill_no_subsidy: no discount
  subsidy_up: "discount up {amount}"
  subsidy_down: "discount down {amount}"
  subsidy_same: "discount change {amount}"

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
  one_if_business: "The example bill for {month} is {total}, {change}."
  bills_if_business: "The example bill for {month}"
  units_with: "The adjustment rate for {month}, together with {names},"
  of: " "
  rate: "Now {rate}"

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
  cap_none_if_island: The average fuel price has no cap.
  island_cap: "The remote island adjustment has a cap of its own, and any part above that is not passed on."

trend:
  before: Before
  after: After
  unit: Rate
  legend_before: Before the government discount
  legend_after: After
  approximate: Estimated from revised trade statistics, so it may differ slightly from the rate billed.
  year: "{year}"
  year_if_era: "{year}"
  # Only a month that an earlier nencho stored still prints this.
  gap: No data for this month.
  description: "Line chart of the adjustment rate for {label}, {months}. The values are in the table that follows."
  caption_after: Rates after the government discount
  subsidy: Of which discount

contact:
  heading: Contact
  address: Address
  phone: Phone
  hours: Hours
  email: E-mail
  url: Website
