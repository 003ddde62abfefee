"""The customer notice's content."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from nencho._compose.appendix import AppendixItem, appendix
from nencho._compose.bill_tables import notice_bill_table, usage_tables, whose_rates
from nencho._compose.chart import Chart, Multiples, chart, multiples
from nencho._compose.fuel_tables import notice_fuel_tables
from nencho._compose.history import history, trend_label
from nencho._compose.labels import Labels
from nencho._compose.marks import with_marks_in_text
from nencho._compose.mechanism import Mechanism, mechanism
from nencho._compose.parts import Table, ordinal
from nencho._compose.sentences import subsidy_sentence
from nencho._compose.summary import Summary, summary
from nencho._compose.term_tables import term_tables
from nencho._compose.unit_tables import LabelledLine, unit_table
from nencho._compose.voice import Voice
from nencho._model.release import Release, TrendPoint

_NUMBERED = ("units", "bills", "usage", "fuel_prices", "mechanism", "trend", "history")
_MOST_FULL_CHARTS = 3


class CustomerNotice:
    """A part is composed when a template first asks for it, so a block that is not shown costs nothing."""

    def __init__(self, release: Release, voice: Voice) -> None:
        self._release = release
        self._voice = voice
        self._labels = Labels(release, voice)

    @cached_property
    def blocks(self) -> dict[str, str]:
        """The blocks that have something to show, in order, each with its number if it has a heading."""
        presentation = self._release.presentation
        content: dict[str, Callable[[], object]] = {
            "summary": lambda: self.summary.headline,
            "bills": lambda: self.bills,
            "usage": lambda: self.usage,
            "remarks": lambda: self.remarks,
            "fuel_prices": lambda: self.fuel_prices,
            "mechanism": lambda: self.mechanism.constants.rows or self.mechanism.other_terms,
            "trend": lambda: self._trends,
            "history": lambda: self.history,
            "contact": lambda: presentation.contact,
        }
        shown = [name for name in presentation.notice_blocks if name not in content or content[name]()]
        numbered = [name for name in shown if name in _NUMBERED]
        return {
            name: ordinal(self._voice, "section", numbered.index(name)) if name in numbered else ""
            for name in shown
        }

    @cached_property
    def summary(self) -> Summary:
        """Where the notice has no table of bills to say whose rates they take, the summary says so."""
        box = summary(self._release, self._voice, self._labels)
        if "bills" in self._release.presentation.notice_blocks:
            return box
        compared = [bill for bill in self._release.bills.values() if bill.model.previous]
        sentence = whose_rates(self._voice, [bill.rates_of for bill in compared])
        return replace(box, footnote=self._voice.sentences(box.footnote, sentence))

    @cached_property
    def units(self) -> list[Table]:
        voice = self._voice
        entries = []
        for section in self._release.all_sections:
            notes = section.notes
            if section.applied_for:
                notes += (voice.say("applied.may_differ"),)
            entries += [LabelledLine(line, self._labels.in_release(line), notes) for line in section.units]
        note = subsidy_sentence(self._release, voice, "notice.subsidy", signed=False)
        blocks = self._release.presentation.notice_charge_rows
        return [unit_table(voice, entries, blocks=blocks, subsidy_note=note), *term_tables(voice, entries)]

    @cached_property
    def links(self) -> list[str]:
        urls = [section.history_url for section in self._release.all_sections if section.history_url]
        return list(dict.fromkeys(urls))

    @cached_property
    def bills(self) -> Table | None:
        return notice_bill_table(self._release, self._voice, self._labels)

    @cached_property
    def usage(self) -> list[Table]:
        return usage_tables(self._release, self._voice, self._labels)

    @cached_property
    def remarks(self) -> list[str]:
        of_sections = [text for section in self._release.all_sections for text in section.remarks]
        return list(dict.fromkeys([*of_sections, *self._release.remarks]))

    @cached_property
    def fuel_prices(self) -> list[Table]:
        return notice_fuel_tables(self._release, self._voice, self._labels)

    @cached_property
    def mechanism(self) -> Mechanism:
        return mechanism(self._release, self._voice, self._labels)

    @cached_property
    def _trends(self) -> list[tuple[str, tuple[TrendPoint, ...]]]:
        return [
            (trend_label(self._voice, self._labels, line), line.trend)
            for line in self._release.units.values()
            if line.charted and any(point.unit is not None for point in line.trend)
        ]

    @cached_property
    def charts(self) -> list[Chart]:
        return [chart(self._voice, title, points) for title, points in self._trends]

    @cached_property
    def multiples(self) -> Multiples | None:
        """The small charts that take the place of `charts` where there are many."""
        return multiples(self._voice, self._trends) if len(self._trends) > _MOST_FULL_CHARTS else None

    @cached_property
    def history(self) -> list[Table]:
        return history(self._release, self._voice, self._labels)

    @cached_property
    def appendix(self) -> list[AppendixItem]:
        shown = "derivation" in self._release.presentation.notice_blocks
        return appendix(self._release, self._voice, self._labels, blocks=True) if shown else []


class PlainTextNotice(CustomerNotice):
    """The same content for plain text, where a figure's marks are part of its text."""

    @cached_property
    def units(self) -> list[Table]:
        return list(map(with_marks_in_text, super().units))

    @cached_property
    def bills(self) -> Table | None:
        table = super().bills
        return with_marks_in_text(table) if table else None


def customer_notice(release: Release, voice: Voice) -> CustomerNotice:
    return CustomerNotice(release, voice)
