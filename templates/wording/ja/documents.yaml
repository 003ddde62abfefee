# The press release and the customer notice. A profile rewords a sentence under `wording:` by its `group.key`.
# Any sentence may use {issuer}, {month} and {previous_month}, besides the placeholders that it has here.
common:
  sample: 見本
  closing: 以上
  ki: 記
  current: "{month}分（A）"
  previous: "{previous_month}分（B）"
  only: "{month}分"
  difference: 差引（A－B）
  reference: （参考）
  none: なし
  mark: "※{number}"
  and: ・
  comma: 、
  colon: ：
  range: "{first}～{last}"
  brackets: "（{text}）"
  kwh: "{kwh}kWh"
  per_kwh: "{amount}/kWh"
  per_kl: "{amount}/kl"
  history: これまでの単価は、次のウェブページでご覧いただけます。
  logo: "{issuer}のロゴ"

numbering:
  section: "{number}．"
  subsection: "（{number}）"
  topic: ① ② ③ ④ ⑤ ⑥ ⑦ ⑧ ⑨ ⑩ ⑪ ⑫ ⑬ ⑭ ⑮ ⑯ ⑰ ⑱ ⑲ ⑳
  step: イ． ロ． ハ． ニ． ホ． ヘ． ト． チ． リ． ヌ．

voltage:
  low: 低圧
  high: 高圧
  extra-high: 特別高圧

label:
  area: "{area}エリア"
  supply: "{voltage}供給"
  line: "{area} {kind}"
  applied: "{label}（認可申請中）"
  version: "{name}（{first_month}分からの基準）"
  unnamed: "{kind}（その{number}）"
  many: "{first}など{count}種類"

press:
  addressee: 報道関係各位
  title: "{month}分の{unit_name}について"
  lead: "{trade_month}の貿易統計の公表を受け、{month}分の電気料金に適用する{unit_name}が決まりましたので、次のとおりお知らせいたします。算定の詳細は別紙をご覧ください。"
  subsidy: "この単価は、{programme}による値引き（{rates}）を反映したものです。"
  section: "{voltages}供給のお客さま"
  fuel: 平均燃料価格
  unit: "{unit_name}"
  bill: 標準的なご家庭の電気料金
  bill_lead: "{month}分のお支払い額は{total}で、{change}。"
  bill_applied: "申請中の内容で試算すると、{month}分のお支払い額は{total}です。"
  bill_alone: "{month}分のお支払い額は{total}です。"
  title_if_applied: "{month}分の{unit_name}（認可申請中）について"
  lead_if_applied: "{trade_month}の貿易統計の公表を受け、認可を申請中の内容にもとづいて{month}分の{unit_name}を試算しましたので、次のとおりお知らせいたします。算定の詳細は別紙をご覧ください。"
  bill_if_business: モデルケースの電気料金

change:
  up: "前月より{amount}の値上がりとなります"
  down: "前月より{amount}の値下がりとなります"
  same: 前月と変わりません

subsidy:
  named: "国の「{name}」"
  unnamed: 国の負担軽減措置
  amount: "{voltage}は{amount}"
  per_kwh: "1kWhにつき{amount}"
  ended: "国の負担軽減措置による値引きは{previous_month}分までで、{month}分には適用されません。"

applied:
  timing: "この{unit_name}は、申請中の内容にもとづく試算です。認可を受けた場合に、その実施日以降のご使用分から適用いたします。"
  may_differ: 料金単価などは国の審査を経て決まるため、実際の金額はこの試算と異なることがあります。認可後の単価は、あらためてご案内いたします。
  bill: 申請中の料金単価で1か月分を試算した金額です。実施日をまたぐ月の料金は、実施日の前後で日割りして計算します。
  appendix: 申請中の内容にもとづく試算です。

fuel:
  current: "{month}分（A）"
  previous: "{previous_month}分（B）"
  only: "{month}分に適用"
  reference: "{year}年料金改定時の価格"
  reference_applied: 申請の前提とした価格
  base_price: （基準燃料価格）
  base_prices: "基準燃料価格は、{prices}です。"
  reweighted: "{month}分から算定に用いる係数（α・β・γ）が変わったため、平均燃料価格の差引は記載していません。"
  statistics: 貿易統計価格
  trend: 燃料価格の動向
  trend_average: 平均
  trend_previous: 前回の平均

unit:
  caption: 従量制供給の場合、1kWhにつき（消費税等相当額を含む）
  after_subsidy: 値引き後
  subsidy: "{month}分は、国の負担軽減措置による値引き（{amount}）を反映した単価です。"
  previous_subsidy: "{previous_month}分は、国の負担軽減措置による値引き（{amount}）を反映した単価です。"
  no_previous_subsidy: "{previous_month}分には、国の負担軽減措置による値引きはありません。"
  cap: "{month}分は、平均燃料価格（{average}）が上限価格（{cap}）を超えたため、上限価格を用いて算定しています。"
  island_cap: "{month}分は、離島平均燃料価格（{average}）が上限価格（{cap}）を超えたため、上限価格を用いて算定しています。"
  revised: "{month}分から算定の基準が変わりました。{previous_month}分は、変更前の基準による単価です。"
  outside: "{names}はこの単価に含まれず、別に電気料金へ反映します。"
  block: "最低料金（{kwh}kWhまで）"
  block_note: 最低料金のあるご契約に適用する、1契約あたりの金額です。これを超えるご使用量には、1kWhあたりの単価を適用します。
  no_subsidy: 値引きなし
  with_outside: 別建て分を含む合計

term:
  caption: "{month}分の{unit_name}の内訳（1kWhにつき）"
  fuel: 燃料価格調整
  island: 離島調整
  market: 市場価格調整
  total: "{unit_name}"
  outside: （別建て）
  round_once: 各項目を端数処理せずに合計し、合計の1銭未満を四捨五入しています。
  rounding: 端数処理
  continued: （続き）

bill:
  amperes: "{amperes}A"
  usage: "月間使用量{kwh}kWh"
  conditions: "{household}の場合（消費税等相当額を含む）"
  conditions_debit: "{household}の場合（口座振替割引後、消費税等相当額を含む）"
  surcharge: "{month}分には、再生可能エネルギー発電促進賦課金（{amount}）が含まれます。"
  surcharge_changed: "再生可能エネルギー発電促進賦課金の単価は、{month}分から1kWhにつき{new}です（{previous_month}分は{old}）。"
  subsidy: "{month}分は、国の負担軽減措置による値引き（{amount}＝{rate}×{kwh}kWh）を反映した金額です。"
  previous_subsidy: "{previous_month}分は、国の負担軽減措置による値引き（{amount}＝{rate}×{kwh}kWh）を反映した金額です。"
  outside: "{names}を反映した金額です。"
  revised: "{month}分から料金単価が変わりました。{previous_month}分は、変更前の料金単価による金額です。"
  utility_rates: "{utilities}の規制料金の料金単価を用いて試算した金額です。"
  prorated: "{month}分は、{day}実施の料金単価で1か月分を計算しています。実施日をまたぐ実際の料金は、その前後で日割りして計算する場合があります。"

appendix:
  label: 別紙
  title: "{unit_name}の算定方法"
  lead: "{month}分の単価は、次の手順で求めています。"
  mention: 各単価の算定の詳細は、別紙をご覧ください。
  path: ／
  average: "平均燃料価格（{period}の実績）"
  unit: "{unit_name}（{label}）"
  to_hundred: 100円未満を四捨五入
  alpha: αは、火力燃料の熱量のうち原油が占める割合を表す定数です。
  beta: βは、LNGが占める割合に原油への換算率を乗じた定数です。
  gamma: γは、石炭が占める割合に原油への換算率を乗じた定数です。
  rounding: 1銭未満を四捨五入しています。
  unrounded: この段階では端数処理をしていません。
  subsidy: "国の負担軽減措置による値引き（1kWhにつき{amount}）です。"
  island_average: "離島ユニバーサルサービス調整では、原油価格（{crude}）の100円未満を四捨五入した額を用います。"
  market_window: "日本卸電力取引所（JEPX）のスポット市場における、{area}エリアの価格（{days}）にもとづきます。"
  all_day: 全日の平均
  daytime: "{start}時～{end}時の平均"
  dead_band: "平均市場価格が{low}から{high}までのときは調整せず、この範囲を外れた分だけを調整します。"
  block: "最低料金（{kwh}kWh）"
  sum: 合計

notice:
  addressee: お客さま各位
  title: "{month}分 {unit_name}のお知らせ"
  greeting: "いつも弊社の電気をご利用いただき、誠にありがとうございます。{month}分の電気料金に適用する{unit_name}を、次のとおりご案内いたします。"
  units: "{unit_name}"
  subsidy: "{programme}により、{rates}を値引きしています。お手続きは不要です。"
  bills: ご家庭の1か月の電気料金（税込）
  bill_includes: "各欄の条件で試算した金額で、{unit_amount}と再生可能エネルギー発電促進賦課金を含みます。"
  bill_brackets: かっこ内は、料金に反映済みの国の負担軽減措置による値引き額です。
  bill_debit: "口座振替割引（{amount}）を適用した金額です。"
  usage: ご使用量別の電気料金（税込）
  usage_corner: 月間使用量
  fuel_prices: 燃料価格
  mechanism: "{unit_stem}のしくみ"
  trend: "{unit_name}の推移"
  title_if_applied: "{month}分 {unit_name}（認可申請中）のお知らせ"
  greeting_if_applied: "いつも弊社の電気をご利用いただき、誠にありがとうございます。認可を申請中の内容にもとづいて試算した{month}分の{unit_name}を、次のとおりご案内いたします。"
  bills_if_business: モデルケースの1か月の電気料金（税込）
  bill_subsidy: "国の値引き{amount}"
  bill_no_subsidy: 国の値引きなし
  subsidy_up: "値引き額が{amount}増加"
  subsidy_down: "値引き額が{amount}減少"
  subsidy_same: "値引き額の増減{amount}"

summary:
  one: "標準的なご家庭の{month}分の電気料金は{total}で、{change}。"
  household: "{household}の場合です。"
  bills: "標準的なご家庭の{month}分の電気料金"
  units: "{month}分の{unit_name}"
  all_up: "{subject}は、前月より値上がりとなります。"
  all_down: "{subject}は、前月より値下がりとなります。"
  all_same: "{subject}は、前月と変わりません。"
  all_mixed: "{subject}は、前月と比べて次のとおりです。"
  up: 値上がり
  down: 値下がり
  same: 変わらず
  total: "月額{total}"
  one_if_business: "モデルケースの{month}分の電気料金は{total}で、{change}。"
  bills_if_business: "モデルケースの{month}分の電気料金"
  units_with: "{month}分の{unit_name}と{names}の合計"
  of: の
  rate: "単価 {rate}"

mechanism:
  lead: 燃料費調整は、火力発電に使う原油・LNG・石炭の輸入価格の変動を、毎月の電気料金に反映する制度です。平均燃料価格を基準燃料価格と比べ、その差に応じた単価（1銭未満は四捨五入）にご使用量を乗じた額を、料金に加算または減算します。
  formula: 単価の求め方
  plus: プラス調整（加算）
  plus_when: 基準燃料価格より高いとき
  plus_formula: （平均燃料価格－基準燃料価格）×基準単価÷1,000
  minus: マイナス調整（減算）
  minus_when: 基準燃料価格より低いとき
  minus_formula: （基準燃料価格－平均燃料価格）×基準単価÷1,000
  average: 平均燃料価格は、貿易統計による3か月間の平均価格を、原油1klあたりに換算して合計したものです（100円未満は四捨五入）。
  average_formula: 平均燃料価格＝原油価格×α＋LNG価格×β＋石炭価格×γ
  weights: 係数
  per_kwh: 1kWhにつき
  base_unit: 平均燃料価格が1,000円/kl動いたときの、単価の変動幅です。
  block: "最低料金（{kwh}kWhまで）の基準単価は、1契約につき{amount}です。"
  cap_none: 平均燃料価格に上限は設けていません。燃料価格が大きく上がった場合も、その全額を単価に反映します。
  cap_all: 平均燃料価格には上限があります。上限価格を超えた分は、単価に反映しません。
  cap_some: "{names}の平均燃料価格には上限があり、上限価格を超えた分は単価に反映しません。そのほかのご契約に上限はありません。"
  island: 離島調整（離島ユニバーサルサービス調整）は、離島の発電に使う燃料の価格変動を、エリア内のすべてのお客さまにご負担いただくものです。原油価格をもとに、同じ式で算定します。
  market: 市場価格調整は、卸電力市場の価格変動を反映するものです。平均市場価格と基準市場価格の差に、調整係数を乗じて算定します。
  periods: 3か月間の平均燃料価格は、その最後の月の3か月後の料金に適用します。
  period: 算定期間
  applies: 適用する料金
  billing_month: "{name}分"
  this_month: "{name}分（今回）"
  cap_none_if_island: 平均燃料価格に上限は設けていません。
  island_cap: なお、離島調整には別に上限があり、その上限価格を超えた分は単価に反映しません。

trend:
  before: 値引き前
  after: 値引き後
  unit: 単価
  legend_before: 負担軽減措置による値引き前
  legend_after: 値引き後
  approximate: 改定後の貿易統計から求めた概算のため、当時の単価とわずかに異なることがあります。
  year: "{year}"
  year_if_era: "{year}年"
  # Only a month that an earlier nencho stored still prints this.
  gap: 算定に必要なデータがない月です。
  description: "{label}の{unit_name}の推移（{months}）を示す折れ線グラフ。数値は続く表のとおりです。"
  caption_after: 負担軽減措置による値引きを反映した単価
  subsidy: うち値引き額

contact:
  heading: お問い合わせ先
  address: 所在地
  phone: 電話
  hours: 受付時間
  email: メール
  url: ウェブサイト
