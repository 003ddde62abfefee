"""`diff`: one release against another."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import Place, Problem, Report
from nencho._compare.diff import Basis, Comparison, compare
from nencho._model.release import Release
from nencho._store.history import previous_folder, previous_release
from nencho._store.record import FILE_NAME, read_record


@dataclass(frozen=True)
class DiffResult:
    """Two releases, how they differ, and the files of the report."""

    comparison: Comparison
    old: Release
    new: Release
    files: tuple[Path, ...]
    warnings: tuple[Problem, ...]


def _side(path: Path, out: Path, report: Report) -> tuple[Release, Path]:
    """The release, and the folder in which its series is stored."""
    if path.is_dir() or path.suffix.lower() == ".json":
        record = path / FILE_NAME if path.is_dir() else path
        release, folder = read_record(record).release, record.resolve().parent
        return release, folder.parent if folder.name == release.month else out / release.series
    made = assemble(path)
    report.warnings += made.warnings
    return made.release, out / made.release.series


def diff(
    new: StrPath,
    *,
    old: StrPath | None = None,
    out: StrPath = "output",
    report: StrPath | None = None,
    pdf: bool = True,
    strict: bool = False,
) -> DiffResult:
    """Compare two specs, records or output folders; without `old`, with last month.

    `report` is a folder for the 新旧対照表, as diff.html and diff.pdf.
    """
    problems = Report()
    after, series = _side(Path(new), Path(out), problems)
    basis: Basis = "given"
    if old is None:
        before, basis = previous_release(after, series)
    else:
        before, _series = _side(Path(old), Path(out), problems)
    if basis == "calculated":
        message = _(
            "there is no stored release here; comparing with {month} as calculated", month=before.month
        )
        problems.warn(Place(str(previous_folder(after, series).path)), message)
    comparison, files = compare(before, after, basis), {}
    if report is not None:
        from nencho._render.outputs import diff_page, page_files
        from nencho._routine.files import overwrite

        made = page_files(
            {"diff": diff_page(before, after, comparison)}, after.presentation, problems, pdf=pdf
        )
        files = {Path(report) / name: data for name, data in made.items()}
        problems.finish(strict)
        overwrite(files)
    return DiffResult(comparison, before, after, tuple(files), problems.finish(strict))
