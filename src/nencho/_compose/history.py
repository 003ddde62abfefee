"""Past units as tables, with the months across."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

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
    amounts: list[Decimal | None]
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


def _month_column(
    voice: Voice, points: Sequence[TrendPoint], notes: Notes, *, leftmost: bool, latest: bool
) -> Column:
    """The column for every tariff's point of one month. The leftmost and January show their year."""
    month = points[0].month
    year = str(month.year) if leftmost or month.number == 1 else ""
    texts = []
    if any(point.approximate for point in points):
        texts.append(voice.say("trend.approximate"))
    if any(point.unit is None for point in points):
        texts.append(voice.say("trend.gap"))
    return Column(voice.month_name(month), year, strong=latest, marks=notes.mark(*texts))


def _table_row(voice: Voice, row: MonthlyRow, shown: slice) -> Row:
    cells = [BLANK if amount is None else Cell(voice.decimal(amount)) for amount in row.amounts[shown]]
    if row.owner is None:
        return Row(Cell(row.label), cells)
    return Row(Cell(row.label), cells, "part", row.owner)


def month_tables(
    voice: Voice, kind: str, trends: Sequence[Trend], rows: Sequence[MonthlyRow], caption: str = ""
) -> list[Table]:
    """The rows under the months that `trends` share, in as many tables as those need."""
    months = list(zip(*trends, strict=True))
    tables = []
    for start in range(0, len(months), MONTHS_ACROSS):
        shown = slice(start, start + MONTHS_ACROSS)
        notes = Notes(voice)
        columns = [
            _month_column(voice, points, notes, leftmost=index == start, latest=index == len(months) - 1)
            for index, points in enumerate(months[shown], start)
        ]
        body = [_table_row(voice, row, shown) for row in rows]
        tables.append(Table(kind, voice.measure_name(YEN_PER_KWH), columns, body, notes.take(), caption))
    return tables


def history(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """Every tariff by month, each with its minimum charge's block."""
    lines = [line for line in release.units.values() if line.trend]
    rows = []
    for line in lines:
        label = trend_label(voice, labels, line)
        rows.append(MonthlyRow(label, [point.unit for point in line.trend]))
        if line.tariff.block_kwh and release.presentation.notice_charge_rows:
            block_label = voice.say("history.block", kwh=line.tariff.block_kwh)
            rows.append(MonthlyRow(block_label, [point.block for point in line.trend], owner=label))
    trends = [line.trend for line in lines]
    caption = []
    if any(map(is_subsidised, trends)):
        caption.append(voice.say("history.after"))
    if len(rows) > len(lines):
        caption.append(voice.say("history.block_note"))
    return month_tables(voice, "history", trends, rows, voice.sentences(*caption))
