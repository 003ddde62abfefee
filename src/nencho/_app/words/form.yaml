form:
  comma: [、, ", "]
  save: [保存, Save]
  pair: ["{first}：{second}", "{first}: {second}"]
  saved: [保存しました。, Saved.]
  unsaved: [未保存の変更があります, Unsaved changes]
  is_saved: [保存済み, All saved]
  not_created: [「次へ」を押すと保存します, Nothing is saved until you press Next]
  rule:
    - 入力した内容は「保存」で保存します。ほかの画面へ移るとき、ファイルを読み込むとき、確定などの操作をするときにも保存します。
    - Save stores what you entered. So does leaving the screen, bringing in a file, or an action such as sealing.
  restored: [前回入力して、まだ保存していない内容を表示しています。, This shows what was typed earlier and not saved yet.]
  drop_restored: [入力を破棄する, Discard it]
  keep_restored: [入力を続ける, Go on with it]
  required: [必須, Required]
  optional: [任意, Optional]
  discard: [変更を取り消す, Discard changes]
  fill_in: [入力してください, Fill this in]
  no_subsidy: [入力してください（値引きがない月は 0）, Fill this in; 0 if there is none]
  or_pending: [入力してください（決まっていなければ「未定」）, "Fill this in, or write 未定 if it is not fixed yet"]
  not_the_files: ["読み込んだファイルの値（{value}）と違います", "Your file gives {value}"]
  choose_one: [ひとつ以上選んでください, Choose at least one]
  flagged: [確認が必要です, See the review]
  automatic: [自動, Automatic]
origin:
  standing: [現在の設定, In force now]
  typed: [手入力した値, Typed by hand]
  catalogue: [収録データの値, From the catalogue]
  file: [読み込んだファイルの値, From your file]
fuel:
  crude: [原油, Crude oil]
  lng: [LNG, LNG]
  coal: [石炭, Coal]
unit:
  yen: [円, yen]
  usage: [kWh, kWh]
  amperes: [A, A]
measure:
  yen/kl: [円/kl, yen/kl]
  yen/t: [円/t, yen/t]
  yen/kWh: [円/kWh, yen/kWh]
  yen/kW: [円/kW, yen/kW]
  yen/contract: [円/契約, yen each]
script:
  restored_on_change:
    - 前回入力して、まだ保存していない内容があります。その後ほかの場所で変更があったため、その変更に前回の入力を重ねて表示しています。確かめてから保存するか、「変更を取り消す」を押してください。
    - What was typed earlier is not saved, and the file has changed since. The screen shows that change with the typing on top of it. Check it, then save it or discard the changes.
