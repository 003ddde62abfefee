import re
from datetime import date
from decimal import Decimal as D

import pytest

import nencho
from nencho._base.month import Month
from nencho._compose.voice import Voice
from nencho._model.presentation import Style
from support import BOTH, BUILDABLE, SMALLEST, html_of, spec_for, visible

JA = Voice.shipped("ja")


@pytest.mark.parametrize(
    ("value", "difference", "text"),
    [("-8.51", False, "▲8円51銭"), ("-6.01", False, "▲6円01銭"), ("0.76", False, "76銭"),
     ("-0.84", False, "▲84銭"), ("7.00", False, "7円00銭"), ("0.10", True, "+10銭"),
     ("-0.00", True, "±0銭"), ("-0.00", False, "0銭"), ("-1.006", False, "▲1円00.6銭")],
)  # fmt: skip
def test_yen_and_sen(value, difference, text):
    assert JA.rate(D(value), difference) == text


def test_other_house_styles_and_english():
    assert Voice.shipped("ja", Style(minus="△", amounts="decimal")).rate(D("-2.5")) == "△2.50円"
    assert Voice.shipped("en").yen(D(-1170)) == "−¥1,170"
    assert [JA.base_unit(D("0.233"), rin=True), JA.base_unit(D("0.150"))] == ["23銭3厘", "15.0銭"]


@pytest.mark.parametrize(
    ("day", "text"),
    [
        (date(2019, 4, 30), "平成31年4月30日"),
        (date(2019, 5, 1), "令和元年5月1日"),
        (date(2020, 1, 1), "令和2年1月1日"),
    ],
)
def test_eras(day, text):
    assert JA.date(day) == text


def test_a_period_across_new_year_shows_both_years():
    assert JA.period(Month("2025-04")) == "2024年11月～2025年1月"


@pytest.mark.parametrize(
    ("month", "words"),
    [("2025-03", "26円の値上がり"), ("2026-02", "1,165円の値下がり"), ("2023-06", "前月と変わりません")],
)
def test_up_and_down_follow_the_sign(month, words):
    assert words in visible(html_of(spec_for(month)))


def test_both_editions_have_the_same_keys_and_placeholders():
    def shape(edition):
        return {
            key: set(re.findall(r"\{\w+\}", text)) - {"{issuer}"}
            for key, text in nencho.wording(edition).items()
        }

    assert shape("ja") == shape("en")


def test_any_sentence_can_be_reworded_or_left_out():
    more = "wording:\n  press.lead: '{month}分は下記のとおりです。'\n  press.subsidy: ''\n"
    page = html_of(SMALLEST + more)
    assert "2025年3月分は下記のとおりです。記1．" in visible(page)


def test_the_english_edition_has_the_same_figures_and_no_japanese():
    text = (
        BOTH.replace("サンプル電力株式会社", "Sample Power") + "language: en\nstyle: {subsidy_sign: true}\n"
    )
    for document in ("press-release", "customer-notice"):
        shown = visible(html_of(text, document))
        assert "−¥8.51" in shown and "¥7,864" in shown and "January30,2025" in shown
        assert not re.search("[▲△ぁ-ヿ一-鿿]", shown)


def test_blocks_can_be_left_out_and_reordered():
    shown = visible(html_of(BOTH + "customer_notice: {blocks: [bills, units]}", "customer-notice"))
    assert shown.index("1．ご家庭の") < shown.index("2．燃料費調整単価") and "しくみ" not in shown


@pytest.mark.parametrize(
    ("tariffs", "statement"),
    [
        ("tokyo/low", "上限は設けていません"),
        ("tokyo/low-regulated", "平均燃料価格には上限があります"),
        ("tokyo/low-regulated, chubu/low", "そのほかのご契約に上限はありません"),
    ],
)
def test_the_statement_on_the_cap_follows_from_the_tariff(tariffs, statement):
    text = spec_for("2025-03", f"sections: [{{tariffs: [{tariffs}]}}]", "documents: customer-notice\n")
    assert statement in visible(html_of(text, "customer-notice"))


@pytest.mark.parametrize("name", BUILDABLE)
def test_every_mark_has_its_note_and_every_note_its_mark(built, name):
    for file in built(name).glob("*.html"):
        for part in re.split("<h2>", file.read_text(encoding="utf-8")):
            marks = set(re.findall(r"[※*]\d+", "".join(re.findall("<sup>(.*?)</sup>", part))))
            assert marks == set(re.findall(r'<p class="note">([※*]\d+)', part))
