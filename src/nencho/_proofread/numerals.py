"""Where a written number ends, when spaces and line ends may stand inside it or between two."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

_RUN = re.compile(r"(?:[0-9,.円銭厘]|\s{1,8}(?=[0-9,.円銭厘])){1,32}")
_PIECE = re.compile(r"[0-9]+|[円銭厘]")
_FORM = re.compile(
    r"(?P<plain>[0-9]+(?:,[0-9]+)*(?:\.[0-9]+)?)円?"
    r"|(?:(?P<yen>[0-9]+(?:,[0-9]{3})*)円(?=[0-9]{1,2}(?![0-9])))?"
    r"(?:(?P<sen>[0-9]+(?:\.[0-9]+)?)銭|(?<=円)(?P<cut>[0-9]{2}))?(?:(?P<rin>[0-9])厘)?"
)
_GROUPED = re.compile(r"[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?円?|[^,]*")
_GOES_ON = re.compile(r"\.[0-9]|,[0-9]{3}(?![0-9.])")


class Numeral(NamedTuple):
    end: int
    value: Decimal
    text: str
    """Without its spaces."""
    sure: bool
    """Whether its spaces can hardly be those between two numbers."""


def _value(form: re.Match[str]) -> Decimal:
    if form["plain"]:
        return Decimal(form["plain"].replace(",", ""))
    value = Decimal((form["yen"] or "0").replace(",", "")) + Decimal(form["sen"] or form["cut"] or 0).scaleb(
        -2
    )
    return value + Decimal(form["rin"]).scaleb(-3) if form["rin"] else value


def _joins(left: str, gap: str, right: str, signed: bool) -> bool:
    """Whether `gap` is inside one amount."""
    whole = left + right
    if right[0] in "円銭厘":
        return True
    if "\t" in gap:
        return False
    if left[-1] in "円銭":
        return whole[-1] in "銭厘" and "," not in left
    if re.search("[円銭]", left):
        return True
    has_unit = whole[-1] in "円銭厘"
    if re.search(r",[0-9]{0,2}$", left) or right[0] == ",":
        return has_unit or right[0] == "," or left[-1] != ","
    if left[-1] == "." or right[0] == ".":
        return bool(re.fullmatch(r"[0-9,]+\.[0-9]{1,2}円", whole))
    if re.search(r"\.[0-9]$", left):
        return bool(re.fullmatch("[0-9]円", right))
    return signed and has_unit and len(left) == 1 and bool(re.match("[0-9][円銭.]", right))


def _is_sure(written: str, signed: bool) -> bool:
    parts = re.split(r"(\s+)", written)
    words, gaps = parts[::2], parts[1::2]
    # Letter-spacing, as in `7 , 8 6 4 円` or `+ 2 6円`.
    spaced_out = all(len(digits) == 1 for digits in re.findall("[0-9]+", written)) and "\t" not in written
    if spaced_out and not re.search(r"[0-9]\. [0-9][円銭]|[0-9]\n[0-9]\S", written):
        return bool(re.search("[円銭厘,.]", written)) and not re.search(r"円\s+[0-9\s]+$", written)
    return all(
        _joins("".join(words[: n + 1]), gap, "".join(words[n + 1 :]), signed) for n, gap in enumerate(gaps)
    )


def numerals(text: str, start: int, signed: bool) -> Iterator[Numeral]:
    """Each way to read the number at `start`, the shortest first."""
    run = _RUN.match(text, start)
    for piece in _PIECE.finditer(text, start, run.end() if run else start):
        written = text[start : piece.end()]
        squeezed = "".join(written.split())
        if piece[0].isdigit() and _GOES_ON.match(text, piece.end()):
            continue
        form = _FORM.fullmatch(squeezed)
        if form and (squeezed == written or _GROUPED.fullmatch(squeezed)):
            # `2,3円` may be a list, or a digit dropped from `2,300円`; `200,30` with no unit is a list.
            is_list = not _GROUPED.fullmatch(squeezed) and squeezed[-1] != "円"
            yield Numeral(piece.end(), _value(form), squeezed, not is_list and _is_sure(written, signed))
