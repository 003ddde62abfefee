"""Which household a model bill is for."""

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, PLAN, TARIFF, plan, section, tariff
from support import release_of, spec_for

TOKYO = "sections: [{tariffs: tokyo/low, model_bill: BILL}]\n"


def tokyo_bill(entry, more=""):
    """The model bill of 2025-03, when 東京's unit was ▲8.83 after ▲9.00, and the surcharge was 3.49."""
    release = release_of(spec_for("2025-03", TOKYO.replace("BILL", entry), more))
    (line,) = release.bills.values()
    return line.model


def test_column_b_is_billed_at_this_months_usage_when_the_plans_model_usage_changes():
    plans = """\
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
    bill = tokyo_bill("own/home", plans)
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


WITH_BLOCK = tariff(FUEL | {"block_unit": 1.2}, block_kwh=10)
"""The block is 12.00 for the first 10 kWh, and the unit is 1.00."""
ENDED_PLAN = plan(last_month="2029-06")
STATED = {"name": "見本プラン", "kwh": 200, "charge_before_adjustment": 7000}


def without_plan(**bill):
    stated = {key: value for key, value in (STATED | bill).items() if value is not None}
    return [{"tariffs": [TARIFF], "model_bill": stated}]


def test_a_stated_debit_discount_takes_the_place_of_the_plans():
    bill = made_up.bill(plans=plan(debit_discount=55), sections=section(debit_discount=110))
    assert bill.total == 7700 - 110


@pytest.mark.parametrize(("minimum_charge", "adjustment"), [(True, 12 + 190), (False, 200)])
def test_a_bill_with_no_plan_says_whether_the_block_applies(minimum_charge, adjustment):
    bill = made_up.bill(tariffs=WITH_BLOCK, sections=without_plan(minimum_charge=minimum_charge))
    assert bill.total == 7000 + adjustment + 600


def test_a_charge_stated_by_month_stands_in_for_a_plan_that_has_ended():
    charges = {JANUARY: 6900, FEBRUARY: 7000}
    sections = section(charge_before_adjustment=charges, debit_discount=55)
    bill = made_up.release(plans=ENDED_PLAN, sections=sections).bills[PLAN].model
    # The household is still the plan's, of 200 kWh.
    assert bill.current.total == 7000 + 200 + 600 - 55
    assert bill.previous.total == 6900 + 200 + 600 - 55


def test_a_household_may_use_just_what_the_minimum_charge_covers():
    bill = made_up.bill(tariffs=WITH_BLOCK, plans=plan(amperes=None, covers_kwh=10), sections=section(kwh=10))
    assert bill.total == 900 + 12 + 30


def test_a_bill_may_come_to_nothing():
    bill = made_up.bill(subsidy=(5, 5), sections=without_plan(charge_before_adjustment=200))
    assert bill.total == 200 + 200 * (1 - 5) + 600


def test_each_usage_has_a_bill_of_its_own():
    usage = made_up.release(sections=section(usage=[100, 300])).bills[PLAN].usage
    assert [pair.current.total for pair in usage] == [900 + 100 * 34, 900 + 300 * 34]


def test_a_plan_that_begins_this_month_has_no_column_b():
    result = nencho.calc(made_up.spec(plans=plan(first_month=FEBRUARY)))
    assert result.release.bills[PLAN].model.previous is None
    assert [each.message for each in result.warnings if each.kind == "no-column-b"] == [
        "own/home begins in 2030-02, so it has no column B"
    ]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"plans": ENDED_PLAN}, "has no version for 2030-02.* state charge_before_adjustment"),
        (
            {"plans": ENDED_PLAN, "sections": section(charge_before_adjustment=7000)},
            '"debit_discount" is missing',
        ),
        ({"sections": without_plan(name=None)}, '"name" is missing'),
        ({"sections": without_plan(kwh=None)}, '"kwh" is missing'),
        (
            {"sections": without_plan(charge_before_adjustment=None)},
            '"charge_before_adjustment .2030-02." is missing',
        ),
        ({"sections": without_plan(minimum_charge=True)}, "does not match the block"),
        ({"sections": without_plan(usage=[100])}, "usage: a table by usage needs the plan's rates"),
        ({"tariffs": WITH_BLOCK, "sections": without_plan()}, '"minimum_charge" is missing'),
        (
            {
                "tariffs": WITH_BLOCK,
                "plans": plan(amperes=None, covers_kwh=10),
                "sections": section(amperes=40),
            },
            "amperes: this plan's fixed charge does not depend on amperes",
        ),
        (
            {"sections": section(tariff="tokyo/low")},
            "tariff: say which of this section's tariffs applies.*own/low",
        ),
        (
            {
                "tariffs": tariff(FUEL, {"kind": "stated"}),
                "term_values": made_up.term_values("stated", 1, "未定"),
            },
            "so it has no model bill",
        ),
    ],
)
def test_a_bill_that_would_need_a_guess_is_refused(keys, said):
    with pytest.raises(nencho.InputError, match=said):
        made_up.release(**keys)
