# Published figures for high voltage and prefectural discounts, in the form of published.yaml.
bill:
  okinawa/lighting:
    - {month: 2024-06, total: 9047, by: 沖縄電力, grade: news}
unit:
  chugoku/extra-high:
    - {month: 2025-09, fuel: -1.65, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-06, unit: -1.32, by: 中国電力, grade: secondary}
    - {month: 2026-10, unit: 0.60, by: 中国電力, grade: secondary}
  chugoku/high:
    - {month: 2026-06, before_subsidy: -1.35, by: 中国電力, grade: secondary}
  hokkaido/extra-high:
    - {month: 2026-10, unit: 0.62, by: 北海道電力, grade: secondary}
  hokkaido/high:
    - {month: 2026-09, market: -0.12, by: 北海道電力, grade: secondary}
  hokuriku/extra-high:
    - {month: 2026-10, fuel: -5.90, by: 北陸電力, grade: secondary}
  hokuriku/high:
    - {month: 2025-09, fuel: -7.63, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-06, fuel: -7.32, by: 北陸電力, grade: secondary}
    - {month: 2026-10, fuel: -6.01, by: 北陸電力, grade: secondary}
  kansai/extra-high:
    - {month: 2025-05, fuel: -0.38, by: 関西電力, grade: secondary}
    - {month: 2025-06, fuel: -0.51, by: 関西電力, grade: secondary}
    - {month: 2025-07, fuel: -0.81, by: 関西電力, grade: secondary}
    - {month: 2025-09, fuel: -1.17, by: テス・エンジニアリング, grade: secondary}
    - {month: 2025-10, fuel: -1.24, by: 関西電力, grade: secondary}
    - {month: 2025-11, fuel: -1.23, by: 関西電力, grade: secondary}
    - {month: 2025-12, fuel: -1.22, by: 関西電力, grade: secondary}
    - {month: 2026-02, fuel: -1.19, by: 関西電力, grade: secondary}
    - {month: 2026-03, fuel: -1.12, by: 関西電力, grade: secondary}
    - {month: 2026-10, fuel: -0.21, by: 関西電力, grade: secondary}
  kansai/high:
    - {month: 2026-06, fuel: -0.99, by: 関西電力, grade: secondary}
  kyushu/extra-high:
    - {month: 2024-06, fuel: -0.12, by: 九州電力, grade: secondary}
    - {month: 2024-07, fuel: -0.20, by: 九州電力, grade: secondary}
    - {month: 2024-09, fuel: -0.28, by: 九州電力, grade: secondary}
    - {month: 2024-12, average_fuel_price: 42500, by: 九州電力, grade: primary}
    - {month: 2024-12, fuel: -0.35, by: 九州電力, grade: secondary}
    - {month: 2025-01, fuel: -0.44, by: 九州電力, grade: secondary}
    - {month: 2025-02, fuel: -0.43, by: 九州電力, grade: secondary}
    - {month: 2025-03, fuel: -0.36, by: 九州電力, grade: secondary}
    - {month: 2026-06, unit: -0.68, by: 九州電力, grade: secondary}
    - {month: 2026-09, market: 0.88, by: 九州電力, grade: secondary}
  kyushu/extra-high-legacy:
    - {month: 2024-06, fuel: 2.27, by: 九州電力, grade: primary}
    - {month: 2024-12, fuel: 1.97, by: 九州電力, grade: primary}
    - {month: 2025-05, fuel: 1.98, by: 九州電力, grade: primary}
  kyushu/high:
    - {month: 2024-12, average_fuel_price: 42500, by: 九州電力, grade: primary}
    - {month: 2026-06, before_subsidy: -0.70, market: 0.25, by: 九州電力, grade: secondary}
    - {month: 2026-09, market: 0.89, by: 九州電力, grade: secondary}
  kyushu/high-legacy:
    - {month: 2024-06, fuel: 2.30, by: 九州電力, grade: primary}
    - {month: 2024-12, fuel: 2.00, by: 九州電力, grade: primary}
  okinawa/low-regulated:
    - {month: 2023-08, before_subsidy: -6.07, block: -160.63, unit: -16.07, by: 沖縄電力, grade: primary_copy}
  tohoku/extra-high:
    - {month: 2024-09, unit: -8.42, by: 東北電力, grade: secondary}
    - {month: 2024-10, unit: -8.15, by: 東北電力, grade: secondary}
    - {month: 2024-11, unit: -7.97, by: 東北電力, grade: secondary}
    - {month: 2024-12, unit: -8.00, by: 東北電力, grade: secondary}
    - {month: 2025-01, unit: -8.06, by: 東北電力, grade: secondary}
    - {month: 2025-06, unit: -8.27, by: 東北電力, grade: secondary}
    - {month: 2025-07, unit: -8.96, by: 東北電力, grade: secondary}
    - {month: 2026-01, unit: -9.65, by: 東北電力, grade: secondary}
    - {month: 2026-02, unit: -9.77, by: 東北電力, grade: secondary}
    - {month: 2026-03, unit: -9.66, by: 東北電力, grade: secondary}
    - {month: 2026-06, fuel: 0.39, unit: 0.11, by: 東北電力, grade: secondary}
    - {month: 2026-10, fuel: 1.85, by: 東北電力, grade: secondary}
  tohoku/high:
    - {month: 2025-09, fuel: -8.32, by: テス・エンジニアリング, grade: secondary}
    - {month: 2026-10, fuel: 1.92, by: 東北電力, grade: secondary}
  tohoku/high-first:
    - {month: 2026-08, market: 0.19, by: 東北電力, grade: secondary}
  tokyo/extra-high:
    - {month: 2023-04, unit: 4.26, by: 東京電力PG, grade: primary}
    - {month: 2026-09, fuel: 1.86, by: 東京電力EP, grade: secondary}
  tokyo/high:
    - {month: 2023-04, unit: 0.90, by: 東京電力PG, grade: primary}
    - {month: 2023-05, unit: -1.04, by: 東京電力PG, grade: primary}
    - {month: 2026-09, bands.daytime: 6.16, bands.evening: 6.99, bands.morning: 4.50, bands.night: 3.69, fuel: 1.90, unit: -0.40, by: 東京電力EP, grade: secondary}
