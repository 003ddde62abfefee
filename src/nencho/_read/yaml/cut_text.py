"""Text that YAML cut at a `#` or split at a comma. Both are valid YAML, so each is only a finding."""

import re
from collections.abc import Iterator
from contextlib import suppress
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


def _is_figure(text: str) -> bool:
    for read in (lambda typed: read_number(typed, "/kwh", "/kl", "/t", "kwh", "a"), read_month, read_date):
        with suppress(ValueError):
            read(text)
            return True
    return False


def continues(text: str, comment: str, field: str | None = None) -> bool:
    """Whether the comment reads as the rest of the text."""
    value, tight, rest = token(text), not comment[:1].isspace(), token(comment)
    if not rest or not _WORDS.search(value) or _is_figure(value):
        return False
    open_sentence = bool(_PARAGRAPH.search(field or "")) and not _FULL_STOP.search(value)
    ends_it = open_sentence and bool(_FULL_STOP.search(rest))
    if tight:
        return ends_it or bool(_NUMBERED.match(rest) or _UNFINISHED.search(value))
    return ends_it and bool(_NUMBERED.match(rest) or _UNFINISHED.search(value))


def find_cuts(text: Text, after: str) -> Iterator[Misreading]:
    """`after` is the rest of the line on which the unquoted `text` ends."""
    if re.search(r"\s＃\s", text):
        yield Misreading("wide-hash", text)
    space, mark, comment = after.partition("#")
    # A comment that is set apart by several spaces was meant as one.
    if mark and len(space) == 1 and space.isspace() and continues(text, comment, text.place.field):
        yield Misreading("cut", text, comment)


def _is_tight(left: Text, right: Text) -> bool:
    return right.start == (left.end[0], left.end[1] + 1)


def _splits_number(left: Text, right: Text, spaced_list: bool) -> bool:
    """`1,170円` in a sentence, or `1,000` among numbers; never `[200,300,400]`."""
    before, after = token(left), token(right)
    if not (_is_tight(left, right) and before[-1:].isdigit() and _THOUSANDS.match(after)):
        return False
    if _PARAGRAPH.search(left.place.field or "") or after.startswith("0"):
        return True
    return spaced_list and len(before) < 3


def find_splits(items: Seq) -> Iterator[Misreading]:
    """`items` were written in brackets, where every comma outside quotes ends an item."""
    pairs = [
        (left, right)
        for left, right in pairwise(items)
        if isinstance(left, Text) and isinstance(right, Text) and left.plain and right.plain
    ]
    spaced_list = not all(_is_tight(*pair) for pair in pairs)
    for left, right in pairs:
        mid_sentence = (
            _PARAGRAPH.search(left.place.field or "")
            and left.end[0] == right.start[0]
            and not _FULL_STOP.search(token(left))
            and _FULL_STOP.search(token(right))
        )
        if mid_sentence or _splits_number(left, right, spaced_list):
            yield Misreading("split", left, right)
