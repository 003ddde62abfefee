"""`unit` and `bill`: one figure, with no spec."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from nencho._api.arguments import Amount, StrPath, option_node
from nencho._api.lookup_spec import Lookup
from nencho._assemble.gaps import Gap, Gaps
from nencho._assemble.household import household
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._base.problems import Place, Problem
from nencho._calculate.bill import billed, monthly_bill
from nencho._calculate.terms import OPTION_INPUTS
from nencho._calculate.unit import unit_price
from nencho._model.figures import Bill, Unit
from nencho._version1.attributes import unit_slots


@dataclass(frozen=True)
class UnitResult:
    """Yen per kWh. Without a value that a term needs, what rests on it is None."""

    tariff: str
    month: str
    version: str
    average_fuel_price: Decimal | None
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
    terms: dict[str, Decimal | None] = field(default_factory=dict, hash=False)
    """Each term's amount, by id."""
    bands: dict[str, Decimal] | None = field(default=None, hash=False)
    """The units by time band, which stand beside `unit`."""
    unit_with_tax: Decimal | None = None
    block_with_tax: Decimal | None = None
    known: Unit | None = None
    """The derivation as far as it goes, even where `unit` is None."""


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


def _by_option(**keywords: Amount | None) -> dict[str, Amount | None]:
    options = {declared.keyword: option for option, declared in OPTION_INPUTS.items()}
    for keyword in keywords:
        if keyword not in options:
            raise TypeError(f"unit() got an unexpected keyword argument {keyword!r}")
    return {options[keyword]: value for keyword, value in keywords.items()}


def _how_to_state(gap: Gap) -> str:
    if option := gap.option_list():
        return _("Only the other terms are given; for this one, add {option}.", option=option)
    return _(
        "Only the other terms are given; for this one, state {key} in a profile.", key=".".join(gap.path)
    )


def unit(
    tariff: str,
    month: str,
    *,
    crude: Amount | None = None,
    lng: Amount | None = None,
    coal: Amount | None = None,
    spot: Sequence[StrPath] = (),
    market_price: Amount | None = None,
    coefficient: Amount | None = None,
    stated_unit: Amount | None = None,
    subsidy: Amount | None = None,
    profile: StrPath | None = None,
    strict: bool = False,
    **inputs: Amount | None,
) -> UnitResult:
    """One tariff's 燃料費調整単価 for a billing month.

    Each input that a kind of term declares with an option is a keyword argument: `--market-price` is
    `market_price`.
    """
    stated = {"crude": crude, "lng": lng, "coal": coal, "subsidy": subsidy}
    values = _by_option(market_price=market_price, coefficient=coefficient, stated_unit=stated_unit, **inputs)
    lookup = Lookup(month, profile, {"tariffs": [tariff]}, stated, spot, values)
    reference, gaps, unstated = lookup.section.tariffs[0], Gaps(), Gaps()
    with gaps:
        unit_inputs = lookup.unit_inputs(reference, unstated)
    for gap in unstated:
        lookup.report.warn(Place(), joined(" ", [gap.cause(), _how_to_state(gap)]))
    warnings = lookup.finish(gaps, strict)
    found = unit_price(unit_inputs)
    apart = (item for term in found.at("apart") for item in term.published.items())
    bands = {
        name.rpartition(".")[2]: each.value for name, each in apart if each.charged and each.value is not None
    }
    taxed = billed(found) if found.unit is not None else (None, None)
    return UnitResult(
        tariff=reference.id,
        month=lookup.month,
        version=unit_inputs.tariff.version,
        **unit_slots(found),
        before_subsidy=found.before_subsidy,
        subsidy=found.subsidy,
        unit=found.unit,
        block=found.block.amount if found.block else None,
        derivation=None if found.unit is None else found,
        warnings=warnings,
        terms={
            term.id if term.id not in unit_inputs.given else term.rule.key: term.amount
            for term in found.terms
        },
        bands=bands or None,
        unit_with_tax=taxed[0],
        block_with_tax=taxed[1] if found.block else None,
        known=found,
    )


def bill(
    plan: str,
    month: str,
    *,
    kwh: Amount | None = None,
    amperes: Amount | None = None,
    kw: Amount | None = None,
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
    own = {"kwh": kwh, "amperes": amperes, "kw": kw, "tariff": tariff}
    section = {
        "model_bill": {"plan": plan, **{name: option_node(f"--{name}", value) for name, value in own.items()}}
    }
    stated = {"crude": crude, "lng": lng, "coal": coal, "subsidy": subsidy, "surcharge": surcharge}
    lookup = Lookup(month, profile, section, stated)
    entry, gaps = lookup.section.model_bill[0], Gaps()
    assert entry.plan
    reference = entry.tariff or replace(lookup.facts.catalogue.plan(entry.plan).tariff, place=Place())
    with gaps:
        lookup.facts.surcharge(lookup.month)
    with gaps:
        rate = unit_price(lookup.unit_inputs(reference))
        inputs = household(lookup.facts, entry, rate, entry.kwh)
        lookup.warn_of(lookup.evidence.check_bill(entry, inputs, lookup.month))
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
