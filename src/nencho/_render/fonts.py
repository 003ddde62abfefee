"""Fonts cut down to a document's own characters, and embedded in its HTML."""

import base64
import io
import re
import zlib
from contextlib import suppress
from dataclasses import replace
from string import printable
from typing import Any

import uharfbuzz

from nencho._base.plain import to_json
from nencho._model.presentation import Asset, Brand
from nencho._model.release import Release
from nencho._read.assets.brand_files import as_asset
from nencho._read.assets.glyphs import face_of, glyph_ids, shipped_face
from nencho._read.text import MB

FAMILY = "NenchoBrand, Nencho, NenchoTwin, sans-serif"
# Without substitution tables each character keeps its own glyph, so copied text equals the source.
_DROPPED = ("GSUB", "GPOS", "GDEF", "BASE", "VORG", "vhea", "vmtx", "DSIG")
_FORMATS = "▲△−±¥円銭厘年月日令和平成元○□●※αβγ＋－×（）＝↓—　"
"""Characters that the program prints, which need not stand anywhere in a release."""
_CHARSET = uharfbuzz.SubsetFlags.CFF_IDENTITY_CHARSET
"""A PDF finds a glyph of a CID font through the font's charset (ISO 32000-1, 9.7.4.2), and WeasyPrint
writes glyph numbers. Subsetting renumbers the glyphs, so the charset has to follow them."""
_LEGAL_NAMES = (7, 13, 14)
"""Trademark, licence and its address, which a subset would lose. The copyright is kept anyway."""
_RULE = re.compile(
    r"@font-face\{font-family:(\w+);font-weight:(\d+);src:url\(data:font/otf;base64,([^)]+)\)\}"
)
_FONT_STREAM = re.compile(rb"/Subtype /OpenType[^>]*>>\s*stream\r?\n")


def _subset(face: Any, characters: set[str]) -> bytes:
    plan = uharfbuzz.SubsetInput()
    plan.unicode_set.update(set(map(ord, characters)))
    plan.drop_table_tag_set.update({int.from_bytes(tag.encode()) for tag in _DROPPED})
    plan.name_id_set.update(set(_LEGAL_NAMES))
    plan.flags = uharfbuzz.SubsetFlags.NO_HINTING | uharfbuzz.SubsetFlags.DESUBROUTINIZE | _CHARSET
    return bytes(uharfbuzz.subset(face, plan).blob.data)


def _font_face_rule(family: str, bold: bool, face: Any, characters: set[str]) -> str:
    data = base64.b64encode(_subset(face, characters)).decode()
    weight = 700 if bold else 400
    return f"@font-face{{font-family:{family};font-weight:{weight};src:url(data:font/otf;base64,{data})}}"


def bold_font_face(family: str, text: str) -> str:
    """An @font-face rule of its own, for text that is added to a finished page."""
    return _font_face_rule(family, True, shipped_face(True), set(text))


def _twins(characters: set[str]) -> set[str]:
    """Characters that share a glyph with an earlier one, as U+2011 does with the hyphen.

    A PDF maps a glyph back to one character only, so these go into a font of their own.
    """
    glyphs = glyph_ids(shipped_face(False), sorted(characters, reverse=True))
    earliest = {glyph: character for character, glyph in glyphs.items()}
    return set(glyphs) - set(earliest.values())


def font_faces(text: str, brand: Brand) -> str:
    """The @font-face rules that draw `text`."""
    characters = set(text) | set("0123456789 /")
    twins = _twins(characters)
    rules = []
    for bold, brand_font in ((False, brand.font), (True, brand.bold_font)):
        if brand_font:
            rules.append(_font_face_rule("NenchoBrand", bold, face_of(brand_font), characters))
        elif brand.font:
            # A real bold from the shipped font, not a smeared copy of the brand's regular.
            rules.append(_font_face_rule("NenchoBrand", bold, shipped_face(bold), characters - twins))
        rules.append(_font_face_rule("Nencho", bold, shipped_face(bold), characters - twins))
        if twins:
            rules.append(_font_face_rule("NenchoTwin", bold, shipped_face(bold), twins))
    return "".join(rules)


def with_small_fonts(release: Release) -> Release:
    """The release with its brand fonts cut to what it can print, so that its record stays small."""
    presentation = release.presentation
    brand = presentation.brand
    if not (brand.font or brand.bold_font):
        return release
    without_fonts = replace(brand, font=None, bold_font=None)
    bare = replace(release, presentation=replace(presentation, brand=without_fonts))
    characters = set(to_json(bare) + printable + _FORMATS)

    def small(font: Asset | None) -> Asset | None:
        if font is None:
            return None
        return as_asset(font.name, font.media_type, _subset(face_of(font), characters))

    brand = replace(brand, font=small(brand.font), bold_font=small(brand.bold_font))
    return replace(release, presentation=replace(presentation, brand=brand))


def with_sound_fonts(page: str) -> str:
    """A stored page with its fonts cut again to the same characters. Nothing else in it changes."""

    def cut_again(rule: re.Match[str]) -> str:
        family, weight, data = rule.groups()
        bold = weight == "700"
        stored = uharfbuzz.Face(base64.b64decode(data))
        face = stored if family == "NenchoBrand" else shipped_face(bold)
        return _font_face_rule(family, bold, face, set(map(chr, stored.unicodes)))

    return _RULE.sub(cut_again, page)


def has_garbled_fonts(pdf: bytes) -> bool:
    """Whether a PDF from WeasyPrint has a CID font whose charset does not follow its glyph numbers."""
    from fontTools.ttLib import TTFont

    for stream in _FONT_STREAM.finditer(pdf):
        with suppress(Exception):  # A damaged file can raise anything, and its fault is another one.
            data = zlib.decompressobj().decompress(pdf[stream.end() :], 50 * MB)
            font = TTFont(io.BytesIO(data))["CFF "].cff.topDictIndex[0]
            names = enumerate(font.charset[1:], 1)
            if hasattr(font, "ROS") and any(name != f"cid{number:05}" for number, name in names):
                return True
    return False
