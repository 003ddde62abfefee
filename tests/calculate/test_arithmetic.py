"""Against arithmetic done on fractions, and by hand."""

import math
from decimal import Decimal as D
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nencho
from nencho._calculate.rounding import round_to_hundred, round_to_sen
from support import errors_of, release_of, spec_for, write


def half_away(value, step):
    return (1 if value >= 0 else -1) * math.floor(abs(value) / step + F(1, 2)) * step


@pytest.mark.parametrize(
    ("value", "rounded"), [("-7.065", "-7.07"), ("7.065", "7.07"), ("2.345", "2.35"), ("-0.004", "0.00")]
)
def test_halves_go_away_from_zero_and_there_is_no_minus_zero(value, rounded):
    assert str(round_to_sen(D(value))) == rounded


@pytest.mark.parametrize(("value", "rounded"), [("40949.99", "40900"), ("40850", "40900")])
def test_the_average_is_the_exact_sum_to_the_hundred(value, rounded):
    assert str(round_to_hundred(D(value))) == rounded


@given(
    st.integers(20_000, 200_000),
    st.integers(110_000, 300_000),
    st.integers(8_000, 110_000),
    st.integers(15, 900),
)
def test_a_capped_tariff_with_island_term_and_block(crude, lng, coal, kwh):
    sen = F(1, 100)
    average = half_away(crude * F("0.0406") + lng * F("0.0992") + coal * F("1.1994"), 100)
    fuel, island = (
        F(min(average, 120_500) - 80_300, 1000),
        F(min(half_away(crude, 100), 119_000) - 79_300, 1000),
    )
    unit = half_away(fuel * F("0.212"), sen) + half_away(island * F("0.001"), sen) - F("2.5")
    block = half_away(fuel * F("3.185"), sen) + half_away(island * F("0.017"), sen) - 15 * F("2.5")
    energy = sum(F("32.75" if n <= 120 else "39.43" if n <= 300 else "41.55") for n in range(16, kwh + 1))
    total = math.floor(F("759.68") + energy + block + (kwh - 15) * unit) + math.floor(kwh * F("3.49"))

    result = nencho.bill("chugoku/lighting-a", "2025-03", kwh=kwh, crude=crude, lng=lng, coal=coal)
    assert (F(result.unit.unit), F(result.block), F(result.total)) == (unit, block, total)


def test_a_basic_charge_is_proportional_to_amperes():
    # 935.25 × 50 ÷ 30 + 120 × 29.80 + 140 × 36.40 − 260 × 8.83 = 7,934.95; the surcharge is 907.
    assert nencho.bill("tokyo/lighting-b", "2025-03", amperes=50).total == 7934 + 907


def test_the_island_cap_binds_an_uncapped_tariff():
    # (119,000 − 79,300) × 0.026 ÷ 1,000 = 1.0322
    assert nencho.unit("okinawa/low", "2025-03", crude=150_000, lng=93_855, coal=23_171).island == D("1.03")


@pytest.mark.parametrize("kwh", [0, 10])
def test_usage_below_the_block_is_refused(kwh):
    with pytest.raises(nencho.InputError, match="the least is 11 kWh"):
        nencho.bill("shikoku/lighting-a", "2025-03", kwh=kwh)


OWN = """\
tariffs:
  tokyo/own:
    voltage: extra-high
    versions:
      - {first_month: 2025-01, alpha: 1, beta: 0, gamma: 0, base_price: 73900, base_unit: 0.040, cap: none,
         round_once: ONCE, source: test,
         market: {window: M-3/01..M-3/end, daytime_hours: 8-16, all_day_weight: 0.5, daytime_weight: 0.5,
                  dead_band: {low: 8, high: 11}, coefficients: {2025-03: 0.2}, source: test}}
"""


@pytest.mark.parametrize(
    ("price", "market"), [("7.00", "-0.20"), ("8.00", "0"), ("9.99", "0"), ("11.00", "0"), ("12.50", "0.30")]
)
def test_a_dead_band_is_measured_from_its_nearer_edge(price, market):
    profile = write(OWN.replace("ONCE", "false"))
    assert nencho.unit("tokyo/own", "2025-03", market_price=price, profile=profile).market == D(market)


@pytest.mark.parametrize(("once", "unit"), [("false", "0.00"), ("true", "0.01")])
def test_rounding_once_adds_the_unrounded_terms(once, unit):
    # Fuel is (74,000 − 73,900) × 0.040 ÷ 1,000 = 0.004, and market is 0.02 × 0.2 = 0.004.
    profile = write(OWN.replace("ONCE", once))
    assert nencho.unit("tokyo/own", "2025-03", market_price="11.02", profile=profile).unit == D(unit)


def test_a_monthly_coefficient_is_not_carried_over():
    sections = (
        "sections: [{tariffs: [tokyo/own]}]\nmarket_prices: {2025-03: {tokyo: 9}, 2025-02: {tokyo: 9}}\n"
    )
    error = errors_of(spec_for("2025-03", sections, OWN.replace("ONCE", "false")))
    assert "market coefficient of tokyo/own for 2025-02 is not known" in error


def test_extra_terms_go_inside_or_outside_the_unit_and_both_reach_the_bill():
    more = """\
extra_terms: {a: {name: 内, inside: true}, b: {name: 外, inside: false, applies_to: low}}
extras: {2025-03: {a: 1.00, b: ▲0.50}, 2025-02: {a: 1.00, b: 0}}
"""
    release = release_of(spec_for("2025-03", more=more))
    assert release.units["shikoku/low-regulated"].current.unit == D("-8.51") + 1
    assert [extra.id for extra in release.units["shikoku/high"].current.inputs.extras] == ["a"]
    assert release.bills["shikoku/lighting-a"].model.current.total == 7864 + 260 - 130
