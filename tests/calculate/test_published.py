import csv
from decimal import Decimal
from itertools import chain
from pathlib import Path

import pytest
import yaml

import nencho
from support import release_of, shared_file, spec_for, spot_files


def cases(name):
    commands = yaml.load(
        Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    )
    return [
        (command, name, case["month"], field, value)
        for command, ids in commands.items()
        for name, months in ids.items()
        for case in months
        for field, value in case.items()
        if field not in ("month", "by", "grade")
    ]


CASES = {name: cases(name) for name in ("published", "published_terms")}


def figure(result, field):
    name, _, band = field.partition(".")
    return (getattr(result, name) or {}).get(band) if band else getattr(result, name)


@pytest.mark.parametrize(("command", "name", "month", "field", "published"), [*chain(*CASES.values())])
def test_published_figure_is_reproduced(command, name, month, field, published):
    result = getattr(nencho, command)(name, month)
    if figure(result, field) is None:
        result = nencho.unit(name, month, spot=spot_files())
    assert figure(result, field) == Decimal(published)


@pytest.mark.parametrize("name", CASES)
def test_the_cases_are_the_whole_published_table(name):
    with shared_file(f"data/{name}.csv").open(encoding="utf-8") as file:
        rows = [tuple(row[:5]) for row in csv.reader(file)][1:]
    assert sorted(rows) == sorted(CASES[name])


def test_bill_under_the_terms_approved_in_june_2023():
    result = nencho.bill("shikoku/lighting-a@2023-07", "2023-06", tariff="shikoku/low-regulated@2023-07")
    assert result.total == 7345


def test_the_month_of_a_rate_revision_is_wholly_at_the_new_rates():
    # 東京電力 printed 9,561円 for November, and +177円 for December.
    text = spec_for("2026-12", "sections: [{tariffs: tokyo/low-regulated, model_bill: tokyo/lighting-b}]")
    pair = release_of(text).bills["tokyo/lighting-b"].model
    assert (pair.previous.total, pair.difference, pair.revised) == (9561, 177, False)
