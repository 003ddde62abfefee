"""HTML becomes PDF: by WeasyPrint, or by an installed browser."""

import re
from dataclasses import replace

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._model.presentation import Presentation, Renderer
from nencho._render import head_start
from nencho._render.browser import print_with_browser, why_no_browser
from nencho._render.weasy import load_weasyprint, print_with_weasyprint

_SCREEN_ONLY = re.compile(r'<style media="screen">.*?</style>', re.DOTALL)
_CARD_TITLES = re.compile(r' data-title="[^"<>]*"(?=[^<>]*>)')


def drawn_by(look: Presentation, renderer: Renderer | None) -> Presentation:
    return replace(look, renderer=renderer or look.renderer)


def uses_browser(renderer: Renderer | None) -> bool:
    return renderer == "browser" if renderer else isinstance(load_weasyprint(), str)


def _for_paper(page: str) -> str:
    """Without what only a screen shows, unless the user's own style prints it."""
    page = _SCREEN_ONLY.sub("", page)
    lighter = _CARD_TITLES.sub("", page)
    return page if "data-title" in lighter else lighter


def _print(page: str, place: Place, look: Presentation) -> tuple[bytes, list[str]]:
    obstacles = []
    if look.renderer != "browser":
        pdf, causes = head_start.call(print_with_weasyprint, page, look.pdf_tags, look.pdf_archive)
        if pdf is not None:
            return pdf, causes
        if look.pdf_archive:
            raise place.error(_("PDF/A needs WeasyPrint, which cannot load ({cause})", cause=causes[0]))
        obstacles.append(_("WeasyPrint cannot load ({cause})", cause=causes[0]))
    elif look.pdf_archive:
        raise place.error(_("a browser cannot make PDF/A; use  {option}", option="--renderer weasyprint"))
    if look.renderer == "weasyprint":
        obstacles.append(_("to print with a browser, use  {option}", option="--renderer browser"))
    elif cause := why_no_browser():
        obstacles += [cause, _("--no-pdf makes everything but the PDFs")]
    else:
        return print_with_browser(page, look.pdf_tags)
    raise InputError(*map(Place().problem, obstacles))


def render_pdf(page: str, name: str, look: Presentation) -> bytes:
    """A warning from the renderer stops the build, since it means that something was not drawn.

    Any thread may call this.
    """
    pdf, causes = _print(_for_paper(page), Place(name), look)
    if causes:
        messages = (_("the PDF renderer reported: {cause}", cause=cause) for cause in causes)
        raise InputError(*map(Place(name).problem, messages))
    return pdf
