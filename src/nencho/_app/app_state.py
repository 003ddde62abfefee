"""What every screen shares: the workspace, the request's edits, and the papers that are on view."""

import secrets
import threading
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from flask import abort, current_app, render_template, request

from nencho._app.fields import Edits
from nencho._base.pdfium import page_texts
from nencho._base.problems import InputError
from nencho._workspace.preview import MonthPreview, PreviewDocument
from nencho._workspace.workspace import Entry, Workspace

_KEPT = 24


class CachedPdf:
    """A paper whose PDF is made once, by whichever request needs it first."""

    def __init__(self, paper: PreviewDocument) -> None:
        self.paper, self._lock, self._pdf = paper, threading.Lock(), b""

    @property
    def pdf(self) -> bytes:
        with self._lock:
            self._pdf = self._pdf or self.paper.pdf()
            return self._pdf

    @cached_property
    def texts(self) -> list[str]:
        return page_texts(self.pdf)


@dataclass
class AppState:
    workspace: Workspace
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    _papers: dict[str, CachedPdf] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def lay_out(self, paper: PreviewDocument) -> str:
        with self._lock:
            self._papers[paper.key] = self._papers.pop(paper.key, CachedPdf(paper))
            while len(self._papers) > _KEPT:
                del self._papers[next(iter(self._papers))]
        return paper.key

    def drawn(self, key: str) -> CachedPdf:
        return self._papers.get(key) or abort(404)

    def entry(self, name: str) -> Entry:
        return self.workspace.find(name) or abort(404)

    def on_view(self, preview: MonthPreview, wanted: str, documents_only: bool = False) -> dict[str, Any]:
        """What pages/viewer.html needs. Only the document in view is made."""
        views = [view for view in preview.views if view != "diff" or not documents_only]
        view = wanted if wanted in views else next(iter(views), "")
        try:
            paper = preview.paper(view) if view else None
        except InputError as error:
            return {"views": views, "view": view, "paper": "", "undrawn": error.problems}
        key = self.lay_out(paper) if paper else ""
        return {"views": views, "view": view, "paper": key, "stands_in": paper and paper.notes}


def app_state() -> AppState:
    found: AppState = current_app.extensions["nencho"]
    return found


@dataclass(frozen=True)
class Posted:
    """What the page posts: its unsaved edits, the files that they began from, and the button pressed."""

    edits: Edits = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def read(cls) -> "Posted":
        if request.method != "POST":
            return cls()
        body = request.get_json()
        edits = body.get("edits", {}) if isinstance(body, dict) else None
        if not isinstance(edits, dict) or not all(isinstance(value, str) for value in edits.values()):
            abort(400)
        return cls(edits, body)

    def __getitem__(self, name: str) -> str:
        return value if isinstance(value := self.values.get(name), str) else ""


def screen(template: str, **context: Any) -> str | dict[str, str]:
    """The whole page; or, for a post, its main part, which the script merges into what is shown."""
    main = render_template(template, **context)
    return {"html": main} if request.method == "POST" else render_template("frame.html", main=main, **context)
