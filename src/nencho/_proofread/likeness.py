"""Whether an amount is one of our numbers, or one keystroke away from it."""

from decimal import Decimal
from functools import lru_cache
from typing import Literal

from nencho._proofread.amounts import Amount
from nencho._proofread.release_numbers import Number

Miss = Literal["sign", "swapped-digits", "digit", "dropped-or-added-digit"]


def _places(value: Decimal) -> int:
    return max(0, -int(value.as_tuple().exponent))


@lru_cache(maxsize=16_384)
def _printed_places(number: Number) -> int:
    """The decimals with which a notice prints it: none for prices and bills, and at least two for a unit."""
    least = _places(number.value.normalize())
    if number.measure:
        if number.measure.printed_as == "number":
            return _places(number.value)
        return max(2, least) if number.measure.printed_as == "sen" or least else 0
    return 0 if not least and abs(number.value) >= 50 else max(2, _places(number.value))


def is_distinctive(number: Number) -> bool:
    """Not as short as 26円, 10銭 or 3厘: any such amount is one digit away from several of ours."""
    value = number.value
    if not _printed_places(number):
        return abs(value) >= 100
    places = _printed_places(number)
    return abs(value) >= 1 or (places > 2 and abs(value).scaleb(places) >= 10)


def _fits_sign(amount: Amount, number: Number, value: Decimal) -> bool:
    return number.any_sign or amount.has_sign_of(value, change=number.is_change)


def states(amount: Amount, number: Number, value: Decimal | None = None) -> bool:
    """Whether the amount is the number, or `value` in its place."""
    value = number.value if value is None else value
    if amount.form == "bare" and not _places(amount.size) and abs(value) < 100 and not amount.sign:
        return False  # A page number or a count.
    return amount.size == abs(value) and _fits_sign(amount, number, value)


def is_written_like(amount: Amount, number: Number) -> bool:
    places, written = _printed_places(number), _places(amount.size)
    if amount.form == "bare":
        if places:
            return written == places
        return not written and (amount.grouped or amount.size >= (100 if amount.sign else 10_000))
    if not places:
        return amount.form == "yen" and not written
    if places > 2:
        is_weight = places > 3 and number.role == "constant"
        return written == places and not is_weight
    return 0 < written <= places


def _one_dropped(long: str, short: str) -> bool:
    return any(long[:index] + long[index + 1 :] == short for index in range(len(long)))


def miss(amount: Amount, number: Number) -> Miss | None:
    """How the amount would come from mistyping the number once."""
    if not is_written_like(amount, number):
        return None
    if amount.size == abs(number.value):
        return None if _fits_sign(amount, number, number.value) else "sign"
    if not _fits_sign(amount, number, number.value):
        return None
    places = _printed_places(number)
    ours, theirs = (f"{size:.{places}f}".replace(".", "") for size in (abs(number.value), amount.size))
    if len(ours) != len(theirs):
        # Fewer digits than these would match round sums by chance.
        long, short = sorted((ours, theirs), key=len, reverse=True)
        if len(ours.strip("0")) >= 4 and _one_dropped(long, short):
            return "dropped-or-added-digit"
        # A swap can bring a zero to the front, where it is not written.
        if len(theirs) > len(ours) or sorted(ours) != sorted(theirs.zfill(len(ours))):
            return None
        theirs = theirs.zfill(len(ours))
    differing = [pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]]
    if len(differing) == 2 and differing[0] == differing[1][::-1]:
        return "swapped-digits"
    return "digit" if len(differing) == 1 else None
