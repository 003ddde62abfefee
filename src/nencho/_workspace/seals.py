"""Sealing a month of a workspace, correcting it, and handing over its files. Hold the workspace's lock."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

from nencho._api.arguments import read_argument
from nencho._api.build import BuildResult, build
from nencho._api.verify import StoredMonth
from nencho._assemble.release import assemble
from nencho._base.denied import patiently
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Place
from nencho._read.scalars import read_date
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.spec_copies import twin_problem
from nencho._read.text import MB, read_bytes
from nencho._render.pdf import NoRenderer
from nencho._review.review import review
from nencho._review.stored import Batch
from nencho._routine.files import overwrite
from nencho._store.neighbours import outdated_column_b
from nencho._workspace.documents import OUTPUT_LIMIT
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


def _writable_out(workspace: Workspace, entry: Entry) -> Path:
    """The output folder. It is refused if the month's files would land outside the workspace."""
    for name in (str(entry.month), WORK):
        workspace.inside(workspace.out / entry.series / name)
    return workspace.out


def seal(workspace: Workspace, entry: Entry) -> BuildResult:
    """Seal the month, or its correction, if no finding is open. With no renderer, it has no PDFs yet."""
    assert entry.spec
    out = _writable_out(workspace, entry)
    correcting = is_correcting(entry)
    if twins := workspace.twins(entry, workspace.entries()):
        raise InputError(twin_problem(entry.spec, twins))
    if review(assemble(entry.spec), out / entry.series, Batch(seals=True)).warnings:
        raise Place().error(_("Not sealed: mend or accept each finding first."))
    kept = _sealed_copy(entry)
    try:
        result = build(entry.spec, out=out, seal=True, revise=correcting)
    except NoRenderer:
        result = build(entry.spec, out=out, seal=True, revise=correcting, pdf=False)
    if kept:
        patiently(lambda: workspace.inside(kept).unlink(missing_ok=True))
    return result


def redraw(workspace: Workspace, entry: Entry) -> BuildResult:
    assert entry.stored
    return build(entry.stored.folder, out=_writable_out(workspace, entry), redraw=True)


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
    _writable_out(workspace, entry)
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


def bundle(stored: StoredMonth) -> bytes:
    """The month's files as one zip, if each is as it was sealed."""
    if stored.faults:
        raise InputError(*(fault.problem() for fault in stored.faults))
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in stored.files:
            archive.writestr(
                zipfile.ZipInfo.from_file(path, path.name, strict_timestamps=False),
                read_bytes(path, OUTPUT_LIMIT),
                zipfile.ZIP_DEFLATED,
            )
    return buffer.getvalue()
