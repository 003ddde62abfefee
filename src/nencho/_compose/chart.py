"""The trend chart: coordinates for an SVG whose points stand over the columns of its table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from nencho._compose.parts import BLANK, Cell, Column, Note, Notes, Row, Table
from nencho._compose.voice import Voice
from nencho._model.release import TrendPoint

# Width, height and left edge. On paper the edge is 14% of the width, as the table's first column.
_PAPER, _PHONE = (680, 120, 95.2), (340, 150, 36.0)
_MARGIN, _COLUMNS = 9, 13


@dataclass(frozen=True)
class Series:
    line: str
    markers: str
    """SVG paths. The line breaks at a month with no data."""


@dataclass(frozen=True)
class Plot:
    width: int
    height: int
    left: float
    grid: list[tuple[float, str, bool]]
    """Each line's height and label, and whether it is zero."""
    months: list[tuple[float, str]]
    """Labels for the axis, where the table below does not serve as one."""
    before: Series | None
    after: Series


@dataclass(frozen=True)
class Chart:
    title: str
    description: str
    paper: Plot
    phone: Plot
    tables: list[Table]


def _ticks(values: Sequence[Decimal]) -> list[Decimal]:
    low, high = min(values), max(values)
    steps = (Decimal(digit).scaleb(power) for power in range(-1, 4) for digit in (1, 2, 5))
    step = next(step for step in steps if high - low <= 4 * step)
    first = math.floor(low / step)
    return [step * index + 0 for index in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _series(points: Sequence[tuple[float, float] | None], marker: str) -> Series:
    runs = ([point for point in run if point] for known, run in groupby(points, bool) if known)
    line = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in run) for run in runs)
    return Series(line, "".join(f"M{x:.1f} {y:.1f}{marker}" for x, y in filter(None, points)))


def _tables(voice: Voice, points: Sequence[TrendPoint], subsidised: bool) -> list[Table]:
    notes, tables = Notes(voice), []
    for start in range(0, len(points), _COLUMNS):
        part = points[start : start + _COLUMNS]
        columns = [
            Column(
                voice.month_name(point.month),
                str(point.month.year) if point is part[0] or point.month.number == 1 else "",
                strong=point is points[-1],
                marks=notes.mark(
                    voice.say("trend.approximate") if point.approximate else "",
                    voice.say("trend.gap") if point.unit is None else "",
                ),
            )
            for point in part
        ]
        fields = (
            {"before_subsidy": "trend.before", "unit": "trend.after"}
            if subsidised
            else {"unit": "trend.unit"}
        )
        rows = [
            Row(
                Cell(voice.say(key)),
                [BLANK if (v := getattr(p, name)) is None else Cell(voice.decimal(v)) for p in part],
            )
            for name, key in fields.items()
        ]
        listed: list[Note] = notes.take() if start + _COLUMNS >= len(points) else []
        tables.append(Table("trend", voice.say("measure.yen/kwh"), columns, rows, listed))
    return tables


def _plot(voice: Voice, points: Sequence[TrendPoint], size: tuple[int, int, float], subsidised: bool) -> Plot:
    width, height, left = size
    labelled = size is _PHONE or len(points) > _COLUMNS
    depth = height - 2 * _MARGIN - (12 if labelled else 0)
    ticks = _ticks([value for p in points for value in (p.before_subsidy, p.unit) if value is not None])
    xs = [left + (index + 0.5) * (width - left) / len(points) for index in range(len(points))]

    def y(value: Decimal) -> float:
        return round(_MARGIN + float((ticks[-1] - value) / (ticks[-1] - ticks[0])) * depth, 1)

    def series(values: list[Decimal | None], marker: str) -> Series:
        return _series([None if v is None else (x, y(v)) for x, v in zip(xs, values, strict=True)], marker)

    months = [(round(x, 1), voice.month_name(point.month)) for x, point in zip(xs, points, strict=True)]
    return Plot(
        *size,
        grid=[(y(tick), voice.number(tick), tick == 0) for tick in ticks],
        months=months[:: -math.ceil(len(points) / 7)] if labelled else [],
        before=series([p.before_subsidy for p in points], "m-3.8 -3.8h7.6v7.6h-7.6z") if subsidised else None,
        after=series([p.unit for p in points], "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0z"),
    )


def chart(voice: Voice, title: str, points: Sequence[TrendPoint]) -> Chart:
    subsidised = any(point.before_subsidy != point.unit for point in points)
    span = voice.say("common.range", first=voice.month(points[0].month), last=voice.month(points[-1].month))
    return Chart(
        title=title,
        description=voice.say("trend.description", label=title, months=span),
        paper=_plot(voice, points, _PAPER, subsidised),
        phone=_plot(voice, points, _PHONE, subsidised),
        tables=_tables(voice, points, subsidised),
    )
