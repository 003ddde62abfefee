"""試算 in the app. The figures of 四国 are worked out in tests/review/test_trials.py."""

import re
from datetime import date, timedelta
from pathlib import Path

import pytest
import yaml

from support import write

LOW = "shikoku/low-regulated"
CHECKS = "/settings/checks/denki/2025-04.yaml"
UNIT, BLOCK = (f"trial.2025-03.{LOW}.figures.{field}" for field in ("unit", "block"))
OWN = """\
tariffs:
  my/low:
    name: 市場連動
    area: tokyo
    voltage: low
    versions:
      - first_month: 2025-01
        terms:
          - {kind: procurement, window: M-1/01..M-1/end, mean_rounding: half-up, upper_threshold: 13,
             loss: 0.05, tax: 1.1, rounding: half-up, source: 約款}
"""


@pytest.fixture
def series(visit):
    def start(tariffs=LOW, month="2025-04", more="", monthly=""):
        write(
            f"version: 2\nissuer: 見本電力\nsections: [{{tariffs: [{tariffs}]}}]\n{more}",
            "denki/profile.yaml",
        )
        write(f"profile: profile.yaml\nmonth: {month}\nissued: {month}-01\n{monthly}", f"denki/{month}.yaml")
        return visit().open(f"/settings/checks/denki/{month}.yaml")

    return start


def published():
    return yaml.load(Path("denki/profile.yaml").read_bytes(), yaml.BaseLoader).get("published")


def states(page):
    return re.findall(r'class="card" data-state="(\w+)"', page.html)


def names(page):
    return re.findall(r'<input[^>]* name="trial\.[0-9-]+\.([^"]+)"', page.html)


def month_on_view(page):
    return re.search(r'name="~trial.month".*?value="([0-9-]+)" selected', page.html, re.DOTALL)[1]


def test_a_trial_that_agrees_is_saved_in_the_profile_and_can_be_removed(series):
    page = series()
    month_file = Path("denki/2025-04.yaml").read_bytes()
    assert month_on_view(page) == "2025-03" and states(page) == ["open"]
    assert "¥41,000" in page.text and "−6.01" in page.text and "−93.57" in page.text
    edits = {UNIT: "▲８円５１銭"}
    assert states(page.open(CHECKS, edits)) == ["agrees"] and "data-edited" in page.html
    assert "Check the rest" in page.text and published() is None
    page.do("save", edits | {BLOCK: "-93.57"})
    assert published() == {"2025-03": {LOW: {"figures": {"unit": "-8.51", "block": "-93.57"}}}}
    assert "Check the rest against" in page.text  # The cap did not bind.
    assert Path("denki/2025-04.yaml").read_bytes() == month_file
    page.do("save", {f"trial.2025-03.{LOW}.remove": "true"})
    assert published() is None and states(page) == ["open"]


def test_a_trial_that_differs_names_the_cause_and_stays_on_the_screen_unsaved(series):
    page = series().open(CHECKS, {UNIT: "-6.01"})
    assert states(page) == ["differs"] and "Type it in the row before the subsidy" in page.text
    assert page.act("save", {UNIT: "-6.01"}).json["held"] == [UNIT] and published() is None


def test_a_saved_trial_outlasts_a_wrong_edit_and_goes_when_it_is_emptied(series):
    page = series().do("save", {UNIT: "-8.51"})
    assert "is not a number" in page.open(CHECKS, {UNIT: "abc"}).text
    assert re.search(f'name="{UNIT}"[^>]* aria-invalid', page.html)
    assert page.do("save", {UNIT: "abc"}) and published()
    assert page.do("save", {UNIT: ""}) and published() is None


def test_the_first_month_on_view_has_exact_prices_and_another_asks_for_them_once(series):
    page = series(f"{LOW}, shikoku/high", "2025-05")
    assert month_on_view(page) == "2025-03"
    edits = {"~trial.month": "2025-04"}
    assert names(page.open(page.url, edits)) == [
        f"all.fuel_prices.{fuel}" for fuel in ("crude", "lng", "coal")
    ]
    # 74,680 × 0.0875 + 97,032 × 0.0770 + 23,360 × 1.1770 = 41,500.7. −38.5 × 0.154 − 1.30 = −7.23.
    prices = {"crude": "74680", "lng": "97032", "coal": "23360"}
    edits |= {f"trial.2025-04.all.fuel_prices.{fuel}": price for fuel, price in prices.items()}
    wrong = page.open(page.url, edits | {"trial.2025-04.all.fuel_prices.lng": "970"})
    assert re.search(r'name="trial.2025-04.all.fuel_prices.lng"[^>]* aria-invalid', wrong.html)
    page.do("save", edits | {f"trial.2025-04.{LOW}.figures.unit": "-7.23"})
    assert published() == {"2025-04": {LOW: {"figures": {"unit": "-7.23"}, "fuel_prices": prices}}}
    assert month_on_view(page) == "2025-04" and states(page) == ["agrees", "open"]


def test_a_tariff_with_no_fuel_term_asks_for_its_mean_and_says_when_it_had_not_begun(series):
    page = series("my/low", more=OWN)
    assert names(page)[0] == "my/low.term_values.procurement.value" and states(page) == ["lacking"]
    edits = {
        "trial.2025-03.my/low.term_values.procurement.value": "16.7981",  # It is rounded to 16.80.
        "trial.2025-03.my/low.figures.unit": "1.90",  # 3.80 ÷ 0.95 × 1.1 − 2.50
    }
    assert states(page.do("save", edits)) == ["agrees"]
    assert states(page.open(CHECKS, {"~trial.month": "2024-12"})) == ["no_version"]


def test_a_mean_that_the_month_states_is_offered_and_copied_into_the_trial(series):
    page = series("my/low", more=OWN, monthly="term_values: {2025-03: {all: {procurement: 16.80}}}\n")
    page.do("save", {"trial.2025-03.my/low.figures.unit": "1.90"})
    assert published()["2025-03"]["my/low"]["term_values"] == {"procurement": "16.80"}


def test_jepx_files_supply_the_months_that_they_cover_and_prove_the_window(series):
    days = [date(2025, 2, 1) + timedelta(offset) for offset in range(28)]
    # Half of the days are at 16.00 and half at 17.60, so the mean is 16.80.
    rows = [f"{day:%Y/%m/%d},{slot},{16 if day.day % 2 else 17.6}" for day in days for slot in range(1, 49)]
    write("\n".join(["受渡日,時刻コード,エリアプライス東京(円/kWh)", *rows]), "denki/spot.csv")
    page = series("my/low", more=OWN + "spot: [spot.csv]\n")
    page.do("save", {"trial.2025-03.my/low.figures.unit": "1.90"})
    assert published() == {"2025-03": {"my/low": {"figures": {"unit": "1.90"}}}}
    assert re.search(r"Proved [^:]*: Window.* Not proved", page.text)
    assert "my/low.term_values.procurement.value" in names(page.open(CHECKS, {"~trial.month": "2025-02"}))


def test_the_time_bands_are_tried_one_by_one(series):
    page = series("tokyo/high", "2026-10")
    bands = ("morning", "daytime", "evening", "night")
    assert month_on_view(page) == "2026-09"
    assert {f"tokyo/high.figures.market.{band}" for band in bands} < set(names(page))
    morning = {"trial.2026-09.tokyo/high.figures.market.morning": "4.92"}  # (21.60 − 11.60) × 0.492
    assert states(page.open(page.url, morning)) == ["lacking"]
    means = {f"trial.2026-09.tokyo/high.term_values.market.{band}": "21.60" for band in bands}
    assert states(page.open(page.url, morning | means)) == ["agrees"]


def test_a_saved_trial_is_shown_as_lapsed_and_one_of_a_tariff_that_was_dropped_can_be_removed(series):
    page = series(more=f"published: {{2025-03: {{{LOW}: -8.51, tokyo/low: 1}}, 2025-02: {{{LOW}: -8.00}}}}\n")
    assert month_on_view(page) == "2025-02" and "The saved trial does not agree" in page.text
    page.do("save", {"trial.2025-03.tokyo/low.remove": "true"})
    assert list(published()["2025-03"]) == [LOW]


def test_the_series_own_months_are_not_offered_and_the_document_is_a_click_away(series):
    series()
    page = series(month="2025-07")
    assert re.search(r'name="~trial.month".*?value="([0-9-]+)"', page.html, re.DOTALL)[1] == "2025-03"
    shown = page.post(page.url, json={"edits": {}, "view": "press-release"}).json["html"]
    assert 'id="view-trial"' in shown and re.search(r'data-paper="\w+"', shown)


def test_an_unsaved_constant_is_tried_and_is_saved_together_with_its_trial(series):
    page = series("tokyo/low")
    # The average of 2025-03 is 51,500, and 7.3 × 0.183 = 1.34.
    figure = {"trial.2025-03.tokyo/low.figures.before_subsidy": "1.34"}
    constant = "constants.tokyo/low.fuel.base_price"
    assert states(page.open(CHECKS, figure)) == ["differs"] and "44,200, and not 86,100" in page.text
    assert "Correct the settings" in page.open(CHECKS, figure | {constant: "44x"}).text and not states(page)
    page.do("save", figure | {constant: "44200"})
    assert states(page) == ["agrees"] and "needs no ticking" in page.text
    assert states(page.open(CHECKS, {constant: "45000"})) == ["differs"]
