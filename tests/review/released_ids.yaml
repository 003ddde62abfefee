# Specs with the ids that the release df870fc gave their findings. Users have accepted findings by such ids.
# Never write these again from a later nencho.

- case: values that differ from the catalogue's
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2024-12-01
    issuer: 見本電力
    fuel_prices: {2025-03: {crude: 73593, lng: 93855, coal: 23171}}
    subsidy: {low: 1.3, high: 2.5}
    surcharge: 3.94
    sections: [{tariffs: [shikoku/low]}]
  ids:
    - differs-from-catalogue.2859fb
    - differs-from-catalogue.5f48af
    - differs-from-catalogue.6b3bf8
    - differs-from-catalogue.a0f650
    - issue-date.379ffc
    - swapped.18b12c
    - unverified.287e1b

- case: a leap in prices, subsidy and surcharge
  file: spec.yaml
  spec: |
    month: 2027-06
    issued: 2027-07-01
    issuer: 見本電力
    fuel_prices:
      2027-06: {crude: 140000, lng: 90000, coal: 20000}
      2027-05: {crude: 70000, lng: 90000, coal: 20000}
    subsidy: {low: 19, high: 2}
    subsidies: {2027-05: {low: 2, high: 0.3}}
    surcharge: 4.1
    surcharges: {2027-05: 4.2}
    sections: [{tariffs: [shikoku/low]}]
  ids:
    - far-from-last-month.140a41
    - far-from-last-month.7049f3
    - far-from-last-month.aa8be5
    - issue-date.187b07
    - unusual-value.1d4e11
    - unusual-value.bdaa96
    - unverified.897f6e

- case: last month's prices and surcharge again
  file: spec.yaml
  spec: |
    month: 2027-05
    issued: 2027-05-01
    issuer: 見本電力
    fuel_prices:
      2027-05: {crude: 70000, lng: 90000, coal: 20000}
      2027-04: {crude: 70000, lng: 90000, coal: 20000}
    subsidy: none
    subsidies: {2027-04: none}
    surcharge: 4.18
    sections: [{tariffs: [shikoku/low]}]
  ids:
    - same-as-last-month.782d45
    - same-as-last-month.c4b56c
    - unverified.0c85df

- case: a term's inputs
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    market_prices:
      2025-03: {tohoku/high: 129.6, kansai/high: {all_day: 12, daytime: 1.2, coefficient: 0.3}}
      2025-02: {tohoku/high: 12.96, kansai/high: {all_day: 12, daytime: 11, coefficient: 0.08}}
    term_values:
      2025-03: {hokuriku/high: {market: 4.1, markt: 1}}
      2025-02: {hokuriku/high: {market: 0.14}}
    sections: [{tariffs: [tohoku/high, kansai/high, hokuriku/high]}]
  ids:
    - far-from-last-month.85739f
    - far-from-last-month.95fd1e
    - same-as-last-month.4dd9be
    - unused-value.9405f7
    - unusual-value.655a9b
    - unusual-value.c67272
    - unverified.d85b31

- case: last month is still pending, and a published unit is unexplained
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    market_prices:
      2025-03: {tohoku: 12.5}
      2025-02: {tohoku: 未定}  # TO CHECK
    sections: [{tariffs: [tohoku/extra-high]}]
  ids:
    - marked-to-check.fd3902
    - still-pending.6cd8f4
    - unexplained.91f68a
    - unexplained.ccbaad
    - unverified.2ce31c

- case: extra terms
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    extra_terms: {fee: {name: 手数料, inside: false}, capacity: {name: 容量, inside: false, per: contract}}
    extras:
      2025-03: {fee: {low: 5}, capacity: 3110}
      2025-02: {fee: 0.5, capacity: 311}
    sections: [{tariffs: [shikoku/low]}]
  ids:
    - far-from-last-month.7b59d4
    - unusual-value.7c3991
    - unverified.287e1b

- case: own constants
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    version: 2
    tariffs:
      my/a: {like: shikoku/low, terms: [{id: fuel, base_unit: 0.0154}]}
      my/b: {like: shikoku/low, terms: [{id: fuel, alpha: 0.875}]}
      my/c: {like: kyushu/low, terms: [{id: island, base_unit: 0.03}]}
      my/d: {like: shikoku/low, terms: [{kind: discount, amount: 15, source: 約款}]}
    sections: [{tariffs: [my/a, my/b, my/c, my/d]}]
  ids:
    - unusual-value.497d56
    - unusual-value.979634
    - unusual-value.a2abac
    - unusual-value.d59c9a
    - unverified.4f08e3

- case: model bills
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    sections:
      - tariffs: [tokyo/low-regulated]
        model_bill:
          - {plan: tokyo/lighting-b, kwh: 2600, amperes: 300, usage: [200, 3000, 400]}
          - {plan: tokyo/lighting-b, charge_before_adjustment: 95000}
  ids:
    - out-of-line.7abddf
    - unusual-value.8c2666
    - unusual-value.c2add3
    - unusual-value.c3a542

- case: text that YAML misreads, or that names another month
  file: 2020-01.yaml
  spec: |
    month: 2025-03
    issued: 2025-01-30  # TO CHECK
    issuer: 見本電力
    remarks: 受付は南棟 #2窓口です。
    fuel_trend: [{name: 原油, months: [80.1, 8.02, 79.5]}]
    sections:
      - tariffs: [shikoku/low]
        heading: 低圧 ＃ 見出し
        subheading: 1月分の単価
        notes: [割引額は1,170円です。]
  ids:
    - comment-printed.7e16ad
    - file-name.4cf0e8
    - marked-to-check.ff6780
    - other-month.9f131a
    - out-of-line.c031e0
    - text-cut.c23ea4
    - text-split.4f21d2
    - unverified.287e1b

- case: a month that straddles a revision
  file: spec.yaml
  spec: |
    month: 2023-06
    issued: 2023-06-01
    issuer: 見本電力
    sections: [{tariffs: [shikoku/low-regulated], model_bill: shikoku/lighting-a}]
  ids:
    - straddle.c42022
    - straddle.ef7a6b
    - unverified.fd2804

- case: a pin, and a tariff with no last month
  file: spec.yaml
  spec: |
    month: 2025-03
    issued: 2025-03-01
    issuer: 見本電力
    tariffs:
      my/new:
        area: shikoku
        voltage: low
        versions: [{first_month: 2025-03, alpha: 0.875, beta: 0.077, gamma: 1.177, base_price: 80000, base_unit: 0.154, cap: none, source: 約款, reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189}}]
    sections: [{tariffs: [my/new, tokyo/low@2023-03]}]
  ids:
    - no-column-b.e4de2f
    - unusual-value.97bf96
    - version-not-in-force.fc2590

- case: a shifted subsidy
  file: spec.yaml
  spec: |
    month: 2025-04
    issued: 2025-04-01
    issuer: 見本電力
    fuel_prices: {2025-04: {crude: 74680, lng: 97032, coal: 23360}}
    subsidy_month: next
    subsidy: {low: 1.3, high: 0.7}
    sections: [{tariffs: [shikoku/low], model_bill: shikoku/lighting-a}]
  ids:
    - surcharge-month.50d2db
    - unused-value.38610c
    - unverified.efadec
