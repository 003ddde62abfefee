"""Slips between a sealed January and February that are no edit of a setting."""

import pytest

import made_up
import nencho
from made_up import FEBRUARY, JANUARY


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
