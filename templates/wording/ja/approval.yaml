# The 新旧対照表 and the correction.
item:
  version: 適用開始月
  reference: 料金改定時の価格
  block_kwh: 最低料金の電力量
  round_once: 合計後の端数処理
  fixed_charge: 基本料金・最低料金
  stated_charge: 調整前の料金
  debit_discount: 口座振替割引
  tier_rate: "第{number}段階の料金単価"
  tier_up_to: "第{number}段階の上限（kWh）"
  kwh: 使用量（kWh）
  amperes: 契約電流（A）
  name: 名称
  label: 表の見出し
  tariff: 単価の掲載
  bill: モデル料金の掲載
  section: 節
  order: 掲載順
  heading: 見出し
  subheading: 副見出し
  history_url: 推移のリンク
  note: 注
  remark: 補足
  cap_note: 上限価格の適用
  island_cap_note: 離島調整の上限価格の適用
  subsidy_note: 国の値引き
  issuer: 発表者
  fuel_trend: 燃料価格の動向
  contact.name: お問い合わせ先
  contact.address: お問い合わせ先の所在地
  contact.phone: お問い合わせ先の電話
  contact.hours: お問い合わせ先の受付時間
  contact.email: お問い合わせ先のメール
  contact.url: お問い合わせ先のウェブサイト
  of_term: "{term}の{name}"
  all: すべての定数
  weights: 係数α・β・γ
  tiers: 電力量料金
  model_kwh: 標準の使用量（kWh）
  covers_kwh: 最低料金の電力量
  first_month: 適用開始月
  last_month: 適用終了月
  effective: 実施日
  dead_band: 調整しない価格帯
  all_day: 市場価格の全日平均
  daytime: 市場価格の昼間平均
  before_subsidy: 値引き前の単価
  inside: 単価への算入
  language: 言語
  sample: 「見本」の表示
  documents: 作成する文書
  exports: 書き出す形式
  notice_blocks: お知らせの構成
  minimum_charge_rows: 最低料金の行の掲載
  style.minus: マイナスの記号
  style.amounts: 金額の書き方
  style.dates: 年の書き方
  style.subsidy_sign: 値引き額へのマイナスの記号
  brand.colour: 基本の色
  brand.accent: 強調の色
  brand.logo: ロゴ
  brand.font: 書体
  brand.bold_font: 太字の書体
  brand.stylesheet: 独自の体裁
  standing_amount: 期間を定めた金額
  area: エリアの名称
  voltage: 電圧
  usage: 使用量別の料金の使用量（kWh）
  kw: 契約電力（kW）
  bill_tariff: 適用する単価
  column_b: 前月欄の掲載
  charts: グラフに載せる単価
  section_lines: 同じ節に載せる単価
  customer_notice.trend_months: 推移の月数
  template: "独自のひな形（{name}）"

cause:
  fuel_prices: うち燃料価格
  cap: うち上限価格
  island: うち離島調整
  market: うち市場価格調整
  extras: うち独自の調整項目
  subsidy: うち国の値引き
  surcharge: うち再エネ賦課金
  revision: うち料金改定
  conditions: うち試算条件の変更
  rounding: うち端数処理

diff:
  title: "{month}分 {unit_stem} 新旧対照表"
  basis_given: "{old}分（旧）と{new}分（新）を比較しています。"
  basis_stored: "保存済みの{old}分（旧）と、{new}分（新）を比較しています。"
  basis_calculated: "{old}分の記録がないため、今回の設定で計算した{old}分（旧）と比較しています。文言の変更は確認できません。"
  some_changes: "確認が必要な変更が{count}件あります。"
  no_changes: 毎月の日付と数値の更新のほかに、変更はありません。
  only_expected: 毎月の更新と予定どおりの変更のほかに、変更はありません。
  none_open: 変更がありますが、未確認の指摘はありません。
  changes: 変更の内容
  expected: 予定どおりの変更（確認は不要です）
  basis_since: "数値は{old}分（旧）と{new}分（新）を、定数・文言・設定は、最後に確定した{sealed}分と比較しています。"
  identical: 違いはありません。
  attention: 確認が必要な変更
  reasons: 単価と料金の変動要因
  routine: 日付と数値の更新
  disagreements: 前月欄（B）が、前月に公表した数値と一致しません。
  published: 前月の公表値
  column_b: 今回の前月欄
  old: "旧（{month}分）"
  new: "新（{month}分）"
  difference: 増減
  month: 料金の適用月
  period: 算定期間
  issued: 発表日
  whole: 文書全体
  sentence: 本文
  constant: 定数
  section: 構成
  note: 注記
  wording: 文言
  setting: 設定
  kind_item: "{kind}：{item}"
  of_month: "{month}分 {field}"
  prepared: 作成
  checked: 確認
  approved: 承認
  review: 指摘事項と変更の内容
  some_open: "未確認の指摘が{count}件あります。"
  some_accepted: "担当者が理由を付けて確認済みとした指摘が{count}件あります。"
  open: 未確認の指摘
  accepted: 確認済みの指摘
  where: 箇所
  line: "{file} {line}行目"
  finding: 内容
  accepted_because: 確認済みとした理由
  blank: "〔{name}〕"

correction:
  addressee: 各位
  title: "{month}分の{unit_name}に関するお詫びと訂正"
  lead: "{date}付でお知らせした{month}分の{unit_stem}の内容に、誤りがございました。ご迷惑をおかけしましたことを深くお詫び申し上げますとともに、下記のとおり訂正いたします。"
  table: 正誤表
  reason: 訂正の理由
  wrong: 誤
  right: 正
  layout_only: 文書の体裁を改めました。数値と文言に変更はありません。

# What holds for one month only.
monthly:
  issued: 発表日
  subsidy: 国の値引き
  surcharge: 再エネ賦課金単価
  remarks: その月限りの補足
  fuel_trend: 燃料価格の動向
  correction: 訂正の日付・理由

# Where a sentence stands, by the group of its key.
place:
  appendix: 別紙
  applied: 認可申請中の説明
  bill: モデル料金の説明
  blank: 新旧対照表
  cause: 変動要因の名称
  change: 前月からの増減の説明
  common: 各文書に共通の語句
  constant: 定数の名称
  contact: お問い合わせ先
  correction: お詫びと訂正
  diff: 新旧対照表
  export: 数値一覧
  field: 数値の名称
  fuel: 燃料価格の表
  item: 新旧対照表
  label: 表の見出し
  measure: 単位
  mechanism: "{unit_stem}のしくみ"
  monthly: 新旧対照表
  notice: お客さま向けお知らせ
  numbering: 見出しの番号
  place: 新旧対照表
  press: 報道発表
  reason: 料金が動いた理由の説明
  role: 新旧対照表
  subsidy: 国の値引きの説明
  summary: お知らせ冒頭の要約
  term: 単価の内訳
  trend: 単価の推移
  unit: 単価の表
  value: 新旧対照表
  voltage: 電圧の名称
  working: 料金の計算過程

# What a sentence is, by the rest of its key.
role:
  title: 表題
  addressee: 宛名
  lead: 前文
  greeting: あいさつ
  closing: 結び
  caption: 表の添え書き
  heading: 見出し
  section: 節の見出し
  bill: モデル料金の見出し
  bills: モデル料金の見出し
  bill_lead: モデル料金の説明
  subsidy: 国の値引きの説明

# What fills a placeholder.
blank:
  month: 適用月
  previous_month: 前月
  trade_month: 貿易統計の月
  first_month: 適用開始月
  issuer: 発表者
  programme: 支援策の名称
  amount: 金額
  amounts: 金額
  rates: 1kWhあたりの金額
  total: お支払い額
  change: 前月からの増減
  rate: 単価
  kwh: 使用量
  amperes: 契約電流
  household: 試算の条件
  area: エリア
  voltage: 電圧
  voltages: 電圧
  name: 名称
  names: 名称
  label: 名称
  subject: 対象
  kind: 種別
  number: 番号
  count: 件数
  date: 日付
  day: 日付
  days: 期間
  months: 期間
  period: 算定期間
  year: 年
  average: 平均価格
  cap: 上限価格
  crude: 原油価格
  prices: 価格
  old: 変更前
  new: 変更後
  low: 下限
  high: 上限

# The values of settings.
value:
  "true": あり
  "false": なし
  shown: 掲載
  edition: "あり（識別番号 {digest}）"
  month_day: "{count}か月前の{day}日"
  month_end: "{count}か月前の末日"
  ja: 日本語
  en: 英語
  press-release: 報道発表
  customer-notice: お客さま向けお知らせ
  yen-sen: 円と銭（8円51銭）
  decimal: 小数（8.51円）
  era: 発表日のみ和暦
  all-era: すべて和暦
  western: すべて西暦
  greeting: あいさつ
  summary: 要約
  units: 単価
  bills: モデル料金
  usage: 使用量別の料金
  fuel_prices: 燃料価格
  mechanism: しくみ
  trend: 推移
  remarks: 補足
  contact: お問い合わせ先
  derivation: 算定方法
