"""The later months of a series that print a month's figures: as column B, in a chart, or in the history."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from nencho._assemble.presentation import shows_charts, shows_history
from nencho._assemble.release import section_entries
from nencho._base.i18n import _
from nencho._base.messages import listed
from nencho._base.month import Month
from nencho._base.problems import InputError, Report
from nencho._calculate.columns import trend_point
from nencho._compare.moves import column_a, disagreements
from nencho._model.outputs import printed_by
from nencho._model.release import Release, TrendPoint
from nencho._read.schemas.spec import Spec
from nencho._read.spec_files import is_yaml, load_spec, series_of
from nencho._store.folder import MonthFolder
from nencho._store.neighbours import stored_month_names

PrintedPart = Literal["column-b", "chart", "history"]


@dataclass(frozen=True)
class LaterMonth:
    """A later month, and the parts of its documents that print an earlier month's figures."""

    month: Month
    sealed: bool
    parts: tuple[PrintedPart, ...]

    @property
    def parts_named(self) -> str:
        names = {"column-b": _("column B"), "chart": _("the chart"), "history": _("the history table")}
        return listed((names[part] for part in self.parts), ", ")


def _figures(point: TrendPoint) -> tuple[object, ...]:
    return point.before_subsidy, point.unit


def _points(release: Release) -> dict[str, tuple[object, ...]]:
    """What a later chart takes from the release, by line."""
    return {key: _figures(trend_point(line.current)) for key, line in release.units.items()}


def _column_b_moves(old: Release, new: Release | None, later: Release) -> bool:
    """Whether the later month's column B has figures of `old`, and `new` gives others for them."""
    if later.month != old.month.shift(1):
        return False
    if new is None:
        return any(line.previous for line in later.units.values())
    before = disagreements(column_a(old), later)
    return any(move not in before for move in disagreements(column_a(new), later))


def _stored_parts(old: Release, new: Release | None, later: Release) -> Iterator[PrintedPart]:
    if _column_b_moves(old, new, later):
        yield "column-b"
    old_points = _points(old)
    new_points = _points(new) if new else {}
    lines = [
        line
        for key, line in later.units.items()
        for point in line.trend
        if point.month == old.month
        and point.unit is not None
        and key in old_points
        and new_points.get(key) not in (old_points[key], _figures(point))
    ]
    presentation = later.presentation
    if any(line.charted for line in lines):
        yield "chart"
    in_notice = "customer-notice" in presentation.documents and "history" in presentation.notice_blocks
    if lines and (in_notice or "history" in printed_by(presentation.outputs)):
        yield "history"


def _drafted_parts(old: Release, new: Release | None, later: Spec) -> Iterator[PrintedPart]:
    """A draft may still lack its values, so this goes by what its spec asks to have printed."""
    assert later.month
    compares = any(entry.tariffs and entry.compare for entry in section_entries(later.sections))
    if later.month == old.month.shift(1) and compares and (new is None or column_a(new) != column_a(old)):
        yield "column-b"
    in_range = later.month < old.month.shift(later.customer_notice.trend_months)
    if in_range and (new is None or _points(new) != _points(old)):
        if shows_charts(later):
            yield "chart"
        if shows_history(later):
            yield "history"


def _later_specs(spec: Path, release: Release) -> dict[Month, Spec]:
    """The specs of the series' later months that stand beside this one."""
    found = {}
    for path in sorted(filter(is_yaml, spec.parent.iterdir())):
        named = re.match(r"[0-9]{4}-[0-9]{2}", path.stem)
        if path.name.startswith(".") or (named and named[0] <= release.month):
            continue
        with suppress(InputError):
            read = load_spec(path, Report()).spec
            if read.month and read.month > release.month and series_of(path, read) == release.series:
                found[read.month] = read
    return found


def later_months(
    old: Release, series: Path, new: Release | None = None, spec: Path | None = None
) -> tuple[LaterMonth, ...]:
    """The later months that print figures of `old`; with `new`, only those figures that it changes.

    With the month's `spec`, the drafts beside it count too, whether or not they were ever built.
    """
    specs = _later_specs(spec, old) if spec else {}
    found = []
    for month in sorted(each for each in {*stored_month_names(series), *specs} if each > old.month):
        record = None
        with suppress(InputError):  # A build of that month, and `verify`, name a damaged record.
            record = MonthFolder(series / month).record()
        sealed = bool(record and record.sealed)
        parts: tuple[PrintedPart, ...] = ()
        if month in specs and not sealed:
            parts = tuple(_drafted_parts(old, new, specs[month]))
        elif record:
            parts = tuple(_stored_parts(old, new, record.release))
        if parts:
            found.append(LaterMonth(month, sealed, parts))
    return tuple(found)
