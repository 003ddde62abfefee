"""The 別紙: how each unit was worked out."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from nencho._base.light_data import LightData
from nencho._compose.equations import Derivation, Equation, WeightedSum, weighted_sum
from nencho._compose.fuel_tables import fuel_trend_table
from nencho._compose.groups import grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import Note, Notes, Table, ordinal
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import Release, Section, UnitLine
from nencho._model.steps import Basis


class AppendixStep(LightData):
    """A weighted sum, or one unit's equations."""

    number: str
    heading: str
    sum: WeightedSum | None
    equations: list[Equation]
    notes: list[Note]


class AppendixItem(LightData):
    """One set of weights and the units that follow from it; or the stated table of fuel prices."""

    number: str
    heading: str
    lead: str
    steps: list[AppendixStep]
    table: Table | None = None


class _WeightGroup(LightData):
    """The tariffs of a section that share their weights and their averaging period."""

    heading: str
    labelled_units: list[tuple[str, Unit]]
    applied_for: bool


def _bases(unit: Unit) -> list[Basis]:
    return [basis for term in unit.terms if (basis := term.rule.basis(term))]


def steps(
    voice: Voice, units: Sequence[tuple[str, Unit]], blocks: bool, *, explained: bool = False
) -> list[AppendixStep]:
    """The weighted sum that labelled units share, then each one's formulas.

    A step has its own notes and is kept on one page, so no mark points to another. α, β and γ have no notes
    once they have been `explained`.
    """
    working: list[AppendixStep] = []
    _label, first_unit = units[0]
    for basis in _bases(first_unit):
        notes = Notes(voice)
        number = ordinal(voice, "step", len(working))
        heading = voice.say("appendix.average", period=voice.months(basis.first, basis.last))
        total = weighted_sum(voice, basis, None if explained else notes)
        working.append(AppendixStep(number, heading, total, [], notes.take()))
    for label, unit in units:
        notes = Notes(voice)
        number = ordinal(voice, "step", len(working))
        heading = voice.say("appendix.unit", label=label)
        derivation = Derivation(voice, unit, notes)
        equations = derivation.equations()
        if blocks:
            equations += derivation.block_equations()
        working.append(AppendixStep(number, heading, None, equations, notes.take()))
    return working


def _weights_and_periods(line: UnitLine) -> Hashable:
    return tuple((basis.weights, basis.first, basis.last) for basis in _bases(line.current))


def _groups_in(section: Section, labels: Labels, outer_headings: tuple[str, ...]) -> Iterator[_WeightGroup]:
    """The section's own groups. Those that would share a heading add their tariffs' names to it."""
    voice = labels.voice
    headed_groups = []
    for lines in grouped(section.units, _weights_and_periods):
        own_heading = labels.heading(replace(section, units=tuple(lines)))
        headed_groups.append((voice.join([*outer_headings, own_heading], "appendix.path"), lines))
    for heading, lines in headed_groups:
        # A label need only tell its tariff from the others under the same heading.
        peers = [line for other, group in headed_groups if other == heading for line in group]
        peer_section = replace(section, units=tuple(peers))
        units = [(labels.in_section(line, peer_section), line.current) for line in lines]
        names = ""
        if len(peers) > len(lines):
            names = voice.say("common.brackets", text=labels.few([label for label, _unit in units]))
        yield _WeightGroup(heading + names, units, section.applied_for)


def _weight_groups(
    sections: Sequence[Section], labels: Labels, outer_headings: tuple[str, ...] = ()
) -> Iterator[_WeightGroup]:
    """The groups of these sections and of those inside them, in document order."""
    for section in sections:
        yield from _groups_in(section, labels, outer_headings)
        yield from _weight_groups(section.sections, labels, (*outer_headings, labels.heading(section)))


def appendix(release: Release, voice: Voice, labels: Labels, blocks: bool) -> list[AppendixItem]:
    items: list[AppendixItem] = []
    for group in _weight_groups(release.sections, labels):
        number = ordinal(voice, "section", len(items))
        lead = voice.say("applied.appendix") if group.applied_for else ""
        explained = any(step.sum for item in items for step in item.steps)
        working = steps(voice, group.labelled_units, blocks, explained=explained)
        items.append(AppendixItem(number, group.heading, lead, working))
    if table := fuel_trend_table(release, voice):
        number = ordinal(voice, "section", len(items))
        items.append(AppendixItem(number, voice.say("fuel.trend"), "", [], table))
    return items
