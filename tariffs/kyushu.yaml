# 九州エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  kyushu:
    name: {ja: 九州, en: Kyushu}
    order: 9
    jepx: 九州
    terms:
      - kind: island
        first_month: 2019-11
        last_month: 2023-03
        base_price: 52500
        cap: 78800
        base_unit: 0.003
        inferred: [base_price, base_unit]
        source: "kyuden.co.jp/press/2022/h220830b-1.html"
      - kind: island
        first_month: 2023-04
        base_price: 79300
        cap: 119000
        base_unit: 0.003
        inferred: [base_price, base_unit]
        source: "miraiz.chuden.co.jp/home/area/others/universalservice/index.html"

tariffs:
  kyushu/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0053
            beta: 0.1861
            gamma: 1.0757
            base_price: 27400
            base_unit: 0.136
            cap: 41100
            source: "kyuden.co.jp/press/2022/h220830b-1.html zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"
          - area: island

  kyushu/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: kyushu/low-regulated
    terms: [{id: fuel, cap: none}]

  kyushu/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2019-11
        last_month: 2024-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0053
            beta: 0.1861
            gamma: 1.0757
            base_price: 27400
            base_unit: 0.130
            cap: none
            inferred: [base_unit]
            source: "kyuden.co.jp/press/2022/h220830b-1.html"
          - area: island
      - first_month: 2024-04
        last_month: 2025-03
        terms:
          - kind: fuel
            alpha: 0.0028
            beta: 0.1819
            gamma: 1.0863
            base_price: 46100
            base_unit: 0.098
            cap: none
            inferred: [weights]
            source: "kyuden.co.jp/business_reception_revision.html kyuden.co.jp/press_h240426-1.html markettransfer.info/zh/clause/基準単価"
          - area: island
          - {kind: stated, id: market, source: its formula was not found}
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0028
            beta: 0.1819
            gamma: 1.0863
            base_price: 46100
            base_unit: 0.098
            cap: none
            inferred: [weights, base_unit]
            source: "kyuden.co.jp/business/menu/adjustment-kouatsu202602.html"
          - area: island
          - kind: market
            window: M-3/21..M-2/20
            daytime_hours: 6-18
            all_day_weight: 0.4627
            daytime_weight: 0.5373
            base_price: 8.22
            coefficient: 0.284
            inferred: [all]
            source: no source was seen

  kyushu/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2019-11
        last_month: 2024-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0053
            beta: 0.1861
            gamma: 1.0757
            base_price: 27400
            base_unit: 0.128
            cap: none
            inferred: [base_unit]
            source: "kyuden.co.jp/press/2022/h220830b-1.html"
          - area: island
      - first_month: 2024-04
        last_month: 2025-03
        terms:
          - kind: fuel
            alpha: 0.0028
            beta: 0.1819
            gamma: 1.0863
            base_price: 46100
            base_unit: 0.096
            cap: none
            inferred: [weights, base_unit]
            source: "kyuden.co.jp/business_reception_revision.html kyuden.co.jp/press_h240426-1.html markettransfer.info/zh/clause/基準単価"
          - area: island
          - {kind: stated, id: market, source: its formula was not found}
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0028
            beta: 0.1819
            gamma: 1.0863
            base_price: 46100
            base_unit: 0.096
            cap: none
            inferred: [weights, base_unit]
            source: "kyuden.co.jp/business/menu/adjustment-kouatsu202602.html"
          - area: island
          - kind: market
            window: M-3/21..M-2/20
            daytime_hours: 6-18
            all_day_weight: 0.4627
            daytime_weight: 0.5373
            base_price: 8.22
            coefficient: 0.278
            inferred: [all]
            source: no source was seen

  kyushu/high-legacy:
    name: {ja: 高圧（旧算定基準）, en: High voltage (former terms)}
    voltage: high
    versions:
      - first_month: 2024-04
        checked_until: 2025-05
        terms:
          - kind: fuel
            alpha: 0.0053
            beta: 0.1861
            gamma: 1.0757
            base_price: 27400
            base_unit: 0.130
            cap: none
            inferred: [base_unit]
            source: "kyuden.co.jp/agreement_adj_2024-12kouatsu kyuden.co.jp/press_h240426-1.html"
          - area: island

  kyushu/extra-high-legacy:
    name: {ja: 特別高圧（旧算定基準）, en: Extra-high voltage (former terms)}
    voltage: extra-high
    versions:
      - first_month: 2024-04
        checked_until: 2025-05
        terms:
          - kind: fuel
            alpha: 0.0053
            beta: 0.1861
            gamma: 1.0757
            base_price: 27400
            base_unit: 0.128
            cap: none
            inferred: [base_unit]
            source: "kyuden.co.jp/agreement_adj_2024-12kouatsu kyuden.co.jp/press_h240426-1.html"
          - area: island

plans:
  kyushu/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: kyushu/low-regulated
    utility: {ja: 九州電力, en: Kyushu Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 948.72
        amperes: 30
        tiers: [{up_to: 120, rate: 18.37}, {up_to: 300, rate: 23.97}, {rate: 26.97}]
        model_kwh: 250
        debit_discount: 55
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 1325.07
        amperes: 30
        tiers: [{up_to: 120, rate: 18.33}, {up_to: 300, rate: 23.93}, {rate: 26.93}]
        model_kwh: 250
        debit_discount: 55
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
