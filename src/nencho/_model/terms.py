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
FUELS = ("crude", "lng", "coal")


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

    def __sub__(self, other: "Fuels") -> "Fuels":
        return Fuels(self.crude - other.crude, self.lng - other.lng, self.coal - other.coal)


@dataclass(frozen=True)
class FuelPrices(Fuels):
    """The three-month averages for one billing month."""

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
class Tariff:
    """One version of a tariff. `version` is the first billing month wholly under it."""

    id: str
    version: Month
    name: str
    area: str
    area_name: str
    voltage: Voltage
    fuel: FuelTerms
    island: FuelTerms | None = None
    market: MarketTerms | None = None
    block_kwh: int | None = None
    round_once: bool = False
    reference: ReferencePrices | None = None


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
class Subsidy:
    """The national discount in yen per kWh, as a positive amount."""

    rate: Decimal
    programme: str | None
    evidence: Evidence


@dataclass(frozen=True)
class ExtraTerm:
    """A retailer's own term in yen per kWh, inside or outside the headline unit."""

    id: str
    name: str
    rate: Decimal
    inside: bool


@dataclass(frozen=True)
class UnitInputs:
    month: Month
    tariff: Tariff
    prices: FuelPrices
    subsidy: Subsidy
    market: MarketInputs | None = None
    extras: tuple[ExtraTerm, ...] = ()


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
