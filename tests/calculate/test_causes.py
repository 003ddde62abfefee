"""Why a unit or a bill moved from January to February, cause by cause."""

from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import (
    FEBRUARY,
    FUEL,
    JANUARY,
    MARKET,
    NO_BILL,
    RELIEF,
    plan,
    revised_tariff,
    section,
    tariff,
    term_values,
    version,
)
from support import visible

DEARER = (80_000, 90_000)
"""The fuel term goes from 1.00 to 2.00."""
TWO_EXTRAS = {
    "extra_terms": {"a": {"name": "A", "inside": False}, "b": {"name": "B", "inside": False}},
    "extras": {JANUARY: {"a": 1, "b": 2}, FEBRUARY: {"a": 1.25, "b": 2.5}},
}
PER_KW = {
    "extra_terms": {"capacity": {"name": "容量拠出金", "inside": False, "per": "kw"}},
    "extras": {JANUARY: {"capacity": 100}, FEBRUARY: {"capacity": 100}},
}


def causes(**keys):
    """Against column B: the parts of "unit", "block" and the bill's "total"."""
    reasons = nencho.diff(made_up.spec(**keys)).comparison.reasons
    return {reason.field: reason.parts for reason in reasons}


def causes_between(old, new):
    reasons = nencho.diff(made_up.spec(**new), old=made_up.spec("old.yaml", **old)).comparison.reasons
    return {reason.field: reason.parts for reason in reasons}


def test_a_term_that_is_dropped_is_a_revision():
    tariffs = revised_tariff(version(FUEL, {"kind": "discount", "amount": 0.5}), version(FUEL))
    found = causes(tariffs=tariffs, crude=DEARER)
    assert found["unit"] == {"fuel_prices": 1, "revision": D("0.50")}
    assert found["total"] == {"fuel_prices": 200, "revision": 100}


def test_a_relief_that_begins_is_a_cause_of_its_own_and_the_subsidy_comes_last():
    found = causes(tariffs=tariff(FUEL, RELIEF | {"first_month": FEBRUARY}), crude=DEARER, subsidy=(0, 2))
    assert list(found["unit"].items()) == [("fuel_prices", 1), ("town", D("-1.50")), ("subsidy", -2)]


def test_a_unit_before_tax_moves_before_tax_and_its_bill_with_tax():
    found = causes(tariffs=tariff(FUEL, before_tax=True), crude=DEARER, subsidy=(0, 2.2))
    assert found["unit"] == {"fuel_prices": 1, "subsidy": -2}
    assert found["total"] == {"fuel_prices": 200 * D("1.10"), "subsidy": -200 * D("2.20")}


def test_the_fraction_of_a_sen_that_tax_leaves_is_rounding_and_no_revision():
    # 1.05 and 1.09 are 1.155 and 1.199 with tax, which are billed as 1.15 and 1.19.
    found = causes(tariffs=tariff(FUEL, before_tax=True), crude=(80_500, 80_900), sections=section(kwh=1000))
    assert found["total"] == {"fuel_prices": 44, "rounding": -4}


def test_a_block_that_the_plan_does_not_take_has_no_part_in_its_bill():
    found = causes(tariffs=tariff(FUEL | {"block_unit": 1.2}, block_kwh=10), crude=DEARER)
    assert found == {"unit": {"fuel_prices": 1}, "block": {"fuel_prices": 12}, "total": {"fuel_prices": 200}}


def test_extras_beside_the_unit_and_the_surcharge_move_only_the_bill():
    found = causes(surcharge=(3, 4), **TWO_EXTRAS)
    assert found == {"total": {"extras": 200 * D("0.75"), "surcharge": 200}}


def test_a_new_debit_discount_is_a_revision():
    assert causes_between({}, {"plans": plan(debit_discount=55)}) == {"total": {"revision": -55}}


def test_a_new_charge_per_kw_is_an_extra_and_no_change_of_household():
    found = causes_between({}, PER_KW | {"plans": plan(fixed_charge=950)})
    assert found == {"total": {"extras": 3 * 100, "revision": 50}}


def test_a_charge_per_kw_that_ends_is_an_extra_and_no_change_of_household():
    found = causes_between(PER_KW, {"plans": plan(fixed_charge=950)})
    assert found == {"total": {"extras": -3 * 100, "revision": 50}}


@pytest.mark.parametrize(
    ("household", "more"),
    [({"kwh": 210, "kw": 3}, 10 * (30 + 1 + 3)), ({"amperes": 40, "kw": 3}, 300), ({"kw": 5}, 2 * 100)],
)
def test_another_household_is_a_change_of_conditions(household, more):
    found = causes_between(PER_KW, PER_KW | {"sections": section(**household)})
    assert found == {"total": {"conditions": more}}


def test_a_change_to_one_months_prices_is_a_revision():
    found = causes(
        tariffs=revised_tariff(version(FUEL), version(FUEL | {"window": "M-2"})),
        one_month_prices={"2029-12": made_up.prices(90_000)},
    )
    assert found["unit"] == {"revision": 1}


def test_one_months_prices_move_the_unit_as_fuel_prices():
    found = causes(
        tariffs=tariff(FUEL | {"window": "M-2"}),
        one_month_prices={"2029-11": made_up.prices(80_000), "2029-12": made_up.prices(90_000)},
    )
    assert found["unit"] == {"fuel_prices": 1}


@pytest.mark.parametrize(
    ("january", "february", "parts"),
    [
        ({"coefficients": {JANUARY: 0.2}}, {"coefficients": {FEBRUARY: 0.3}}, {"market": "1.10"}),
        ({"coefficients": {JANUARY: 0.2}}, {"coefficient": 0.3}, {"market": "0.60", "revision": "0.50"}),
        ({"coefficient": 0.2}, {"coefficients": {FEBRUARY: 0.3}}, {"market": "0.60", "revision": "0.50"}),
        ({"coefficient": 0.2}, {"coefficient": 0.3}, {"market": "0.60", "revision": "0.50"}),
    ],
)
def test_only_a_coefficient_that_is_set_each_month_moves_with_the_market(january, february, parts):
    # The term goes from 2 × 0.2 to 5 × 0.3. The new price at the old coefficient is 5 × 0.2.
    found = causes(
        tariffs=revised_tariff(version(MARKET | january), version(MARKET | february)),
        term_values=term_values("market", 12, 15),
    )
    assert found["unit"] == {cause: D(part) for cause, part in parts.items()}


def test_a_price_after_an_announced_unit_moves_with_the_market():
    found = causes(
        tariffs=tariff(MARKET | {"coefficient": 0.2}), term_values=term_values("market", {"unit": 0.4}, 15)
    )
    assert found["unit"] == {"market": 5 * D("0.2") - D("0.40")}


@pytest.mark.parametrize(
    ("keys", "amounts"),
    [
        (
            {"tariffs": tariff(FUEL, before_tax=True), "crude": DEARER, "subsidy": (0, 2.2)},
            ["燃料価格の変動（1円10銭）", "国の値引きの開始（2円20銭）"],
        ),
        (TWO_EXTRAS, ["の変更（75銭）"]),
        (
            {"tariffs": revised_tariff(version(FUEL), version(FUEL | {"base_price": 65_000}))},
            ["（50銭）"],
        ),
    ],
)
def test_a_notice_with_no_bill_gives_the_causes_of_what_is_paid_for_a_kwh(keys, amounts):
    spec = made_up.spec(sections=NO_BILL, documents=["customer-notice"], **keys)
    page = (nencho.build(spec, pdf=False).folder / "customer-notice.html").read_text(encoding="utf-8")
    sentence = visible(page).partition("単価が前月より")[2].partition("1．")[0]
    assert [amount for amount in amounts if amount not in sentence] == []


def test_extras_inside_the_unit_add_up_to_one_cause():
    inside = {"a": {"name": "A", "inside": True}, "b": {"name": "B", "inside": True}}
    assert causes(extra_terms=inside, extras=TWO_EXTRAS["extras"])["unit"] == {"extras": D("0.75")}


def paid_causes(**keys):
    return [reason.parts for reason in nencho.diff(made_up.spec(**keys)).comparison.paid_reasons]


def test_what_is_paid_for_a_kwh_has_causes_of_its_own_where_it_is_not_the_unit():
    assert paid_causes(crude=DEARER) == []
    assert paid_causes(crude=DEARER, **TWO_EXTRAS) == [{"fuel_prices": 1, "extras": D("0.75")}]
    before_tax = paid_causes(tariffs=tariff(FUEL, before_tax=True), crude=DEARER, subsidy=(0, 2.2))
    assert before_tax == [{"fuel_prices": D("1.10"), "subsidy": D("-2.20")}]


def test_a_term_has_the_same_part_in_the_unit_and_in_what_is_paid():
    # The unrounded term goes from 1.234 to 1.2587. The move rounds to 0.02, though the units are 0.03 apart.
    keys = {"tariffs": tariff(FUEL | {"base_unit": 0.1234}, round_once=True), "crude": (80_000, 80_200)}
    in_unit = {"fuel_prices": D("0.02"), "rounding": D("0.01")}
    assert causes(**keys, **TWO_EXTRAS)["unit"] == in_unit
    assert paid_causes(**keys, **TWO_EXTRAS) == [in_unit | {"extras": D("0.75")}]
