format:
  month: [y年M月分, MMMM y]
  calendar: [y年M月, MMMM y]
  short: [M月, MMM]
  date: [y年M月d日, d MMM y]
  day: [y年M月d日（E）, "EEE, d MMM y"]
frame:
  tagline: [燃料費調整のお知らせ作成, Fuel-cost adjustment notices]
  menu: [メニュー, Menu]
  home: [ホーム, Home]
  to_home: [ホームへ戻る, Back to home]
  settings: [設定, Settings]
  close: [閉じる, Close]
  cancel: [キャンセル, Cancel]
  overwrite: [この内容で保存, Save as shown]
script:
  working: [処理しています…, Working…]
  drawing: [PDFを作成しています…, Drawing the PDF…]
  reading: ["{name} を読み込んでいます…", "Reading {name}…"]
  page: ["{number}ページ目", "Page {number}"]
  too_large: ["{name} は大きすぎます。読み込めるのは {limit}MB までです。", "{name} is too large; the limit is {limit} MB."]
  offline:
    - nencho に接続できません。終了している場合は、この画面を開いたまま、もう一度起動してください。入力した内容は残っています。
    - nencho does not answer. If it has stopped, leave this page open and start it again. What you typed is kept.
  conflict:
    - ほかの場所でファイルが変更されたため、まだ保存していません。画面には、その変更に今回の入力を重ねて表示しています。
    - "Not saved: the file was changed elsewhere. The screen now shows that change, with yours on top of it."
error:
  title: [この画面を表示できません, This page cannot be shown]
  token: [nencho が別のフォルダーで起動し直されたため、この画面からは変更できません。元のフォルダーで起動すると、続きから入力できます。, nencho was restarted in another folder. Start it in this page's folder to go on.]
  403: [この画面以外からの操作は受け付けません。, Only the app's own pages may ask this.]
  404: [お探しの月や画面は見つかりません。, There is no such month or page.]
  413: ["データが大きすぎます。ファイルは {limit}MB まで読み込めます。", "That is too large. A file may have up to {limit} MB."]
state:
  draft: [下書き, Draft]
  sealed: [確定済み, Sealed]
  corrected: [訂正済み, Corrected]
  correcting: [訂正中, Being corrected]
  completing: [未定の値を入力中, Being completed]
