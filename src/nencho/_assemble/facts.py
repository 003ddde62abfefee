"""A month's values: what the spec states, else what the catalogue holds, else a gap."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from nencho._assemble.gaps import Gap, Gaps, Unknown
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._calculate.averages import spot_averages
from nencho._catalogue.catalogue import Catalogue, TariffHistory, in_force, pinned, span
from nencho._catalogue.terms import tariff_terms, window_days
from nencho._model import terms
from nencho._read.catalogue_schema import Revision, SubsidyRates, TariffVersion
from nencho._read.fields import Reference
from nencho._read.jepx import SpotGap, read_spot_days
from nencho._read.spec_schema import Spec

R = TypeVar("R", bound=Revision)
STATED = terms.Evidence("stated", "spec")
_NO_SUBSIDY = terms.Subsidy(
    Decimal("0.00"), None, terms.Evidence("sourced", "extra-high voltage has no subsidy")
)


def prices_gap(cause: str, month: Month) -> Gap:
    return Gap(cause, ("fuel_prices", month), "{crude: …, lng: …, coal: …}", "--crude, --lng, --coal")


def audience(tariff: terms.Tariff) -> tuple[str, ...]:
    """The names by which a spec can address a tariff, the most particular first."""
    return tariff.id, tariff.area, tariff.voltage, "all"


@dataclass(frozen=True)
class Facts:
    spec: Spec
    catalogue: Catalogue
    month: Month
    """The spec's own month."""

    def pin(self, reference: Reference, versions: Sequence[R], month: Month) -> R | None:
        """`pins:` holds for one month; `id@month` for this one and all since that version began."""
        if chosen := self.spec.pins.get(month, {}).get(reference.id):
            return pinned(versions, chosen, reference.id, self.spec.at("pins", month, reference.id))
        if reference.pin:
            version = pinned(versions, reference.pin, reference.id, reference.place)
            return version if month >= min(self.month, version.first_month) else None
        return None

    def version(self, reference: Reference, versions: Sequence[R], month: Month) -> R:
        if version := self.pin(reference, versions, month) or in_force(versions, month):
            return version
        cause = _(
            "{id} has no version for {month}; its versions cover {span}",
            id=reference.id,
            month=month,
            span=span(versions),
        )
        raise Unknown(Gap(cause, place=reference.place))

    def prices(self, month: Month) -> terms.FuelPrices:
        if stated := self.spec.fuel_prices.get(month):
            return terms.FuelPrices(stated.crude, stated.lng, stated.coal, STATED)
        if known := self.catalogue.fuel_prices.get(month):
            return terms.FuelPrices(
                known.crude, known.lng, known.coal, terms.Evidence(known.grade, known.source)
            )
        raise Unknown(prices_gap(_("The fuel prices for {month} are not known.", month=month), month))

    def exact_prices(self, month: Month) -> terms.FuelPrices:
        prices = self.prices(month)
        if prices.evidence.grade == "approximate":
            cause = _(
                "The catalogue's fuel prices for {month} are approximate, and a release needs exact ones.",
                month=month,
            )
            raise Unknown(prices_gap(cause, month))
        return prices

    def stated_subsidy(self, month: Month) -> SubsidyRates | None:
        return (self.spec.subsidy if month == self.month else None) or self.spec.subsidies.get(month)

    def subsidy(self, month: Month, voltage: terms.Voltage) -> terms.Subsidy:
        if voltage == "extra-high":
            return _NO_SUBSIDY
        stated, known = self.stated_subsidy(month), in_force(self.catalogue.subsidies, month)
        name = (stated and stated.programme) or (known and known.programme)
        programme = name.pick(self.spec.language) if name else None
        if stated and (rate := stated.rate(voltage)) is not None:
            return terms.Subsidy(rate, programme if rate else None, STATED)
        if known and (rate := known.rate(voltage)) is not None:
            evidence = known.evidence if known.confirmed else terms.Evidence("unconfirmed", known.source)
            return terms.Subsidy(rate, programme if rate else None, evidence)
        cause = _("The subsidy for {month} is not known.", month=month)
        path = ("subsidy",) if month == self.month else ("subsidies", month)
        hint = _("yen per kWh; with no subsidy, write none in place of the braces")
        raise Unknown(Gap(cause, path, "{low: …, high: …}", "--subsidy", hint))

    def surcharge(self, month: Month) -> terms.Surcharge:
        own = self.spec.surcharge if month == self.month else None
        if (stated := self.spec.surcharges.get(month) if own is None else own) is not None:
            return terms.Surcharge(stated, STATED)
        if known := in_force(self.catalogue.surcharges, month):
            return terms.Surcharge(known.rate, known.evidence)
        cause = _("The renewable surcharge for {month} is not known.", month=month)
        path = ("surcharge",) if month == self.month else ("surcharges", month)
        raise Unknown(Gap(cause, path, "…", "--surcharge", _("yen per kWh")))

    def _market(
        self, history: TariffHistory, version: TariffVersion, month: Month
    ) -> terms.MarketInputs | None:
        if not (entry := version.market):
            return None
        by_name, path = self.spec.market_prices.get(month, {}), ("market_prices", month, history.id)
        named = [by_name[name] for name in (history.id, history.area_id) if name in by_name]
        candidates = (*(item.coefficient for item in named), entry.coefficient, entry.coefficients.get(month))
        coefficient = next((value for value in candidates if value is not None), None)
        if coefficient is None:
            cause = _("The market coefficient of {id} for {month} is not known.", id=history.id, month=month)
            raise Unknown(Gap(cause, path, "{price: …, coefficient: …}"))
        window = window_days(entry.window, month)
        if stated := next((item for item in named if (item.price, item.all_day) != (None, None)), None):
            return terms.MarketInputs(
                *window, stated.price, stated.all_day, stated.daytime, coefficient, STATED
            )
        if not self.spec.spot or not history.area.jepx:
            cause = _("The market price of {id} for {month} is not known.", id=history.id, month=month)
            hint = _("yen per kWh; or name JEPX files under spot:")
            raise Unknown(Gap(cause, path, "…", "--market-price / --spot", hint))
        try:
            days = read_spot_days(self.spec.spot, history.area.jepx, *window)
        except SpotGap as gap:
            raise Unknown(Gap(str(gap), place=self.spec.at("spot"))) from None
        evidence = terms.Evidence("computed", "JEPX " + ", ".join(file.path.name for file in self.spec.spot))
        return terms.MarketInputs(
            *window, None, *spot_averages(days, entry.daytime_hours), coefficient, evidence
        )

    def _extra(self, name: str, tariff: terms.Tariff, month: Month) -> terms.ExtraTerm:
        entry, rates = self.spec.extra_terms[name], self.spec.extras.get(month, {}).get(name)
        rate = next((rates.by[key] for key in audience(tariff) if rates and key in rates.by), None)
        if rate is None:
            cause = _("The extra term {name} for {month} is not known.", name=name, month=month)
            path = ("extras", month, name, *([tariff.id] if rates else []))
            raise Unknown(Gap(cause, path, "…", hint=_("yen per kWh")))
        return terms.ExtraTerm(name, entry.name.pick(self.spec.language), rate, entry.inside)

    def unit_inputs(
        self, reference: Reference, month: Month, *, inside_only: bool = False, without_market: bool = False
    ) -> terms.UnitInputs:
        history = self.catalogue.tariff(reference)
        version = self.version(reference, history.versions, month)
        if without_market:
            version = version.model_copy(update={"market": None})
        tariff = tariff_terms(history, version, month, self.spec.language)
        gaps, extras = Gaps(), []
        with gaps:
            prices = self.prices(month)
        with gaps:
            subsidy = self.subsidy(month, tariff.voltage)
        with gaps:
            market = self._market(history, version, month)
        for name, entry in self.spec.extra_terms.items():
            if set(entry.applies_to or ["all"]) & set(audience(tariff)) and (entry.inside or not inside_only):
                with gaps:
                    extras.append(self._extra(name, tariff, month))
        gaps.check()
        return terms.UnitInputs(month, tariff, prices, subsidy, market, tuple(extras))
