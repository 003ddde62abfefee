"""Rendering a release into its folder, under the rules for sealed releases."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

from nencho._base.i18n import _
from nencho._base.plain import plain
from nencho._base.problems import Finding, InputError, Place, Problem, Report
from nencho._base.resources import PACKAGE, TEMPLATES
from nencho._compare.diff import Comparison
from nencho._model.outputs import CORRECTION, MONTH_FILES, printed_by
from nencho._model.presentation import Renderer
from nencho._model.release import Release
from nencho._read.text import read_text
from nencho._render.outputs import correction_page, document_pages, export_files
from nencho._render.pdf import drawn_by
from nencho._store.editions import errata, limited_to, needs_correction, only_fills_in, with_published_trends
from nencho._store.folder import GENERATED, REVISIONS, MonthFolder
from nencho._store.record import Correction, Record, digest_of
from nencho._store.seal import inspect
from nencho._store.sealed import SealedMonth, draw, write
from nencho._store.upgrades import Choices, is_upgrade, only_gains

Status = Literal["built", "unchanged", "revised", "redrawn"]


@dataclass(frozen=True)
class Job:
    record: Record
    """What to store, where no seal is in the way."""
    folder: MonthFolder
    pdf: bool = True
    revise: bool = False
    strict: bool = False
    fingerprint: str = ""
    reason: str | None = None
    """For a correction that the spec gives no date."""
    choices: Choices | None = None
    """None where the release comes from a record, and not from the user's files."""
    findings: tuple[Problem, ...] = ()
    """What is open in the month's review."""
    sources: Mapping[Path, str] = field(default_factory=dict)
    """The spec and its profiles, as they were read."""

    @property
    def renderer(self) -> Renderer | None:
        return self.record.release.presentation.renderer


@cache
def _program_digest() -> bytes:
    """This nencho's code and templates, and which WeasyPrint is installed."""
    digest, renderer = hashlib.sha256(), find_spec("weasyprint")
    paths = [*sorted(PACKAGE.rglob("*.py")), *sorted(TEMPLATES.rglob("*.*"))]
    for path in paths + ([Path(renderer.origin)] if renderer and renderer.origin else []):
        digest.update(path.read_bytes())
    return digest.digest()


def fingerprint(record: Record, pdf: bool) -> str:
    """A record holds all that it took from the spec, profile, assets and tariffs."""
    inputs = json.dumps([plain(replace(record, sealed=False)), pdf])
    return hashlib.sha256(_program_digest() + inputs.encode()).hexdigest()


def _outputs(job: Job, release: Release, report: Report) -> dict[str, bytes]:
    return draw(document_pages(release), release, job.folder, report, job.pdf) | export_files(release)


def _refusal(job: Job, stored: Record, comparison: Comparison, upgrade: bool) -> InputError:
    if upgrade:
        message = _(
            "nencho or its catalogue has changed since {generator} sealed this release, and now works out "
            "other figures ({figures}). The values in your files have not changed, and the sealed files are "
            "untouched. See the figures with nencho diff; use --revise only if those published were wrong",
            generator=stored.generator,
            figures=len(comparison.figures),
        )
        return InputError(*job.findings, Place(str(job.folder.path)).problem(message))
    if only_fills_in(stored.release, comparison):
        message = _("this release is sealed with a term 未定; to publish it whole, build with --revise")
        return Place(str(job.folder.path)).error(message)
    message = _(
        "this release is sealed, and the build would change it (figures: {figures}, other: {changes}). "
        "See them with nencho diff; to publish a correction, build with --revise",
        figures=len(comparison.figures),
        changes=len(comparison.changes) + (comparison.old_issued != comparison.new_issued),
    )
    return Place(str(job.folder.path)).error(message)


def _restored(month: SealedMonth) -> dict[str, bytes]:
    """The sealed files that are missing, if they come out as they were. Any other fault is a refusal."""
    files: dict[str, bytes] = {}
    faults = {name: fault for name, fault in sorted(month.state.faults.items()) if name in GENERATED}
    if all(fault.kind == "missing" for fault in faults.values()):
        for name in faults:
            output = MONTH_FILES[name]
            if name == output.file:
                files[name] = month.from_record(output)
            else:
                files[name] = month.pdf(output, files.get(output.file) or month.read(output.file))
    files = {name: data for name, data in files.items() if month.state.files[name] in (None, digest_of(data))}
    if left := [fault.problem() for name, fault in faults.items() if name not in files]:
        advice = _(
            "nothing was built. Put the file back, or draw it again from the record with  {command}",
            command=month.redraw_command,
        )
        raise InputError(*left, Place(str(month.folder.path)).problem(advice))
    return files


def _check_date(month: SealedMonth, correction: Correction) -> None:
    if correction.issued < month.record.release.issued:
        message = _(
            "the correction is dated {day}, before the release that it corrects. "
            "To date it again, mend the spec and build with --revise",
            day=correction.issued,
        )
        month.report.warn(Place(str(month.folder.path)), message)


def _undated(month: SealedMonth, release: Release) -> Finding:
    message = _(
        "the correction has no date of its own, so it bears the release's, {day}. "
        "To date it, build with --revise after adding  {line}",
        day=release.issued,
        line="correction: {issued: …}",
    )
    return Place(str(month.folder.path)).finding("correction-date", message, release.issued)


def _revise(job: Job, month: SealedMonth, release: Release, restored: dict[str, bytes]) -> None:
    stored, correction, report = month.record, job.record.correction, month.report
    comparison = errata(stored, release, month.published)
    completes = only_fills_in(stored.release, comparison)
    record = replace(job.record, sealed=True, revision=stored.revision + 1, release=release)
    if correction is None and not completes:
        correction, finding = Correction(release.issued, job.reason), _undated(month, release)
        report.warnings.append(finding)
        record = replace(record, findings=(*record.findings, replace(finding, file=None)))
    files = _outputs(job, release, report)
    if correction and not completes:
        _check_date(month, correction)
        page = correction_page(stored.release, release, comparison, correction.issued, correction.reason)
        files |= draw({CORRECTION: page}, release, job.folder, report, job.pdf)
    place = f"{REVISIONS}/{stored.revision}"
    files |= month.set_aside(month.published, place) | {f"{place}/{n}": data for n, data in restored.items()}
    report.finish(job.strict)
    month.write(replace(record, correction=None if completes else correction), files, without=month.published)


def _redated(job: Job, month: SealedMonth) -> dict[str, bytes]:
    """The correction again, if the spec now gives it another date or reason."""
    asked, stored = job.record.correction, month.record.correction
    if asked is None or CORRECTION.file not in month.published:
        return {}
    if asked == stored if stored else month.correction_date() in (None, asked.issued):
        return {}
    if not job.revise:
        message = _(
            "the correction was published with another date or reason; to replace it, build with --revise"
        )
        raise Place(str(job.folder.path)).error(message)
    _check_date(month, asked)
    pages, pdf = {CORRECTION: month.correction_page(asked)}, job.pdf or CORRECTION.pdf in month.published
    look = drawn_by(month.record.release.presentation, job.renderer)
    return draw(pages, replace(month.record.release, presentation=look), job.folder, month.report, pdf)


def _complete(job: Job, month: SealedMonth, release: Release, files: dict[str, bytes]) -> Status:
    """What was published keeps its bytes; whatever else is asked for is added beside it."""
    record, look, published = month.record, release.presentation, month.published
    new = [output for output in look.outputs if output.file not in published]
    # A further document may print figures and words that the record does not have yet.
    widened = "sentences" in printed_by(new)
    if widened:
        findings = tuple(dict.fromkeys(record.findings + job.record.findings))
        record = replace(record, release=release, own_values=job.record.own_values, findings=findings)
        record = replace(record, generator=job.record.generator)
    look = limited_to(record.release.presentation, [*published, *(output.file for output in new)])
    record = replace(record, release=replace(record.release, presentation=look))
    redated = _redated(job, month)
    record = replace(record, correction=job.record.correction) if redated else record
    files = (
        files | redated | {output.file: replace(month, record=record).from_record(output) for output in new}
    )
    for page in (*month.outputs, *new):
        if job.pdf and page.is_page and page.pdf not in (*published, *files):
            files[page.pdf] = month.pdf(page, files.get(page.file) or month.read(page.file), release)
    month.warn_of_garbled(files)
    month.report.finish(job.strict)
    if files:
        replaced = widened or redated or not month.record.digest
        month.write(record, files | (month.set_aside(redated) if replaced else {}))
    elif record.digest and not month.report.warnings:
        job.folder.remember(job.fingerprint, record)
    return "revised" if redated else "built" if any(output.is_page for output in new) else "unchanged"


def _over_seal(job: Job, month: SealedMonth) -> tuple[Status, tuple[Problem, ...]]:
    restored, asked = _restored(month), job.record.release
    release = with_published_trends(asked, month.record.release, job.folder.path.parent)
    if not needs_correction(month.record, release, month.published):
        return _complete(job, month, release, restored), month.report.finish()
    edition = release if any(line.trend for line in asked.units.values()) else asked
    if job.revise:
        _revise(job, month, edition, restored)
        return "revised", month.report.finish()
    comparison = errata(month.record, release, month.published)
    upgrade = job.choices is not None and is_upgrade(month.record, release, comparison, job.choices)
    if not (upgrade and only_gains(comparison)):
        raise _refusal(job, month.record, comparison, upgrade)
    message = _(
        "today's nencho could add figures to this sealed release ({figures}). What it printed still stands, "
        "so it needs no correction",
        figures=len(comparison.figures),
    )
    # There is nothing to mend, so --strict lets this by.
    note = Place(str(job.folder.path)).problem(message)
    return _complete(job, month, release, restored), (*month.report.finish(), note)


def _check_sources(job: Job) -> None:
    """The app waits for the month's lock to save, so what holds now holds until the seal is written."""
    for path, text in job.sources.items() if job.record.sealed or job.revise else ():
        if read_text(path) != text:
            raise Place(str(path)).error(_("not sealed: this file was changed during the build; build again"))


def publish(job: Job) -> tuple[Status, tuple[Problem, ...]]:
    folder, report, files = job.folder, Report(), None
    if not folder.path.exists() and not job.revise:
        # A first build that fails leaves no folder behind, not even the lock's.
        files = _outputs(job, job.record.release, report)
        report.finish(job.strict)
    with folder.locked():
        _check_sources(job)
        state = inspect(folder)
        if state.sealed:
            return _over_seal(job, SealedMonth.of(state, report))
        if job.revise:
            raise Place(str(folder.path)).error(
                _("there is no sealed release here to revise; build without --revise")
            )
        files = files or _outputs(job, job.record.release, report)
        warnings = report.finish(job.strict)
        write(folder, replace(job.record, correction=None), files, fingerprint=job.fingerprint)
    return "built", warnings
