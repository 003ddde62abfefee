"""The terms that follow customs prices: 燃料費調整, and 離島ユニバーサルサービス調整 on crude alone."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, ClassVar, Literal, Self

from nencho._base.month import Month
from nencho._calculate.rounding import TAX, floor_to_yen, round_to_hundred, settle
from nencho._calculate.terms.shared import settled
from nencho._model.measures import FUEL_MEASURES, YEN_PER_KL
from nencho._model.rule import Given, Published, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Basis, Explanation, Expression, Number, Operand, Phrase, Step, say
from nencho._model.values import Fuels, ReferencePrices, Weights


def _without_tax(base_unit: Decimal) -> Decimal:
    """A base unit before tax, half up to the rin."""
    return (base_unit / TAX).quantize(Decimal("0.001"), ROUND_HALF_UP)


@dataclass(frozen=True, kw_only=True)
class _ByFuelPrices(Rule):
    """sen((min(average, cap) − base price) × base unit ÷ 1,000)"""

    follows_fuel: ClassVar = True
    average_field: ClassVar[str]
    """The field under which its average fuel price is published."""
    cap_note: ClassVar[str]
    """The wording's key for the note that the cap applied."""

    weights: Weights
    base_price: Decimal
    base_unit: Decimal
    cap: Decimal | None
    block_unit: Decimal | None = None
    months_before: int | None = None
    """With 2, the prices of the one month M-2, in place of the averages of M-5 to M-3."""

    def _months(self, month: Month) -> tuple[Month, ...]:
        return month.averaging_period if self.months_before is None else (month.shift(-self.months_before),)

    def last_day(self, month: Month) -> date:
        return self._months(month)[-1].day(31)

    def gather(self, source: Source) -> Given:
        prices = source.fuel_prices(self.months_before)
        months = self._months(source.month)
        return Given(prices.named(), prices.evidence, months[0].day(1), self.last_day(source.month))

    def work(self, given: Given, rounding: Rounding) -> Result:
        weighted = self.weights.apply(Fuels(**given.values))
        average = round_to_hundred(weighted, rounding.hundred)
        applied = min(average, self.cap) if self.cap else average
        thousands = (applied - self.base_price) / 1000
        amount = settle(thousands * self.base_unit, rounding)
        block = settle(thousands * self.block_unit, rounding) if self.block_unit else None
        figures = {
            "weighted": weighted,
            "truncated": floor_to_yen(weighted),
            "average": average,
            "applied": applied,
        }
        return Result(amount, block, figures)

    def notes(self, term: Term) -> list[Phrase]:
        figures = term.result.figures
        if term.pending or figures["average"] == figures["applied"]:
            return []
        average = Number(figures["average"], "per_kl")
        cap = Number(figures["applied"], "per_kl")
        return [say(self.cap_note, month=term.month, average=average, cap=cap)]

    def _average_notes(self, term: Term) -> tuple[Phrase, ...]:
        """The notes that say, in the formula, where the average comes from."""
        return ()

    def _formula(self, term: Term, base_unit: Number) -> Expression:
        capped = self.notes(term)
        label = say("constant.cap" if capped else f"field.{self.average_field}")
        notes = (*self._average_notes(term), *capped)
        average = Operand(Number(term.result.figures["applied"], "yen"), label, notes=notes)
        base = Operand(Number(self.base_price, "yen"), say("constant.base_price"))
        return "（", average, "－", base, "）", "×", Operand(base_unit, say("constant.base_unit"), "1,000")

    def steps(self, term: Term) -> list[Step]:
        formula = self._formula(term, Number(self.base_unit, "base_unit_per_kwh"))
        return [Step(self.title, formula, settled(term))]

    def block_expression(self, term: Term, kwh: int) -> Expression:
        assert self.block_unit
        return self._formula(term, Number(self.block_unit, "base_unit"))

    def published(self, term: Term) -> dict[str, Published]:
        name = self.average_field
        field = name if self.id == self.kind else f"{self.id}_{name}"
        return {field: Published(say(f"field.{name}"), term.result.figures.get("average"), YEN_PER_KL)}

    def carried(self, own: Given, later: Term) -> Given:
        """The later prices are carried only if they are of the same window."""
        same_window = later.rule.constants().get("months_before") == self.months_before
        return later.given if same_window else own

    def uncapped(self) -> Self:
        return replace(self, cap=None)

    def for_block(self, kwh: int | None) -> Self | None:
        if kwh:
            return self if self.block_unit else None
        return replace(self, block_unit=None) if self.block_unit else self

    def before_tax(self) -> Self:
        block_unit = _without_tax(self.block_unit) if self.block_unit else None
        return replace(self, base_unit=_without_tax(self.base_unit), block_unit=block_unit)


@dataclass(frozen=True, kw_only=True)
class Fuel(_ByFuelPrices):
    average_field: ClassVar = "average_fuel_price"
    fixed_fields: ClassVar = (average_field,)
    cap_note: ClassVar = "unit.cap"

    kind: Literal["fuel"] = "fuel"
    reference: ReferencePrices | None = None

    def constants(self) -> dict[str, Any]:
        return {name: value for name, value in super().constants().items() if name != "reference"}

    def basis(self, term: Term) -> Basis | None:
        if term.pending:
            return None
        months = self._months(term.month)
        return Basis(
            first=months[0],
            last=months[-1],
            prices=Fuels(**term.given.values),
            weights=self.weights,
            truncated=term.result.figures["truncated"],
            average=term.result.figures["average"],
            base_price=self.base_price,
            base_unit=self.base_unit,
            block_unit=self.block_unit,
            cap=self.cap,
            reference=self.reference,
        )

    def published(self, term: Term) -> dict[str, Published]:
        """One month's prices are published with the term. The three-month averages belong to the release."""
        if self.months_before is None:
            return super().published(term)
        prices = {
            fuel: Published(say(f"field.{fuel}"), price, FUEL_MEASURES[fuel])
            for fuel, price in term.given.values.items()
        }
        return prices | super().published(term)

    def causes(self, term: Term, kwh: int | None) -> dict[str, Decimal]:
        uncapped = replace(term, result=self.uncapped().work(term.given, term.rounding)).share(kwh)
        return {"fuel_prices": uncapped, "cap": term.share(kwh) - uncapped}


@dataclass(frozen=True, kw_only=True)
class Island(_ByFuelPrices):
    average_field: ClassVar = "island_average_price"
    fixed_fields: ClassVar = (average_field,)
    cap_note: ClassVar = "unit.island_cap"

    kind: Literal["island"] = "island"
    weights: Weights = Weights(Decimal("1.0000"), Decimal(0), Decimal(0))  # noqa: RUF009

    def _average_notes(self, term: Term) -> tuple[Phrase, ...]:
        return (say("appendix.island_average", crude=Number(term.given.values["crude"], "per_kl")),)

    def explanation(self, term: Term) -> Explanation:
        return Explanation(
            say("mechanism.island"),
            {
                say("constant.base_price"): Number(self.base_price, "per_kl"),
                say("constant.base_unit"): Number(self.base_unit, "rin"),
                say("constant.cap"): Number(self.cap, "per_kl") if self.cap else say("common.none"),
            },
        )
