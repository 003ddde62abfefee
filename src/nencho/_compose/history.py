"""Past units as tables, with the months across."""

from collections.abc import Sequence
from decimal import Decimal

from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.unit_notes import titles
from nencho._compose.voice import Voice
from nencho._model.release import Release, TrendPoint, UnitLine

MONTHS_ACROSS = 13
Trend = Sequence[TrendPoint]
MonthlyAmounts = list[Decimal | None]


def trend_label(voice: Voice, labels: Labels, line: UnitLine) -> str:
    """The tariff, and what its past units leave out."""
    outside = [term for term in line.current.at("beside", "apart") if term.rule.standing]
    left_out = [voice.say("trend.before_tax")] * line.tariff.before_tax
    left_out += [voice.say("trend.without", names=titles(voice, outside))] * bool(outside)
    brackets = voice.say("common.brackets", text=voice.join(left_out, "common.comma"))
    return labels.in_release(line) + brackets * bool(left_out)


def month_tables(
    voice: Voice,
    kind: str,
    trends: Sequence[Trend],
    rows: Sequence[tuple[str, MonthlyAmounts] | tuple[str, MonthlyAmounts, str]],
    caption: str = "",
) -> list[Table]:
    """Labelled values under the months that `trends` share. A row may name the one that it is a part of."""
    months, tables = list(zip(*trends, strict=True)), []
    for start in range(0, len(months), MONTHS_ACROSS):
        notes, part = Notes(voice), slice(start, start + MONTHS_ACROSS)
        columns = [
            Column(
                voice.month_name(month := points[0].month),
                str(month.year) if points is months[start] or month.number == 1 else "",
                strong=points is months[-1],
                marks=notes.mark(
                    voice.say("trend.approximate") if any(point.approximate for point in points) else "",
                    voice.say("trend.gap") if any(point.unit is None for point in points) else "",
                ),
            )
            for points in months[part]
        ]
        body = [
            Row(
                Cell(label),
                [BLANK if value is None else Cell(voice.decimal(value)) for value in values[part]],
                *(["part", *owner] if owner else []),
            )
            for label, values, *owner in rows
        ]
        tables.append(Table(kind, voice.say("measure.yen/kwh"), columns, body, notes.take(), caption))
    return tables


def history(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """Every tariff by month, each with its minimum charge's block."""
    lines = [line for line in release.units.values() if line.trend]
    rows: list[tuple[str, MonthlyAmounts] | tuple[str, MonthlyAmounts, str]] = []
    for line in lines:
        rows.append((label := trend_label(voice, labels, line), [point.unit for point in line.trend]))
        if (kwh := line.tariff.block_kwh) and release.presentation.notice_charge_rows:
            rows.append((voice.say("history.block", kwh=kwh), [point.block for point in line.trend], label))
    trends = [line.trend for line in lines]
    subsidised = any(point.unit != point.before_subsidy for points in trends for point in points)
    caption = voice.sentences(
        voice.say("history.after") * subsidised, voice.say("history.block_note") * (len(rows) > len(lines))
    )
    return month_tables(voice, "history", trends, rows, caption)
