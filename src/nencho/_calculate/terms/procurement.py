"""電源調達調整: a retailer passes on the JEPX price beyond its thresholds."""

import math
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar, Literal, Self

from nencho._base.month import Month
from nencho._calculate.averages import slot_prices
from nencho._calculate.terms.shared import MARKET_PRICE, per_kwh, rate, spot_note
from nencho._model.declarations import Constant, between
from nencho._model.measures import FACTOR, YEN_PER_KWH
from nencho._model.rule import Given, Published, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Explanation, Expression, Number, Operand, Phrase, Step, Value, say
from nencho._model.values import Round

_SHOWN_PLACES = 8


def _rounded(value: Fraction, rule: Round | None) -> Fraction:
    """The value rounded by its size, whatever its sign. Without a rule it stays exact."""
    if rule is None:
        return value
    size = abs(value) * 10**rule.places
    whole = {"half-up": math.floor(size + Fraction(1, 2)), "down": math.floor(size), "up": math.ceil(size)}
    sign = -1 if value < 0 else 1
    return Fraction(whole[rule.mode] * sign, 10**rule.places)


def _rounding_note(rule: Round) -> Phrase:
    return say(f"procurement.{rule.mode}", place=say(f"procurement.places_{rule.places}"))


def _decimal(value: Fraction) -> Decimal:
    """The value with at least two decimal places. One that never ends is cut, and is for showing only."""
    exact = Decimal(int(value * 10**_SHOWN_PLACES)).scaleb(-_SHOWN_PLACES)
    in_sen = exact.quantize(Decimal("0.01"))
    return in_sen if in_sen == exact else exact.normalize()


def _time_after(slots: int) -> str:
    """The time of day after that many half-hour slots."""
    return f"{slots // 2}:{slots % 2 * 30:02}"


def _rate_or_none(value: Decimal | None) -> Value:
    return say("common.none") if value is None else Number(value, "rate")


@dataclass(frozen=True, kw_only=True)
class Procurement(Rule):
    """round((K − nearer threshold) × share ÷ (1 − loss) × tax), and zero between the thresholds.

    K is the mean price × multiplier, rounded before or after multiplying, and at most a cap.
    """

    takes: ClassVar = (MARKET_PRICE,)
    fixes: ClassVar = (
        Constant("lower_threshold", YEN_PER_KWH, between(0, 300), usual=between("2.5", 22), places=3),
        Constant("upper_threshold", YEN_PER_KWH, between(0, 300), usual=between(4, 35), places=3),
        Constant("price_cap", YEN_PER_KWH, between(0, 300), usual=between(12, 110), places=3),
        Constant("multiplier", FACTOR, between(0, 3), usual=between("0.5", 2)),
        Constant("share", FACTOR, between(0, 3), usual=between("0.2", "1.5")),
        Constant("loss", FACTOR, between(0, "0.5"), usual=between("0.02", "0.15")),
        Constant("tax", FACTOR, between(1, "1.2"), usual=between(1, "1.1")),
    )
    follows_spot: ClassVar = True

    kind: Literal["procurement"] = "procurement"
    window: str
    slots: tuple[int, int]
    mean_rounding: Round | None
    multiplier: Decimal
    price_rounding: Round | None
    price_cap: Decimal | None
    lower_threshold: Decimal | None
    upper_threshold: Decimal | None
    share: Decimal
    loss: Decimal
    tax: Decimal
    rounding: Round | None

    def last_day(self, month: Month) -> date:
        _first, last = month.window(self.window)
        return last

    def gather(self, source: Source) -> Given:
        window = source.month.window(self.window)
        if stated := source.stated("price"):
            return Given(stated.values, stated.evidence, *window)
        days, evidence = source.spot(*window, "price")
        first_slot, last_slot = self.slots
        prices = slot_prices(day[first_slot - 1 : last_slot] for day in days)
        return Given({"total": sum(prices, Decimal(0)), "count": Decimal(len(prices))}, evidence, *window)

    def _nearer_threshold(self, price: Fraction) -> Fraction:
        """The threshold that the price has passed, or the price itself if it has passed neither."""
        if self.lower_threshold is not None and price < Fraction(self.lower_threshold):
            return Fraction(self.lower_threshold)
        if self.upper_threshold is not None and price > Fraction(self.upper_threshold):
            return Fraction(self.upper_threshold)
        return price

    def work(self, given: Given, rounding: Rounding) -> Result:
        values = {name: Fraction(value) for name, value in given.values.items()}
        exact_mean = values["price"] if "price" in values else values["total"] / values["count"]
        mean = _rounded(exact_mean, self.mean_rounding)
        price = _rounded(mean * Fraction(self.multiplier), self.price_rounding)
        applied = price if self.price_cap is None else min(price, Fraction(self.price_cap))
        threshold = self._nearer_threshold(applied)
        factor = Fraction(self.share) / (1 - Fraction(self.loss)) * Fraction(self.tax)
        amount = _rounded((applied - threshold) * factor, self.rounding)
        figures = {"mean": mean, "price": price, "applied": applied, "threshold": threshold}
        return Result(_decimal(amount), figures={name: _decimal(value) for name, value in figures.items()})

    def _hours(self) -> Phrase:
        if self.slots == (1, 48):
            return say("procurement.all_day")
        first_slot, last_slot = self.slots
        return say("common.range", first=_time_after(first_slot - 1), last=_time_after(last_slot))

    def _thresholds(self) -> Phrase:
        """The note that gives the thresholds."""
        low: Value = "" if self.lower_threshold is None else Number(self.lower_threshold, "rate")
        high: Value = "" if self.upper_threshold is None else Number(self.upper_threshold, "rate")
        if low and high:
            return say("procurement.both", low=low, high=high)
        return say("procurement.lower_only" if low else "procurement.upper_only", low=low, high=high)

    def _exact_mean(self, term: Term, name: Phrase) -> Operand:
        """The mean price as it was stated, or else as the fraction total ÷ count."""
        values = term.given.values
        notes = spot_note(term), say("procurement.hours", hours=self._hours())
        if "price" in values:
            return rate(values["price"], name, *notes)
        count = Number(values["count"], "count")
        return Operand(Number(values["total"], "yen"), say("procurement.total"), count, notes)

    def _multiplying_step(self, term: Term, mean: Operand) -> Step:
        """K = mean × multiplier"""
        formula: Expression = (mean,)
        if self.multiplier != 1:
            formula += ("×", Operand(Number(self.multiplier), say("constant.multiplier")))
        if self.price_rounding:
            note = _rounding_note(self.price_rounding)
        else:
            note = say("procurement.cut" if mean.over else "appendix.unrounded")
        return Step(say("procurement.price"), formula, per_kwh(term.result.figures["price"], note))

    def _price_steps(self, term: Term) -> tuple[list[Step], Operand]:
        """The steps to K, and K as the last step takes it.

        A mean that is not rounded goes on as a fraction, so that a reader can follow it on a calculator.
        """
        figures = term.result.figures
        mean_is_k = self.multiplier == 1 and not self.price_rounding
        mean_name = say("procurement.price" if mean_is_k else "field.market_price")
        mean = self._exact_mean(term, mean_name)
        steps = []
        if self.mean_rounding and figures["mean"] != term.given.values.get("price"):
            result = per_kwh(figures["mean"], _rounding_note(self.mean_rounding))
            steps.append(Step(mean_name, (mean,), result))
            mean = rate(figures["mean"], mean_name)
        if mean_is_k and not mean.over:
            return steps, mean
        steps.append(self._multiplying_step(term, mean))
        return steps, rate(figures["price"], say("procurement.price"))

    def _formula(self, term: Term, price: Operand) -> Expression:
        """(K − threshold) × share ÷ (1 − loss) × tax, without the factors that change nothing."""
        threshold = rate(term.result.figures["threshold"], say("procurement.threshold"), self._thresholds())
        factors: Expression = ()
        if self.share != 1:
            factors += ("×", Operand(Number(self.share), say("constant.share")))
        if self.loss:
            factors += ("÷", "（", Operand("1"), "－", Operand(Number(self.loss), say("constant.loss")), "）")
        if self.tax != 1:
            factors += ("×", Operand(Number(self.tax), say("constant.tax")))
        if not factors:
            return price, "－", threshold
        return "（", price, "－", threshold, "）", *factors

    def steps(self, term: Term) -> list[Step]:
        assert term.amount is not None
        figures = term.result.figures
        steps, price = self._price_steps(term)
        cap_notes = self.notes(term)
        if cap_notes:
            price = rate(figures["applied"], say("constant.cap"), *price.notes, *cap_notes)
        if figures["applied"] != figures["threshold"]:
            note = _rounding_note(self.rounding) if self.rounding else say("procurement.unrounded")
            return [*steps, Step(self.title, self._formula(term, price), per_kwh(term.amount, note))]
        # Between the thresholds there is no formula to show K in, so it needs a step of its own.
        if cap_notes or not steps:
            steps.append(Step(say("procurement.price"), (), replace(price, label=None)))
        return [*steps, Step(self.title, (), per_kwh(term.amount, self._thresholds()))]

    def notes(self, term: Term) -> list[Phrase]:
        figures = term.result.figures
        if term.pending or figures["price"] == figures["applied"]:
            return []
        price = Number(figures["price"], "rate")
        cap = Number(figures["applied"], "rate")
        return [say("procurement.capped", month=term.month, term=self.title, price=price, cap=cap)]

    def published(self, term: Term) -> dict[str, Published]:
        return {f"{self.id}_price": Published(say("procurement.price"), term.result.figures.get("price"))}

    def input_values(self, term: Term) -> dict[str, Decimal]:
        return {} if term.pending else {"price": term.result.figures["mean"]}

    def explanation(self, term: Term) -> Explanation:
        price: Value = say("term.pending") if term.pending else Number(term.result.figures["price"], "rate")
        constants: dict[Phrase, Value] = {
            say("procurement.price"): price,
            say("constant.lower_threshold"): _rate_or_none(self.lower_threshold),
            say("constant.upper_threshold"): _rate_or_none(self.upper_threshold),
        }
        if self.price_cap is not None:
            constants[say("constant.cap")] = Number(self.price_cap, "rate")
        for name, neutral in (("multiplier", 1), ("share", 1), ("loss", 0)):
            if getattr(self, name) != neutral:
                constants[say(f"constant.{name}")] = Number(getattr(self, name))
        return Explanation(say("procurement.mechanism", term=self.title), constants)

    def uncapped(self) -> Self:
        return replace(self, price_cap=None)
