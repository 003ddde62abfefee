"""A sealed month drawn again, with the same figures and words."""

from dataclasses import dataclass, replace

from nencho._base.i18n import _
from nencho._base.pdfium import page_texts
from nencho._base.problems import Place, Problem, Report
from nencho._model.outputs import Output
from nencho._model.presentation import Renderer
from nencho._render.fonts import with_sound_fonts
from nencho._render.pdf import drawn_by
from nencho._store.folder import GENERATED, MonthFolder
from nencho._store.publish import Status
from nencho._store.record import Correction
from nencho._store.seal import inspect
from nencho._store.sealed import SealedMonth


@dataclass(frozen=True)
class Redraw:
    folder: MonthFolder
    pdf: bool = True
    strict: bool = False
    archive: bool = False
    renderer: Renderer | None = None
    correction: Correction | None = None
    """From the spec, for a record of format 1, which does not hold it."""


def _text(pdf: bytes) -> str | None:
    import pypdfium2

    try:
        return "".join("".join(page_texts(pdf)).split())
    except pypdfium2.PdfiumError:
        return None


def _page_and_pdf(month: SealedMonth, output: Output, job: Redraw) -> dict[str, bytes]:
    """The stored page has the very words that were published, so the record serves only in its place."""
    name, pdf, release = output.file, output.pdf, month.record.release
    look = drawn_by(release.presentation, job.renderer)
    release = replace(release, presentation=replace(look, pdf_archive=look.pdf_archive or job.archive))

    def with_pdf(page: bytes) -> dict[str, bytes]:
        return {name: page} | ({pdf: month.pdf(output, page, release)} if job.pdf else {})

    if month.is_whole(name):
        files = with_pdf(with_sound_fonts(month.read(name).decode(errors="replace")).encode())
        # A page with no digest is taken as whole if it says what its PDF said.
        unproved = month.state.files[name] is None and job.pdf and month.is_whole(pdf)
        if not unproved or _text(files[pdf]) == _text(month.read(pdf)):
            return files
    message = _(
        "this page cannot be shown to be as it was sealed, so it is drawn from the record, in today's layout"
    )
    month.report.warn(Place(str(month.folder.path / name)), message)
    return with_pdf(month.from_record(output, job.correction))


def redraw(job: Redraw) -> tuple[Status, tuple[Problem, ...]]:
    folder, report = job.folder, Report()
    if not inspect(folder).sealed:
        raise Place(str(folder.path)).error(
            _("there is no sealed release here to redraw; build without --redraw")
        )
    with folder.locked():
        month = SealedMonth.of(inspect(folder), report)
        files: dict[str, bytes] = {}
        for output in month.outputs:
            if output.is_page:
                files |= _page_and_pdf(month, output, job)
            elif not month.is_whole(output.file):
                files[output.file] = month.from_record(output)
        faults = {name: fault for name, fault in month.state.faults.items() if name in GENERATED}
        added = [name for name, fault in faults.items() if fault.kind == "added"]
        report.warnings += [f.problem() for name, f in faults.items() if name not in (*files, *added)]
        month.warn_of_garbled(files)
        warnings = report.finish(job.strict)
        files = {
            name: data
            for name, data in files.items()
            if not (month.is_whole(name) and month.read(name) == data)
        }
        if not (files or added):
            return "unchanged", warnings
        month.write(month.record, files | month.set_aside([*files, *added]))
    return "redrawn", warnings
