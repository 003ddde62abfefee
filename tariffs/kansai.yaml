# 関西エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 2

areas:
  kansai:
    name: {ja: 関西, en: Kansai}
    order: 6
    jepx: 関西

tariffs:
  kansai/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        checked_until: 2026-10
        block_kwh: 15
        terms:
          - kind: fuel
            alpha: 0.0140
            beta: 0.3483
            gamma: 0.7227
            base_price: 27100
            base_unit: 0.165
            cap: 40700
            block_unit: 2.475
            reference: {year: 2018, crude: 45737, lng: 51334, coal: 11935,
              source: "kepco.jp/biz/d-ryokin2018/kijyun/"}
            source: "kepco.jp/biz/d-ryokin2018/kijyun/ enesele.com/column/51 happy-ene.net/chousei/"
          - area: island

  kansai/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: kansai/low-regulated
    terms: [{id: fuel, cap: none}]

  kansai/high:
    name: {ja: 高圧, en: High voltage}
    voltage: high
    versions:
      - first_month: 2019-11
        last_month: 2024-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0140
            beta: 0.3483
            gamma: 0.7227
            base_price: 27100
            base_unit: 0.158
            cap: none
            source: "itamisangyo-newenergy.co.jp/chosei/"
          - area: island
      - first_month: 2024-04
        last_month: 2025-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0045
            beta: 0.1974
            gamma: 1.0532
            base_price: 47000
            base_unit: 0.106
            cap: none
            inferred: [weights]
            source: "nextpower-kepco.jp/service/np-denki/np-denki-kansai/"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.7170
            daytime_weight: 0.2830
            base_price: 10.82
            coefficient: 0.292
            inferred: [window, daytime_hours]
            source: "biz.kepco.jp/elec/kaitei2025"
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0045
            beta: 0.1974
            gamma: 1.0532
            base_price: 47000
            base_unit: 0.106
            cap: none
            inferred: [weights]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"
          - area: island
          - kind: market
            window: M-3/21..M-2/20
            daytime_hours: 8-16
            all_day_weight: 0.9162
            daytime_weight: 0.0838
            base_price: 10.82
            inferred: [window, daytime_hours, all_day_weight, daytime_weight]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"

  kansai/extra-high:
    name: {ja: 特別高圧, en: Extra-high voltage}
    voltage: extra-high
    versions:
      - first_month: 2019-11
        last_month: 2024-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0140
            beta: 0.3483
            gamma: 0.7227
            base_price: 27100
            base_unit: 0.156
            cap: none
            source: "itamisangyo-newenergy.co.jp/chosei/"
          - area: island
      - first_month: 2024-04
        last_month: 2025-03
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0045
            beta: 0.1974
            gamma: 1.0532
            base_price: 47000
            base_unit: 0.105
            cap: none
            inferred: [weights, base_unit]
            source: "nextpower-kepco.jp/service/np-denki/np-denki-kansai/"
          - area: island
          - kind: market
            window: M-5/01..M-3/end
            daytime_hours: 8-16
            all_day_weight: 0.7170
            daytime_weight: 0.2830
            base_price: 10.82
            coefficient: 0.288
            inferred: [window, daytime_hours]
            source: "biz.kepco.jp/elec/kaitei2025"
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0045
            beta: 0.1974
            gamma: 1.0532
            base_price: 47000
            base_unit: 0.105
            cap: none
            inferred: [weights, base_unit]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"
          - area: island
          - kind: market
            window: M-2/21..M-1/20
            daytime_hours: 8-16
            all_day_weight: 0.9162
            daytime_weight: 0.0838
            base_price: 10.82
            inferred: [window, daytime_hours, all_day_weight, daytime_weight]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"

  kansai/high-first:
    name: {ja: 高圧（500kW以上）, en: High voltage (500 kW and over)}
    voltage: high
    versions:
      - first_month: 2025-04
        checked_until: 2026-10
        terms:
          - kind: fuel
            alpha: 0.0045
            beta: 0.1974
            gamma: 1.0532
            base_price: 47000
            base_unit: 0.106
            cap: none
            inferred: [weights]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"
          - area: island
          - kind: market
            window: M-2/21..M-1/20
            daytime_hours: 8-16
            all_day_weight: 0.9162
            daytime_weight: 0.0838
            base_price: 10.82
            inferred: [window, daytime_hours, all_day_weight, daytime_weight]
            source: "biz.kepco.jp/elec/kaitei2025 nextpower-kepco.jp/service/np-denki/np-denki-kansai/"

plans:
  kansai/lighting-a:
    name: {ja: 従量電灯A, en: Metered Lighting A}
    tariff: kansai/low-regulated
    utility: {ja: 関西電力, en: Kansai Electric Power}
    versions:
      - first_month: 2024-04
        last_month: 2026-10
        effective: 2024-04-01
        fixed_charge: 522.58
        covers_kwh: 15
        tiers: [{up_to: 120, rate: 20.21}, {up_to: 300, rate: 25.61}, {rate: 28.59}]
        model_kwh: 260
        debit_discount: 55
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-11
        effective: 2026-11-01
        fixed_charge: 763.81
        covers_kwh: 15
        tiers: [{up_to: 120, rate: 20.89}, {up_to: 300, rate: 26.29}, {rate: 29.27}]
        model_kwh: 260
        debit_discount: 55
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
