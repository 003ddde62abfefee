"""Averages of the customs and JEPX series."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from nencho._calculate.rounding import round_to_sen, round_to_yen


def customs_price(thousand_yen: Decimal, quantity: Decimal) -> Decimal:
    """Total value ÷ total quantity, half up to the yen."""
    return round_to_yen(thousand_yen * 1000 / quantity)


def slot_prices(days: Iterable[Sequence[Decimal]], hours: tuple[int, int] = (0, 24)) -> list[Decimal]:
    """The prices in those hours of days of 48 slots; 8-16 is slots 17 to 32."""
    start, end = hours
    return [price for day in days for price in day[2 * start : 2 * end]]


def mean_price(prices: Sequence[Decimal]) -> Decimal:
    """The simple mean, half up to the sen."""
    return round_to_sen(sum(prices, Decimal(0)) / len(prices))
