"""The names that a seal is given, and the 新旧対照表 that it keeps with them."""

import unicodedata
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

from nencho._api.arguments import read_argument
from nencho._base.i18n import _
from nencho._base.problems import InputError, Problem
from nencho._compare.diff import compare
from nencho._compare.last_month import ComparisonBasis, previous_or_nothing
from nencho._compare.moves import column_a, disagreements
from nencho._model.approval import Approval
from nencho._read.assets.glyphs import undrawable
from nencho._read.text import prose
from nencho._render.outputs import bare_diff_page, finished_diff_page
from nencho._review.clerk_findings import reported_findings, reported_inputs
from nencho._review.verdict import with_verdict
from nencho._store.folder import REVISIONS, MonthFolder
from nencho._store.history import previous_folder
from nencho._store.job import Job
from nencho._store.neighbours import readable_seal
from nencho._store.record import FILE_NAME, Record, read_record

NAME_LIMIT = 40


def read_person(text: str) -> str:
    """A name on one line. Anything that the 新旧対照表 could not print raises ValueError."""
    name = " ".join(unicodedata.normalize("NFC", prose(text)).split())
    if not name:
        raise ValueError(_("the value is empty; fill it in"))
    if len(name) > NAME_LIMIT or any(unicodedata.category(letter) in ("Cc", "Cs") for letter in name):
        raise ValueError(_("give a name of up to {limit} ordinary characters", limit=NAME_LIMIT))
    if message := undrawable(name, None):
        raise ValueError(message)
    return name


def approval_of(prepared_by: str | None, approved_by: str | None) -> Approval | None:
    """None if no name is given. Such a seal has no time in it, and so always has the same bytes."""
    if prepared_by is None and approved_by is None:
        return None
    return Approval(
        prepared_by=None if prepared_by is None else read_argument("--prepared-by", prepared_by, read_person),
        approved_by=None if approved_by is None else read_argument("--approved-by", approved_by, read_person),
        sealed_at=datetime.now().astimezone().replace(microsecond=0),
    )


def _bare_page(record: Record, series: Path, last_month: Record | None) -> str:
    release = record.release
    basis: ComparisonBasis
    previous, basis = (last_month.release, "stored") if last_month else previous_or_nothing(release)
    sealed = last_month if last_month and last_month.sealed else None
    comparison = with_verdict(compare(previous, release, basis), record, series, sealed)
    comparison = replace(comparison, reviewed=True)
    corrected_on = record.correction.issued if record.correction else None
    findings = reported_findings(record.findings, record.clerk_sentences, release.presentation.language)
    details = (findings, reported_inputs(record.inputs), record.proofs, record.approval, corrected_on)
    with suppress(InputError):
        return bare_diff_page(previous, release, comparison, *details)
    # A fault in the user's template of this one page must stop neither the seal nor the handover.
    shipped = replace(release, presentation=replace(release.presentation, templates={}))
    return bare_diff_page(previous, shipped, comparison, *details)


def _editions(folder: MonthFolder) -> list[Record]:
    """Those that can be read, the earliest first."""
    editions = []
    for path in (*folder.file(REVISIONS).glob(f"*/{FILE_NAME}"), folder.file(FILE_NAME)):
        with suppress(InputError):
            editions.append(read_record(path))
    return sorted(editions, key=lambda edition: edition.revision)


def with_names(job: Job, approval: Approval, last_month: Record | None) -> Job:
    """The job, with the approval in its record. `last_month` is for one that the same batch is building."""
    series = job.folder.path.parent
    if last_month is None:
        with suppress(InputError):
            last_month = previous_folder(job.record.release, series).record()
    record = replace(job.record, approval=approval)
    as_sealed = replace(record, sealed=True, correction=record.correction if job.revise else None)
    approval = replace(approval, diff_page=_bare_page(as_sealed, series, last_month))
    return replace(job, record=replace(record, approval=approval))


def unrecorded_names(job: Job) -> tuple[Problem, ...]:
    """A remark, if the month was already sealed and so keeps other names than the job's."""
    asked = job.record.approval
    stored = readable_seal(job.folder) if asked else None
    if asked is None or stored is None:
        return ()
    kept = stored.approval
    if kept and (kept.prepared_by, kept.approved_by) == (asked.prepared_by, asked.approved_by):
        return ()
    return (job.folder.place.problem(_("this month was already sealed, so the names were not recorded")),)


def _day_of(record: Record) -> date:
    return record.correction.issued if record.correction else record.release.issued


def _last_month_then(record: Record, series: Path) -> Record | None:
    """The edition of last month that stood when the record was sealed, as far as figures and dates tell."""
    editions = _editions(previous_folder(record.release, series))
    agreeing = [each for each in editions if not disagreements(column_a(each.release), record.release)]
    candidates = agreeing or editions
    earlier = [edition for edition in candidates if _day_of(edition) <= _day_of(record)]
    return earlier[-1] if earlier else next(iter(candidates), None)


def sealed_diff_page(record: Record, series: Path) -> str:
    """The 新旧対照表 as it stood at the seal. A seal without names kept none, so it is drawn again."""
    if record.approval and record.approval.diff_page:
        page = record.approval.diff_page
    else:
        page = _bare_page(record, series, _last_month_then(record, series))
    return finished_diff_page(page, record.release)
