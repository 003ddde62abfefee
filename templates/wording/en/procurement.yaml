# A retailer's procurement term.
term:
  procurement: Procurement

procurement:
  price: Procurement price
  total: Sum of prices ÷ slots
  threshold: Threshold
  all_day: the whole day
  hours: "The hours are {hours}."
  both: "There is no adjustment from {low} to {high}; only the part beyond that band counts."
  lower_only: "Only the part of the price below {low} counts."
  upper_only: "Only the part of the price above {high} counts."
  half-up: "Rounded to the nearest {place}."
  down: "Rounded toward zero, to {place}."
  up: "Rounded away from zero, to {place}."
  places_2: ¥0.01
  places_3: ¥0.001
  unrounded: Not rounded.
  cut: Used unrounded in the next step; shown to eight places.
  capped: "{term} for {month}: the price ({price}) is above the cap ({cap}), so the cap is used."
  mechanism: "{term} passes on changes in the cost of buying electricity on the wholesale market. When the procurement price, which follows the market’s average, is above the upper threshold, an amount for the gap is added. Where there is a lower threshold, an amount is taken off below it."

constant:
  slots: Slots
  mean_rounding: Rounding of the mean
  price_rounding: Rounding of the price
  rounding: Rounding
  mode: Rounding mode
  places: Decimal places
  multiplier: Multiplier
  price_cap: Cap
  lower_threshold: Lower threshold
  upper_threshold: Upper threshold
  share: Share
  loss: Loss rate

item:
  capped_note: Procurement cap in force

value:
  half-up: Half up
  down: Down
  up: Up

place:
  procurement: Procurement term
