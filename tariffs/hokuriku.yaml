# 北陸エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  hokuriku:
    name: {ja: 北陸, en: Hokuriku}
    order: 5
    jepx: 北陸

tariffs:
  hokuriku/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-11
        terms:
          - kind: fuel
            alpha: 0.2303
            beta: 0
            gamma: 1.1441
            base_price: 21900
            base_unit: 0.161
            cap: 32900
            source: "happy-ene.net/chousei/ itamisangyo-newenergy.co.jp/chosei/ energy-shift.com"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-11
        terms:
          - kind: fuel
            alpha: 0.0415
            beta: 0.0745
            gamma: 1.2499
            base_price: 79800
            base_unit: 0.165
            cap: 119700
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"
          - area: island

  hokuriku/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: hokuriku/low-regulated
    terms: [{id: fuel, cap: none}]

  hokuriku/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: hokuriku/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  hokuriku/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2024-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0415
            beta: 0.0745
            gamma: 1.2499
            base_price: 79800
            base_unit: 0.157
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - {kind: stated, id: market, source: its formula was not found}

  hokuriku/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2024-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0415
            beta: 0.0745
            gamma: 1.2499
            base_price: 79800
            base_unit: 0.154
            cap: none
            inferred: [all]
            source: "github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - {kind: stated, id: market, source: its formula was not found}

plans:
  hokuriku/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: hokuriku/low-regulated
    utility: {ja: 北陸電力, en: Hokuriku Electric Power}
    versions:
      - first_month: 2024-04
        effective: 2024-04-01
        fixed_charge: 907.50
        amperes: 30
        tiers: [{up_to: 120, rate: 30.86}, {up_to: 300, rate: 34.75}, {rate: 36.46}]
        model_kwh: 230
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
