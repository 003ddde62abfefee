"""The fonts that a PDF embeds, against those that its page did."""

import base64
import io
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

POSTSCRIPT_NAME = 6
"""The number of that entry in a font's name table."""
_PAGE_FONT = re.compile(r"""url\(\s*['"]?data:[^,]*;base64,([A-Za-z0-9+/=\s]+)""")
_PDF_FONT = re.compile(rb"/FontName /(?:[A-Z]{6}\+)?([^\s/>]+)")
_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")


def foreign_in_document(document: Any, folder: Path | None) -> list[str]:
    """The families in WeasyPrint's written document that are none of the page's font files in `folder`."""
    from weasyprint.text.fonts import get_hb_object_data

    page_fonts = {path.read_bytes() for path in folder.iterdir() if path.is_file()} if folder else set()
    fonts = document.fonts.values()
    return sorted({font.family for font in fonts if get_hb_object_data(font.hb_face) not in page_fonts})


def _postscript_names(page: str) -> list[str]:
    from fontTools.ttLib import TTFont

    names = []
    for data in _PAGE_FONT.findall(page):
        with suppress(Exception):  # A stylesheet's picture, or anything else that is no font.
            names.append(TTFont(io.BytesIO(base64.b64decode(data)))["name"].getDebugName(POSTSCRIPT_NAME))
    return names


def _unescaped(pdf_name: bytes) -> str:
    """A name in a PDF, with each `#20` and the like turned back into its byte."""
    return _ESCAPE.sub(lambda code: bytes.fromhex(code[1].decode()), pdf_name).decode(errors="replace")


def foreign_in_browser_pdf(pdf: bytes, page: str) -> list[str]:
    """The fonts in a browser's PDF that the page does not embed.

    A browser rewrites each font, so only the names can be compared. A page's font with no name could be any.
    """
    in_page = tuple((name or "").replace(" ", "") for name in _postscript_names(page))
    in_pdf = {_unescaped(name).replace(" ", "") for name in _PDF_FONT.findall(pdf)}
    # The name of a variable font is followed by that of its instance.
    return sorted(name for name in in_pdf if not name.startswith(in_page))
