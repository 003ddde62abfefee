# 見本: the last month of a subsidy. The April and May prices are the catalogue's approximate ones, stated
# here for the example; a real release states those of the day's statistics.
profile: ../press-release/profile.yaml
month: 2026-04
issued: 2026-02-26
fuel_prices:
  2026-04: {crude: 67489, lng: 85943, coal: 18685}
accept:
  2026-04:
    approximate-prices.c99d5d: 見本のため、収録の概算値を用いる
