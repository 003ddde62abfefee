"""The press release's content."""

from dataclasses import dataclass, field

from nencho._compose.appendix import AppendixItem, appendix
from nencho._compose.bill_tables import model_bill_table
from nencho._compose.fuel_tables import fuel_lines, fuel_table, grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import Table, is_long, ordinal
from nencho._compose.reasons import why_bills_moved
from nencho._compose.term_tables import term_tables
from nencho._compose.unit_tables import LabelledLine, unit_table
from nencho._compose.voice import Voice, direction
from nencho._model.release import BillLine, Release, Section, UnitLine


@dataclass(frozen=True)
class Topic:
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
    number: str
    heading: str
    subheading: str | None
    topics: list[Topic]
    remarks: list[str]
    chapters: list["Chapter"] = field(default_factory=list)

    @property
    def short(self) -> bool:
        """A fuel table and a unit table with no bill, which fit one page together."""
        return len(self.topics) == 2 and not any(topic.long for topic in self.topics)


@dataclass(frozen=True)
class PressRelease:
    lead: list[str]
    chapters: list[Chapter]
    appendix: list[AppendixItem]


def subsidy_sentence(release: Release, voice: Voice, key: str, *, signed: bool = True) -> str:
    """Names the programme and each voltage's amount; empty in a month with no subsidy."""
    lines = sorted(release.units.values(), key=lambda line: line.tariff.voltage != "low")
    units, labels = [line.current for line in lines], Labels(release, voice)

    def who(line: UnitLine) -> str:
        """The voltage, unless some of its tariffs take another month's subsidy."""
        peers = [other for other in lines if other.tariff.voltage == line.tariff.voltage]
        alike = [other for other in peers if other.current.subsidy == line.current.subsidy]
        if len(alike) == len(peers):
            return voice.say(f"voltage.{line.tariff.voltage}")
        return labels.few([labels.in_release(other) for other in alike])

    amounts = [
        voice.say(
            "subsidy.amount", voltage=who(line), amount=voice.rate(voice.discount(rate) if signed else rate)
        )
        for line in lines
        if (rate := line.current.subsidy)
    ]
    name = next((unit.inputs.subsidy.programme for unit in units if unit.inputs.subsidy.programme), None)
    programme = voice.say("subsidy.named", name=name) if name else voice.say("subsidy.unnamed")
    return voice.say(key, programme=programme, amounts=voice.join(amounts, "common.comma")) if amounts else ""


def subsidy_ended(release: Release, voice: Voice) -> str:
    lines = release.units.values()
    ended = any(line.previous and line.previous.subsidy for line in lines) and not any(
        line.current.subsidy for line in lines
    )
    return voice.say("subsidy.ended") if ended else ""


def change_in_words(voice: Voice, bill: BillLine) -> str:
    """値上がり and 値下がり follow the sign of the difference."""
    difference = bill.model.difference
    if difference is None:
        return ""
    return voice.say(f"change.{direction(difference)}", amount=voice.yen(abs(difference)))


def _topics(release: Release, section: Section, voice: Voice, labels: Labels) -> list[Topic]:
    groups, fuel_tables = grouped(fuel_lines(section.units), lambda each: each.averages), []
    for group in groups:
        names = [labels.in_section(each.line, section) for each in group]
        caption = voice.join(names, "common.comma") if len(group) < len(section.units) else ""
        fuel_tables.append(fuel_table(voice, group, names, section.applied_for, caption))
    entries = [LabelledLine(line, labels.in_section(line, section), section.notes) for line in section.units]
    units = [
        unit_table(voice, entries, blocks=release.presentation.minimum_charge_rows),
        *term_tables(voice, entries),
    ]
    topics = [Topic(ordinal(voice, "topic", 0), voice.say("press.fuel"), fuel_tables)] if groups else []
    topics.append(
        Topic(ordinal(voice, "topic", len(topics)), voice.say("press.unit"), units, link=section.history_url)
    )
    for bill in section.bills:
        line, model = labels.lines[bill.unit_key], bill.model
        heading = voice.say(
            "press.bill" if line.tariff.voltage == "low" else voice.key("press.bill", "business")
        )
        if len(section.bills) > 1:
            heading += voice.say("common.brackets", text=labels.in_section(line, section))
        key = "press.bill_alone" if model.previous is None else "press.bill_lead"
        key = "press.bill_applied" if section.applied_for else key
        lead = voice.say(key, total=voice.yen(model.current.total), change=change_in_words(voice, bill))
        if not section.applied_for:
            lead = voice.sentences(lead, why_bills_moved(voice, [(heading, bill, line)]))
        table = model_bill_table(voice, labels, bill, section.applied_for)
        topics.append(Topic(ordinal(voice, "topic", len(topics)), heading, [table], lead))
    return topics


def _chapter(release: Release, section: Section, number: str, voice: Voice, labels: Labels) -> Chapter:
    caveats = ("applied.timing", "applied.may_differ") if section.applied_for and section.units else ()
    return Chapter(
        number=number,
        heading=labels.heading(section),
        subheading=section.subheading,
        topics=_topics(release, section, voice, labels) if section.units else [],
        remarks=[*filter(None, map(voice.say, caveats)), *section.remarks],
        chapters=[
            _chapter(release, inner, ordinal(voice, "subsection", index), voice, labels)
            for index, inner in enumerate(section.sections)
        ],
    )


def press_release(release: Release, voice: Voice) -> PressRelease:
    labels = Labels(release, voice)
    latest = max((each.now.last for each in fuel_lines(release.units.values())), default=release.month)
    lead = [
        voice.say("press.lead", trade_month=voice.month(latest)),
        subsidy_sentence(release, voice, "press.subsidy") or subsidy_ended(release, voice),
    ]
    return PressRelease(
        lead=list(filter(None, lead)),
        chapters=[
            _chapter(release, section, ordinal(voice, "section", index), voice, labels)
            for index, section in enumerate(release.sections)
        ],
        appendix=appendix(release, voice, labels, release.presentation.minimum_charge_rows),
    )
