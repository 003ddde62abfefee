"""How every form looks: its marks, its amounts, its state of saving, and only what applies to the seller."""

import re

import pytest

from nencho._app.fields import grouped_digits
from nencho._app.tabs import TABS

ANSWERS = {"issuer": "見本電力", "areas": "shikoku", "month": "2025-03"}
NAME = "denki/2025-03.yaml"
CRUDE = "fuel_prices.2025-03.crude"


def rows(clerk):
    """Each field's HTML, by its id."""
    parts = re.split(r'<div id="row-([^"]+)"', clerk.html.partition("</form>")[0])
    return dict(zip(parts[1::2], parts[2::2], strict=True))


def steps(clerk):
    return re.findall(r'href="/steps/(\w+)/', clerk.html.partition("</nav>")[0])


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("73953", "73,953"), ("７３，９５３", "73,953"), ("0.0770", "0.0770"), ("▲1234.5000", "▲1,234.5000"),
     ("1234567", "1,234,567"), ("7,3953", "7,3953"), ("2円50銭", "2円50銭"), ("未定", "未定"), ("", "")],
)  # fmt: skip
def test_an_amount_gets_commas_and_nothing_else_changes(typed, shown):
    assert grouped_digits(typed) == shown


def test_every_field_is_marked_required_or_optional(visit):
    clerk = visit().open("/setup")
    assert "Required" in rows(clerk)["issuer"] and "Optional" in rows(clerk)["regulated"]
    clerk.do("create", ANSWERS)
    for url in ("/month", *(f"/settings/{tab}" for tab in TABS)):
        for name, row in rows(clerk.open(f"{url}/{NAME}")).items():
            if re.search(r'<(input|select|textarea)[^>]* name="[^~]', row):
                assert 'class="mark' in row, name


def test_a_value_in_force_is_a_value_with_its_origin(visit):
    clerk = visit().open("/setup").do("create", ANSWERS)
    row = rows(clerk.open(f"/month/{NAME}", {"surcharge": ""}))["surcharge"]
    assert 'value="3.49"' in row and "From the catalogue" in row and "placeholder" not in row
    row = rows(clerk.open(f"/month/{NAME}", {CRUDE: "７３９５３"}))[CRUDE]
    assert 'value="73,953"' in row


def test_an_edit_too_wrong_to_be_tried_still_counts_as_unsaved(visit):
    clerk = visit().open("/setup").do("create", ANSWERS).open(f"/settings/basics/{NAME}")
    assert '<span id="unsaved" hidden>' in clerk.html
    clerk.open(clerk.url, {"areas": ""})
    assert '<span id="unsaved">' in clerk.html and "data-discard" in clerk.html


@pytest.mark.parametrize(("voltages", "applies"), [("low", True), ("high", False)])
def test_the_cap_and_the_step_for_rates_are_only_for_low_voltage(visit, voltages, applies):
    answers = ANSWERS | {"voltages": voltages}
    clerk = visit().open("/setup", answers)
    assert ("regulated" in rows(clerk)) == applies
    assert ("rates" in steps(clerk.do("create", answers))) == applies


def test_a_voltage_that_would_not_be_printed_for_an_area_says_so(visit):
    answers = ANSWERS | {"areas": "tokyo,shikoku", "voltages": "low,high"}
    clerk = visit().open("/setup", answers)
    assert "no terms for this month: Tokyo High." in rows(clerk)["voltages"]
    clerk.do("create", answers).open(f"/settings/basics/{NAME}")
    assert "no terms for this month: Tokyo High." in rows(clerk)["voltages"]
    assert "no terms" not in rows(clerk.open(clerk.url, {"areas": "shikoku"}))["voltages"]
