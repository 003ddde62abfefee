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
from nencho._workspace.preview import Outlook, Paper
from nencho._workspace.workspace import Entry, Workspace

_KEPT = 24


class Drawn:
    """A paper whose PDF is made once, by whichever request needs it first."""

    def __init__(self, paper: Paper) -> None:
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
class Desk:
    workspace: Workspace
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    _papers: dict[str, Drawn] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def lay_out(self, paper: Paper) -> str:
        with self._lock:
            self._papers[paper.key] = self._papers.pop(paper.key, Drawn(paper))
            while len(self._papers) > _KEPT:
                del self._papers[next(iter(self._papers))]
        return paper.key

    def drawn(self, key: str) -> Drawn:
        return self._papers.get(key) or abort(404)

    def entry(self, name: str) -> Entry:
        return self.workspace.find(name) or abort(404)

    def on_view(self, outlook: Outlook, wanted: str, documents_only: bool = False) -> dict[str, Any]:
        """What pages/viewer.html needs. Only the document in view is made."""
        views = [view for view in outlook.views if view != "diff" or not documents_only]
        view = wanted if wanted in views else next(iter(views), "")
        try:
            paper = outlook.paper(view) if view else None
        except InputError as error:
            return {"views": views, "view": view, "paper": "", "undrawn": error.problems}
        key = self.lay_out(paper) if paper else ""
        return {"views": views, "view": view, "paper": key, "stands_in": paper and paper.notes}


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


@dataclass(frozen=True)
class Asked:
    """What the page posts: its unsaved edits, the files that they began from, and the button pressed."""

    edits: Edits = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def read(cls) -> "Asked":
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
