import base64
import io
import re

import noto_cjk_sans_jp_bold
import pytest
from fontTools.ttLib import TTFont

from support import SMALLEST, html_of

FONT = re.compile(r"font/otf;base64,([^)]+)")
BRANDS = ["", f"brand: {{font: '{noto_cjk_sans_jp_bold.FONT_PATH}'}}\n"]


def fonts_in(page):
    return [TTFont(io.BytesIO(base64.b64decode(data))) for data in FONT.findall(page)]


def is_sound(font):
    charset = font["CFF "].cff.topDictIndex[0].charset
    return charset[1:] == [f"cid{number:05}" for number in range(1, len(charset))]


@pytest.mark.parametrize("brand", BRANDS, ids=["shipped", "brand"])
def test_each_embedded_glyph_has_its_own_number_as_its_cid(brand):
    assert list(map(is_sound, fonts_in(html_of(SMALLEST + brand)))) == [True] * (4 if brand else 2)
