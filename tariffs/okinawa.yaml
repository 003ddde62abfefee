# 沖縄エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  okinawa:
    name: {ja: 沖縄, en: Okinawa}
    order: 10
    terms:
      - kind: island
        first_month: 2023-07
        base_price: 79300
        cap: 119000
        base_unit: 0.026
        block_unit: 0.264
        inferred: [all]
        source: no source was seen
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2023-07, last_month: 2023-09, voltages: low, amount: 3.00,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2023-07, last_month: 2023-09, voltages: high, amount: 2.30,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2023-10, last_month: 2024-05, voltages: low, amount: 1.50,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2023-10, last_month: 2024-05, voltages: high, amount: 1.20,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2024-06, last_month: 2024-06, voltages: low, amount: 0.70,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}
      - {kind: discount, id: prefecture, position: relief, name: {ja: 沖縄県の値引き, en: Okinawa discount},
         first_month: 2024-06, last_month: 2024-06, voltages: high, amount: 0.60,
         source: "pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html"}

tariffs:
  okinawa/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        checked_until: 2026-11
        block_kwh: 10
        terms:
          - kind: fuel
            alpha: 0.2410
            beta: 0
            gamma: 1.1282
            base_price: 25100
            base_unit: 0.316
            cap: 37700
            block_unit: 3.157
            inferred: [weights, base_unit, block_unit]
            source: "okiden.co.jp/press/2010/article/101227.html"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-11
        block_kwh: 10
        terms:
          - kind: fuel
            alpha: 0.0065
            beta: 0.1632
            gamma: 1.1152
            base_price: 81500
            base_unit: 0.273
            cap: 122300
            block_unit: 2.728
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            inferred: [weights, block_unit]
            source: "enesele.com/column/51"
          - area: island

  okinawa/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: okinawa/low-regulated
    terms: [{id: fuel, cap: none}]

  okinawa/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: okinawa/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  okinawa/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-11
        terms:
          - kind: fuel
            alpha: 0.0065
            beta: 0.1632
            gamma: 1.1152
            base_price: 81500
            base_unit: 0.263
            cap: none
            inferred: [all]
            source: no source was seen
          - area: island

  okinawa/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-11
        terms:
          - kind: fuel
            alpha: 0.0065
            beta: 0.1632
            gamma: 1.1152
            base_price: 81500
            base_unit: 0.257
            cap: none
            inferred: [all]
            source: no source was seen
          - area: island

plans:
  okinawa/lighting:
    name: {ja: 従量電灯, en: Metered Lighting}
    tariff: okinawa/low-regulated
    utility: {ja: 沖縄電力, en: Okinawa Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 643.05
        covers_kwh: 10
        tiers: [{up_to: 120, rate: 40.20}, {up_to: 300, rate: 45.74}, {rate: 47.72}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 767.82
        covers_kwh: 10
        tiers: [{up_to: 120, rate: 42.06}, {up_to: 300, rate: 47.60}, {rate: 49.58}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
