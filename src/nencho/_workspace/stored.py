"""The state of a month's output folder, which is inspected again only when something in it changes."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from nencho._api.verify import StoredMonth, stored_months
from nencho._store.folder import GENERATED, MonthFolder
from nencho._store.record import FILE_NAME
from nencho._workspace.memo import Memo, tree_of

_FIRST_EDITION = re.compile(
    rb'\{\n "format_version": 2,\n "generator": .*\n "sealed": true,\n "revision": 1,'
)
_HEAD = 256
_STORED: Memo[StoredMonth | None] = Memo()


def _as_first_sealed(folder: MonthFolder) -> StoredMonth | None:
    """The usual month: sealed once, and with every byte as the note of that build has it.

    Its record need not be calculated again, which is what takes the time in a full inspection.
    """
    note = folder.note()
    if note is None or not note.files.keys() <= GENERATED:
        return None
    with suppress(OSError), folder.file(FILE_NAME).open("rb") as record:
        if _FIRST_EDITION.match(record.read(_HEAD)) and folder.is_current(note.fingerprint, sealed=True):
            return StoredMonth(
                series=folder.path.absolute().parent.name,
                month=folder.path.name,
                folder=folder.path,
                state="sealed",
                revision=1,
                files=tuple(folder.path / name for name in sorted(note.files)),
                faults=(),
                unproved=(),
            )
    return None


def _inspected(folder: MonthFolder) -> StoredMonth | None:
    return _as_first_sealed(folder) or next(iter(stored_months(folder.path)), None)


def _sources(folder: MonthFolder) -> Iterator[Path | str]:
    yield folder.note_path
    yield folder.file(FILE_NAME)  # It is elsewhere if a build was cut short.
    yield from tree_of(folder.path)


def stored_month(path: Path) -> StoredMonth | None:
    """What `verify` would say of the month at `path`; None if nothing was built there."""
    stored = _STORED.get(path, lambda: _inspected(MonthFolder(path)), lambda: _sources(MonthFolder(path)))
    if stored and stored.faults:
        _STORED.forget(path)  # A fault is worded in the language of the moment, and may be a passing one.
    return stored
