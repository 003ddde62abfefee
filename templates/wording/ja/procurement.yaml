# A retailer's procurement term.
term:
  procurement: 電源調達調整

procurement:
  price: 調達価格
  total: 価格の合計÷コマ数
  threshold: 基準価格
  all_day: 全日
  hours: "対象の時間帯は{hours}です。"
  both: "調達価格が{low}から{high}までのときは調整せず、この範囲を外れた分だけを調整します。"
  lower_only: "調達価格が{low}を下回った分だけを調整します。"
  upper_only: "調達価格が{high}を超えた分だけを調整します。"
  half-up: "{place}未満を四捨五入しています。"
  down: "{place}未満を切り捨てています。"
  up: "{place}未満を切り上げています。"
  places_2: 1銭
  places_3: 1厘
  unrounded: 端数処理はしていません。
  cut: 端数処理をせずに次の計算に用います（円の小数第9位以下は記載を省略）。
  capped: "{month}分の{term}は、調達価格（{price}）が上限価格（{cap}）を超えたため、上限価格を用いて算定しています。"
  mechanism: "{term}は、卸電力市場から電気を調達する費用の変動を、電気料金に反映するものです。市場の平均価格から求めた調達価格が、上側の基準価格を超えたときはその差に応じた額を加算し、下側の基準価格があるご契約では、それを下回ったときに減算します。"

constant:
  slots: 対象のコマ
  mean_rounding: 平均価格の端数処理
  price_rounding: 調達価格の端数処理
  rounding: 端数処理
  mode: 端数処理の方法
  places: 端数処理の桁
  multiplier: 乗率
  price_cap: 上限価格
  lower_threshold: 基準価格（下側）
  upper_threshold: 基準価格（上側）
  share: 反映率
  loss: 損失率

item:
  capped_note: 調達価格の上限価格の適用

value:
  half-up: 四捨五入
  down: 切り捨て
  up: 切り上げ

place:
  procurement: 電源調達調整の説明
