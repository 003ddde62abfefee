# The sentences that say why a bill, or a unit, moved when more than fuel prices moved it.
reason:
  up: "Compared with last month, {subject} is raised by {up}."
  down: "Compared with last month, {subject} is lowered by {down}."
  both: "Compared with last month, {subject} is raised by {up}, and lowered by {down}."
  both_if_up: "Compared with last month, {subject} is raised by {up}. This is partly offset by {down}."
  both_if_down: "Compared with last month, {subject} is lowered by {down}. This is partly offset by {up}."
  both_if_same: "There is no change in {subject}, as the rise from {up} is offset by {down}."
  minor: "It is also affected by {causes}."
  many_minor: "It is also affected by {causes}, among others."
  by_up: "a rise of {amount}"
  by_down: "a fall of {amount}"
  held: "The average fuel price is over the cap, as it was last month, so the change in fuel prices has no effect on {subject}."
  subject_for: "{subject} for {names}"
  subject_for_same: "{subject} for {names}"
  those_up: "{subject}, where it rises,"
  those_down: "{subject}, where it falls,"
  those_same: "{subject} for some contracts"
  cause_for: "{cause} for {names}"
  in_areas: "{voltage} in {areas}"
  all_but: "all contracts {exception}"
  usual_name: "the “{name}” term"
  dot: ", "
  with: " and "
  or: " and "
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
  cap_up: more relief from the fuel price cap
  cap_down: less relief from the fuel price cap
  revision: revised rates
  revision_if_began: "the start of {names}"
  revision_if_ended: "the end of {names}"
  new_terms: revised terms
  new_terms_if_began: "the start of {names}"
  new_terms_if_ended: "the end of {names}"
  conditions: a change in the example’s usage or contract
  extras: "a change in {names}"
  extras_if_began: "the start of {names}"
  extras_if_ended: "the end of {names}"
  extras_if_larger: "an increase in {names}"
  extras_if_smaller: "a reduction in {names}"
  market: the market price adjustment
  fuel: fuel prices
  rounding: rounding
