import csv
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

import nencho
from support import shared_file

CASES = [
    (command, name, case["month"], field, value)
    for command, ids in yaml.load(
        Path(__file__).with_name("published.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    ).items()
    for name, cases in ids.items()
    for case in cases
    for field, value in case.items()
    if field not in ("month", "by", "grade")
]


@pytest.mark.parametrize(("command", "name", "month", "field", "published"), CASES)
def test_published_figure_is_reproduced(command, name, month, field, published):
    result = getattr(nencho, command)(name, month)
    if getattr(result, field) is None:
        spot = [shared_file(f"files/spot_summary_{year}.csv") for year in (2023, 2024, 2025)]
        result = nencho.unit(name, month, spot=spot)
    assert getattr(result, field) == Decimal(published)


def test_the_cases_are_the_whole_published_table():
    with shared_file("data/published.csv").open(encoding="utf-8") as file:
        rows = [tuple(row[:5]) for row in csv.reader(file)][1:]
    assert sorted(rows) == sorted(CASES)


def test_bill_under_the_terms_approved_in_june_2023():
    result = nencho.bill("shikoku/lighting-a@2023-07", "2023-06", tariff="shikoku/low-regulated@2023-07")
    assert result.total == 7345
