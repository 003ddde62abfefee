# 見本: the subsidy ends, the surcharge changes, and one sentence is reworded. Compare it with 2026-04.yaml.
profile: ../press-release/profile.yaml
month: 2026-05
issued: 2026-03-27
fuel_prices:
  2026-05: {crude: 66293, lng: 86242, coal: 19007}
  2026-04: {crude: 67489, lng: 85943, coal: 18685}
wording:
  press.bill: 平均的なご家庭の電気料金
accept:
  2026-05:
    approximate-prices.393eca: 見本のため、収録の概算値を用いる
    approximate-prices.c99d5d: 見本のため、収録の概算値を用いる
