"""What a month would publish, or has published: its pages, its findings and its headline figures."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache, partial
from pathlib import Path

from nencho._api.jobs import correction_of
from nencho._api.verify import StoredMonth
from nencho._assemble.release import assemble
from nencho._base.i18n import language
from nencho._base.problems import Finding, InputError, Problem, Report
from nencho._compare.check import mismatches
from nencho._compare.diff import Comparison, compare
from nencho._compose.comparison import diff_report
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.outputs import CORRECTION, DIFF, MONTH_FILES
from nencho._model.release import Release
from nencho._read.sheets.expected import expected_in_spec
from nencho._read.spec_copies import Twins, twin_problem
from nencho._read.text import MB, read_bytes, read_text
from nencho._render.fonts import has_garbled_fonts, with_sound_fonts
from nencho._render.outputs import correction_page, diff_page, document_page
from nencho._render.pdf import render_pdf, stand_in_notes
from nencho._review.review import review
from nencho._store.editions import errata, only_fills_in, with_published_trends
from nencho._store.history import previous_release, style_was_sealed, with_sealed_trends
from nencho._store.record import FILE_NAME, Record, digest_of, read_record
from nencho._workspace.drafts import Draft


@dataclass(frozen=True)
class PreviewDocument:
    """A document whose PDF is made only when it is asked for. `key` changes with what it shows."""

    key: str
    file_name: str
    html: str
    pdf: Callable[[], bytes]
    notes: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class Headline:
    """A unit or a model bill, in the language of messages."""

    kind: str
    name: str
    amount: str
    change: str | None


def headlines(release: Release) -> list[Headline]:
    names = FigureNames(Voice.of(release, language()), release)
    figures = [("unit", key, line.current.unit, line.difference) for key, line in release.units.items()]
    figures += [("total", key, b.model.current.total, b.model.difference) for key, b in release.bills.items()]
    return [
        Headline(
            kind,
            names.subject(key, FIXED_FIELDS[kind].subject),
            names.amount(FIXED_FIELDS[kind], amount),
            None if change is None else names.amount(FIXED_FIELDS[kind], change, difference=True),
        )
        for kind, key, amount, change in figures
    ]


@dataclass
class MonthPreview:
    """`release` is None while `errors` stand in its way."""

    series: Path = Path()
    release: Release | None = None
    errors: tuple[Problem, ...] = ()
    findings: tuple[Finding, ...] = ()
    obstacles: tuple[Problem, ...] = ()
    """What stops a seal and cannot be accepted: a figure under `expect:` that differs, or a copied spec."""
    documented: Callable[[], tuple[Finding, ...]] = tuple
    correction: Callable[[], str] | None = None
    """The notice of correction, where the release differs from the sealed one."""
    differs: bool = False
    completes: bool = False
    """Whether it only gives what was 未定 in the sealed release, which needs no correction."""
    corrected_on: date | None = None
    files: dict[str, Path] = field(default_factory=dict)
    """The sealed PDFs, by view."""
    pages: dict[str, Path] = field(default_factory=dict)
    """The sealed pages that have no PDF, by view."""

    @property
    def open(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.reason is None]

    @property
    def pending(self) -> bool:
        """Whether a term is still 未定."""
        lines = self.release.units.values() if self.release else ()
        units = (unit for line in lines for unit in (line.current, line.previous) if unit)
        return any(term.pending for unit in units for term in unit.terms)

    @property
    def garbled(self) -> bool:
        """Whether a sealed PDF has the fault in its fonts that drawing it again mends."""
        return any(has_garbled_fonts(read_bytes(path, 100 * MB)) for path in self.files.values())

    @property
    def views(self) -> list[str]:
        documents = self.release.presentation.documents if self.release else ()
        views = [
            *documents,
            *self.files,
            *self.pages,
            *[CORRECTION.name] * bool(self.correction),
            *[DIFF.name] * bool(documents),
        ]
        return list(dict.fromkeys(views))

    def _compared(self, release: Release) -> tuple[Release, Comparison]:
        old, basis = previous_release(release, self.series)
        return old, compare(old, release, basis)

    def verdict(self) -> str | None:
        """What the diff says of the month in one sentence; None where there is nothing to compare with."""
        assert self.release
        try:
            old, comparison = self._compared(self.release)
        except InputError:
            return None
        voice = Voice.of(self.release, language())
        return diff_report(voice, FigureNames(voice, old, self.release), comparison, self.findings).verdict

    def paper(self, view: str) -> PreviewDocument:
        release = self.release
        if view in self.files:
            data = read_bytes(path := self.files[view], 100 * MB)
            return PreviewDocument(digest_of(data), f"{view}-{path.parent.name}.pdf", "", lambda: data)
        assert release
        if view in self.pages:
            page = with_sound_fonts(read_text(self.pages[view], 100 * MB))
        elif view == DIFF.name:
            old, comparison = self._compared(release)
            page = diff_page(old, release, comparison, self.documented())
        else:
            page = (
                self.correction()
                if self.correction and view == CORRECTION.name
                else document_page(release, view)
            )
        look = release.presentation
        key = digest_of(repr((page, look.pdf_tags, look.pdf_archive, look.renderer)).encode())
        name = f"{view}-{release.month}.pdf"

        def pdf() -> bytes:
            lenient = Report() if style_was_sealed(release, self.series) else None
            return render_pdf(page, f"{view}.html", look, lenient)

        return PreviewDocument(key, name, page, pdf, stand_in_notes(look.renderer))


@lru_cache(maxsize=64)
def _record(path: Path, _stamp: tuple[int, ...]) -> Record:
    return read_record(path)


def record_of(stored: StoredMonth) -> Record:
    path = stored.folder / FILE_NAME
    if not path.is_file():
        return read_record(path)  # It raises the cause.
    return _record(path, ((status := path.stat()).st_ino, status.st_mtime_ns, status.st_size))


def preview_sealed(stored: StoredMonth) -> MonthPreview:
    """A sealed month, from its record and its own files."""
    files = {path.name: path for path in stored.files}
    outputs = [MONTH_FILES[name] for name in files if name in MONTH_FILES]
    pdfs = {page.name: files[page.pdf] for page in outputs if page.is_page and page.pdf in files}
    try:
        record = record_of(stored)
    except InputError as error:
        return MonthPreview(errors=error.problems, files=pdfs)
    found = record.findings
    pages = {page.name: files[page.file] for page in outputs if page.is_page and page.name not in pdfs}
    return MonthPreview(
        stored.folder.parent, record.release, (), found, documented=lambda: found, files=pdfs, pages=pages
    )


def preview_draft(draft: Draft, correcting: StoredMonth | None = None) -> MonthPreview:
    """What `build` would make of the draft; with `correcting`, what `build --revise` would."""
    try:
        made = assemble(draft.path, text=draft.text)
        series = draft.workspace.out / made.release.series
        found, release = review(made, series), with_sealed_trends(made.release, series)
        wrong = tuple(each.problem() for each in mismatches(made, expected_in_spec(made.facts.spec)))
        if copies := Twins().copies(draft.path):
            wrong += (twin_problem(draft.path, copies),)
        record = record_of(correcting) if correcting else None
    except InputError as error:
        return MonthPreview(errors=error.problems)
    preview = MonthPreview(series, release, (), found.findings, wrong, lambda: found.documented)
    if correcting and record:
        new = preview.release = with_published_trends(release, record.release, series)
        comparison = errata(record, new, [path.name for path in correcting.files])
        asked = correction_of(made.facts.spec)
        preview.differs, preview.completes = comparison.differs, only_fills_in(record.release, comparison)
        if comparison.differs and not preview.completes and asked:
            preview.corrected_on = asked.issued
            preview.correction = partial(
                correction_page, record.release, new, comparison, asked.issued, asked.reason
            )
    return preview


def same_figures(old: Release, new: Release) -> bool:
    return not any(move.difference for move in compare(old, new).figures)
