"""The trend chart: coordinates for an SVG whose points stand over the columns of its table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from nencho._compose.history import MONTHS_ACROSS, Trend, month_tables
from nencho._compose.parts import Table
from nencho._compose.voice import Voice
from nencho._model.release import TrendPoint

# Width, height and left edge. On paper the edge is 14% of the width, as the table's first column.
_PAPER, _PHONE, _SMALL = (680, 120, 95.2), (340, 150, 36.0), (150, 116, 28.0)
_MARGIN = 9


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


@dataclass(frozen=True)
class Multiples:
    """Many tariffs: a small chart for each, and the values of all in one table."""

    charts: list[tuple[str, str, Plot]]
    """Each one's title, description and plot."""
    subsidised: bool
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


def _plot(voice: Voice, points: Sequence[TrendPoint], size: tuple[int, int, float], subsidised: bool) -> Plot:
    width, height, left = size
    small = size is _SMALL
    labelled = size is not _PAPER or len(points) > MONTHS_ACROSS
    depth = height - 2 * _MARGIN - (12 if labelled else 0)
    ticks = _ticks([value for p in points for value in (p.before_subsidy, p.unit) if value is not None])
    xs = [left + (index + 0.5) * (width - left - 6 * small) / len(points) for index in range(len(points))]

    def y(value: Decimal) -> float:
        return round(_MARGIN + float((ticks[-1] - value) / (ticks[-1] - ticks[0])) * depth, 1)

    def series(values: list[Decimal | None], marker: str) -> Series:
        return _series([None if v is None else (x, y(v)) for x, v in zip(xs, values, strict=True)], marker)

    half, r = (2.2, 1.8) if small else (3.8, 3)
    square = f"m-{half} -{half}h{2 * half}v{2 * half}h-{2 * half}z"
    dot = f"m-{r} 0a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 -{2 * r} 0z"
    months = [(round(x, 1), voice.month_name(point.month)) for x, point in zip(xs, points, strict=True)]
    return Plot(
        *size,
        grid=[(y(tick), voice.number(tick), tick == 0) for tick in ticks],
        months=months[:: -math.ceil(len(points) / (4 if small else 7))] if labelled else [],
        before=series([p.before_subsidy for p in points], square) if subsidised else None,
        after=series([p.unit for p in points], dot),
    )


def _subsidised(points: Trend) -> bool:
    return any(point.before_subsidy != point.unit for point in points)


def _description(voice: Voice, title: str, points: Trend) -> str:
    span = voice.say("common.range", first=voice.month(points[0].month), last=voice.month(points[-1].month))
    return voice.say("trend.description", label=title, months=span)


def chart(voice: Voice, title: str, points: Trend) -> Chart:
    subsidised = _subsidised(points)
    rows = [(voice.say("trend.before"), [point.before_subsidy for point in points])] * subsidised
    rows.append((voice.say("trend.after" if subsidised else "trend.unit"), [point.unit for point in points]))
    return Chart(
        title=title,
        description=_description(voice, title, points),
        paper=_plot(voice, points, _PAPER, subsidised),
        phone=_plot(voice, points, _PHONE, subsidised),
        tables=month_tables(voice, "trend", [points], rows),
    )


def multiples(voice: Voice, trends: Sequence[tuple[str, Trend]]) -> Multiples:
    every = [points for _title, points in trends]
    subsidised = any(map(_subsidised, every))
    rows = [(title, [point.unit for point in points]) for title, points in trends]
    subsidies = [
        {p.unit - p.before_subsidy for p in month if p.unit is not None and p.before_subsidy is not None}
        for month in zip(*every, strict=True)
    ]
    if subsidised and all(len(amounts) <= 1 for amounts in subsidies):
        rows.append((voice.say("trend.subsidy"), [min(amounts, default=None) for amounts in subsidies]))
    charts = [
        (title, _description(voice, title, points), _plot(voice, points, _SMALL, _subsidised(points)))
        for title, points in trends
    ]
    caption = voice.say("trend.caption_after") if subsidised else ""
    return Multiples(charts, subsidised, month_tables(voice, "history", every, rows, caption))
