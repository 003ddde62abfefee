"""市場価格調整: the area's JEPX price against a base price."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any, ClassVar, Literal

from nencho._base.month import Month
from nencho._calculate.averages import mean_price, slot_prices
from nencho._calculate.rounding import round_to_sen, settle
from nencho._calculate.terms.shared import (
    MARKET_PRICE,
    STATED_AMOUNT,
    per_kwh,
    rate,
    settled,
    spot_note,
    spot_price,
    stated_step,
)
from nencho._model.declarations import Constant, Input, between
from nencho._model.measures import FACTOR
from nencho._model.rule import Given, Published, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Explanation, Expression, Number, Operand, Phrase, Step, Value, say

_POSSIBLE_COEFFICIENT = between(0, 3)
_USUAL_COEFFICIENT = between("0.07", "0.66")
COEFFICIENT = Input(
    "coefficient", FACTOR, _POSSIBLE_COEFFICIENT, _USUAL_COEFFICIENT, option="--coefficient", may_repeat=True
)
"""For a tariff whose coefficient is set month by month."""
_ALL_DAY = replace(spot_price("all_day"), needs="daytime", instead_of="price")
_DAYTIME = replace(spot_price("daytime"), usual_share=("all_day", between("0.2", "1.9")))


@dataclass(frozen=True, kw_only=True)
class BySpotPrices(Rule):
    """A term with a window of JEPX prices and a coefficient."""

    fixes: ClassVar = (Constant("coefficient", FACTOR, _POSSIBLE_COEFFICIENT, _USUAL_COEFFICIENT),)
    follows_spot: ClassVar = True

    window: str
    coefficient: Decimal | None
    """None where it is set month by month."""
    scheduled: Decimal | None = None
    """This month's coefficient, where the tariff lists them by month."""

    def constants(self) -> dict[str, Any]:
        return {name: value for name, value in super().constants().items() if name != "scheduled"}

    def monthly_constants(self) -> dict[str, Any]:
        return {} if self.scheduled is None else {"coefficient": self.scheduled}

    def last_day(self, month: Month) -> date:
        _first, last = month.window(self.window)
        return last

    def _coefficient(self, source: Source, *prices: str) -> dict[str, Decimal]:
        """The month's coefficient. An error for it also asks for `prices`, unless they are known."""
        if stated := source.stated("coefficient"):
            return stated.values
        known = self.scheduled if self.coefficient is None else self.coefficient
        if known is not None:
            return {"coefficient": known}
        if source.stated(*prices, "all_day") or source.has_spot(*source.month.window(self.window)):
            raise source.lacks("coefficient")
        raise source.lacks("coefficient", *prices)


@dataclass(frozen=True, kw_only=True)
class Market(BySpotPrices):
    """Zero inside the dead band, and measured from the nearer edge outside it.

    Without a dead band, both edges are the base price. A spec may state the utility's announced `unit`.
    """

    takes: ClassVar = (MARKET_PRICE, _ALL_DAY, _DAYTIME, COEFFICIENT, STATED_AMOUNT)

    kind: Literal["market"] = "market"
    daytime_hours: tuple[int, int]
    all_day_weight: Decimal
    daytime_weight: Decimal
    lower_edge: Decimal
    upper_edge: Decimal

    def gather(self, source: Source) -> Given:
        if announced := source.stated("unit"):
            return announced
        coefficient = self._coefficient(source, "price")
        window = source.month.window(self.window)
        if stated := source.stated("price", "all_day", "daytime"):
            if stated.values.keys() not in ({"price"}, {"all_day", "daytime"}):
                raise source.lacks("all_day", "daytime")
            return Given(stated.values | coefficient, stated.evidence, *window)
        days, evidence = source.spot(*window, "price")
        means = {
            "all_day": mean_price(slot_prices(days)),
            "daytime": mean_price(slot_prices(days, self.daytime_hours)),
        }
        return Given(means | coefficient, evidence, *window)

    def work(self, given: Given, rounding: Rounding) -> Result:
        values = given.values
        if "unit" in values:
            return Result(values["unit"])
        price = values.get("price")
        if price is None:
            weighted = values["all_day"] * self.all_day_weight + values["daytime"] * self.daytime_weight
            price = round_to_sen(weighted, rounding.sen)
        base = min(max(price, self.lower_edge), self.upper_edge)
        amount = settle((price - base) * values["coefficient"], rounding)
        return Result(amount, figures={"price": price, "base": base})

    def _weighting_step(self, term: Term) -> Step:
        """market price = all-day mean × its weight + daytime mean × its weight"""
        start, end = self.daytime_hours
        all_day = rate(term.given.values["all_day"], say("appendix.all_day"), spot_note(term))
        daytime = rate(term.given.values["daytime"], say("appendix.daytime", start=start, end=end))
        all_day_weight = Operand(Number(self.all_day_weight))
        daytime_weight = Operand(Number(self.daytime_weight))
        formula: Expression = (all_day, "×", all_day_weight, "＋", daytime, "×", daytime_weight)
        result = per_kwh(term.result.figures["price"], say("appendix.rounding"))
        return Step(say("field.market_price"), formula, result)

    def _edges(self) -> tuple[Number, Number]:
        return Number(self.lower_edge, "rate"), Number(self.upper_edge, "rate")

    def _amount_step(self, term: Term, *price_notes: Phrase) -> Step:
        """amount = (market price − base price) × coefficient"""
        low, high = self._edges()
        base_notes = [] if low == high else [say("appendix.dead_band", low=low, high=high)]
        price = rate(term.result.figures["price"], say("field.market_price"), *price_notes)
        base = rate(term.result.figures["base"], say("constant.market_base"), *base_notes)
        coefficient = Operand(Number(term.given.values["coefficient"]), say("constant.coefficient"))
        return Step(self.title, ("（", price, "－", base, "）", "×", coefficient), settled(term))

    def steps(self, term: Term) -> list[Step]:
        if "unit" in term.given.values:
            return [stated_step(term)]
        if "all_day" in term.given.values:
            return [self._weighting_step(term), self._amount_step(term)]
        return [self._amount_step(term, spot_note(term))]

    def published(self, term: Term) -> dict[str, Published]:
        return {f"{self.id}_price": Published(say("field.market_price"), term.result.figures.get("price"))}

    def input_values(self, term: Term) -> dict[str, Decimal]:
        worked_out = {"price": term.result.figures.get("price"), "unit": term.amount}
        return term.given.values | {name: value for name, value in worked_out.items() if value is not None}

    def explanation(self, term: Term) -> Explanation:
        price: Value
        coefficient: Value
        if "price" in term.result.figures:
            price = Number(term.result.figures["price"], "rate")
            coefficient = Number(term.given.values["coefficient"])
        else:
            price = coefficient = say("term.pending") if term.pending else "—"
        low, high = self._edges()
        base = low if low == high else say("common.range", first=low, last=high)
        return Explanation(
            say("mechanism.market"),
            {
                say("field.market_price"): price,
                say("constant.market_base"): base,
                say("constant.coefficient"): coefficient,
            },
        )

    def carried(self, own: Given, later: Term) -> Given:
        """A coefficient that is set each month moves with the market; a new fixed one is a revision."""
        set_monthly = self.coefficient is None and later.rule.constants()["coefficient"] is None
        both_have_one = "coefficient" in own.values and "coefficient" in later.given.values
        if set_monthly or not both_have_one:
            return later.given
        return replace(later.given, values=later.given.values | {"coefficient": own.values["coefficient"]})
