# 東北エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  tohoku:
    name: {ja: 東北, en: Tohoku}
    order: 2
    jepx: 東北
    terms:
      - kind: island
        first_month: 2023-07
        base_price: 79300
        cap: 119000
        base_unit: 0.001
        inferred: [base_price, base_unit]
        source: "miraiz.chuden.co.jp/home/area/others/universalservice/index.html"

tariffs:
  tohoku/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.1152
            beta: 0.2714
            gamma: 0.7386
            base_price: 31400
            base_unit: 0.221
            cap: 47100
            inferred: [weights]
            source: "happy-ene.net/chousei/ expydoc.com/doc/9743049"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0259
            beta: 0.2563
            gamma: 0.8915
            base_price: 83500
            base_unit: 0.197
            cap: 125300
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            source: "enesele.com/column/51 tohoku-epco.co.jp/dbusiness/adjust/"
          - area: island

  tohoku/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: tohoku/low-regulated
    terms: [{id: fuel, cap: none}]

  tohoku/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: tohoku/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  tohoku/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2024-04
        last_month: 2026-03
        terms:
          - kind: fuel
            alpha: 0.0259
            beta: 0.2563
            gamma: 0.8915
            base_price: 83500
            base_unit: 0.190
            cap: none
            inferred: [base_unit]
            source: "tohoku-epco.co.jp/dbusiness/adjust/ (cache) hm-hope.org (2025年7月分の燃料費調整について)"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.5332
            daytime_weight: 0.4668
            base_price: 21.39
            coefficient: 0.146
            inferred: [all]
            source: "tohoku-epco.co.jp/dbusiness/adjust/ (cache) hm-hope.org (2025年7月分の燃料費調整について)"
      - first_month: 2026-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0202
            beta: 0.2699
            gamma: 0.8714
            base_price: 39300
            base_unit: 0.183
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: market
            window: M-3/21..M-2/20
            daytime_hours: 8-16
            all_day_weight: 0.5332
            daytime_weight: 0.4668
            base_price: 11.51
            coefficient: 0.129
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"

  tohoku/high-first:
    name: {ja: 高圧（1日検針）, en: High voltage (read on the 1st)}
    voltage: high
    versions:
      - first_month: 2026-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0202
            beta: 0.2699
            gamma: 0.8714
            base_price: 39300
            base_unit: 0.183
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: market
            window: M-2/21..M-1/20
            daytime_hours: 8-16
            all_day_weight: 0.5332
            daytime_weight: 0.4668
            base_price: 11.51
            coefficient: 0.129
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"

  tohoku/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2024-04
        last_month: 2026-03
        unexplained: {2025-02: -1.00, 2025-03: -1.00}
        terms:
          - kind: fuel
            alpha: 0.0259
            beta: 0.2563
            gamma: 0.8915
            base_price: 83500
            base_unit: 0.184
            cap: none
            inferred: [base_unit]
            source: "tohoku-epco.co.jp/dbusiness/adjust/ (cache) hm-hope.org (2025年7月分の燃料費調整について)"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.5332
            daytime_weight: 0.4668
            base_price: 21.39
            coefficient: 0.142
            inferred: [all]
            source: "tohoku-epco.co.jp/dbusiness/adjust/ (cache) hm-hope.org (2025年7月分の燃料費調整について)"
      - first_month: 2026-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0202
            beta: 0.2699
            gamma: 0.8714
            base_price: 39300
            base_unit: 0.176
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: market
            window: M-2/21..M-1/20
            daytime_hours: 8-16
            all_day_weight: 0.5332
            daytime_weight: 0.4668
            base_price: 11.51
            coefficient: 0.124
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"

plans:
  tohoku/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: tohoku/low-regulated
    utility: {ja: 東北電力, en: Tohoku Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 1108.80
        amperes: 30
        tiers: [{up_to: 120, rate: 29.62}, {up_to: 300, rate: 36.37}, {rate: 40.32}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 1232.13
        amperes: 30
        tiers: [{up_to: 120, rate: 31.01}, {up_to: 300, rate: 37.76}, {rate: 41.71}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
