"""The figures on the way to a unit or a bill, which the documents and exports print."""

from datetime import date
from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import (
    FEBRUARY,
    FUEL,
    JANUARY,
    NO_BILL,
    PROCUREMENT,
    RELIEF,
    TARIFF,
    plan,
    tariff,
    term_values,
    version,
)


def test_a_bill_keeps_each_of_its_parts():
    tiers = [{"up_to": 120, "rate": 20}, {"rate": 30}]
    bill = made_up.bill(
        tariffs=tariff(FUEL | {"block_unit": 1.2}, block_kwh=10),
        plans=plan(amperes=None, covers_kwh=10, fixed_charge="500.50", tiers=tiers),
    )
    assert bill.fixed_charge == D("500.50")
    assert [(tier.kwh, tier.rate, tier.amount) for tier in bill.tiers] == [(110, 20, 2200), (80, 30, 2400)]
    # The block has its own base unit: (80,000 − 70,000) × 1.2 ÷ 1,000.
    assert (bill.block, bill.adjusted_kwh, bill.adjustment) == (12, 190, 190)
    assert bill.subtotal == 500 + 2200 + 2400 + 12 + 190
    assert str(bill.extras) == "0.00"


def test_a_unit_keeps_the_basis_of_its_average_fuel_price():
    reference = {"year": 2023, "crude": 82_000, "lng": 130_000, "coal": 53_000, "source": "test"}
    fuel = FUEL | {"alpha": 0.9999, "cap": 120_000, "block_unit": 1.2, "reference": reference}
    basis = made_up.unit(tariffs=tariff(fuel, block_kwh=10), crude=(80_000, 80_001)).basis
    # 80,001 × 0.9999 is 79,992.9999.
    assert (basis.truncated, basis.average) == (79_992, 80_000)
    assert (basis.cap, basis.block_unit, basis.reference.crude) == (120_000, D("1.2"), 82_000)


def test_the_prices_are_those_of_the_fifth_to_the_third_month_before():
    given = made_up.unit(month=JANUARY, sections=[{"tariffs": [TARIFF], "compare": False}]).terms[0].given
    assert (given.first_day, given.last_day) == (date(2029, 8, 1), date(2029, 10, 31))


def test_a_relief_comes_off_with_the_subsidy():
    unit = made_up.unit(tariffs=tariff(FUEL, RELIEF), subsidy=(2, 2))
    assert (unit.before_subsidy, unit.unit) == (1, 1 - 2 - D("1.50"))
    assert (unit.block, unit.unit_with_tax) == (None, None)


def test_a_relief_that_is_not_fixed_yet_leaves_no_total():
    relief = {"kind": "stated", "id": "local", "name": "県の値引き", "position": "relief"}
    values = term_values("local", -1, "未定")
    assert made_up.unit(tariffs=tariff(FUEL, relief), term_values=values, sections=NO_BILL).unit is None


def test_a_block_that_only_one_month_has_shows_no_difference():
    tariffs = made_up.revised_tariff(version(FUEL), version(FUEL | {"block_unit": 1.2}, block_kwh=10))
    line = made_up.release(tariffs=tariffs, sections=NO_BILL).units[TARIFF]
    assert (line.current.block.amount, line.block_difference) == (12, None)


def test_each_fuel_term_exports_its_own_prices():
    single = FUEL | {"id": "single", "name": "単月", "window": "M-2"}
    rows = made_up.exported(
        tariffs=tariff(FUEL, single),
        one_month_prices={"2029-11": made_up.prices(85_000), "2029-12": made_up.prices(90_000)},
    )
    expected = {
        "average_fuel_price": ("80000", "¥/kl"),
        "single_average_fuel_price": ("90000", "¥/kl"),
        "crude": ("90000", "¥/kl"),
        "lng": ("100000", "¥/t"),
        "coal": ("20000", "¥/t"),
    }
    assert {field: (rows[field]["value"], rows[field]["measure"]) for field in expected} == expected


def test_check_knows_a_procurement_cap_that_was_ignored():
    spec = made_up.spec(
        tariffs=tariff(PROCUREMENT | {"price_cap": 30}),
        term_values=term_values("procurement", 35, 35),
        expect={FEBRUARY: {TARIFF: {"unit": 35 - 10}}},
    )
    assert [mismatch.slip for mismatch in nencho.check(spec).mismatches] == ["cap-ignored"]


TIERS = [{"up_to": 120, "rate": 30}, {"rate": 30}]


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ({}, {"tariffs": tariff(FUEL | {"base_price": 60_000})}, ("fuel.base_price", "70000", "60000")),
        ({}, {"tariffs": tariff(FUEL | {"alpha": 0.9})}, ("fuel.weights.alpha", "1", "0.9")),
        ({}, {"tariffs": tariff(FUEL | {"cap": 90_000})}, ("fuel.cap", None, "90000")),
        ({}, {"tariffs": tariff(FUEL | {"position": "beside"})}, ("fuel.position", None, "beside")),
        ({}, {"tariffs": tariff(FUEL, round_once=True)}, ("round_once", "false", "true")),
        ({}, {"tariffs": tariff(FUEL, before_tax=True)}, ("before_tax", None, "true")),
        ({}, {"tariffs": tariff(FUEL, first_month="2029-06")}, ("version", "2029-01", "2029-06")),
        (
            {"tariffs": tariff(FUEL | {"block_unit": 1}, block_kwh=10)},
            {"tariffs": tariff(FUEL | {"block_unit": 1}, block_kwh=15)},
            ("block_kwh", "10", "15"),
        ),
        ({}, {"plans": plan(first_month="2029-06")}, ("version", "2029-01", "2029-06")),
        ({}, {"plans": plan(debit_discount=55)}, ("debit_discount", "0", "55")),
        (
            {"plans": plan(tiers=TIERS)},
            {"plans": plan(tiers=[{"up_to": 120, "rate": 25}, {"rate": 30}])},
            ("tier.1.rate", "30.00", "25.00"),
        ),
        (
            {"sections": made_up.section(charge_before_adjustment=7000)},
            {"sections": made_up.section(charge_before_adjustment=7100)},
            ("stated_charge", "7000.00", "7100.00"),
        ),
    ],
)
def test_a_diff_names_the_one_constant_that_changed(old, new, change):
    comparison = nencho.diff(made_up.spec("new.yaml", **new), old=made_up.spec("old.yaml", **old)).comparison
    constants = [each for each in comparison.changes if each.kind == "constant"]
    assert [(each.item, each.old, each.new) for each in constants] == [change]


def test_new_reference_prices_are_no_revision():
    def with_reference(crude):
        reference = {"year": 2023, "source": "test", **made_up.prices(crude)}
        return made_up.spec(f"{crude}.yaml", tariffs=tariff(FUEL | {"reference": reference}))

    changes = nencho.diff(with_reference(82_000), old=with_reference(81_000)).comparison.changes
    assert [change.item for change in changes] == ["reference"]


@pytest.mark.parametrize(("alpha", "difference"), [(1, 10_000), (0.9, None)])
def test_averages_have_a_difference_only_under_the_same_weights(alpha, difference):
    tariffs = made_up.revised_tariff(version(FUEL), version(FUEL | {"alpha": alpha}))
    line = made_up.release(tariffs=tariffs, crude=(80_000, 90_000)).units[TARIFF]
    assert line.average_difference == difference


def test_a_block_needs_a_base_unit_of_its_own():
    with pytest.raises(nencho.InputError, match="block_unit"):
        made_up.unit(tariffs=tariff(FUEL, block_kwh=10))


def test_a_tariff_with_no_block_shows_no_base_unit_for_one():
    assert made_up.unit(tariffs=tariff(FUEL | {"block_unit": 1.2})).basis.block_unit is None
