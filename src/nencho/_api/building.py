"""`build`: specs become their output folders."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from nencho._api.arguments import StrPath, read_argument
from nencho._api.workers import Workers
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import InputError, MismatchError, Place, Problem, Report
from nencho._compare.check import mismatches
from nencho._compare.diff import column_a
from nencho._compare.figures import Figure
from nencho._model.presentation import Export
from nencho._read.expected import expected_in_spec
from nencho._read.fields import choice, read_folder_name
from nencho._read.spec import find_specs
from nencho._render.fonts import with_small_fonts
from nencho._store.folder import MonthFolder
from nencho._store.history import check_column_b, previous_folder
from nencho._store.publish import Job, Status, fingerprint, publish
from nencho._store.record import FILE_NAME, read_record


@dataclass(frozen=True)
class BuildResult:
    """A spec that was built, revised, or found unchanged."""

    spec: Path
    folder: Path
    status: Status
    files: tuple[Path, ...]
    warnings: tuple[Problem, ...]


@dataclass(frozen=True)
class BuildFailure:
    """A spec of a batch that could not be built."""

    spec: Path
    error: InputError


@dataclass
class _Planner:
    """Turns each spec into a job, and knows what the earlier specs of the batch will write."""

    out: Path
    seal: bool
    revise: bool
    strict: bool
    pdf: bool
    archive: bool
    exports: Sequence[str]
    claimed: dict[MonthFolder, Path] = field(default_factory=dict)
    latest: dict[MonthFolder, list[Figure]] = field(default_factory=dict)

    def _read(self, path: Path, report: Report) -> Job:
        options: dict[str, Any] = {"pdf": self.pdf, "revise": self.revise, "strict": self.strict}
        if path.suffix.lower() == ".json":
            record = read_record(path)
            folder = (
                self.out
                / read_argument("series", record.release.series, read_folder_name)
                / record.release.month
            )
            return Job(
                record.release,
                MonthFolder(folder),
                seal=self.seal or record.sealed,
                revision=record.revision,
                **options,
            )
        made = assemble(path)
        release, spec = with_small_fonts(made.release), made.facts.spec
        report.warnings += made.warnings
        wrong = [mismatch.problem() for mismatch in mismatches(made, expected_in_spec(spec))]
        if wrong and (self.seal or self.revise):
            raise MismatchError(*wrong)
        report.warnings += wrong
        job = Job(release, MonthFolder(self.out / release.series / release.month), seal=self.seal, **options)
        if correction := spec.correction:
            reason = correction.reason.pick(spec.language) if correction.reason else None
            job = replace(job, correction_issued=correction.issued, correction_reason=reason)
        return job

    def plan(self, path: Path) -> tuple[Job, tuple[Problem, ...]]:
        report = Report()
        job = self._read(path, report)
        look, series = job.release.presentation, job.folder.path.parent
        asked = (
            read_argument("--export", name, choice(Export, {"txt": "text"}).read) for name in self.exports
        )
        look = replace(
            look,
            pdf_archive=look.pdf_archive or self.archive,
            exports=tuple(dict.fromkeys([*look.exports, *asked])),
        )
        release = replace(job.release, presentation=look)
        if (other := self.claimed.setdefault(job.folder, path)) != path:
            message = _(
                "{other} writes to the same folder, {folder}; give one of them its own series:",
                other=other,
                folder=job.folder.path,
            )
            raise Place(str(path)).error(message)
        check_column_b(release, series, report, self.latest.get(previous_folder(release, series)))
        warnings = report.finish(self.strict)
        # Specs come sorted, so last month is among the latest few.
        self.latest = dict(list(self.latest.items())[-50:]) | {job.folder: column_a(release)}
        return replace(job, release=release, fingerprint=fingerprint(release, self.pdf)), warnings


def _result(path: Path, folder: MonthFolder, status: Status, warnings: tuple[Problem, ...]) -> BuildResult:
    return BuildResult(path, folder.path, status, tuple(folder.outputs()), warnings)


def _expand(specs: Sequence[StrPath]) -> list[Path]:
    """A folder stands for the specs below it, or else for the record in it."""
    paths: dict[Path, Path] = {}
    for spec in map(Path, specs):
        found = (find_specs(spec) or list(spec.glob(FILE_NAME))) if spec.is_dir() else []
        for path in found or [spec]:
            paths.setdefault(path.absolute(), path)
    return list(paths.values())


def _failure(path: Path, error: Exception) -> BuildFailure:
    if not isinstance(error, InputError):  # Even a fault in nencho must not cost the rest of the batch.
        error = Place(str(path)).error(_("internal error: {cause}", cause=repr(error)))
    return BuildFailure(path, error)


def _run(
    paths: list[Path], planner: _Planner, force: bool, workers: Workers
) -> Iterator[BuildResult | BuildFailure]:
    """Specs are read here, one by one, while the workers render."""
    running: dict[
        Future[tuple[Status, tuple[Problem, ...]]], tuple[Path, MonthFolder, tuple[Problem, ...]]
    ] = {}

    def finished(leave: int) -> Iterator[BuildResult | BuildFailure]:
        while len(running) > leave:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                path, folder, warnings = running.pop(future)
                try:
                    status, more = future.result()
                    yield _result(path, folder, status, warnings + more)
                except Exception as error:
                    yield _failure(path, error)

    for path in paths:
        try:
            if path.is_dir():
                raise Place(str(path)).error(_("there is no month spec in this folder"))
            job, warnings = planner.plan(path)
            if not force and job.folder.is_current(job.fingerprint, job.seal or job.revise):
                yield _result(path, job.folder, "unchanged", warnings)
                continue
            running[workers.submit(publish, job)] = (path, job.folder, warnings)
        except Exception as error:
            yield _failure(path, error)
        yield from finished(leave=workers.backlog)
    yield from finished(leave=0)


def build_many(
    specs: Sequence[StrPath],
    *,
    out: StrPath = "output",
    seal: bool = False,
    revise: bool = False,
    force: bool = False,
    strict: bool = False,
    pdf: bool = True,
    archive: bool = False,
    exports: Sequence[str] = (),
    jobs: int | None = 1,
    progress: Callable[[BuildResult | BuildFailure, int, int], None] | None = None,
) -> tuple[BuildResult | BuildFailure, ...]:
    """Build specs, records and folders of specs, carrying on past a bad one.

    `jobs` is the number of processes; None is one for each core. `progress` is called with each
    result, the number done and the total. Results come in the order of `specs`.
    """
    paths, results = _expand(specs), {}
    planner = _Planner(Path(out), seal, revise, strict, pdf, archive, exports)
    with Workers(jobs, len(paths)) as workers:
        for result in _run(paths, planner, force, workers):
            results[result.spec] = result
            if progress:
                progress(result, len(results), len(paths))
    return tuple(results[path] for path in paths)


def build(
    spec: StrPath,
    *,
    out: StrPath = "output",
    seal: bool = False,
    revise: bool = False,
    force: bool = False,
    strict: bool = False,
    pdf: bool = True,
    archive: bool = False,
    exports: Sequence[str] = (),
) -> BuildResult:
    """Build one spec, or render a `release.json` again, into `out/SERIES/MONTH/`."""
    planner = _Planner(Path(out), seal, revise, strict, pdf, archive, exports)
    (result,) = _run([Path(spec)], planner, force, Workers(1, 1))
    if isinstance(result, BuildFailure):
        raise result.error
    return result
