# 見本: high voltage in the nine areas of the wholesale market.
version: 2
issuer: 見本ビジネス電力株式会社
sample: true
series: nine-areas
documents: [customer-notice]
brand: {colour: "#1f4e79"}
style: {amounts: decimal}
customer_notice:
  blocks: [greeting, summary, units, remarks, fuel_prices, mechanism, derivation]
sections:
  - tariffs: [hokkaido/high, tohoku/high, tokyo/high, chubu/high, hokuriku/high]
  # 関西's market unit for 2026-08 was not found, so it has no column B.
  - tariffs: [kansai/high]
    compare: false
  - tariffs: [chugoku/high, shikoku/high, kyushu/high]
verified:
  {hokkaido/high: 2026-09, tohoku/high: 2026-09, tokyo/high: 2026-09, hokuriku/high: 2026-09,
   kansai/high: 2026-09, chugoku/high: 2026-09, kyushu/high: 2026-09}
