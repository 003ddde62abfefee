"""Home: every area, what is due, and never a state that the files no longer have."""

import os
import re
import shutil
from collections import Counter
from datetime import date
from pathlib import Path

import pytest
import yaml

import nencho
from nencho._app import home, words
from nencho._base.month import Month
from nencho._workspace import memo, spec_index, stored
from nencho._workspace.workspace import Workspace
from support import VERIFIED_SMALLEST, spec_for, write

SPEC = Path("denki/2025-03.yaml")
OUTPUT = Path("output/denki/2025-03")
MADE_UP = """\
month: {month}
issued: {month}-01
issuer: {issuer}
fuel_prices:
  {month}: {{crude: 73953, lng: 93855, coal: 23171}}
  {before}: {{crude: 74604, lng: 92316, coal: 22686}}
subsidies: {{{month}: none, {before}: none}}
surcharges: {{{month}: 3.98, {before}: 3.98}}
sections: {{tariffs: [{tariffs}]}}
"""


@pytest.fixture(autouse=True)
def settled(monkeypatch):
    """What was read is remembered at once, as it is for files that have stood still for a moment."""
    monkeypatch.setattr(memo, "_FINE_TICK", 0)


def on(monkeypatch, day):
    monkeypatch.setattr(home, "date", type("Clock", (date,), {"today": staticmethod(lambda: day)}))


def seal(series, month, tariffs="shikoku/low", issuer="見本電力"):
    before = Month(month).shift(-1)
    text = MADE_UP.format(month=month, before=before, issuer=issuer, tariffs=tariffs)
    nencho.build(write(text, f"{series}/{month}.yaml"), seal=True, pdf=False)


@pytest.fixture
def sealed():
    nencho.build(write(VERIFIED_SMALLEST, SPEC), seal=True, pdf=False)


def test_each_of_a_few_figures_has_a_column(visit, sealed):
    text = visit().open("/home?lang=ja").text
    # 四国電力's published figures for 2025-03.
    assert "▲8円51銭 前月比 +10銭" in text and "7,864円 前月比 +26円" in text
    assert "高圧" in text and "特別高圧" in text and "ほか" not in text


def test_many_tariffs_are_set_out_by_area_and_voltage(visit):
    areas = {"shikoku": "四国", "kansai": "関西", "kyushu": "九州", "chugoku": "中国"}
    tariffs = [f"{area}/low" for area in areas] + ["shikoku/high", "shikoku/extra-high"]
    seal("denki", "2025-03", ", ".join(tariffs))
    table = visit().open("/home?lang=ja").html.partition('class="months areas"')[2].partition("</table>")[0]
    rows = dict(re.findall(r'<th scope="row">(\w+)エリア</th>(.*?)</tr>', table, re.DOTALL))
    assert {area: row.count("前月比") for area, row in rows.items()} == dict.fromkeys(areas.values(), 1) | {
        "四国": 3
    }
    assert "▲6円01銭" in rows["四国"]  # The published ▲8円51銭 without its subsidy of 2円50銭.


@pytest.mark.parametrize(
    ("today", "badge"),
    [
        (date(2025, 2, 20), "あと7日"),
        (date(2025, 2, 27), "本日公表予定"),
        (date(2025, 3, 3), "予定日から4日経過"),
    ],
)
def test_it_says_when_next_months_statistics_are_out(visit, sealed, monkeypatch, today, badge):
    on(monkeypatch, today)
    # April takes January's statistics. The last working day but one of February 2025 is the 27th.
    assert (
        f"2025年4月分を作成します。 貿易統計の公表予定日：2025年2月27日（木）ごろ {badge}"
        in visit().open("/home?lang=ja").text
    )


def test_a_tariff_that_waits_for_the_market_is_due_later(visit):
    seal("denki", "2026-05")
    spec = Path("denki/2026-05.yaml")
    write(spec.read_text(encoding="utf-8").replace("shikoku/low", "tokyo/high"), spec)
    # June's market term takes the whole of May, and the first of June is a Monday.
    assert "市場価格がそろう日：2026年6月1日（月）" in visit().open("/home?lang=ja").text


def agenda(clerk):
    table = clerk.open("/home").html.partition('id="agenda"')[2].partition("</table>")[0]
    return re.findall(r'<tr( class="urgent")?>\s*<th scope="row"><a[^>]*>(\w+)', table)


def test_the_most_urgent_series_comes_first(visit, monkeypatch):
    seal("a", "2025-04", issuer="Ahead")
    seal("b", "2025-03", issuer="Behind")
    clerk = visit()
    on(monkeypatch, date(2025, 2, 26))
    assert agenda(clerk) == [("", "Behind"), ("", "Ahead")]
    on(monkeypatch, date(2025, 2, 27))
    assert agenda(clerk) == [(' class="urgent"', "Behind"), ("", "Ahead")]
    Path("output/a/2025-04/press-release.html").unlink()
    assert agenda(clerk) == [(' class="urgent"', "Ahead"), ("", "Behind")]


def alter(path):
    """One byte changes. The size stays, and on POSIX the time of writing too."""
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"2025", b"2026", 1))
    if os.name == "posix":
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.mark.parametrize(
    "damage",
    [
        lambda: alter(OUTPUT / "press-release.html"),
        lambda: alter(OUTPUT / "release.json"),
        lambda: (OUTPUT / "release.json").unlink(),
        lambda: (OUTPUT / "figures.csv").write_bytes(b"1"),
        lambda: shutil.rmtree(OUTPUT),
    ],
)
def test_damage_is_seen_by_a_page_that_was_shown_before(visit, sealed, damage):
    clerk = visit()
    assert "Files differ" not in clerk.open("/home").text
    damage()
    assert "Files differ" in clerk.open("/home").text
    assert "ファイルに異常" in clerk.open("/home?lang=ja").text


def test_it_follows_the_command_line_and_an_editor(visit):
    write("series: one\n", "denki/profile.yaml")
    write("profile: profile.yaml\n" + VERIFIED_SMALLEST, SPEC)
    clerk = visit()
    assert "Draft" in clerk.open("/home").text
    nencho.build(SPEC, seal=True, pdf=False)
    assert "Draft" not in clerk.open("/home").text and "8.51" in clerk.text
    write(SPEC.read_text(encoding="utf-8") + "subsidy: {low: 2.6, high: 1.3}\n", SPEC)
    nencho.build(SPEC, revise=True, pdf=False)
    assert "Corrected" in clerk.open("/home").text and "8.61" in clerk.text
    write("series: two\n", "denki/profile.yaml")
    assert "Draft" in clerk.open("/home").text and "Corrected" in clerk.text


def test_earlier_months_are_not_opened_until_the_page_is_shown(visit, monkeypatch):
    monkeypatch.setattr(home, "_RECENT_MONTHS", 1)
    for month in ("2025-01", "2025-02", "2025-03"):
        seal("denki", month)
    Path("output/denki/2025-01/press-release.html").unlink()
    opened = []
    for module, name in ((spec_index, "_read_heading"), (stored, "_inspected")):
        read = getattr(module, name)
        monkeypatch.setattr(module, name, lambda what, read=read: opened.append(str(what)) or read(what))
    clerk = visit().open("/home")
    assert opened and not [name for name in opened if "2025-01" in name]
    opened.clear()
    assert "Show the earlier months" in clerk.open("/home").text and opened == []
    notices = clerk.get(re.search(r'id="earlier"[^>]* data-url="([^"]*)"', clerk.html)[1]).text
    assert "January 2025: a file is not as it was sealed" in notices and "February" not in notices
    assert "Files differ" in clerk.open("/home?all=denki").text


def test_a_spec_is_listed_by_what_it_states_and_not_by_its_name():
    write("Series: 別\n", "a/common.yaml")
    write("profile: common.yaml\nmonth: 令和7年4月\n", "a/2025-03.yaml")
    write("month: 2025-05\n", "a/deep/may.YML")
    write("month: 2025-06\nprofile: lost.yaml\n", "a/2025-06.yaml")
    write("month: 2025-07\n", "a/.hidden/2025-07.yaml")
    listed = [(entry.name, entry.series, entry.month) for entry in Workspace.at(Path()).entries()]
    assert listed == [
        ("a/2025-06.yaml", "a", None),
        ("a/deep/may.YML", "deep", "2025-05"),
        ("a/2025-03.yaml", "別", "2025-04"),
    ]


def test_a_drafts_step_follows_its_profile_and_last_months_seal(visit):
    write("sample: true\n", "common/profile.yaml")
    write("profile: ../common/profile.yaml\n" + VERIFIED_SMALLEST, SPEC)
    clerk = visit()
    assert "March 2025 is ready" in clerk.open("/home").text
    write("subsidy: {low: 2.6, high: 1.3}\n", "common/profile.yaml")
    assert "March 2025 has findings" in clerk.open("/home").text and "8.61" in clerk.text
    write("sample: true\n", "common/profile.yaml")
    assert "March 2025 is ready" in clerk.open("/home").text
    other_issuer = write(spec_for("2025-02", more="series: denki\n"), ".elsewhere/2025-02.yaml")
    nencho.build(other_issuer, seal=True, pdf=False)
    assert "March 2025 has findings" in clerk.open("/home").text


def test_what_is_charged_beside_a_unit_is_shown_with_it(visit):
    term = (
        "{name: 容量拠出金, inside: false, rates: [{first_month: 2025-01, last_month: 2025-12, rate: 1.23}]}"
    )
    write(VERIFIED_SMALLEST + f"extra_terms: {{capacity: {term}}}\n", SPEC)
    assert re.search(r"容量拠出金.{0,30}1円23銭", visit().open("/home?lang=ja").text)


def test_no_two_files_of_words_have_one_key():
    """Their groups merge, so the later would silently take the other's place on some screen."""
    keys = Counter(
        f"{group}.{key}"
        for path in Path(words.__file__).parent.glob("*.yaml")
        for group, pairs in yaml.load(path.read_bytes(), yaml.BaseLoader).items()
        for key in pairs
    )
    assert [key for key, count in keys.items() if count > 1] == []


def test_a_series_with_no_figures_yet_goes_by_its_seller(visit):
    write(spec_for("2035-03"), SPEC)
    assert "見本電力" in visit().open("/home").text and "denki" not in visit().open("/home").text
