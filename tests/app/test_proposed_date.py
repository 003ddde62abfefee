"""A date that nencho proposed follows the terms. One that the clerk confirmed stays."""

import re
from pathlib import Path

import pytest

from support import write

SPEC = Path("denki/2025-03.yaml")
MARK = "  # TO CHECK: the day on which it goes out"
TERMS = "/settings/terms/denki/2025-03.yaml"
FUEL = "{kind: fuel, alpha: 0.2, beta: 0.4, gamma: 0.25, base_price: 44200, base_unit: 0.232, source: 約款}"
PROCUREMENT = (
    "{kind: procurement, position: beside, window: M/01..M/end, mean_rounding: none, upper_threshold: 13, "
    "tax: 1, rounding: half-up, source: 約款}"
)


def start(terms, issued):
    version = f"{{first_month: 2024-01, terms: [{terms}]}}"
    tariff = f"{{name: 見本プラン, area: tokyo, voltage: low, versions: [{version}]}}"
    sections = "sections: [{tariffs: [my/low]}]"
    write(f"version: 2\nissuer: 見本電力\n{sections}\ntariffs: {{my/low: {tariff}}}\n", "denki/profile.yaml")
    write(f"profile: profile.yaml\nmonth: 2025-03\nissued: {issued}\n", SPEC)


def issued():
    return re.search(r"issued: (\S+)(.*)", SPEC.read_text(encoding="utf-8")).groups()


@pytest.mark.parametrize("mark", [MARK, ""])
def test_dropping_the_term_that_the_date_waited_for(visit, mark):
    start(f"{FUEL}, {PROCUREMENT}", "2025-04-01" + mark)
    visit().open(TERMS).do("save", {"formula.procurement.dropped": "true"})
    day, rest = issued()
    # December's statistics come out in the last days of January.
    assert "2025-01-25" <= day <= "2025-01-31" if mark else day == "2025-04-01"
    assert rest == mark


def test_adding_a_term_that_ends_later(visit):
    start(FUEL, "2025-01-30" + MARK)
    window = {"from_month": "0", "from_day": "1", "to_month": "0", "to_day": "20"}
    values = {f"window.{name}": text for name, text in window.items()}
    values |= {"mean_rounding": "down:2", "upper_threshold": "13", "tax": "1.1", "rounding": "half-up:2"}
    edits = {f"formula.procurement.{name}": text for name, text in values.items()}
    page = visit().open(TERMS).do("save", {"formula.added": "procurement"} | edits)
    assert issued() == ("2025-03-21", MARK)  # The Friday after the window.
    assert "data-edited" not in page.html


def test_a_date_that_still_fits_is_left_alone(visit):
    start(FUEL, "2025-02-12" + MARK)
    visit().open("/settings/basics/denki/2025-03.yaml").do("save", {"issuer": "見本電気"})
    assert issued() == ("2025-02-12", MARK)
