"""A JEPX file replaces only what it can give, on the month's screen and beside a trial."""

import html
import re
from datetime import date, timedelta
from pathlib import Path

import pytest

from support import write

MONTH = "/month/denki/2026-11.yaml"
KANSAI = "market_prices.2026-11.kansai/high."
PROCUREMENT = """\
tariffs:
  my/low:
    name: 市場連動
    area: kansai
    voltage: low
    versions:
      - first_month: 2025-01
        terms:
          - {kind: procurement, window: M-1/01..M-1/end, mean_rounding: half-up, upper_threshold: 13,
             tax: 1, rounding: half-up, source: 約款}
"""


def spot_file(last, tokyo_until=None):
    """From 1 July 2026, at 15 yen. 東京 may run on after the other areas."""
    rows = [
        "受渡日,時刻コード," + ",".join(f"エリアプライス{area}(円/kWh)" for area in ("東京", "北陸", "関西"))
    ]
    day = date(2026, 7, 1)
    while day <= (tokyo_until or last):
        others = "15.00,15.00" if day <= last else ","
        rows += [f"{day:%Y/%m/%d},{slot},15.00,{others}" for slot in range(1, 49)]
        day += timedelta(1)
    return "\r\n".join(rows).encode("cp932")


SHORT = spot_file(date(2026, 8, 23), date(2026, 8, 31))
WHOLE = spot_file(date(2026, 10, 31))


@pytest.fixture
def opened(visit):
    def start(tariffs, more="", url=MONTH):
        sections = f"sections: [{{tariffs: [{tariffs}], compare: false}}]"
        write(f"version: 2\nissuer: 見本電力\n{sections}\n{more}", "denki/profile.yaml")
        write("profile: profile.yaml\nmonth: 2026-11\nissued: 2026-11-02\n", "denki/2026-11.yaml")
        return visit().open(url)

    return start


def value(page, name):
    return re.search(rf'name="{re.escape(name)}"[^>]* value="([^"]*)"', page.html)[1]


@pytest.mark.parametrize("tariffs", ["kansai/high", "hokuriku/high, kansai/high"])
def test_a_file_that_ends_early_leaves_what_is_pending_and_the_means_field(opened, tariffs):
    page = opened(tariffs).do("save", {KANSAI + "price": "未定", KANSAI + "coefficient": "未定"})
    page.drop("download", SHORT)
    assert [value(page, KANSAI + name) for name in ("price", "coefficient")] == ["未定", "未定"]
    assert value(page.open(MONTH, {KANSAI + "coefficient": "0.3"}), KANSAI + "price") == ""
    page.do("save", {KANSAI + "coefficient": "0.3"})
    assert KANSAI + "price" in page.asked


def test_a_mean_that_the_file_lacks_is_asked_for_beside_the_coefficient(opened):
    page = opened("kansai/high")
    page.drop("download", SHORT)
    assert {KANSAI + "price", KANSAI + "coefficient"} <= set(page.asked)


def test_a_file_settles_only_the_terms_that_need_nothing_else(opened):
    price = "term_values.2026-11.my/low.procurement"
    page = opened("kansai/high, my/low", PROCUREMENT)
    page.do("save", {price: "未定", KANSAI + "coefficient": "未定"}).drop("download", WHOLE)
    assert value(page, price) == "15.00" and value(page, KANSAI + "coefficient") == "未定"
    page.do("save", {KANSAI + "coefficient": "0.3"})
    assert value(page, KANSAI + "price") == "15.00"


@pytest.mark.parametrize(("tariffs", "last"), [("kansai/high", "23"), ("tokyo/high", "31")])
def test_a_files_period_is_that_of_the_sellers_areas(opened, tariffs, last):
    page = opened(tariffs)
    page.drop("download", SHORT)
    title = re.search(r'<span id="file-\w+">([^<]*)', page.html)[1]
    assert re.findall(r"\b\d\d?\b", html.unescape(title)) == ["1", last]


def test_a_trial_takes_its_mean_from_a_file_dropped_on_it(opened):
    page = opened("my/low", PROCUREMENT, "/settings/terms/denki/2026-11.yaml")
    edits = {"~trial.month": "2026-08", "trial.2026-08.my/low.figures.before_subsidy": "2.00"}
    assert 'id="drop-spot"' in page.open(page.url, edits).html and 'data-state="lacking"' in page.html
    assert "not a file of JEPX" in page.drop("spot", b"a,b\n1,2\n").json["message"]
    assert page.drop("spot", SHORT).json["base"] == page.seen["base"]
    assert [file.read_bytes() for file in Path("denki/downloads").iterdir()] == [SHORT]
    # 15.00 − 13.
    assert 'data-state="agrees"' in page.open(page.url, edits).html and "drop-spot" not in page.html
    assert "Already read" in page.open(page.url, {"~trial.month": "2026-09"}).text
    assert 'id="drop-spot"' in page.html
