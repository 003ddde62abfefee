"""HTML becomes PDF: by WeasyPrint, or by an installed browser where WeasyPrint cannot load."""

import base64
import contextlib
import io
import logging
import re
import threading
import warnings
from functools import cache
from typing import Any

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._model.presentation import Presentation
from nencho._render import head_start
from nencho._render.browser import print_with_browser

# WeasyPrint subsets with fontTools where HarfBuzz-Subset is not installed. The pages are the same.
_HARMLESS = ("HarfBuzz-Subset",)
_EMBEDDED = re.compile(r'(src:url\(| src=")data:([a-z]+/[a-z+]+);base64,([A-Za-z0-9+/=]{200,})')
_SCREEN_ONLY = re.compile(r'<style media="screen">.*?</style>', re.DOTALL)
_ONE_AT_A_TIME = threading.Lock()


@cache
def load_weasyprint() -> Any:
    """The module, or the reason why it cannot load: on Windows, usually that Pango is missing."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except (OSError, ImportError) as error:
        return str(error).strip().split("\n")[0][:120] or type(error).__name__
    return weasyprint


class _Complaints(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if not any(text in record.getMessage() for text in _HARMLESS):
            self.messages.append(record.getMessage()[:300])


def _lightened(weasyprint: Any, page: str) -> Any:
    """The page for WeasyPrint, which parses base64 slowly: embedded files come from memory instead.

    Nothing else can be fetched but `data:` URLs.
    """
    embedded: dict[str, tuple[str, str]] = {}

    def set_aside(match: re.Match[str]) -> str:
        embedded[url := f"embedded:{len(embedded)}"] = match[2], match[3]
        return match[1] + url

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in embedded:
                return super().fetch(url, headers)
            media_type, data = embedded[url]
            return weasyprint.urls.URLFetcherResponse(
                url, base64.b64decode(data), {"Content-Type": media_type}
            )

    light = _EMBEDDED.sub(set_aside, _SCREEN_ONLY.sub("", page))
    return weasyprint.HTML(string=light, url_fetcher=Fetcher(allowed_protocols=("data",)))


def _with_weasyprint(page: str, tags: bool, archive: bool) -> tuple[bytes | None, list[str]]:
    """The PDF and the renderer's complaints; or None, and why WeasyPrint cannot load."""
    weasyprint = load_weasyprint()
    if isinstance(weasyprint, str):
        return None, [weasyprint]
    from weasyprint.text.fonts import FontConfiguration

    variant = ("pdf/a-3a" if tags else "pdf/a-3u") if archive else None
    complaints, logger = _Complaints(), logging.getLogger("weasyprint")
    with _ONE_AT_A_TIME:
        logger.addHandler(complaints)
        try:
            document = _lightened(weasyprint, page)
            pdf = document.write_pdf(font_config=FontConfiguration(), pdf_tags=tags, pdf_variant=variant)
        finally:
            logger.removeHandler(complaints)
    return pdf, list(dict.fromkeys(complaints.messages))


def render_pdf(page: str, name: str, look: Presentation, report: Report) -> bytes:
    """A warning from the renderer stops the build, since it means that something was not drawn."""
    pdf, causes = head_start.call(_with_weasyprint, page, look.pdf_tags, look.pdf_archive)
    if pdf is None:
        if look.pdf_archive:
            raise Place(name).error(_("PDF/A needs WeasyPrint, which cannot load ({cause})", cause=causes[0]))
        pdf, browser = print_with_browser(page, causes[0])
        message = _(
            "WeasyPrint cannot load ({cause}), so {browser} made the PDF", cause=causes[0], browser=browser
        )
        report.warn(Place(), message)
    elif causes:
        messages = (_("the PDF renderer reported: {cause}", cause=cause) for cause in causes)
        raise InputError(*map(Place(name).problem, messages))
    return pdf
