"""How the adjustment works, from the tariffs' own constants."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from nencho._base.month import Month
from nencho._compose.fuel_tables import FuelLine, fuel_lines
from nencho._compose.groups import grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.voice import Voice
from nencho._model.release import Release, UnitLine
from nencho._model.rule import Rule, Term


@dataclass(frozen=True)
class Mechanism:
    formulas: Table
    constants: Table
    cap: str
    other_terms: list[tuple[str, Table]]
    """An explanation and the constants, for each term that does not rest on 平均燃料価格."""
    periods: Table
    average: str
    one_month: list[str]
    """Which tariffs take one month's prices, and which month's."""


class _ExplainedTerm(NamedTuple):
    """One tariff's term, with its paragraph and its constants in words."""

    line: UnitLine
    rule: Rule
    text: str
    constants: dict[str, str]


def _formulas(voice: Voice, lines: list[FuelLine]) -> Table:
    """How the unit follows from an average above the base price, and from one below it."""
    rows = []
    for sign in ("plus", "minus") if lines else ():
        label = Cell(voice.say(f"mechanism.{sign}"), sub=voice.say(f"mechanism.{sign}_when"))
        rows.append(Row(label, [Cell(voice.say(f"mechanism.{sign}_formula"))]))
    return Table("formulas", "", [Column(voice.say("mechanism.formula"), prose=True)], rows)


def _constants_row(voice: Voice, labels: Labels, fuel: FuelLine, notes: Notes, with_cap: bool) -> Row:
    basis = fuel.current
    tariff = fuel.line.tariff
    cells = [
        Cell(voice.per_kl(basis.base_price)),
        *(Cell(f"{weight:f}") for weight in vars(basis.weights).values()),
        Cell(voice.base_unit(basis.base_unit, rin=True)),
    ]
    if with_cap:
        cells.append(Cell(voice.per_kl(basis.cap) if basis.cap else voice.say("common.none")))
    texts = []
    if basis.block_unit:
        amount = voice.base_unit(basis.block_unit, rin=True)
        texts.append(voice.say("mechanism.block", kwh=tariff.block_kwh, amount=amount))
    if tariff.before_tax:
        texts.append(voice.say("mechanism.before_tax"))
    return Row(Cell(labels.in_release(fuel.line), marks=notes.mark(*texts)), cells)


def _constants(voice: Voice, labels: Labels, lines: list[FuelLine]) -> Table:
    """Each tariff's base price, weights and base unit, and its cap if any tariff has one."""
    say = voice.say
    notes = Notes(voice)
    base_unit_marks = notes.mark(say("mechanism.base_unit"))
    columns = [
        Column(say("constant.base_price")),
        *(Column(symbol, group=say("mechanism.weights")) for symbol in "αβγ"),
        Column(say("constant.base_unit"), say("mechanism.per_kwh"), marks=base_unit_marks),
    ]
    with_cap = any(fuel.current.cap for fuel in lines)
    if with_cap:
        columns.append(Column(say("constant.cap")))
    rows = [_constants_row(voice, labels, fuel, notes, with_cap) for fuel in lines]
    return Table("constants", "", columns, rows, notes.take())


def _has_own_fuel_cap(term: Term) -> bool:
    """Whether a term caps customs prices apart from 平均燃料価格."""
    rule = term.rule
    return rule.follows_fuel and not term.pending and not rule.basis(term) and rule.uncapped() != rule


def _cap_statement(voice: Voice, labels: Labels, lines: list[FuelLine]) -> str:
    """Which tariffs cap 平均燃料価格. A kind with a cap of its own may add its `mechanism.KIND_cap`."""
    if not lines:
        return ""
    capped = [fuel.line for fuel in lines if fuel.current.cap]
    terms = [term for fuel in lines for term in fuel.line.current.terms]
    other_caps = [f"mechanism.{term.rule.kind}_cap" for term in terms if _has_own_fuel_cap(term)]
    if capped:
        key = "mechanism.cap_all" if len(capped) == len(lines) else "mechanism.cap_some"
    elif other_caps:
        # Any other cap makes "passed on in full" untrue. The key is named after the first kind to have one.
        key = voice.key("mechanism.cap_none", "island")
    else:
        key = "mechanism.cap_none"
    names = voice.join([labels.in_release(line) for line in capped], "common.comma")
    additions = [voice.say(other) for other in other_caps if other in voice.wording]
    return voice.sentences(voice.say(key, names=names), *dict.fromkeys(additions))


def _explained_terms(voice: Voice, lines: list[UnitLine]) -> list[_ExplainedTerm]:
    show = voice.show
    explained = []
    for line in lines:
        for term in line.current.terms:
            if explanation := term.rule.explanation(term):
                constants = {show(name): show(value) for name, value in explanation.constants.items()}
                explained.append(_ExplainedTerm(line, term.rule, show(explanation.text), constants))
    return explained


def _paragraph_and_table(
    voice: Voice, labels: Labels, terms: list[_ExplainedTerm], lines: list[UnitLine]
) -> tuple[str, Table]:
    """For terms that share a paragraph. With no constants to list, it says which tariffs it concerns."""
    rule = terms[0].rule
    text = terms[0].text
    names = list(dict.fromkeys(name for term in terms for name in term.constants))
    groups = grouped(terms, lambda term: (term.line.tariff.area, *term.constants.items()))
    row_labels = [labels.among([term.line for term in group], lines) for group in groups]
    rows = []
    if names:
        for label, group in zip(row_labels, groups, strict=True):
            cells = [Cell(group[0].constants.get(name, BLANK.text)) for name in names]
            rows.append(Row(Cell(label), cells))
    elif len(terms) < len(lines):
        text = voice.say("mechanism.for_some", names=labels.few(row_labels), text=text)
    return text, Table(rule.kind, voice.show(rule.title), list(map(Column, names)), rows)


def _other_terms(voice: Voice, labels: Labels, lines: list[UnitLine]) -> list[tuple[str, Table]]:
    """A paragraph for each kind of term that the tariffs have, with a row of constants for each tariff."""
    groups = grouped(_explained_terms(voice, lines), lambda term: (term.rule.title, term.text))
    return [_paragraph_and_table(voice, labels, terms, lines) for terms in groups]


def _periods(voice: Voice, month: Month) -> Table:
    """The twelve averaging periods, from January to March on, in two halves."""

    def period_and_bill(billing: Month) -> list[Cell]:
        first, _middle, last = map(voice.month_name, billing.averaging_period)
        key = "mechanism.this_month" if billing.number == month.number else "mechanism.billing_month"
        return [
            Cell(voice.say("common.range", first=first, last=last)),
            Cell(voice.say(key, name=voice.month_name(billing))),
        ]

    june = Month.of(month.year, 6)
    rows = []
    for index in range(6):
        label, *cells = period_and_bill(june.shift(index)) + period_and_bill(june.shift(index + 6))
        rows.append(Row(label, cells))
    period = voice.say("mechanism.period")
    applies = voice.say("mechanism.applies")
    columns = [Column(title, prose=True) for title in (applies, period, applies)]
    return Table("periods", period, columns, rows)


def _single_months(lines: list[UnitLine]) -> Iterator[tuple[UnitLine, Month]]:
    """Each tariff that takes one month's prices, with that month. Those that are still 未定 come last."""
    for fuel in fuel_lines(lines):
        if fuel.current.first == fuel.current.last:
            yield fuel.line, fuel.current.first
    for line in lines:
        for term in line.current.terms:
            months_before = term.rule.constants().get("months_before")
            if term.pending and term.rule.follows_fuel and months_before is not None:
                yield line, term.month.shift(-months_before)


def _one_month_remarks(voice: Voice, labels: Labels, lines: list[UnitLine]) -> list[str]:
    names_by_month: dict[Month, list[str]] = {}
    for line, month in _single_months(lines):
        names_by_month.setdefault(month, []).append(labels.in_release(line))
    return [
        voice.say("mechanism.one_month", names=labels.few(names), period=voice.month(month))
        for month, names in names_by_month.items()
    ]


def mechanism(release: Release, voice: Voice, labels: Labels) -> Mechanism:
    lines = list(release.units.values())
    on_fuel = fuel_lines(lines)
    periods = _periods(voice, release.month)
    if all(fuel.current.first == fuel.current.last for fuel in on_fuel):
        periods = replace(periods, rows=[])
    one_month = _one_month_remarks(voice, labels, lines)
    average_key = voice.key("mechanism.average", "one_month") if one_month else "mechanism.average"
    return Mechanism(
        formulas=_formulas(voice, on_fuel),
        constants=_constants(voice, labels, on_fuel),
        cap=_cap_statement(voice, labels, on_fuel),
        other_terms=_other_terms(voice, labels, lines),
        periods=periods,
        average=voice.say(average_key),
        one_month=one_month,
    )
