# 中国エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  chugoku:
    name: {ja: 中国, en: Chugoku}
    order: 7
    jepx: 中国
    terms:
      - kind: island
        first_month: 2023-07
        base_price: 79300
        cap: 119000
        base_unit: 0.001
        block_unit: 0.017
        inferred: [base_price, base_unit, block_unit]
        source: "miraiz.chuden.co.jp/home/area/others/universalservice/index.html"

tariffs:
  chugoku/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-11
        block_kwh: 15
        terms:
          - kind: fuel
            alpha: 0.1543
            beta: 0.1322
            gamma: 0.9761
            base_price: 26000
            base_unit: 0.245
            cap: 39000
            block_unit: 3.680
            inferred: [cap]
            source: "happy-ene.net/chousei/ itamisangyo-newenergy.co.jp/chosei/"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-11
        block_kwh: 15
        terms:
          - kind: fuel
            alpha: 0.0406
            beta: 0.0992
            gamma: 1.1994
            base_price: 80300
            base_unit: 0.212
            cap: 120500
            block_unit: 3.185
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            inferred: [block_unit]
            source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"
          - area: island

  chugoku/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: chugoku/low-regulated
    terms: [{id: fuel, cap: none}]

  chugoku/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: chugoku/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  chugoku/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2025-04
        checked_until: 2026-11
        terms:
          - kind: fuel
            alpha: 0.0406
            beta: 0.0992
            gamma: 1.1994
            base_price: 41900
            base_unit: 0.177
            cap: none
            inferred: [all]
            source: no source was seen
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.4861
            daytime_weight: 0.5139
            base_price: 9.45
            coefficient: 0.265
            inferred: [all]
            source: no source was seen

  chugoku/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0406
            beta: 0.0992
            gamma: 1.1994
            base_price: 41900
            base_unit: 0.174
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.4861
            daytime_weight: 0.5139
            base_price: 9.45
            coefficient: 0.259
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"

plans:
  chugoku/lighting-a:
    name: {ja: 従量電灯A, en: Metered Lighting A}
    tariff: chugoku/low-regulated
    utility: {ja: 中国電力, en: Chugoku Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 759.68
        covers_kwh: 15
        tiers: [{up_to: 120, rate: 32.75}, {up_to: 300, rate: 39.43}, {rate: 41.55}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 983.37
        covers_kwh: 15
        tiers: [{up_to: 120, rate: 33.32}, {up_to: 300, rate: 40.00}, {rate: 42.12}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
