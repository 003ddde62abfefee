"""How the adjustment works, from the tariffs' own constants."""

from dataclasses import dataclass, replace
from decimal import Decimal

from nencho._base.month import Month
from nencho._compose.fuel_tables import grouped, per_kl
from nencho._compose.labels import Labels
from nencho._compose.parts import Cell, Column, Notes, Row, Table
from nencho._compose.voice import Voice
from nencho._model.release import Release, UnitLine


@dataclass(frozen=True)
class Mechanism:
    formulas: Table
    constants: Table
    cap: str
    other_terms: list[tuple[str, Table]]
    """An explanation and the constants, for the island and market terms."""
    periods: Table


def _cap_cell(voice: Voice, cap: Decimal | None) -> Cell:
    return Cell(per_kl(voice, cap) if cap else voice.say("common.none"))


def _constants(voice: Voice, labels: Labels, lines: list[UnitLine]) -> Table:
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
    capped, rows = any(line.tariff.fuel.cap for line in lines), []
    for line in lines:
        terms, kwh = line.tariff.fuel, line.tariff.block_kwh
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
                Cell(labels.in_release(line), marks=notes.mark(block)),
                cells + [_cap_cell(voice, terms.cap)] * capped,
            )
        )
    return Table("constants", "", columns + [Column(say("constant.cap"))] * capped, rows, notes.take())


def _cap_statement(voice: Voice, labels: Labels, lines: list[UnitLine]) -> str:
    capped = [line for line in lines if line.tariff.fuel.cap]
    key = "cap_none" if not capped else "cap_all" if len(capped) == len(lines) else "cap_some"
    return voice.say(
        f"mechanism.{key}", names=voice.join([labels.in_release(line) for line in capped], "common.comma")
    )


def _island(voice: Voice, labels: Labels, lines: list[UnitLine]) -> Table:
    columns = [Column(voice.say(f"constant.{name}")) for name in ("base_price", "base_unit", "cap")]
    rows = [
        Row(
            Cell(labels.among(group, lines)),
            [
                Cell(per_kl(voice, terms.base_price)),
                Cell(voice.base_unit(terms.base_unit, rin=True)),
                _cap_cell(voice, terms.cap),
            ],
        )
        for group in grouped(
            lines,
            lambda line: (
                line.tariff.area,
                line.tariff.island and replace(line.tariff.island, block_unit=None),
            ),
        )
        if (terms := group[0].tariff.island)
    ]
    return Table("island", voice.say("term.island"), columns, rows)


def _market(voice: Voice, labels: Labels, lines: list[UnitLine]) -> Table:
    columns = [
        Column(voice.say(key))
        for key in ("field.market_price", "constant.market_base", "constant.coefficient")
    ]
    rows = []
    for line in lines:
        if (terms := line.tariff.market) and line.current.market and line.current.inputs.market:
            low, high = voice.rate(terms.lower_edge), voice.rate(terms.upper_edge)
            base = low if low == high else voice.say("common.range", first=low, last=high)
            texts = (
                voice.rate(line.current.market.price),
                base,
                f"{line.current.inputs.market.coefficient:f}",
            )
            rows.append(Row(Cell(labels.in_release(line)), list(map(Cell, texts))))
    return Table("market", voice.say("term.market"), columns, rows)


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
    others = [
        (say("mechanism.island"), _island(voice, labels, lines)),
        (say("mechanism.market"), _market(voice, labels, lines)),
    ]
    return Mechanism(
        formulas=Table("formulas", "", [Column(say("mechanism.formula"), prose=True)], rows),
        constants=_constants(voice, labels, lines),
        cap=_cap_statement(voice, labels, lines),
        other_terms=[(text, table) for text, table in others if table.rows],
        periods=_periods(voice, release.month),
    )
