"""Past units as tables, with the months across."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from nencho._base.month import Month
from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.unit_notes import titles
from nencho._compose.voice import Voice
from nencho._model.measures import YEN_PER_KWH
from nencho._model.release import Release, TrendPoint, UnitLine

MONTHS_ACROSS = 13
Trend = Sequence[TrendPoint]


@dataclass(frozen=True)
class MonthlyRow:
    label: str
    amounts: dict[Month, Decimal | None]
    owner: str | None = None
    """The label of the row that this is a part of."""


def trend_label(voice: Voice, labels: Labels, line: UnitLine) -> str:
    """The tariff, and what its past units leave out."""
    left_out = []
    if line.tariff.before_tax:
        left_out.append(voice.say("trend.before_tax"))
    if outside := [term for term in line.current.at("beside", "apart") if term.rule.standing]:
        left_out.append(voice.say("trend.without", names=titles(voice, outside)))
    label = labels.in_release(line)
    if left_out:
        label += voice.say("common.brackets", text=voice.join(left_out, "common.comma"))
    return label


def is_subsidised(points: Trend) -> bool:
    return any(point.before_subsidy != point.unit for point in points)


def shown_months(voice: Voice, trends: Sequence[Trend]) -> list[Month]:
    """The months in which at least one of the tariffs has a unit."""
    keeps_gaps = voice.has_earlier_tables
    points = [point for trend in trends for point in trend]
    return sorted({point.month for point in points if keeps_gaps or point.unit is not None})


def _month_notes(voice: Voice, points: Sequence[TrendPoint]) -> list[str]:
    """The notes on every tariff's point of one month."""
    texts = []
    if any(point.approximate for point in points):
        texts.append(voice.say("trend.approximate"))
    if voice.has_earlier_tables and any(point.unit is None for point in points):
        texts.append(voice.say("trend.gap"))
    return texts


def _month_columns(voice: Voice, trends: Sequence[Trend], months: list[Month], notes: Notes) -> list[Column]:
    """A column shows its year unless the one to its left has the same."""
    points = [point for trend in trends for point in trend]
    this_month = max(point.month for point in points)
    year_key = voice.key("trend.year", "era") if voice.all_in_era else "trend.year"
    columns = []
    year_to_the_left = ""
    for month in months:
        year = voice.say(year_key, year=voice.year_of(month.day(31)))
        marks = notes.mark(*_month_notes(voice, [point for point in points if point.month == month]))
        sub = "" if year == year_to_the_left else year
        columns.append(Column(voice.month_name(month), sub, strong=month == this_month, marks=marks))
        year_to_the_left = year
    return columns


def _table_row(voice: Voice, row: MonthlyRow, months: list[Month]) -> Row:
    amounts = map(row.amounts.get, months)
    cells = [BLANK if amount is None else Cell(voice.decimal(amount)) for amount in amounts]
    if row.owner is None:
        return Row(Cell(row.label), cells)
    return Row(Cell(row.label), cells, "part", row.owner)


def month_tables(
    voice: Voice, kind: str, trends: Sequence[Trend], rows: Sequence[MonthlyRow], caption: str = ""
) -> list[Table]:
    """The rows under the months that `trends` show, in as many tables as those need."""
    every_month = shown_months(voice, trends)
    tables = []
    for start in range(0, len(every_month), MONTHS_ACROSS):
        months = every_month[start : start + MONTHS_ACROSS]
        notes = Notes(voice)
        columns = _month_columns(voice, trends, months, notes)
        body = [_table_row(voice, row, months) for row in rows]
        tables.append(Table(kind, voice.measure_name(YEN_PER_KWH), columns, body, notes.take(), caption))
    return tables


def units_row(label: str, points: Trend) -> MonthlyRow:
    return MonthlyRow(label, {point.month: point.unit for point in points})


def history(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """Every tariff by month, each with its minimum charge's block."""
    lines = [line for line in release.units.values() if shown_months(voice, [line.trend])]
    rows = []
    for line in lines:
        label = trend_label(voice, labels, line)
        rows.append(units_row(label, line.trend))
        if line.tariff.block_kwh and release.presentation.notice_charge_rows:
            block_label = voice.say("history.block", kwh=line.tariff.block_kwh)
            blocks = {point.month: point.block for point in line.trend}
            rows.append(MonthlyRow(block_label, blocks, owner=label))
    trends = [line.trend for line in lines]
    caption = []
    if any(map(is_subsidised, trends)):
        caption.append(voice.say("history.after"))
    if len(rows) > len(lines):
        caption.append(voice.say("history.block_note"))
    return month_tables(voice, "history", trends, rows, voice.sentences(*caption))
