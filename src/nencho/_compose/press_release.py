"""The press release's content."""

from dataclasses import dataclass, field

from nencho._compose.appendix import AppendixItem, appendix
from nencho._compose.bill_tables import model_bill_table
from nencho._compose.fuel_tables import fuel_lines, fuel_table
from nencho._compose.groups import grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import Table, is_long, ordinal
from nencho._compose.reasons import why_bills_moved
from nencho._compose.sentences import change_in_words, subsidy_ended, subsidy_sentence
from nencho._compose.term_tables import term_tables
from nencho._compose.unit_tables import LabelledLine, unit_table
from nencho._compose.voice import Voice
from nencho._model.release import BillLine, Release, Section


@dataclass(frozen=True)
class NumberedItem:
    """① 平均燃料価格, ② 燃料費調整単価 or ③ a model bill."""

    number: str
    heading: str
    tables: list[Table]
    lead: str = ""
    link: str | None = None

    @property
    def long(self) -> bool:
        return is_long(*self.tables)


@dataclass(frozen=True)
class Chapter:
    """A section of the spec, as it is printed."""

    number: str
    heading: str
    subheading: str | None
    topics: list[NumberedItem]
    remarks: list[str]
    chapters: list["Chapter"] = field(default_factory=list)

    @property
    def short(self) -> bool:
        """Whether it is a fuel table and a unit table with no bill, which fit one page together."""
        return len(self.topics) == 2 and not any(topic.long for topic in self.topics)


@dataclass(frozen=True)
class PressRelease:
    lead: list[str]
    chapters: list[Chapter]
    appendix: list[AppendixItem]


def _fuel_tables(section: Section, voice: Voice, labels: Labels) -> list[Table]:
    """A table for each group of tariffs with the same averages. It names them, unless it is for all."""
    tables = []
    for group in grouped(fuel_lines(section.units), lambda fuel: fuel.averages):
        names = [labels.in_section(fuel.line, section) for fuel in group]
        caption = voice.join(names, "common.comma") if len(group) < len(section.units) else ""
        tables.append(fuel_table(voice, group, names, section.applied_for, caption))
    return tables


def _unit_tables(release: Release, section: Section, voice: Voice, labels: Labels) -> list[Table]:
    entries = [LabelledLine(line, labels.in_section(line, section), section.notes) for line in section.units]
    blocks = release.presentation.minimum_charge_rows
    return [unit_table(voice, entries, blocks=blocks), *term_tables(voice, entries)]


def _bill_topic(section: Section, bill: BillLine, number: str, voice: Voice, labels: Labels) -> NumberedItem:
    line = labels.lines[bill.unit_key]
    heading_key = "press.bill" if line.tariff.voltage == "low" else voice.key("press.bill", "business")
    heading = voice.say(heading_key)
    if len(section.bills) > 1:
        heading += voice.say("common.brackets", text=labels.in_section(line, section))
    values = {"total": voice.yen(bill.model.current.total), "change": change_in_words(voice, bill)}
    if section.applied_for:
        lead = voice.say("press.bill_applied", **values)
    else:
        key = "press.bill_alone" if bill.model.previous is None else "press.bill_lead"
        lead = voice.sentences(voice.say(key, **values), why_bills_moved(labels, [(heading, bill)]))
    return NumberedItem(number, heading, [model_bill_table(voice, labels, bill, section.applied_for)], lead)


def _topics(release: Release, section: Section, voice: Voice, labels: Labels) -> list[NumberedItem]:
    topics: list[NumberedItem] = []

    def next_number() -> str:
        return ordinal(voice, "topic", len(topics))

    if tables := _fuel_tables(section, voice, labels):
        topics.append(NumberedItem(next_number(), voice.say("press.fuel"), tables))
    tables = _unit_tables(release, section, voice, labels)
    topics.append(NumberedItem(next_number(), voice.say("press.unit"), tables, link=section.history_url))
    for bill in section.bills:
        topics.append(_bill_topic(section, bill, next_number(), voice, labels))
    return topics


def _chapter(release: Release, section: Section, number: str, voice: Voice, labels: Labels) -> Chapter:
    caveats = []
    if section.applied_for and section.units:
        caveats = [voice.say("applied.timing"), voice.say("applied.may_differ")]
    return Chapter(
        number=number,
        heading=labels.heading(section),
        subheading=section.subheading,
        topics=_topics(release, section, voice, labels) if section.units else [],
        remarks=[*filter(None, caveats), *section.remarks],
        chapters=[
            _chapter(release, inner, ordinal(voice, "subsection", index), voice, labels)
            for index, inner in enumerate(section.sections)
        ],
    )


def _lead(release: Release, voice: Voice) -> list[str]:
    """The opening paragraph, and one on the subsidy where there is something to say."""
    last_months = [fuel.current.last for fuel in fuel_lines(release.units.values())]
    trade_month = max(last_months, default=release.month)
    paragraphs = [
        voice.say("press.lead", trade_month=voice.month(trade_month)),
        subsidy_sentence(release, voice, "press.subsidy") or subsidy_ended(release, voice),
    ]
    return [paragraph for paragraph in paragraphs if paragraph]


def press_release(release: Release, voice: Voice) -> PressRelease:
    labels = Labels(release, voice)
    return PressRelease(
        lead=_lead(release, voice),
        chapters=[
            _chapter(release, section, ordinal(voice, "section", index), voice, labels)
            for index, section in enumerate(release.sections)
        ],
        appendix=appendix(release, voice, labels, release.presentation.minimum_charge_rows),
    )
