"""The sealed months around a month: the last one before it, and a next one that repeats its figures."""

import re
from collections.abc import Mapping
from contextlib import suppress
from fnmatch import fnmatch
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._compare.moves import Move, column_a, disagreements
from nencho._model.release import Release
from nencho._store.folder import REVISIONS, WITHDRAWN, MonthFolder
from nencho._store.record import FILE_NAME, Record, read_record

_MONTH = "[12][0-9][0-9][0-9]-[01][0-9]"
_DRAFT = re.compile(rb'^ "sealed": false', re.MULTILINE)
_HEAD = 256
"""How many bytes of a record hold its `sealed`."""


def sealed_record(folder: MonthFolder) -> Record | None:
    """The month's record if it is sealed. A draft is known at a glance, since there may be years of them."""
    with suppress(OSError), folder.file(FILE_NAME).open("rb") as file:
        if _DRAFT.search(file.read(_HEAD)):
            return None
    record = folder.record()
    return record if record and record.sealed else None


def readable_seal(folder: MonthFolder) -> Record | None:
    """Like `sealed_record`, but a damaged record is as none. A build of that month and `verify` name it."""
    try:
        return sealed_record(folder)
    except InputError:
        return None


def stored_month_names(series: Path) -> set[Month]:
    """The months that have a folder among the series' outputs."""
    return {Month(path.name) for path in series.glob(_MONTH)}


def last_sealed(series: Path, before: Month, sealing: Mapping[Month, Record]) -> Record | None:
    """The latest sealed month before that one. `sealing` holds those that the same batch is sealing."""
    stored = stored_month_names(series)
    earlier = [month for month in {before.shift(-1), *stored, *sealing} if month < before]
    for month in sorted(earlier, reverse=True):
        if record := sealed_record(MonthFolder(series / month)) or sealing.get(month):
            return record
    return None


class OutdatedColumnB(LightData):
    """A sealed month that still prints, as last month's figures, some that have since been corrected."""

    folder: MonthFolder
    month: Month
    moves: tuple[Move, ...]
    """From each corrected figure to the one that is printed."""

    def problem(self) -> Problem:
        message = _(
            "{month} is sealed with figures of {corrected} that have since been corrected. "
            "Its column B and its differences from last month no longer hold; correct {month} too",
            month=self.month,
            corrected=self.month.shift(-1),
        )
        return self.folder.place.problem(message)


def _replaced_records(folder: MonthFolder) -> list[Path]:
    """The records of the month's other editions: those that were corrected, and those withdrawn."""
    return [path for name in (REVISIONS, WITHDRAWN) for path in folder.file(name).glob(f"*/{FILE_NAME}")]


def _replaced_figures(folder: MonthFolder) -> set[tuple[object, ...]]:
    """What the month's other editions had."""
    figures: set[tuple[object, ...]] = set()
    for path in _replaced_records(folder):
        with suppress(InputError):
            figures |= {(*figure.key, figure.value) for figure in column_a(read_record(path).release)}
    return figures


def outdated_column_b(path: Path) -> OutdatedColumnB | None:
    """What a correction of the month before has made untrue in the month at `path`, if that is sealed."""
    if not fnmatch(path.name, _MONTH):
        return None
    month = Month(path.name)
    before = MonthFolder(path.parent / month.shift(-1))
    if not _replaced_records(before):
        return None
    folder = MonthFolder(path)
    corrected = readable_seal(before)
    record = readable_seal(folder)
    if corrected is None or record is None:
        return None
    differing = disagreements(column_a(corrected.release), record.release)
    replaced = _replaced_figures(before) if differing else set()
    moves = tuple(move for move in differing if (move.month, move.id, move.field, move.new) in replaced)
    return OutdatedColumnB(folder, month, moves) if moves else None


def outdated_around(release: Release, series: Path) -> tuple[Problem, ...]:
    """A remark on this month and on the next, where a correction has outdated it."""
    found = (outdated_column_b(series / month) for month in (release.month, release.month.shift(1)))
    return tuple(outdated.problem() for outdated in found if outdated)
