"""The table of 燃料費調整単価. A row that is meant to add up does so as printed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._calculate.bill import paid_rate
from nencho._calculate.columns import less
from nencho._compose.marks import RowNote, with_marks, with_notes
from nencho._compose.parts import BLANK, Cell, Column, Row, Table, comparison_columns, in_order
from nencho._compose.unit_notes import line_notes
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import UnitLine
from nencho._model.rule import Term


class LabelledLine(LightData):
    """A tariff's line with its label and the notes of its section."""

    line: UnitLine
    label: str
    notes: tuple[str, ...] = ()


class RowAmounts(LightData):
    """What a row has for one month. An `amount` of None is 未定."""

    amount: Decimal | None
    before_discount: Decimal | None = None
    discount: Decimal | None = None
    with_tax: Decimal | None = None


_SubRow = tuple[Cell, RowAmounts, RowAmounts | None]
"""A row under a tariff's unit: its label, and its amounts in columns A and B."""


def amount_cell(voice: Voice, value: Decimal | None) -> Cell:
    """A unit in the house style, or 未定."""
    return Cell(voice.say("term.pending") if value is None else voice.unit(value))


def _rate_cell(voice: Voice, value: Decimal | None, difference: bool = False) -> Cell:
    return BLANK if value is None else Cell(voice.rate(value, difference))


def _discount(unit: Unit) -> Decimal:
    """The subsidy and any relief together, as a negative amount."""
    return sum((term.share() for term in unit.at("relief")), -unit.deducted)


def _unit_amounts(unit: Unit) -> RowAmounts:
    return RowAmounts(unit.unit, unit.before_subsidy, _discount(unit), unit.unit_with_tax)


def _block_amounts(unit: Unit | None) -> RowAmounts | None:
    if unit is None or unit.block is None:
        return None
    block = unit.block
    discount = block.amount - block.before_subsidy
    return RowAmounts(block.amount, block.before_subsidy, discount, block.with_tax)


def _terms_outside(unit: Unit | None, per_kwh: bool) -> list[Term]:
    """The terms outside the unit that are charged per kWh, or those that are charged otherwise."""
    terms = unit.at("beside", "apart") if unit else []
    return [term for term in terms if (term.rule.per == "kwh") == per_kwh]


def _ended_terms(line: UnitLine, per_kwh: bool) -> list[Term]:
    """The terms that stood beside last month's unit, and do not stand beside this month's."""
    keys = {term.rule.key for term in line.current.at("beside")}
    last_months = _terms_outside(line.previous, per_kwh)
    return [term for term in last_months if term.rule.position == "beside" and term.rule.key not in keys]


def _outside_rows(voice: Voice, line: UnitLine, per_kwh: bool) -> Iterator[_SubRow]:
    """A row for each figure that is charged outside the unit. One that has just ended is at zero."""
    last_month = {
        field: RowAmounts(figure.value)
        for term in _terms_outside(line.previous, per_kwh)
        for field, figure in term.published.items()
        if figure.charged
    }
    ended = _ended_terms(line, per_kwh) if voice.tells_causes else []
    for term in _terms_outside(line.current, per_kwh) + ended:
        qualifier = voice.say("term.outside" if per_kwh else f"term.outside_per_{term.rule.per}")
        for field, figure in term.published.items():
            if figure.charged:
                label = Cell(voice.sentences(voice.show(figure.name), qualifier))
                amount = Decimal(0) if term in ended else figure.value
                yield label, RowAmounts(amount), last_month.get(field)


def _paid_rate_row(voice: Voice, line: UnitLine) -> _SubRow:
    """The unit and the terms beside it, added up."""
    key = "unit.with_outside_taxed" if line.tariff.before_tax else "unit.with_outside"
    previous = None
    if line.previous and not line.previous.at("apart"):
        previous = RowAmounts(paid_rate(line.previous))
    return Cell(voice.say(key)), RowAmounts(paid_rate(line.current)), previous


def sub_rows(voice: Voice, line: UnitLine, blocks: bool) -> list[_SubRow]:
    """The rows under a unit: the terms outside it with the total for a kWh, then the minimum charge."""
    rows = list(_outside_rows(voice, line, per_kwh=True))
    if rows and not line.current.at("apart"):
        rows.append(_paid_rate_row(voice, line))
    rows += _outside_rows(voice, line, per_kwh=False)
    if blocks and line.tariff.block_kwh:
        label = Cell(
            voice.say("unit.block", kwh=line.tariff.block_kwh), notes=(voice.say("unit.block_note"),)
        )
        current = _block_amounts(line.current) or RowAmounts(None)
        rows.append((label, current, _block_amounts(line.previous)))
    return rows


def _month_cell(voice: Voice, amounts: RowAmounts | None) -> Cell:
    """One month's amount. Under it go the amounts before the discount and with tax, where they are shown."""
    if amounts is None:
        return BLANK
    small_lines = []
    if voice.style.before_subsidy == "brackets" and amounts.discount and amounts.before_discount is not None:
        small_lines.append(voice.say("unit.before", amount=voice.unit(amounts.before_discount)))
    if amounts.with_tax is not None:
        small_lines.append(voice.say("unit.with_tax", amount=voice.unit(amounts.with_tax)))
    return replace(amount_cell(voice, amounts.amount), sub="\n".join(small_lines))


def _cells(
    voice: Voice, current: RowAmounts, previous: RowAmounts | None, split: bool, compared: bool
) -> list[Cell]:
    """A row's cells. With `split`, the amount before the discount and the discount come first."""
    cells = []
    if split:
        cells.append(BLANK if current.discount is None else amount_cell(voice, current.before_discount))
        cells.append(_rate_cell(voice, current.discount) if current.discount else BLANK)
    cells.append(_month_cell(voice, current))
    if compared:
        difference = less(current.amount, previous.amount) if previous else None
        cells.append(_month_cell(voice, previous))
        cells.append(_rate_cell(voice, difference, difference=True))
    return cells


def _split_columns(voice: Voice, lines: Sequence[UnitLine], month_title: str, note: str) -> list[Column]:
    """Column A as three: before the discount, the discount, and after it."""
    has_relief = any(line.current.at("relief") for line in lines)
    discount_title = voice.say("unit.discounts" if has_relief else "field.subsidy")
    return [
        Column(voice.say("field.before_subsidy"), group=month_title),
        Column(discount_title, group=month_title, notes=(note,)),
        Column(voice.say("unit.after_subsidy"), group=month_title, strong=True),
    ]


def _columns(voice: Voice, lines: Sequence[UnitLine], subsidy_note: str | None, split: bool) -> list[Column]:
    previous_units = [line.previous for line in lines if line.previous]
    columns = comparison_columns(voice, compared=bool(previous_units))
    if subsidy_note is None:
        return columns
    if any(map(_discount, previous_units)):
        columns[1] = replace(columns[1], sub=voice.say("unit.after_subsidy"))
    elif previous_units and split:
        columns[1] = replace(columns[1], sub=voice.say("unit.no_subsidy"))
    if split:
        columns[:1] = _split_columns(voice, lines, columns[0].title, subsidy_note)
    else:
        columns[0] = replace(columns[0], notes=(subsidy_note,))
    return columns


def _is_split(voice: Voice, lines: Sequence[UnitLine]) -> bool:
    """Whether this month has a discount, and the house style gives it a column."""
    return voice.style.before_subsidy != "brackets" and any(_discount(line.current) for line in lines)


def _caption(voice: Voice, lines: Sequence[UnitLine]) -> str:
    before_tax = [line.tariff.before_tax for line in lines]
    if not any(before_tax):
        return voice.say("unit.caption")
    return voice.say("unit.caption_before_tax" if all(before_tax) else "unit.caption_mixed")


def unit_table(
    voice: Voice, entries: Sequence[LabelledLine], *, blocks: bool, subsidy_note: str | None = None
) -> Table:
    """A, B and A−B. With `subsidy_note`, the subsidy has columns of its own and that one note."""
    lines = [entry.line for entry in entries]
    compared = any(line.previous for line in lines)
    split = subsidy_note is not None and _is_split(voice, lines)
    rows: list[Row] = []
    notes = {}
    for entry in entries:
        line = entry.line
        previous = _unit_amounts(line.previous) if line.previous else None
        cells = _cells(voice, _unit_amounts(line.current), previous, split, compared)
        own_notes = [RowNote("row", text) for text in entry.notes]
        notes[len(rows)] = [*line_notes(voice, line, subsidy=subsidy_note is None), *own_notes]
        rows.append(Row(Cell(entry.label), cells))
        for label, current, previous in sub_rows(voice, line, blocks):
            rows.append(Row(label, _cells(voice, current, previous, split, compared), "part", entry.label))
    columns = _columns(voice, lines, subsidy_note, split)
    table = with_notes(voice, Table("units", "", columns, rows, caption=_caption(voice, lines)), notes)
    return with_marks(voice, in_order(voice, table, compared, width=3 if split else 1))
