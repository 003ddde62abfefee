"""`unit` and `bill`: one figure, with no spec."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from nencho._api.arguments import Amount, StrPath, option_node, read_argument
from nencho._assemble.cautions import Cautions
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gaps, Unknown, report_gaps
from nencho._assemble.household import household
from nencho._assemble.plausibility import check_stated
from nencho._base.i18n import _, language
from nencho._base.problems import Place, Problem, Report
from nencho._calculate.bill import monthly_bill
from nencho._calculate.rounding import ZERO
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import load_catalogue
from nencho._model.figures import Bill, Unit
from nencho._model.terms import UnitInputs
from nencho._read.fields import Reference
from nencho._read.scalars import is_none, read_month
from nencho._read.spec import load_spec


@dataclass(frozen=True)
class UnitResult:
    """Yen per kWh. Without a market price that the tariff needs, what rests on it is None."""

    tariff: str
    month: str
    version: str
    average_fuel_price: Decimal
    fuel: Decimal
    island: Decimal
    market_price: Decimal | None
    market: Decimal | None
    before_subsidy: Decimal | None
    subsidy: Decimal
    unit: Decimal | None
    block: Decimal | None
    derivation: Unit | None
    warnings: tuple[Problem, ...]


@dataclass(frozen=True)
class BillResult:
    """total = floor(charge + block + adjustment + extras) + surcharge − debit_discount, in yen."""

    plan: str
    month: str
    kwh: int
    charge: Decimal
    block: Decimal
    adjustment: Decimal
    extras: Decimal
    surcharge: Decimal
    debit_discount: Decimal
    total: Decimal
    subsidy: Decimal
    derivation: Bill
    unit: Unit
    warnings: tuple[Problem, ...]


class _Lookup:
    """Options laid over an optional profile, as a spec of one section."""

    def __init__(self, month: str, profile: StrPath | None, section: dict[str, Any], **options: Any) -> None:
        self.report, self.month = Report(), read_argument("--month", month, read_month)
        given = {name: option_node("--" + name.replace("_", "-"), value) for name, value in options.items()}
        prices = {fuel: given[fuel] for fuel in ("crude", "lng", "coal") if given[fuel] is not None}
        subsidy = given["subsidy"]
        by_month = {
            "fuel_prices": option_node("--crude, --lng, --coal", prices) if prices else None,
            "subsidies": subsidy
            if subsidy is None or is_none(str(subsidy))
            else {"low": subsidy, "high": subsidy},
            "surcharges": given.get("surcharge"),
        }
        values = {key: {self.month: value} for key, value in by_month.items() if value is not None}
        over: dict[str, object] = {**values, "spot": given["spot"], "sections": [section]}
        self.loaded = load_spec(Path(profile) if profile else None, self.report, over=over)
        self.report.finish()
        spec = self.loaded.spec
        # A month spec given as the profile states `subsidy:` and `surcharge:` for its own month only.
        own = {"subsidies": spec.subsidy, "surcharges": spec.surcharge}
        update: dict[str, Any] = {
            key: {spec.month or self.month: value} | getattr(spec, key)
            for key, value in own.items()
            if value is not None
        }
        update |= {"subsidy": None, "surcharge": None, "issued": None, "language": language()}
        self.facts = Facts(spec.model_copy(update=update), load_catalogue(spec, self.report), self.month)
        self.section, self.market_price = spec.sections[0], given["market_price"]
        self.cautions = Cautions(self.facts, self.report)
        check_stated(self.facts, self.report)

    def unit_inputs(self, reference: Reference, *, without_market: bool = False) -> UnitInputs:
        facts = self.facts
        if self.market_price is not None:
            price = {self.month: {reference.id: self.market_price}}
            stated = load_spec(None, self.report, over={"market_prices": price}).spec.market_prices
            self.report.finish()
            facts = replace(facts, spec=facts.spec.model_copy(update={"market_prices": stated}))
        inputs = facts.unit_inputs(reference, self.month, without_market=without_market)
        self.cautions.unit(reference, inputs)
        if inputs.prices.evidence.grade == "approximate":
            self.report.warn(
                Place(),
                _("the fuel prices for {month} are approximate, and so is this result", month=self.month),
            )
        if self.market_price is not None and inputs.market is None:
            self.report.warn(self.market_price.place, _("{id} has no market term", id=reference.id))
        return inputs

    def finish(self, gaps: Gaps, strict: bool) -> tuple[Problem, ...]:
        report_gaps(gaps, self.loaded, self.report, options=True)
        self.cautions.flush(Place())
        return self.report.finish(strict)


def unit(
    tariff: str,
    month: str,
    *,
    crude: Amount | None = None,
    lng: Amount | None = None,
    coal: Amount | None = None,
    spot: Sequence[StrPath] = (),
    market_price: Amount | None = None,
    subsidy: Amount | None = None,
    profile: StrPath | None = None,
    strict: bool = False,
) -> UnitResult:
    """One tariff's 燃料費調整単価 for a billing month."""
    stated = {"crude": crude, "lng": lng, "coal": coal, "market_price": market_price, "subsidy": subsidy}
    lookup = _Lookup(month, profile, {"tariffs": [tariff]}, spot=list(spot) or None, **stated)
    reference, gaps, whole = lookup.section.tariffs[0], Gaps(), True
    with gaps:
        try:
            inputs = lookup.unit_inputs(reference)
        except Unknown as unknown:
            if any(gap.path[:1] != ("market_prices",) for gap in unknown.gaps):
                raise
            advice = _(
                "Only the fuel and island terms are given; for the unit, add --market-price or --spot."
            )
            lookup.report.warn(Place(), f"{unknown.gaps[0].cause} {advice}")
            inputs, whole = lookup.unit_inputs(reference, without_market=True), False
    warnings = lookup.finish(gaps, strict)
    found = unit_price(inputs)
    return UnitResult(
        tariff=reference.id,
        month=lookup.month,
        version=inputs.tariff.version,
        average_fuel_price=found.fuel.average,
        fuel=found.fuel.unit,
        island=found.island.unit if found.island else ZERO,
        market_price=found.market.price if found.market else None,
        market=found.market.unit if found.market else ZERO if whole else None,
        before_subsidy=found.before_subsidy if whole else None,
        subsidy=found.subsidy,
        unit=found.unit if whole else None,
        block=found.block.amount if found.block and whole else None,
        derivation=found if whole else None,
        warnings=warnings,
    )


def bill(
    plan: str,
    month: str,
    *,
    kwh: Amount | None = None,
    amperes: Amount | None = None,
    tariff: str | None = None,
    crude: Amount | None = None,
    lng: Amount | None = None,
    coal: Amount | None = None,
    subsidy: Amount | None = None,
    surcharge: Amount | None = None,
    profile: StrPath | None = None,
    strict: bool = False,
) -> BillResult:
    """A month's bill under a plan; by default for the plan's model household and tariff."""
    own = {"kwh": kwh, "amperes": amperes, "tariff": tariff}
    section = {
        "model_bill": {"plan": plan, **{name: option_node(f"--{name}", value) for name, value in own.items()}}
    }
    stated = {"crude": crude, "lng": lng, "coal": coal, "subsidy": subsidy, "surcharge": surcharge}
    lookup = _Lookup(month, profile, section, spot=None, market_price=None, **stated)
    entry, gaps = lookup.section.model_bill[0], Gaps()
    assert entry.plan
    reference = entry.tariff or replace(lookup.facts.catalogue.plan(entry.plan).tariff, place=Place())
    with gaps:
        lookup.facts.surcharge(lookup.month)
    with gaps:
        rate = unit_price(lookup.unit_inputs(reference))
        inputs = household(lookup.facts, entry, rate.inputs.tariff, lookup.month, entry.kwh)
        lookup.cautions.bill(entry, inputs, lookup.month)
    warnings = lookup.finish(gaps, strict)
    found = monthly_bill(inputs, rate)
    parts = (
        found.charge,
        found.block,
        found.adjustment,
        found.extras,
        found.surcharge,
        inputs.debit_discount,
    )
    return BillResult(
        entry.plan.id, lookup.month, inputs.kwh, *parts, found.total, found.subsidy, found, rate, warnings
    )
