"""A chart or history leaves out the months that have no unit."""

import re
from dataclasses import replace

from nencho._compose.customer_notice import customer_notice
from nencho._compose.voice import Voice
from support import html_of, release_of, spec_for, visible

NOTICE = "documents: customer-notice\nexports: [text, history]\n"


def spec(months, **spans):
    """A notice for 2025-03, of tariffs that are in force for their spans of months."""
    constants = (
        "alpha: 0.01, beta: 0.4, gamma: 0.6, base_price: 50000, base_unit: 0.18, cap: none, source: 見本"
    )
    tariffs = "tariffs:\n"
    for area, versions in spans.items():
        listed = ", ".join(
            f"{{first_month: {first}, last_month: {last}, {constants}}}" for first, last in versions
        )
        tariffs += f"  {area}/own: {{name: 見本プラン, voltage: low, versions: [{listed}]}}\n"
    ids = ", ".join(f"{area}/own" for area in spans)
    sections = f"sections: [{{tariffs: [{ids}]}}]\ncustomer_notice: {{trend_months: {months}}}\n"
    return spec_for("2025-03", sections, NOTICE + tariffs)


def notice_of(release):
    return customer_notice(release, Voice.of(release))


def heads(table):
    return [(column.sub, column.title) for column in table.columns]


def pen(series):
    return "".join(re.findall("[ML]", series.line))


NEW = [("2024-12", "2025-03")]
BROKEN = [("2024-10", "2024-11"), ("2025-02", "2025-03")]


def test_the_months_before_a_tariff_began_are_left_out():
    notice = notice_of(release_of(spec(30, tokyo=NEW)))
    (chart,) = notice.charts
    for (table,) in (chart.tables, notice.history):
        assert heads(table) == [("2024", "12月"), ("2025", "1月"), ("", "2月"), ("", "3月")]
    assert pen(chart.paper.after) == "MLLL" and "2024年12月～2025年3月" in chart.description


def test_no_line_crosses_a_gap_and_the_month_after_it_shows_its_year():
    (chart,) = notice_of(release_of(spec(13, tokyo=BROKEN))).charts
    assert heads(chart.tables[0]) == [("2024", "10月"), ("", "11月"), ("2025", "2月"), ("", "3月")]
    assert pen(chart.paper.after) == pen(chart.paper.before) == pen(chart.phone.after) == "MLML"


def test_a_shared_table_keeps_a_month_that_any_tariff_has():
    multiples = notice_of(release_of(spec(13, tokyo=NEW, chubu=BROKEN, kansai=NEW, shikoku=NEW))).multiples
    (table,) = multiples.tables
    assert [title for _year, title in heads(table)] == ["10月", "11月", "12月", "1月", "2月", "3月"]
    blanks = [[index for index, cell in enumerate(row.cells) if cell.text == "—"] for row in table.rows[:2]]
    assert blanks == [[0, 1], [2, 3]]
    assert [pen(plot.after) for _title, _description, plot in multiples.charts[:2]] == ["MLLL", "MLML"]


def test_no_page_speaks_of_missing_data():
    for page in ("customer-notice", "history"):
        assert "データがない" not in visible(html_of(spec(13, tokyo=NEW, chubu=BROKEN), page))


def test_a_release_that_printed_its_gaps_is_drawn_with_them():
    release = release_of(spec(13, tokyo=NEW))
    wording = {key: text for key, text in release.presentation.wording.items() if key != "trend.year"}
    stored = replace(release, presentation=replace(release.presentation, wording=wording))
    (table,) = notice_of(stored).charts[0].tables
    assert len(table.columns) == 13 and "算定に必要なデータがない月です。" in [
        note.text for note in table.notes
    ]
