# The table of trials in the 新旧対照表.
proofs:
  heading: Constants proved on our own published figures
  result: Result of the trials
  agreeing: Published figures that the constants give
  figure: "{name} for {published_month}, {amount}"
  proved: Proved
  unproved: Not proved
  of_term: "{term}: {names}"
  next_term: "; "
  between: "{name} ({low} to {high})"
  reading: How to read this
  note: Any value in the brackets gives the same figures, so a difference within them would not show. A constant that had no effect on the figures of those months is not proved.

place:
  proofs: Approval report
