# 東北エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 1

areas:
  tohoku:
    name: {ja: 東北, en: Tohoku}
    order: 2
    jepx: 東北
    island:
      - first_month: 2023-07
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
        alpha: 0.1152
        beta: 0.2714
        gamma: 0.7386
        base_price: 31400
        base_unit: 0.221
        cap: 47100
        checked_until: 2026-10
        inferred: [weights, cap]
        source: "happy-ene.net/chousei/"
      - first_month: 2023-07
        effective: 2023-06-01
        alpha: 0.0259
        beta: 0.2563
        gamma: 0.8915
        base_price: 83500
        base_unit: 0.197
        cap: 125300
        checked_until: 2026-10
        source: "enesele.com/column/51 tohoku-epco.co.jp/dbusiness/adjust/"

  tohoku/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: tohoku/low-regulated
    uncapped: true

  tohoku/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: tohoku/low-regulated@2023-01
    uncapped: true
    island: false

plans:
  tohoku/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: tohoku/low-regulated
    versions:
      - first_month: 2024-05
        last_month: 2026-11
        effective: 2024-04-01
        fixed_charge: 1108.80
        amperes: 30
        tiers: [{up_to: 120, rate: 29.62}, {up_to: 300, rate: 36.37}, {rate: 40.32}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-12
        effective: 2026-11-01
        fixed_charge: 1232.13
        amperes: 30
        tiers: [{up_to: 120, rate: 31.01}, {up_to: 300, rate: 37.76}, {rate: 41.71}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
