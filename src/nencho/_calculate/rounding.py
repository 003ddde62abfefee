"""The roundings that the tariffs prescribe. None gives minus zero."""

from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

from nencho._model.rule import Rounding

ZERO = Decimal("0.00")
TAX = Decimal("1.1")


def without_minus_zero(value: Decimal) -> Decimal:
    """The value, with -0.00 as 0.00. Decimal keeps the sign of a zero until zero is added to it."""
    return value + 0


def round_to_sen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    """To 0.01 yen, halves away from zero: ▲7.065 is ▲7.07."""
    return without_minus_zero(value.quantize(ZERO, mode))


def round_to_yen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return without_minus_zero(value.quantize(Decimal(1), mode))


def floor_to_yen(value: Decimal) -> Decimal:
    return round_to_yen(value, ROUND_FLOOR)


def round_to_hundred(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return round_to_yen(value / 100, mode) * 100


def settle(term: Decimal, rounding: Rounding) -> Decimal:
    """A term's amount as it goes into the sum: rounded to the sen, unless the tariff rounds only the sum."""
    return without_minus_zero(term) if rounding.once else round_to_sen(term, rounding.sen)
