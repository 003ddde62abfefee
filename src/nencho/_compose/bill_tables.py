"""Tables of household bills."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from nencho._base.month import Month
from nencho._calculate.bill import billed, charge_for, quantity
from nencho._calculate.columns import rate_constants
from nencho._compose.labels import Labels
from nencho._compose.marks import RowNote, with_marks, with_notes
from nencho._compose.parts import BLANK, Cell, Column, Row, Table, comparison_columns, in_order
from nencho._compose.unit_notes import titles
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillLine, BillPair, Release, UnitLine


def _cells(voice: Voice, pair: BillPair, compared: bool) -> list[Cell]:
    """A, B and A−B. In a `compared` table, a bill with no last month has blanks for the last two."""
    cells = [Cell(voice.yen(pair.current.total))]
    if pair.previous and pair.difference is not None:
        cells.append(Cell(voice.yen(pair.previous.total)))
        cells.append(Cell(voice.yen(pair.difference, difference=True)))
    elif compared:
        cells += [BLANK, BLANK]
    return cells


def _subsidy_note(voice: Voice, key: str, bill: Bill, unit: Unit) -> str:
    rate = voice.rate(voice.discount(unit.subsidy))
    return voice.say(key, amount=voice.subsidy_yen(bill.subsidy), rate=rate, kwh=f"{bill.inputs.kwh:,}")


def _outside_notes(voice: Voice, bill: Bill, unit: Unit) -> Iterator[str]:
    """What the bill includes besides the unit: the terms per kWh in one note, and a note for each other."""
    if per_kwh := [term for term in unit.at("beside", "relief") if term.rule.per == "kwh"]:
        yield voice.say("bill.outside", names=titles(voice, per_kwh))
    for term in unit.at("beside"):
        if term.rule.per != "kwh":
            yield voice.say(
                f"bill.per_{term.rule.per}",
                name=voice.show(term.rule.title),
                amount=voice.whole_yen(charge_for(term, bill.inputs)),
                rate=voice.whole_yen(term.share()),
                count=voice.number(quantity(term, bill.inputs)),
            )


def _proration_note(voice: Voice, bill: Bill | None, unit: Unit | None) -> str:
    """For the month in which the plan's rates took effect."""
    day = bill.inputs.rates.effective if bill and bill.inputs.rates else None
    if not (day and unit) or Month.of(day.year, day.month) != unit.inputs.month:
        return ""
    return voice.say("bill.prorated", month=voice.month(unit.inputs.month), day=voice.day(day))


def _has_new_rates(voice: Voice, pair: BillPair) -> bool:
    """A new version of a plan may keep its rates, and the debit discount is not one of them."""
    if pair.previous is None or not voice.tells_causes:
        return pair.revised
    no_rates = dict.fromkeys(("version", "debit_discount"))
    return rate_constants(pair.previous.inputs) | no_rates != rate_constants(pair.current.inputs) | no_rates


def whose_rates(voice: Voice, utilities: Iterable[str | None]) -> str:
    """The sentence that names the utilities whose rates some bills take. It is empty if there are none."""
    names = voice.join([name for name in utilities if name], "common.comma")
    return voice.say("bill.utility_rates", utilities=names) if names else ""


def _utility_note(voice: Voice, bill: BillLine, table_bills: Sequence[BillLine]) -> Iterator[RowNote]:
    """One note names the utilities for all the bills of a table."""
    text = whose_rates(voice, [other.rates_of or other.previous_rates_of for other in table_bills])
    if bill.rates_of and (bill.previous_rates_of or bill.model.previous is None):
        yield RowNote("row", text)
    elif bill.rates_of:
        yield RowNote("current", text)
    elif bill.previous_rates_of:
        yield RowNote("previous", text)


def _shared_notes(voice: Voice, bill: BillLine, line: UnitLine, applied_for: bool) -> Iterator[RowNote]:
    """The notes that a model bill has in both documents."""
    pair = bill.model
    surcharge = pair.current.inputs.surcharge.rate
    if pair.previous and pair.previous.inputs.surcharge.rate != surcharge:
        old = voice.rate(pair.previous.inputs.surcharge.rate)
        yield RowNote("current", voice.say("bill.surcharge_changed", old=old, new=voice.rate(surcharge)))
    yield from (RowNote("row", text) for text in _outside_notes(voice, pair.current, line.current))
    if _has_new_rates(voice, pair):
        yield RowNote("row", voice.say("bill.revised"))
    if applied_for:
        yield RowNote("current", voice.say("applied.bill"))
    else:
        yield RowNote("current", _proration_note(voice, pair.current, line.current))
        yield RowNote("previous", _proration_note(voice, pair.previous, line.previous))
    yield from (RowNote("row", text) for text in bill.notes)


def _conditions(voice: Voice, labels: Labels, bill: Bill) -> str:
    key = "bill.conditions_debit" if bill.inputs.debit_discount else "bill.conditions"
    return voice.say(key, household=labels.household(bill.inputs))


def model_bill_table(voice: Voice, labels: Labels, bill: BillLine, applied_for: bool) -> Table:
    """The press release's bill, with its surcharge and subsidy worked out in the notes."""
    line = labels.lines[bill.unit_key]
    pair = bill.model
    notes = [RowNote("current", voice.say("bill.surcharge", amount=voice.yen(pair.current.surcharge)))]
    if pair.current.subsidy:
        notes.append(RowNote("current", _subsidy_note(voice, "bill.subsidy", pair.current, line.current)))
    if pair.previous and line.previous and pair.previous.subsidy and pair.subsidy_difference:
        text = _subsidy_note(voice, "bill.previous_subsidy", pair.previous, line.previous)
        notes.append(RowNote("previous", text))
    notes += _utility_note(voice, bill, [bill])
    notes += _shared_notes(voice, bill, line, applied_for)

    compared = pair.previous is not None
    row = Row(Cell(voice.say("field.total")), _cells(voice, pair, compared))
    caption = _conditions(voice, labels, pair.current)
    table = Table("bill", "", comparison_columns(voice, compared), [row], caption=caption)
    return with_marks(voice, in_order(voice, with_notes(voice, table, {0: notes}), compared))


def bill_label(labels: Labels, release: Release, bill: BillLine) -> str:
    """The bill's area; or its tariff, where that area has bills under other tariffs."""
    lines_with_bills = [labels.lines[other.unit_key] for other in release.bills.values()]
    return labels.among([labels.lines[bill.unit_key]], lines_with_bills)


def _subsidy_in(voice: Voice, bill: Bill) -> str:
    if not bill.subsidy:
        return voice.say("notice.bill_no_subsidy")
    return voice.say("notice.bill_subsidy", amount=voice.subsidy_yen(bill.subsidy))


def _with_subsidy(voice: Voice, cells: list[Cell], pair: BillPair) -> list[Cell]:
    """Under each amount, the discount in it; under the difference, how the discount changed."""
    texts = [_subsidy_in(voice, bill) for bill in (pair.current, pair.previous) if bill]
    change = pair.subsidy_difference
    if change is not None:
        texts.append(voice.say(f"notice.subsidy_{direction(change)}", amount=voice.whole_yen(abs(change))))
    annotated = [
        replace(cell, sub=voice.say("common.brackets", text=text).strip())
        for cell, text in zip(cells, texts, strict=False)
    ]
    return annotated + cells[len(texts) :]


def _notice_notes(voice: Voice, labels: Labels, bill: BillLine) -> Iterator[RowNote]:
    line = labels.lines[bill.unit_key]
    if discount := bill.model.current.inputs.debit_discount:
        yield RowNote("row", voice.say("notice.bill_debit", amount=voice.yen(discount)))
    yield from _shared_notes(voice, bill, line, applied_for=line.key in labels.applied)


def notice_bill_table(release: Release, voice: Voice, labels: Labels) -> Table | None:
    """Every model bill, with the subsidy in brackets."""
    bills = list(release.bills.values())
    if not bills:
        return None
    compared = any(bill.model.previous for bill in bills)
    subsidised = any(bill.model.current.subsidy or bill.model.subsidy_difference for bill in bills)

    head_notes = [voice.say("notice.bill_includes")]
    if subsidised:
        head_notes.append(voice.say("notice.bill_brackets"))
    columns = comparison_columns(voice, compared)
    columns[0] = replace(columns[0], notes=tuple(head_notes))

    rows = []
    for bill in bills:
        label = Cell(bill_label(labels, release, bill), sub=labels.household(bill.model.current.inputs))
        cells = _cells(voice, bill.model, compared)
        rows.append(Row(label, _with_subsidy(voice, cells, bill.model) if subsidised else cells))
    notes = {
        index: [*_utility_note(voice, bill, bills), *_notice_notes(voice, labels, bill)]
        for index, bill in enumerate(bills)
    }
    table = with_notes(voice, Table("bills", "", columns, rows), notes)
    return with_marks(voice, in_order(voice, table, compared))


def _usage_table(release: Release, voice: Voice, labels: Labels, bill: BillLine) -> Table:
    compared = bill.model.previous is not None
    rows = []
    for pair in bill.usage:
        usage = voice.say("common.kwh", kwh=f"{pair.current.inputs.kwh:,}")
        rows.append(Row(Cell(usage), _cells(voice, pair, compared)))
    plan = labels.household(bill.model.current.inputs, usage=False)
    caption = voice.say("label.line", area=bill_label(labels, release, bill), kind=plan)
    columns = comparison_columns(voice, compared)
    if "bills" not in release.presentation.notice_blocks:  # Else that table says whose rates they are.
        columns[0] = replace(columns[0], notes=(whose_rates(voice, [bill.rates_of]),))
    table = Table("usage", voice.say("notice.usage_corner"), columns, rows, caption=caption)
    return with_marks(voice, in_order(voice, table, compared))


def usage_tables(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    """A table for each model bill that is also worked out at other usages."""
    return [_usage_table(release, voice, labels, bill) for bill in release.bills.values() if bill.usage]


def bill_working(voice: Voice, bill: Bill, unit: Unit) -> Table:
    """Each part of a bill, for the terminal."""

    def row(key: str, amount: str, kwh: int = 0, rate: Decimal = Decimal(0), kind: str = "") -> Row:
        working = f"{kwh:,}kWh × {voice.charge(rate)}" if kwh else ""
        return Row(Cell(voice.say(f"working.{key}")), [Cell(working), Cell(amount)], kind)

    inputs = bill.inputs
    billed_rate, _billed_block = billed(unit)
    if bill.fixed_charge is None:
        rows = [row("stated", voice.charge(bill.charge))]
    else:
        rows = [row("fixed", voice.charge(bill.fixed_charge))]
    rows += [row("energy", voice.charge(tier.amount), tier.kwh, tier.rate) for tier in bill.tiers]
    if inputs.block_kwh:
        rows.append(row("block", voice.charge(bill.block)))
    rows.append(row("adjustment", voice.charge(bill.adjustment), bill.adjusted_kwh, billed_rate))
    if bill.extras:
        rows.append(row("extras", voice.charge(bill.extras)))
    rows.append(row("subtotal", voice.yen(bill.subtotal), kind="total"))
    rows.append(row("surcharge", voice.yen(bill.surcharge), inputs.kwh, inputs.surcharge.rate))
    if inputs.debit_discount:
        rows.append(row("debit", voice.yen(-inputs.debit_discount)))
    rows.append(row("total", voice.yen(bill.total), kind="total"))
    return Table("working", "", [Column(""), Column(voice.month(unit.inputs.month), strong=True)], rows)
