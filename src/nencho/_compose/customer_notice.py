"""The customer notice's content."""

from dataclasses import dataclass

from nencho._compose.appendix import Item, appendix
from nencho._compose.bill_tables import bill_label, notice_bill_table, usage_tables
from nencho._compose.chart import Chart, chart
from nencho._compose.fuel_tables import notice_fuel_tables
from nencho._compose.labels import Labels
from nencho._compose.mechanism import Mechanism, mechanism
from nencho._compose.parts import Table, ordinal
from nencho._compose.press_release import change_in_words, subsidy_ended, subsidy_sentence
from nencho._compose.unit_tables import Entry, term_tables, unit_table
from nencho._compose.voice import Voice, direction
from nencho._model.release import Release

_NUMBERED = ("units", "bills", "usage", "fuel_prices", "mechanism", "trend")


@dataclass(frozen=True)
class Card:
    label: str
    amount: str
    word: str
    detail: str


@dataclass(frozen=True)
class Summary:
    """Up or down, and by how much."""

    headline: str
    cards: list[Card]
    footnote: str


@dataclass(frozen=True)
class CustomerNotice:
    blocks: dict[str, str]
    """The blocks that have something to show, in order, each with its number if it has a heading."""
    summary: Summary
    units: list[Table]
    links: list[str]
    bills: Table | None
    usage: list[Table]
    remarks: list[str]
    fuel_prices: list[Table]
    mechanism: Mechanism
    charts: list[Chart]
    appendix: list[Item]


def _summary(release: Release, voice: Voice, labels: Labels) -> Summary:
    """By the household bills where there are any, else by the units."""
    say, footnote = voice.say, subsidy_ended(release, voice)
    bills = [bill for bill in release.bills.values() if bill.model.difference is not None]
    if len(bills) == 1:
        pair = bills[0].model
        headline = say(
            "summary.one", total=voice.yen(pair.current.total), change=change_in_words(voice, bills[0])
        )
        return Summary(
            headline, [], say("summary.household", household=labels.household(pair.current.inputs)) + footnote
        )
    rows = [
        (
            bill_label(labels, release, bill),
            bill.model.difference,
            voice.yen,
            say("summary.total", total=voice.yen(bill.model.current.total)),
        )
        for bill in bills
    ] or [
        (
            labels.in_release(line),
            line.difference,
            voice.rate,
            say("common.per_kwh", amount=voice.rate(line.current.unit)),
        )
        for line in release.units.values()
    ]
    moved = [(label, change, show, detail) for label, change, show, detail in rows if change is not None]
    cards = [
        Card(label, show(change, True), say(f"summary.{direction(change)}"), detail)
        for label, change, show, detail in moved
    ]
    directions = {direction(change) for _label, change, _show, _detail in moved}
    overall = directions.pop() if len(directions) == 1 else "mixed"
    headline = (
        say(f"summary.all_{overall}", subject=say("summary.bills" if bills else "summary.units"))
        if moved
        else ""
    )
    return Summary(headline, cards, footnote)


def customer_notice(release: Release, voice: Voice) -> CustomerNotice:
    labels, sections, look = Labels(release, voice), release.all_sections, release.presentation
    entries = [
        Entry(
            line,
            labels.in_release(line),
            (*section.notes, *([voice.say("applied.may_differ")] * section.applied_for)),
        )
        for section in sections
        for line in section.units
    ]
    units = unit_table(
        voice, entries, blocks=True, subsidy_note=subsidy_sentence(release, voice, "notice.subsidy")
    )
    summary, bills = _summary(release, voice, labels), notice_bill_table(release, voice, labels)
    usage = usage_tables(release, voice, labels)
    remarks = list(
        dict.fromkeys([*(text for section in sections for text in section.remarks), *release.remarks])
    )
    charts = [
        chart(voice, labels.in_release(line), line.trend) for line in release.units.values() if line.trend
    ]
    content = {
        "summary": summary.headline,
        "bills": bills,
        "usage": usage,
        "remarks": remarks,
        "trend": charts,
        "contact": look.contact,
    }
    shown = [name for name in look.notice_blocks if content.get(name, True)]
    numbered = [name for name in shown if name in _NUMBERED]
    return CustomerNotice(
        blocks={
            name: ordinal(voice, "section", numbered.index(name)) if name in numbered else ""
            for name in shown
        },
        summary=summary,
        units=[units, *term_tables(voice, entries)],
        links=list(dict.fromkeys(section.history_url for section in sections if section.history_url)),
        bills=bills,
        usage=usage,
        remarks=remarks,
        fuel_prices=notice_fuel_tables(release, voice, labels),
        mechanism=mechanism(release, voice, labels),
        charts=charts,
        appendix=appendix(release, voice, labels, blocks=True) if "derivation" in shown else [],
    )
