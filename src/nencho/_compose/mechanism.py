"""How the adjustment works, from the tariffs' own constants."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from nencho._base.month import Month
from nencho._compose.fuel_tables import FuelLine, fuel_lines, grouped, per_kl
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


class _Explained(NamedTuple):
    line: UnitLine
    rule: Rule
    text: str
    constants: dict[str, str]


def _cap_cell(voice: Voice, cap: Decimal | None) -> Cell:
    return Cell(per_kl(voice, cap) if cap else voice.say("common.none"))


def _constants(voice: Voice, labels: Labels, lines: list[FuelLine]) -> Table:
    notes, say = Notes(voice), voice.say
    columns = [
        Column(say("constant.base_price")),
        *(Column(symbol, group=say("mechanism.weights")) for symbol in "αβγ"),
    ]
    columns.append(
        Column(
            say("constant.base_unit"), say("mechanism.per_kwh"), marks=notes.mark(say("mechanism.base_unit"))
        )
    )
    capped, rows = any(each.now.cap for each in lines), []
    for each in lines:
        line, terms, kwh = each.line, each.now, each.line.tariff.block_kwh
        cells = [
            Cell(per_kl(voice, terms.base_price)),
            *(Cell(f"{weight:f}") for weight in vars(terms.weights).values()),
        ]
        cells.append(Cell(voice.base_unit(terms.base_unit, rin=True)))
        block = (
            say("mechanism.block", kwh=kwh, amount=voice.base_unit(terms.block_unit, rin=True))
            if terms.block_unit
            else ""
        )
        rows.append(
            Row(
                Cell(
                    labels.in_release(line),
                    marks=notes.mark(block, say("mechanism.before_tax") * line.tariff.before_tax),
                ),
                cells + [_cap_cell(voice, terms.cap)] * capped,
            )
        )
    return Table("constants", "", columns + [Column(say("constant.cap"))] * capped, rows, notes.take())


def _has_own_fuel_cap(term: Term) -> bool:
    """Whether a term caps customs prices apart from 平均燃料価格."""
    rule = term.rule
    return rule.follows_fuel and not term.pending and not rule.basis(term) and rule.uncapped() != rule


def _cap_statement(voice: Voice, labels: Labels, lines: list[FuelLine]) -> str:
    """Which tariffs cap 平均燃料価格. A kind with a cap of its own may add its `mechanism.KIND_cap`."""
    if not lines:
        return ""
    capped = [each.line for each in lines if each.now.cap]
    terms = [term for each in lines for term in each.line.current.terms]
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


def _other_terms(voice: Voice, labels: Labels, lines: list[UnitLine]) -> Iterator[tuple[str, Table]]:
    """A paragraph for each kind of term that the tariffs have, with a row of constants for each tariff."""
    show = voice.show
    explained = [
        _Explained(line, term.rule, show(found.text), {show(k): show(v) for k, v in found.constants.items()})
        for line in lines
        for term in line.current.terms
        if (found := term.rule.explanation(term))
    ]
    for alike in grouped(explained, lambda each: (each.rule.title, each.text)):
        rule, text = alike[0].rule, alike[0].text
        names = list(dict.fromkeys(name for each in alike for name in each.constants))
        rows = [
            Row(
                Cell(labels.among([each.line for each in group], lines)),
                [Cell(group[0].constants.get(name, BLANK.text)) for name in names],
            )
            for group in grouped(alike, lambda each: (each.line.tariff.area, *each.constants.items()))
        ]
        if not names and len(alike) < len(lines):
            text = voice.say(
                "mechanism.for_some", names=labels.few([row.label.text for row in rows]), text=text
            )
        yield text, Table(rule.kind, show(rule.title), list(map(Column, names)), rows if names else [])


def _periods(voice: Voice, month: Month) -> Table:
    """The twelve averaging periods, from January to March on, in two halves."""

    def pair(billing: Month) -> list[str]:
        first, _middle, last = map(voice.month_name, billing.averaging_period)
        key = "mechanism.this_month" if billing.number == month.number else "mechanism.billing_month"
        return [
            voice.say("common.range", first=first, last=last),
            voice.say(key, name=voice.month_name(billing)),
        ]

    june = Month.of(month.year, 6)
    texts = [pair(june.shift(index)) + pair(june.shift(index + 6)) for index in range(6)]
    period, applies = voice.say("mechanism.period"), voice.say("mechanism.applies")
    columns = [Column(title, prose=True) for title in (applies, period, applies)]
    return Table(
        "periods", period, columns, [Row(Cell(first), list(map(Cell, rest))) for first, *rest in texts]
    )


def mechanism(release: Release, voice: Voice, labels: Labels) -> Mechanism:
    lines, say = list(release.units.values()), voice.say
    rows = [
        Row(
            Cell(say(f"mechanism.{sign}"), sub=say(f"mechanism.{sign}_when")),
            [Cell(say(f"mechanism.{sign}_formula"))],
        )
        for sign in ("plus", "minus")
    ]
    fuel, periods = fuel_lines(lines), _periods(voice, release.month)
    averaged = [each for each in fuel if each.now.first != each.now.last]
    single = [(each.line, each.now.first) for each in fuel if each.now.first == each.now.last]
    single += [
        (line, release.month.shift(-months_before))
        for line in lines
        for term in line.current.terms
        if term.pending and term.rule.follows_fuel
        if (months_before := term.rule.constants().get("months_before")) is not None
    ]
    one_month = [
        say(
            "mechanism.one_month",
            names=labels.few([labels.in_release(line) for line, _month in group]),
            period=voice.month(group[0][1]),
        )
        for group in grouped(single, lambda each: each[1])
    ]
    return Mechanism(
        formulas=Table("formulas", "", [Column(say("mechanism.formula"), prose=True)], rows * bool(fuel)),
        constants=_constants(voice, labels, fuel),
        cap=_cap_statement(voice, labels, fuel),
        other_terms=list(_other_terms(voice, labels, lines)),
        periods=periods if averaged else replace(periods, rows=[]),
        average=say(voice.key("mechanism.average", "one_month") if single else "mechanism.average"),
        one_month=one_month,
    )
