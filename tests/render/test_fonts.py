import base64
import io
import re

import pytest
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont

from nencho._render.fonts import has_garbled_fonts, with_sound_fonts
from nencho._render.truetype import with_truetype_fonts
from nencho._render.weasy import print_with_weasyprint
from pdf_support import CFF_FONT, garbling, own_font
from support import SMALLEST, html_of

FONT = re.compile(r"font/otf;base64,([^)]+)")
BRANDS = ["", f"brand: {{font: '{CFF_FONT}'}}\n"]


def fonts_in(page):
    return [TTFont(io.BytesIO(base64.b64decode(data))) for data in FONT.findall(page)]


def is_sound(font):
    charset = font["CFF "].cff.topDictIndex[0].charset
    return charset[1:] == [f"cid{number:05}" for number in range(1, len(charset))]


def pdf_in_the_fonts_of(page):
    faces = "".join(re.findall(r"@font-face\{.*?\}", page))
    body = '<p style="font-family: NenchoBrand, Nencho">8円51銭'
    return print_with_weasyprint(f"<style>{faces}</style>{body}", False, False).pdf


@pytest.mark.parametrize("brand", BRANDS, ids=["shipped", "brand"])
def test_each_embedded_glyph_has_its_own_number_as_its_cid(brand):
    assert list(map(is_sound, fonts_in(html_of(SMALLEST + brand)))) == [True] * (4 if brand else 2)


@pytest.mark.parametrize("brand", BRANDS, ids=["shipped", "brand"])
def test_a_stored_page_gets_sound_fonts_and_keeps_its_words(brand):
    with garbling():
        stored = html_of(SMALLEST + brand)
    mended = with_sound_fonts(stored)
    assert FONT.sub("", mended) == FONT.sub("", stored) and with_sound_fonts(mended) == mended
    for old, new in zip(fonts_in(stored), fonts_in(mended), strict=True):
        assert is_sound(new) and not is_sound(old) and new.getBestCmap().keys() == old.getBestCmap().keys()
    garbled = pdf_in_the_fonts_of(stored)
    assert has_garbled_fonts(garbled) and not has_garbled_fonts(pdf_in_the_fonts_of(mended))
    assert not has_garbled_fonts(garbled.replace(b"stream\nx", b"stream\n?"))


def test_a_pdf_with_own_fonts_only_was_never_garbled():
    with garbling():
        stored = html_of(SMALLEST + f"brand: {{font: {own_font('own.ttf')}}}")
    assert not has_garbled_fonts(pdf_in_the_fonts_of(stored))


@pytest.mark.parametrize("own", [False, True])
def test_for_the_browser_each_character_keeps_its_outline_and_width(own):
    page = html_of(SMALLEST + own * f"brand: {{font: {own_font('own.otf')}}}")
    for cff, truetype in zip(fonts_in(page), fonts_in(with_truetype_fonts(page)), strict=True):
        assert "glyf" in truetype and "CFF " not in truetype
        before, after = measures(cff), measures(truetype)
        for character, (width, area, *bounds) in before.items():
            assert after[character][:2] == (width, pytest.approx(area, rel=0.02))
            assert after[character][2:] == pytest.approx(bounds, abs=2)


def measures(font):
    glyphs, found = font.getGlyphSet(), {}
    for character, name in font.getBestCmap().items():
        glyphs[name].draw(area := AreaPen(glyphs)), glyphs[name].draw(box := BoundsPen(glyphs))
        found[character] = (glyphs[name].width, abs(area.value), *(box.bounds or ()))
    return found
