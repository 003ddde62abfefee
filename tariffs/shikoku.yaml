# 四国エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  shikoku:
    name: {ja: 四国, en: Shikoku}
    order: 8
    jepx: 四国

tariffs:
  shikoku/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-10
        block_kwh: 11
        terms:
          - kind: fuel
            alpha: 0.2104
            beta: 0.0541
            gamma: 1.0588
            base_price: 26000
            base_unit: 0.196
            cap: 39000
            block_unit: 2.154
            reference: {year: 2013, crude: 57651, lng: 64566, coal: 9800,
              source: "四国電力 release of 2021-10-28"}
            inferred: [block_unit]
            source: "四国電力 release of 2023-04-27"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-10
        block_kwh: 11
        terms:
          - kind: fuel
            alpha: 0.0875
            beta: 0.0770
            gamma: 1.1770
            base_price: 80000
            base_unit: 0.154
            cap: 120000
            block_unit: 1.694
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189,
              source: "四国電力 release of 2026-01-29"}
            inferred: [block_unit]
            source: "四国電力 release of 2026-01-29 enesele.com/column/51"
          - area: island

  shikoku/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: shikoku/low-regulated
    terms: [{id: fuel, cap: none}]

  shikoku/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: shikoku/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  shikoku/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.2104
            beta: 0.0541
            gamma: 1.0588
            base_price: 26000
            base_unit: 0.188
            cap: none
            reference: {year: 2013, crude: 57651, lng: 64566, coal: 9800,
              source: "四国電力 release of 2021-10-28"}
            source: "itamisangyo-newenergy.co.jp/chosei/"
          - area: island
      - first_month: 2023-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0845
            beta: 0.0699
            gamma: 1.1962
            base_price: 80300
            base_unit: 0.154
            cap: none
            reference: {year: 2023, crude: 97466, lng: 142803, coal: 51875,
              source: "四国電力 release of 2026-01-29"}
            source: "四国電力 release of 2026-01-29"
          - area: island

  shikoku/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.2104
            beta: 0.0541
            gamma: 1.0588
            base_price: 26000
            base_unit: 0.183
            cap: none
            reference: {year: 2013, crude: 57651, lng: 64566, coal: 9800,
              source: "四国電力 release of 2021-10-28"}
            source: "itamisangyo-newenergy.co.jp/chosei/"
          - area: island
      - first_month: 2023-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0845
            beta: 0.0699
            gamma: 1.1962
            base_price: 80300
            base_unit: 0.150
            cap: none
            reference: {year: 2023, crude: 97466, lng: 142803, coal: 51875,
              source: "四国電力 release of 2026-01-29"}
            inferred: [base_unit]
            source: "四国電力 release of 2026-01-29"
          - area: island

plans:
  shikoku/lighting-a:
    name: {ja: 従量電灯A, en: Metered Lighting A}
    tariff: shikoku/low-regulated
    utility: {ja: 四国電力, en: Shikoku Electric Power}
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        fixed_charge: 411.40
        covers_kwh: 11
        tiers: [{up_to: 120, rate: 20.37}, {up_to: 300, rate: 26.99}, {rate: 30.50}]
        model_kwh: 260
        debit_discount: 55
        source: "public bill calculators on GitHub"
      - first_month: 2023-07
        last_month: 2024-03
        effective: 2023-06-01
        fixed_charge: 667.00
        covers_kwh: 11
        tiers: [{up_to: 120, rate: 30.66}, {up_to: 300, rate: 37.28}, {rate: 40.79}]
        model_kwh: 260
        debit_discount: 55
        inferred: [fixed_charge]
        source: "github.com/motte12345/denkidai-sim"
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 666.89
        covers_kwh: 11
        tiers: [{up_to: 120, rate: 30.65}, {up_to: 300, rate: 37.27}, {rate: 40.78}]
        model_kwh: 260
        debit_discount: 55
        source: "enechange.jp/articles/electricity-yonden-ab"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 953.13
        covers_kwh: 11
        tiers: [{up_to: 120, rate: 31.42}, {up_to: 300, rate: 38.04}, {rate: 41.55}]
        model_kwh: 260
        debit_discount: 55
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
