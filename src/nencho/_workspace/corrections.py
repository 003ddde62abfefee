"""Opening a sealed month again, to correct it or to give what was 未定. Hold the workspace's lock."""

from dataclasses import replace
from pathlib import Path

from nencho._api.arguments import read_argument
from nencho._base.denied import patiently
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._read.scalars import read_date
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.text import MB, read_bytes
from nencho._routine.files import overwrite
from nencho._store.neighbours import outdated_column_b
from nencho._workspace.drafts import Draft, refuse_sealed
from nencho._workspace.records import record_of
from nencho._workspace.workspace import WORK, Entry, Workspace

_BY_BILLING_MONTH = ("fuel_prices", "subsidies", "surcharges", "extras", *TERM_KEYS)


def _sealed_copy(entry: Entry) -> Path | None:
    """Where the spec is kept as it was, while its month is being corrected."""
    if not (entry.spec and entry.stored and entry.sealed):
        return None
    return entry.spec.parent / WORK / f"{entry.spec.name}.revision-{entry.stored.revision}"


def is_correcting(entry: Entry) -> bool:
    kept = _sealed_copy(entry)
    return kept is not None and kept.is_file()


def is_read_only(entry: Entry) -> bool:
    return entry.sealed and not is_correcting(entry)


def refuse_read_only(entry: Entry) -> None:
    if not is_correcting(entry):
        refuse_sealed(entry)


def sealed_next_month(entry: Entry) -> Month | None:
    """The following month, if it is sealed. It repeats this month's figures, so a correction bears on it."""
    if entry.month is None:
        return None
    following = replace(entry, month=entry.month.shift(1))
    return following.month if following.sealed else None


def outdated_next_month(entry: Entry) -> bool:
    """Whether the following month is sealed with figures of this one that have since been corrected."""
    return bool(entry.month and outdated_column_b(entry.folder.parent / entry.month.shift(1)))


def _take_corrected_column_b(draft: Draft, entry: Entry) -> None:
    """Give the draft last month's values as that month's own spec now states them."""
    assert entry.month
    month = entry.month.shift(-1)
    others = (other for other in draft.workspace.entries() if other.series == entry.series)
    corrected = next((other for other in others if other.month == month and is_read_only(other)), None)
    if corrected is None or corrected.spec is None:
        return
    with Draft(draft.workspace, corrected.spec) as source:
        stated = {key: source.own(key, month) for key in _BY_BILLING_MONTH}
        stated["subsidies"] = source.own("subsidy") or stated["subsidies"]
        stated["surcharges"] = source.own("surcharge") or stated["surcharges"]
    for key, value in stated.items():
        if value != draft.own(key, month):
            draft.set([key, month], value)


def reopen(workspace: Workspace, entry: Entry, correction: dict[str, str] | None = None) -> None:
    """Let a sealed month's spec be edited: for a correction, or without one to give what was 未定."""
    kept = _sealed_copy(entry)
    if not (kept and entry.spec):
        raise Place().error(_("Only a sealed month that still has its spec can be corrected."))
    workspace.writable_out(entry)
    with Draft(workspace, entry.spec) as draft:
        is_starting = not kept.is_file()
        if is_starting:
            overwrite({workspace.inside(kept): read_bytes(entry.spec, MB)})
        draft.set(["correction"], correction)
        if is_starting and correction and outdated_column_b(entry.folder):
            _take_corrected_column_b(draft, entry)
        draft.save(draft.base, correcting=True)


def start_correction(workspace: Workspace, entry: Entry, issued: str, reason: str) -> None:
    day = read_argument("", issued, read_date)
    released = record_of(entry.stored).release.issued if entry.stored else None
    if released and day < released:
        raise Place().error(_("A correction cannot be dated before the release, {day}.", day=released))
    reason = " ".join(reason.split())
    if not reason:
        raise Place().error(_("Give the reason for the correction."))
    reopen(workspace, entry, {"issued": str(day), "reason": reason})


def cancel_correction(workspace: Workspace, entry: Entry) -> None:
    """Put the sealed spec back. The edited one is set aside, so that what was typed can still be found."""
    kept = _sealed_copy(entry)
    if kept and entry.spec and kept.is_file():
        abandoned = workspace.inside(kept.with_suffix(".abandoned"))
        overwrite({abandoned: read_bytes(entry.spec, MB), workspace.inside(entry.spec): read_bytes(kept, MB)})
        patiently(kept.unlink)


def end_correction(workspace: Workspace, entry: Entry) -> None:
    """Forget how the spec was, now that its correction is sealed. `entry` is the month as it was before."""
    if kept := _sealed_copy(entry):
        patiently(lambda: workspace.inside(kept).unlink(missing_ok=True))
