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


def drawn_by(look: Presentation, renderer: Renderer | None) -> Presentation:
    return replace(look, renderer=renderer or look.renderer)


def stand_in_notes(renderer: Renderer | None) -> tuple[Problem, ...]:
    """The warning, where the browser is asked for and is not there. WeasyPrint then makes the PDFs."""
    if renderer == "browser" and (cause := why_no_browser()):
        return (Problem(_("WeasyPrint is used in place of the browser: {cause}", cause=cause)),)
    return ()


def uses_browser(renderer: Renderer | None) -> bool:
    if renderer is None:
        return isinstance(load_weasyprint(), str)
    return renderer == "browser" and not why_no_browser()


def _for_paper(page: str) -> str:
    """Without what only a screen shows, unless the user's own style prints it."""
    page = _SCREEN_ONLY.sub("", page)
    lighter = _CARD_TITLES.sub("", page)
    return page if "data-title" in lighter else lighter


def _by_browser(page: str, look: Presentation) -> PrintedPdf:
    try:
        pdf, complaints = print_with_browser(page, look.pdf_tags)
    except InputError as error:
        raise NoRenderer(*error.problems) from None
    return PrintedPdf(pdf, complaints, foreign_in_browser_pdf(pdf, page))


def _print(page: str, place: Place, look: Presentation) -> PrintedPdf:
    if look.renderer == "browser" and not why_no_browser():
        if look.pdf_archive:
            raise place.error(_("a browser cannot make PDF/A; use  {option}", option="--renderer weasyprint"))
        return _by_browser(page, look)
    printed = preload.call(print_with_weasyprint, page, look.pdf_tags, look.pdf_archive)
    if isinstance(printed, PrintedPdf):
        return printed
    if look.pdf_archive:
        raise NoRenderer(Problem(_("PDF/A needs WeasyPrint, which cannot load ({cause})", cause=printed)))
    obstacle = why_no_browser()
    if not obstacle and look.renderer == "weasyprint":
        obstacle = _("to print with a browser, use  {option}", option="--renderer browser")
    if obstacle:
        raise NoRenderer(Problem(_("WeasyPrint cannot load ({cause})", cause=printed)), Problem(obstacle))
    return _by_browser(page, look)


def render_pdf(page: str, name: str, look: Presentation, lenient: Report | None = None) -> bytes:
    """A warning from the renderer stops the build, since it means that something was not drawn.

    So does a font that the page does not embed, since the PDF would differ from one machine to the next.
    With `lenient`, that is only a warning there.
    Any thread may call this.
    """
    printed = _print(_for_paper(page), Place(name), look)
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
