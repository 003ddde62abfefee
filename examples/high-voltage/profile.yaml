# 見本: high voltage with market and island terms, a tariff of the retailer's own, and two extra terms.
version: 1
issuer: 見本ビジネス電力株式会社
sample: true
documents: [press-release, customer-notice]
brand: {colour: "#1f4e79"}
style: {minus: △}
verified: {kyushu/high: 2026-03, kyushu/extra-high: 2026-03}
catalogue: [tariffs.yaml]
extra_terms:
  procurement: {name: 電源調達調整費, inside: true, applies_to: [mihon/tokyo-high]}
  capacity: {name: 容量拠出金, inside: false}
customer_notice:
  blocks: [greeting, summary, units, fuel_prices, mechanism, derivation]
sections:
  - tariffs: [kyushu/high, kyushu/extra-high]
  - tariffs: [mihon/tokyo-high]
