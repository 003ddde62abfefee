"""The 別紙: how each unit was worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from nencho._compose.equations import Derivation, Equation, WeightedSum, weighted_sum
from nencho._compose.fuel_tables import fuel_trend_table, grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import Note, Notes, Table, ordinal
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import Release, Section


@dataclass(frozen=True)
class Step:
    number: str
    heading: str
    sum: WeightedSum | None
    equations: list[Equation]
    notes: list[Note]


@dataclass(frozen=True)
class Item:
    """One set of weights and the units that follow from it; or the stated table of fuel prices."""

    number: str
    heading: str
    lead: str
    steps: list[Step]
    table: Table | None = None


def steps(voice: Voice, units: Sequence[tuple[str, Unit]], blocks: bool) -> list[Step]:
    """The weighted sum that labelled units share, then each one's formulas."""
    notes, first = Notes(voice), units[0][1]
    heading = voice.say("appendix.average", period=voice.period(first.inputs.month))
    found = [Step(ordinal(voice, "step", 0), heading, weighted_sum(voice, first, notes), [], notes.take())]
    for label, unit in units:
        derivation = Derivation(voice, unit, notes)
        equations = derivation.equations() + (derivation.block_equation() if blocks else [])
        heading = voice.say("appendix.unit", label=label)
        found.append(Step(ordinal(voice, "step", len(found)), heading, None, equations, notes.take()))
    return found


def _leaves(
    sections: Sequence[Section], labels: Labels, above: tuple[str, ...] = ()
) -> Iterator[tuple[Section, str]]:
    for section in sections:
        path = (*above, labels.heading(section))
        if section.units:
            yield section, labels.voice.join(list(path), "appendix.path")
        yield from _leaves(section.sections, labels, path)


def appendix(release: Release, voice: Voice, labels: Labels, blocks: bool) -> list[Item]:
    items: list[Item] = []
    for section, path in _leaves(release.sections, labels):
        groups = grouped(section.units, lambda line: line.tariff.fuel.weights)
        for group in groups:
            units = [(labels.in_section(line, section), line.current) for line in group]
            names = voice.join([label for label, _unit in units], "common.comma")
            heading = path + (voice.say("common.brackets", text=names) if len(groups) > 1 else "")
            lead = voice.say("applied.appendix") if section.applied_for else ""
            items.append(
                Item(ordinal(voice, "section", len(items)), heading, lead, steps(voice, units, blocks))
            )
    if table := fuel_trend_table(release, voice):
        items.append(Item(ordinal(voice, "section", len(items)), voice.say("fuel.trend"), "", [], table))
    return items
