"""Where an amount is rounded, and which way."""

from decimal import Decimal as D

import nencho
from support import release_of, spec_for, write


def test_the_subsidy_before_tax_is_rounded_up():
    profile = write("tariffs: {own/net: {like: shikoku/low, before_tax: true}}")
    result = nencho.unit("own/net", "2025-03", profile=profile)
    # The fuel term is (41,000 − 80,000) × 0.140 ÷ 1,000 = ▲5.46, and 2.50 ÷ 1.1 is 2.2727….
    assert result.unit == D("-5.46") - D("2.28")


def test_a_term_beside_the_unit_is_added_before_the_bill_is_cut_to_the_yen():
    more = """\
extra_terms: {fee: {name: 手数料, inside: false, per: contract}}
extras: {2025-03: {fee: 100.60}}
"""
    sections = "sections: [{tariffs: tokyo/low, model_bill: tokyo/lighting-b, compare: false}]"
    bill = release_of(spec_for("2025-03", sections, more)).bills["tokyo/lighting-b"].model.current
    # 935.25 + 120 × 29.80 + 140 × 36.40 − 260 × 8.83 + 100.60 = 7,412.05; the surcharge is 907.
    assert bill.total == 7412 + 907
