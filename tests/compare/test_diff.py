import re
import shutil
import unicodedata
from dataclasses import fields
from decimal import Decimal as D
from pathlib import Path
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nencho
from nencho._base.month import Month
from nencho._base.plain import plain
from nencho._compare import topics
from nencho._compare.diff import compare
from nencho._model.presentation import Amounts, Brand, Dates, Document, NoticeBlock, Style
from nencho._read.wording import shipped_wording
from support import EXAMPLES, LOW, SECTIONS, SMALLEST, cli, pdf_text, release_of, spec_for, visible, write

PLAN = "shikoku/lighting-a"


def between(old, new):
    return nencho.diff(write(new, "new.yaml"), old=write(old, "old.yaml")).comparison


def reason(comparison, name, field):
    (found,) = [reason for reason in comparison.reasons if (reason.id, reason.field) == (name, field)]
    return found


def test_an_ordinary_month_moves_by_fuel_prices_alone():
    comparison = between(spec_for("2025-02"), spec_for("2025-03"))
    assert reason(comparison, LOW, "unit").parts == {"fuel_prices": D("0.10")}
    assert reason(comparison, PLAN, "total").parts == {"fuel_prices": 26}
    assert comparison.changes == ()


def test_the_start_of_a_subsidy():
    bill = reason(between(spec_for("2026-01"), spec_for("2026-02")), PLAN, "total")
    assert (bill.old, bill.new, bill.parts) == (8345, 7180, {"fuel_prices": 5, "subsidy": -1170})


def test_the_end_of_a_subsidy_is_told_from_the_new_surcharge():
    comparison = nencho.diff(EXAMPLES / "may/2026-05.yaml", old=EXAMPLES / "may/2026-04.yaml").comparison
    parts = reason(comparison, PLAN, "total").parts
    assert (parts["subsidy"], parts["surcharge"]) == (260 * D("1.50"), 1086 - 1034)


def test_a_cap_that_holds_cancels_the_fuel_prices():
    # Uncapped, the published units are 2.70 and 1.90.
    parts = reason(between(spec_for("2023-05"), spec_for("2023-06")), LOW, "unit").parts
    assert parts == {"fuel_prices": D("-0.80"), "cap": D("0.80")}


def test_new_rates_are_a_revision_and_show_as_changed_constants():
    october = spec_for("2026-10", SECTIONS.replace("  - tariffs", "  - compare: false\n    tariffs"))
    comparison = between(october, spec_for("2026-11"))
    # 953.13 − 666.89 + 249 kWh × 0.77
    assert reason(comparison, PLAN, "total").parts["revision"] == 478
    assert ("fixed_charge", "666.89", "953.13") in [(c.item, c.old, c.new) for c in comparison.changes]


def test_market_and_extra_terms_have_their_own_parts():
    comparison = nencho.diff(EXAMPLES / "high-voltage/2026-03.yaml").comparison
    parts = reason(comparison, "mihon/tokyo-high", "unit").parts
    # (11.62 − 11.00) × 0.275, from inside the dead band; 700 × 0.175 ÷ 1,000; 0.35 − 0.30
    assert (parts["market"], parts["fuel_prices"], parts["extras"]) == (D("0.17"), D("0.12"), D("0.05"))
    assert "revision" not in parts


@st.composite
def releases(draw, area, plan):
    month = Month("2024-06").shift(draw(st.integers(0, 33)))
    crude, lng, coal = (
        draw(st.integers(*limits)) for limits in ((40_000, 150_000), (110_000, 200_000), (15_000, 105_000))
    )
    more = f"fuel_prices: {{{month}: {{crude: {crude}, lng: {lng}, coal: {coal}}}}}\n"
    more += "extra_terms: {a: {name: 内, inside: true}, b: {name: 外, inside: false}}\n"
    more += f"extras: {{{month}: {{a: {draw(st.integers(-9, 9)) / 4}, b: {draw(st.integers(-9, 9)) / 4}}}}}\n"
    bill = f"{{plan: {area}/{plan}, kwh: {draw(st.sampled_from([260, 260, 431]))}}}"
    return spec_for(
        month, f"sections: {{tariffs: {area}/low-regulated, compare: no, model_bill: {bill}}}", more
    )


@settings(max_examples=150)
@given(
    st.sampled_from([("chugoku", "lighting-a"), ("okinawa", "lighting"), ("kyushu", "lighting-b")]), st.data()
)
def test_parts_always_add_up_and_a_release_has_no_diff_against_itself(plan, data):
    old, new = (release_of(data.draw(releases(*plan))) for _ in range(2))
    comparison = compare(old, new)
    changed = {change.item for change in comparison.changes if change.kind == "constant"}
    for each in comparison.reasons:
        assert sum(each.parts.values()) == each.difference == each.new - each.old
        # Rounding and revision are remainders, so they must not be hiding a mistake.
        assert abs(each.parts.get("rounding", 0)) <= (4 if each.field == "total" else 0)
        assert "revision" not in each.parts or "version" in changed
        assert "conditions" not in each.parts or "kwh" in changed
    explained = {(each.id, each.field) for each in comparison.reasons}
    assert {(m.id, m.field) for m in comparison.figures if m.field in ("unit", "total", "block")} <= explained
    itself = compare(new, new)
    assert not (itself.differs or itself.reasons or itself.disagreements)


def test_one_changed_sentence_stands_out_by_character():
    more = "wording: {press.bill: 平均的なご家庭の電気料金}\n"
    (change,) = between(spec_for("2025-02"), spec_for("2025-03", more=more)).changes
    assert [(s.change, s.text) for s in change.segments] == [
        ("removed", "標準"),
        ("added", "平均"),
        ("same", "的なご家庭の電気料金"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "kind", "item"),
    [
        ("  - tariffs: [shikoku/high, shikoku/extra-high]\n", "", "section", "section"),
        (", shikoku/extra-high", "", "section", "tariff"),
        ("extra-high]\n", "extra-high]\n    notes: 新しい注\n", "note", "note"),
        ("extra-high]\n", "extra-high]\n    heading: 法人\n", "wording", "heading"),
        ("documents", "remarks: お知らせ\ndocuments", "note", "remark"),
        ("サンプル", "見本", "wording", "issuer"),
        ("kwh: 260", "kwh: 300", "constant", "kwh"),
        ("shikoku/high,", "shikoku/high@2022-01,", "constant", "fuel.base_price"),
        ("documents", "brand: {colour: '#003366'}\ndocuments", "setting", "brand.colour"),
    ],
)
def test_changes_are_found_by_kind(old, new, kind, item):
    result = cli(
        "diff",
        write(SMALLEST, "a.yaml"),
        write(SMALLEST.replace(old, new), "b.yaml"),
        "--json",
        "--report",
        ".",
        "--no-pdf",
    )
    assert (kind, item) in [(change["kind"], change["item"]) for change in result.json["changes"]]
    assert "確認が必要な変更が" in Path("diff.html").read_text(encoding="utf-8")


def test_sections_are_matched_by_meaning_and_not_by_place():
    head, low, bill, high = SECTIONS.splitlines(keepends=True)
    comparison = between(SMALLEST, SMALLEST.replace(SECTIONS, head + high + low + bill))
    assert [change.item for change in comparison.changes] == ["order"] and comparison.figures == ()


def test_one_argument_takes_the_stored_release_or_says_that_there_is_none():
    march = write(spec_for("2025-03"))
    alone = cli("diff", march, "--json")
    assert alone.json["basis"] == "calculated" and "no stored release" in alone.err
    february = nencho.build(write(spec_for("2025-02"), "old.yaml"), pdf=False).folder
    folder = nencho.build(march, pdf=False).folder
    shutil.copytree("output", "moved")
    for sides in ([march], [folder], ["moved/series/2025-03/release.json"], [february, march]):
        result = cli("diff", *sides, "--json").json
        assert result["basis"] != "calculated" and result["reasons"] == alone.json["reasons"]


def test_exit_code_works_as_in_git():
    a, b = write(spec_for("2025-02"), "a.yaml"), write(spec_for("2025-03"), "b.yaml")
    assert [
        cli("diff", *words).status for words in ([a, b], [a, b, "--exit-code"], [a, a, "--exit-code"])
    ] == [0, 1, 0]


def test_the_terminal_table_lines_up_with_full_width_text():
    out = cli("diff", write(SMALLEST), "--lang", "ja").out
    rows = [line.rstrip() for line in out.split("■")[2].splitlines() if line.rstrip().endswith(("銭", "円"))]
    widths = {sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in row) for row in rows}
    assert len(rows) == 10 and len(widths) == 1


def test_the_report_is_a_pdf_for_the_approver():
    nencho.diff(write(spec_for("2026-02")), report="report")
    text = pdf_text("report/diff.pdf")
    assert "新旧対照表" in text and "8,345円7,180円▲1,165円" in text and "うち国の値引き▲1,170円" in text


def report_of(old, new):
    nencho.diff(write(new, "new.yaml"), old=write(old, "old.yaml"), report=".", pdf=False)
    return visible(Path("diff.html").read_text(encoding="utf-8"))


def test_the_end_of_a_subsidy_has_one_sign():
    text = report_of(spec_for("2025-10"), spec_for("2025-11"))
    assert "うち国の値引き+2円00銭" in text and "国の値引き▲2円00銭なし+2円00銭" in text
    assert "国の値引き額▲520円なし+520円" in text and not re.search("(?<![0-9])0銭", text)


def test_changes_are_in_an_approvers_words():
    more = """\
wording: {press.bill: 電気料金の例, unit.cap: "{month}分は{cap}が上限です"}
style: {amounts: decimal, dates: western, subsidy_sign: true}
press_release: {minimum_charge_rows: true}
customer_notice: {blocks: [summary, fuel_prices]}
documents: [press-release, customer-notice]
extra_terms: {fee: {name: 調達費, inside: true}}
extras: {2025-03: {fee: 0.3}, 2025-02: {fee: 0.3}}
market_prices: {2025-03: {kyushu: 10}, 2025-02: {kyushu: 11}}
"""
    sections = f"sections: [{{tariffs: [shikoku/high@2022-01, {LOW}]}}, {{tariffs: [tokyo/low]}}]"
    text = report_of(spec_for("2025-02"), spec_for("2025-03", sections, more))
    changes = text[text.rindex("確認が必要な変更") :]
    assert "プレスリリースのモデル料金の見出し" in changes and "調達費の単価への算入" in changes
    assert re.findall("[a-z_]{3,}", changes) == []


@pytest.mark.parametrize("language", ["ja", "en"])
def test_every_setting_value_and_group_of_sentences_has_a_name(language):
    wording = shipped_wording(language)
    values = [word for kind in (NoticeBlock, Document, Amounts, Dates) for word in get_args(kind)]
    keys = {f"value.{word}" for word in values} | {f"place.{key.partition('.')[0]}" for key in wording}
    keys |= {
        f"item.{kind.__name__.lower()}.{field.name}" for kind in (Style, Brand) for field in fields(kind)
    }
    assert keys - wording.keys() == set()


def test_a_change_carries_its_topic_and_its_values_as_data():
    october = spec_for("2026-10", SECTIONS.replace("  - tariffs", "  - compare: false\n    tariffs"))
    changes = {change.topic: change for change in between(october, spec_for("2026-11")).changes}
    charge = changes[topics.BillConstant("fixed_charge")]
    assert (charge.old_value, charge.new_value) == (D("666.89"), D("953.13"))
    assert isinstance(changes[topics.BillConstant("version")].new_value, Month)
    assert topics.TierConstant(1, "rate") in changes
    assert list(plain(charge)) == ["kind", "id", "item", "old", "new", "segments"]


def with_island(change):
    """A spec whose tariff has this change to its island term."""
    tariff = f"{{name: 見本, like: kyushu/low, terms: [{{id: island, {change}}}]}}"
    return spec_for(
        "2025-03", "sections: {tariffs: mihon/low}", f"version: 2\ntariffs: {{mihon/low: {tariff}}}\n"
    )


def test_a_terms_constant_is_named_by_its_kind_and_the_terms_title(monkeypatch):
    old = with_island("name: 離島加算, base_unit: 0.003")
    new = with_island("name: 離島加算, base_unit: 0.004")
    (change,) = between(old, new).changes
    assert (change.topic.rule.kind, change.topic.name, change.new_value) == (
        "island",
        "base_unit",
        D("0.004"),
    )
    assert "離島加算の基準単価" in report_of(old, new)
    monkeypatch.setitem(shipped_wording("ja"), "constant.island.base_unit", "離島基準単価")
    assert "離島加算の離島基準単価" in report_of(old, new)


def test_a_renamed_term_is_named_as_a_term():
    assert "離島加算の名称" in report_of(with_island("name: 離島分"), with_island("name: 離島加算"))
