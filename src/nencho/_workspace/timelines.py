"""A list of dated entries, such as a tariff's versions, read and rewritten month by month."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from nencho._base.month import Month
from nencho._read.scalars import read_month

Stated = dict[str, Any]
"""A mapping of the profile."""
Timeline = Sequence[Stated]
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_MONTHS = ("first_month", "last_month")
_BEAR_ON_NO_FIGURE = (*_MONTHS, "effective", "source", "inferred", "checked_until")


def start_of(entry: Stated) -> Month:
    return read_month(entry["first_month"])


def end_of(entry: Stated) -> Month | None:
    return read_month(entry["last_month"]) if entry.get("last_month") else None


def ending(entry: Stated, last_month: Month | None) -> Stated:
    rest = {key: value for key, value in entry.items() if key not in _MONTHS}
    months = {"first_month": entry["first_month"], "last_month": last_month}
    return {key: value for key, value in months.items() if value} | rest


def entry_in(timeline: Timeline, month: Month) -> Stated | None:
    return next((entry for entry in timeline if start_of(entry) <= month <= (end_of(entry) or month)), None)


def _content(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _content(item) for key, item in value.items() if key not in _BEAR_ON_NO_FIGURE}
    if isinstance(value, list | tuple):
        return [_content(item) for item in value]
    return Decimal(str(value)) if _NUMBER.fullmatch(str(value)) else str(value)


def says_the_same(one: Stated | None, other: Stated | None) -> bool:
    """Whether the two give the same figures, whatever their months and sources are."""
    return bool(_content(one) == _content(other))


def continued(timeline: Timeline, entry: Stated) -> list[Stated]:
    """The timeline with that entry at its end. One that only repeats the last makes that last longer.

    Two versions would have the documents announce a revision.
    """
    last = timeline[-1] if timeline else None
    follows = last is not None and end_of(last) == start_of(entry).shift(-1)
    if last and follows and says_the_same(last, entry) and not entry.get("effective"):
        return [*timeline[:-1], ending(last, end_of(entry))]
    return [*timeline, entry]


def turning_months(*timelines: Timeline) -> set[Month]:
    """The months in which any of them may say something else than in the month before."""
    entries = [entry for timeline in timelines for entry in timeline]
    return {*map(start_of, entries), *(end.shift(1) for end in map(end_of, entries) if end)}


def _stretches(turns: Iterable[Month]) -> Iterator[tuple[Month, Month | None]]:
    starts = sorted(turns)
    for first, following in zip(starts, [*starts[1:], None], strict=True):
        yield first, following.shift(-1) if following else None


def _part(entry: Stated, first: Month, last: Month | None) -> Stated:
    """The day of a revision belongs to the part that begins with it."""
    if first != start_of(entry):
        entry = {key: value for key, value in entry.items() if key != "effective"} | {"first_month": first}
    return ending(entry, last)


def laid_over(
    timeline: Timeline, other: Timeline, takes: Callable[[Month], bool], turns: Iterable[Month]
) -> list[Stated]:
    """The timeline, with what `other` has in each month that it `takes`. That changes only at `turns`."""
    laid: list[Stated] = []
    before: Stated | None = None
    took = False
    for first, last in _stretches({*turns, *turning_months(timeline, other)}):
        taking = takes(first)
        entry = entry_in(other if taking else timeline, first)
        if entry and entry is before:
            laid[-1] = ending(laid[-1], last)
        elif entry:
            part = _part(entry, first, last)
            laid = continued(laid, part) if taking != took else [*laid, part]
        before, took = entry, taking
    return laid
