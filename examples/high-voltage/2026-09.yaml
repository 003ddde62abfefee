# 見本: real prices. What nencho cannot work out is marked STATED here, and named in the remarks.
profile: nine-areas.yaml
month: 2026-09
issued: 2026-09-01

# STATED: 財務省貿易統計 as later revised, since the first print was not found. They give the published units.
fuel_prices:
  2026-09: {crude: 112859, lng: 93153, coal: 22187}
  2026-08: {crude: 86184, lng: 91540, coal: 20806}
one_month_prices:
  2026-06: {crude: 117726, lng: 92103, coal: 23206}

# Means of JEPX's prices, which this project does not carry. In place of them:  spot: [spot_summary_2026.csv]
market_prices:
  2026-09:
    hokkaido: {all_day: 14.04, daytime: 6.92}
    tohoku: {all_day: 14.88, daytime: 10.88}
    tokyo: {morning: 20.74, daytime: 24.12, evening: 25.81, night: 19.11}
    chugoku: {all_day: 11.61, daytime: 7.79}
    kyushu: {all_day: 12.08, daytime: 10.75}
  2026-08:
    hokkaido: {all_day: 13.50, daytime: 6.86}
    tohoku: {all_day: 16.48, daytime: 9.84}
    tokyo: {morning: 18.35, daytime: 22.64, evening: 25.35, night: 17.56}
    chugoku: {all_day: 11.91, daytime: 7.51}
    kyushu: {all_day: 10.76, daytime: 8.19}

# STATED: the utilities' own units, as github.com/kenjieda-eng/electricity-risk-simulator reports them.
term_values:
  2026-09:
    chubu/high: {whole: 2.78}
    hokuriku/high: {market: 0.00}
    kansai/high: {market: {unit: 0.62}}
  2026-08:
    chubu/high: {whole: 3.74}
    hokuriku/high: {market: 0.00}

remarks:
  - 中部エリアの値引き前の単価と、北陸エリア・関西エリアの市場価格調整は、各地域の電力会社が公表した単価です。
  - 燃料価格には、改定後の貿易統計から求めた値を含みます。当初の公表値とは、わずかに異なることがあります。

accept:
  2026-09:
    approximate-prices.1aab42: 見本のため、収録の概算値を用いる
    approximate-prices.e57632: 見本のため、収録の概算値を用いる
    approximate-prices.d8af40: 見本のため、収録の概算値を用いる
