"""The later months that a correction of a month touches: before it starts, while it is open, and after."""

from contextlib import suppress

from nencho._base.problems import InputError
from nencho._model.release import Release
from nencho._store.folder import REVISIONS
from nencho._store.later_months import LaterMonth, later_months
from nencho._store.record import FILE_NAME, read_record
from nencho._workspace.records import record_of
from nencho._workspace.workspace import Entry

__all__ = ["LaterMonth", "touched_by", "touched_by_last_edition"]


def touched_by(entry: Entry, corrected: Release | None = None) -> tuple[LaterMonth, ...]:
    """Those that print a figure of the sealed month; with `corrected`, a figure which that changes."""
    assert entry.stored
    with suppress(InputError):
        return later_months(record_of(entry.stored).release, entry.folder.parent, corrected, entry.spec)
    return ()


def touched_by_last_edition(entry: Entry) -> tuple[LaterMonth, ...]:
    """Those that print a figure which the month's present edition changed."""
    assert entry.stored
    before = (entry.stored.revision or 1) - 1
    if before:
        with suppress(InputError):
            old = read_record(entry.folder / REVISIONS / str(before) / FILE_NAME).release
            return later_months(old, entry.folder.parent, record_of(entry.stored).release, entry.spec)
    return ()
