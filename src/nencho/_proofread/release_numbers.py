"""Every number of a release that a document may print: its figures, its constants and its steps."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.trees import leaves
from nencho._calculate.bill import beside_rate, paid_rate
from nencho._calculate.columns import ConstantValue, constants_of_rates, constants_of_tariff, less
from nencho._calculate.unit import with_tax
from nencho._compare.figures import figures, published
from nencho._compose.figure_names import FigureNames
from nencho._model.figure_fields import FIXED_FIELDS, Meaning
from nencho._model.figures import Unit
from nencho._model.measures import Measure
from nencho._model.release import Release, UnitLine

HEADLINES = ("unit", "block", "total")
"""The fields that a notice is about."""


@dataclass(frozen=True)
class ReleaseNumber:
    month: Month
    id: str
    field: str
    value: Decimal
    name: str
    """In the language of messages."""
    role: Literal["figure", "constant", "step"]
    meaning: Meaning | None = None
    """Only a figure has one."""
    relief: bool = False
    """Whether it is a figure of a discount that comes off with the subsidy."""

    @property
    def is_figure(self) -> bool:
        return self.role == "figure"

    @property
    def measure(self) -> Measure | None:
        return self.meaning.measure if self.meaning else None

    @property
    def is_change(self) -> bool:
        return self.meaning is not None and self.meaning.is_difference

    @property
    def any_sign(self) -> bool:
        """Whether it is right with or without ▲.

        A subsidy or a discount is printed either way, and a formula subtracts a base price.
        """
        if self.meaning:
            return self.relief or self.meaning.is_subsidy
        return self.value > 0


def decimals_in(value: Any) -> list[Decimal]:
    return [leaf for _route, leaf in leaves(value) if isinstance(leaf, Decimal)]


def _units_by_month(line: UnitLine, month: Month) -> dict[Month, Unit]:
    units = {month: line.current}
    if line.previous:
        units[month.shift(-1)] = line.previous
    return units


def _relief_fields(release: Release) -> set[tuple[str, str]]:
    """The id and field of each figure of a term that comes off with the subsidy."""
    fields = set()
    for key, line in release.units.items():
        for unit in _units_by_month(line, release.month).values():
            fields |= {(key, field) for term in unit.at("relief") for field in term.published}
    return fields


def _figures(release: Release, names: FigureNames) -> Iterator[ReleaseNumber]:
    reliefs = _relief_fields(release)
    for figure in figures(release):
        subject = names.subject(figure.id, figure.meaning.subject)
        name = f"{names.voice.month(figure.month)} {subject} {names.field(figure.field)}"
        relief = (figure.id, figure.field) in reliefs
        yield ReleaseNumber(*figure.key, figure.value, name, "figure", figure.meaning, relief)


def _paid_rates(line: UnitLine, month: Month, names: FigureNames) -> Iterator[ReleaseNumber]:
    """The unit as it is paid, where that is with tax or with terms that are billed beside it."""
    units = _units_by_month(line, month)
    if not line.tariff.before_tax and not any(map(beside_rate, units.values())):
        return

    def figure(of_month: Month, field: str, value: Decimal, name: str) -> ReleaseNumber:
        return ReleaseNumber(of_month, line.key, field, value, name, "figure", FIXED_FIELDS[field])

    name = f"{names.subject(line.key)} {names.voice.say('unit.with_outside')}"
    rates = {of_month: paid_rate(unit) for of_month, unit in units.items()}
    for of_month, rate in rates.items():
        if rate is not None:
            yield figure(of_month, "with_outside", rate, f"{names.voice.month(of_month)} {name}")
    change = less(rates[month], rates.get(month.shift(-1)))
    if change is not None:
        yield figure(month, "with_outside_difference", change, _("{figure}, change", figure=name))


def _term_changes(line: UnitLine, month: Month, names: FigureNames) -> Iterator[ReleaseNumber]:
    """A−B of the terms that have a row of their own, where it is not zero."""
    previous = published(line.previous) if line.previous else {}
    for term in line.current.at("beside", "apart"):
        for field, figure in term.published.items():
            if not figure.charged or field not in previous:
                continue
            if change := less(figure.value, previous[field].value):
                name = _("{figure}, change", figure=f"{names.subject(line.key)} {names.field(field)}")
                meaning = Meaning("unit", figure.measure).difference(of=field)
                yield ReleaseNumber(month, line.key, f"{field}_difference", change, name, "figure", meaning)


def _constants(release: Release, names: FigureNames) -> Iterator[ReleaseNumber]:
    def named(key: str, subject: str, constants: Iterable[ConstantValue]) -> Iterator[ReleaseNumber]:
        for constant in constants:
            if isinstance(constant.value, Decimal):
                label = names.voice.wording.get(f"constant.{constant.name}") or _("a rate or constant")
                name = f"{subject} {label}"
                yield ReleaseNumber(release.month, key, constant.key, constant.value, name, "constant")

    for key, line in release.units.items():
        yield from named(key, names.subject(key), constants_of_tariff(line.tariff))
    for key, bill in release.bills.items():
        yield from named(key, names.subject(key, "bill"), constants_of_rates(bill.model.current.inputs))


def _step_values(unit: Unit) -> Iterator[Decimal]:
    """What the unit holds, and what its derivation works out on the way."""
    yield from decimals_in(unit)
    block = unit.block
    if block:
        yield -block.subsidy
        yield from (term.share(block.kwh) for term in unit.at("inside"))
    if unit.inputs.tariff.before_tax:
        if unit.before_subsidy is not None:
            yield with_tax(unit.before_subsidy)
        if block:
            yield with_tax(block.before_subsidy)


def _steps(release: Release, names: FigureNames, already_named: set[Decimal]) -> Iterator[ReleaseNumber]:
    for key, line in release.units.items():
        name = f"{names.subject(key)} " + _("a step of the calculation, or a reference price")
        for value in dict.fromkeys(_step_values(line.current)):
            if value not in already_named:
                yield ReleaseNumber(release.month, key, "", value, name, "step")


def release_numbers(release: Release) -> list[ReleaseNumber]:
    """Figures, then constants, then whatever else this month's units are worked out from."""
    names = FigureNames.for_messages(release)
    numbers = list(_figures(release, names))
    for line in release.units.values():
        numbers += _paid_rates(line, release.month, names)
    for line in release.units.values():
        numbers += _term_changes(line, release.month, names)
    numbers += _constants(release, names)
    already_named = {number.value for number in numbers}
    return [*numbers, *_steps(release, names, already_named)]
