# 北海道エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  hokkaido:
    name: {ja: 北海道, en: Hokkaido}
    order: 1
    jepx: 北海道
    terms:
      - kind: island
        first_month: 2023-07
        base_price: 79300
        cap: 119000
        base_unit: 0.001
        inferred: [base_unit]
        source: "hepco.co.jp/home/price/system/system01_method.html"

tariffs:
  hokkaido/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.4699
            beta: 0
            gamma: 0.7879
            base_price: 37200
            base_unit: 0.197
            cap: 55800
            inferred: [weights]
            source: "happy-ene.net/chousei/"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.1874
            beta: 0.0899
            gamma: 1.0036
            base_price: 80800
            base_unit: 0.173
            cap: 121200
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            source: "hepco.co.jp/home/price/system/system01_method.html"
          - area: island

  hokkaido/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: hokkaido/low-regulated
    terms: [{id: fuel, cap: none}]

  hokkaido/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: hokkaido/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  hokkaido/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2024-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.1946
            beta: 0.0827
            gamma: 1.0081
            base_price: 51400
            base_unit: 0.188
            cap: none
            inferred: [all]
            source: no source was seen
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.6760
            daytime_weight: 0.3240
            base_price: 12.24
            coefficient: 0.229
            inferred: [all]
            source: no source was seen

  hokkaido/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2024-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.1946
            beta: 0.0827
            gamma: 1.0081
            base_price: 51400
            base_unit: 0.183
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.6760
            daytime_weight: 0.3240
            base_price: 12.24
            coefficient: 0.223
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"

plans:
  hokkaido/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: hokkaido/low-regulated
    utility: {ja: 北海道電力, en: Hokkaido Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2025-09
        effective: 2024-04-01
        fixed_charge: 1207.80
        amperes: 30
        tiers: [{up_to: 120, rate: 35.35}, {up_to: 280, rate: 41.64}, {rate: 45.36}]
        model_kwh: 230
        debit_discount: 0
        inferred: [all]
        source: no source was seen
      - first_month: 2025-10
        last_month: 2026-10
        effective: 2025-10-01
        fixed_charge: 1254.00
        amperes: 30
        tiers: [{up_to: 120, rate: 35.69}, {up_to: 280, rate: 41.98}, {rate: 45.70}]
        model_kwh: 230
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 1716.30
        amperes: 30
        tiers: [{up_to: 120, rate: 35.77}, {up_to: 280, rate: 42.06}, {rate: 45.78}]
        model_kwh: 230
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
