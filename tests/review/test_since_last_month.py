"""Slips between a sealed January and February that are no edit of a setting."""

from pathlib import Path

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, MARKET, TARIFF, tariff
from support import spec_for, write


def seal_january(**keys):
    one_column = [made_up.section()[0] | {"compare": False}]
    january = {"month": JANUARY, "issued": "2029-12-27", "sections": one_column} | keys
    nencho.build(made_up.spec(f"{JANUARY}.yaml", **january), pdf=False, seal=True)


def found(kind, **keys):
    warnings = nencho.check(made_up.spec(f"{FEBRUARY}.yaml", **keys)).warnings
    return [finding for finding in warnings if finding.kind == kind]


@pytest.mark.parametrize(
    ("slips", "lines"),
    [
        ({"crude": (90_000, 80_000)}, ["fuel_prices.2030-01.crude"]),
        ({"subsidy": (2, 0)}, ["subsidies.2030-01.low"]),
        ({"surcharge": (4, 3)}, ["surcharges.2030-01"]),
        (
            {"crude": (90_000, 80_000), "subsidy": (2, 0)},
            ["fuel_prices.2030-01.crude", "subsidies.2030-01.low"],
        ),
    ],
)
def test_each_value_of_column_b_that_was_retyped_is_one_finding_at_its_line(slips, lines):
    seal_january()
    assert [finding.field for finding in found("column-b", **slips)] == lines


def test_a_typed_coefficient_is_held_against_the_tariffs():
    def with_coefficient(typed):
        values = made_up.term_values("market", {"price": 11}, {"price": 12, "coefficient": typed})
        market = MARKET | {"coefficients": {JANUARY: 0.3, FEBRUARY: 0.397}}
        return found("differs-from-catalogue", tariffs=tariff(FUEL, market), term_values=values)

    assert with_coefficient(0.397) == []
    (finding,) = with_coefficient(0.35)
    assert "0.35, differs from the catalogue's 0.397" in finding.message


@pytest.mark.parametrize(("for_area", "count"), [(10.9, 1), (11.9, 0)])
def test_a_price_for_the_area_that_no_tariff_takes(for_area, count):
    values = made_up.term_values("market", 11, 11.9)
    values[FEBRUARY]["tokyo"] = {"market": for_area}
    keys = {"tariffs": tariff(FUEL, MARKET | {"coefficient": 0.3}), "term_values": values}
    assert len(found("stated-twice", **keys)) == count
    keys["tariffs"]["own/other"] = {"like": TARIFF}
    values[JANUARY]["tokyo"] = {"market": 11}
    assert found("stated-twice", **keys, sections=[{"tariffs": [TARIFF, "own/other"]}]) == []


@pytest.mark.parametrize(
    ("typed", "count"), [({FEBRUARY: 0}, 1), ({FEBRUARY: 0.52}, 0), ({JANUARY: 0.6, FEBRUARY: 0.62}, 0)]
)
def test_a_months_amount_that_newly_replaces_a_standing_rate(typed, count):
    rates = [{"first_month": "2029-04", "last_month": "2030-03", "rate": 0.52}]
    terms = {"cap": {"name": "容量拠出金", "inside": False, "rates": rates}}
    extras = {month: {"cap": amount} for month, amount in typed.items()}
    assert len(found("stated-twice", extra_terms=terms, extras=extras)) == count


def test_a_series_that_was_renamed_does_not_slip_out_of_the_comparison():
    seal_january(series="old")
    assert found("series-changed", series="old") == []
    (finding,) = found("series-changed", series="new")
    assert '"old"' in finding.message and finding.field == "series"
    Path(f"{JANUARY}.yaml").unlink()
    assert found("series-changed", series="new") == [], "a second brand starts with no spec before it"


def test_a_price_that_was_accepted_and_sealed_is_not_raised_again_in_column_b():
    more = (
        "verified: {shikoku/low: 2025-03}\nfuel_prices: {2025-02: {crude: 74640, lng: 92316, coal: 22686}}\n"
    )
    february = write(spec_for("2025-02", "sections: [{tariffs: [shikoku/low]}]", more), "2025-02.yaml")
    nencho.accept(february, "differs-from-catalogue", "改定後の統計による")
    nencho.build(february, pdf=False, seal=True, strict=True)
    march = nencho.check(nencho.next_spec(february, issued="2025-03-01").spec, strict=True)
    assert [finding.reason for finding in march.accepted] == ["改定後の統計による"]
