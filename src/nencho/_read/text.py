"""Bytes become text here, whatever saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.problems import Place, os_cause

MB = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Text copied from a PDF often has a radical in place of the kanji that shares its glyph.
_RADICALS = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)}
_RADICALS |= dict(
    zip(map(ord, "⺟⺠⻁⻄⻑⻘⻝⻣⻤⻨⻩⻫⻭⻯⻲"), "母民虎西長青食骨鬼麦黄斉歯竜亀", strict=True)
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_PROSE = _RADICALS | _INVISIBLE
_DASHES = dict.fromkeys(map(ord, "−‐‑‒–—―"), "-")


def read_bytes(path: Path, limit: int, named_at: Place | None = None) -> bytes:
    """The file's bytes. An error points at `named_at`, the line that names the file, if there is one."""
    try:
        if path.exists() and not path.is_file():
            cause = _("it is not an ordinary file")
        elif path.stat().st_size > limit:
            cause = _("it is larger than the limit of {limit} MB", limit=limit // MB)
        else:
            return path.read_bytes()
    except OSError as error:
        cause = os_cause(error)
    except ValueError:
        cause = _("no such file or folder")
    if named_at:
        raise named_at.error(_("cannot read {path}: {cause}", path=path, cause=cause))
    raise Place(str(path)).error(_("cannot be read: {cause}", cause=cause))


def _decodes(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[0::2].count(0) else "utf-16-be"
    if _decodes(data, "utf-8") is not None:
        return "utf-8"
    # EUC-JP can pass for cp932, as a run of half-width katakana.
    windows, unix = _decodes(data, "cp932"), _decodes(data, "euc_jp")
    if unix is not None and (windows is None or re.search("[｡-ﾟ]", windows)):
        return "euc_jp"
    damaged_utf8 = data.decode("utf-8", "replace").count("\ufffd") <= 3 and windows is None
    return "utf-8" if damaged_utf8 else "cp932"


def decode(data: bytes, name: str) -> str:
    """The text, with its lines ending in a plain newline."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise Place(name, line).error(
            _("this is not UTF-8, Shift_JIS or UTF-16 text; save it as UTF-8")
        ) from None
    return re.sub(r"\r+\n?", lambda m: "\n" * (1 if m[0][-1] == "\n" else len(m[0])), text).lstrip("\ufeff")


def read_text(path: Path, limit: int = MB, named_at: Place | None = None) -> str:
    return decode(read_bytes(path, limit, named_at), str(path))


def prose(text: str) -> str:
    """Text for people: radicals become kanji, and ①, ㎥ and （） stay as typed."""
    return text.translate(_PROSE).strip(" \t\n\xa0")


def token(text: str) -> str:
    """Text for the program: half-width, with plain hyphens and no outer spaces."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFKC", text.translate(_PROSE)).translate(_DASHES).strip()
