"""`style.dates`: which years are written in the era."""

import re
from datetime import date

import pytest

import nencho
from nencho._base.month import Month
from nencho._compose.voice import Voice
from nencho._model.presentation import Style
from support import BOTH, cli, html_of, spec_for, visible, write

ALL_ERA = "style: {dates: all-era}\n"
WESTERN_YEAR = re.compile(r"(?<![0-9,.])20[0-3][0-9](?![0-9,.])")
IN_ERA = Voice.shipped("ja", Style(dates="all-era"))


@pytest.mark.parametrize(
    ("style", "head"),
    [
        ("", "令和7年1月30日報道関係各位サンプル電力株式会社2025年3月分"),
        ("style: {dates: 令和}", "令和7年1月30日報道関係各位サンプル電力株式会社2025年3月分"),
        (ALL_ERA, "令和7年1月30日報道関係各位サンプル電力株式会社令和7年3月分"),
        ("style: {dates: western}", "2025年1月30日報道関係各位サンプル電力株式会社2025年3月分"),
    ],
)
def test_the_date_and_the_title(style, head):
    assert visible(html_of(BOTH + style)).startswith(head)


def test_the_change_of_era_and_new_year():
    assert IN_ERA.period(Month("2019-08")) == "平成31年3月～令和元年5月"
    assert IN_ERA.period(Month("2020-04")) == "令和元年11月～令和2年1月"
    assert [IN_ERA.day(date(2019, 4, 30)), IN_ERA.day(date(2019, 5, 1))] == [
        "平成31年4月30日",
        "令和元年5月1日",
    ]
    assert [IN_ERA.year(year) for year in (1985, 2013, 2019)] == ["1985", "平成25", "平成31・令和元"]


def test_english_has_no_era():
    assert Voice.shipped("en", Style(dates="all-era")).month(Month("2025-03")) == "March 2025"


def test_no_western_year_is_left_in_any_page_and_the_proofreader_passes_them():
    more = ALL_ERA + "documents: [press-release, customer-notice]\nexports: [text, history, csv]\n"
    text = spec_for("2026-11", more=more)
    nencho.build(write(text + "surcharge: 4.81\n"), pdf=False, seal=True)
    folder = nencho.build(write(text + "correction: {issued: 2026-11-02}\n"), pdf=False, revise=True).folder
    pages = {path.stem: visible(path.read_text(encoding="utf-8")) for path in folder.glob("*.html")}
    pages["text"] = (folder / "customer-notice.txt").read_text(encoding="utf-8")
    assert len(pages) == 5 and [name for name, page in pages.items() if WESTERN_YEAR.search(page)] == []
    assert "令和5年料金改定時" in pages["press-release"] and "令和8年11月1日実施" in pages["press-release"]
    assert "11月令和7年12月1月令和8年2月" in re.sub("※[0-9]", "", pages["history"])
    assert "2026年11月分" in (folder / "figures.csv").read_text(encoding="utf-8")
    for name in ("press-release.html", "customer-notice.html", "customer-notice.txt"):
        assert cli("check", "spec.yaml", "--against", folder / name).status == 0
