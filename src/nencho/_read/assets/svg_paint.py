"""An SVG with text, pictures or effects becomes a PNG, so that it looks the same on every machine."""

import base64
import io
import re
import tempfile
from copy import deepcopy
from pathlib import Path
from unicodedata import normalize
from xml.etree.ElementTree import Element

from nencho._base.problems import Place
from nencho._model.presentation import Asset
from nencho._read.assets.glyphs import shipped_path, undrawable
from nencho._read.assets.svg import SVG, Drawing, as_xml, data_of

_SHIPPED = "Noto Sans CJK JP"
_FACE = re.compile(r"@font-face\s*\{[^}]*\}")
_FAMILY = re.compile(r"font-family\s*:\s*([^;}]+)")
_SOURCE = re.compile(r"url\(\s*['\"]?(data:[^'\")]+)")
_FAMILY_NAME_IDS = (1, 16)
_WINDOWS_ENGLISH = (3, 1, 0x409)
"""The platform, encoding and language of an entry in a font's name table."""
_HEAVY = re.compile(r"Bold|Heavy|Black|-W[6-9]\b")


def _embedded_fonts(root: Element) -> list[bytes]:
    """The fonts that the drawing embeds, each under the name by which its text calls for it."""
    from fontTools.ttLib import TTFont

    fonts = []
    css = "".join(style.text or "" for style in root.iter(f"{SVG}style"))
    for rule in _FACE.findall(css):
        family = _FAMILY.search(rule)
        source = _SOURCE.search(rule)
        if family and source:
            font = TTFont(io.BytesIO(data_of(source[1])), recalcTimestamp=False)
            for number in _FAMILY_NAME_IDS:
                font["name"].removeNames(nameID=number)
                font["name"].setName(family[1].strip("'\" "), number, *_WINDOWS_ENGLISH)
            font.flavor = None  # WOFF is unpacked.
            unpacked = io.BytesIO()
            font.save(unpacked)
            fonts.append(unpacked.getvalue())
    return fonts


def _with_weights(root: Element) -> Element:
    """A copy in which text is bold if its font's name says so, as Illustrator's KozGoPr6N-Bold does."""

    def with_weight(family: re.Match[str]) -> str:
        return f"font-weight:bold;{family[0]}" if _HEAVY.search(family[1]) else family[0]

    root = deepcopy(root)
    for element in root.iter():
        if _HEAVY.search(element.get("font-family", "")):
            element.attrib.setdefault("font-weight", "bold")
        if style := element.get("style"):
            element.set("style", _FAMILY.sub(with_weight, style))
        if element.tag == f"{SVG}style":
            element.text = _FAMILY.sub(with_weight, _FACE.sub("", element.text or ""))
    return root


def paint(drawing: Drawing, brand_fonts: tuple[Asset, ...], longest_side: int) -> bytes:
    """Text takes the font that it names if the drawing or the brand has it, and otherwise the shipped one."""
    import resvg_py

    embedded = _embedded_fonts(drawing.root)
    text = "".join(words for element in drawing.root.iter(f"{SVG}text") for words in element.itertext())
    brand_font = brand_fonts[0] if brand_fonts else None
    if not embedded and (message := undrawable(normalize("NFC", text), brand_font)):
        raise Place().error(message)
    with tempfile.TemporaryDirectory(prefix="nencho-", ignore_cleanup_errors=True) as folder:
        paths = [shipped_path(False), shipped_path(True)]
        fonts = embedded + [base64.b64decode(font.data) for font in brand_fonts]
        for number, data in enumerate(fonts):
            path = Path(folder, f"{number}.otf")
            path.write_bytes(data)
            paths.append(path)
        return resvg_py.svg_to_bytes(
            as_xml(_with_weights(drawing.root)),
            width=longest_side, height=longest_side, dpi=96, languages=["ja"],
            skip_system_fonts=True, font_files=list(map(str, paths)),
            font_family=_SHIPPED, serif_family=_SHIPPED, sans_serif_family=_SHIPPED,
            cursive_family=_SHIPPED, fantasy_family=_SHIPPED, monospace_family=_SHIPPED,
        )  # fmt: skip
