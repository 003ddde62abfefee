"""Bytes become text here, whatever saved them."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.messages import FileNames
from nencho._base.problems import InputError, Place, os_cause

MB = 1_000_000
_BYTE_ORDER_MARKS = (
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
_UNDECODED = re.compile("[\udc80-\udcff]")


def too_large(limit: int) -> str:
    return _("it is larger than the limit of {limit} MB", limit=limit // MB)


def _unreadable(path: Path, cause: str, named_at: Place | None) -> InputError:
    if named_at:
        return named_at.error(_("cannot read {path}: {cause}", path=FileNames.of(str(path)), cause=cause))
    return Place(str(path)).error(_("cannot be read: {cause}", cause=cause))


def opened(path: Path, limit: int, named_at: Place | None = None) -> io.BufferedReader:
    """The open file. An error points at `named_at`, the line that names the file, if there is one."""
    try:
        if path.exists() and not path.is_file():
            cause = _("it is not an ordinary file")
        elif path.stat().st_size > limit:
            cause = too_large(limit)
        else:
            return path.open("rb")
    except OSError as error:
        cause = os_cause(error)
    except ValueError:
        cause = _("no such file or folder")
    raise _unreadable(path, cause, named_at)


def read_bytes(path: Path, limit: int, named_at: Place | None = None) -> bytes:
    try:
        with opened(path, limit, named_at) as file:
            return file.read()
    except OSError as error:
        raise _unreadable(path, os_cause(error), named_at) from None


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def encoding_of(data: bytes) -> str:
    """The likeliest encoding: a form of Unicode, cp932 (Windows' Shift_JIS) or EUC-JP."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[0::2].count(0) else "utf-16-be"
    if _decoded(data, "utf-8") is not None:
        return "utf-8"
    # EUC-JP can pass for cp932, as a run of half-width katakana.
    as_cp932 = _decoded(data, "cp932")
    as_euc_jp = _decoded(data, "euc_jp")
    if as_euc_jp is not None and (as_cp932 is None or re.search("[｡-ﾟ]", as_cp932)):
        return "euc_jp"
    damaged_utf8 = data.decode("utf-8", "replace").count("\ufffd") <= 3 and as_cp932 is None
    return "utf-8" if damaged_utf8 else "cp932"


def _not_text(name: str, line: int) -> InputError:
    return Place(name, line).error(_("this is not UTF-8, Shift_JIS or UTF-16 text; save it as UTF-8"))


def _encoding_of_file(file: io.BufferedReader) -> str:
    """The encoding of the first part that is not plain ASCII. The file is left at its start."""
    while True:
        part = file.read(MB) + file.readline(MB)
        if not part or not part.isascii() or b"\0" in part:
            file.seek(0)
            return encoding_of(part)


def stream_lines(file: io.BufferedReader, name: str) -> Iterator[str]:
    """The lines of a file of any size."""
    number = 0
    try:
        with io.TextIOWrapper(file, _encoding_of_file(file), "surrogateescape") as text:
            for number, line in enumerate(iter(lambda: text.readline(MB), ""), 1):
                if not line.isascii() and _UNDECODED.search(line):
                    raise _not_text(name, number)
                if len(line) == MB:
                    raise Place(name, number).error(_("this line is too long for a table"))
                yield line
    except UnicodeError:
        raise _not_text(name, number + 1) from None
    except OSError as error:
        raise _unreadable(Path(name), os_cause(error), None) from None


def _plain_newlines(returns: re.Match[str]) -> str:
    """Carriage returns before a newline end one line together. With no newline, each ends a line."""
    return "\n" if returns[0].endswith("\n") else "\n" * len(returns[0])


def decode(data: bytes, name: str) -> str:
    """The text, with its lines ending in a plain newline."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise _not_text(name, line) from None
    return re.sub(r"\r+\n?", _plain_newlines, text).lstrip("\ufeff")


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
