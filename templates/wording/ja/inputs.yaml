# The table of inputs in the 新旧対照表.
inputs:
  heading: 入力値の出どころと確認
  column_b: "前月欄（{month}分）"
  value: 値
  change: 前月比
  origin: 出どころ
  confirmation: 確認
  typed: 手入力
  standing: 設定の値
  catalogue: 収録データ
  customs-file: 貿易統計のファイル
  jepx-file: JEPXのファイル
  downloaded: "{day} {time}に取得"
  not_typed: 手入力なし
  by_catalogue: 収録データと一致
  by_customs-file: ファイルから計算した値と一致
  by_jepx-file: JEPXのファイルから計算した値と一致
  by_last-month: 前月の記録と一致
  by_check-figure: "答え合わせで一致（{figures}）"
  figure: "{subject}の{name}"
  range: "{low}～{high}の範囲内の打ち間違いは、単価や料金が変わらないため見つけられません。"
  accepted: 担当者が確認済みとしました
  open: 確認できていません

place:
  inputs: 新旧対照表
