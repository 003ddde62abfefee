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
    """The terms' inputs by their option: `market_price` is `--market-price`."""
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


def _amounts_by_id(derivation: Unit) -> dict[str, Decimal | None]:
    """Each term's amount. An extra term goes by its key where one of the tariff's own has its id."""
    amounts = {}
    for term in derivation.terms:
        name = term.rule.key if term.id in derivation.inputs.given else term.id
        amounts[name] = term.amount
    return amounts


def _units_by_band(derivation: Unit) -> dict[str, Decimal]:
    units = {}
    for term in derivation.at("apart"):
        for name, figure in term.published.items():
            if figure.charged and figure.value is not None:
                band = name.rpartition(".")[2]
                units[band] = figure.value
    return units


def _unit_result(derivation: Unit, warnings: tuple[Problem, ...]) -> UnitResult:
    is_complete = derivation.unit is not None
    unit_with_tax, block_with_tax = billed(derivation) if is_complete else (None, None)
    return UnitResult(
        tariff=derivation.inputs.tariff.id,
        month=derivation.inputs.month,
        version=derivation.inputs.tariff.version,
        **unit_slots(derivation),
        before_subsidy=derivation.before_subsidy,
        subsidy=derivation.subsidy,
        unit=derivation.unit,
        block=derivation.block.amount if derivation.block else None,
        derivation=derivation if is_complete else None,
        warnings=warnings,
        terms=_amounts_by_id(derivation),
        bands=_units_by_band(derivation) or None,
        unit_with_tax=unit_with_tax,
        block_with_tax=block_with_tax if derivation.block else None,
        known=derivation,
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
    reference = lookup.section.tariffs[0]
    gaps = Gaps()
    unstated = Gaps()
    with gaps:
        unit_inputs = lookup.unit_inputs(reference, unstated)
    for gap in unstated:
        lookup.report.warn(Place(), joined(" ", [gap.cause(), _how_to_state(gap)]))
    warnings = lookup.finish(gaps, strict)
    return _unit_result(unit_price(unit_inputs), warnings)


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
    model_bill: dict[str, object] = {"plan": plan}
    for name, value in {"kwh": kwh, "amperes": amperes, "kw": kw, "tariff": tariff}.items():
        model_bill[name] = option_node(f"--{name}", value)
    stated = {"crude": crude, "lng": lng, "coal": coal, "subsidy": subsidy, "surcharge": surcharge}
    lookup = Lookup(month, profile, {"model_bill": model_bill}, stated)
    entry = lookup.section.model_bill[0]
    assert entry.plan
    reference = entry.tariff or replace(lookup.facts.catalogue.plan(entry.plan).tariff, place=Place())
    gaps = Gaps()
    with gaps:  # A missing surcharge is reported even when the unit cannot be worked out.
        lookup.facts.surcharge(lookup.month)
    with gaps:
        adjustment_unit = unit_price(lookup.unit_inputs(reference))
        inputs = household(lookup.facts, entry, adjustment_unit, entry.kwh)
        lookup.warn_of(lookup.evidence.check_bill(entry, inputs, lookup.month))
    warnings = lookup.finish(gaps, strict)
    derivation = monthly_bill(inputs, adjustment_unit)
    return BillResult(
        plan=entry.plan.id,
        month=lookup.month,
        kwh=inputs.kwh,
        charge=derivation.charge,
        block=derivation.block,
        adjustment=derivation.adjustment,
        extras=derivation.extras,
        surcharge=derivation.surcharge,
        debit_discount=inputs.debit_discount,
        total=derivation.total,
        subsidy=derivation.subsidy,
        derivation=derivation,
        unit=adjustment_unit,
        warnings=warnings,
    )
