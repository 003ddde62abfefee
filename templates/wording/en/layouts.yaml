# The total's name, which stands in for name.fuel in every shipped sentence, and the optional layouts.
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
  title: Past fuel cost adjustment rates
  lead: "The fuel cost adjustment rates per kWh, up to {month}."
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
