# 見本: retailers' own schemes. Their constants were fitted to what real sellers published; no 約款 was opened.
#   nencho unit before-tax/tokyo --month 2024-09 --profile examples/schemes/profile.yaml
#   nencho unit procurement/tokyo --month 2023-09 --spot spot_summary_2023.csv --profile examples/schemes/profile.yaml
version: 2
issuer: 見本しおさい電力株式会社
sample: true
documents: [customer-notice]
brand: {colour: "#1b5876", accent: "#3a94b8"}
style: {amounts: decimal, dates: western}
contact: {name: お客さまサポート窓口, phone: 0120-000-000, hours: 平日 9:00～17:00}

tariffs:
  # The utility's unit with no cap, and beside it a term on the billing month's prices from 14:00 to 23:00.
  procurement/hokkaido:
    like: hokkaido/low
    terms:
      - &procurement
        kind: procurement
        name: {ja: 電源調達調整費, en: Procurement charge}
        position: beside
        window: M/01..M/end
        slots: 29-46
        mean_rounding: up
        multiplier: 1.1
        upper_threshold: 13.00
        tax: 1
        rounding: none
        inferred: all
        source: fitted to rakurakuservice.com for 2023-09
  procurement/tohoku: {like: tohoku/low, terms: [*procurement]}
  procurement/tokyo: {like: tokyo/low, terms: [*procurement]}
  procurement/chubu: {like: chubu/low, terms: [*procurement]}
  procurement/hokuriku: {like: hokuriku/low, terms: [*procurement]}
  procurement/kansai: {like: kansai/low, terms: [*procurement]}
  procurement/chugoku: {like: chugoku/low, terms: [*procurement]}
  procurement/shikoku: {like: shikoku/low, terms: [*procurement]}
  procurement/kyushu: {like: kyushu/low, terms: [*procurement]}

  # The same seller later rounded after multiplying. Only what differs is written.
  later/hokkaido:
    like: procurement/hokkaido
    terms: [&later {id: procurement, mean_rounding: none, price_rounding: up}]
  later/tokyo: {like: procurement/tokyo, terms: [*later]}

  # Units before tax, named by usage month, so that each takes the following month's subsidy.
  before-tax/hokkaido: {like: hokkaido/low, before_tax: true, subsidy_month: next}
  before-tax/tohoku: {like: tohoku/low, before_tax: true, subsidy_month: next}
  before-tax/tokyo: {like: tokyo/low, before_tax: true, subsidy_month: next}
  before-tax/chubu: {like: chubu/low, before_tax: true, subsidy_month: next}
  before-tax/hokuriku: {like: hokuriku/low, before_tax: true, subsidy_month: next}
  before-tax/kansai: {like: kansai/low, before_tax: true, subsidy_month: next}
  before-tax/chugoku: {like: chugoku/low, before_tax: true, subsidy_month: next}
  before-tax/shikoku: {like: shikoku/low, before_tax: true, subsidy_month: next}
  before-tax/kyushu: {like: kyushu/low, before_tax: true, subsidy_month: next}
  before-tax/okinawa: {like: okinawa/low, before_tax: true, subsidy_month: next}

  # No fuel term at all.
  no-fuel/tokyo:
    name: しおさいプラン
    area: tokyo
    voltage: low
    versions:
      - first_month: 2023-04
        terms:
          - kind: procurement
            window: M-3/21..M-2/20
            mean_rounding: down
            lower_threshold: 9.10
            upper_threshold: 11.60
            loss: 0.069
            tax: 1.1
            rounding: half-up
            inferred: all
            source: fitted to symenergy.dga.jp for 2023-09
