"""電源調達調整: a retailer passes on the JEPX price beyond its thresholds."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar, Literal, Self

from nencho._calculate.averages import slot_prices
from nencho._calculate.terms.shared import MARKET_PRICE, per_kwh, rate, spot_note
from nencho._model.declarations import Constant, between
from nencho._model.measures import FACTOR, YEN_PER_KWH
from nencho._model.rule import Given, Published, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Explanation, Expression, Number, Operand, Phrase, Step, Value, say
from nencho._model.values import Round

_SHOWN_PLACES = 8


def _rounded(value: Fraction, rule: Round) -> Fraction:
    size = abs(value) * 10**rule.places
    whole = {"half-up": math.floor(size + Fraction(1, 2)), "down": math.floor(size), "up": math.ceil(size)}
    return Fraction(whole[rule.mode] * (-1 if value < 0 else 1), 10**rule.places)


def _note(rule: Round) -> Phrase:
    return say(f"procurement.{rule.mode}", place=say(f"procurement.places_{rule.places}"))


def _decimal(value: Fraction) -> Decimal:
    """With at least two places. One that never ends is cut, and is for showing only."""
    exact = Decimal(int(value * 10**_SHOWN_PLACES)).scaleb(-_SHOWN_PLACES)
    return sen if (sen := exact.quantize(Decimal("0.01"))) == exact else exact.normalize()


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

    def gather(self, source: Source) -> Given:
        window = source.month.window(self.window)
        if stated := source.stated("price"):
            return Given(stated.values, stated.evidence, *window)
        days, evidence = source.spot(*window, "price")
        prices = slot_prices(day[self.slots[0] - 1 : self.slots[1]] for day in days)
        return Given({"total": sum(prices, Decimal(0)), "count": Decimal(len(prices))}, evidence, *window)

    def work(self, given: Given, rounding: Rounding) -> Result:
        def rounded(value: Fraction, rule: Round | None) -> Fraction:
            return _rounded(value, rule) if rule else value

        values = {name: Fraction(value) for name, value in given.values.items()}
        mean = rounded(
            values["price"] if "price" in values else values["total"] / values["count"], self.mean_rounding
        )
        price = rounded(mean * Fraction(self.multiplier), self.price_rounding)
        applied = price if self.price_cap is None else min(price, Fraction(self.price_cap))
        low, high = (
            applied if t is None else Fraction(t) for t in (self.lower_threshold, self.upper_threshold)
        )
        threshold = low if applied < low else high if applied > high else applied
        factor = Fraction(self.share) / (1 - Fraction(self.loss)) * Fraction(self.tax)
        figures = {"mean": mean, "price": price, "applied": applied, "threshold": threshold}
        amount = rounded((applied - threshold) * factor, self.rounding)
        return Result(_decimal(amount), figures={name: _decimal(value) for name, value in figures.items()})

    def _hours(self) -> Phrase:
        start, end = (f"{slot // 2}:{slot % 2 * 30:02}" for slot in (self.slots[0] - 1, self.slots[1]))
        return (
            say("procurement.all_day")
            if self.slots == (1, 48)
            else say("common.range", first=start, last=end)
        )

    def _thresholds(self) -> Phrase:
        low, high = (
            t is not None and Number(t, "rate") for t in (self.lower_threshold, self.upper_threshold)
        )
        key = "both" if low and high else "lower_only" if low else "upper_only"
        return say(f"procurement.{key}", low=low or "", high=high or "")

    def _price_steps(self, term: Term) -> tuple[list[Step], Operand]:
        """The steps to K, and K. A mean that is not rounded goes on as a fraction, for a calculator."""
        values, figures, steps = term.given.values, term.result.figures, []
        name, last = say("field.market_price"), say("procurement.price")
        notes = spot_note(term), say("procurement.hours", hours=self._hours())
        more = self.multiplier != 1 or self.price_rounding
        if "price" in values:
            mean = rate(values["price"], name if more else last, *notes)
        else:
            count = Number(values["count"], "count")
            mean = Operand(Number(values["total"], "yen"), say("procurement.total"), count, notes)
        if self.mean_rounding and figures["mean"] != values.get("price"):
            result = per_kwh(figures["mean"], _note(self.mean_rounding))
            steps.append(Step(name if more else last, (mean,), result))
            mean = rate(figures["mean"], name if more else last)
        if more or mean.over:
            times: Expression = ("×", Operand(Number(self.multiplier), say("constant.multiplier")))
            unrounded = say("procurement.cut" if mean.over else "appendix.unrounded")
            result = per_kwh(
                figures["price"], _note(self.price_rounding) if self.price_rounding else unrounded
            )
            steps.append(Step(last, (mean, *times * (self.multiplier != 1)), result))
            mean = rate(figures["price"], last)
        return steps, mean

    def steps(self, term: Term) -> list[Step]:
        figures, (steps, price) = term.result.figures, self._price_steps(term)
        assert term.amount is not None
        if capped := self.notes(term):
            price = rate(figures["applied"], say("constant.cap"), *price.notes, *capped)
        if figures["applied"] == figures["threshold"]:
            shown = (
                []
                if steps and not capped
                else [Step(say("procurement.price"), (), replace(price, label=None))]
            )
            return [*steps, *shown, Step(self.title, (), per_kwh(term.amount, self._thresholds()))]
        threshold = rate(figures["threshold"], say("procurement.threshold"), self._thresholds())
        factors: Expression = ()
        if self.share != 1:
            factors += ("×", Operand(Number(self.share), say("constant.share")))
        if self.loss:
            factors += ("÷", "（", Operand("1"), "－", Operand(Number(self.loss), say("constant.loss")), "）")
        if self.tax != 1:
            factors += ("×", Operand(Number(self.tax), say("constant.tax")))
        gap: Expression = (price, "－", threshold)
        note = _note(self.rounding) if self.rounding else say("procurement.unrounded")
        return [
            *steps,
            Step(self.title, ("（", *gap, "）", *factors) if factors else gap, per_kwh(term.amount, note)),
        ]

    def notes(self, term: Term) -> list[Phrase]:
        price, applied = map(term.result.figures.get, ("price", "applied"))
        if price is None or applied is None or price == applied:
            return []
        amounts: dict[str, Value] = {"price": Number(price, "rate"), "cap": Number(applied, "rate")}
        return [say("procurement.capped", month=term.month, term=self.title, **amounts)]

    def published(self, term: Term) -> dict[str, Published]:
        return {f"{self.id}_price": Published(say("procurement.price"), term.result.figures.get("price"))}

    def explanation(self, term: Term) -> Explanation:
        def amount(value: Decimal | None) -> Value:
            return say("common.none") if value is None else Number(value, "rate")

        constants: dict[Phrase, Value] = {
            say("procurement.price"): say("term.pending")
            if term.pending
            else amount(term.result.figures["price"]),
            say("constant.lower_threshold"): amount(self.lower_threshold),
            say("constant.upper_threshold"): amount(self.upper_threshold),
        }
        if self.price_cap is not None:
            constants[say("constant.cap")] = amount(self.price_cap)
        for name, usual in (("multiplier", 1), ("share", 1), ("loss", 0)):
            if getattr(self, name) != usual:
                constants[say(f"constant.{name}")] = Number(getattr(self, name))
        return Explanation(say("procurement.mechanism", term=self.title), constants)

    def uncapped(self) -> Self:
        return replace(self, price_cap=None)
