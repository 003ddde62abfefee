"""`diff`: one release against another."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath, read_renderer
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import Finding, Problem, Report
from nencho._compare.diff import Comparison, compare
from nencho._compare.last_month import ComparisonBasis
from nencho._model.input_sources import InputSource
from nencho._model.outputs import DIFF
from nencho._model.release import Release
from nencho._review.review import Review, review
from nencho._review.verdict import with_verdict
from nencho._store.history import previous_folder, previous_release, style_was_sealed, with_sealed_trends
from nencho._store.record import FILE_NAME, Record, read_record


@dataclass(frozen=True)
class DiffResult:
    """Two releases, how they differ, and the files of the report."""

    comparison: Comparison
    old: Release
    new: Release
    files: tuple[Path, ...]
    warnings: tuple[Problem, ...]
    findings: tuple[Finding, ...] = ()
    """The review of `new`, open and accepted."""
    inputs: tuple[InputSource, ...] = ()
    """Where each input of `new` came from, and what confirmed it."""


def _side(path: Path, out: Path) -> tuple[Release, Path, Review | Record]:
    """The release, the folder in which its series is stored, and its review or else its record."""
    if path.is_dir() or path.suffix.lower() == ".json":
        file = path / FILE_NAME if path.is_dir() else path
        record = read_record(file)
        release = record.release
        folder = file.resolve().parent
        series = folder.parent if folder.name == release.month else out / release.series
        return release, series, record
    assembled = assemble(path)
    series = out / assembled.release.series
    return with_sealed_trends(assembled.release, series), series, review(assembled, series)


def diff(
    new: StrPath,
    *,
    old: StrPath | None = None,
    out: StrPath = "output",
    report: StrPath | None = None,
    pdf: bool = True,
    strict: bool = False,
    renderer: str | None = None,
) -> DiffResult:
    """Compare two specs, records or output folders; without `old`, with last month.

    `report` is a folder for the 新旧対照表, as diff.html and diff.pdf. For a record that was sealed with
    names, and with no `old`, it is the one that the record keeps.
    """
    problems = Report()
    chosen_renderer = read_renderer(renderer)
    after, series, reviewed = _side(Path(new), Path(out))
    if isinstance(reviewed, Review):
        problems.warnings += reviewed.warnings
    basis: ComparisonBasis = "given"
    if old is None:
        before, basis = previous_release(after, series)
    else:
        before = _side(Path(old), Path(out))[0]
    if basis == "none":
        message = _("there is no stored release here, and no column B to compare with")
        raise previous_folder(after, series).place.error(message)
    if basis == "calculated":
        message = _(
            "there is no stored release here; comparing with {month} as calculated", month=before.month
        )
        problems.warn(previous_folder(after, series).place, message)
    comparison = with_verdict(compare(before, after, basis), reviewed, series)
    files = {}
    notes: tuple[Problem, ...] = ()
    if report is not None:
        from nencho._render.outputs import bare_diff_page, finished_diff_page, page_files
        from nencho._render.pdf import drawn_by, stand_in_notes
        from nencho._routine.files import overwrite

        if isinstance(reviewed, Review):
            findings, inputs = reviewed.documented, reviewed.documented_inputs
        else:
            findings, inputs = reviewed.findings, reviewed.inputs
        approval = reviewed.approval if isinstance(reviewed, Record) and old is None else None
        approved = approval.diff_page if approval else ""
        bare = approved or bare_diff_page(before, after, comparison, findings, inputs, reviewed.proofs)
        page = finished_diff_page(bare, after)
        presentation = drawn_by(after.presentation, chosen_renderer)
        lenient = problems if style_was_sealed(after, series) else None
        rendered = page_files({DIFF: page}, presentation, pdf=pdf, lenient=lenient)
        notes = stand_in_notes(presentation.renderer) if pdf else ()
        files = {Path(report) / name: data for name, data in rendered.items()}
        problems.finish(strict)
        overwrite(files)
    warnings = problems.finish(strict) + notes
    return DiffResult(comparison, before, after, tuple(files), warnings, reviewed.findings, reviewed.inputs)
