# The help of the options by which `nencho unit` states a term's inputs. No document prints it.
option:
  market-price: 平均市場価格（円/kWh）
  coefficient: 市場価格調整の調整係数（月ごとに定められる場合）。
  stated-unit: 電力会社が発表する調整項目の単価（円/kWh）。
