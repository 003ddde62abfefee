"""What a calculation gives, with every step kept."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._model.terms import BillInputs, UnitInputs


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


@dataclass(frozen=True)
class Block:
    """The adjustment per contract for the kWh that a minimum charge covers."""

    kwh: int
    before_subsidy: Decimal
    subsidy: Decimal
    amount: Decimal


@dataclass(frozen=True)
class Unit:
    """燃料費調整単価 for one tariff and month."""

    inputs: UnitInputs
    fuel: FuelAdjustment
    island: FuelAdjustment | None
    market: MarketAdjustment | None
    before_subsidy: Decimal
    unit: Decimal
    block: Block | None

    @property
    def subsidy(self) -> Decimal:
        return self.inputs.subsidy.rate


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
