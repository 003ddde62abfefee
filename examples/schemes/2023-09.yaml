# 見本: a seller with no fuel term. The two means were worked out from JEPX's spot_summary_2023.csv.
# To have that done each month, name the file instead:  spot: [spot_summary_2023.csv]
profile: profile.yaml
month: 2023-09
issued: 2023-07-28
term_values:
  2023-09: {tokyo: {procurement: 12.63}}
  2023-08: {tokyo: {procurement: 10.03}}
verified: {no-fuel/tokyo: 2023-09}
customer_notice:
  blocks: [greeting, summary, units, bills, mechanism, derivation, contact]
sections:
  - tariffs: [no-fuel/tokyo]
    # The charge before adjustment is made up.
    model_bill: {name: しおさいプラン, amperes: 30, kwh: 260, charge_before_adjustment: 8200}
