"""Which of a spec's values a tariff takes."""

import json
from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, MARKET, NO_BILL, TARIFF, prices, tariff, term_values, version
from support import release_of, spec_for, write


@pytest.mark.parametrize(
    ("amounts", "taken"),
    [
        ("{all: 4, low: 3, tokyo: 2, tokyo/low: 1}", 1),
        ("{all: 4, low: 3, tokyo: 2}", 2),
        ("{all: 4, low: 3}", 3),
        ("{all: 4}", 4),
    ],
)
def test_a_tariffs_own_amount_comes_before_its_areas_and_that_before_its_voltages(amounts, taken):
    more = "extra_terms: {own: {name: 独自調整, inside: true}}\n"
    more += f"extras: {{2025-03: {{own: {amounts}}}}}\n"
    release = release_of(spec_for("2025-03", "sections: [{tariffs: tokyo/low, compare: false}]", more))
    # 東京電力EP published ▲8.83.
    assert release.units["tokyo/low"].current.unit == D("-8.83") + taken


@pytest.mark.parametrize(("named", "subsidy"), [("all", 2), ("tokyo", 2), (TARIFF, 3)])
def test_a_tariffs_own_subsidy_month_gives_way_only_to_a_setting_that_names_it(named, subsidy):
    own = tariff(FUEL)[TARIFF] | {"subsidy_month": "previous"}
    unit = made_up.unit(
        tariffs={TARIFF: own},
        subsidy=(2, 3),
        subsidy_month={named: "same"},
        sections=[{"tariffs": [TARIFF], "compare": False}],
    )
    assert unit.subsidy == subsidy


TWO_VERSIONS = made_up.revised_tariff(version(FUEL), version(FUEL | {"base_price": 60_000}))
"""The unit is 1.00 under January's version, and 2.00 under February's."""


def test_a_pinned_version_does_not_reach_back_before_it_began():
    line = made_up.release(tariffs=TWO_VERSIONS, sections=[{"tariffs": [f"{TARIFF}@{FEBRUARY}"]}]).units[
        TARIFF
    ]
    assert (line.previous.unit, line.current.unit) == (1, 2)


def test_check_knows_the_figure_of_the_version_before():
    spec = made_up.spec(tariffs=TWO_VERSIONS, expect={FEBRUARY: {TARIFF: {"unit": "1.00"}}})
    assert [mismatch.slip for mismatch in nencho.check(spec).mismatches] == ["previous-version"]


def test_approximate_prices_of_one_month_serve_a_look_up_but_no_release():
    rough = prices(90_000) | {"grade": "approximate", "source": "test"}
    write(json.dumps({"version": 2, "one_month_prices": {"2029-11": rough, "2029-12": rough}}), "rough.yaml")
    keys = {"tariffs": tariff(FUEL | {"window": "M-2"}), "catalogue": ["rough.yaml"], "sections": NO_BILL}
    assert nencho.unit(TARIFF, FEBRUARY, profile=made_up.spec(**keys)).unit == 2
    with pytest.raises(nencho.InputError, match="the single month 2029-12 are approximate"):
        made_up.release(**keys)
    assert made_up.unit(term_values=term_values("fuel", "未定", "未定"), **keys).unit is None


def test_a_value_that_the_tariffs_term_does_not_take_is_refused():
    values = term_values("market", 12, {"price": 12, "night": 9})
    with pytest.raises(nencho.InputError, match='night: "night" is not valid here'):
        made_up.release(tariffs=tariff(MARKET | {"coefficient": 0.2}), term_values=values)


def test_an_amount_for_an_extra_term_that_is_not_declared_is_refused():
    with pytest.raises(nencho.InputError, match='"fee" is not valid here'):
        made_up.release(extras={FEBRUARY: {"fee": 1}})


def test_a_release_keeps_both_months_prices_and_the_stated_movements():
    row = {"name": "為替", "months": [150, 151, 155], "average": 152, "previous_average": 149}
    release = made_up.release(crude=(80_000, 90_000), fuel_trend=[row])
    assert (release.previous_prices.crude, release.prices.crude) == (80_000, 90_000)
    assert release.price_differences.crude == 10_000
    assert [(row.average, row.previous_average) for row in release.fuel_trend] == [(152, 149)]


def test_a_tariff_with_no_fuel_term_needs_no_prices():
    release = made_up.release(
        tariffs=tariff({"kind": "stated"}), term_values=term_values("stated", 1, 2), fuel_prices=None
    )
    assert (release.prices, release.units[TARIFF].current.unit) == (None, 2)


def test_this_months_surcharge_is_not_last_months_too():
    text = spec_for(
        "2025-03", "sections: [{tariffs: tokyo/low, model_bill: tokyo/lighting-b}]", "surcharge: 4\n"
    )
    bill = release_of(text).bills["tokyo/lighting-b"].model
    # February's is the catalogue's: 260 × 3.49 = 907.4.
    assert (bill.current.surcharge, bill.previous.surcharge) == (260 * 4, 907)
