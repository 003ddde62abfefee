# 沖縄エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 1

areas:
  okinawa:
    name: {ja: 沖縄, en: Okinawa}
    order: 10
    island:
      - first_month: 2023-07
        base_price: 79300
        cap: 119000
        base_unit: 0.026
        block_unit: 0.264
        inferred: [all]
        source: no source was seen

tariffs:
  okinawa/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        alpha: 0.2410
        beta: 0
        gamma: 1.1282
        base_price: 25100
        base_unit: 0.316
        cap: 37700
        block: {kwh: 10, base_unit: 3.157}
        checked_until: 2026-10
        inferred: [weights, base_unit, block_unit]
        source: "okiden.co.jp/press/2010/article/101227.html"
      - first_month: 2023-07
        effective: 2023-06-01
        alpha: 0.0065
        beta: 0.1632
        gamma: 1.1152
        base_price: 81500
        base_unit: 0.273
        cap: 122300
        block: {kwh: 10, base_unit: 2.728}
        checked_until: 2026-10
        inferred: [weights, block_unit]
        source: "enesele.com/column/51"

  okinawa/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: okinawa/low-regulated
    uncapped: true

  okinawa/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: okinawa/low-regulated@2023-01
    uncapped: true
    island: false

  okinawa/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2023-07
        effective: 2023-06-01
        alpha: 0.0065
        beta: 0.1632
        gamma: 1.1152
        base_price: 81500
        base_unit: 0.263
        cap: none
        checked_until: 2026-10
        inferred: [all]
        source: no source was seen

  okinawa/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2023-07
        effective: 2023-06-01
        alpha: 0.0065
        beta: 0.1632
        gamma: 1.1152
        base_price: 81500
        base_unit: 0.257
        cap: none
        checked_until: 2026-10
        inferred: [all]
        source: no source was seen

plans:
  okinawa/lighting:
    name: {ja: 従量電灯, en: Metered Lighting}
    tariff: okinawa/low-regulated
    versions:
      - first_month: 2024-05
        last_month: 2026-11
        effective: 2024-04-01
        fixed_charge: 643.05
        covers_kwh: 10
        tiers: [{up_to: 120, rate: 40.20}, {up_to: 300, rate: 45.74}, {rate: 47.72}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-12
        effective: 2026-11-01
        fixed_charge: 767.82
        covers_kwh: 10
        tiers: [{up_to: 120, rate: 42.06}, {up_to: 300, rate: 47.60}, {rate: 49.58}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
