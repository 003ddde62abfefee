# 見本: three voltages on one set of weights, no subsidy, and a stated 燃料価格の動向 table.
profile: profile.yaml
month: 2021-12
issued: 2021-10-28
fuel_prices:
  2021-12: {crude: 50678, lng: 58003, coal: 15185}
  2021-11: {crude: 49665, lng: 54979, coal: 13838}
sections:
  - tariffs: [shikoku/low-regulated, shikoku/high, shikoku/extra-high]
    model_bill: {plan: shikoku/lighting-a, kwh: 260}
fuel_trend:
  - {name: 原油（$/b）, months: [71.8, 73.8, 73.8], previous_average: 71.8}
  - {name: LNG（$/t）, months: [502.2, 524.7, 557.4], previous_average: 499.9}
  - {name: 石炭（$/t）, months: [121.7, 139.2, 152.6], previous_average: 125.8}
  - {name: 為替（円/$）, months: [111, 110, 110], previous_average: 110}
