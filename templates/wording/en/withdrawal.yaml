# The history of withdrawn seals, as the diff report prints it.

diff:
  withdrawals: Withdrawn seals (none was published)
  withdrawn_at: Withdrawn
  withdrawn_time: "{day}, {time}"
  withdrawn_edition: What was withdrawn
  withdrawn_because: Reason
  withdrawn_first: "The documents dated {day}"
  withdrawn_correction: "The correction dated {day}"
  withdrawn_completion: "The documents dated {day}, which gave what was not yet fixed"
