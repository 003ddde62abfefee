"""Every number of a release that a document may print, and the wrong ones that known slips give."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product
from typing import Any, Literal, NamedTuple

from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled
from nencho._assemble.unit_inputs import unit_inputs
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.trees import leaves
from nencho._calculate.bill import beside_rate, paid_rate
from nencho._calculate.columns import less, rate_constants, tariff_constants, trend_point
from nencho._calculate.unit import unit_price, with_tax
from nencho._compare import figures as flat
from nencho._compare.guesses import guesses
from nencho._compose.figure_names import FigureNames
from nencho._compose.reasons import why_bills_moved, why_units_moved
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS, FigureSubject, Meaning
from nencho._model.figures import Unit
from nencho._model.measures import YEN_PER_KL, Measure
from nencho._model.release import Release, TrendPoint
from nencho._proofread.amounts import Line, amounts

HEADLINES = ("unit", "block", "total")
_DISCOUNTED = (("before_subsidy", "unit"), ("block_before_subsidy", "block"))
_PAST_MONTHS = 24


@dataclass(frozen=True)
class Number:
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

    @property
    def measure(self) -> Measure | None:
        return self.meaning.measure if self.meaning else None

    @property
    def is_change(self) -> bool:
        return self.meaning is not None and self.meaning.is_difference

    @property
    def any_sign(self) -> bool:
        """A subsidy or a discount is printed with or without ▲, and a formula subtracts a base price."""
        return self.relief or (self.meaning.is_subsidy if self.meaning else self.value > 0)


@dataclass(frozen=True)
class Slipped:
    """What `right` would be after a known slip."""

    right: Number
    value: Decimal
    code: str
    explanation: str


class Past(NamedTuple):
    """The earlier months of a tariff that a table or chart of the trend could print."""

    points: set[TrendPoint]
    usual: set[Month]
    """Those that the seller's own notice shows; all, if it has no trend."""


def _decimals(value: Any) -> list[Decimal]:
    return [leaf for _route, leaf in leaves(value) if isinstance(leaf, Decimal)]


def _steps(unit: Unit) -> Iterator[Decimal]:
    """What the unit holds, and what its derivation works out on the way."""
    yield from _decimals(unit)
    if block := unit.block:
        yield from (-block.subsidy, *(term.share(block.kwh) for term in unit.at("inside")))
    if unit.inputs.tariff.before_tax:
        yield from map(with_tax, _decimals([unit.before_subsidy, block and block.before_subsidy]))


def _with_outside(release: Release, voice: Voice, names: FigureNames) -> Iterator[Number]:
    """Each unit as it is paid: with tax, and with the terms that are billed beside it."""
    now, before = release.month, release.month.shift(-1)
    for key, line in release.units.items():
        units = {month: unit for month, unit in ((now, line.current), (before, line.previous)) if unit}
        if line.tariff.before_tax or any(map(beside_rate, units.values())):
            name = f"{names.subject(key)} {voice.say('unit.with_outside')}"
            totals = {m: rate for m, unit in units.items() if (rate := paid_rate(unit)) is not None}
            for month, total in totals.items():
                yield Number(
                    month,
                    key,
                    "with_outside",
                    total,
                    f"{voice.month(month)} {name}",
                    "figure",
                    FIXED_FIELDS["with_outside"],
                )
            if len(totals) == 2:
                name = _("{figure}, change", figure=name)
                yield Number(
                    now,
                    key,
                    "with_outside_difference",
                    totals[now] - totals[before],
                    name,
                    "figure",
                    FIXED_FIELDS["with_outside_difference"],
                )


def _term_changes(release: Release, names: FigureNames) -> Iterator[Number]:
    """A−B of the terms that have a row of their own."""
    for key, line in release.units.items():
        before = flat.published(line.previous) if line.previous else {}
        for term in line.current.at("beside", "apart"):
            for field, now in term.published.items():
                if now.charged and field in before and (change := less(now.value, before[field].value)):
                    name = _("{figure}, change", figure=f"{names.subject(key)} {names.field(field)}")
                    meaning = Meaning("unit", now.measure).difference(of=field)
                    yield Number(
                        release.month,
                        key,
                        f"{field}_difference",
                        change,
                        name,
                        "figure",
                        meaning,
                    )


def _reliefs(release: Release) -> set[tuple[str, str]]:
    return {
        (key, field)
        for key, line in release.units.items()
        for unit in filter(None, (line.current, line.previous))
        for term in unit.at("relief")
        for field in term.published
    }


def causes(release: Release) -> Iterator[Decimal]:
    """The parts of each move, as the sentence on why it moved groups them."""
    voice, units = Voice.shipped("ja"), release.units
    lines = list(units.items())
    bills = [(key, bill, units[bill.unit_key]) for key, bill in release.bills.items()]
    sentences = [why_units_moved(voice, some) for some in (lines, *([line] for line in lines))]
    sentences += [why_bills_moved(voice, some) for some in (bills, *([bill] for bill in bills))]
    return (amount.size for amount in amounts([Line(sentence) for sentence in sentences], ()))


def numbers(release: Release) -> list[Number]:
    """Figures, then constants, then whatever else this month's units are worked out from."""
    voice = Voice.of(release, language())
    names, month, reliefs = FigureNames(voice, release), release.month, _reliefs(release)
    found = [
        Number(
            *f.key,
            f.value,
            f"{voice.month(f.month)} {names.subject(f.id, f.meaning.subject)} {names.field(f.field)}",
            "figure",
            f.meaning,
            (f.id, f.field) in reliefs,
        )
        for f in flat.figures(release)
    ]
    found += [*_with_outside(release, voice, names), *_term_changes(release, names)]
    constants: list[tuple[str, FigureSubject, dict[str, Any]]] = [
        (key, "unit", tariff_constants(line.tariff)) for key, line in release.units.items()
    ]
    constants += [
        (key, "bill", rate_constants(bill.model.current.inputs)) for key, bill in release.bills.items()
    ]
    for key, kind, values in constants:
        for field, value in values.items():
            if isinstance(value, Decimal):
                label = voice.wording.get(f"constant.{field.rpartition('.')[2]}") or _("a rate or constant")
                found.append(
                    Number(month, key, field, value, f"{names.subject(key, kind)} {label}", "constant")
                )
    named = {number.value for number in found}
    for key, line in release.units.items():
        name = f"{names.subject(key)} " + _("a step of the calculation, or a reference price")
        steps = dict.fromkeys(value for value in _steps(line.current) if value not in named)
        found += [Number(month, key, "", value, name, "step") for value in steps]
    return found


def other_sizes(release: Release, known: list[Number]) -> set[Decimal]:
    """What else follows from it: parts of bills, last month's steps, differences and their causes."""
    lines = [replace(line, trend=()) for line in release.units.values()]
    sizes = {*_decimals([lines, release.bills, release.fuel_trend]), *causes(release)}
    for key in {number.id for number in known}:
        own = [number for number in known if number.id == key]
        for a, b in product((n for n in own if n.role == "figure" and n.month == release.month), own):
            above_base = b.role == "constant" and a.measure == YEN_PER_KL and b.value > 1000
            discounts = a.month == b.month and (a.field, b.field) in _DISCOUNTED
            if above_base or discounts or (a.field == b.field and a.month != b.month and not a.is_change):
                sizes.add(a.value - b.value)
    return {abs(size) for size in sizes} - {abs(number.value) for number in known}


def bill_parts(release: Release, known: list[Number]) -> set[Decimal]:
    """With their signs, since a part may have the size of a figure that has the other sign."""
    return set(_decimals(release.bills)) - {number.value for number in known}


def past_units(made: Assembled) -> list[Past]:
    found = []
    for key, line in made.release.units.items():
        charted, worked_out = line.trend[:-2], []
        for month in (made.release.month.shift(-back) for back in range(2, _PAST_MONTHS + 1)):
            with suppress(Unknown):
                inputs = unit_inputs(made.facts, made.references[key], month, unit_only=True)
                worked_out.append(trend_point(unit_price(inputs)))
        points = {point for point in (*charted, *worked_out) if point.unit is not None}
        found.append(Past(points, {point.month for point in points & set(charted) or points}))
    return found


def slipped(made: Assembled, known: list[Number]) -> Iterator[Slipped]:
    figures: dict[flat.FigureKey, Number] = {}
    for number in known:
        if number.role == "figure" and not number.any_sign:
            # The release's own figure holds where a term's change has a field of the same spelling.
            figures.setdefault((number.month, number.id, number.field), number)
    for month, key in dict.fromkeys(key[:2] for key in figures):
        for code, explanation, values in guesses(made, key, month):
            for field, value in values.items():
                if (right := figures.get((month, key, field))) and value not in (None, right.value):
                    yield Slipped(right, Decimal(value or 0), code, explanation)
