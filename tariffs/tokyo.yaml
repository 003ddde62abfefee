# 東京エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 1

areas:
  tokyo:
    name: {ja: 東京, en: Tokyo}
    order: 3
    jepx: 東京

tariffs:
  tokyo/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        last_month: 2023-06
        alpha: 0.1970
        beta: 0.4435
        gamma: 0.2512
        base_price: 44200
        base_unit: 0.232
        cap: 66300
        checked_until: 2026-10
        source: "happy-ene.net/chousei/ www4.tepco.co.jp/ep/private/fuelcost2/backnumber/2302.html"
      - first_month: 2023-07
        effective: 2023-06-01
        alpha: 0.0048
        beta: 0.3827
        gamma: 0.6584
        base_price: 86100
        base_unit: 0.183
        cap: 129200
        checked_until: 2026-10
        source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"

  tokyo/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: tokyo/low-regulated
    uncapped: true

  tokyo/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: tokyo/low-regulated@2023-01
    uncapped: true
    island: false

  tokyo/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        alpha: 0.1970
        beta: 0.4435
        gamma: 0.2512
        base_price: 44200
        base_unit: 0.224
        cap: none
        checked_until: 2026-10
        inferred: [base_unit]
        source: "www4.tepco.co.jp/ep/corporate/adjust2/backnumber/2012.html"

  tokyo/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        alpha: 0.1970
        beta: 0.4435
        gamma: 0.2512
        base_price: 44200
        base_unit: 0.221
        cap: none
        checked_until: 2026-10
        inferred: [base_unit]
        source: "www4.tepco.co.jp/ep/corporate/adjust2/backnumber/2012.html"

plans:
  tokyo/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: tokyo/low-regulated
    versions:
      - first_month: 2024-05
        last_month: 2026-11
        effective: 2024-04-01
        fixed_charge: 935.25
        amperes: 30
        tiers: [{up_to: 120, rate: 29.80}, {up_to: 300, rate: 36.40}, {rate: 40.49}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-12
        effective: 2026-11-01
        fixed_charge: 1176.18
        amperes: 30
        tiers: [{up_to: 120, rate: 29.85}, {up_to: 300, rate: 36.45}, {rate: 40.54}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
