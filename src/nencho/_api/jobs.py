"""Each spec, record or output folder of a build becomes a job."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from nencho._api.arguments import StrPath, read_argument
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import Finding, InputError, MismatchError, Place, Problem, Report
from nencho._compare.check import mismatches
from nencho._model.outputs import EXPORT_ALIASES, Export, outputs_named, printed_by
from nencho._model.presentation import Renderer
from nencho._model.release import Release
from nencho._read.schemas.fields import choice, read_folder_name
from nencho._read.schemas.spec import Spec
from nencho._read.sheets.expected import expected_in_spec
from nencho._read.spec_copies import Twins, twin_problem
from nencho._read.spec_files import find_specs, load_spec, series_of
from nencho._read.yaml.nodes import canonical
from nencho._render.fonts import with_small_fonts
from nencho._review.review import review
from nencho._store.authorship import as_of_today
from nencho._store.fingerprint import fingerprint
from nencho._store.folder import MonthFolder
from nencho._store.history import previous_folder, with_sealed_trends
from nencho._store.job import Job
from nencho._store.month_search import is_month_folder, month_folders, with_own_name
from nencho._store.record import FILE_NAME, Correction, Record, read_record
from nencho._store.redraw import Redraw
from nencho._store.seal import inspect
from nencho._store.upgrades import choices_of


def expand(specs: Sequence[StrPath], redraw: bool) -> list[Path]:
    """A folder stands for the specs below it, or else for the record in it.

    To redraw, it stands first for the sealed months below it.
    """
    paths: dict[Path, Path] = {}
    for spec in map(Path, specs):
        found = find_specs(spec) if spec.is_dir() else []
        if spec.is_dir() and redraw:
            months = [folder.path / FILE_NAME for folder in month_folders(spec) if inspect(folder).sealed]
            found = months or found
        for path in found or list(spec.glob(FILE_NAME) if spec.is_dir() else ()) or [spec]:
            paths.setdefault(path.absolute(), path)
    return list(paths.values())


def _reason_of(spec: Spec) -> str | None:
    entry = spec.correction
    return entry.reason.pick(spec.language) if entry and entry.reason else None


def correction_of(spec: Spec) -> Correction | None:
    entry = spec.correction
    return Correction(entry.issued, _reason_of(spec)) if entry and entry.issued else None


def _is_record(path: Path) -> bool:
    return path.suffix.lower() == ".json"


@dataclass(frozen=True)
class Plan:
    job: Job | Redraw
    warnings: tuple[Problem, ...] = ()
    accepted: tuple[Finding, ...] = ()


@dataclass
class Planner:
    """Knows what the earlier specs of the batch will write."""

    out: Path
    seal: bool
    revise: bool
    redraw: bool
    strict: bool
    pdf: bool
    archive: bool
    exports: Sequence[str]
    renderer: Renderer | None
    batch: Sequence[Path] = ()
    twins: Twins = field(default_factory=Twins)
    claimed: dict[MonthFolder, Path] = field(default_factory=dict)
    latest: dict[MonthFolder, Release] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for option, given in (("--revise", self.revise), ("--export", self.exports)):
            if self.redraw and given:
                raise Place().error(_("give either {one} or {other}", one="--redraw", other=option))

    def _folder(self, release: Release) -> MonthFolder:
        return MonthFolder(
            self.out / read_argument("series", release.series, read_folder_name) / release.month
        )

    def _check_twins(self, path: Path) -> list[Problem]:
        """A warning of a copy beside the spec. It is a refusal where the wrong one could be taken."""
        copies, sealing = self.twins.copies(path), self.seal or self.revise
        if sealing:
            specs = (other for other in self.batch if not _is_record(other))
            copies = list(dict.fromkeys([*copies, *self.twins.among(path, specs)]))
        if copies and (sealing or any(copy in self.batch for copy in copies)):
            raise InputError(twin_problem(path, copies))
        return [twin_problem(path, copies)] if copies else []

    def _from_spec(self, path: Path) -> Plan:
        copied = self._check_twins(path)
        exports = outputs_named([canonical(name) for name in self.exports])
        made = assemble(path, history="history" in printed_by(exports))
        spec, series = made.facts.spec, self.out / made.release.series
        sealing = {
            r.month: r for folder, r in self.latest.items() if self.seal and folder.path.parent == series
        }
        made = replace(made, release=with_sealed_trends(made.release, series, sealing))
        found = review(made, series, self.latest.get(previous_folder(made.release, series)))
        wrong = [mismatch.problem() for mismatch in mismatches(made, expected_in_spec(spec))]
        if wrong and (self.seal or self.revise):
            raise MismatchError(*wrong)
        release, own_values = as_of_today(with_small_fonts(made.release))
        record = Record(
            correction=correction_of(spec), findings=found.documented, own_values=own_values, release=release
        )
        sources = dict(zip(made.loaded.files, made.loaded.texts, strict=True))
        job = replace(
            self._job(record),
            reason=_reason_of(spec),
            choices=choices_of(made),
            findings=found.warnings,
            sources=sources,
        )
        return Plan(job, (*copied, *found.warnings, *wrong), found.accepted)

    def _job(self, record: Record) -> Job:
        look = record.release.presentation
        asked = (
            read_argument("--export", name, choice(Export, EXPORT_ALIASES).read) for name in self.exports
        )
        look = replace(
            look,
            pdf_archive=look.pdf_archive or self.archive,
            renderer=self.renderer or look.renderer,
            exports=tuple(dict.fromkeys([*look.exports, *asked])),
        )
        release = replace(record.release, presentation=look)
        record = replace(record, sealed=self.seal or record.sealed, release=release)
        folder = self._folder(release)
        return Job(record, folder, self.pdf, self.revise, self.strict, fingerprint(record, self.pdf))

    def _redraw(self, path: Path) -> Job | Redraw:
        """A spec only says which month, so one that no longer builds will do."""
        if not _is_record(path):
            spec = load_spec(path, Report()).spec
            month = spec.month or assemble(path).release.month  # Without a month, this raises the cause.
            folder = MonthFolder(self.out / series_of(path, spec) / month)
            renderer = self.renderer or spec.pdf.renderer
            return Redraw(folder, self.pdf, self.strict, self.archive, renderer, correction_of(spec))
        parent = with_own_name(path.parent)
        here = self.out == Path("output") or parent.resolve().is_relative_to(self.out.resolve())
        if here and path.name == FILE_NAME and is_month_folder(MonthFolder(parent)):
            return Redraw(MonthFolder(parent), self.pdf, self.strict, self.archive, self.renderer)
        job = self._job(read_record(path))
        if job.record.sealed and not inspect(job.folder).sealed:
            return job  # There is nothing but the record to draw it from.
        return Redraw(job.folder, self.pdf, self.strict, self.archive, self.renderer)

    def plan(self, path: Path) -> Plan:
        if self.redraw:
            plan = Plan(self._redraw(path))
        else:
            plan = Plan(self._job(read_record(path))) if _is_record(path) else self._from_spec(path)
        job = plan.job
        if (other := self.claimed.setdefault(job.folder, path)) != path:
            message = _(
                "{other} writes to the same folder, {folder}; give one of them its own series:",
                other=other,
                folder=job.folder.path,
            )
            raise Place(str(path)).error(message)
        Report(warnings=list(plan.warnings)).finish(self.strict)
        if isinstance(job, Job):
            # Specs come sorted, so the months before are among the latest few.
            self.latest = dict(list(self.latest.items())[-50:]) | {job.folder: job.record.release}
        return plan
