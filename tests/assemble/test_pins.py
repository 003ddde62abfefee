"""A pin holds the area's terms too."""

from decimal import Decimal

import pytest

import nencho
from support import SECOND_RELEASE, cli, release_of, spec_for, write

OWN = "tariffs: {own/high: {like: kyushu/high@2023-03%s}}\n"


def only(tariff):
    return f"sections: [{{tariffs: [{tariff}]}}]\n"


@pytest.mark.parametrize(
    ("tariff", "more", "unit"),
    [
        ("kyushu/high@2023-03", "", "3.72"),
        ("kyushu/high", "pins: {2023-04: {kyushu/high: 2023-03}}\n", "3.72"),
        ("own/high", OWN % "", "3.72"),
        ("kyushu/high", "", "3.65"),
        ("kyushu/high@2023-04", "", "3.65"),
        ("own/high", OWN % ", terms: [{area: island}]", "3.65"),
    ],
)
def test_both_published_units_of_april_2023(tariff, more, unit):
    (line,) = release_of(spec_for("2023-04", only(tariff), more)).units.values()
    assert line.current.unit == Decimal(unit)


def test_a_month_before_the_pinned_one_keeps_its_own_island_term():
    (line,) = release_of(spec_for("2023-04", only("kyushu/high@2023-06"))).units.values()
    assert [unit.terms[1].rule.base_price for unit in (line.previous, line.current)] == [52500, 79300]


@pytest.mark.parametrize(("month", "found"), [("2023-03", False), ("2023-04", False), ("2023-05", True)])
def test_a_pin_that_outlives_the_areas_term_is_a_finding(month, found):
    findings = nencho.calc(write(spec_for(month, only("kyushu/high@2023-03")))).warnings
    assert ("version-not-in-force" in [finding.kind for finding in findings]) == found


@pytest.mark.parametrize(("tariff", "more"), [("kyushu/high@2023-03", ""), ("own/high", OWN % "")])
def test_a_month_sealed_with_the_later_term_is_put_down_to_nencho(earlier_nencho, tariff, more):
    spec = write(spec_for("2023-04", only(tariff), more))
    assert earlier_nencho(SECOND_RELEASE, "build", spec, "--no-pdf", "--seal").status == 0
    assert "nencho or its catalogue has changed" in cli("build", spec, "--no-pdf").err
    assert cli("verify").status == 0
