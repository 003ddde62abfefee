"""Which household a model bill is for."""

from support import release_of, spec_for

TOKYO = "sections: [{tariffs: tokyo/low, model_bill: BILL}]\n"


def tokyo_bill(entry, more=""):
    """The model bill of 2025-03, when 東京's unit was ▲8.83 after ▲9.00, and the surcharge was 3.49."""
    release = release_of(spec_for("2025-03", TOKYO.replace("BILL", entry), more))
    (line,) = release.bills.values()
    return line.model


def test_column_b_is_billed_at_this_months_usage_when_the_plans_model_usage_changes():
    plan = """\
plans:
  own/home:
    name: 見本プラン
    tariff: tokyo/low
    versions:
      - {first_month: 2025-01, last_month: 2025-02, model_kwh: 300,
         fixed_charge: 900, amperes: 30, tiers: [{rate: 30}], debit_discount: 0, source: test}
      - {first_month: 2025-03, model_kwh: 200,
         fixed_charge: 900, amperes: 30, tiers: [{rate: 30}], debit_discount: 0, source: test}
"""
    bill = tokyo_bill("own/home", plan)
    assert bill.current.total == 900 + 200 * 30 - 1766 + 698  # 200 × 8.83, and 200 × 3.49
    assert bill.previous.total == 900 + 200 * 30 - 1800 + 698  # 200 × 9.00
    assert bill.difference == 34


def test_a_stated_kw_is_charged_in_place_of_a_tenth_of_the_amperes():
    more = """\
extra_terms: {capacity: {name: 容量拠出金, inside: false, per: kw}}
extras: {2025-03: {capacity: 136}, 2025-02: {capacity: 136}}
"""
    bill = tokyo_bill("{plan: tokyo/lighting-b, amperes: 30, kw: 5}", more)
    # 935.25 + 120 × 29.80 + 140 × 36.40 − 260 × 8.83 = 7,311.45; the surcharge is 907.
    assert bill.current.total == 7311 + 5 * 136 + 907
