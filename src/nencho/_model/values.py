"""What a calculation starts from: constants and monthly values, each with its evidence."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from nencho._base.month import Month

Voltage = Literal["low", "high", "extra-high"]
Grade = Literal[
    "stated", "published", "computed", "sourced", "approximate", "unconfirmed", "partly-inferred", "inferred"
]
RoundingMode = Literal["half-up", "down", "up"]
SUBSIDISED: tuple[Voltage, ...] = ("low", "high")
"""The voltages that can have a subsidy."""
FUELS = ("crude", "lng", "coal")
IN_SPEC = "spec"
"""The source of a value that the user stated."""


@dataclass(frozen=True)
class Evidence:
    """Where a value comes from, and which of its fields no source showed."""

    grade: Grade
    source: str
    inferred: tuple[str, ...] = ()


@dataclass(frozen=True)
class Fuels:
    """Yen for a kl of crude and a tonne each of LNG and coal."""

    crude: Decimal
    lng: Decimal
    coal: Decimal

    def named(self) -> dict[str, Decimal]:
        return {fuel: getattr(self, fuel) for fuel in FUELS}

    def __sub__(self, other: "Fuels") -> "Fuels":
        return Fuels(self.crude - other.crude, self.lng - other.lng, self.coal - other.coal)


@dataclass(frozen=True)
class FuelPrices(Fuels):
    """The three-month averages for a billing month, or the prices of one month of the statistics."""

    evidence: Evidence


@dataclass(frozen=True)
class ReferencePrices(Fuels):
    """The prices that the base price was set from, and the year of that revision."""

    year: int


@dataclass(frozen=True)
class Weights:
    alpha: Decimal
    beta: Decimal
    gamma: Decimal

    def apply(self, prices: Fuels) -> Decimal:
        return prices.crude * self.alpha + prices.lng * self.beta + prices.coal * self.gamma


@dataclass(frozen=True)
class Round:
    """A rounding that a tariff prescribes. Down is toward zero, and up away from it."""

    mode: RoundingMode
    places: int


@dataclass(frozen=True)
class Subsidy:
    """The national discount in yen per kWh, as a positive amount."""

    rate: Decimal
    programme: str | None
    evidence: Evidence


@dataclass(frozen=True)
class Tier:
    """Yen per kWh up to `up_to` kWh; the last tier has no end."""

    up_to: int | None
    rate: Decimal


@dataclass(frozen=True)
class Rates:
    """One version of a plan's rates. With `amperes`, the fixed charge is proportional to them."""

    plan: str
    version: Month
    fixed_charge: Decimal
    amperes: int | None
    tiers: tuple[Tier, ...]
    evidence: Evidence
    effective: date | None = None
    """The day on which these rates began. Real bills of that month may be split by days."""


@dataclass(frozen=True)
class Surcharge:
    rate: Decimal
    evidence: Evidence


@dataclass(frozen=True)
class BillInputs:
    """A model household. It has either `rates` or a `stated_charge` before adjustment."""

    name: str
    kwh: int
    amperes: int | None
    block_kwh: int
    """The kWh that the minimum charge covers; 0 for a plan with a basic charge."""
    rates: Rates | None
    stated_charge: Decimal | None
    debit_discount: Decimal
    surcharge: Surcharge
    kw: Decimal | None = None
    """The contract's power, where a term is charged per kW."""
