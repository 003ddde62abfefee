"""Made-up JEPX files, whose means can be seen at a glance."""

from collections.abc import Callable, Mapping
from datetime import date, timedelta

PriceAt = Callable[[date, int], str]
"""The price of a day's half-hour slot, from 1 to 48."""


def jepx_file(first: date, last: date, areas: Mapping[str, PriceAt]) -> bytes:
    """As JEPX writes it. `areas` are by their Japanese names."""
    rows = [["受渡日", "時刻コード", *(f"エリアプライス{area}(円/kWh)" for area in areas)]]
    for day in (first + timedelta(days) for days in range((last - first).days + 1)):
        for slot in range(1, 49):
            rows.append([f"{day:%Y/%m/%d}", str(slot), *(price(day, slot) for price in areas.values())])
    return "".join(",".join(row) + "\r\n" for row in rows).encode("cp932")


def stepping(prices: Mapping[date, str]) -> PriceAt:
    """Each price holds from its day until the next one's."""
    return lambda day, _slot: prices[max(start for start in prices if start <= day)]


def by_time_band(morning: str, daytime: str, evening: str, night: str) -> PriceAt:
    """東京's four bands, in August 2026. Its Sundays and the holiday on the 11th are all night."""

    def price(day: date, slot: int) -> str:
        hour = (slot - 1) // 2
        if day.isoweekday() == 7 or day.day == 11 or not 8 <= hour < 22:
            return night
        return morning if hour < 13 else daytime if hour < 16 else evening

    return price
