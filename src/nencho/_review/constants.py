"""The constants of the user's own tariffs, against their declarations and every shipped tariff."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from nencho._assemble.names import named_tariff, spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._base.problems import Place
from nencho._calculate.columns import tariff_constants
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import TariffHistory, in_force, shipped_catalogue
from nencho._catalogue.terms import tariff_terms, term_entries
from nencho._model.figures import Unit
from nencho._model.rule import Rule
from nencho._model.steps import Basis
from nencho._model.tariff import Tariff
from nencho._model.values import Weights
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.term_entry import TermEntry
from nencho._review.concern import Concern
from nencho._review.signs_and_tax import check_sign, check_tax
from nencho._review.subjects import (
    ConstantOfTariff,
)
from nencho._review.typed_numbers import numbers_among, place_of
from nencho._review.usual import (
    UnusualValue,
    is_outside,
    usual_range,
)

# A weight is a fuel's share of the heat times its conversion to crude, so weight ÷ conversion adds up to 1.
_CONVERSIONS = {"alpha": Decimal(1), "beta": Decimal("0.70"), "gamma": Decimal("1.47")}
_SHARES_EXACT = Decimal("0.015")
_SHARES_FAR = Decimal("0.25")
_REFERENCE_WITHIN = Decimal("1.02")
_SHARES_OF_ONE_WHOLE = ("all_day_weight", "daytime_weight")
"""They are refused unless they add up to 1, and either may be small."""


class TenfoldConstant(Concern):
    """The constant is ten times, or a tenth of, one that the catalogue has for the same area."""

    kind = "unusual-value"

    subject: ConstantOfTariff
    value: Decimal
    known: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value)

    def message(self) -> str:
        return _(
            "{name} is {value:,f}, where the catalogue has {known:,f} for the area; check its digits",
            name=self.subject.name(),
            value=self.value,
            known=self.known,
        )


class UnusualWeights(Concern):
    kind = "unusual-weights"

    tariff: Tariff
    weights: Weights

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, *vars(self.weights).values())

    def message(self) -> str:
        weights = [f"{spoken(f'constant.{name}')} {value:f}" for name, value in vars(self.weights).items()]
        return _(
            "the weights of {subject} ({weights}) account for {share:.0%} of the fuel burnt, where those of "
            "every tariff in the catalogue account for 100%; check their digits",
            subject=named_tariff(self.tariff),
            weights=joined(", ", weights),
            share=sum(_shares_of_heat(self.weights)),
        )


class ReferencePricesDiffer(Concern):
    kind = "reference-prices"

    tariff: Tariff
    average: Decimal
    base_price: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, self.average, self.base_price)

    def message(self) -> str:
        return _(
            "the prices at the revision of {subject} give {average:,.0f}, "
            "not its base fuel price of {base:,f}",
            subject=named_tariff(self.tariff),
            average=self.average,
            base=self.base_price,
        )


def _constants(tariff: Tariff) -> Iterator[tuple[ConstantOfTariff, Decimal]]:
    """Every constant that is a number, those of a relief and this month's scheduled ones among them."""
    rules = {rule.id: rule for rule in tariff.terms if not rule.extra}
    constants = tariff_constants(tariff)
    for rule in rules.values():
        own = rule.constants() | rule.monthly_constants()
        constants |= numbers_among({f"{rule.id}.{name}": value for name, value in own.items()})
    for dotted_name, value in numbers_among(constants).items():
        yield ConstantOfTariff(tariff, rules.get(dotted_name.partition(".")[0]), dotted_name), value


def _each_shipped_tariff() -> Iterator[Tariff]:
    """Each version of each, in its first month and in its last."""
    catalogue = shipped_catalogue()
    for name in catalogue.tariffs:
        history = catalogue.tariff(Reference(name, None, Place()))
        for version in history.versions:
            for month in (version.first_month, version.last_month or max(catalogue.fuel_prices)):
                yield tariff_terms(history, version, month, "ja")


@cache
def _shipped_tariffs() -> tuple[Tariff, ...]:
    return tuple(_each_shipped_tariff())


def _shipped_rules(like: Tariff) -> list[Rule]:
    """The terms of the shipped tariffs of that area and voltage."""
    alike = (each for each in _shipped_tariffs() if (each.area, each.voltage) == (like.area, like.voltage))
    return [rule for tariff in alike for rule in tariff.terms]


@cache
def _shipped_values() -> dict[tuple[str | None, str], dict[str, set[Decimal]]]:
    """By kind of term and constant, and then by area."""
    values: dict[tuple[str | None, str], dict[str, set[Decimal]]] = defaultdict(lambda: defaultdict(set))
    for tariff in _shipped_tariffs():
        for constant, value in _constants(tariff):
            if value:
                values[constant.kind, constant.own_name][tariff.area].add(value)
    return dict(values)


def _check_against_shipped(constant: ConstantOfTariff, value: Decimal, place: Place) -> Iterator[Concern]:
    by_area = _shipped_values().get((constant.kind, constant.own_name))
    if not by_area or constant.own_name in _SHARES_OF_ONE_WHOLE:
        return
    usual = usual_range(set().union(*by_area.values()))
    in_own_area = by_area.get(constant.tariff.area, set())
    tenfold = [other for other in in_own_area if factor(value, other) == 10]
    if is_outside(value, usual):
        yield UnusualValue(place, constant, value, usual)
    elif tenfold and value not in in_own_area:
        yield TenfoldConstant(place, constant, value, tenfold[0])


def _check_constant(constant: ConstantOfTariff, value: Decimal, place: Place) -> Iterator[Concern]:
    declared = constant.rule.constant(constant.own_name) if constant.rule else None
    if declared is None or declared.usual is None:
        yield from _check_against_shipped(constant, value, place)
    elif is_outside(value, declared.usual):
        yield UnusualValue(place, constant, value, declared.usual)


def _shares_of_heat(weights: Weights) -> list[Decimal]:
    return [getattr(weights, name) / conversion for name, conversion in _CONVERSIONS.items()]


def _weights_look_wrong(weights: Weights) -> bool:
    """Weights range too widely to be judged one by one, so their shares of the heat are added up."""
    shares = _shares_of_heat(weights)
    excess = sum(shares) - Decimal(1)
    if abs(excess) <= _SHARES_EXACT:
        return False
    # What the excess would be with one weight's decimal point moved either way.
    mended = [excess + share * (shift - 1) for share in shares for shift in (Decimal(10), Decimal("0.1"))]
    return abs(excess) > _SHARES_FAR or any(abs(rest) <= _SHARES_EXACT for rest in mended)


def _check_basis(tariff: Tariff, basis: Basis, entry: TermEntry) -> Iterator[Concern]:
    if _weights_look_wrong(basis.weights):
        yield UnusualWeights(entry.at("alpha"), tariff, basis.weights)
    if basis.reference:
        average = basis.weights.apply(basis.reference)
        if factor(average, basis.base_price) > _REFERENCE_WITHIN:
            yield ReferencePricesDiffer(entry.at("reference"), tariff, average, basis.base_price)


def _check_tariff(history: TariffHistory, unit: Unit) -> list[Concern]:
    tariff = unit.inputs.tariff
    version = in_force(history.versions, tariff.version) or history.versions[0]
    entries = {entry.key: entry for entry in term_entries(history, version, unit.inputs.month)}
    concerns: list[Concern] = []
    for constant, value in _constants(tariff):
        entry = entries.get(constant.rule.id, version) if constant.rule else version
        concerns += _check_constant(constant, value, place_of(constant.dotted_name, value, entry))
    if concerns:  # One wrong constant would make the sums below wrong as well.
        return concerns
    shipped = _shipped_rules(tariff)
    for term in unit.terms:
        if term.rule.extra or term.id not in entries:
            continue
        concerns += check_sign(term.rule, entries[term.id])
        concerns += check_tax(tariff, term.rule, entries[term.id], shipped)
        if basis := term.rule.basis(term):
            concerns += _check_basis(tariff, basis, entries[term.id])
    return concerns


def check_constants(assembled: Assembled) -> Iterator[Concern]:
    spec, catalogue = assembled.facts.spec, assembled.facts.catalogue
    if not (spec.tariffs or spec.areas or spec.catalogue):
        return
    for key, line in assembled.release.units.items():
        history = catalogue.tariff(assembled.references[key])
        for unit in filter(None, (line.current, line.previous)):
            yield from _check_tariff(history, unit)
