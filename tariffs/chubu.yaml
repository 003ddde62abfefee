# 中部エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  chubu:
    name: {ja: 中部, en: Chubu}
    order: 4
    jepx: 中部

tariffs:
  chubu/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        checked_until: 2026-12
        terms:
          - kind: fuel
            alpha: 0.0275
            beta: 0.4792
            gamma: 0.4275
            base_price: 45900
            base_unit: 0.233
            cap: 68900
            source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"
          - area: island

  chubu/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: chubu/low-regulated
    terms: [{id: fuel, cap: none}]

  chubu/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2026-04
        terms:
          - kind: stated
            id: whole
            name: {ja: 燃料・市場価格等の調整, en: Fuel and market adjustment}
            source: its formula, which follows the Henry Hub price, was not found

  chubu/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2025-04
        last_month: 2026-03
        terms:
          - kind: fuel
            alpha: 0
            beta: 0.4381
            gamma: 0.5545
            base_price: 42000
            base_unit: 0.193
            cap: none
            inferred: [all]
            source: "denkishimbun.com/sp/398939 miraiz.chuden.co.jp/revision2022/high/"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 6-18
            all_day_weight: 0
            daytime_weight: 1
            base_price: 19.37
            coefficient: 0.101
            inferred: [daytime_hours, all_day_weight, daytime_weight, base_price, coefficient]
            source: "denkishimbun.com/sp/398939 miraiz.chuden.co.jp/revision2022/high/"
          - kind: discount
            amount: 1.00
            inferred: [first_month]
            source: "denkishimbun.com/sp/398939 miraiz.chuden.co.jp/revision2022/high/"
      - first_month: 2026-04
        terms:
          - kind: stated
            id: whole
            name: {ja: 燃料・市場価格等の調整, en: Fuel and market adjustment}
            source: its formula, which follows the Henry Hub price, was not found

plans:
  chubu/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: chubu/low-regulated
    utility: {ja: 中部電力ミライズ, en: Chubu Electric Power Miraiz}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 963.42
        amperes: 30
        tiers: [{up_to: 120, rate: 21.20}, {up_to: 300, rate: 25.67}, {rate: 28.62}]
        model_kwh: 260
        debit_discount: 55
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 1343.76
        amperes: 30
        tiers: [{up_to: 120, rate: 21.25}, {up_to: 300, rate: 25.73}, {rate: 28.68}]
        model_kwh: 260
        debit_discount: 55
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
