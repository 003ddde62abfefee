# The one sentence that says why a bill, or a unit, moved when more than fuel moved it.
reason:
  up: "Compared with last month, {subject} is raised by {up}."
  down: "Compared with last month, {subject} is lowered by {down}."
  both: "Compared with last month, {subject} is raised by {up}, and lowered by {down}."
  bill: the bill
  unit: the rate per kWh
  last: " and "
  except: "except {names}"
  some: some contracts
  subsidy_began: the start of the government discount
  subsidy_ended: the end of the government discount
  subsidy_up: a larger government discount
  subsidy_down: a smaller government discount
  surcharge_up: a higher renewable energy surcharge
  surcharge_down: a lower renewable energy surcharge
  revision: revised rates
  new_terms: revised terms
  conditions: a change in the example’s usage or contract
  extras: "a change in {names}"
  market: the market price adjustment
  fuel: fuel prices and other changes
  rounding: rounding
