"""Which characters the fonts can draw. One that none has is an error, never a box."""

import base64
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from nencho._base.i18n import _
from nencho._base.messages import Named
from nencho._model.presentation import Asset

# Line ends and variation selectors need no glyph of their own.
_UNDRAWN = re.compile("[\n\t\ufe00-\ufe0f\U000e0100-\U000e01ef]")


def shipped_path(bold: bool) -> Path:
    import noto_cjk_sans_jp_bold
    import noto_cjk_sans_jp_regular

    return Path(str((noto_cjk_sans_jp_bold if bold else noto_cjk_sans_jp_regular).FONT_PATH))


@cache
def shipped_face(bold: bool) -> Any:
    import uharfbuzz

    return uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(shipped_path(bold))))


@lru_cache(maxsize=4)
def face_of(font: Asset) -> Any:
    import uharfbuzz

    return uharfbuzz.Face(base64.b64decode(font.data))


def glyph_ids(face: Any, characters: Iterable[str]) -> dict[str, int]:
    """The glyph of each character that the font has."""
    import uharfbuzz

    font = uharfbuzz.Font(face)
    glyphs = {character: font.get_nominal_glyph(ord(character)) for character in characters}
    return {character: glyph for character, glyph in glyphs.items() if glyph}


def _with_code(character: str) -> str:
    code = f"(U+{ord(character):04X})"
    return f"{character} {code}".strip() if character.isprintable() else code


def is_everyday(character: str) -> bool:
    """Whether the shipped font is known to have it, as it has all of Windows' Japanese code page but ≒."""
    return character.isprintable() and character != "≒" and bool(character.encode("cp932", errors="ignore"))


def undrawable(text: str, font: Asset | None) -> str | None:
    """A message that names the characters of `text` that no font has, if there are any."""
    missing = {character for character in _UNDRAWN.sub("", text) if not is_everyday(character)}
    if not missing:
        return None
    missing -= glyph_ids(shipped_face(False), missing).keys()
    if font:
        missing -= glyph_ids(face_of(font), missing).keys()
    if not missing:
        return None
    named = ", ".join(map(_with_code, sorted(missing)[:5]))
    quoted = "".join(f"「{character}」" for character in sorted(missing)[:5])
    return _("no font has the character {characters}; replace it", characters=Named.of(named, quoted))
