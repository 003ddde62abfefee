# What the 新旧対照表 says of its own approval.
diff:
  basis_none: "{old}分の記録も前月欄もないため、{new}分の内容だけを示しています。"
  of_correction: "{day}付の訂正を反映した内容です。"
  sealed_at: "{day} {time}に確定しました。"
  prepared_by: "作成者は{prepared}です。"
  approved_by: "承認者は{approved}です。"
  prepared_and_approved_by: "作成者は{prepared}、承認者は{approved}です。"
