"""Each note is marked at the figure that it is about."""

import re

import pytest

import nencho
from nencho._compose.customer_notice import customer_notice
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from support import ROOT, SECOND_RELEASE, release_of, spec_for, visible, write

DOCUMENTS = "documents: [press-release, customer-notice]\n"
# The subsidy fell from 2.50 in March 2025 to 1.30 in April. 関西 is over its cap in both months.
SECTIONS = """\
sections:
  - tariffs: [shikoku/low-regulated, kansai/low-regulated]
    model_bill: shikoku/lighting-a
    notes: [一つ目の注記, 二つ目の注記]
"""
PRICES = "fuel_prices: {2025-04: {crude: 74000, lng: 96000, coal: 23000}}\n"
APRIL = spec_for("2025-04", SECTIONS, DOCUMENTS + PRICES)


def notes_at(table, place):
    texts = {note.mark: note.text for note in table.notes}
    return [texts[mark] for mark in re.findall("※[0-9]+", place.marks)]


def under(table, row, title):
    """The notes at the row's figure in the column of that title."""
    (index,) = [index for index, column in enumerate(table.columns) if column.title.startswith(title)]
    return notes_at(table, table.rows[row].cells[index])


def press_tables(text):
    release = release_of(text)
    _fuel, units, bill = press_release(release, Voice.of(release)).chapters[0].topics
    return units.tables[0], bill.tables[0]


@pytest.mark.parametrize("style", ["", "style: {previous_first: true}"])
def test_each_months_note_hangs_on_its_own_figure(style):
    units, bill = press_tables(APRIL + style)
    (current,) = under(units, 0, "2025年4月分")
    (previous,) = under(units, 0, "2025年3月分")
    assert current.startswith("2025年4月分は") and "1円30銭" in current
    assert previous.startswith("2025年3月分は") and "2円50銭" in previous
    assert ["上限価格" in note for note in under(units, 1, "2025年4月分")] == [False, True]
    assert notes_at(units, units.rows[1].label) == ["一つ目の注記", "二つ目の注記"]
    assert [column.marks for column in units.columns] == ["", "", ""]
    (previous,) = under(bill, 0, "2025年3月分")
    assert "650円＝2円50銭×260kWh" in previous and "338円" in under(bill, 0, "2025年4月分")[1]


def test_marks_are_numbered_in_reading_order():
    _units, bill = press_tables(APRIL + "style: {previous_first: true}")
    assert [cell.marks for cell in bill.rows[0].cells] == ["※1", "※2※3", ""]


def test_in_the_notice_only_the_discounts_column_has_a_mark_in_its_head():
    release = release_of(APRIL)
    units = customer_notice(release, Voice.of(release)).units[0]
    assert [column.marks for column in units.columns] == ["", "※1", "", "", ""]
    assert under(units, 0, "値引き後") == [] and "2円50銭" in under(units, 0, "2025年3月分")[0]


@pytest.mark.parametrize("templates", ["", f"templates: '{ROOT}/tests/fixtures/templates-1'"])
def test_the_marks_at_figures_reach_the_page_and_the_plain_text(templates):
    folder = nencho.build(write(APRIL + f"exports: [text]\n{templates}"), pdf=False).folder
    for name in ("customer-notice.txt", "customer-notice.html"):
        text = re.sub("</?(span|sup)[^>]*>", "", (folder / name).read_text(encoding="utf-8"))
        assert "▲8円51銭※4" in text and re.search("※4.2025年3月分は", text)


def test_a_month_sealed_with_its_marks_elsewhere_is_drawn_from_its_record_as_it_was(earlier_nencho):
    text = APRIL + "customer_notice: {blocks: [units, bills]}\n"
    assert earlier_nencho(SECOND_RELEASE, "build", write(text), "--seal", "--no-pdf").status == 0
    folder = nencho.verify().months[0].folder
    pages = {path: visible(path.read_text(encoding="utf-8")) for path in folder.glob("*.html")}
    for path in pages:
        path.unlink()
    nencho.build(folder, redraw=True, pdf=False)
    assert len(pages) == 2 and {path: visible(path.read_text(encoding="utf-8")) for path in pages} == pages
