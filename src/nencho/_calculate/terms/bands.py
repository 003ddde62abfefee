"""市場価格調整 by time band: four units that stand beside the tariff's own, with no single total."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import ClassVar, Literal

from nencho._calculate.averages import mean_price
from nencho._calculate.rounding import round_to_sen
from nencho._calculate.terms.market import COEFFICIENT, BySpotPrices
from nencho._calculate.terms.shared import per_kwh, rate, spot_note, spot_price
from nencho._model.rule import Given, Position, Published, Result, Rounding, Source, Term
from nencho._model.steps import Explanation, Expression, Number, Operand, Phrase, Step, Value, say

BANDS = ("morning", "daytime", "evening", "night")
_SUNDAY = 6


@dataclass(frozen=True, kw_only=True)
class TimeBands(BySpotPrices):
    """sen((sen(mean price in the band) − base) × coefficient). Sundays and holidays are all night."""

    takes: ClassVar = (*map(spot_price, BANDS), COEFFICIENT)

    kind: Literal["bands"] = "bands"
    position: Position = "apart"
    morning: tuple[int, int]
    daytime: tuple[int, int]
    evening: tuple[int, int]
    days_off: tuple[str, ...]
    """`MM-DD`, besides Sundays and national holidays."""
    base_price: Decimal

    @property
    def _band_hours(self) -> dict[str, tuple[int, int]]:
        """The hours of each band but the night, which is whatever they leave."""
        return {"morning": self.morning, "daytime": self.daytime, "evening": self.evening}

    def _is_day_off(self, day: date) -> bool:
        import jpholiday

        return day.weekday() == _SUNDAY or f"{day:%m-%d}" in self.days_off or jpholiday.is_holiday(day)

    def by_band(self, days: Sequence[Sequence[Decimal]], first: date) -> dict[str, list[Decimal]]:
        """The prices of consecutive days of 48 slots, sorted into the bands."""
        band_of_slot = {
            slot: band
            for band, (start, end) in self._band_hours.items()
            for slot in range(2 * start, 2 * end)
        }
        sorted_prices: dict[str, list[Decimal]] = {band: [] for band in BANDS}
        for offset, prices in enumerate(days):
            day_off = self._is_day_off(first + timedelta(offset))
            for slot, price in enumerate(prices):
                band = "night" if day_off else band_of_slot.get(slot, "night")
                sorted_prices[band].append(price)
        return sorted_prices

    def gather(self, source: Source) -> Given:
        coefficient = self._coefficient(source, *BANDS)
        first, last = source.month.window(self.window)
        if stated := source.stated(*BANDS):
            if len(stated.values) < len(BANDS):
                raise source.lacks(*BANDS)
            return Given(stated.values | coefficient, stated.evidence, first, last)
        days, evidence = source.spot(first, last, *BANDS)
        prices = self.by_band(days, first)
        if not all(prices.values()):
            raise source.lacks(*BANDS)
        means = {band: mean_price(prices[band]) for band in BANDS}
        return Given(means | coefficient, evidence, first, last)

    def work(self, given: Given, rounding: Rounding) -> Result:
        coefficient = given.values["coefficient"]
        units = {
            band: round_to_sen((given.values[band] - self.base_price) * coefficient, rounding.sen)
            for band in BANDS
        }
        return Result(figures=units)

    def _name(self, band: str) -> Phrase:
        return say("bands.unit", term=self.title, band=say(f"bands.{band}"))

    def _hours(self) -> Phrase:
        """The sentence that defines the bands."""
        hours: dict[str, Value] = {
            band: say("bands.hours", start=start, end=end) for band, (start, end) in self._band_hours.items()
        }
        days = tuple(say("bands.day", number=int(day[:2]), day=int(day[3:])) for day in self.days_off)
        return say("bands.definition", **hours, days=(say("bands.holidays"), *days))

    def steps(self, term: Term) -> list[Step]:
        values = term.given.values
        base = rate(self.base_price, say("constant.market_base"))
        coefficient = Operand(Number(values["coefficient"]), say("constant.coefficient"))
        notes = (spot_note(term), self._hours())
        steps = []
        for band in BANDS:
            price = rate(values[band], say("field.market_price"), *notes)
            formula: Expression = ("（", price, "－", base, "）", "×", coefficient)
            result = per_kwh(term.result.figures[band], say("appendix.rounding"))
            steps.append(Step(self._name(band), formula, result))
        return steps

    def published(self, term: Term) -> dict[str, Published]:
        prices = {}
        units = {}
        for band in BANDS:
            price_name = say("bands.unit", term=say("field.market_price"), band=say(f"bands.{band}"))
            prices[f"{self.id}_price.{band}"] = Published(price_name, term.given.values.get(band))
            unit = term.result.figures.get(band)
            units[f"{self.id}.{band}"] = Published(self._name(band), unit, charged=True)
        return prices | units

    def explanation(self, term: Term) -> Explanation:
        value = term.given.values.get("coefficient")
        coefficient: Value = say("term.pending") if value is None else Number(value)
        return Explanation(
            say("bands.mechanism", hours=self._hours()),
            {
                say("constant.market_base"): Number(self.base_price, "rate"),
                say("constant.coefficient"): coefficient,
            },
        )
