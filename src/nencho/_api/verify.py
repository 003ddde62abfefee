"""`verify`: the months of an output folder, and whether the sealed ones are whole."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from nencho._api.arguments import StrPath
from nencho._base.i18n import _
from nencho._base.problems import Place, Problem, os_cause
from nencho._model.outputs import CORRECTION
from nencho._model.withdrawal import Withdrawal
from nencho._store.folder import WITHDRAWN, MonthFolder
from nencho._store.month_search import month_folders
from nencho._store.neighbours import outdated_column_b
from nencho._store.seal import Fault, Inspection, inspect, withdrawn_faults
from nencho._store.withdrawn import withdrawn_numbers

_MOST_WITHDRAWALS = 1000
"""A note can be edited unnoticed, so its count is not followed beyond this."""


@dataclass(frozen=True)
class StoredMonth:
    """A month's output folder: how far it has come, what it holds, and what is wrong with that."""

    series: str
    month: str
    folder: Path
    state: Literal["draft", "sealed", "corrected"]
    revision: int | None
    """None where the record is lost."""
    files: tuple[Path, ...]
    faults: tuple[Fault, ...]
    unproved: tuple[Path, ...]
    """Files sealed in format 1 of which no digest is left. They are known only to be there."""
    withdrawals: tuple[Withdrawal, ...] = ()
    """The withdrawn editions that its record tells of."""


@dataclass(frozen=True)
class VerifyResult:
    """Every sealed month of a folder, and all their faults."""

    whole: bool
    faults: tuple[Fault, ...]
    months: tuple[StoredMonth, ...]
    warnings: tuple[Problem, ...] = ()
    """Each sealed month whose column B a later correction of the month before has outdated."""
    withdrawn: tuple[Path, ...] = ()
    """The folders of the withdrawn editions that were checked, also in months that are now drafts."""


def _state(inspection: Inspection) -> Literal["draft", "sealed", "corrected"]:
    if not inspection.sealed:
        return "draft"
    record = inspection.record
    # A revision that only gave what was 未定 has no notice of correction. Format 1 had no such revisions.
    if record and record.revision > 1 and (record.correction or record.is_format_1):
        return "corrected"
    if any(name.endswith(CORRECTION.file) for name in inspection.files):
        return "corrected"
    return "sealed"


def _stored(folder: MonthFolder) -> StoredMonth:
    inspection = inspect(folder)
    without_digest = [name for name, digest in inspection.files.items() if not digest]
    return StoredMonth(
        series=folder.path.absolute().parent.name,
        month=folder.path.name,
        folder=folder.path,
        state=_state(inspection),
        revision=inspection.record.revision if inspection.record else None,
        files=tuple(folder.outputs()),
        faults=tuple(inspection.faults.values()),
        unproved=tuple(folder.path / name for name in without_digest if name not in inspection.faults),
        withdrawals=inspection.record.withdrawals if inspection.record else (),
    )


def stored_months(folder: StrPath) -> tuple[StoredMonth, ...]:
    """Every month that was built at or below `folder`, drafts too, by series and month."""
    try:
        months = tuple(map(_stored, month_folders(Path(folder))))
    except OSError as error:
        place = Place(str(error.filename or folder))
        raise place.error(_("cannot be read: {cause}", cause=os_cause(error))) from None
    return tuple(month for month in months if month.files or month.faults)


def _withdrawn_editions(top: Path, months: Sequence[StoredMonth]) -> Iterator[tuple[MonthFolder, int]]:
    """Each withdrawn edition that is there, or that a record or a note says should be."""
    recorded = {month.folder: [each.number for each in month.withdrawals] for month in months}
    for folder in month_folders(top):
        note = folder.note()
        noted = range(1, min(note.withdrawn, _MOST_WITHDRAWALS) + 1) if note else ()
        for number in sorted({*withdrawn_numbers(folder), *recorded.get(folder.path, ()), *noted}):
            yield folder, number


def verify(folder: StrPath = "output") -> VerifyResult:
    """Check every sealed month under an output folder, a series or one month. Nothing is written."""
    months = tuple(month for month in stored_months(folder) if month.state != "draft")
    if not months and not Path(folder).exists():
        raise Place(str(folder)).error(_("no such file or folder"))
    faults = tuple(fault for month in months for fault in month.faults)
    withdrawn = []
    for month_folder, number in _withdrawn_editions(Path(folder), months):
        faults += tuple(withdrawn_faults(month_folder, number))
        withdrawn.append(month_folder.path / WITHDRAWN / str(number))
    outdated = (outdated_column_b(month.folder) for month in months)
    warnings = tuple(each.problem() for each in outdated if each)
    return VerifyResult(not faults, faults, months, warnings, tuple(withdrawn))
