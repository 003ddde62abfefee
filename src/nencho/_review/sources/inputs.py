"""Every input of a column, with where it comes from and where it enters the calculation."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.release import Assembled, bill_entries
from nencho._base.light_data import LightData
from nencho._base.problems import Place
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._compare.figures import PRICES
from nencho._model.figures import Unit
from nencho._model.input_sources import InputOrigin
from nencho._model.measures import CHARGE_MEASURES, FACTOR, FUEL_MEASURES, YEN, YEN_PER_KWH, Measure
from nencho._model.rule import Term
from nencho._model.tariff import Tariff
from nencho._model.values import FUELS, SUBSIDISED
from nencho._read.schemas.entries import prices_key
from nencho._review.levies import place_of_surcharge
from nencho._review.sources.column import STATED_CHARGE, SUBSIDY, SURCHARGE, MonthColumn, Use
from nencho._review.subjects import (
    FuelPrice,
    FuelTrendFigure,
    MonthlySubject,
    NamedInput,
    StatedChargeOfBill,
    SubsidyAmount,
    SurchargeAmount,
)
from nencho._store.authorship import is_from_nencho


class MonthInput(LightData, kw_only=True):
    subject: MonthlySubject
    value: Decimal
    measure: Measure
    origin: InputOrigin
    uses: tuple[Use, ...]
    place: Place = Place()
    """Where it was typed."""
    entry: Place | None = None
    """Where it was typed together with others, as the three fuel prices are."""
    in_catalogue: Decimal | None = None
    """The shipped catalogue's own exact value for it."""


def _fuel_prices(facts: Facts, line: str, term: Term) -> Iterator[MonthInput]:
    month, one_month = term.prices_month
    key = prices_key(one_month)
    given = getattr(facts.spec, key).get(month) or getattr(facts.catalogue, key)[month]
    shipped = getattr(shipped_catalogue(), key).get(month)
    is_exact = shipped is not None and shipped.grade != "approximate"
    for fuel in FUELS:
        in_table = () if one_month else (Use(PRICES, (fuel,)),)
        yield MonthInput(
            subject=FuelPrice(month, fuel, one_month),
            value=getattr(given, fuel),
            measure=FUEL_MEASURES[fuel],
            origin="catalogue" if given is shipped else "typed",
            uses=(Use.by_term(line, term.rule, fuel), *in_table),
            place=given.at(fuel),
            entry=given.at(),
            in_catalogue=getattr(shipped, fuel) if is_exact else None,
        )


def _extra_amount(facts: Facts, line: str, tariff: Tariff, term: Term) -> MonthInput:
    """The amount that is stated for the month, or else for a span of months."""
    rule = term.rule
    ((name, value),) = term.given.values.items()
    monthly = facts.spec.extras.get(term.month, {}).get(rule.id)
    is_monthly = monthly is not None and any(audience in monthly.by for audience in tariff.audiences)
    standing = in_force(facts.spec.extra_terms[rule.id].rates, term.month)
    rates = standing.rate if standing and not is_monthly else monthly
    assert rates
    audience = next(audience for audience in tariff.audiences if audience in rates.by)
    return MonthInput(
        subject=NamedInput(term.month, rule, tariff, audience, name),
        value=value,
        measure=CHARGE_MEASURES[rule.per],
        origin="typed" if is_monthly else "standing",
        uses=(Use.by_term(line, rule, name),),
        place=rates.at(audience),
    )


def _as_stated(facts: Facts, found: MonthInput, subject: NamedInput) -> MonthInput | None:
    """The input with its place in the spec, if the spec states it."""
    rule = subject.rule
    for audience in subject.tariff.audiences:
        entry = facts.stated_terms.get((subject.month, audience, rule.id))
        if entry and (key := entry.keys_by_input(rule.takes).get(subject.input)):
            subject = replace(subject, audience=audience)
            return replace(found, subject=subject, origin="typed", place=entry.at(key), entry=entry.at())
    return None


def _declared_inputs(assembled: Assembled, line: str, tariff: Tariff, term: Term) -> Iterator[MonthInput]:
    """The inputs that the term was given. What it works out from them is no input, and nor is a constant."""
    rule = term.rule
    values = rule.input_values(term)
    given = {name: value for name, value in term.given.values.items() if name in values}
    for name, value in (given or values).items():
        declared = rule.input(name)
        assert declared
        subject = NamedInput(term.month, rule, tariff, tariff.id, name)
        uses = (Use.by_term(line, rule, name),)
        found = MonthInput(
            subject=subject, value=value, measure=declared.measure, origin="jepx-file", uses=uses
        )
        if stated := _as_stated(assembled.facts, found, subject):
            listed = rule.fixed_value(name)
            is_shipped = listed is not None and is_from_nencho(rule.evidence)
            yield replace(stated, value=term.given.values[name], in_catalogue=listed if is_shipped else None)
        elif name in rule.monthly_constants():
            origin: InputOrigin = "catalogue" if is_from_nencho(rule.evidence) else "typed"
            yield replace(found, origin=origin, place=assembled.references[line].place)
        elif not rule.constant(name):
            yield found


def _subsidy(facts: Facts, line: str, unit: Unit) -> MonthInput:
    tariff = unit.inputs.tariff
    voltage = tariff.voltage
    month = unit.inputs.month.shift(tariff.subsidy_shift)
    shipped = in_force(shipped_catalogue().subsidies, month)
    given = facts.stated_subsidy(month)
    if given is None or given.rate(voltage) is None:
        given = in_force(facts.catalogue.subsidies, month)
    assert given
    return MonthInput(
        subject=SubsidyAmount(month, voltage),
        value=unit.subsidy,
        measure=YEN_PER_KWH,
        origin="catalogue" if given is shipped else "typed",
        uses=(Use(line, SUBSIDY),),
        place=given.at(voltage),
        entry=given.at(),
        in_catalogue=shipped.rate(voltage) if shipped else None,
    )


def _unit_inputs(assembled: Assembled, line: str, unit: Unit) -> Iterator[MonthInput]:
    tariff = unit.inputs.tariff
    for term in unit.terms:
        if term.pending:
            continue
        if term.rule.follows_fuel:
            yield from _fuel_prices(assembled.facts, line, term)
        if term.rule.extra:
            yield _extra_amount(assembled.facts, line, tariff, term)
        else:
            yield from _declared_inputs(assembled, line, tariff, term)
    if tariff.voltage in SUBSIDISED:
        yield _subsidy(assembled.facts, line, unit)


def _surcharge(facts: Facts, column: MonthColumn) -> MonthInput:
    place = place_of_surcharge(facts, column.month)
    shipped = in_force(shipped_catalogue().surcharges, column.month)
    return MonthInput(
        subject=SurchargeAmount(column.month),
        value=facts.surcharge(column.month).rate,
        measure=YEN_PER_KWH,
        origin="typed" if place else "catalogue",
        uses=tuple(Use(key, SURCHARGE) for key in column.bills),
        place=place or Place(),
        in_catalogue=shipped.rate if shipped else None,
    )


def _stated_charges(assembled: Assembled, column: MonthColumn) -> Iterator[MonthInput]:
    for entry, line in bill_entries(assembled.facts.spec, assembled.release):
        use = Use(line.key, STATED_CHARGE)
        if entry.charge_before_adjustment and use in column.values:
            area = column.units[line.unit_key].inputs.tariff.area_name
            name = f"{area} {line.model.current.inputs.name}"
            is_monthly = column.month in entry.charge_before_adjustment.by
            yield MonthInput(
                subject=StatedChargeOfBill(column.month, line.key, name),
                value=column.values[use],
                measure=YEN,
                origin="typed" if is_monthly else "standing",
                uses=(use,),
                place=entry.at("charge_before_adjustment", column.month),
            )


def _fuel_trend(assembled: Assembled) -> Iterator[MonthInput]:
    """They are printed, and no figure is worked out from them."""
    spec = assembled.facts.spec
    for entry, row in zip(spec.fuel_trend, assembled.release.fuel_trend, strict=True):
        for position, value in enumerate((*row.months, row.average, row.previous_average)):
            if value is not None:
                yield MonthInput(
                    subject=FuelTrendFigure(assembled.release.month, row.name, position),
                    value=value,
                    measure=FACTOR,
                    origin="typed",
                    uses=(),
                    place=entry.at(),
                    entry=spec.at("fuel_trend"),
                )


def _each_use(assembled: Assembled, column: MonthColumn) -> Iterator[MonthInput]:
    for line, unit in column.units.items():
        yield from _unit_inputs(assembled, line, unit)
    if column.bills:
        yield _surcharge(assembled.facts, column)
    yield from _stated_charges(assembled, column)
    if column.month == assembled.release.month:
        yield from _fuel_trend(assembled)


def month_inputs(assembled: Assembled, column: MonthColumn) -> list[MonthInput]:
    """Each input once, however many tariffs take it. Fuel prices come first, and then the terms' inputs."""
    by_subject: dict[tuple[object, ...], MonthInput] = {}
    for found in _each_use(assembled, column):
        key = (found.subject.key(), found.entry)
        first = by_subject.setdefault(key, found)
        by_subject[key] = replace(first, uses=tuple(dict.fromkeys((*first.uses, *found.uses))))
    order: dict[type, int] = {FuelPrice: 0, NamedInput: 1}
    return sorted(by_subject.values(), key=lambda found: order.get(type(found.subject), len(order)))
