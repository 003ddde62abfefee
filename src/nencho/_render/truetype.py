"""A page's CFF fonts as TrueType, for the browser.

Chromium embeds TrueType as fonts, but CFF as Type 3 drawings: those make a PDF half as large again,
and lose the font's name and copyright notice.
"""

import base64
import io
import re
import struct
from functools import lru_cache
from itertools import accumulate
from typing import Any

import uharfbuzz
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.sfnt import SFNTWriter

from nencho._read.assets.glyphs import shipped_face
from nencho._render.font_check import POSTSCRIPT_NAME

_FONT = re.compile(r"(?<=src:url\(data:font/otf;base64,)T1RUT[^)]+")
"""Base64 that starts with OTTO."""
_MOST_POINTS = 4000
"""More points and contours than any glyph has."""


def _glyph(font: Any, number: int) -> bytes:
    """One glyph as TrueType data. No curve moves by more than a thousandth of the em."""
    pen = TTGlyphPen(None)
    font.draw_glyph_with_pen(number, Cu2QuPen(pen, font.face.upem / 1000, reverse_direction=True))
    data: bytes = pen.glyph().compile(None)
    return data + b"\0" * (-len(data) % 4)


@lru_cache(maxsize=8192)
def _shipped_glyph(bold: bool, character: int) -> bytes:
    font = uharfbuzz.Font(shipped_face(bold))
    number = font.get_nominal_glyph(character)
    return _glyph(font, number) if number else b""


def _glyphs(face: Any) -> list[bytes]:
    """Every glyph as TrueType data. Those of a shipped font are converted once for all pages."""
    font = uharfbuzz.Font(face)
    name = face.get_name(POSTSCRIPT_NAME)
    known = {
        font.get_nominal_glyph(character): _shipped_glyph(bold, character)
        for bold in (False, True)
        if name == shipped_face(bold).get_name(POSTSCRIPT_NAME)
        for character in face.unicodes
    }
    return [known.get(number) or _glyph(font, number) for number in range(face.glyph_count)]


@lru_cache(maxsize=8)
def _as_truetype(encoded: str) -> str:
    face = uharfbuzz.Face(base64.b64decode(encoded))
    if not {"CFF ", "head", "hhea"} <= set(face.table_tags):
        return encoded  # A variable font, or a damaged one, which the browser will report.
    font = uharfbuzz.Font(face)
    glyphs = _glyphs(face)
    tables = {tag: bytes(face.reference_table(tag).data) for tag in face.table_tags if tag != "CFF "}
    tables["glyf"] = b"".join(glyphs)
    tables["loca"] = struct.pack(f">{len(glyphs) + 1}L", 0, *accumulate(map(len, glyphs)))
    tables["head"] = tables["head"][:50] + struct.pack(">hh", 1, 0)  # The offsets in `loca` are long.
    tables["maxp"] = struct.pack(">L14H", 0x10000, len(glyphs), _MOST_POINTS, _MOST_POINTS, 0, 0, 1, *[0] * 8)
    # TrueType shifts a glyph whose side bearing is not its left edge.
    tables["hmtx"] = b"".join(
        struct.pack(">H", font.get_glyph_h_advance(number)) + (glyph[2:4] or b"\0\0")
        for number, glyph in enumerate(glyphs)
    )
    tables["hhea"] = tables["hhea"][:34] + struct.pack(">H", len(glyphs))
    file = io.BytesIO()
    writer = SFNTWriter(file, len(tables), "\0\1\0\0")
    for tag in sorted(tables):
        writer[tag] = tables[tag]
    writer.close()
    return base64.b64encode(file.getvalue()).decode()


def with_truetype_fonts(page: str) -> str:
    return _FONT.sub(lambda font: _as_truetype(font[0]), page)
