"""The roundings that the tariffs prescribe. None gives minus zero."""

from dataclasses import dataclass
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

ZERO = Decimal("0.00")


def round_to_sen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    """To 0.01 yen, halves away from zero: ▲7.065 is ▲7.07."""
    return value.quantize(ZERO, mode) + 0


def round_to_yen(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return value.quantize(Decimal(1), mode) + 0


def floor_to_yen(value: Decimal) -> Decimal:
    return round_to_yen(value, ROUND_FLOOR)


def round_to_hundred(value: Decimal, mode: str = ROUND_HALF_UP) -> Decimal:
    return round_to_yen(value / 100, mode) * 100


@dataclass(frozen=True)
class Halves:
    """Which way halves go. Only `check` departs from the default, to recognise a slip."""

    hundred: str = ROUND_HALF_UP
    sen: str = ROUND_HALF_UP


AWAY_FROM_ZERO = Halves()
