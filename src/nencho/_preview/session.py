"""One spec under preview: its text with the form's edits, and what they give."""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from nencho._assemble.presentation import named_files
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._compare.diff import compare
from nencho._model.release import Release
from nencho._preview.form import Field, apply_edits, field_of
from nencho._read.spec import load_spec
from nencho._read.text import MB, decode, read_bytes
from nencho._render.outputs import diff_page, document_page
from nencho._render.pdf import render_pdf
from nencho._routine.editor import Editor
from nencho._routine.files import encode_like, overwrite
from nencho._store.history import check_column_b, previous_release

Edits = Mapping[str, str]


class Conflict(InputError):
    """The file is no longer the one that the form was filled in from."""


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@dataclass
class Session:
    path: Path
    out: Path
    watched: set[Path] = field(default_factory=set)

    def stamp(self) -> str:
        """Changes whenever the spec, or a file that it names, does."""
        stamps = []
        for named in sorted({self.path, *self.watched}):
            for path in sorted(named.rglob("*")) if named.is_dir() else [named]:
                with suppress(OSError, ValueError):
                    stamps.append((path, path.stat().st_mtime_ns, path.stat().st_size))
        return _digest(repr(stamps).encode())

    def _watch(self, text: str) -> None:
        try:
            loaded = load_spec(self.path, Report(), text=text)
        except InputError as error:
            self.watched |= {Path(problem.file) for problem in error.problems if problem.file}
        else:
            self.watched = {*loaded.files, *(file.path for file in named_files(loaded))}

    def _edited(self, original: bytes, edits: Edits) -> tuple[str, list[Field]]:
        editor = Editor(decode(original, str(self.path)), str(self.path))
        self._watch(editor.text)
        fields = apply_edits(editor, self.path, edits)
        return editor.text, fields

    def _page(self, release: Release, view: str) -> str:
        if view != "diff":
            return document_page(release, view)
        old, basis = previous_release(release, self.out / release.series)
        return diff_page(old, release, compare(old, release, basis))

    def state(self, edits: Edits, view: str) -> dict[str, Any]:
        """Everything that the page shows."""
        report, fields = Report(), list[Field]()
        state: dict[str, Any] = {"html": None, "views": None, "base": None}
        try:
            original = read_bytes(self.path, MB)
            state["base"] = _digest(original)
            text, fields = self._edited(original, edits)
            state["stamp"] = self.stamp()
            made = assemble(self.path, text=text)
            report.warnings += made.warnings
            check_column_b(made.release, self.out / made.release.series, report)
            views = [*made.release.presentation.documents, "diff"]
            state |= {"views": views, "view": view if view in views else views[0]}
            state["html"] = self._page(made.release, state["view"])
        except InputError as error:
            report.errors += error.problems

        def described(problem: Problem, severity: str) -> dict[str, Any]:
            owner = field_of(problem, fields, edits)
            # Beside its field, a message needs neither its place nor the lines to add.
            text = problem.message.partition("\n")[0] if owner else str(problem)
            return {"field": owner, "text": text, "severity": severity}

        if "stamp" not in state:
            state["stamp"] = self.stamp()
        state["problems"] = [described(p, "error") for p in report.errors] + [
            described(p, "warning") for p in report.warnings
        ]
        state["fields"] = [{"id": each.id, **vars(each)} for each in fields]
        return state

    def pdf(self, edits: Edits, view: str) -> tuple[str, bytes]:
        release = assemble(self.path, text=self._edited(read_bytes(self.path, MB), edits)[0]).release
        if view not in (*release.presentation.documents, "diff"):
            raise Place().error(_('"{text}" is not valid here.', text=view))
        return f"{view}-{release.month}.pdf", render_pdf(
            self._page(release, view), f"{view}.html", release.presentation, Report()
        )

    def save(self, edits: Edits, base: str) -> None:
        """Write the edits, unless one of them is wrong or the file has changed since `base`."""
        original = read_bytes(self.path, MB)
        text, fields = self._edited(original, edits)
        report = Report()
        load_spec(self.path, report, text=text)
        if any(field_of(problem, fields, edits) in edits for problem in report.errors):
            raise Place().error(_("Not saved: correct the fields marked in red first."))
        if not base == _digest(original) == _digest(read_bytes(self.path, MB)):
            raise Conflict(
                Problem(
                    _("Not saved: the file was changed elsewhere. Reload it, then enter your changes again.")
                )
            )
        overwrite({self.path: encode_like(original, text)})
