"""The format of a tariff file. A profile or spec may hold the same `tariffs:` and `plans:`."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from nencho._base.i18n import _
from nencho._model.terms import Evidence, Grade, Voltage
from nencho._read import fields as f
from nencho._read.nodes import Text
from nencho._read.scalars import is_none
from nencho._read.text import token
from nencho._read.validate import Many, Strict, Words

WINDOW = re.compile(r"M-([0-9]{1,2})/([0-9]{1,2})\.\.M-([0-9]{1,2})/([0-9]{1,2}|end)")


def _window(text: str) -> str:
    if match := WINDOW.fullmatch(token(text)):
        first, last = (-int(match[1]), int(match[2])), (-int(match[3]), int(match[4].replace("end", "31")))
        if first <= last and 1 <= first[1] <= 31 and 1 <= last[1] <= 31:
            return match[0]
    raise ValueError(_("write the window like M-5/01..M-3/end or M-3/21..M-2/20"))


def _hours(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,2})(?::00)?[-~]([0-9]{1,2})(?::00)?", token(text))
    if not match or not int(match[1]) < int(match[2]) <= 24:
        raise ValueError(_("write the daytime hours like 8-16"))
    return int(match[1]), int(match[2])


class Sourced(Strict):
    source: f.Sentence
    inferred: Many[f.Id] = Field([], description="Fields that no source showed, or `all`.")

    @property
    def evidence(self) -> Evidence:
        grade: Grade = (
            "inferred" if "all" in self.inferred else "partly-inferred" if self.inferred else "sourced"
        )
        return Evidence(grade, self.source, tuple(self.inferred))


class Period(Sourced):
    first_month: f.AMonth = Field(description="The first bill wholly under this version.")
    last_month: f.AMonth | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.last_month and self.last_month < self.first_month:
            raise ValueError(_("last_month is before first_month"))
        return self

    def covers(self, month: str) -> bool:
        return self.first_month <= month <= (self.last_month or month)


class Revision(Period):
    effective: f.ADate | None = Field(
        None, description="The day of the change; that month's bill straddles it."
    )


class Prices(Strict):
    crude: f.Crude = Field(description="原油 (円/kl)")
    lng: f.Lng = Field(description="LNG (円/t)")
    coal: f.Coal = Field(description="石炭 (円/t)")

    @model_validator(mode="after")
    def _not_swapped(self) -> Self:
        if self.coal > self.lng:
            raise ValueError(_("coal costs more than LNG; they look swapped"))
        return self


class ReferenceEntry(Prices):
    year: Annotated[int, f.whole(1980, 2098, "年")]


class BlockEntry(Strict):
    kwh: Annotated[int, f.whole(1, 1000, "kwh")]
    base_unit: f.BlockUnit


class DeadBand(Strict):
    low: f.SpotPrice
    high: f.SpotPrice


class MarketEntry(Sourced):
    window: Annotated[str, f.Scalar(_window)]
    daytime_hours: Annotated[tuple[int, int], f.Scalar(_hours)]
    all_day_weight: f.Weight
    daytime_weight: f.Weight
    base_price: f.SpotPrice | None = None
    dead_band: DeadBand | None = None
    coefficient: f.Weight | None = Field(None, description="Leave out where it is set month by month.")
    coefficients: dict[f.AMonth, f.Weight] = Field({}, description="The coefficient by billing month.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.base_price is None) == (self.dead_band is None):
            raise ValueError(_("give either {one} or {other}", one="base_price", other="dead_band"))
        if self.coefficient is not None and self.coefficients:
            raise ValueError(_("give either {one} or {other}", one="coefficient", other="coefficients"))
        if self.dead_band and self.dead_band.low > self.dead_band.high:
            raise ValueError(_("the dead band's low is above its high"))
        if self.all_day_weight + self.daytime_weight != 1:
            raise ValueError(_("all_day_weight and daytime_weight must add up to 1"))
        return self


class TariffVersion(Revision):
    alpha: f.Weight
    beta: f.Weight
    gamma: f.Weight
    base_price: f.BasePrice
    base_unit: f.BaseUnit = Field(description="Yen per kWh for each 1,000 yen: 0.154 or 15.4銭.")
    cap: f.Cap = Field(description="The upper limit of the average fuel price, or `none`.")
    block: BlockEntry | None = None
    market: MarketEntry | None = None
    round_once: f.Flag = False
    reference: ReferenceEntry | None = None
    checked_until: f.AMonth | None = None

    @model_validator(mode="after")
    def _cap_above_base(self) -> Self:
        if self.cap and self.cap < self.base_price:
            raise ValueError(_("the cap is below the base price"))
        return self


class TariffEntry(Strict):
    name: Words | None = None
    area: f.Id | None = Field(None, description="By default the part of the id before the slash.")
    voltage: Annotated[Voltage, f.choice(Voltage)] | None = None
    versions: Many[TariffVersion] = Field([])
    like: f.Ref | None = Field(
        None, description="Take another tariff's versions; `id@month` keeps one for good."
    )
    uncapped: f.Flag = False
    island: f.Flag | None = Field(
        None, description="Whether the area's island term applies; by default it does."
    )

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.like) == bool(self.versions):
            raise ValueError(_("give either {one} or {other}", one="versions", other="like"))
        if self.versions and not self.voltage:
            raise ValueError(_('"{key}" is missing', key="voltage"))
        return self


class IslandVersion(Period):
    base_price: f.BasePrice
    cap: f.Cap
    base_unit: f.BaseUnit
    block_unit: f.BlockUnit | None = None


class AreaEntry(Strict):
    name: Words
    order: Annotated[int, f.whole(1, 99)] = Field(99, description="Its place when `init` lists every area.")
    jepx: f.Sentence | None = Field(None, description="The area's name in JEPX's column titles.")
    island: Many[IslandVersion] = Field([])


class TierEntry(Strict):
    up_to: f.Kwh | None = None
    rate: f.EnergyRate


class PlanVersion(Revision):
    fixed_charge: f.Charge
    covers_kwh: f.Kwh = Field(0, description="For a minimum charge: the kWh that it covers.")
    amperes: f.Amperes | None = Field(
        None, description="For a basic charge: the amperes that it is quoted for."
    )
    tiers: Many[TierEntry]
    model_kwh: f.Kwh
    debit_discount: f.WholeYen

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        ends = [self.covers_kwh, *(tier.up_to or 0 for tier in self.tiers[:-1])]
        if not self.tiers or self.tiers[-1].up_to is not None or ends != sorted(set(ends)):
            raise ValueError(_("tiers must rise by up_to, and only the last has no up_to"))
        if self.covers_kwh and self.amperes:
            raise ValueError(_("give either {one} or {other}", one="covers_kwh", other="amperes"))
        return self


class PlanEntry(Strict):
    name: Words
    tariff: f.Ref
    versions: Many[PlanVersion]


class SubsidyRates(Strict):
    """`none`, or yen per kWh by voltage."""

    shorthand = "none"
    low: f.Discount | None = Field(None, description="低圧 (円/kWh)")
    high: f.Discount | None = Field(None, description="高圧 (円/kWh)")
    programme: Words | None = None

    @classmethod
    def expand(cls, text: Text) -> Any:
        if not is_none(text):
            raise ValueError(_("write none, or amounts by voltage like {low: 4.5, high: 2.3}"))
        return {"low": "0", "high": "0"}

    def rate(self, voltage: Voltage) -> Decimal | None:
        """None where it is not stated. Extra-high voltage never has a subsidy."""
        return {"low": self.low, "high": self.high}.get(voltage, Decimal("0.00"))


class SubsidyEntry(SubsidyRates, Period):
    last_month: f.AMonth
    confirmed: f.Flag = True


class SurchargeEntry(Period):
    last_month: f.AMonth
    rate: f.SurchargeRate


PriceGrade = Literal["published", "computed", "approximate"]


class PricesEntry(Prices):
    grade: Annotated[PriceGrade, f.choice(PriceGrade)]
    source: f.Sentence


class Definitions(Strict):
    version: f.Version = f.FORMAT_VERSION
    areas: dict[f.Id, AreaEntry] = Field({})
    tariffs: dict[f.Id, TariffEntry] = Field({}, description="Tariffs to add or replace, by id.")
    plans: dict[f.Id, PlanEntry] = Field({}, description="Plans to add or replace, by id.")


class CatalogueFile(Definitions):
    """A nencho tariff file."""

    fuel_prices: dict[f.AMonth, PricesEntry] = Field({})
    subsidies: Many[SubsidyEntry] = Field([])
    surcharges: Many[SurchargeEntry] = Field([])
