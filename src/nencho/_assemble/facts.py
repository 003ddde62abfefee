"""A month's values: what the spec states, else what the catalogue holds, else a gap."""

from collections.abc import Sequence
from dataclasses import field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, TypeVar

from nencho._assemble.gaps import Keys, MissingPrices, MissingSubsidy, MissingSurcharge, NoVersion, Unknown
from nencho._base.light_data import LightData
from nencho._base.messages import Named, joined
from nencho._base.month import Month
from nencho._catalogue.catalogue import Catalogue, in_force, pinned, shipped_catalogue, span
from nencho._model.values import FUELS, IN_SPEC, Evidence, FuelPrices, Fuels, Subsidy, Surcharge, Voltage
from nencho._read.schemas.catalogue import SubsidyRates
from nencho._read.schemas.entries import Version, prices_key
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.term_values import TermValues

R = TypeVar("R", bound=Version)
STATED = Evidence("stated", IN_SPEC)
_TYPED_BACK = Evidence("approximate", IN_SPEC)
_NO_SUBSIDY = Subsidy(Decimal("0.00"), None, Evidence("sourced", "extra-high voltage has no subsidy"))
_MONTHS_AHEAD = 6
"""How far ahead of the month being announced a seller may work. It is less than a slip in the year."""


def _named_span(versions: Sequence[Any]) -> Named:
    """The months that the versions cover."""
    spans = (joined("～", [version.first_month, version.last_month or ""]) for version in versions)
    return Named.of(span(versions), joined("、", spans))


class Facts(LightData):
    """Looks values up in a spec and its catalogue. What neither has raises Unknown, with its gap."""

    spec: Spec
    catalogue: Catalogue
    month: Month
    """The spec's own month."""
    options: dict[str, Decimal] = field(default_factory=dict)
    """The inputs that a look-up states, by their option."""

    @cached_property
    def stated_terms(self) -> dict[tuple[Month, str, str], TermValues]:
        return self.spec.stated_terms()

    @cached_property
    def horizon(self) -> Month:
        """The last billing month that anyone can have checked by now.

        An old month may be built again with today's profile, so the spec's own month is not the only guide.
        """
        today = date.today()
        being_announced = Month.of(today.year, today.month).shift(2)
        return max(self.month, being_announced, *self.catalogue.fuel_prices).shift(_MONTHS_AHEAD)

    def is_verified(self, catalogue_id: str, since: str) -> bool:
        """Whether `verified:` has a month from `since` on. One that cannot be true counts for nothing."""
        return since <= self.spec.verified.get(catalogue_id, "") <= max(since, self.horizon)

    def pin(self, reference: Reference, versions: Sequence[R], month: Month) -> R | None:
        """The version that the spec pins for the month, if any.

        `pins:` holds for one month. `id@month` holds for the spec's month, and for all since that version
        began.
        """
        if chosen := self.spec.pins.get(month, {}).get(reference.id):
            return pinned(versions, chosen, reference.id, self.spec.at("pins", month, reference.id))
        if reference.pin:
            version = pinned(versions, reference.pin, reference.id, reference.place)
            return version if month >= min(self.month, version.first_month) else None
        return None

    def pinned_month(self, reference: Reference, month: Month) -> Month | None:
        """The month that a pin names, for the area's terms. Months of the past before it keep their own."""
        if chosen := self.spec.pins.get(month, {}).get(reference.id):
            return chosen
        return reference.pin if reference.pin and month >= min(self.month, reference.pin) else None

    def version(self, reference: Reference, versions: Sequence[R], month: Month) -> R:
        """The version of a tariff or plan for the month: the pinned one, or else the one in force."""
        if version := self.pin(reference, versions, month) or in_force(versions, month):
            return version
        raise Unknown(
            NoVersion(id=reference.id, month=month, span=_named_span(versions), place=reference.place)
        )

    def prices(self, month: Month, *, one_month: bool = False, exact: bool = False) -> FuelPrices:
        """The averages for a billing month; with `one_month`, the prices of that month of the statistics.

        `exact` refuses the catalogue's approximate prices.
        """
        key = prices_key(one_month)
        if stated := getattr(self.spec, key).get(month):
            evidence = _TYPED_BACK if self.typed_back(month, one_month=one_month) else STATED
            return FuelPrices(stated.crude, stated.lng, stated.coal, evidence)
        known = getattr(self.catalogue, key).get(month)
        if known and not (exact and known.grade == "approximate"):
            return FuelPrices(known.crude, known.lng, known.coal, Evidence(known.grade, known.source))
        approximate = Fuels(known.crude, known.lng, known.coal) if known else None
        raise Unknown(
            MissingPrices(path=(key, month), month=month, one_month=one_month, approximate=approximate)
        )

    def typed_back(self, month: Month, *, one_month: bool = False) -> list[str]:
        """The fuels whose price in the user's files is the catalogue's approximate one, to the yen.

        A revision moves nearly every price. It can leave LNG's as it was, so that alone shows nothing.
        """
        key = prices_key(one_month)
        known = getattr(self.catalogue, key).get(month)
        given = getattr(self.spec, key).get(month) or known
        for other in (known, getattr(shipped_catalogue(), key).get(month)):
            if other and other is not given and other.grade == "approximate":
                same = [fuel for fuel in FUELS if getattr(given, fuel) == getattr(other, fuel)]
                return [] if same == ["lng"] else same
        return []

    def prices_if_known(self, month: Month, *, one_month: bool = False) -> FuelPrices | None:
        try:
            return self.prices(month, one_month=one_month)
        except Unknown:
            return None

    def subsidy_keys(self, month: Month) -> Keys:
        """Where the spec states that month's subsidy."""
        return ("subsidy",) if month == self.month else ("subsidies", month)

    def stated_subsidy(self, month: Month) -> SubsidyRates | None:
        if month == self.month and self.spec.subsidy:
            return self.spec.subsidy
        return self.spec.subsidies.get(month)

    def _programme(self, *entries: SubsidyRates | None) -> str | None:
        """The subsidy's name, from the first entry that has one."""
        for entry in entries:
            if entry and entry.programme:
                return entry.programme.pick(self.spec.language)
        return None

    def subsidy(self, month: Month, voltage: Voltage) -> Subsidy:
        if voltage == "extra-high":
            return _NO_SUBSIDY
        stated = self.stated_subsidy(month)
        known = in_force(self.catalogue.subsidies, month)
        programme = self._programme(stated, known)
        if stated and (rate := stated.rate(voltage)) is not None:
            return Subsidy(rate, programme if rate else None, STATED)
        if known and (rate := known.rate(voltage)) is not None:
            evidence = known.evidence if known.confirmed else Evidence("unconfirmed", known.source)
            return Subsidy(rate, programme if rate else None, evidence)
        raise Unknown(MissingSubsidy(path=self.subsidy_keys(month), month=month))

    def surcharge(self, month: Month) -> Surcharge:
        if month == self.month and self.spec.surcharge is not None:
            return Surcharge(self.spec.surcharge, STATED)
        if month in self.spec.surcharges:
            return Surcharge(self.spec.surcharges[month], STATED)
        if known := in_force(self.catalogue.surcharges, month):
            return Surcharge(known.rate, known.evidence)
        path = ("surcharge",) if month == self.month else ("surcharges", month)
        raise Unknown(MissingSurcharge(path=path, month=month))
