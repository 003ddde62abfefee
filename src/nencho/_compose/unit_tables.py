"""Tables of 燃料費調整単価 and of its terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from nencho._compare.figures import EXTRA, unit_values
from nencho._compose.fuel_tables import per_kl
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.voice import Voice
from nencho._model.figures import FuelAdjustment, Unit
from nencho._model.release import UnitLine

_MOST_COLUMNS = 7


@dataclass(frozen=True)
class Entry:
    """A line with its label and its own notes."""

    line: UnitLine
    label: str
    notes: tuple[str, ...] = ()


def rate_cell(voice: Voice, value: Decimal | None, difference: bool = False) -> Cell:
    return BLANK if value is None else Cell(voice.rate(value, difference))


def _subsidy_cell(voice: Voice, value: Decimal) -> Cell:
    return rate_cell(voice, voice.discount(value) if value else None)


def cap_note(voice: Voice, key: str, unit: Unit, term: FuelAdjustment | None) -> str:
    if not (term and term.capped):
        return ""
    amounts = {"average": per_kl(voice, term.average), "cap": per_kl(voice, term.applied)}
    return voice.say(key, month=voice.month(unit.inputs.month), **amounts)


def _line_notes(voice: Voice, line: UnitLine, *, subsidy: bool) -> list[str]:
    now, before = line.current, line.previous
    notes = [cap_note(voice, "unit.cap", now, now.fuel), cap_note(voice, "unit.island_cap", now, now.island)]
    if before and not now.fuel.capped:
        notes.append(cap_note(voice, "unit.cap", before, before.fuel))
    if subsidy and now.subsidy:
        notes.append(voice.say("unit.subsidy", amount=voice.rate(voice.discount(now.subsidy))))
    if before and before.subsidy != now.subsidy:
        key = "unit.previous_subsidy" if before.subsidy else "unit.no_previous_subsidy"
        notes.append(voice.say(key, amount=voice.rate(voice.discount(before.subsidy))))
    if line.revised:
        notes.append(voice.say("unit.revised"))
    if outside := [extra.name for extra in now.inputs.extras if not extra.inside]:
        notes.append(voice.say("unit.outside", names=voice.join(outside, "common.comma")))
    return notes


def comparison_columns(voice: Voice, compared: bool) -> list[Column]:
    if not compared:
        return [Column(voice.say("common.only"), strong=True)]
    titles = ("common.previous", "common.difference")
    return [Column(voice.say("common.current"), strong=True), *(Column(voice.say(key)) for key in titles)]


def unit_table(
    voice: Voice, entries: Sequence[Entry], *, blocks: bool, subsidy_note: str | None = None
) -> Table:
    """A, B and A−B. With `subsidy_note`, the subsidy has columns of its own and that one note."""
    compared = any(entry.line.previous for entry in entries)
    split = subsidy_note is not None and any(entry.line.current.subsidy for entry in entries)
    columns, notes, rows = comparison_columns(voice, compared), Notes(voice), []
    if split:
        titles = ("field.before_subsidy", "field.subsidy", "unit.after_subsidy")
        group = columns[0].title
        columns[:1] = [Column(voice.say(key), group=group, strong=key == titles[-1]) for key in titles]

    def cells(
        before: Decimal, subsidy: Decimal, a: Decimal, b: Decimal | None, difference: Decimal | None
    ) -> list[Cell]:
        own = [rate_cell(voice, before), _subsidy_cell(voice, subsidy)] if split else []
        others = [rate_cell(voice, b), rate_cell(voice, difference, difference=True)] if compared else []
        return [*own, rate_cell(voice, a), *others]

    caption_marks = notes.mark(subsidy_note or "") if split else ""
    for entry in entries:
        line, now, before = entry.line, entry.line.current, entry.line.previous
        label = Cell(
            entry.label, marks=notes.mark(*_line_notes(voice, line, subsidy=not split), *entry.notes)
        )
        rows.append(
            Row(
                label,
                cells(
                    now.before_subsidy,
                    now.subsidy,
                    now.unit,
                    before.unit if before else None,
                    line.difference,
                ),
            )
        )
        if blocks and (block := now.block):
            label = Cell(
                voice.say("unit.block", kwh=block.kwh), marks=notes.mark(voice.say("unit.block_note"))
            )
            earlier = before.block.amount if before and before.block else None
            rows.append(
                Row(
                    label,
                    cells(block.before_subsidy, block.subsidy, block.amount, earlier, line.block_difference),
                    "part",
                )
            )
    if split:
        columns[1] = Column(columns[1].title, group=columns[1].group, marks=caption_marks)
    return Table("units", "", columns, rows, notes.take(), voice.say("unit.caption"))


def term_tables(voice: Voice, entries: Sequence[Entry]) -> list[Table]:
    """A column for each term, for the tariffs that have more than fuel. Many terms take a second table."""
    units = [entry.line.current for entry in entries]
    extras = {EXTRA + extra.id: extra for unit in units for extra in unit.inputs.extras}
    present = [name for name in ("island", "market") if any(getattr(unit, name) for unit in units)]
    if not present and not extras:
        return []
    columns = {name: Column(voice.say(f"term.{name}")) for name in ("fuel", *present)}
    columns |= {name: Column(extra.name) for name, extra in extras.items() if extra.inside}
    if any(unit.subsidy for unit in units):
        columns["subsidy"] = Column(voice.say("field.subsidy"))
    columns["unit"] = Column(voice.say("term.total"), strong=True)
    columns |= {name: Column(e.name, voice.say("term.outside")) for name, e in extras.items() if not e.inside}

    def cell(unit: Unit, name: str) -> Cell:
        return (
            _subsidy_cell(voice, unit.subsidy)
            if name == "subsidy"
            else rate_cell(voice, unit_values(unit).get(name))
        )

    names, tables = list(columns), []
    count = -(-len(names) // _MOST_COLUMNS)
    width = -(-len(names) // count)
    for chunk in (names[start : start + width] for start in range(0, len(names), width)):
        notes = Notes(voice)
        rows = [
            Row(
                Cell(
                    entry.label,
                    marks=notes.mark(voice.say("term.round_once") if entry.line.tariff.round_once else ""),
                ),
                [cell(entry.line.current, name) for name in chunk],
            )
            for entry in entries
        ]
        tables.append(
            Table(
                "terms", "", [columns[name] for name in chunk], rows, notes.take(), voice.say("term.caption")
            )
        )
    return tables
