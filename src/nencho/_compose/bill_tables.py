"""Tables of household bills."""

from dataclasses import replace
from decimal import Decimal

from nencho._compose.labels import Labels
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.unit_tables import comparison_columns
from nencho._compose.voice import Voice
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
    if outside := [extra.name for extra in line.current.inputs.extras if not extra.inside]:
        notes.append(voice.say("bill.outside", names=voice.join(outside, "common.comma")))
    if bill.model.revised:
        notes.append(voice.say("bill.revised"))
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
    return Table(
        "bill",
        "",
        comparison_columns(voice, compared),
        [row],
        notes.take(),
        conditions(voice, labels, pair.current),
    )


def bill_label(labels: Labels, release: Release, bill: BillLine) -> str:
    billed = [labels.lines[other.unit_key] for other in release.bills.values()]
    return labels.among([labels.lines[bill.unit_key]], billed)


def notice_bill_table(release: Release, voice: Voice, labels: Labels) -> Table | None:
    """Every household bill, with the subsidy in brackets."""
    bills, notes, rows = list(release.bills.values()), Notes(voice), []
    if not bills:
        return None
    compared = any(bill.model.previous for bill in bills)
    subsidised = any(bill.model.current.subsidy or bill.model.subsidy_difference for bill in bills)
    general = notes.mark(
        voice.say("notice.bill_includes"), voice.say("notice.bill_brackets") if subsidised else ""
    )
    for bill in bills:
        pair, line = bill.model, labels.lines[bill.unit_key]
        cells = _cells(voice, pair, compared)
        amounts = (
            pair.current.subsidy,
            pair.previous.subsidy if pair.previous else None,
            pair.subsidy_difference,
        )
        for index, amount in enumerate(amounts[: len(cells)] if subsidised else ()):
            if amount is not None:
                text = voice.subsidy_yen(amount)
                # A change in the subsidy is signed like any difference.
                text = "+" + text if index == 2 and voice.discount(amount) > 0 else text
                cells[index] = replace(cells[index], sub=voice.say("common.brackets", text=text))
        discount = pair.current.inputs.debit_discount
        debit = voice.say("notice.bill_debit", amount=voice.yen(discount)) if discount else ""
        marks = notes.mark(debit, *_shared_notes(voice, bill, line, line.key in labels.applied))
        rows.append(
            Row(
                Cell(
                    bill_label(labels, release, bill), sub=labels.household(pair.current.inputs), marks=marks
                ),
                cells,
            )
        )
    columns = comparison_columns(voice, compared)
    columns[0] = replace(columns[0], marks=general)
    return Table("bills", "", columns, rows, notes.take())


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
        tables.append(
            Table(
                "usage",
                voice.say("notice.usage_corner"),
                comparison_columns(voice, compared),
                rows,
                caption=caption,
            )
        )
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
    rows.append(row("adjustment", voice.charge(bill.adjustment), bill.adjusted_kwh, unit.unit))
    rows += [row("extras", voice.charge(bill.extras))] if bill.extras else []
    rows.append(row("subtotal", voice.yen(bill.subtotal), kind="total"))
    rows.append(row("surcharge", voice.yen(bill.surcharge), inputs.kwh, inputs.surcharge.rate))
    rows += [row("debit", voice.yen(-inputs.debit_discount))] if inputs.debit_discount else []
    rows.append(row("total", voice.yen(bill.total), kind="total"))
    return Table("working", "", [Column(""), Column(voice.month(unit.inputs.month), strong=True)], rows)
