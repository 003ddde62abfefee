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
from nencho._read.assets.svg import SVG, Drawing, data_of, written

_SHIPPED = "Noto Sans CJK JP"
_FACE = re.compile(r"@font-face\s*\{[^}]*\}")
_FAMILY = re.compile(r"font-family\s*:\s*([^;}]+)")
_SOURCE = re.compile(r"url\(\s*['\"]?(data:[^'\")]+)")
_HEAVY = re.compile(r"Bold|Heavy|Black|-W[6-9]\b")


def _own_fonts(root: Element) -> list[bytes]:
    """The fonts that the drawing embeds, each under the name by which its text calls for it."""
    from fontTools.ttLib import TTFont

    fonts = []
    for rule in _FACE.findall("".join(style.text or "" for style in root.iter(f"{SVG}style"))):
        if (family := _FAMILY.search(rule)) and (source := _SOURCE.search(rule)):
            font = TTFont(io.BytesIO(data_of(source[1])), recalcTimestamp=False)
            for number in (1, 16):
                font["name"].removeNames(nameID=number)
                font["name"].setName(family[1].strip("'\" "), number, 3, 1, 0x409)
            font.flavor = None  # WOFF is unpacked.
            font.save(unpacked := io.BytesIO())
            fonts.append(unpacked.getvalue())
    return fonts


def _with_weights(root: Element) -> Element:
    """Illustrator may give a weight only in a font's name, as in KozGoPr6N-Bold."""

    def weighted(css: str) -> str:
        return _FAMILY.sub(lambda m: f"font-weight:bold;{m[0]}" if _HEAVY.search(m[1]) else m[0], css)

    root = deepcopy(root)
    for element in root.iter():
        if _HEAVY.search(element.get("font-family", "")):
            element.attrib.setdefault("font-weight", "bold")
        if style := element.get("style"):
            element.set("style", weighted(style))
        if element.tag == f"{SVG}style":
            element.text = weighted(_FACE.sub("", element.text or ""))
    return root


def paint(drawing: Drawing, brand_fonts: tuple[Asset, ...], longest_side: int) -> bytes:
    """Text takes the font that it names if the drawing or the brand has it, and otherwise the shipped one."""
    import resvg_py

    own = _own_fonts(drawing.root)
    text = "".join(words for element in drawing.root.iter(f"{SVG}text") for words in element.itertext())
    if not own and (message := undrawable(normalize("NFC", text), next(iter(brand_fonts), None))):
        raise Place().error(message)
    with tempfile.TemporaryDirectory(prefix="nencho-", ignore_cleanup_errors=True) as folder:
        paths = [shipped_path(False), shipped_path(True)]
        for number, data in enumerate([*own, *(base64.b64decode(font.data) for font in brand_fonts)]):
            paths.append(Path(folder, f"{number}.otf"))
            paths[-1].write_bytes(data)
        return resvg_py.svg_to_bytes(
            written(_with_weights(drawing.root)),
            width=longest_side, height=longest_side, dpi=96, languages=["ja"],
            skip_system_fonts=True, font_files=list(map(str, paths)),
            font_family=_SHIPPED, serif_family=_SHIPPED, sans_serif_family=_SHIPPED,
            cursive_family=_SHIPPED, fantasy_family=_SHIPPED, monospace_family=_SHIPPED,
        )  # fmt: skip
