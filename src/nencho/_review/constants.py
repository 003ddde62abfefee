"""The constants of the user's own tariffs, against those of every shipped one."""

from collections import defaultdict
from contextlib import suppress
from decimal import Decimal
from functools import cache

from nencho._assemble.names import constant_name, spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.problems import Place, Report
from nencho._calculate.columns import tariff_constants
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import TariffHistory, in_force, shipped_catalogue
from nencho._catalogue.terms import tariff_terms, term_entries
from nencho._model.figures import Unit
from nencho._model.steps import Basis
from nencho._model.tariff import Tariff
from nencho._read.scalars import read_number
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.validation import Strict
from nencho._read.yaml.nodes import texts
from nencho._review.bands import Band

# A weight is a fuel's share of the heat times its conversion to crude, so weight ÷ conversion adds up to 1.
_CONVERSIONS = {"alpha": Decimal(1), "beta": Decimal("0.70"), "gamma": Decimal("1.47")}
_SHARES_EXACT, _SHARES_FAR = Decimal("0.015"), Decimal("0.25")


def numbers(constants: dict[str, object]) -> dict[str, Decimal]:
    return {
        name: Decimal(value)
        for name, value in constants.items()
        if isinstance(value, int | Decimal) and not isinstance(value, bool)
    }


@cache
def _known() -> dict[str, dict[str, set[Decimal]]]:
    """Every shipped value, by kind of term and constant, and by area."""
    known: dict[str, dict[str, set[Decimal]]] = defaultdict(lambda: defaultdict(set))
    for name in shipped_catalogue().tariffs:
        history = shipped_catalogue().tariff(Reference(name, None, Place()))
        for version in history.versions:
            for month in (version.first_month, version.last_month or max(shipped_catalogue().fuel_prices)):
                tariff = tariff_terms(history, version, month, "ja")
                kinds = {rule.id: rule.kind for rule in tariff.terms}
                for constant, value in numbers(tariff_constants(tariff)).items():
                    term, dot, leaf = constant.partition(".")
                    if value:
                        known[kinds.get(term, term) + dot + leaf][tariff.area].add(value)
    return dict(known)


def place_of(name: str, value: Decimal, *entries: Strict) -> Place:
    """Where the value is written in these entries, under the constant's own key if it has one."""
    places = []
    for leaf in (leaf for entry in entries for leaf in texts(entry._node)):
        with suppress(ValueError):
            if read_number(str(leaf), "/kwh", "/kl", "kwh") == value:
                places.append(leaf.place)
    named = (place for place in places if (place.field or "").endswith(name.rpartition(".")[2]))
    return next(named, places[0] if places else entries[0].at())


def _check_value(tariff: Tariff, name: str, value: Decimal, place: Place, report: Report) -> bool:
    term, _dot, leaf = name.partition(".")
    rule = next((rule for rule in tariff.terms if rule.id == term), None)
    label = _("{name} of {subject}", name=constant_name(name), subject=tariff.name)
    declared = rule.constant(leaf) if rule else None
    if declared and declared.usual:
        return Band(*declared.usual).check(value, label, place, report, tariff.id, name)
    by_area = _known().get(f"{rule.kind}.{leaf}" if rule else name)
    # Two shares of one whole are refused unless they add up, and either may be small.
    if not by_area or name.endswith("_weight"):
        return False
    if Band.around(set().union(*by_area.values())).check(value, label, place, report, tariff.id, name):
        return True
    own_area = by_area.get(tariff.area, set())
    twin = next((other for other in own_area if factor(value, other) == 10), None)
    if twin is None or value in own_area:
        return False
    message = _(
        "{name} is {value:,f}, where the catalogue has {known:,f} for the area; check its digits",
        name=label,
        value=value,
        known=twin,
    )
    report.find("unusual-value", place, message, tariff.id, name, value)
    return True


def _check_weights(tariff: Tariff, weights: dict[str, Decimal], place: Place, report: Report) -> None:
    """Weights range too widely to be judged one by one."""
    shares = [weights.get(name, Decimal(0)) / conversion for name, conversion in _CONVERSIONS.items()]
    total = sum(shares, Decimal(0))
    mended = (total + share * (shift - 1) for share in shares for shift in (Decimal(10), Decimal("0.1")))
    one_digit = abs(total - 1) > _SHARES_EXACT and any(abs(each - 1) <= _SHARES_EXACT for each in mended)
    if one_digit or abs(total - 1) > _SHARES_FAR:
        message = _(
            "the weights of {subject} ({weights}) account for {share:.0%} of the fuel burnt, where those of "
            "every tariff in the catalogue account for 100%; check their digits",
            subject=tariff.name,
            weights=", ".join(f"{spoken(f'constant.{name}')} {value:f}" for name, value in weights.items()),
            share=total,
        )
        report.find("unusual-weights", place, message, tariff.id, *weights.values())


def _check_reference(tariff: Tariff, basis: Basis, place: Place, report: Report) -> None:
    if not basis.reference:
        return
    average, base = basis.weights.apply(basis.reference), basis.base_price
    if factor(average, base) > Decimal("1.02"):
        message = _(
            "the prices at the revision of {subject} give {average:,.0f}, "
            "not its base fuel price of {base:,f}",
            subject=tariff.name,
            average=average,
            base=base,
        )
        report.find("reference-prices", place, message, tariff.id, average, base)


def _check_tariff(history: TariffHistory, unit: Unit, report: Report) -> None:
    tariff, month = unit.inputs.tariff, unit.inputs.month
    version = in_force(history.versions, tariff.version) or history.versions[0]
    entries = {entry.key: entry for entry in term_entries(history, version, month)}
    constants, found = numbers(tariff_constants(tariff)), False
    for rule in (rule for rule in tariff.terms if not rule.extra):
        own = rule.constants() | rule.monthly_constants()
        constants |= numbers({f"{rule.id}.{name}": value for name, value in own.items()})
    for name, value in constants.items():
        place = place_of(name, value, entries.get(name.partition(".")[0], version))
        found |= _check_value(tariff, name, value, place, report)
    for term in () if found else unit.terms:
        if basis := term.rule.basis(term):
            _check_weights(tariff, vars(basis.weights), entries[term.id].at("alpha"), report)
            _check_reference(tariff, basis, entries[term.id].at("reference"), report)


def check_constants(made: Assembled, report: Report) -> None:
    spec, catalogue = made.facts.spec, made.facts.catalogue
    if not (spec.tariffs or spec.areas or spec.catalogue):
        return
    for key, line in made.release.units.items():
        history = catalogue.tariff(made.references[key])
        for unit in filter(None, (line.current, line.previous)):
            _check_tariff(history, unit, report)
