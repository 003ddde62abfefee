origin:
  jepx: [JEPX のファイルから計算した値, Worked out from your JEPX files]
  schedule: [収録データの値（月ごとに定められた値）, "From the tariff's schedule in the catalogue"]
  settings: [設定に登録した値, From your settings]
  earlier_file: [前月に読み込んだファイルの値, "From last month's file"]
  same_year: [前月と同じ（今年度の単価）, "As last month: this year's rate"]
  pending: [決まったら入力してください, Type it once it is fixed]
where:
  surcharge:
    - 経済産業省が例年3月に公表する年度単価です。一度入力すると、翌年4月分まで引き継ぎます。
    - METI announces each year's rate, usually in March. Type it once, and it is carried on to the next April.
  subsidy:
    - 値引き単価は、資源エネルギー庁のウェブサイトで確認できます。国の発表は「○月使用分」で、原則としてその翌月の検針分に当たります。
    - The Agency for Natural Resources and Energy gives the rate on its web site. It names the month of use, which as a rule is billed in the following month.
  single_month: ["この月だけの輸入価格（金額÷数量）です。3か月の平均ではありません。", "The import prices of this one month (value ÷ quantity), not a three-month average."]
  spot:
    - 市場価格は、JEPX のファイルをドロップすると自動で計算します。平均の値を直接入力することもできます。
    - Drop JEPX's files and the market prices are worked out, or type the means yourself.
  input_coefficient: [約款、または電力会社の発表で確認できます。, "See your 約款, or the utility's announcement."]
not_pending:
  subsidy:
    - 国の値引きは「未定」にできません。国が値引きを発表していない月は 0 と入力してください。確定したあとで値引きが決まったときは、「訂正する」でお知らせします。
    - The subsidy cannot be 未定. Type 0 if the government has announced none for this month. If it announces one after you seal, make a correction.
  surcharge:
    - 再エネ賦課金は「未定」にできません。モデル料金の計算に必要です。公表前であれば、この欄は空欄のまま保存し、公表後に入力して確定してください。
    - The surcharge cannot be 未定, since the model bill needs it. If it is not announced yet, save with this field empty, and seal once you have typed it.
  other:
    - この値は「未定」にできません。決まるまでは空欄のまま保存し、決まってから入力して確定してください。
    - This value cannot be 未定. Save with the field empty, and seal once you have typed it.
step:
  title: [この月の進み具合, Steps of this month]
  values: [値の入力, Values]
  review: [点検, Review]
  seal: [確定, Seal]
  files: [ファイルの保存, Files]
  done: [済み, done]
figure:
  summary: [確定する単価と料金, The figures to be sealed]
  with_tax: ["税込 {amount}", "{amount} with tax"]
month:
  earlier_levies: ["前月の{levies}（{month}）", "{levies} of last month ({month})"]
  subsidy: [国の値引き, Subsidy]
