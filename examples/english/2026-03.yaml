# SAMPLE: the English edition of both documents, from the nationwide profile.
profile: ../nationwide/profile.yaml
month: 2026-03
issued: 2026-01-29
language: en
documents: [press-release, customer-notice]
sections:
  - tariffs: [tokyo/low]
    model_bill: {plan: tokyo/lighting-b, amperes: 40, usage: [150, 300, 450]}
  - tariffs: [chugoku/low]
    model_bill: chugoku/lighting-a
