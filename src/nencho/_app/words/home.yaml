home:
  next_step: [次にすること, Next step]
  start: ["{month}を作成する", "Start {month}"]
  open: ["{month}を開く", "Open {month}"]
  skip: ["確定せずに、{month}を作成する", "Start {month} without sealing"]
  figures_of: ["{month}の単価とモデル料金", "The units and model bills of {month}"]
  units_of: ["{month}の単価", "The units of {month}"]
  area: [エリア, Area]
  state: [状態, State]
  change: ["前月比 {change}", "{change} on last month"]
  outdated: [前月欄が訂正前, Column B is outdated]
  faulty: [ファイルに異常, Files differ]
  more: [以前の月を表示する, Show the earlier months]
  add: [別のお知らせ（ブランド・電圧など）を追加する, Add another series]
  folder: ["作業フォルダー：", "Workspace:"]
  above:
    - "このフォルダーの文書は、ひとつ上のフォルダーで作成されています。確定や訂正をするには、{folder} を開いてください。"
    - "This folder's documents were built in the folder above. To seal or correct, open {folder}."
next_step:
  next: ["次は、{month}を作成します。", "The next month to make is {month}."]
  fill: ["{month}には、未入力の値か、誤りのある値があります。", "{month} has values that are missing or wrong."]
  review: ["{month}に、確認が必要な点が{count}件あります。", "{month} has findings to look at: {count}."]
  seal: ["{month}は、仕上がりを確認すれば確定できます。", "{month} is ready to read through and seal."]
  correct: ["{month}の変更が、まだ確定していません。", "The changes to {month} are not sealed yet."]
  twins:
    - "{month}のファイルが複数あります。内容を見比べて、正しいもの以外を削除してください。それまで確定できません。"
    - "{month} has more than one file. Compare them, and remove all but the right one. Until then it cannot be sealed."
