"""The amounts in a document's text, however they are spelt."""

import re
from bisect import bisect_right
from collections.abc import Container, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate
from typing import Literal, NamedTuple

from nencho._proofread.numerals import Numeral, numerals
from nencho._read.text import prose

# One character for one, so that a quotation is cut from the text as it was written. NFKC would also
# make digits of ① and ².
_PLAIN = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
for _characters, _plain in (
    ("−‐‑‒–﹣˗➖\x02\ufffe", "-"), ("—―─━", "―"), ("ｰ", "ー"), ("△▼▽▴▵∆Δ", "▲"), ("錢", "銭"), ("圓", "円"),
    ("￥\\", "¥"), ("\u3000\xa0\u2002\u2003\u2005\u2007\u2009\u200a\u202f\f\v", " "),
):  # fmt: skip
    _PLAIN |= dict.fromkeys(map(ord, _characters), _plain)

_NO_AMOUNT = re.compile(
    r"(?:https?://|www\.)[!-~]+|(?<![\w.])[\w.]{1,64}@[\w.]+"
    r"|(?<![0-9.,])(?:0[0-9]{1,4}[-ー―(][0-9]{1,4}[-ー―)][0-9]{3,4}|[0-9]{3}-[0-9]{4})(?![0-9]|[.,][0-9]|円)"
    r"|(?<![0-9.,])(?:(?:19|20)[0-9]{2}|[RH][0-9]{1,2})(?:[-./][0-9]{1,2}){1,2}(?![0-9]| ?円)"
    r"|(?<![0-9.,])[0-9]+(?:[.:][0-9]{1,2}\.|:)[0-9]{1,2}(?![0-9.,円銭])"
    r"|(?:[※*]|注)[0-9]{1,2}(?![0-9]|[.,][0-9]| ?[円銭])",
    re.ASCII,
)
_START = re.compile(r"(?<![0-9])[0-9]")
_SIGN = re.compile(
    r"(?P<mark>▲|マイナス|ﾏｲﾅｽ|minus|\([-ー―]\)|[-ー―+]|プラス)(?P<gap>\s*)(?:(?:¥|JPY) ?)?\Z", re.IGNORECASE
)
_CURRENCY = re.compile(r"(?:¥|JPY) ?[-▲+]? ?$")
_MONEY = re.compile(r"\s{0,8}(?:¥ ?/|yen\b|JPY\b)", re.IGNORECASE)
_OTHER_UNIT = re.compile(
    r" ?(?:[kKmM][wWvVlL]|[%年月日時分秒件人名戸社号番階回倍個枚頁条項万億千㎾]"
    r"|[かヵヶカ]月|世帯|ドル|ページ|アンペア|キロ|A\b|V\b)"
    r"|(?!/ ?k)[A-Za-z/]|-[0-9]+(?![0-9.,円銭])"
)
_OTHER_NUMBER = re.compile(r"(?:[$〒第#万億] ?|No\. ?|[A-Za-z]-?)\Z")
_PER = r"(?:¥|yen)?(?:/(?:kwh|k[l1]|t))?\)?"
_DOWN = r"値下|引き?下|下が|下げ|安く|お安|減|低下|下落|lower|less|down|decrease"
_UP = r"値上|引き?上|上が|上げ|高く|お高|増|上昇|higher|more|up|increase"
_DIRECTION_AFTER = re.compile(rf"{_PER}[の(]?(?:(?P<down>{_DOWN}|マイナス)|(?P<up>{_UP}))", re.IGNORECASE)
_DIRECTION_BEFORE = re.compile(
    r"\b(?:(?P<down>down|fell|falls)|(?P<up>up|rose|rises))(?: by)? ¥?$", re.IGNORECASE
)
_LESSENS = re.compile(
    rf"値下|引き?下|下が|安く|減[額少算]|低下|下落|マイナス調整|差し引|\b(?:{_DOWN})", re.IGNORECASE
)
_A_RULE = re.compile(r"\s*(?:/\s*k[l1]\s*)?(?:未満|単位|の位)")
_ROUND = {Decimal(size) for size in ("0.01", "1", "10", "100", "1000")}

Form = Literal["sen", "yen", "bare"]


class Line(NamedTuple):
    text: str
    line: int | None = None
    page: int | None = None


@dataclass(frozen=True)
class Amount:
    size: Decimal
    """Without its sign, and with the decimals that were written."""
    form: Form
    grouped: bool
    sign: int | None
    """-1 or 1 as written; 0 for none; None for a dash that may be a minus, an operator or an empty cell."""
    direction: int
    """-1 or 1 where a word such as 値下がり goes with it."""
    source: Line
    row: int
    before: str
    written: str
    after: str

    @property
    def value(self) -> Decimal:
        return -self.size if self.sign == -1 else self.size

    @property
    def is_round(self) -> bool:
        """Like the 100円 and 1,000円 with which every notice explains its rounding and its base unit."""
        return self.size in _ROUND and not (self.sign or self.direction)

    @property
    def quote(self) -> str:
        return " ".join(f"{self.before}【{self.written}】{self.after}".split())

    def has_sign_of(self, value: Decimal, *, change: bool) -> bool:
        """値上がり and 値下がり give the sign of a `change` alone, not of a price beside them."""
        wanted = -1 if value < 0 else 1
        if not value or (change and self.direction):
            return not value or (self.direction == wanted and self.sign in (None, 0, wanted))
        if self.sign == 0 and wanted == -1:
            return self.direction == -1 or bool(_LESSENS.search(self.before + self.after))
        return self.sign in (None, 0, wanted)


def _sign(before: str) -> tuple[int | None, int]:
    """The sign at the end of `before`, and the length of it and of any currency mark."""
    found = _SIGN.search(before)
    if not found:
        currency = _CURRENCY.search(before)
        return 0, len(currency[0]) if currency else 0
    mark, gap, lead = found["mark"], found["gap"], before[: found.start()]
    if mark in ("+", "プラス"):
        return (0, 0) if "\n" in gap or "\t" in gap else (1, len(found[0]))
    if mark not in ("-", "ー", "―"):
        return -1, len(found[0])
    # Before a space it may be a bullet or an empty cell; after an amount, an operator; after kana, a vowel.
    doubtful = (
        gap
        or re.search(r"(?:[0-9円銭厘)]|kWh|/kl|[-―])$", lead)
        or (mark == "ー" and re.search("[ァ-ヶ]$", lead))
    )
    return None if doubtful else -1, len(found[0])


def _direction(before: str, after: str) -> int:
    found = _DIRECTION_BEFORE.search(before)
    if not found and not re.match(r"\s*[\n\t]", after):
        found = _DIRECTION_AFTER.match("".join(after.split()))
    return 0 if not found else -1 if found["down"] else 1


def _form(numeral: Numeral, before: str, after: str, measure_names: tuple[str, ...]) -> Form | None:
    """None for a number that is no amount."""
    if _A_RULE.match(after):
        return None
    if after.lstrip(" ").startswith(measure_names):
        return "bare"
    if re.search("[銭厘]|円[0-9]", numeral.text):
        return "sen"
    if _CURRENCY.search(before) or numeral.text.endswith("円") or _MONEY.match(after):
        return None if before.endswith(("万", "億")) else "yen"
    other = _OTHER_UNIT.match(after) or _OTHER_NUMBER.search(before)
    return None if other or re.match("0[0-9]", numeral.text) else "bare"


def amounts(
    lines: list[Line], ours: Container[Decimal], measure_names: tuple[str, ...] = ()
) -> Iterator[Amount]:
    """In reading order. A doubtful space is read as part of a number only if that gives a size in `ours`."""
    texts = [prose(line.text) for line in lines]
    original, starts = "\n".join(texts), [0, *accumulate(len(text) + 1 for text in texts)]
    text = _NO_AMOUNT.sub(lambda match: "_" * len(match[0]), original.translate(_PLAIN))
    measure_names = tuple(name.translate(_PLAIN) for name in measure_names)
    position = 0
    while digit := _START.search(text, position):
        start = digit.start()
        before = text[max(0, start - 24) : start]
        sign, lead = _sign(before)
        readings = [
            numeral
            for numeral in numerals(text, start, sign in (-1, 1))
            if numeral.sure or (numeral.value in ours and numeral.text[-1] in "円銭厘")
        ]
        if not readings:
            position = start + 1
            continue
        numeral = readings[-1]
        position, after = numeral.end, text[numeral.end : numeral.end + 24]
        if form := _form(numeral, before, after, measure_names):
            if form == "bare" and sign == 0 and before.endswith("(") and after.startswith(")"):
                sign = None  # As accounts write a negative amount.
            row, last = bisect_right(starts, start) - 1, bisect_right(starts, position - 1)
            yield Amount(
                numeral.value, form, "," in numeral.text, sign, _direction(before, after), lines[row], row,
                original[max(starts[row], start - lead - 40) : start - lead],
                original[start - lead : position],
                original[position : min(starts[last] - 1, position + 24)],
            )  # fmt: skip
