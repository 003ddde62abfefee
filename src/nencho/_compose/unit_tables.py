"""Tables of 燃料費調整単価 and of its terms. A row that is meant to add up does so as printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._calculate.columns import less
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table, in_order
from nencho._compose.unit_notes import line_notes
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import UnitLine

_MOST_COLUMNS = 7


@dataclass(frozen=True)
class LabelledLine:
    """A line with its label and its own notes."""

    line: UnitLine
    label: str
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Side:
    """What a row has for one month. An `amount` of None is 未定."""

    amount: Decimal | None
    before: Decimal | None = None
    discount: Decimal | None = None
    with_tax: Decimal | None = None


def rate_cell(voice: Voice, value: Decimal | None, difference: bool = False) -> Cell:
    return BLANK if value is None else Cell(voice.rate(value, difference))


def _amount_cell(voice: Voice, value: Decimal | None) -> Cell:
    return Cell(voice.say("term.pending") if value is None else voice.unit(value))


def _discount(unit: Unit) -> Decimal:
    return sum((term.share() for term in unit.at("relief")), -unit.deducted)


def comparison_columns(voice: Voice, compared: bool) -> list[Column]:
    if not compared:
        return [Column(voice.say("common.only"), strong=True)]
    titles = ("common.previous", "common.difference")
    return [Column(voice.say("common.current"), strong=True), *(Column(voice.say(key)) for key in titles)]


def _unit_side(unit: Unit) -> _Side:
    return _Side(unit.unit, unit.before_subsidy, _discount(unit), unit.unit_with_tax)


def _block_side(unit: Unit | None) -> _Side | None:
    if not (unit and (block := unit.block)):
        return None
    return _Side(block.amount, block.before_subsidy, block.amount - block.before_subsidy, block.with_tax)


def _beside(voice: Voice, unit: Unit | None, per_kwh: bool) -> dict[str, tuple[str, _Side]]:
    """What is charged beside the unit, per kWh or otherwise: by field, its label and amount."""
    return {
        field: (voice.sentences(voice.show(each.name), voice.say(f"term.{where}")), _Side(each.value))
        for term in (unit.at("beside", "apart") if unit else ())
        if (term.rule.per == "kwh") == per_kwh
        for where in ["outside" if per_kwh else f"outside_per_{term.rule.per}"]
        for field, each in term.published.items()
        if each.charged
    }


def _parts(
    voice: Voice, line: UnitLine, notes: Notes, blocks: bool
) -> Iterator[tuple[Cell, _Side, _Side | None]]:
    """The rows under a unit: the terms beside it with the total for a kWh, then the minimum charge."""
    now, before = line.current, line.previous
    for per_kwh in (True, False):
        rows, earlier = _beside(voice, now, per_kwh), _beside(voice, before, per_kwh)
        for field, (label, side) in rows.items():
            yield Cell(label), side, earlier[field][1] if field in earlier else None
        if rows and per_kwh and not now.at("apart"):
            last = _Side(paid_rate(before)) if before and not before.at("apart") else None
            key = "unit.with_outside_taxed" if line.tariff.before_tax else "unit.with_outside"
            yield Cell(voice.say(key)), _Side(paid_rate(now)), last
    if blocks and (kwh := line.tariff.block_kwh):
        title = Cell(voice.say("unit.block", kwh=kwh), marks=notes.mark(voice.say("unit.block_note")))
        yield title, _block_side(now) or _Side(None), _block_side(before)


def _caption(voice: Voice, entries: Sequence[LabelledLine]) -> str:
    taxes = {entry.line.tariff.before_tax for entry in entries}
    return voice.say(
        "unit.caption" + ("_mixed" if len(taxes) > 1 else "_before_tax" if True in taxes else "")
    )


def unit_table(
    voice: Voice, entries: Sequence[LabelledLine], *, blocks: bool, subsidy_note: str | None = None
) -> Table:
    """A, B and A−B. With `subsidy_note`, the subsidy has columns of its own and that one note."""
    previous = [entry.line.previous for entry in entries if entry.line.previous]
    brackets = voice.style.before_subsidy == "brackets"
    split = (
        subsidy_note is not None and not brackets and any(_discount(entry.line.current) for entry in entries)
    )
    columns, notes, rows = comparison_columns(voice, bool(previous)), Notes(voice), []
    if subsidy_note is not None and previous:
        discounted = any(map(_discount, previous))
        if discounted or split:
            sub = voice.say("unit.after_subsidy" if discounted else "unit.no_subsidy")
            columns[1] = replace(columns[1], sub=sub)
    if split:
        group, relief = columns[0].title, any(entry.line.current.at("relief") for entry in entries)
        title = voice.say("unit.discounts" if relief else "field.subsidy")
        columns[:1] = [
            Column(voice.say("field.before_subsidy"), group=group),
            Column(title, group=group, marks=notes.mark(subsidy_note or "")),
            Column(voice.say("unit.after_subsidy"), group=group, strong=True),
        ]
    general = "" if split else subsidy_note or ""
    own = [[*line_notes(voice, entry.line, subsidy=subsidy_note is None), *entry.notes] for entry in entries]
    head, marks = notes.by_row(own, general)
    columns = [replace(column, marks=head) if column.strong else column for column in columns]

    def shown(side: _Side | None) -> Cell:
        if side is None:
            return BLANK
        more = {
            "unit.before": side.before if brackets and side.discount else None,
            "unit.with_tax": side.with_tax,
        }
        subs = (voice.say(key, amount=voice.unit(value)) for key, value in more.items() if value is not None)
        return replace(_amount_cell(voice, side.amount), sub="\n".join(subs))

    def cells(now: _Side, last: _Side | None) -> list[Cell]:
        before = BLANK if now.discount is None else _amount_cell(voice, now.before)
        own = [before, rate_cell(voice, now.discount or None)] * split
        difference = rate_cell(voice, less(now.amount, last.amount if last else None), difference=True)
        return [*own, shown(now), *([shown(last), difference] if previous else [])]

    for entry, mark in zip(entries, marks, strict=True):
        line = entry.line
        last = _unit_side(line.previous) if line.previous else None
        rows.append(Row(Cell(entry.label, marks=mark), cells(_unit_side(line.current), last)))
        rows += [
            Row(label, cells(a, b), "part", entry.label) for label, a, b in _parts(voice, line, notes, blocks)
        ]
    table = Table("units", "", columns, rows, notes.take(), _caption(voice, entries))
    return in_order(voice, table, bool(previous), 3 if split else 1)


def _addends(voice: Voice, unit: Unit) -> dict[tuple[int, str], Decimal | None]:
    """What adds up to the unit, and the unit: by a rank that orders the columns, and their title."""
    found = {
        (2 * (term.rule.position == "relief"), voice.show(term.rule.title)): term.amount
        for term in unit.at("inside", "relief")
    }
    rounding = less(unit.before_subsidy, sum((term.share() for term in unit.at("inside")), Decimal(0)))
    closing = {(1, voice.say("term.rounding")): rounding, (3, voice.say("field.subsidy")): -unit.deducted}
    found |= {key: amount for key, amount in closing.items() if amount}
    return found | {(4, voice.say("term.total")): unit.unit}


def term_tables(voice: Voice, entries: Sequence[LabelledLine]) -> list[Table]:
    """A column for each term, for the tariffs that have more than one. Many terms take a second table."""
    rows = [
        (entry, _addends(voice, entry.line.current))
        for entry in entries
        if len(entry.line.current.at("inside", "relief")) > 1
    ]
    if not rows:
        return []
    titles = dict.fromkeys(key for _entry, amounts in rows for key in amounts)
    names, tables = sorted(titles, key=lambda key: key[0]), list[Table]()
    count = -(-len(names) // _MOST_COLUMNS)
    width = -(-len(names) // count)
    for chunk in (names[start : start + width] for start in range(0, len(names), width)):
        notes, note = Notes(voice), voice.say("term.round_once") * (names[-1] in chunk)
        body = [
            Row(
                Cell(
                    entry.label,
                    marks=notes.mark(
                        note * tariff.round_once, voice.say("term.before_tax") * tariff.before_tax
                    ),
                ),
                [_amount_cell(voice, amounts[name]) if name in amounts else BLANK for name in chunk],
            )
            for entry, amounts in rows
            for tariff in [entry.line.tariff]
        ]
        columns = [Column(name[1], strong=name == names[-1]) for name in chunk]
        caption = voice.say("term.caption") + (voice.say("term.continued") if tables else "")
        tables.append(Table("terms", "", columns, body, notes.take(), caption))
    return tables
