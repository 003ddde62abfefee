"""Reading the logo, fonts, stylesheet and templates that a profile names. Nothing else is read or fetched."""

import base64
import re
from functools import lru_cache
from pathlib import Path
from typing import Literal

from nencho._base.i18n import _
from nencho._base.isolation import isolated
from nencho._base.messages import FileNames, joined
from nencho._base.problems import InputError, Place
from nencho._model.presentation import Asset
from nencho._read.assets.glyphs import face_of
from nencho._read.assets.urls import OUTSIDE_URL
from nencho._read.schemas.fields import NamedFile
from nencho._read.text import MB, decode, read_bytes, read_text

_LOGO_MEMORY_MB = 1500
"""A logo that was exported for print can have fifty million pixels in a small file."""
# The bits of a font's fsType.
_RESTRICTED = 0x2
_WHOLE_ONLY = 0x100
_BITMAPS_ONLY = 0x200


def as_asset(name: str, media_type: str, data: bytes) -> Asset:
    return Asset(name, media_type, base64.b64encode(data).decode())


@lru_cache(maxsize=4)
def _picture(path: Path, data: bytes, fonts: tuple[Asset, ...]) -> tuple[str, bytes]:
    from nencho._read.assets.logo import embeddable  # Most commands read no logo.

    return isolated(path, embeddable, data, fonts, megabytes=_LOGO_MEMORY_MB)


def read_logo(file: NamedFile, fonts: tuple[Asset, ...] = ()) -> Asset:
    """`fonts` are the brand's own, which the logo's text may name."""
    data = read_bytes(file.path, 30 * MB, file.place)
    path = FileNames.of(str(file.path))
    try:
        return as_asset(file.path.name, *_picture(file.path, data, fonts))
    except InputError as error:
        raise file.place.error(joined(": ", [path, error.problems[0].message])) from None
    except Exception:  # Pillow and the XML parser have no common base for what a damaged file raises.
        raise file.place.error(_("{path} is not a usable PNG, JPEG or SVG picture", path=path)) from None


def read_font(file: NamedFile) -> Asset:
    font = as_asset(file.path.name, "font/sfnt", read_bytes(file.path, 50 * MB, file.place))
    if not len(face_of(font).unicodes):
        raise file.place.error(
            _("{path} is not a TrueType or OpenType font", path=FileNames.of(str(file.path)))
        )
    return font


EmbeddingLimit = Literal["never", "whole-only"]


def embedding_limit(font: Asset) -> EmbeddingLimit | None:
    """How the font's own flags (fsType) forbid embedding a subset of it, if they do."""
    flags = int.from_bytes(face_of(font).reference_table("OS/2").data[8:10])
    # Where an old font sets several of the low bits, the most permissive one holds.
    if flags & 0xE == _RESTRICTED or flags & _BITMAPS_ONLY:
        return "never"
    return "whole-only" if flags & _WHOLE_ONLY else None


def check_stylesheet(text: str, name: str) -> str:
    """Return the text, unless it would fetch something or could break out of its <style> element."""
    forbidden = OUTSIDE_URL.search(text) or re.search("<", text)
    if forbidden:
        place = Place(name, text.count("\n", 0, forbidden.start()) + 1)
        raise place.error(_('a stylesheet cannot hold "{text}"; nothing is fetched', text=forbidden[0]))
    return text


def read_stylesheet(file: NamedFile) -> str:
    return check_stylesheet(read_text(file.path, named_at=file.place), str(file.path))


def template_paths(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in (".html", ".css", ".txt"))


def read_templates(folder: NamedFile) -> dict[str, str]:
    """The overrides in a folder, by their names in templates/."""
    paths = template_paths(folder.path)
    if not paths:
        raise folder.place.error(_("{path} is not a folder with templates in it", path=folder.path))
    return {
        path.relative_to(folder.path).as_posix(): decode(read_bytes(path, MB), str(path)) for path in paths
    }
