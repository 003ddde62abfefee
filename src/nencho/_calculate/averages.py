"""Averages of the customs and JEPX series."""

from collections.abc import Sequence
from decimal import Decimal

from nencho._calculate.rounding import round_to_sen, round_to_yen


def customs_price(thousand_yen: Decimal, quantity: Decimal) -> Decimal:
    """Total value ÷ total quantity, half up to the yen."""
    return round_to_yen(thousand_yen * 1000 / quantity)


def spot_averages(days: Sequence[Sequence[Decimal]], hours: tuple[int, int]) -> tuple[Decimal, Decimal]:
    """The all-day and daytime means of days of 48 slots; 8-16 is slots 17 to 32."""

    def mean(start: int, end: int) -> Decimal:
        prices = [price for day in days for price in day[2 * start : 2 * end]]
        return round_to_sen(sum(prices, Decimal(0)) / len(prices))

    return mean(0, 24), mean(*hours)
