# 見本: a made-up tariff, with a dead band, a coefficient set each month, and one rounding after the sum.
version: 1
tariffs:
  mihon/tokyo-high:
    name: 見本高圧プラン
    area: tokyo
    voltage: high
    versions:
      - first_month: 2025-04
        alpha: 0.0100
        beta: 0.4000
        gamma: 0.6000
        base_price: 50000
        base_unit: 17銭5厘
        cap: none
        round_once: true
        source: made up for this example
        market:
          window: M-3/01..M-3/end
          daytime_hours: 8-16
          all_day_weight: 0.8000
          daytime_weight: 0.2000
          dead_band: {low: 8.00, high: 11.00}
          coefficients: {2026-02: 0.250, 2026-03: 0.275}
          source: made up for this example
