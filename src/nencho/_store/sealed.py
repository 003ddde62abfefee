"""A sealed month: its files drawn again, and its folder changed without losing what was in it."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import count

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._model.outputs import CORRECTION, MONTH_FILES, Output
from nencho._model.release import Release
from nencho._render.fonts import has_garbled_fonts, with_sound_fonts
from nencho._render.outputs import correction_page, page_files, render_output
from nencho._store.editions import errata, limited_to
from nencho._store.folder import GENERATED, REVISIONS, SUPERSEDED, MonthFolder
from nencho._store.history import style_was_sealed
from nencho._store.record import FILE_NAME, Correction, Record, digest_of, read_record
from nencho._store.seal import Inspection


def write(
    folder: MonthFolder,
    record: Record,
    files: Mapping[str, bytes],
    kept: Mapping[str, str] | None = None,
    fingerprint: str = "",
) -> Record:
    """Store `files` and a record of them and of `kept`, the digests of files that stay where they are."""
    kept = {name: digest for name, digest in (kept or {}).items() if name not in files}
    digests = kept | {name: digest_of(data) for name, data in files.items()}
    record = replace(record, files=dict(sorted(digests.items())))
    folder.replace({FILE_NAME: record.to_bytes(), **files}, keep=kept)
    folder.remember(fingerprint, record)
    return record


def draw(
    pages: dict[Output, str], release: Release, folder: MonthFolder, report: Report, pdf: bool = True
) -> dict[str, bytes]:
    lenient = report if pdf and style_was_sealed(release, folder.path.parent) else None
    return page_files(pages, release.presentation, pdf=pdf, lenient=lenient)


def _lost_record(month: Inspection) -> InputError:
    folder = month.folder
    if folder.spare_record.is_file():
        advice = _(
            "nothing was built. Put the record back; there is a copy at {copy}", copy=folder.spare_record
        )
    else:
        advice = _(
            "nothing was built, as these files may have been published. Put the record back from a backup"
        )
    unpublished = _(
        "If the month was never published, delete this folder and {note} to start again",
        note=folder.note_path,
    )
    faults = (fault.problem() for fault in month.faults.values())
    return InputError(*faults, Place(str(folder.path)).problem(advice), Problem(unpublished))


@dataclass(frozen=True)
class SealedMonth:
    """A sealed folder whose record can be trusted. Its lock must be held."""

    state: Inspection
    record: Record
    report: Report

    @classmethod
    def of(cls, state: Inspection, report: Report) -> "SealedMonth":
        if state.record is None:
            raise _lost_record(state)
        report.warnings += [fault.problem() for name, fault in state.faults.items() if name not in GENERATED]
        return cls(state, state.record, report)

    @property
    def folder(self) -> MonthFolder:
        return self.state.folder

    @property
    def published(self) -> list[str]:
        return [name for name in self.state.files if name in MONTH_FILES]

    @property
    def outputs(self) -> list[Output]:
        """The pages and exports that were published, without the PDFs."""
        return [MONTH_FILES[name] for name in self.published if name == MONTH_FILES[name].file]

    @property
    def redraw_command(self) -> str:
        path = str(self.folder.path)
        return "nencho build --redraw " + (f'"{path}"' if re.search(r"\s", path) else path)

    def read(self, name: str) -> bytes:
        return self.folder.file(name).read_bytes()

    def is_whole(self, name: str) -> bool:
        return name in self.state.files and name not in self.state.faults

    def correction_date(self) -> date | None:
        """Format 1 has it only on the page."""
        if self.record.correction or not self.is_whole(CORRECTION.file):
            return self.record.correction.issued if self.record.correction else None
        day = re.search(rb'"dcterms.created" content="(\d{4}-\d\d-\d\d)"', self.read(CORRECTION.file))
        return date.fromisoformat(day[1].decode()) if day else None

    def correction_page(self, correction: Correction | None) -> str:
        if correction is None:
            message = _(
                "the record does not hold this correction's date and reason. "
                "Redraw the month from its spec, with  {line}",
                line="correction: {issued: …, reason: …}",
            )
            raise Place(str(self.folder.path / CORRECTION.file)).error(message)
        prefix = f"{REVISIONS}/{self.record.revision - 1}/"
        old, new = read_record(self.folder.file(prefix + FILE_NAME)), self.record.release
        comparison = errata(
            old, new, [name.removeprefix(prefix) for name in self.state.files if prefix in name]
        )
        return correction_page(old.release, new, comparison, correction.issued, correction.reason)

    def from_record(self, output: Output, correction: Correction | None = None) -> bytes:
        """A page or an export, by today's templates."""
        if output == CORRECTION:
            return self.correction_page(self.record.correction or correction).encode()
        release = self.record.release
        if not output.is_page:
            release = replace(release, presentation=limited_to(release.presentation, [output.file]))
        return render_output(release, output)

    def pdf(self, page: Output, html: bytes, release: Release | None = None) -> bytes:
        pages = {page: with_sound_fonts(html.decode(errors="replace"))}
        return draw(pages, release or self.record.release, self.folder, self.report)[page.pdf]

    def garbled(self, files: Mapping[str, bytes]) -> list[str]:
        """The PDFs with the font fault, of those that `files` does not replace."""
        pdfs = (name for name in self.published if name == MONTH_FILES[name].pdf and name not in files)
        return [name for name in pdfs if self.is_whole(name) and has_garbled_fonts(self.read(name))]

    def warn_of_garbled(self, files: Mapping[str, bytes]) -> None:
        for name in self.garbled(files):
            message = _(
                "this PDF has a fault in its fonts: many readers show no Japanese and wrong digits. "
                "To draw it again with the same figures and words, run  {command}",
                command=self.redraw_command,
            )
            self.report.warn(Place(str(self.folder.path / name)), message)

    def set_aside(self, names: Iterable[str], place: str | None = None) -> dict[str, bytes]:
        """Copies of these files and of the record, by their names in a new folder."""
        place = place or next(p for n in count(1) if not self.folder.file(p := f"{SUPERSEDED}/{n}").exists())
        if any(self.folder.file(f"{place}/{name}").exists() for name in GENERATED):
            raise Place(str(self.folder.path / place)).error(
                _("this folder is in the way; move it elsewhere")
            )
        present = (name for name in (FILE_NAME, *names) if self.folder.file(name).is_file())
        return {f"{place}/{name}": self.read(name) for name in present}

    def write(self, record: Record, files: Mapping[str, bytes], without: Collection[str] = ()) -> Record:
        """Files of format 1 that have no digest get the one that they have now."""
        known = {name: digest or self.folder.digest(name) for name, digest in self.state.files.items()}
        kept = {name: digest for name, digest in known.items() if digest and name not in without}
        return write(self.folder, record, files, kept)
