# The table of inputs in the diff's report.
inputs:
  heading: Where each input came from, and what confirmed it
  column_b: "Last month's column ({month})"
  value: Value
  change: On last month
  origin: Origin
  confirmation: Confirmation
  typed: Typed
  standing: Settings
  catalogue: Catalogue
  customs-file: Customs file
  jepx-file: JEPX files
  downloaded: "downloaded on {day} at {time}"
  not_typed: Not typed
  by_catalogue: Agrees with the catalogue
  by_customs-file: Agrees with the file
  by_jepx-file: Agrees with the JEPX files
  by_last-month: Agrees with last month's record
  by_check-figure: "Agrees with a check figure ({figures})"
  figure: "{name} of {subject}"
  range: "Any value from {low} to {high} gives the same result, so a slip in that range would not show."
  accepted: Accepted by the clerk
  open: Not confirmed

place:
  inputs: Approval report
