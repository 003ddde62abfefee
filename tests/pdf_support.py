"""What the tests of fonts and PDFs share."""

import os
from string import printable
from unittest.mock import patch

import noto_cjk_sans_jp_bold
import pytest
import uharfbuzz
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from nencho._render import fonts, pdf
from nencho._render.browser import find_browser

CFF_FONT = noto_cjk_sans_jp_bold.FONT_PATH


def needed(found, name):
    """An outside program. Without it a test skips, but in CI it fails."""
    if not found and os.environ.get("CI"):
        pytest.fail(f"CI must have {name}")
    return found or pytest.skip(f"needs {name}")


def garbling():
    """Within this, fonts are cut with their old charset, as those in some stored months were."""
    return patch.object(fonts, "_CHARSET", uharfbuzz.SubsetFlags.DEFAULT)


def without_pango():
    """Within this, the browser makes every PDF."""
    needed(find_browser(), "Chromium")
    return patch.object(pdf, "print_with_weasyprint", lambda *_arguments: "no Pango")


def own_font(path, characters=printable[:95] + "円銭年月分燃料費調整単価", **os2):
    """Some of the shipped bold's characters: as TrueType, or in an .otf as CFF with named glyphs."""
    source = uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(CFF_FONT))))
    font = FontBuilder(1000, isTTF=path.endswith(".ttf"))
    numbers = {".notdef": 0} | {f"u{ord(c):04X}": source.get_nominal_glyph(ord(c)) for c in characters}
    glyphs, metrics = {}, {}
    for name, number in numbers.items():
        metrics[name] = source.get_glyph_h_advance(number), source.get_glyph_extents(number).x_bearing
        pen = TTGlyphPen(None) if font.isTTF else T2CharStringPen(metrics[name][0], None)
        source.draw_glyph_with_pen(number, Cu2QuPen(pen, 1) if font.isTTF else pen)
        glyphs[name] = pen.glyph() if font.isTTF else pen.getCharString()
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap({ord(c): f"u{ord(c):04X}" for c in characters})
    font.setupGlyf(glyphs) if font.isTTF else font.setupCFF("Own", {}, glyphs, {})
    font.setupHorizontalMetrics(metrics)
    font.setupHorizontalHeader(ascent=900, descent=-100)
    font.setupNameTable(
        {"familyName": "Own", "styleName": "Regular", "psName": "Own", "licenseDescription": "Own terms"}
    )
    font.setupOS2(**{"fsType": 0} | os2), font.setupPost(), font.save(path)
    return path
