"""What a calculation gives, with every step kept."""

from dataclasses import dataclass, field
from decimal import Decimal

from nencho._model.rule import Position, Result, Rounding, Term
from nencho._model.steps import Basis
from nencho._model.tariff import UnitInputs
from nencho._model.values import BillInputs, FuelPrices
from nencho._version1.attributes import UnitAttributes


@dataclass(frozen=True)
class Block:
    """The adjustment per contract for the kWh that a minimum charge covers."""

    kwh: int
    before_subsidy: Decimal
    subsidy: Decimal
    amount: Decimal
    with_tax: Decimal | None = None


@dataclass(frozen=True)
class Unit(UnitAttributes):
    """燃料費調整単価 for one tariff and month. While one of its terms is 未定, it has no total."""

    inputs: UnitInputs
    results: dict[str, Result] = field(hash=False)
    """Each term's figures, by its key."""
    before_subsidy: Decimal | None = None
    unit: Decimal | None = None
    block: Block | None = None
    subsidy_before_tax: Decimal | None = None
    unit_with_tax: Decimal | None = None
    """Like `subsidy_before_tax`, it is None unless the tariff's units are before tax."""

    @property
    def subsidy(self) -> Decimal:
        return self.inputs.subsidy.rate

    @property
    def deducted(self) -> Decimal:
        """The subsidy as it comes off the unit."""
        return self.subsidy if self.subsidy_before_tax is None else self.subsidy_before_tax

    @property
    def terms(self) -> list[Term]:
        inputs = self.inputs
        tariff = inputs.tariff
        rounding = Rounding(tariff.round_once)
        return [
            Term(
                rule, inputs.given[rule.key], self.results[rule.key], inputs.month, tariff.area_name, rounding
            )
            for rule in tariff.terms
        ]

    def at(self, *positions: Position) -> list[Term]:
        """Its terms that stand at one of these positions."""
        return [term for term in self.terms if term.rule.position in positions]

    @property
    def basis(self) -> Basis | None:
        """Its 平均燃料価格, if it has one."""
        for term in self.terms:
            if basis := term.rule.basis(term):
                return basis
        return None

    @property
    def averages(self) -> FuelPrices | None:
        """The three-month averages that it rests on, if it does."""
        for term in self.terms:
            basis = term.rule.basis(term)
            if basis and basis.first != basis.last:
                return FuelPrices(**basis.prices.named(), evidence=term.given.evidence)
        return None


@dataclass(frozen=True)
class TierCharge:
    kwh: int
    rate: Decimal
    amount: Decimal


@dataclass(frozen=True)
class Bill:
    """One month's bill. `subsidy` repeats a part of `block` and `adjustment`; it is not taken again."""

    inputs: BillInputs
    fixed_charge: Decimal | None
    tiers: tuple[TierCharge, ...]
    charge: Decimal
    block: Decimal
    adjusted_kwh: int
    adjustment: Decimal
    extras: Decimal
    subtotal: Decimal
    surcharge: Decimal
    subsidy: Decimal
    total: Decimal
