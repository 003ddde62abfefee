# The market term by time band.
term:
  bands: Market price by time band

bands:
  morning: morning
  daytime: daytime
  evening: evening
  night: night
  unit: "{term}, {band}"
  hours: "{start}:00–{end}:00"
  day: "{number}/{day}"
  holidays: Sundays, national holidays
  definition: "Morning is {morning}, daytime {daytime}, evening {evening}, and night the rest. These days are night throughout: {days}."
  mechanism: "The market price adjustment by time band takes, for each of four bands, the gap between the wholesale market’s average and the base market price, times a coefficient. It applies to usage in that band. {hours}"

input:
  morning: "market price by time band (morning)"
  bands.daytime: "market price by time band (daytime)"
  evening: "market price by time band (evening)"
  night: "market price by time band (night)"

constant:
  morning: Morning hours
  daytime: Daytime hours
  evening: Evening hours
  days_off: Days that are all night
  coefficients: Coefficients by month

place:
  bands: Market price by time band
