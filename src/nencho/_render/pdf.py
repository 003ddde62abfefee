"""HTML becomes PDF: by WeasyPrint, or by an installed browser where WeasyPrint cannot load."""

import contextlib
import io
import logging
import threading
import warnings
from functools import cache
from typing import Any

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._model.presentation import Presentation
from nencho._render.browser import print_with_browser

# WeasyPrint subsets with fontTools where HarfBuzz-Subset is not installed. The pages are the same.
_HARMLESS = ("HarfBuzz-Subset",)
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


def _with_weasyprint(weasyprint: Any, page: str, name: str, look: Presentation) -> bytes:
    from weasyprint.text.fonts import FontConfiguration

    fetcher = weasyprint.URLFetcher(allowed_protocols=("data",))
    variant = ("pdf/a-3a" if look.pdf_tags else "pdf/a-3u") if look.pdf_archive else None
    complaints, logger = _Complaints(), logging.getLogger("weasyprint")
    with _ONE_AT_A_TIME:
        logger.addHandler(complaints)
        try:
            document = weasyprint.HTML(string=page, url_fetcher=fetcher)
            pdf: bytes = document.write_pdf(
                font_config=FontConfiguration(), pdf_tags=look.pdf_tags, pdf_variant=variant
            )
        finally:
            logger.removeHandler(complaints)
    if complaints.messages:
        problems = (_("the PDF renderer reported: {cause}", cause=message) for message in complaints.messages)
        raise InputError(*map(Place(name).problem, dict.fromkeys(problems)))
    return pdf


def render_pdf(page: str, name: str, look: Presentation, report: Report) -> bytes:
    """A warning from the renderer stops the build, since it means that something was not drawn."""
    weasyprint = load_weasyprint()
    if not isinstance(weasyprint, str):
        return _with_weasyprint(weasyprint, page, name, look)
    if look.pdf_archive:
        raise Place(name).error(_("PDF/A needs WeasyPrint, which cannot load ({cause})", cause=weasyprint))
    pdf, browser = print_with_browser(page, weasyprint)
    report.warn(
        Place(),
        _("WeasyPrint cannot load ({cause}), so {browser} made the PDF", cause=weasyprint, browser=browser),
    )
    return pdf
