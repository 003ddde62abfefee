# 見本: a seller with a procurement term and no fuel term, and an extra term. Last month's values are missing.
version: 2
month: 2025-03
issued: 2025-01-30
issuer: 見本電力
documents: [press-release, customer-notice]
second_source: true
tariffs:
  own/low:
    name: 低圧
    area: tokyo
    voltage: low
    versions:
      - first_month: 2024-04
        terms:
          - {kind: procurement, id: buying, name: 調達調整, window: M-2/01..M-2/end, slots: 29-46, upper_threshold: 15,
             tax: 1.1, mean_rounding: half-up, rounding: half-up, source: 見本の約款}
extra_terms:
  capacity: {name: 容量拠出金, inside: false}
term_values:
  2025-03: {own/low: {buying: {price: 18}}}
extras:
  2025-03: {capacity: 0.5}
sections: {tariffs: own/low}
