"""The roundings that the tariffs prescribe. None gives minus zero."""

from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

from nencho._model.rule import Rounding

ZERO = Decimal("0.00")
TAX = Decimal("1.1")


def round_to_sen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    """To 0.01 yen, halves away from zero: ▲7.065 is ▲7.07."""
    return value.quantize(ZERO, mode) + 0


def round_to_yen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return value.quantize(Decimal(1), mode) + 0


def floor_to_yen(value: Decimal) -> Decimal:
    return round_to_yen(value, ROUND_FLOOR)


def round_to_hundred(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return round_to_yen(value / 100, mode) * 100


def settle(term: Decimal, rounding: Rounding) -> Decimal:
    """A term is rounded on its own, unless its tariff rounds once after adding the terms."""
    return term + 0 if rounding.once else round_to_sen(term, rounding.sen)
