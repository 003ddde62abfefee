# What the 新旧対照表 says of its own approval.
diff:
  basis_none: "There is no stored release for {old} and no column B, so {new} stands alone."
  of_correction: "It includes the correction dated {day}."
  sealed_at: "Sealed on {day} at {time}."
  prepared_by: "Prepared by {prepared}."
  approved_by: "Approved by {approved}."
  prepared_and_approved_by: "Prepared by {prepared}, and approved by {approved}."
