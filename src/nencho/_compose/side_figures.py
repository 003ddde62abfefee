"""The figures that documents print besides those of the flat list: sums, and the 別紙's working."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from nencho._base.month import Month
from nencho._calculate.bill import charge_for, paid_rate
from nencho._calculate.columns import less
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FigureSubject
from nencho._model.figures import Unit
from nencho._model.measures import YEN, YEN_PER_CONTRACT, YEN_PER_KL, YEN_PER_KWH, Measure
from nencho._model.release import Release, UnitLine
from nencho._model.steps import Number, Operand


class FigurePlace(NamedTuple):
    subject: FigureSubject
    id: str
    month: Month
    name: str


_Named = Iterator[tuple[str, Number]]


def _numbers(values: dict[str, Decimal | None], measure: Measure) -> _Named:
    return ((name, Number(value, measure)) for name, value in values.items() if value is not None)


def _paid_rate_name(voice: Voice, line: UnitLine) -> str:
    return voice.say("unit.with_outside_taxed" if line.tariff.before_tax else "unit.with_outside")


def _sums(voice: Voice, line: UnitLine, unit: Unit) -> _Named:
    """The unit with the terms beside it, its discounts together, and what rounding its sum adds."""
    sum_of_terms = sum((term.share() for term in unit.at("inside")), Decimal(0))
    per_kwh = {
        voice.say("term.rounding"): less(unit.before_subsidy, sum_of_terms),
        _paid_rate_name(voice, line): paid_rate(unit),
        voice.say("unit.discounts"): less(unit.before_subsidy, unit.unit),
    }
    yield from _numbers(per_kwh, YEN_PER_KWH)
    if block := unit.block:
        discount = block.before_subsidy - block.amount
        yield voice.say("correction.block_discount"), Number(discount, YEN_PER_CONTRACT)


def _working(voice: Voice, unit: Unit) -> _Named:
    """The weighted sum, and each named number of the terms' steps."""
    for term in unit.terms:
        if basis := term.rule.basis(term):
            yield voice.say("correction.sum"), Number(basis.truncated, YEN_PER_KL)
        for step in term.steps:
            named = [(part.label, part.value) for part in step.expression if isinstance(part, Operand)]
            for name, value in (*named, (step.name, step.result.value)):
                if name and isinstance(value, Number):
                    yield voice.say("correction.in_appendix", name=voice.show(name)), value


def _line_figures(voice: Voice, line: UnitLine) -> Iterator[tuple[Month, str, Number]]:
    month = line.current.inputs.month
    for unit in filter(None, (line.current, line.previous)):
        yield from ((unit.inputs.month, name, number) for name, number in _sums(voice, line, unit))
    change = less(paid_rate(line.current), paid_rate(line.previous)) if line.previous else None
    if change is not None:
        name = voice.say(
            "item.of_term", term=_paid_rate_name(voice, line), name=voice.say("correction.change")
        )
        yield month, name, Number(change, YEN_PER_KWH)
    yield from ((month, name, number) for name, number in _working(voice, line.current))
    for point in line.trend:
        if point.block is not None:
            yield point.month, voice.say("field.block"), Number(point.block, YEN_PER_CONTRACT)


def side_figures(voice: Voice, release: Release) -> dict[FigurePlace, Number]:
    """Many repeat a figure of the flat list, or are in a part that no document shows."""
    lines = release.units
    found = {
        FigurePlace("unit", key, month, name): number
        for key, line in lines.items()
        for month, name, number in _line_figures(voice, line)
    }
    for key, bill in release.bills.items():
        for term in lines[bill.unit_key].current.at("beside"):
            if term.rule.per == "kw":
                place = FigurePlace("bill", key, release.month, voice.show(term.rule.title))
                found[place] = Number(charge_for(term, bill.model.current.inputs), YEN)
    return found
