"""HTML becomes PDF: by WeasyPrint, or by an installed browser."""

import re
from dataclasses import replace

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._model.presentation import Presentation, Renderer
from nencho._render import preload
from nencho._render.browser import print_with_browser, why_no_browser
from nencho._render.font_check import foreign_in_browser_pdf
from nencho._render.weasy import PrintedPdf, load_weasyprint, print_with_weasyprint

_SCREEN_ONLY = re.compile(r'<style media="screen">.*?</style>', re.DOTALL)
_CARD_TITLES = re.compile(r' data-title="[^"<>]*"(?=[^<>]*>)')


class NoRenderer(InputError):
    """This machine can make no PDF, whatever the page."""

    def __init__(self, *causes: Problem) -> None:
        super().__init__(*causes)
        self.causes = causes
        self.problems = (*causes, Problem(_("--no-pdf makes everything but the PDFs")))


def drawn_by(presentation: Presentation, renderer: Renderer | None) -> Presentation:
    """The presentation with this renderer, if one is given, in place of its own."""
    return replace(presentation, renderer=renderer or presentation.renderer)


def stand_in_notes(renderer: Renderer | None) -> tuple[Problem, ...]:
    """The warning, where the browser is asked for and is not there. WeasyPrint then makes the PDFs."""
    if renderer == "browser" and (cause := why_no_browser()):
        return (Problem(_("WeasyPrint is used in place of the browser: {cause}", cause=cause)),)
    return ()


def uses_browser(renderer: Renderer | None) -> bool:
    """Whether the browser makes the PDFs. With no renderer named, it does if WeasyPrint cannot load."""
    if renderer is None:
        return isinstance(load_weasyprint(), str)
    return renderer == "browser" and not why_no_browser()


def _for_paper(page: str) -> str:
    """The page without what only a screen shows, unless the user's own style prints it."""
    page = _SCREEN_ONLY.sub("", page)
    lighter = _CARD_TITLES.sub("", page)
    return page if "data-title" in lighter else lighter


def _by_browser(page: str, presentation: Presentation) -> PrintedPdf:
    try:
        pdf, complaints = print_with_browser(page, presentation.pdf_tags)
    except InputError as error:
        raise NoRenderer(*error.problems) from None
    return PrintedPdf(pdf, complaints, foreign_in_browser_pdf(pdf, page))


def _print(page: str, place: Place, presentation: Presentation) -> PrintedPdf:
    if presentation.renderer == "browser" and not why_no_browser():
        if presentation.pdf_archive:
            raise place.error(_("a browser cannot make PDF/A; use  {option}", option="--renderer weasyprint"))
        return _by_browser(page, presentation)
    printed = preload.call(print_with_weasyprint, page, presentation.pdf_tags, presentation.pdf_archive)
    if isinstance(printed, PrintedPdf):
        return printed
    load_failure = printed
    if presentation.pdf_archive:
        raise NoRenderer(
            Problem(_("PDF/A needs WeasyPrint, which cannot load ({cause})", cause=load_failure))
        )
    obstacle = why_no_browser()
    if not obstacle and presentation.renderer == "weasyprint":
        obstacle = _("to print with a browser, use  {option}", option="--renderer browser")
    if obstacle:
        raise NoRenderer(
            Problem(_("WeasyPrint cannot load ({cause})", cause=load_failure)), Problem(obstacle)
        )
    return _by_browser(page, presentation)


def render_pdf(page: str, name: str, presentation: Presentation, lenient: Report | None = None) -> bytes:
    """The PDF of an HTML page, whose file `name` the errors point at. Any thread may call this.

    A warning from the renderer stops the build, since it means that something was not drawn.
    So does a font that the page does not embed, since the PDF would differ from one machine to the next.
    If a report is given as `lenient`, such a font is only a warning in it.
    """
    printed = _print(_for_paper(page), Place(name), presentation)
    if printed.complaints:
        messages = (_("the PDF renderer reported: {cause}", cause=cause) for cause in printed.complaints)
        raise InputError(*map(Place(name).problem, messages))
    if printed.foreign_fonts:
        message = _(
            "the PDF is drawn in this machine's font {fonts}, which the page does not embed. "
            "If your stylesheet or template asks for it, remove that, or name its file under brand.font",
            fonts=", ".join(printed.foreign_fonts),
        )
        if lenient is None:
            raise Place(name).error(message)
        lenient.warn(Place(name), message)
    return printed.pdf


def render_first_pages(page: str, presentation: Presentation, pages: int, total: int) -> bytes | None:
    """A PDF of the first `pages` alone, numbered out of `total`. None if the whole's could differ.

    No shipped template looks ahead, but for the number of pages. A user's own template or style may.
    """
    if presentation.renderer == "browser" or presentation.templates or presentation.brand.stylesheet:
        return None
    numbered = _for_paper(page).replace("counter(pages)", f'"{total}"', 1)
    printed = print_with_weasyprint(numbered, False, presentation.pdf_archive, pages)
    if isinstance(printed, str) or printed.complaints or printed.foreign_fonts:
        return None
    return printed.pdf
