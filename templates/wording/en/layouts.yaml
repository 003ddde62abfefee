# The total's names, and the optional layouts.
#
# A shipped sentence never spells the total's name out. It has one of these placeholders:
#   {unit_name}  fuel cost adjustment rate    {unit_name_capitalised}  Fuel cost adjustment rate
#   {unit_stem}  fuel cost adjustment         {unit_stem_capitalised}  Fuel cost adjustment
# Before you reword such a sentence, copy it to ../retired.yaml.
name:
  fuel: fuel cost adjustment rate
  several: fuel and related cost adjustment rate
  procurement: procurement adjustment rate
  other: price adjustment rate
  suffix: " rate"
  fuel_term: Fuel

unit:
  before: "({amount} before discount)"

notice:
  history: Past rates

history:
  title: "Past {unit_name}s"
  lead: "The {unit_name}s per kWh, up to {month}."
  block: "First {kwh} kWh"
  after: After any discount.
  block_note: The first kWh under a minimum charge are per contract.

item:
  style.plus_sign: Plus sign
  style.previous_first: Last month first
  style.before_subsidy: Rate before the discount
  style.unit_name: Name of the rate
  notice_charge_rows: Minimum-charge rows in the notice

value:
  columns: In columns
  brackets: In brackets
  history: Past rates

blank:
  unit_name: name of the rate

place:
  name: Name of the rate
  history: Past rates
