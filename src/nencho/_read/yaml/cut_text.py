"""Text that YAML cut at a `#` or split at a comma. Both are valid YAML, so each is only a finding."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from nencho._read.scalars import read_date, read_month, read_number
from nencho._read.text import token
from nencho._read.yaml.nodes import Misreading, Seq, Text

_PARAGRAPH = re.compile(r"\b(?:remarks|notes|reason|wording)\b")
_WORDS = re.compile(r"[ぁ-ヿ一-鿿]|[A-Za-z0-9] [A-Za-z0-9]|^0[0-9]+-[0-9]+-[0-9]+$")
_FULL_STOP = re.compile(r"[。!?.][)」』]?$")
_UNFINISHED = re.compile(r"(?:[はをのにでがと、:(「]|\b(?:the|at|to|of|tag|hashtag))$")
_NUMBERED = re.compile(r"[A-Z]?-?[0-9]++(?![/.年月日円銭%]|-[0-9]{1,2}\b|k?Wh)|[A-Z](?![A-Za-z])")
"""What follows `#` in an address or a telephone number, as opposed to a date or an amount in a comment."""
_THOUSANDS = re.compile(r"[0-9]{3}(?![0-9])")


def _read_amount(text: str) -> Decimal:
    return read_number(text, "/kwh", "/kl", "/t", "kwh", "a")


def _is_figure(text: str) -> bool:
    """Whether the text is a number, a month or a date."""
    for read in (_read_amount, read_month, read_date):
        with suppress(ValueError):
            read(text)
            return True
    return False


def _holds_sentences(field: str | None) -> bool:
    return bool(_PARAGRAPH.search(field or ""))


def _ends_sentence(field: str | None, start: str, rest: str) -> bool:
    """Whether `start` is a sentence with no full stop, and `rest` has one."""
    return _holds_sentences(field) and not _FULL_STOP.search(start) and bool(_FULL_STOP.search(rest))


def continues(text: str, comment: str, field: str | None = None) -> bool:
    """Whether the comment reads as the rest of the text."""
    value = token(text)
    rest = token(comment)
    if not rest or not _WORDS.search(value) or _is_figure(value):
        return False
    ends_sentence = _ends_sentence(field, value, rest)
    runs_on = bool(_NUMBERED.match(rest) or _UNFINISHED.search(value))
    if comment[:1].isspace():  # A real comment usually starts so, and it then takes both signs.
        return ends_sentence and runs_on
    return ends_sentence or runs_on


def find_cuts(text: Text, after: str) -> Iterator[Misreading]:
    """The misreadings of a `#` or `＃` at unquoted text. `after` is the rest of the line on which it ends."""
    if re.search(r"\s＃\s", text):
        yield Misreading("wide-hash", text)
    space, mark, comment = after.partition("#")
    # A comment that is set apart by several spaces was meant as one.
    if mark and len(space) == 1 and space.isspace() and continues(text, comment, text.place.field):
        yield Misreading("cut", text, comment)


def _is_tight(left: Text, right: Text) -> bool:
    """Whether only the comma stands between the two."""
    line, column = left.end
    return right.start == (line, column + 1)


def _splits_number(left: Text, right: Text, spaced_list: bool) -> bool:
    """Whether the comma is a number's: `1,170円` in a sentence, or `1,000`, but never `[200,300,400]`."""
    before = token(left)
    after = token(right)
    if not (_is_tight(left, right) and before[-1:].isdigit() and _THOUSANDS.match(after)):
        return False
    if _holds_sentences(left.place.field) or after.startswith("0"):
        return True
    return spaced_list and len(before) < 3


def _splits_sentence(left: Text, right: Text) -> bool:
    on_one_line = left.end[0] == right.start[0]
    return on_one_line and _ends_sentence(left.place.field, token(left), token(right))


def find_splits(items: Seq) -> Iterator[Misreading]:
    """The misreadings of a comma in a list in brackets, where every comma outside quotes ends an item."""
    pairs = [
        (left, right)
        for left, right in pairwise(items)
        if isinstance(left, Text) and isinstance(right, Text) and left.plain and right.plain
    ]
    spaced_list = not all(_is_tight(*pair) for pair in pairs)
    for left, right in pairs:
        if _splits_sentence(left, right) or _splits_number(left, right, spaced_list):
            yield Misreading("split", left, right)
