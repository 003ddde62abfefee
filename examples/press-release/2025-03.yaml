# 見本: an ordinary month, with the subsidy written as ▲2円50銭.
profile: profile.yaml
month: 2025-03
issued: 2025-01-30
fuel_prices:
  2025-03: {crude: 73953, lng: 93855, coal: 23171}
  2025-02: {crude: 74604, lng: 92316, coal: 22686}
style: {subsidy_sign: true}
