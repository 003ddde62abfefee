"""Tables of household bills."""

from dataclasses import replace
from decimal import Decimal

from nencho._base.month import Month
from nencho._calculate.bill import billed, charge_for, quantity
from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table, in_order
from nencho._compose.unit_notes import titles
from nencho._compose.unit_tables import comparison_columns
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillLine, BillPair, Release, UnitLine


def _cells(voice: Voice, pair: BillPair, compared: bool) -> list[Cell]:
    cells = [Cell(voice.yen(pair.current.total))]
    if pair.previous and pair.difference is not None:
        return [
            *cells,
            Cell(voice.yen(pair.previous.total)),
            Cell(voice.yen(pair.difference, difference=True)),
        ]
    return cells + [BLANK, BLANK] * compared


def _subsidy_note(voice: Voice, key: str, bill: Bill, unit: Unit) -> str:
    rate = voice.rate(voice.discount(unit.subsidy))
    return voice.say(key, amount=voice.subsidy_yen(bill.subsidy), rate=rate, kwh=f"{bill.inputs.kwh:,}")


def _shared_notes(voice: Voice, bill: BillLine, line: UnitLine, applied_for: bool) -> list[str]:
    now, before, notes = bill.model.current, bill.model.previous, []
    if before and before.inputs.surcharge.rate != now.inputs.surcharge.rate:
        old, new = (voice.rate(side.inputs.surcharge.rate) for side in (before, now))
        notes.append(voice.say("bill.surcharge_changed", old=old, new=new))
    if outside := [term for term in line.current.at("beside", "relief") if term.rule.per == "kwh"]:
        notes.append(voice.say("bill.outside", names=titles(voice, outside)))
    notes += [
        voice.say(
            f"bill.per_{term.rule.per}",
            name=voice.show(term.rule.title),
            amount=voice.whole_yen(charge_for(term, now.inputs)),
            rate=voice.whole_yen(term.share()),
            count=voice.number(quantity(term, now.inputs)),
        )
        for term in line.current.at("beside")
        if term.rule.per != "kwh"
    ]
    if bill.model.revised:
        notes.append(voice.say("bill.revised"))
    for side, unit in ((now, line.current), (before, line.previous)):
        day = side.inputs.rates.effective if side and side.inputs.rates and not applied_for else None
        if day and unit and Month.of(day.year, day.month) == unit.inputs.month:
            notes.append(voice.say("bill.prorated", month=voice.month(unit.inputs.month), day=voice.day(day)))
    return [*notes, *([voice.say("applied.bill")] if applied_for else []), *bill.notes]


def conditions(voice: Voice, labels: Labels, bill: Bill) -> str:
    key = "bill.conditions_debit" if bill.inputs.debit_discount else "bill.conditions"
    return voice.say(key, household=labels.household(bill.inputs))


def model_bill_table(voice: Voice, labels: Labels, bill: BillLine, applied_for: bool) -> Table:
    """The press release's bill, with its surcharge and subsidy worked out in the notes."""
    line, pair, notes = labels.lines[bill.unit_key], bill.model, Notes(voice)
    texts = [voice.say("bill.surcharge", amount=voice.yen(pair.current.surcharge))]
    if pair.current.subsidy:
        texts.append(_subsidy_note(voice, "bill.subsidy", pair.current, line.current))
    if pair.previous and line.previous and pair.previous.subsidy and pair.subsidy_difference:
        texts.append(_subsidy_note(voice, "bill.previous_subsidy", pair.previous, line.previous))
    label = Cell(
        voice.say("field.total"), marks=notes.mark(*texts, *_shared_notes(voice, bill, line, applied_for))
    )
    compared = pair.previous is not None
    row = Row(label, _cells(voice, pair, compared))
    table = Table(
        "bill",
        "",
        comparison_columns(voice, compared),
        [row],
        notes.take(),
        conditions(voice, labels, pair.current),
    )
    return in_order(voice, table, compared)


def bill_label(labels: Labels, release: Release, bill: BillLine) -> str:
    billed = [labels.lines[other.unit_key] for other in release.bills.values()]
    return labels.among([labels.lines[bill.unit_key]], billed)


def _with_subsidy(voice: Voice, cells: list[Cell], pair: BillPair) -> list[Cell]:
    """Under each amount, the discount in it; under the difference, how the discount changed."""
    texts = [
        voice.say("notice.bill_subsidy", amount=voice.subsidy_yen(bill.subsidy))
        if bill.subsidy
        else voice.say("notice.bill_no_subsidy")
        for bill in (pair.current, pair.previous)
        if bill
    ]
    if (change := pair.subsidy_difference) is not None:
        texts.append(voice.say(f"notice.subsidy_{direction(change)}", amount=voice.whole_yen(abs(change))))
    subs = [voice.say("common.brackets", text=text).strip() for text in texts]
    return [replace(cell, sub=sub) for cell, sub in zip(cells, subs, strict=False)] + cells[len(subs) :]


def notice_bill_table(release: Release, voice: Voice, labels: Labels) -> Table | None:
    """Every model bill, with the subsidy in brackets."""
    bills, notes, rows = list(release.bills.values()), Notes(voice), []
    if not bills:
        return None
    compared = any(bill.model.previous for bill in bills)
    subsidised = any(bill.model.current.subsidy or bill.model.subsidy_difference for bill in bills)

    def own_notes(bill: BillLine) -> list[str]:
        discount, line = bill.model.current.inputs.debit_discount, labels.lines[bill.unit_key]
        debit = voice.say("notice.bill_debit", amount=voice.yen(discount)) if discount else ""
        return [debit, *_shared_notes(voice, bill, line, line.key in labels.applied)]

    general = voice.say("notice.bill_includes"), voice.say("notice.bill_brackets") if subsidised else ""
    head, marks = notes.by_row(list(map(own_notes, bills)), *general)
    for bill, mark in zip(bills, marks, strict=True):
        pair, cells = bill.model, _cells(voice, bill.model, compared)
        label = Cell(bill_label(labels, release, bill), sub=labels.household(pair.current.inputs), marks=mark)
        rows.append(Row(label, _with_subsidy(voice, cells, pair) if subsidised else cells))
    columns = comparison_columns(voice, compared)
    columns[0] = replace(columns[0], marks=head)
    return in_order(voice, Table("bills", "", columns, rows, notes.take()), compared)


def usage_tables(release: Release, voice: Voice, labels: Labels) -> list[Table]:
    tables = []
    for bill in (bill for bill in release.bills.values() if bill.usage):
        compared = bill.model.previous is not None
        rows = [
            Row(
                Cell(voice.say("common.kwh", kwh=f"{pair.current.inputs.kwh:,}")),
                _cells(voice, pair, compared),
            )
            for pair in bill.usage
        ]
        plan = labels.household(bill.model.current.inputs, usage=False)
        caption = voice.say("label.line", area=bill_label(labels, release, bill), kind=plan)
        columns = comparison_columns(voice, compared)
        table = Table("usage", voice.say("notice.usage_corner"), columns, rows, caption=caption)
        tables.append(in_order(voice, table, compared))
    return tables


def bill_working(voice: Voice, bill: Bill, unit: Unit) -> Table:
    """Each part of a bill, for the terminal."""

    def row(key: str, amount: str, kwh: int = 0, rate: Decimal = Decimal(0), kind: str = "") -> Row:
        working = f"{kwh:,}kWh × {voice.charge(rate)}" if kwh else ""
        return Row(Cell(voice.say(f"working.{key}")), [Cell(working), Cell(amount)], kind)

    inputs = bill.inputs
    rows = [
        row("stated", voice.charge(bill.charge))
        if bill.fixed_charge is None
        else row("fixed", voice.charge(bill.fixed_charge))
    ]
    rows += [row("energy", voice.charge(tier.amount), tier.kwh, tier.rate) for tier in bill.tiers]
    rows += [row("block", voice.charge(bill.block))] if inputs.block_kwh else []
    rows.append(row("adjustment", voice.charge(bill.adjustment), bill.adjusted_kwh, billed(unit)[0]))
    rows += [row("extras", voice.charge(bill.extras))] if bill.extras else []
    rows.append(row("subtotal", voice.yen(bill.subtotal), kind="total"))
    rows.append(row("surcharge", voice.yen(bill.surcharge), inputs.kwh, inputs.surcharge.rate))
    rows += [row("debit", voice.yen(-inputs.debit_discount))] if inputs.debit_discount else []
    rows.append(row("total", voice.yen(bill.total), kind="total"))
    return Table("working", "", [Column(""), Column(voice.month(unit.inputs.month), strong=True)], rows)
