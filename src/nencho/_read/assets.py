"""The logo, fonts, stylesheet and templates that a profile names. Nothing else is read or fetched."""

import base64
import io
import re
from functools import lru_cache

import uharfbuzz

from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._model.presentation import Asset
from nencho._read.fields import NamedFile
from nencho._read.text import MB, decode, read_bytes, read_text

LOGO_PIXELS = 720
"""The longest side kept: over 300 dpi at the largest size that a logo is printed."""
_OUTSIDE_URL = re.compile(r"@import|image-set|url\(\s*['\"]?\s*(?!#|data:|['\"\s])", re.IGNORECASE)


def as_asset(name: str, media_type: str, data: bytes) -> Asset:
    return Asset(name, media_type, base64.b64encode(data).decode())


def _check_svg(data: bytes) -> None:
    from defusedxml import ElementTree

    root = ElementTree.fromstring(data)
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ValueError(root.tag)
    for element in root.iter():
        links = [value for key, value in element.attrib.items() if key.endswith("href")]
        if (
            element.tag.endswith(("script", "foreignObject"))
            or any(not link.startswith(("#", "data:image/png", "data:image/jpeg")) for link in links)
            or _OUTSIDE_URL.search(" ".join([element.text or "", *element.attrib.values()]))
        ):
            raise PermissionError


@lru_cache(maxsize=4)
def _picture(data: bytes) -> tuple[str, bytes]:
    if not data.startswith((b"\x89PNG", b"\xff\xd8")):
        _check_svg(data)
        return "image/svg+xml", data
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(data)) as opened:
        kind = "PNG" if opened.format == "PNG" else "JPEG"
        image = ImageOps.exif_transpose(opened).convert("RGBA" if kind == "PNG" else "RGB")
    image.thumbnail((LOGO_PIXELS, LOGO_PIXELS))
    image.info.clear()
    image.save(smaller := io.BytesIO(), kind, quality=90)
    return f"image/{kind.lower()}", smaller.getvalue()


def read_logo(file: NamedFile) -> Asset:
    data = read_bytes(file.path, 30 * MB, file.place)
    try:
        return as_asset(file.path.name, *_picture(data))
    except PermissionError:
        raise file.place.error(
            _("{path} has a script or refers to another file; nothing is fetched", path=file.path)
        ) from None
    except Exception:  # Pillow and the XML parser have no common base for what a damaged file raises.
        raise file.place.error(_("{path} is not a usable PNG, JPEG or SVG picture", path=file.path)) from None


def read_font(file: NamedFile) -> Asset:
    data = read_bytes(file.path, 50 * MB, file.place)
    if not len(uharfbuzz.Face(data).unicodes):
        raise file.place.error(_("{path} is not a TrueType or OpenType font", path=file.path))
    return as_asset(file.path.name, "font/sfnt", data)


def check_stylesheet(text: str, name: str) -> str:
    if found := _OUTSIDE_URL.search(text) or re.search("<", text):
        place = Place(name, text.count("\n", 0, found.start()) + 1)
        raise place.error(_('a stylesheet cannot hold "{text}"; nothing is fetched', text=found[0]))
    return text


def read_stylesheet(file: NamedFile) -> str:
    return check_stylesheet(read_text(file.path, named_at=file.place), str(file.path))


def read_templates(folder: NamedFile) -> dict[str, str]:
    """The overrides in a folder, by their names in templates/."""
    paths = sorted(path for path in folder.path.rglob("*") if path.suffix in (".html", ".css", ".txt"))
    if not paths:
        raise folder.place.error(_("{path} is not a folder with templates in it", path=folder.path))
    return {
        path.relative_to(folder.path).as_posix(): decode(read_bytes(path, MB), str(path)) for path in paths
    }
