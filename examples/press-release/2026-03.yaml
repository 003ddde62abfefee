# 見本: an ordinary month.
profile: profile.yaml
month: 2026-03
issued: 2026-01-29
fuel_prices:
  2026-03: {crude: 68874, lng: 83931, coal: 18419}
  2026-02: {crude: 68811, lng: 82647, coal: 18082}
