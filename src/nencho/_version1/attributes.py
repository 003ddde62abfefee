"""The attributes and JSON keys that name a slot, read off the list of terms."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, ClassVar

from nencho._model.values import Evidence, FuelPrices, ReferencePrices, Weights


@dataclass(frozen=True)
class FuelTerms:
    """The constants of the fuel term, or of the island term, which weighs crude alone."""

    weights: Weights
    base_price: Decimal
    base_unit: Decimal
    cap: Decimal | None
    block_unit: Decimal | None
    evidence: Evidence


@dataclass(frozen=True)
class MarketTerms:
    """The constants of the market term. Without a dead band, both edges are the base price."""

    window: str
    daytime_hours: tuple[int, int]
    all_day_weight: Decimal
    daytime_weight: Decimal
    lower_edge: Decimal
    upper_edge: Decimal
    coefficient: Decimal | None
    """None where the coefficient is set month by month."""
    evidence: Evidence


@dataclass(frozen=True)
class MarketInputs:
    """A month's market price, stated whole as `price` or as its two averages, and its coefficient."""

    first_day: date
    last_day: date
    price: Decimal | None
    all_day: Decimal | None
    daytime: Decimal | None
    coefficient: Decimal
    evidence: Evidence


@dataclass(frozen=True)
class ExtraTerm:
    """A retailer's own term in yen per kWh, inside or outside the headline unit."""

    id: str
    name: str
    rate: Decimal
    inside: bool


@dataclass(frozen=True)
class FuelAdjustment:
    """The fuel or island term. `unit` is rounded to the sen, unless the tariff rounds only once."""

    weighted: Decimal
    truncated: Decimal
    average: Decimal
    applied: Decimal
    unit: Decimal
    block: Decimal | None

    @property
    def capped(self) -> bool:
        return self.applied != self.average


@dataclass(frozen=True)
class MarketAdjustment:
    """The market term. `base` is the nearer edge of the dead band, or the price itself inside it."""

    price: Decimal
    base: Decimal
    unit: Decimal


def _rule(tariff: Any, kind: str) -> Any:
    """The tariff's first rule of that kind, or None."""
    return next((rule for rule in tariff.terms if rule.kind == kind), None)


def _fuel_terms(rule: Any) -> FuelTerms | None:
    if rule is None:
        return None
    return FuelTerms(rule.weights, rule.base_price, rule.base_unit, rule.cap, rule.block_unit, rule.evidence)


class TariffAttributes:
    also_in_json: ClassVar = ("fuel", "island", "market", "reference")

    @property
    def fuel(self) -> FuelTerms | None:
        return _fuel_terms(_rule(self, "fuel"))

    @property
    def island(self) -> FuelTerms | None:
        return _fuel_terms(_rule(self, "island"))

    @property
    def market(self) -> MarketTerms | None:
        rule = _rule(self, "market")
        return MarketTerms(**rule.constants(), evidence=rule.evidence) if rule else None

    @property
    def reference(self) -> ReferencePrices | None:
        return getattr(_rule(self, "fuel"), "reference", None)


def _given(inputs: Any, kind: str) -> Any:
    rule = _rule(inputs.tariff, kind)
    return inputs.given[rule.key] if rule else None


class InputsAttributes:
    also_in_json: ClassVar = ("prices", "market", "extras")

    @property
    def prices(self) -> FuelPrices | None:
        given = _given(self, "fuel")
        return FuelPrices(**given.values, evidence=given.evidence) if given and given.values else None

    @property
    def market(self) -> MarketInputs | None:
        given = _given(self, "market")
        if not given or "coefficient" not in given.values:
            return None
        return MarketInputs(
            first_day=given.first_day,
            last_day=given.last_day,
            price=given.values.get("price"),
            all_day=given.values.get("all_day"),
            daytime=given.values.get("daytime"),
            coefficient=given.values["coefficient"],
            evidence=given.evidence,
        )

    @property
    def extras(self: Any) -> tuple[ExtraTerm, ...]:
        return tuple(
            ExtraTerm(rule.id, rule.name, self.given[rule.key].values["unit"], rule.position == "inside")
            for rule in self.tariff.terms
            if rule.extra and rule.per == "kwh" and not self.given[rule.key].pending
        )


def _result(unit: Any, kind: str) -> Any:
    rule = _rule(unit.inputs.tariff, kind)
    return unit.results[rule.key] if rule else None


def _fuel_adjustment(result: Any) -> FuelAdjustment | None:
    if not (result and result.figures):
        return None
    return FuelAdjustment(**result.figures, unit=result.amount, block=result.block)


class UnitAttributes:
    also_in_json: ClassVar = ("fuel", "island", "market")

    @property
    def fuel(self) -> FuelAdjustment | None:
        return _fuel_adjustment(_result(self, "fuel"))

    @property
    def island(self) -> FuelAdjustment | None:
        return _fuel_adjustment(_result(self, "island"))

    @property
    def market(self) -> MarketAdjustment | None:
        result = _result(self, "market")
        return MarketAdjustment(**result.figures, unit=result.amount) if result and result.figures else None


def unit_slots(unit: Any) -> dict[str, Any]:
    """The keys of `unit --json` that name a slot. A tariff without the term has zero for it."""
    amounts = {term.id: term.amount for term in unit.terms if not term.rule.extra}
    return {
        "average_fuel_price": unit.fuel.average if unit.fuel else None,
        "market_price": unit.market.price if unit.market else None,
        **{name: amounts.get(name, Decimal("0.00")) for name in ("fuel", "island", "market")},
    }
