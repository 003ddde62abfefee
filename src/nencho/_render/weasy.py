"""Printing with WeasyPrint."""

import base64
import contextlib
import io
import logging
import re
import threading
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice
from typing import Any

from nencho._render import conformance, pango
from nencho._render.font_check import foreign_in_document

# WeasyPrint subsets with fontTools where HarfBuzz-Subset is not installed. The pages are the same.
# Where an older HarfBuzz cannot subset a font, it goes in as the page has it, which is a subset already.
_HARMLESS = ("HarfBuzz-Subset", "Unable to subset")
_EMBEDDED = re.compile(r'(src:url\(| src=")data:([a-z]+/[a-z+]+);base64,([A-Za-z0-9+/=]{200,})')
_ONE_AT_A_TIME = threading.Lock()
"""Held to print, and to load WeasyPrint too, since on Windows both change the environment for a moment."""


@dataclass(frozen=True)
class PrintedPdf:
    """A PDF, and what its renderer reported."""

    pdf: bytes
    complaints: list[str]
    foreign_fonts: list[str]
    """The machine's fonts that the PDF embeds."""


@cache
def load_weasyprint() -> Any:
    """The module, or the reason why it cannot load: usually that Pango is missing."""
    try:
        with (
            _ONE_AT_A_TIME,
            pango.loading(),
            contextlib.redirect_stdout(io.StringIO()),
            warnings.catch_warnings(action="ignore"),
        ):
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


def _lightened(weasyprint: Any, page: str) -> tuple[Any, list[bytes]]:
    """The page for WeasyPrint, which parses base64 slowly: embedded files come from memory instead.

    Nothing else can be fetched but `data:` URLs. Its fonts are returned with it.
    """
    embedded: dict[str, tuple[str, bytes]] = {}

    def set_aside(match: re.Match[str]) -> str:
        opening, media_type, data = match.groups()
        url = f"embedded:{len(embedded)}"
        embedded[url] = (media_type, base64.b64decode(data))
        return opening + url

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in embedded:
                return super().fetch(url, headers)
            media_type, data = embedded[url]
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media_type})

    light = _EMBEDDED.sub(set_aside, page)
    fonts = [data for media_type, data in embedded.values() if media_type.startswith("font/")]
    return weasyprint.HTML(string=light, url_fetcher=Fetcher(allowed_protocols=("data",))), fonts


@contextlib.contextmanager
def _font_configuration() -> Iterator[Any]:
    """A font configuration for one document.

    Pango 1.50 never lets go of the Fontconfig configuration that a font map was given, which is 0.25 MB,
    unless it is given another. The font files would stay until the next garbage collection, if there is one.
    """
    from weasyprint.text.ffi import ffi, pangoft2
    from weasyprint.text.fonts import FontConfiguration

    with pango.font_folder() as folder:
        with pango.without_system_fonts(folder):
            fonts = FontConfiguration()
        fonts._folder = folder
        try:
            yield fonts
        finally:
            pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", fonts.font_map), ffi.NULL)
            fonts.__del__()


def _write(
    weasyprint: Any, page: str, configuration: Any, tags: bool, archive: bool
) -> tuple[bytes, list[str]]:
    """The PDF and its foreign fonts. The layout, which holds the font files open, goes with this call."""
    source, fonts = _lightened(weasyprint, page)
    options = {"pdf_tags": tags, "pdf_variant": conformance.variant(tags, archive)}
    document = source.render(font_config=configuration, **options)
    finisher = partial(conformance.finish, tags=tags, archive=archive, fonts=fonts)
    pdf = document.write_pdf(finisher=finisher, **options)
    return pdf, foreign_in_document(document, configuration._folder)


@contextlib.contextmanager
def _stopping_after(pages: int | None) -> Iterator[None]:
    """Within this, a layout ends after so many pages. WeasyPrint has no option for that."""
    if pages is None:
        yield
        return
    from weasyprint import layout

    make_all_pages = layout.make_all_pages
    layout.make_all_pages = lambda *arguments: islice(make_all_pages(*arguments), pages)
    try:
        yield
    finally:
        layout.make_all_pages = make_all_pages


def print_with_weasyprint(page: str, tags: bool, archive: bool, pages: int | None = None) -> PrintedPdf | str:
    """The PDF, or only its first `pages`; or else the reason why WeasyPrint cannot load."""
    weasyprint = load_weasyprint()
    if isinstance(weasyprint, str):
        return weasyprint
    complaints = _Complaints()
    logger = logging.getLogger("weasyprint")
    with _ONE_AT_A_TIME, _font_configuration() as configuration, _stopping_after(pages):
        logger.addHandler(complaints)
        try:
            pdf, foreign = _write(weasyprint, page, configuration, tags, archive)
        finally:
            logger.removeHandler(complaints)
    return PrintedPdf(pdf, list(dict.fromkeys(complaints.messages)), foreign)
