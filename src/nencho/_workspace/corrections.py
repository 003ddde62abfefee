"""Opening a sealed month again, to correct it or to give what was 未定. Hold the workspace's lock."""

from nencho._api.arguments import read_argument
from nencho._base.denied import patiently
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.scalars import read_date
from nencho._read.text import MB, read_bytes
from nencho._routine.files import overwrite
from nencho._store.folder import REVISIONS
from nencho._store.neighbours import outdated_column_b
from nencho._store.record import FILE_NAME
from nencho._workspace.carried_settings import edition_file, keep_carried
from nencho._workspace.corrected_column_b import take_corrected_column_b
from nencho._workspace.correction_settings import (
    abandon_settings,
    own_profile,
    settle_settings,
    with_own_settings,
)
from nencho._workspace.drafts import Draft, refuse_sealed
from nencho._workspace.records import record_of
from nencho._workspace.workspace import Entry, Workspace


def is_read_only(entry: Entry) -> bool:
    return entry.sealed and not entry.is_correcting


def refuse_read_only(entry: Entry) -> None:
    if not entry.is_correcting:
        refuse_sealed(entry)


def outdated_next_month(entry: Entry) -> bool:
    """Whether the following month is sealed with figures of this one that have since been corrected."""
    return bool(entry.month and outdated_column_b(entry.folder.parent / entry.month.shift(1)))


def _sealed_month_before(workspace: Workspace, entry: Entry) -> Entry | None:
    assert entry.month
    month = entry.month.shift(-1)
    others = (other for other in workspace.entries() if other.series == entry.series and other.spec)
    return next((other for other in others if other.month == month and is_read_only(other)), None)


def reopen(
    workspace: Workspace,
    entry: Entry,
    correction: dict[str, str] | None = None,
    *,
    todays_settings: bool = False,
) -> None:
    """Let a sealed month's spec be edited: for a correction, or without one to give what was 未定.

    It starts from the settings that were sealed, unless `todays_settings` asks for those of today.
    """
    kept = entry.spec_as_sealed
    if not (kept and entry.spec):
        raise Place().error(_("Only a sealed month that still has its spec can be corrected."))
    workspace.writable_out(entry)
    is_starting = not kept.is_file()
    if is_starting:
        original = read_bytes(entry.spec, MB)
        opened = with_own_settings(workspace, entry, original, todays=todays_settings)
        overwrite({workspace.inside(kept): original, workspace.inside(entry.spec): opened})
    with Draft(workspace, entry.spec) as draft:
        draft.set(["correction"], correction)
        is_outdated = is_starting and correction and outdated_column_b(entry.folder)
        if is_outdated and (corrected := _sealed_month_before(workspace, entry)):
            take_corrected_column_b(draft, entry, corrected)
        draft.save(draft.base, correcting=True)


def start_correction(
    workspace: Workspace, entry: Entry, issued: str, reason: str, *, todays_settings: bool = False
) -> None:
    day = read_argument("issued", issued, read_date)
    released = record_of(entry.stored).release.issued if entry.stored else None
    if released and day < released:
        raise Place(field="issued").error(
            _("A correction cannot be dated before the release, {day}.", day=released)
        )
    reason = " ".join(reason.split())
    if not reason:
        raise Place(field="reason").error(_("Give the reason for the correction."))
    reopen(workspace, entry, {"issued": str(day), "reason": reason}, todays_settings=todays_settings)


def cancel_correction(workspace: Workspace, entry: Entry) -> None:
    """Put the sealed spec back. What was edited is set aside, so that it can still be found."""
    kept = entry.spec_as_sealed
    if kept and entry.spec and kept.is_file():
        own = own_profile(entry.spec)
        abandoned = workspace.inside(entry.work_file("abandoned"))
        overwrite({abandoned: read_bytes(entry.spec, MB), workspace.inside(entry.spec): read_bytes(kept, MB)})
        patiently(kept.unlink)
        abandon_settings(workspace, entry, own)


def end_correction(workspace: Workspace, entry: Entry) -> None:
    """Close the correction, now that it is sealed. `entry` is the month as it was before.

    The spec and the settings as they were stay at hand, since withdrawing the correction goes back to them.
    """
    kept = entry.spec_as_sealed
    if not (kept and entry.stored and kept.is_file()):
        return
    corrected = entry.folder / REVISIONS / str(entry.stored.revision) / FILE_NAME
    if corrected.is_file():
        overwrite({workspace.inside(edition_file(entry, corrected)): read_bytes(kept, MB)})
    patiently(workspace.inside(kept).unlink)
    carried = settle_settings(workspace, entry)
    if corrected.is_file():
        keep_carried(workspace, entry, corrected, carried)
