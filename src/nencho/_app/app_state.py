"""What outlives a request: the workspace, the token, and the PDFs that were lately on view."""

import gc
import secrets
import threading
from functools import cached_property

from flask import abort, current_app

from nencho._base.pdfium import page_texts
from nencho._workspace.documents import PreviewDocument
from nencho._workspace.workspace import Entry, Workspace

EXTENSION = "nencho"
"""The state's key among the Flask application's `extensions`."""
_KEPT_PDFS = 24


class CachedPdf:
    """A document's PDF. It is made once, by whichever request needs it first."""

    def __init__(self, document: PreviewDocument) -> None:
        self.document = document
        self._lock = threading.Lock()
        self._data = b""

    @property
    def data(self) -> bytes:
        with self._lock:
            if not self._data:
                self._data = self.document.pdf()
                gc.collect(1)  # The layout's cycles. Left for later, they would delay the next edit.
            return self._data

    def first_pages(self, pages: int, total: int) -> bytes | None:
        """A PDF to show while the whole one is made. None if that is made already, or nothing is quicker."""
        if self._data or self.document.first_pages is None:
            return None
        return self.document.first_pages(pages, total)

    @cached_property
    def page_texts(self) -> list[str]:
        return page_texts(self.data)


class AppState:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.token = secrets.token_urlsafe(24)
        self.fetching = threading.Lock()
        """Held while the customs series is downloaded."""
        self._pdfs: dict[str, CachedPdf] = {}
        self._lock = threading.Lock()

    def keep(self, document: PreviewDocument) -> None:
        """Let the browser fetch the document by its key. The one that was shown longest ago is forgotten."""
        with self._lock:
            self._pdfs[document.key] = self._pdfs.pop(document.key, CachedPdf(document))
            while len(self._pdfs) > _KEPT_PDFS:
                oldest = next(iter(self._pdfs))
                del self._pdfs[oldest]

    def pdf(self, key: str) -> CachedPdf:
        return self._pdfs.get(key) or abort(404)

    def entry(self, name: str) -> Entry:
        return self.workspace.find(name) or abort(404)


def app_state() -> AppState:
    state: AppState = current_app.extensions[EXTENSION]
    return state
