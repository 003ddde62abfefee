# The 新旧対照表 and the correction.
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
  of_term: "{term}: {name}"
  all: Every constant
  weights: "Weights α, β and γ"
  tiers: Energy charges
  model_kwh: Model usage (kWh)
  covers_kwh: kWh of the minimum charge
  first_month: First month
  last_month: Last month
  effective: Effective date
  dead_band: Dead band
  all_day: All-day market price
  daytime: Daytime market price
  before_subsidy: Rate before discount
  inside: Inclusion in the rate
  language: Language
  sample: Sample mark
  documents: Documents
  exports: Exports
  notice_blocks: Parts of the notice
  minimum_charge_rows: Minimum-charge rows
  style.minus: Minus sign
  style.amounts: Form of amounts
  style.dates: Form of dates
  style.subsidy_sign: Minus sign on the discount
  brand.colour: Main colour
  brand.accent: Accent colour
  brand.logo: Logo
  brand.font: Font
  brand.bold_font: Bold font
  brand.stylesheet: Own stylesheet
  standing_amount: Standing amount
  area: Name of the area
  voltage: Voltage
  usage: Usages in the table by usage (kWh)
  kw: Contract power (kW)
  bill_tariff: Tariff that applies
  column_b: Last month's column
  charts: Tariffs with a chart
  section_lines: Tariffs in the section
  customer_notice.trend_months: Months in the trend
  template: "Own template ({name})"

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
  title: "{unit_stem_capitalised} for {month}: what changed"
  basis_given: "{old} (old) against {new} (new)."
  basis_stored: "The stored release of {old} (old) against {new} (new)."
  basis_calculated: "There is no stored release for {old}, so it is compared as calculated from this spec. Changes of wording cannot be seen."
  some_changes: "Changes that need checking: {count}."
  no_changes: Nothing changed but the monthly dates and figures.
  only_expected: Nothing changed but the monthly dates and figures, and what was expected.
  none_open: There are changes, and no finding is open.
  changes: Changes
  expected: Expected changes, which need no check
  basis_since: "The figures of {old} (old) against {new} (new). Constants, wording and settings are compared with {sealed}, the last sealed month."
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
  review: Findings and changes
  some_open: "Open findings: {count}."
  some_accepted: "Findings accepted with a reason: {count}."
  open: Open findings
  accepted: Accepted findings
  where: Where
  line: "{file}, line {line}"
  finding: Finding
  accepted_because: Why it was accepted
  blank: "[{name}]"

correction:
  addressee: "{addressees}"
  title: "Correction to the {unit_stem} for {month}"
  lead: "Our announcement of {date} on the {unit_stem} for {month} contained errors. We apologise for the inconvenience, and correct them below."
  table: Corrections
  reason: Reason
  wrong: Announced
  right: Correct
  layout_only: The layout has changed. The figures and wording have not.
  layout_only_if_unprinted: We have corrected our working. No figure or wording in the documents has changed.
  figure: Figure
  change: Change from last month
  sum: Average fuel price before rounding (appendix)
  in_appendix: "{name} (appendix)"
  block_discount: Discount on the minimum charge

# What holds for one month only.
monthly:
  issued: the date of issue
  subsidy: the subsidy
  surcharge: the renewable surcharge
  remarks: the remark
  fuel_trend: the row of fuel price movements
  correction: the correction's date or reason

# Where a sentence stands, by the group of its key.
place:
  appendix: Appendix
  applied: Text on an application
  bill: Text on the model bill
  blank: Approval report
  cause: Name of a cause
  change: Text on the change
  common: Common phrase
  constant: Name of a constant
  contact: Contact
  correction: Correction
  diff: Approval report
  export: List of figures
  field: Name of a figure
  fuel: Table of fuel prices
  item: Approval report
  label: Row label
  measure: Unit of measure
  mechanism: How the adjustment works
  monthly: Approval report
  notice: Customer notice
  numbering: Numbering
  place: Approval report
  press: Press release
  reason: Text on why the bill moved
  role: Approval report
  subsidy: Text on the discount
  summary: Summary of the notice
  term: Breakdown of the rate
  trend: Trend of the rate
  unit: Table of rates
  value: Approval report
  voltage: Name of a voltage
  working: Working of the bill

# What a sentence is, by the rest of its key.
role:
  title: title
  addressee: addressee
  lead: lead
  greeting: greeting
  closing: closing
  caption: caption
  heading: heading
  section: section heading
  bill: heading of the model bill
  bills: heading of the model bills
  bill_lead: text on the model bill
  subsidy: text on the discount

# What fills a placeholder.
blank:
  addressees: the addressees of the corrected documents
  month: month
  previous_month: last month
  trade_month: month of the statistics
  first_month: first month
  issuer: issuer
  programme: programme
  amount: amount
  amounts: amounts
  rates: amounts per kWh
  total: bill
  change: change
  rate: rate
  kwh: kWh
  amperes: amperes
  household: household
  area: area
  voltage: voltage
  voltages: voltages
  name: name
  names: names
  label: label
  subject: subject
  kind: kind
  number: number
  count: count
  date: date
  day: day
  days: days
  months: months
  period: period
  year: year
  average: average
  cap: cap
  crude: crude oil price
  prices: prices
  old: old
  new: new
  low: lower edge
  high: upper edge

# The values of settings.
value:
  "true": "Yes"
  "false": "No"
  shown: Shown
  in_another_section: Shown within another section
  applied: Applied
  not_applied: Not applied
  edition: "In use (edition {digest})"
  month_day: "day {day}, {count} months before"
  month_end: "the last day, {count} months before"
  ja: Japanese
  en: English
  press-release: Press release
  customer-notice: Customer notice
  yen-sen: Yen and sen
  decimal: Decimals
  era: Japanese era in the date of issue
  all-era: Japanese era throughout
  western: Western year throughout
  greeting: Greeting
  summary: Summary
  units: Rates
  bills: Model bills
  usage: Bills by usage
  fuel_prices: Fuel prices
  mechanism: How it works
  trend: Trend
  remarks: Remarks
  contact: Contact
  derivation: Derivation
