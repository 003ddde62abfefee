"""The format of a tariff file. A profile or spec may hold the same `tariffs:` and `plans:`."""

from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from nencho._base.i18n import _
from nencho._model.values import Voltage
from nencho._read.scalars import is_none
from nencho._read.schemas import fields as f
from nencho._read.schemas.entries import Period, Prices, Sourced, Version, VersionEntry
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.term_lists import AnyTerm, TermEdit, VersionTerm
from nencho._read.schemas.validation import Many, Strict, Words
from nencho._read.yaml.nodes import Text
from nencho._version1.files import AreaSlots, FlatVersion, TariffSlots

SubsidyMonth = Literal["previous", "same", "next"]


class VersionWithTerms(VersionEntry):
    terms: Many[VersionTerm] = Field(description="In the order in which they are printed.")
    block_kwh: Annotated[int, f.whole(1, 1000, "kwh")] | None = Field(
        None, description="The kWh that a minimum charge covers."
    )


def _version_tag(node: Any) -> str:
    """A flat version is known by the fuel term's constants at its top."""
    is_flat = isinstance(node, dict) and node.keys() & {"alpha", "base_price"}
    return "<flat>" if is_flat else "<terms>"


TariffVersion = VersionWithTerms | FlatVersion
_AnyVersion = Annotated[
    Annotated[VersionWithTerms, Tag("<terms>")] | Annotated[FlatVersion, Tag("<flat>")],
    Discriminator(_version_tag),
]


class TariffEntry(TariffSlots):
    name: Words | None = None
    area: f.Id | None = Field(None, description="By default the part of the id before the slash.")
    voltage: Annotated[Voltage, f.choice(Voltage)] | None = None
    versions: Many[_AnyVersion] = Field([])
    like: f.Ref | None = Field(
        None,
        description="Take another tariff's versions, or with its own id the shipped ones. "
        "`id@month` keeps one for good. Its own `versions` win in their months.",
    )
    first_month: f.AMonth | None = Field(None, description="Nothing is inherited for the months before it.")
    drop: Many[f.Id] = Field([], description="The ids of terms to leave out.")
    terms: Many[TermEdit] = Field(
        [], description="Terms to add or replace; or, by `id` with no `kind`, keys to change."
    )
    before_tax: f.Flag | None = Field(
        None, description="Units are before tax. With `like`, the base units are converted."
    )
    subsidy_month: Annotated[SubsidyMonth, f.choice(SubsidyMonth)] | None = Field(
        None, description="Whose subsidy a month takes; by default its own."
    )

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if not (self.like or self.versions):
            raise ValueError(_("give either {one} or {other}", one="versions", other="like"))
        if not (self.like or self.voltage):
            raise ValueError(_('"{key}" is missing', key="voltage"))
        if self.first_month and not self.like:
            raise ValueError(_('"{key}" is missing', key="like"))
        return self


class AreaEntry(AreaSlots):
    name: Words
    order: Annotated[int, f.whole(1, 99)] = Field(99, description="Its place when `init` lists every area.")
    jepx: f.Sentence | None = Field(None, description="The area's name in JEPX's column titles.")
    terms: Many[AnyTerm] = Field([], description="Terms that the area's tariffs share, each with its months.")

    @property
    def all_terms(self) -> list[TermEntry]:
        return [*self.slot_terms, *self.terms]


class TierEntry(Strict):
    up_to: f.Kwh | None = None
    rate: f.EnergyRate


class PlanVersion(Version, Sourced):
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
        rising = ends == sorted(set(ends))
        last_is_open = bool(self.tiers) and self.tiers[-1].up_to is None
        if not (rising and last_is_open):
            raise ValueError(_("tiers must rise by up_to, and only the last has no up_to"))
        if self.covers_kwh and self.amperes:
            raise ValueError(_("give either {one} or {other}", one="covers_kwh", other="amperes"))
        return self


class PlanEntry(Strict):
    name: Words
    tariff: f.Ref
    utility: Words | None = Field(None, description="The utility whose regulated rates these are.")
    versions: Many[PlanVersion]


class SubsidyRates(Strict):
    """`none`, or yen per kWh by voltage."""

    shorthand = "none"
    low: f.SubsidyRate | None = Field(None, description="低圧 (円/kWh)")
    high: f.SubsidyRate | None = Field(None, description="高圧 (円/kWh)")
    programme: Words | None = None

    @classmethod
    def expand(cls, text: Text) -> Any:
        if not is_none(text):
            raise ValueError(_("write none, or amounts by voltage like {low: 4.5, high: 2.3}"))
        return {"low": "0", "high": "0"}

    def rate(self, voltage: Voltage) -> Decimal | None:
        """Yen per kWh, or None where it is not stated. Extra-high voltage never has a subsidy."""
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
    version: f.FormatVersion = 1
    areas: dict[f.Id, AreaEntry] = Field({})
    tariffs: dict[f.Id, TariffEntry] = Field({}, description="Tariffs to add or replace, by id.")
    plans: dict[f.Id, PlanEntry] = Field({}, description="Plans to add or replace, by id.")


class CatalogueFile(Definitions):
    """A nencho tariff file."""

    fuel_prices: dict[f.AMonth, PricesEntry] = Field({})
    one_month_prices: dict[f.AMonth, PricesEntry] = Field({}, description="By month of the statistics.")
    subsidies: Many[SubsidyEntry] = Field([])
    surcharges: Many[SurchargeEntry] = Field([])
