# 見本: the market prices and extra terms here are made up.
# To average real prices, name JEPX's files instead:  spot: [spot_summary_2025.csv]
profile: profile.yaml
month: 2026-03
issued: 2026-01-29
market_prices:
  2026-03: {kyushu: {all_day: 10.40, daytime: 9.10}, tokyo: 11.62}
  2026-02: {kyushu: {all_day: 9.90, daytime: 8.70}, tokyo: 10.85}
extras:
  2026-03: {procurement: 0.35, capacity: {kyushu: 0.62, tokyo: 0.48}}
  2026-02: {procurement: 0.30, capacity: {kyushu: 0.62, tokyo: 0.48}}
