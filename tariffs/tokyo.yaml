# 東京エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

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
        checked_until: 2026-12
        terms:
          - kind: fuel
            alpha: 0.1970
            beta: 0.4435
            gamma: 0.2512
            base_price: 44200
            base_unit: 0.232
            cap: 66300
            source: "happy-ene.net/chousei/ www4.tepco.co.jp/ep/private/fuelcost2/backnumber/2302.html"
          - area: island
      - first_month: 2023-07
        effective: 2023-06-01
        checked_until: 2026-12
        terms:
          - kind: fuel
            alpha: 0.0048
            beta: 0.3827
            gamma: 0.6584
            base_price: 86100
            base_unit: 0.183
            cap: 129200
            reference: {year: 2023, crude: 82572, lng: 132509, coal: 53189, inferred: all,
              source: "四国電力's reference prices, which give this area's base price exactly"}
            source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"
          - area: island

  tokyo/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: tokyo/low-regulated
    terms: [{id: fuel, cap: none}]

  tokyo/low-legacy:
    name: {ja: 低圧（旧算定基準）, en: Low voltage (former terms)}
    like: tokyo/low-regulated@2023-01
    drop: [island]
    terms: [{id: fuel, cap: none}]

  tokyo/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        checked_until: 2026-12
        terms:
          - kind: fuel
            alpha: 0.1970
            beta: 0.4435
            gamma: 0.2512
            base_price: 44200
            base_unit: 0.224
            cap: none
            inferred: [base_unit]
            source: "www4.tepco.co.jp/ep/corporate/adjust2/backnumber/2012.html"
          - area: island
      - first_month: 2023-04
        last_month: 2024-03
        round_once: true
        terms:
          - kind: fuel
            alpha: 0.0033
            beta: 0.4001
            gamma: 0.6241
            base_price: 64900
            base_unit: 0.150
            cap: none
            inferred: [all]
            source: "www4.tepco.co.jp/pg/consignment/liberalization/kyoukyusya/past/202305.html"
          - area: island
          - kind: market
            window: M-5/21..M-2/20
            daytime_hours: 8-16
            all_day_weight: 0.6566
            daytime_weight: 0.3434
            base_price: 17.44
            coefficient: 0.337
            inferred: [daytime_hours, all_day_weight, daytime_weight, base_price, coefficient]
            source: "www4.tepco.co.jp/pg/consignment/liberalization/kyoukyusya/past/202305.html"
      - first_month: 2026-04
        checked_until: 2026-09
        terms:
          - kind: fuel
            alpha: 0.1173
            beta: 0.0643
            gamma: 1.1607
            base_price: 35600
            base_unit: 0.144
            cap: none
            window: M-2
            inferred: [weights, base_unit]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: bands
            id: market
            window: M-1/01..M-1/end
            morning: 8-13
            daytime: 13-16
            evening: 16-22
            days_off: [01-02, 01-03, 04-30, 05-01, 05-02, 12-30, 12-31]
            base_price: 11.60
            coefficients: {2026-04: 0.397, 2026-05: 0.397, 2026-06: 0.397, 2026-07: 0.492,
              2026-08: 0.492, 2026-09: 0.492, 2026-10: 0.397, 2026-11: 0.397,
              2026-12: 0.474, 2027-01: 0.474, 2027-02: 0.474, 2027-03: 0.397}
            inferred: [window, days_off]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"

  tokyo/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2019-11
        last_month: 2023-03
        checked_until: 2026-12
        terms:
          - kind: fuel
            alpha: 0.1970
            beta: 0.4435
            gamma: 0.2512
            base_price: 44200
            base_unit: 0.221
            cap: none
            inferred: [base_unit]
            source: "www4.tepco.co.jp/ep/corporate/adjust2/backnumber/2012.html"
          - area: island
      - first_month: 2023-04
        last_month: 2024-03
        round_once: true
        terms:
          - kind: fuel
            alpha: 0.0033
            beta: 0.4001
            gamma: 0.6241
            base_price: 64900
            base_unit: 0.145
            cap: none
            inferred: [all]
            source: "www4.tepco.co.jp/pg/consignment/liberalization/kyoukyusya/past/202305.html"
          - area: island
          - kind: market
            window: M-5/21..M-2/20
            daytime_hours: 8-16
            all_day_weight: 0.6566
            daytime_weight: 0.3434
            base_price: 17.44
            coefficient: 0.328
            inferred: [daytime_hours, all_day_weight, daytime_weight, base_price, coefficient]
            source: "www4.tepco.co.jp/pg/consignment/liberalization/kyoukyusya/past/202305.html"
      - first_month: 2026-04
        checked_until: 2026-09
        terms:
          - kind: fuel
            alpha: 0.1173
            beta: 0.0643
            gamma: 1.1607
            base_price: 35600
            base_unit: 0.141
            cap: none
            window: M-2
            inferred: [weights, base_price, base_unit]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: bands
            id: market
            window: M-1/01..M-1/end
            morning: 8-13
            daytime: 13-16
            evening: 16-22
            days_off: [01-02, 01-03, 04-30, 05-01, 05-02, 12-30, 12-31]
            base_price: 11.60
            inferred: [window, days_off, base_price]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"

  tokyo/high-first:
    name: {ja: 高圧（1日検針）, en: High voltage (read on the 1st)}
    voltage: high
    versions:
      - first_month: 2026-04
        checked_until: 2026-09
        terms:
          - kind: fuel
            alpha: 0.1173
            beta: 0.0643
            gamma: 1.1607
            base_price: 35600
            base_unit: 0.144
            cap: none
            window: M-1
            inferred: [weights, base_unit]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: bands
            id: market
            window: M/01..M/end
            morning: 8-13
            daytime: 13-16
            evening: 16-22
            days_off: [01-02, 01-03, 04-30, 05-01, 05-02, 12-30, 12-31]
            base_price: 11.60
            coefficients: {2026-04: 0.397, 2026-05: 0.397, 2026-06: 0.397, 2026-07: 0.492,
              2026-08: 0.492, 2026-09: 0.492, 2026-10: 0.397, 2026-11: 0.397,
              2026-12: 0.474, 2027-01: 0.474, 2027-02: 0.474, 2027-03: 0.397}
            inferred: [window, days_off]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"

  tokyo/extra-high-first:
    name: {ja: 特別高圧（1日検針）, en: Extra-high voltage (read on the 1st)}
    voltage: extra-high
    versions:
      - first_month: 2026-04
        checked_until: 2026-09
        terms:
          - kind: fuel
            alpha: 0.1173
            beta: 0.0643
            gamma: 1.1607
            base_price: 35600
            base_unit: 0.141
            cap: none
            window: M-1
            inferred: [weights, base_price, base_unit]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"
          - area: island
          - kind: bands
            id: market
            window: M/01..M/end
            morning: 8-13
            daytime: 13-16
            evening: 16-22
            days_off: [01-02, 01-03, 04-30, 05-01, 05-02, 12-30, 12-31]
            base_price: 11.60
            inferred: [window, days_off, base_price]
            source: "third-party notes on GitHub citing TEPCO's 2026minaoshisiryou.pdf github:kenjieda-eng/electricity-risk-simulator"

plans:
  tokyo/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: tokyo/low-regulated
    utility: {ja: 東京電力エナジーパートナー, en: TEPCO Energy Partner}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 935.25
        amperes: 30
        tiers: [{up_to: 120, rate: 29.80}, {up_to: 300, rate: 36.40}, {rate: 40.49}]
        model_kwh: 260
        debit_discount: 0
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 1176.18
        amperes: 30
        tiers: [{up_to: 120, rate: 29.85}, {up_to: 300, rate: 36.45}, {rate: 40.54}]
        model_kwh: 260
        debit_discount: 0
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
