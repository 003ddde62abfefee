"""Which of a seller's figures are not the utility's, because the formula behind them is its own."""

from collections.abc import Iterator
from contextlib import suppress

from nencho._base.month import Month
from nencho._base.problems import InputError, Place
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._catalogue.terms import tariff_terms
from nencho._model.figures import Unit
from nencho._model.measures import YEN_PER_KL
from nencho._model.release import Release
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import FUELS
from nencho._read.schemas.fields import Reference
from nencho._review.sources.column import MonthColumn

_OF_AN_AVERAGE = ("weights", "months_before")
"""The constants that a 平均燃料価格 rests on."""


def _utilitys_tariffs(tariff: Tariff, month: Month) -> Iterator[Tariff]:
    """The catalogue's tariffs of the same area and voltage, as they stand in the month."""
    catalogue = shipped_catalogue()
    for name in catalogue.tariffs:
        with suppress(InputError):
            history = catalogue.tariff(Reference(name, None, Place()))
            is_alike = (history.area_id, history.voltage) == (tariff.area, tariff.voltage)
            if is_alike and (version := in_force(history.versions, month)):
                yield tariff_terms(history, version, month, "ja")


def _formula(tariff: Tariff) -> tuple[object, ...]:
    in_unit = [rule for rule in tariff.terms if rule.position in ("inside", "relief")]
    terms = {rule.key: rule.constants() for rule in in_unit}
    return terms, tariff.before_tax, tariff.round_once, tariff.subsidy_shift


def _gives_the_same(rule: Rule, other: Rule, *, average: bool) -> bool:
    ours, theirs = rule.constants(), other.constants()
    names = _OF_AN_AVERAGE if average else ours
    return rule.key == other.key and all(ours.get(name) == theirs.get(name) for name in names)


def _is_own(unit: Unit, field: str) -> bool:
    tariff = unit.inputs.tariff
    utilitys = list(_utilitys_tariffs(tariff, unit.inputs.month))
    for term in unit.terms:
        if figure := term.published.get(field):
            average = figure.measure == YEN_PER_KL or field in FUELS
            rules = [rule for other in utilitys for rule in other.terms]
            return not any(_gives_the_same(term.rule, rule, average=average) for rule in rules)
    return all(_formula(tariff) != _formula(other) for other in utilitys)


def is_own_figure(release: Release, month: Month, owner: str, field: str) -> bool:
    """`owner` is the key of a unit line, or of a bill, which follows its unit."""
    bill = release.bills.get(owner) if owner not in release.units else None
    unit = MonthColumn.of(release, month).units.get(bill.unit_key if bill else owner)
    return unit is not None and _is_own(unit, field)
