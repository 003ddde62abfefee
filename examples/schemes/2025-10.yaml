# 見本: units before tax by usage month, a yearly 容量拠出金 per kW, and the optional layouts.
profile: profile.yaml
month: 2025-10
issued: 2025-08-28
exports: [history]
style: {plus_sign: true, previous_first: true, before_subsidy: brackets}
extra_terms:
  capacity:
    name: 容量拠出金
    inside: false
    per: kw
    rates: {first_month: 2025-04, last_month: 2026-03, rate: 136}
verified: {before-tax/chubu: 2025-10, before-tax/shikoku: 2025-10}
customer_notice:
  blocks: [greeting, summary, units, bills, history, derivation, contact]
sections:
  - tariffs: [before-tax/chubu, before-tax/shikoku]
    model_bill: [chubu/lighting-b, {plan: shikoku/lighting-a, kw: 3}]
    history_url: https://example.com/shiosai/history.html
