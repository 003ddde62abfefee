# 見本: the figures that a real retailer printed for this month, one of them wrong.
# `nencho check` exits with 1 and names the slip. `nencho build` warns of it, and refuses to seal.
profile: ../retailer/profile.yaml
month: 2025-03
issued: 2025-01-30
expect:
  2025-03:
    fuel_prices: {crude: 73953, lng: 93855, coal: 23171}
    chubu/low:
      {average_fuel_price: 56900, before_subsidy: 2.56, subsidy: ▲2.50, unit: 0.06, difference: 0.21,
       total: 7838, subsidy_amount: ▲650, total_difference: +55, subsidy_amount_difference: 0}
    hokuriku/low:
      {average_fuel_price: 39000, before_subsidy: ▲6.73, subsidy: ▲2.50, unit: ▲9.23, difference: 0.12,
       total: 7736, subsidy_amount: ▲650, total_difference: +31, subsidy_amount_difference: 0}
  2025-02:
    chubu/low: {unit: 2.35, total: 7783, subsidy_amount: ▲650}
    hokuriku/low: {unit: ▲9.35, total: 7705, subsidy_amount: ▲650}
