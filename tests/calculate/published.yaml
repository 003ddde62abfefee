# Figures that utilities and retailers published, by command, id and billing month.
# Models gathered them from stored copies of public pages. `grade` says whose page it was:
# primary (the publisher's), primary_copy (a copy of it), secondary (a third party's) or news.
bill:
  chubu/lighting-b:
    - {month: 2025-11, total: 8322, by: 中部電力ミライズ, grade: news}
    - {month: 2026-02, total: 7110, by: 中部電力ミライズ, grade: news}
    - {month: 2026-03, total: 7159, by: 中部電力ミライズ, grade: news}
  chugoku/lighting-a:
    - {month: 2024-07, total: 8514, by: 中国電力, grade: news}
    - {month: 2024-08, total: 8480, by: 中国電力, grade: news}
    - {month: 2024-09, total: 7455, by: 中国電力, grade: news}
    - {month: 2026-02, total: 6956, by: 中国電力, grade: news}
  hokkaido/lighting-b:
    - {month: 2024-06, total: 9114, by: 北海道電力, grade: news}
    - {month: 2025-05, total: 9549, by: 北海道電力, grade: news}
    - {month: 2025-10, total: 8868, by: 北海道電力, grade: news}
    - {month: 2025-11, total: 9335, by: 北海道電力, grade: news}
    - {month: 2026-02, total: 8348, by: 北海道電力, grade: news}
    - {month: 2026-03, total: 8364, by: 北海道電力, grade: news}
  hokuriku/lighting-b:
    - {month: 2024-09, total: 6827, by: 北陸電力, grade: news}
    - {month: 2024-10, total: 6838, by: 北陸電力, grade: news}
    - {month: 2024-11, total: 7172, by: 北陸電力, grade: news}
    - {month: 2024-12, total: 7701, by: 北陸電力, grade: news}
    - {month: 2025-01, total: 7659, by: 北陸電力, grade: news}
    - {month: 2025-02, total: 7084, by: 北陸電力, grade: news}
    - {month: 2025-10, total: 7013, by: 北陸電力, grade: news}
    - {month: 2026-02, total: 6484, by: 北陸電力, grade: news}
    - {month: 2026-03, total: 6503, by: 北陸電力, grade: news}
    - {month: 2026-11, total: 7970, by: 北陸電力, grade: secondary}
  kansai/lighting-a:
    - {month: 2024-07, total: 7664, by: 関西電力, grade: news}
    - {month: 2024-08, total: 7664, by: 関西電力, grade: news}
    - {month: 2025-05, total: 7791, by: 関西電力, grade: news}
    - {month: 2026-03, total: 6621, by: 関西電力, grade: news}
  kyushu/lighting-b:
    - {month: 2024-08, total: 7553, by: 九州電力, grade: news}
    - {month: 2024-09, total: 6556, by: 九州電力, grade: news}
    - {month: 2025-05, total: 7671, by: 九州電力, grade: news}
    - {month: 2025-10, total: 6944, by: 九州電力, grade: news}
    - {month: 2025-11, total: 7451, by: 九州電力, grade: news}
    - {month: 2026-02, total: 6341, by: 九州電力, grade: news}
    - {month: 2026-03, total: 6361, by: 九州電力, grade: news}
  okinawa/lighting:
    - {month: 2024-07, total: 9663, by: 沖縄電力, grade: news}
    - {month: 2024-08, total: 9625, by: 沖縄電力, grade: news}
    - {month: 2025-05, total: 9650, by: 沖縄電力, grade: news}
    - {month: 2025-11, total: 9008, by: 沖縄電力, grade: news}
    - {month: 2026-02, total: 7898, by: 沖縄電力, grade: news}
    - {month: 2026-03, total: 7939, by: 沖縄電力, grade: news}
    - {month: 2026-11, total: 10752, by: 沖縄電力, grade: secondary}
  shikoku/lighting-a:
    - {month: 2024-07, total: 8595, by: 四国電力, grade: news}
    - {month: 2024-08, total: 8579, by: 四国電力, grade: news}
    - {month: 2024-09, total: 7555, by: 四国電力, grade: news}
    - {month: 2026-01, total: 8345, by: 四国電力, grade: news}
    - {month: 2026-02, total: 7180, by: 四国電力, grade: news}
    - {month: 2026-03, total: 7201, by: 四国電力, grade: news}
    - {month: 2026-06, total: 8454, by: 四国電力, grade: secondary}
  tohoku/lighting-b:
    - {month: 2024-07, total: 8855, by: 東北電力, grade: news}
    - {month: 2025-03, total: 8119, by: 東北電力, grade: news}
    - {month: 2025-05, total: 8919, by: 東北電力, grade: news}
    - {month: 2025-06, total: 8857, by: 東北電力, grade: news}
    - {month: 2026-02, total: 7341, by: 東北電力, grade: news}
    - {month: 2026-03, total: 7372, by: 東北電力, grade: news}
  tokyo/lighting-b:
    - {month: 2024-08, total: 8873, by: 東京電力EP, grade: news}
    - {month: 2024-09, total: 7818, by: 東京電力EP, grade: news}
    - {month: 2024-12, total: 8868, by: 東京電力EP, grade: news}
    - {month: 2025-01, total: 8821, by: 東京電力EP, grade: news}
    - {month: 2025-05, total: 9031, by: 東京電力EP, grade: news}
    - {month: 2025-11, total: 8652, by: 東京電力EP, grade: news}
    - {month: 2026-02, total: 7464, by: 東京電力EP, grade: news}
    - {month: 2026-11, total: 9561, by: 東京電力EP, grade: secondary}
    - {month: 2026-12, total: 9738, by: 東京電力EP, grade: secondary}
unit:
  chubu/low:
    - {month: 2022-06, unit: 1.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-07, unit: 2.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-11, unit: 8.60, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 12.30, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-02, before_subsidy: 12.51, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-03, before_subsidy: 11.28, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 9.93, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-05, before_subsidy: 8.95, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-06, before_subsidy: 7.60, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-07, before_subsidy: 6.06, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-08, before_subsidy: 4.43, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-09, before_subsidy: 3.26, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-10, before_subsidy: 2.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 2.40, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 3.19, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 3.31, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 2.84, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 2.45, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 2.75, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-11, before_subsidy: 2.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 2.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-02, before_subsidy: 2.35, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-03, before_subsidy: 2.56, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 2.84, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 2.63, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-07, unit: 1.98, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-11, unit: 0.93, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 0.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-01, unit: 0.79, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 0.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, before_subsidy: 0.96, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-06, unit: 1.35, by: オクトパスエナジー, grade: secondary}
  chubu/low-regulated:
    - {month: 2023-02, average_fuel_price: 99600, by: 中部電力ミライズ, grade: primary}
    - {month: 2024-12, unit: 2.59, by: 中部電力ミライズ, grade: secondary}
    - {month: 2025-05, unit: 2.84, by: 中部電力ミライズ, grade: secondary}
    - {month: 2025-06, unit: 2.63, by: 中部電力ミライズ, grade: secondary}
    - {month: 2025-07, unit: 1.98, by: 中部電力ミライズ, grade: secondary}
  chugoku/high:
    - {month: 2025-09, fuel: -1.68, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-06, unit: -1.35, by: 中国電力, grade: secondary}
    - {month: 2026-10, before_subsidy: 0.61, by: 中国電力, grade: secondary}
  chugoku/low:
    - {month: 2022-02, unit: 2.52, by: 東京電力EP, grade: secondary}
    - {month: 2024-12, average_fuel_price: 40500, block: -126.71, unit: -8.44, by: 中国電力, grade: primary_copy}
    - {month: 2025-01, average_fuel_price: 39400, block: -130.31, unit: -8.67, by: 中国電力, grade: primary_copy}
    - {month: 2025-02, average_fuel_price: 39400, block: -167.85, unit: -11.17, by: 中国電力, grade: primary_copy}
    - {month: 2025-06, average_fuel_price: 38600, block: -132.86, unit: -8.84, by: 中国電力, grade: primary_copy}
    - {month: 2025-10, average_fuel_price: 31600, block: -185.34, unit: -12.33, by: 中国電力, grade: primary_copy}
    - {month: 2025-11, average_fuel_price: 31900, block: -154.39, unit: -10.27, by: 中国電力, grade: primary_copy}
    - {month: 2026-01, average_fuel_price: 32600, block: -152.11, unit: -10.12, by: 中国電力, grade: primary_copy}
    - {month: 2026-02, average_fuel_price: 32700, block: -219.29, unit: -14.60, by: 中国電力, grade: primary_copy}
    - {month: 2026-10, average_fuel_price: 42700, block: -171.63, unit: -11.43, by: 中国電力, grade: primary_copy}
    - {month: 2026-11, average_fuel_price: 43700, block: -116.02, unit: -7.73, by: 中国電力, grade: primary_copy}
  chugoku/low-legacy:
    - {month: 2022-06, unit: 4.21, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-08, unit: 7.03, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-09, unit: 9.43, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-10, unit: 11.56, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-03, before_subsidy: 14.99, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-06, before_subsidy: 11.44, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-07, before_subsidy: 10.24, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-08, before_subsidy: 8.87, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-10, before_subsidy: 6.71, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-11, before_subsidy: 6.27, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 5.95, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-01, before_subsidy: 6.05, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 6.27, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 6.35, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 5.64, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-08, unit: 5.49, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 5.76, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-12, unit: 5.32, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 5.07, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-09, before_subsidy: 3.23, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-10, before_subsidy: 2.96, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-11, unit: 2.99, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 3.06, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 3.23, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, before_subsidy: 3.36, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-06, unit: 3.53, by: オクトパスエナジー, grade: secondary}
  hokkaido/high:
    - {month: 2025-09, fuel: -2.48, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-06, unit: -2.38, by: 北海道電力, grade: secondary}
    - {month: 2026-10, before_subsidy: 0.63, by: 北海道電力, grade: secondary}
  hokkaido/low:
    - {month: 2022-02, unit: 0.63, by: 東京電力EP, grade: secondary}
    - {month: 2023-10, unit: -8.32, by: リエスパワー, grade: primary}
    - {month: 2023-11, unit: -8.65, by: リエスパワー, grade: primary}
    - {month: 2023-12, unit: -8.86, by: リエスパワー, grade: primary}
    - {month: 2024-01, unit: -8.76, by: リエスパワー, grade: primary}
    - {month: 2024-02, unit: -8.59, by: リエスパワー, grade: primary}
    - {month: 2025-09, fuel: -7.35, by: テス・エンジニアリング, grade: primary}
  hokkaido/low-legacy:
    - {month: 2022-07, unit: 3.23, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-08, unit: 4.75, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-11, unit: 9.32, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-12, unit: 9.75, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 8.57, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, unit: 1.57, by: リエスパワー, grade: primary}
    - {month: 2023-05, before_subsidy: 7.43, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-05, unit: 0.43, by: リエスパワー, grade: primary}
    - {month: 2023-07, before_subsidy: 6.07, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-07, unit: -0.93, by: リエスパワー, grade: primary}
    - {month: 2023-08, before_subsidy: 5.42, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-08, unit: -1.58, by: リエスパワー, grade: primary}
    - {month: 2023-09, before_subsidy: 4.67, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-11, before_subsidy: 3.96, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-01, before_subsidy: 4.29, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 4.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 3.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-08, unit: 4.00, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 4.29, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 4.51, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-11, before_subsidy: 4.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 3.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-03, before_subsidy: 3.11, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-09, before_subsidy: 1.75, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-11, unit: 1.42, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 1.58, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 1.85, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-06, unit: 1.75, by: オクトパスエナジー, grade: secondary}
  hokkaido/low-regulated:
    - {month: 2022-06, unit: 1.93, by: リエスパワー, grade: primary}
    - {month: 2022-07, unit: 3.23, by: リエスパワー, grade: primary}
    - {month: 2022-08, unit: 3.66, by: リエスパワー, grade: primary}
  hokuriku/low:
    - {month: 2025-09, before_subsidy: -8.02, by: テス・エンジニアリング, grade: primary}
  hokuriku/low-legacy:
    - {month: 2022-06, unit: 2.91, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-09, unit: 6.81, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-10, unit: 8.28, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-12, unit: 9.64, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 9.90, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-02, before_subsidy: 10.40, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-03, before_subsidy: 10.13, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 9.34, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-06, before_subsidy: 7.82, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-07, before_subsidy: 7.18, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-08, before_subsidy: 6.38, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-11, before_subsidy: 4.59, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 4.36, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-01, before_subsidy: 4.46, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 4.62, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 4.57, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 3.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 3.93, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-08, unit: 3.96, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 4.09, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 4.17, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-12, unit: 3.78, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 3.49, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 3.48, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 3.30, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-07, unit: 2.93, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-10, before_subsidy: 2.04, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-11, unit: 2.09, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 2.17, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 2.35, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-06, unit: 2.45, by: オクトパスエナジー, grade: secondary}
  kansai/extra-high:
    - {month: 2023-03, average_fuel_price: 91000, unit: 9.97, by: 関西電力, grade: primary}
    - {month: 2023-04, average_fuel_price: 85700, unit: 9.14, by: 関西電力, grade: primary}
    - {month: 2023-06, average_fuel_price: 76000, unit: 7.63, by: 関西電力, grade: primary}
    - {month: 2024-04, market: 0.02, market_price: 10.90, by: 関西電力, grade: primary}
    - {month: 2024-05, market: -0.34, by: 関西電力, grade: primary}
    - {month: 2024-06, market: -0.54, market_price: 8.96, by: 関西電力, grade: primary}
    - {month: 2024-06, fuel: -0.15, by: 関西電力, grade: secondary}
    - {month: 2024-07, fuel: -0.23, by: 関西電力, grade: secondary}
    - {month: 2024-08, fuel: -0.32, by: 関西電力, grade: secondary}
    - {month: 2024-09, fuel: -0.33, by: 関西電力, grade: secondary}
    - {month: 2024-10, fuel: -0.27, by: 関西電力, grade: secondary}
    - {month: 2024-11, fuel: -0.28, by: 関西電力, grade: secondary}
    - {month: 2024-12, fuel: -0.39, by: 関西電力, grade: secondary}
    - {month: 2025-01, fuel: -0.49, by: 関西電力, grade: secondary}
    - {month: 2025-02, fuel: -0.47, by: 関西電力, grade: secondary}
    - {month: 2025-03, fuel: -0.39, by: 関西電力, grade: secondary}
  kansai/high:
    - {month: 2023-04, average_fuel_price: 85700, before_subsidy: 9.26, unit: 5.76, by: 関西電力, grade: primary}
    - {month: 2023-07, average_fuel_price: 69800, before_subsidy: 6.75, unit: 3.25, by: 関西電力, grade: primary}
    - {month: 2024-04, market: 0.02, market_price: 10.90, by: 関西電力, grade: primary}
    - {month: 2024-05, market: -0.35, market_price: 9.63, by: 関西電力, grade: primary}
    - {month: 2024-06, market: -0.54, market_price: 8.96, by: 関西電力, grade: primary}
  kansai/low:
    - {month: 2022-02, unit: 2.03, by: 東京電力EP, grade: secondary}
    - {month: 2022-07, unit: 4.13, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-09, unit: 6.14, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-12, unit: 10.15, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 10.91, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-02, before_subsidy: 11.20, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-07, before_subsidy: 7.05, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-09, before_subsidy: 5.00, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-11, before_subsidy: 4.27, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 4.08, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 4.17, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 4.39, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 4.32, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 4.08, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 3.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-12, unit: 3.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 3.70, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-03, before_subsidy: 3.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 3.96, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 3.78, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-07, unit: 3.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-09, before_subsidy: 2.77, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-11, block: 39.35, unit: 2.62, by: ドコモでんき, grade: secondary}
    - {month: 2025-12, block: 39.11, unit: 2.61, by: ドコモでんき, grade: secondary}
    - {month: 2026-01, block: 39.11, unit: 2.61, by: ドコモでんき, grade: secondary}
    - {month: 2026-03, before_subsidy: 2.71, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, block: -26.91, unit: -1.79, by: ドコモでんき, grade: secondary}
  kansai/low-regulated:
    - {month: 2020-01, average_fuel_price: 27300, block: 0.50, unit: 0.03, by: 関西電力, grade: primary}
    - {month: 2020-02, average_fuel_price: 26800, block: -0.74, unit: -0.05, by: 関西電力, grade: primary}
    - {month: 2026-06, block: 33.66, unit: 2.24, by: 関西電力, grade: secondary}
  kyushu/extra-high:
    - {month: 2020-01, fuel: -0.68, by: 九州電力, grade: primary}
    - {month: 2025-05, average_fuel_price: 42500, by: 九州電力, grade: primary}
    - {month: 2025-05, fuel: -0.35, by: 九州電力, grade: secondary}
    - {month: 2025-06, fuel: -0.47, by: 九州電力, grade: secondary}
    - {month: 2025-07, fuel: -0.74, by: 九州電力, grade: secondary}
    - {month: 2025-09, fuel: -1.07, by: 九州電力, grade: secondary}
    - {month: 2025-10, fuel: -1.13, by: 九州電力, grade: secondary}
    - {month: 2025-11, fuel: -1.11, by: 九州電力, grade: secondary}
    - {month: 2025-12, fuel: -1.11, by: 九州電力, grade: secondary}
    - {month: 2026-01, fuel: -1.08, by: 九州電力, grade: secondary}
    - {month: 2026-02, average_fuel_price: 34900, fuel: -1.08, by: 九州電力, grade: primary}
    - {month: 2026-03, island: -0.03, by: 九州電力, grade: primary_copy}
    - {month: 2026-03, fuel: -1.02, by: 九州電力, grade: secondary}
    - {month: 2026-06, fuel: -0.89, by: 九州電力, grade: secondary}
    - {month: 2026-10, fuel: -0.20, by: 九州電力, grade: secondary}
  kyushu/high:
    - {month: 2020-01, fuel: -0.69, by: 九州電力, grade: primary}
    - {month: 2022-06, fuel: 1.74, by: 九州電力, grade: primary_copy}
    - {month: 2022-07, fuel: 2.31, by: 九州電力, grade: primary_copy}
    - {month: 2022-09, fuel: 4.30, by: 九州電力, grade: primary_copy}
    - {month: 2022-10, average_fuel_price: 69600, fuel: 5.49, by: 九州電力, grade: primary}
    - {month: 2022-12, fuel: 7.22, by: 九州電力, grade: primary_copy}
    - {month: 2023-01, fuel: 7.68, by: 九州電力, grade: primary_copy}
    - {month: 2025-05, average_fuel_price: 42500, fuel: -0.35, by: 九州電力, grade: primary}
    - {month: 2025-09, fuel: -1.09, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-02, average_fuel_price: 34900, fuel: -1.10, by: 九州電力, grade: primary}
    - {month: 2026-03, island: -0.03, by: 九州電力, grade: primary_copy}
    - {month: 2026-05, unit: -1.01, by: 九州電力, grade: secondary}
    - {month: 2026-10, fuel: -0.21, by: 九州電力, grade: secondary}
  kyushu/low:
    - {month: 2020-01, fuel: -0.72, by: 九州電力, grade: primary}
    - {month: 2022-10, average_fuel_price: 69600, fuel: 5.74, by: 九州電力, grade: primary}
    - {month: 2024-06, fuel: 2.41, by: 九州電力, grade: primary}
    - {month: 2025-09, fuel: 1.09, by: テス・エンジニアリング, grade: primary}
  kyushu/low-regulated:
    - {month: 2022-10, average_fuel_price: 69600, fuel: 1.86, by: 九州電力, grade: primary}
    - {month: 2024-06, average_fuel_price: 45100, fuel: 1.86, by: 九州電力, grade: primary}
  okinawa/extra-high:
    - {month: 2026-06, unit: -12.04, by: 沖縄電力, grade: secondary}
    - {month: 2026-10, unit: -8.88, by: 沖縄電力, grade: secondary}
  okinawa/high:
    - {month: 2026-06, before_subsidy: -12.32, by: 沖縄電力, grade: secondary}
    - {month: 2026-10, before_subsidy: -9.11, by: 沖縄電力, grade: secondary}
  okinawa/low:
    - {month: 2022-06, unit: 4.80, by: 沖縄電力, grade: secondary}
  okinawa/low-regulated:
    - {month: 2021-03, unit: -3.03, by: 沖縄電力, grade: secondary}
    - {month: 2022-02, unit: 2.91, by: 沖縄電力, grade: secondary}
    - {month: 2022-03, unit: 3.73, by: 沖縄電力, grade: secondary}
  shikoku/extra-high:
    - {month: 2024-07, unit: -5.66, by: 四国電力, grade: secondary}
    - {month: 2024-09, unit: -5.67, by: 四国電力, grade: secondary}
    - {month: 2024-11, unit: -5.67, by: 四国電力, grade: secondary}
    - {month: 2025-01, unit: -6.05, by: 四国電力, grade: secondary}
    - {month: 2025-02, unit: -6.06, by: 四国電力, grade: secondary}
    - {month: 2025-03, unit: -5.97, by: 四国電力, grade: secondary}
    - {month: 2025-05, unit: -5.99, by: 四国電力, grade: secondary}
    - {month: 2025-07, unit: -6.57, by: 四国電力, grade: secondary}
    - {month: 2025-09, fuel: -7.13, by: テス・エンジニアリング, grade: secondary}
    - {month: 2025-09, unit: -7.13, by: 四国電力, grade: secondary}
    - {month: 2025-11, unit: -7.22, by: 四国電力, grade: secondary}
    - {month: 2025-12, unit: -7.17, by: 四国電力, grade: secondary}
    - {month: 2026-01, unit: -7.08, by: 四国電力, grade: secondary}
    - {month: 2026-02, unit: -7.07, by: 四国電力, grade: secondary}
    - {month: 2026-03, unit: -6.99, by: 四国電力, grade: secondary}
    - {month: 2026-06, unit: -6.86, by: 四国電力, grade: secondary}
    - {month: 2026-10, unit: -5.33, by: 四国電力, grade: secondary}
  shikoku/high:
    - {month: 2025-09, fuel: -7.32, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-06, before_subsidy: -7.04, unit: -7.04, by: 四国電力, grade: secondary}
  shikoku/low:
    - {month: 2022-02, unit: 1.82, by: 東京電力EP, grade: secondary}
    - {month: 2025-09, before_subsidy: -7.19, by: テス・エンジニアリング, grade: primary}
    - {month: 2025-10, block: -102.63, unit: -9.33, by: ドコモでんき, grade: secondary}
    - {month: 2025-12, block: -79.62, unit: -7.24, by: ドコモでんき, grade: secondary}
    - {month: 2026-01, block: -78.60, unit: -7.15, by: ドコモでんき, grade: secondary}
    - {month: 2026-02, block: -127.93, unit: -11.63, by: ドコモでんき, grade: secondary}
    - {month: 2026-10, block: -97.11, unit: -8.83, by: ドコモでんき, grade: secondary}
  shikoku/low-legacy:
    - {month: 2022-06, unit: 3.06, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-08, unit: 5.51, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-09, unit: 7.57, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-11, unit: 10.47, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-12, unit: 11.21, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 11.60, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-03, before_subsidy: 11.74, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 10.76, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-05, before_subsidy: 9.70, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-08, before_subsidy: 7.04, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-09, before_subsidy: 6.00, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-10, before_subsidy: 5.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 4.68, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 5.00, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 5.00, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 4.23, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 4.25, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-08, unit: 4.27, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 4.41, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 4.53, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-03, before_subsidy: 3.76, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 3.57, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-10, before_subsidy: 2.06, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 2.20, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-01, unit: 2.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 2.37, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, before_subsidy: 2.45, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-06, unit: 2.53, by: オクトパスエナジー, grade: secondary}
  shikoku/low-regulated:
    - {month: 2026-06, block: -76.23, unit: -6.93, by: 四国電力, grade: secondary}
  tohoku/low:
    - {month: 2022-02, unit: 1.83, by: 東京電力EP, grade: secondary}
    - {month: 2025-06, fuel: -7.43, by: HOPE (東松島), grade: primary}
    - {month: 2025-07, fuel: -7.96, by: HOPE (東松島), grade: primary}
  tohoku/low-legacy:
    - {month: 2022-06, unit: 3.60, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-07, unit: 4.66, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-08, unit: 5.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-11, unit: 10.98, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 13.41, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 11.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-05, before_subsidy: 10.74, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-09, before_subsidy: 5.94, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-10, before_subsidy: 5.33, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-11, before_subsidy: 4.99, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-12, before_subsidy: 4.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 5.11, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-06, before_subsidy: 4.97, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-07, unit: 4.75, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 4.64, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 4.86, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-11, before_subsidy: 4.84, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-12, unit: 4.55, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 4.24, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-02, before_subsidy: 4.20, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-03, before_subsidy: 4.35, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 4.49, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 4.27, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-07, unit: 3.71, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-09, before_subsidy: 2.87, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 2.67, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-02, before_subsidy: 2.72, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, before_subsidy: 2.85, by: オクトパスエナジー, grade: secondary}
  tokyo/extra-high:
    - {month: 2021-11, average_fuel_price: 37600, unit: -1.46, by: 東京電力EP, grade: primary}
  tokyo/high:
    - {month: 2021-11, average_fuel_price: 37600, unit: -1.48, by: 東京電力EP, grade: primary}
  tokyo/low:
    - {month: 2022-12, unit: 11.92, by: 東京電力EP, grade: primary}
    - {month: 2023-02, before_subsidy: 13.04, unit: 6.04, by: 東京電力EP, grade: primary}
    - {month: 2024-06, unit: -7.60, by: 東京電力EP, grade: secondary}
    - {month: 2024-07, unit: -6.09, by: 東京電力EP, grade: secondary}
    - {month: 2024-08, unit: -6.31, by: 東京電力EP, grade: secondary}
    - {month: 2024-09, unit: -10.37, by: 東京電力EP, grade: secondary}
    - {month: 2024-11, unit: -8.67, by: 東京電力EP, grade: secondary}
    - {month: 2025-02, unit: -9.00, by: 東京電力EP, grade: secondary}
    - {month: 2025-03, unit: -8.83, by: 東京電力EP, grade: secondary}
    - {month: 2025-10, unit: -9.65, by: 東京電力EP, grade: secondary}
    - {month: 2025-11, unit: -7.65, by: 東京電力EP, grade: secondary}
  tokyo/low-legacy:
    - {month: 2022-06, unit: 2.97, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-07, unit: 4.15, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-09, unit: 6.50, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-11, unit: 9.72, by: オクトパスエナジー, grade: secondary}
    - {month: 2022-12, unit: 11.92, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-01, unit: 12.99, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-02, before_subsidy: 13.04, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-03, before_subsidy: 11.69, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-04, before_subsidy: 10.25, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-06, before_subsidy: 7.91, by: オクトパスエナジー, grade: secondary}
    - {month: 2023-10, before_subsidy: 3.99, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-02, before_subsidy: 4.55, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-03, before_subsidy: 5.08, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-08, unit: 4.38, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-09, before_subsidy: 4.43, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-10, before_subsidy: 4.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-11, before_subsidy: 4.80, by: オクトパスエナジー, grade: secondary}
    - {month: 2024-12, unit: 4.48, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-01, unit: 4.06, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-02, before_subsidy: 3.97, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-05, unit: 4.45, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-06, unit: 4.34, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-07, unit: 3.76, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-09, before_subsidy: 2.85, by: オクトパスエナジー, grade: secondary}
    - {month: 2025-12, unit: 2.46, by: オクトパスエナジー, grade: secondary}
    - {month: 2026-03, before_subsidy: 2.60, by: オクトパスエナジー, grade: secondary}
  tokyo/low-regulated:
    - {month: 2022-01, unit: -0.53, by: 東京電力EP, grade: secondary}
    - {month: 2022-02, unit: 0.74, by: 東京電力EP, grade: secondary}
    - {month: 2022-03, unit: 1.83, by: 東京電力EP, grade: secondary}
    - {month: 2022-07, unit: 4.15, by: 東京電力EP, grade: secondary}
    - {month: 2022-09, unit: 5.13, by: 東京電力EP, grade: secondary}
    - {month: 2022-11, unit: 5.13, by: 東京電力EP, grade: secondary}
    - {month: 2022-12, unit: 5.13, by: 東京電力EP, grade: primary}
    - {month: 2023-01, unit: 5.13, by: 東京電力EP, grade: secondary}
    - {month: 2023-02, before_subsidy: 5.13, unit: -1.87, by: 東京電力EP, grade: primary}
    - {month: 2023-03, unit: -1.87, by: 東京電力EP, grade: secondary}
    - {month: 2023-04, unit: -1.87, by: 東京電力EP, grade: secondary}
    - {month: 2023-09, unit: -12.22, by: 東京電力EP, grade: secondary}
    - {month: 2023-10, unit: -9.23, by: 東京電力EP, grade: secondary}
    - {month: 2023-11, unit: -9.47, by: 東京電力EP, grade: secondary}
    - {month: 2023-12, unit: -9.67, by: 東京電力EP, grade: secondary}
    - {month: 2024-01, unit: -9.65, by: 東京電力EP, grade: secondary}
    - {month: 2024-02, unit: -9.56, by: 東京電力EP, grade: secondary}
    - {month: 2024-03, unit: -9.28, by: 東京電力EP, grade: secondary}
    - {month: 2026-06, unit: -7.30, by: 東京電力EP, grade: secondary}
