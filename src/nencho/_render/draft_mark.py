"""The 案 that the app lays over every page of a month that is not sealed."""

from functools import cache

from nencho._render.fonts import bold_font_face
from nencho._render.html import with_style

_FAMILY = "NenchoMark"
_STYLE = """\
html::before {{
  content: "{text}" !important; display: block !important; position: fixed !important;
  top: 34%; left: 0; width: 100%; z-index: 1000; pointer-events: none;
  font: bold {size}/1.2 {family}; white-space: pre; text-align: center; color: rgba(190, 30, 30, .17)
}}"""
"""A fixed box takes no room, is repeated on each page by both renderers, and needs nothing of a template."""


@cache
def _style(language: str) -> str:
    text, size = ("案", "72mm") if language == "ja" else ("案\nDRAFT", "36mm")
    rule = _STYLE.format(text=text.replace("\n", "\\A "), size=size, family=_FAMILY)
    return bold_font_face(_FAMILY, text) + rule


def marked_as_draft(page: str, language: str) -> str:
    return with_style(page, _style(language))
