"""The 別紙: how each unit was worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from nencho._compose.equations import Derivation, Equation, WeightedSum, weighted_sum
from nencho._compose.fuel_tables import fuel_trend_table, grouped
from nencho._compose.labels import Labels
from nencho._compose.parts import Note, Notes, Table, ordinal
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import Release, Section
from nencho._model.steps import Basis


@dataclass(frozen=True)
class AppendixStep:
    number: str
    heading: str
    sum: WeightedSum | None
    equations: list[Equation]
    notes: list[Note]


@dataclass(frozen=True)
class AppendixItem:
    """One set of weights and the units that follow from it; or the stated table of fuel prices."""

    number: str
    heading: str
    lead: str
    steps: list[AppendixStep]
    table: Table | None = None


def _bases(unit: Unit) -> list[Basis]:
    return [basis for term in unit.terms if (basis := term.rule.basis(term))]


def steps(
    voice: Voice, units: Sequence[tuple[str, Unit]], blocks: bool, *, explained: bool = False
) -> list[AppendixStep]:
    """The weighted sum that labelled units share, then each one's formulas.

    A step has its own notes and is kept on one page, so no mark points to another. α, β and γ have none once
    they are `explained`.
    """
    found: list[AppendixStep] = []
    for basis in _bases(units[0][1]):
        notes, heading = (
            Notes(voice),
            voice.say("appendix.average", period=voice.months(basis.first, basis.last)),
        )
        total = weighted_sum(voice, basis, None if explained else notes)
        found.append(AppendixStep(ordinal(voice, "step", len(found)), heading, total, [], notes.take()))
    for label, unit in units:
        notes = Notes(voice)
        derivation = Derivation(voice, unit, notes)
        equations = derivation.equations() + (derivation.block_equation() if blocks else [])
        heading = voice.say("appendix.unit", label=label)
        found.append(AppendixStep(ordinal(voice, "step", len(found)), heading, None, equations, notes.take()))
    return found


def _by_weights(section: Section) -> list[Section]:
    groups = grouped(
        section.units, lambda line: tuple((b.weights, b.first, b.last) for b in _bases(line.current))
    )
    return [replace(section, units=tuple(group)) for group in groups]


def _parts(
    sections: Sequence[Section], labels: Labels, above: tuple[str, ...] = ()
) -> Iterator[tuple[Section, Section, str]]:
    """Each set of weights: its lines, the lines to tell them from, and a heading that does."""
    voice = labels.voice
    for section in sections:
        parts = _by_weights(section)
        headings = [voice.join([*above, labels.heading(part)], "appendix.path") for part in parts]
        for part, heading in zip(parts, headings, strict=True):
            alike = [
                line
                for each, same in zip(parts, headings, strict=True)
                if same == heading
                for line in each.units
            ]
            among = replace(section, units=tuple(alike))
            names = labels.few([labels.in_section(line, among) for line in part.units])
            yield (
                part,
                among,
                heading + voice.say("common.brackets", text=names) * (headings.count(heading) > 1),
            )
        yield from _parts(section.sections, labels, (*above, labels.heading(section)))


def appendix(release: Release, voice: Voice, labels: Labels, blocks: bool) -> list[AppendixItem]:
    items: list[AppendixItem] = []
    for part, among, heading in _parts(release.sections, labels):
        units = [(labels.in_section(line, among), line.current) for line in part.units]
        lead = voice.say("applied.appendix") if part.applied_for else ""
        working = steps(
            voice, units, blocks, explained=any(step.sum for item in items for step in item.steps)
        )
        items.append(AppendixItem(ordinal(voice, "section", len(items)), heading, lead, working))
    if table := fuel_trend_table(release, voice):
        items.append(
            AppendixItem(ordinal(voice, "section", len(items)), voice.say("fuel.trend"), "", [], table)
        )
    return items
