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
from nencho._model.steps import Explanation, Number, Operand, Phrase, Step, Value, say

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

    def by_band(self, days: Sequence[Sequence[Decimal]], first: date) -> dict[str, list[Decimal]]:
        """The prices of consecutive days of 48 slots, sorted into the bands."""
        import jpholiday

        hours = {band: getattr(self, band) for band in BANDS[:-1]}
        slots = {slot: band for band, (start, end) in hours.items() for slot in range(2 * start, 2 * end)}
        found: dict[str, list[Decimal]] = {band: [] for band in BANDS}
        for offset, prices in enumerate(days):
            day = first + timedelta(offset)
            off = day.weekday() == _SUNDAY or f"{day:%m-%d}" in self.days_off or jpholiday.is_holiday(day)
            for slot, price in enumerate(prices):
                found["night" if off else slots.get(slot, "night")].append(price)
        return found

    def gather(self, source: Source) -> Given:
        coefficient, window = self._coefficient(source, *BANDS), source.month.window(self.window)
        if stated := source.stated(*BANDS):
            if len(stated.values) < len(BANDS):
                raise source.lacks(*BANDS)
            return Given(stated.values | coefficient, stated.evidence, *window)
        days, evidence = source.spot(*window, *BANDS)
        prices = self.by_band(days, window[0])
        if not all(prices.values()):
            raise source.lacks(*BANDS)
        return Given({band: mean_price(prices[band]) for band in BANDS} | coefficient, evidence, *window)

    def work(self, given: Given, rounding: Rounding) -> Result:
        gaps = {band: given.values[band] - self.base_price for band in BANDS}
        factor = given.values["coefficient"]
        return Result(figures={band: round_to_sen(gap * factor, rounding.sen) for band, gap in gaps.items()})

    def _name(self, band: str) -> Phrase:
        return say("bands.unit", term=self.title, band=say(f"bands.{band}"))

    def _hours(self) -> Phrase:
        hours: dict[str, Value] = {
            band: say("bands.hours", start=getattr(self, band)[0], end=getattr(self, band)[1])
            for band in BANDS[:-1]
        }
        days = tuple(say("bands.day", number=int(day[:2]), day=int(day[3:])) for day in self.days_off)
        return say("bands.definition", **hours, days=(say("bands.holidays"), *days))

    def steps(self, term: Term) -> list[Step]:
        values, base = term.given.values, rate(self.base_price, say("constant.market_base"))
        coefficient = Operand(Number(values["coefficient"]), say("constant.coefficient"))
        notes = (spot_note(term), self._hours())
        return [
            Step(
                self._name(band),
                (
                    "（",
                    rate(values[band], say("field.market_price"), *notes),
                    "－",
                    base,
                    "）",
                    "×",
                    coefficient,
                ),
                per_kwh(term.result.figures[band], say("appendix.rounding")),
            )
            for band in BANDS
        ]

    def published(self, term: Term) -> dict[str, Published]:
        prices = {
            f"{self.id}_price.{band}": Published(
                say("bands.unit", term=say("field.market_price"), band=say(f"bands.{band}")),
                term.given.values.get(band),
            )
            for band in BANDS
        }
        units = {
            f"{self.id}.{band}": Published(self._name(band), term.result.figures.get(band), charged=True)
            for band in BANDS
        }
        return prices | units

    def explanation(self, term: Term) -> Explanation:
        coefficient = term.given.values.get("coefficient")
        return Explanation(
            say("bands.mechanism", hours=self._hours()),
            {
                say("constant.market_base"): Number(self.base_price, "rate"),
                say("constant.coefficient"): say("term.pending")
                if coefficient is None
                else Number(coefficient),
            },
        )
