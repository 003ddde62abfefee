"""Templates become self-contained HTML, or plain text."""

import html
import re
import traceback
from collections.abc import Callable
from datetime import date
from functools import lru_cache
from typing import Any

from jinja2 import (
    ChoiceLoader,
    FileSystemLoader,
    FunctionLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateSyntaxError,
    select_autoescape,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._base.resources import TEMPLATES
from nencho._compose.palette import palette
from nencho._compose.voice import Voice
from nencho._model.presentation import Brand
from nencho._model.release import Release
from nencho._read.assets.glyphs import undrawable
from nencho._render import fonts, markup

_OVERRIDE = "templates: "


@lru_cache(maxsize=8)
def _environment(overrides: tuple[tuple[str, str], ...], text: bool) -> ImmutableSandboxedEnvironment:
    """An override replaces the shipped template of its name, which stays at hand as `default/NAME`."""
    sources = dict(overrides)

    def load_override(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        """Its text, the file name that a traceback shows, and that it is always up to date."""
        if name not in sources:
            return None
        return sources[name], _OVERRIDE + name, lambda: True

    shipped = FileSystemLoader(TEMPLATES)
    loaders = [FunctionLoader(load_override), PrefixLoader({"default": shipped}), shipped]
    environment = ImmutableSandboxedEnvironment(
        loader=ChoiceLoader(loaders),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=text,
        lstrip_blocks=text,
        auto_reload=False,
        extensions=[markup.StripNewlines],
    )
    environment.filters.update(prose=markup.prose, marked=markup.marked, css_string=markup.css_string)
    return environment


def _place_of(error: Exception, name: str) -> Place:
    """The line of the user's template at which the error arose, or else the template being rendered."""
    if isinstance(error, TemplateSyntaxError):
        return Place(error.name, error.lineno)
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if frame.filename.startswith(_OVERRIDE):
            return Place(frame.filename.removeprefix(_OVERRIDE), frame.lineno)
    return Place(name)


def _template_error(error: Exception, name: str) -> InputError:
    cause = getattr(error, "message", None) or repr(error)
    return _place_of(error, name).error(_("error in the template: {cause}", cause=cause))


def render_template(name: str, release: Release, voice: Voice, doc: Any, issued: date | None = None) -> str:
    """`doc` is the composed content. `issued` is the date to print, if it is not the release's."""
    presentation = release.presentation
    issued = issued or release.issued
    context = {
        "doc": doc,
        "release": release,
        "look": presentation,
        "t": voice.say,
        "issued": issued,
        "date": voice.date(issued),
        "colours": palette(presentation.brand),
        "font_family": fonts.FAMILY,
    }
    try:
        environment = _environment(tuple(presentation.templates.items()), text=name.endswith(".txt"))
        return environment.get_template(name).render(context)
    except Exception as error:
        if not presentation.templates:
            raise
        raise _template_error(error, name) from None  # A user's template can raise anything.


def with_style(page: str, css: str) -> str:
    """The page with a last style in its head. In a page with no head, it stands at the end."""
    head, end_of_head, body = page.partition("</head>")
    return f"{head}<style>{css}</style>{end_of_head}{body}"


def with_fonts(page: str, name: str, brand: Brand) -> str:
    """The page with the fonts for exactly its characters inside it. An error points at `name`."""
    text = html.unescape(re.sub(r"<style media=.*?</style>|<[^>]*>", "", page, flags=re.DOTALL))
    if message := undrawable(text, brand.font):
        raise Place(name).error(message)
    return with_style(page, fonts.font_faces(text, brand)) + "\n"


def render_page(name: str, release: Release, voice: Voice, doc: Any, issued: date | None = None) -> str:
    """One self-contained HTML file."""
    return with_fonts(render_template(name, release, voice, doc, issued), name, release.presentation.brand)
