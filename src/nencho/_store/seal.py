"""What a month's folder holds, against what was sealed in it."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, os_cause
from nencho._model.outputs import CORRECTION, MONTH_FILES
from nencho._store.folder import REVISIONS, SUPERSEDED, BuildNote, MonthFolder
from nencho._store.record import FILE_NAME, Record, open_record

Digests = dict[str, str | None]
"""By file name. None is a file of which format 1 kept no digest."""


@dataclass(frozen=True)
class Fault:
    """A file of a sealed month that is not as it was sealed."""

    file: Path
    kind: Literal["altered", "missing", "added"]
    message: str

    def problem(self) -> Problem:
        return Place(str(self.file)).problem(self.message)


@dataclass(frozen=True)
class Inspection:
    folder: MonthFolder
    sealed: bool
    record: Record | None = None
    """None where there is none that can be trusted."""
    files: Digests = field(default_factory=dict)
    """What the seal covers, besides the record."""
    faults: dict[str, Fault] = field(default_factory=dict)


def _fault(folder: MonthFolder, name: str, digest: str | None) -> Fault | None:
    try:
        found = folder.digest(name)
    except OSError as error:
        return Fault(folder.path / name, "missing", _("cannot be read: {cause}", cause=os_cause(error)))
    if found is None:
        return Fault(folder.path / name, "missing", _("this sealed file is missing"))
    if digest and found != digest:
        return Fault(folder.path / name, "altered", _("this file is not as it was sealed"))
    return None


def _read(folder: MonthFolder, name: str) -> tuple[Record | None, Fault | None]:
    if fault := _fault(folder, name, None):
        return None, fault
    try:
        record, intact = open_record(folder.file(name))
    except InputError as error:
        first = error.problems[0]
        return None, Fault(folder.path / name, "altered", str(Problem(first.message, field=first.field)))
    return record, None if intact else _edited(folder, name)


def _edited(folder: MonthFolder, name: str = FILE_NAME) -> Fault:
    return Fault(folder.path / name, "altered", _("this file is not as it was sealed"))


def _implied(folder: MonthFolder, record: Record, prefix: str = "") -> list[str]:
    """The files that a record of format 1 asked for, and those that stand beside it."""
    names = [output.file for output in record.release.presentation.outputs]
    names += [name for name in sorted(MONTH_FILES) if folder.file(prefix + name).is_file()]
    return [prefix + name for name in names]


def _format_1_files(folder: MonthFolder, record: Record, faults: dict[str, Fault]) -> Digests:
    names = _implied(folder, record)
    # A month that was built from a revised record elsewhere has neither a correction nor revisions.
    if record.revision > 1 and (CORRECTION.file in names or folder.file(REVISIONS).exists()):
        names.append(CORRECTION.file)
        for number in range(1, min(record.revision, 1000)):
            prefix = f"{REVISIONS}/{number}/"
            earlier, fault = _read(folder, prefix + FILE_NAME)
            names += [prefix + FILE_NAME, *(_implied(folder, earlier, prefix) if earlier else ())]
            faults |= {prefix + FILE_NAME: fault} if fault else {}
    return dict.fromkeys(names)


def _sealed_note(folder: MonthFolder, note: BuildNote | None) -> BuildNote | None:
    """The note of a seal, unless the month was corrected on a machine with a `.nencho` of its own."""
    if note is None or not note.sealed:
        return None
    earlier = (path.parent.name for path in folder.file(REVISIONS).glob(f"*/{FILE_NAME}"))
    stale = note.files.get(FILE_NAME) in (folder.digest(f"{REVISIONS}/{n}/{FILE_NAME}") for n in earlier)
    return None if stale else note


def _is_draft(folder: MonthFolder, record: Record | None, note: BuildNote | None) -> bool:
    """Whether there is proof that nothing here was published. `record` is one that can be trusted."""
    if record and record.sealed:
        return False
    if record and record.digest:
        return not (note and note.sealed)
    if (note and note.sealed) or any(folder.file(name).exists() for name in (CORRECTION.file, REVISIONS)):
        return False
    names = [path.name for path in folder.outputs()]
    if record or not names:
        return True
    return note is not None and all(note.files.get(n) == folder.digest(n) for n in names if n != FILE_NAME)


def inspect(folder: MonthFolder) -> Inspection:
    """Outputs count as sealed unless their record or the note says otherwise."""
    found, fault = _read(folder, FILE_NAME)
    record, note = None if fault else found, folder.note()
    if _is_draft(folder, record, note):
        return Inspection(folder, False, record)
    note = _sealed_note(folder, note)
    if record and (not record.sealed or (note and note.revision > record.revision)):
        record, fault = None, _edited(folder)
    if (
        record
        and note
        and not record.digest
        and (fault := _fault(folder, FILE_NAME, note.files.get(FILE_NAME)))
    ):
        record = None
    faults = {FILE_NAME: fault} if fault else {}
    files: Digests = {}
    if record and record.digest:
        files |= record.files
    else:
        files |= _format_1_files(folder, record, faults) if record else {}
        files |= note.files if note else found.files if found else {}
        files.pop(FILE_NAME, None)
    for name, digest in files.items():
        if name not in faults and (fault := _fault(folder, name, digest)):
            faults[name] = fault
    for path in folder.outputs() if record else ():
        if path.name not in (FILE_NAME, *files):
            faults[path.name] = Fault(
                folder.path / path.name, "added", _("this file is not one that was sealed")
            )
    return Inspection(folder, True, record, files, faults)


def _is_month(name: str) -> bool:
    return bool(re.fullmatch("[0-9]{4}-[0-9]{2}", name))


def is_month_folder(folder: MonthFolder) -> bool:
    """A month's folder that was renamed is known by the record and the outputs in it."""
    names = [path.name for path in folder.outputs()]
    if _is_month(folder.path.name):
        return bool(names or folder.note() or folder.file(REVISIONS).exists())
    return FILE_NAME in names and len(names) > 1 and folder.path.parent.name not in (REVISIONS, SUPERSEDED)


def month_folders(top: Path) -> Iterator[MonthFolder]:
    """Every month at or below `top`, with those of which only the note is left."""
    folder = MonthFolder(top.resolve() if top.name in ("", "..") else top)
    if is_month_folder(folder):
        yield folder
        return
    inner = {path.stem for path in top.glob(".nencho/*.json") if _is_month(path.stem)}
    with suppress(FileNotFoundError), os.scandir(top) as entries:
        inner |= {e.name for e in entries if e.is_dir(follow_symlinks=_is_month(e.name)) and e.name[0] != "."}
    for name in sorted(inner):
        yield from month_folders(top / name)
