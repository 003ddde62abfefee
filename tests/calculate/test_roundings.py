"""Where an amount is rounded, and which way."""

from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, MARKET, NO_BILL, PROCUREMENT, TARIFF, tariff, term_values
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


MEANS = {"all_day": "11.01", "daytime": "11.00"}
BAND_MEANS = {"morning": "10.50", "daytime": 11, "evening": 12, "night": 13}
BANDS = {
    "kind": "bands",
    "id": "market",
    "window": "M/01..M/end",
    "morning": "8-13",
    "daytime": "13-16",
    "evening": "16-22",
    "days_off": ["01-02"],
    "base_price": 10,
    "coefficient": 0.25,
}
HALVES = {
    # Crude is 80,050.
    "average_fuel_price": ({"crude": (80_000, 80_050)}, "80100", "80000"),
    # (11.01 + 11.00) ÷ 2 is 11.005.
    "market_price": (
        {
            "tariffs": tariff(MARKET | {"coefficient": 0.2}),
            "term_values": term_values("market", MEANS, MEANS),
        },
        "11.01",
        "11.00",
    ),
    # (10.50 − 10) × 0.25 is 0.125.
    "market.morning": (
        {"tariffs": tariff(FUEL, BANDS), "term_values": term_values("market", BAND_MEANS, BAND_MEANS)},
        "0.13",
        "0.12",
    ),
    # (71,000 − 70,000) × 0.125 ÷ 1,000 is 0.125, which is rounded only as the sum of the terms.
    "unit": (
        {"tariffs": tariff(FUEL | {"base_unit": 0.125}, round_once=True), "crude": (71_000, 71_000)},
        "0.13",
        "0.12",
    ),
}
"""By field: the spec's keys, the figure with its half rounded up, and with it rounded to even."""


@pytest.mark.parametrize("field", HALVES)
def test_an_exact_half_goes_up_and_check_knows_the_other_way_as_a_slip(field):
    keys, right, wrong = HALVES[field]
    assert made_up.exported(sections=NO_BILL, **keys)[field]["value"] == right
    spec = made_up.spec(sections=NO_BILL, expect={FEBRUARY: {TARIFF: {field: wrong}}}, **keys)
    assert [mismatch.slip for mismatch in nencho.check(spec).mismatches] == ["rounding"]


@pytest.mark.parametrize(
    ("keys", "amount"),
    [
        # 12.35 × 1.1 − 10 is 3.585.
        ({"rounding": "half-up"}, "3.59"),
        ({"rounding": "down"}, "3.58"),
        ({"rounding": "none", "mean_rounding": "down"}, "3.585"),
        # 12.35 × 1.04 − 10 is 2.844.
        ({"multiplier": 1.04, "rounding": "half-up"}, "2.84"),
        ({"multiplier": 1.04, "rounding": "up"}, "2.85"),
        ({"multiplier": 1.04, "price_rounding": "up"}, "2.85"),
    ],
)
def test_a_procurement_term_is_rounded_where_its_tariff_says_and_not_again_in_the_unit(keys, amount):
    profile = made_up.spec(tariffs=tariff(PROCUREMENT | {"multiplier": 1.1} | keys))
    assert nencho.unit(TARIFF, FEBRUARY, market_price="12.35", profile=profile).unit == D(amount)


def test_a_base_unit_before_tax_is_rounded_half_up_to_three_places():
    own = tariff(FUEL | {"base_unit": "0.11055"}) | {"own/net": {"like": TARIFF, "before_tax": True}}
    # 0.11055 ÷ 1.1 is 0.1005, and (80,000 − 70,000) × 0.101 ÷ 1,000 is 1.01.
    assert nencho.unit("own/net", FEBRUARY, profile=made_up.spec(tariffs=own)).unit == D("1.01")
