"""Templates become self-contained HTML, or plain text."""

import html
import re
import traceback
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
from nencho._model.release import Release
from nencho._read.assets.glyphs import undrawable
from nencho._render import fonts, markup

_OVERRIDE = "templates: "


@lru_cache(maxsize=8)
def _environment(overrides: tuple[tuple[str, str], ...], text: bool) -> ImmutableSandboxedEnvironment:
    """An override replaces the shipped template of its name, which stays at hand as `default/NAME`."""
    own, shipped = dict(overrides), FileSystemLoader(TEMPLATES)
    loaders = [
        FunctionLoader(lambda name: (own[name], _OVERRIDE + name, lambda: True) if name in own else None),
        PrefixLoader({"default": shipped}),
        shipped,
    ]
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


def _located(error: Exception, name: str) -> InputError:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(_OVERRIDE)
    ]
    place = Place(frames[-1].filename.removeprefix(_OVERRIDE), frames[-1].lineno) if frames else Place(name)
    if isinstance(error, TemplateSyntaxError):
        place = Place(error.name, error.lineno)
    return place.error(
        _("error in the template: {cause}", cause=getattr(error, "message", None) or repr(error))
    )


def render_template(name: str, release: Release, voice: Voice, doc: Any, issued: date | None = None) -> str:
    look, issued = release.presentation, issued or release.issued
    context = {
        "doc": doc,
        "release": release,
        "look": look,
        "t": voice.say,
        "issued": issued,
        "date": voice.date(issued),
        "colours": palette(look.brand),
        "font_family": fonts.FAMILY,
    }
    try:
        environment = _environment(tuple(look.templates.items()), text=name.endswith(".txt"))
        return environment.get_template(name).render(context)
    except Exception as error:
        if not look.templates:
            raise
        raise _located(error, name) from None  # A user's template can raise anything.


def render_page(name: str, release: Release, voice: Voice, doc: Any, issued: date | None = None) -> str:
    """One HTML file, with the fonts for exactly its characters inside it."""
    page, brand = render_template(name, release, voice, doc, issued), release.presentation.brand
    text = html.unescape(re.sub(r"<style media=.*?</style>|<[^>]*>", "", page, flags=re.DOTALL))
    if message := undrawable(text, brand.font):
        raise Place(name).error(message)
    style = f"<style>{fonts.font_faces(text, brand)}</style>"
    head, end, body = page.partition("</head>")
    return (head + style + end + body if end else page + style) + "\n"
