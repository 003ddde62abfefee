"""A tariff with no name, where the documents have to tell it from another."""

from collections.abc import Iterator
from pathlib import Path

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.problems import InputError
from nencho._compose.labels import Labels, needs_name
from nencho._compose.voice import Voice
from nencho._model.release import Release, Section, UnitLine
from nencho._review.concern import Concern
from nencho._store.folder import MonthFolder


class Unnamed(Concern):
    kind = "unnamed"

    tariff_id: str
    printed_as: str

    def about(self) -> tuple[object, ...]:
        return (self.tariff_id,)

    def message(self) -> str:
        cause = _(
            "{id} has no name that tells it from the others of its area and voltage, "
            "so customers will read {label}.",
            id=self.tariff_id,
            label=self.printed_as,
        )
        return with_advice(cause, _("Give the tariff the name that they know it by:  {line}", line="name: …"))


def _is_named_across_sections(release: Release, line: UnitLine) -> bool:
    """The press release names a tariff within its section, unless it says who gets which subsidy."""
    if any(name != "press-release" for name in release.presentation.documents):
        return True
    if "history" in release.presentation.exports:
        return True
    same_voltage = [other for other in release.units.values() if other.tariff.voltage == line.tariff.voltage]
    subsidy = line.current.subsidy
    return bool(subsidy) and any(other.current.subsidy != subsidy for other in same_voltage)


def _printed_as(release: Release, labels: Labels, section: Section, line: UnitLine) -> str | None:
    """The label that a document makes up for the line, if one does."""
    if _is_named_across_sections(release, line) and needs_name(line.tariff, labels.beside(line)):
        return labels.in_release(line)
    if "press-release" in release.presentation.documents and needs_name(line.tariff, section.units):
        return labels.in_section(line, section)
    return None


def _was_sealed_with_ids(folder: MonthFolder) -> bool:
    """Whether an earlier nencho sealed the month. It stays as it was, and no made-up label is in it."""
    try:
        record = folder.record()
    except InputError:
        return False  # The build names a record that cannot be read.
    return bool(record and record.sealed and not Voice.of(record.release).had("label.unnamed"))


def check_unnamed(assembled: Assembled, series: Path) -> Iterator[Concern]:
    release = assembled.release
    unnamed = [
        (section, line)
        for section in release.all_sections
        for line in section.units
        if line.tariff.name == line.tariff.id and not line.label
    ]
    if not unnamed:
        return
    labels = Labels(release, Voice.of(release))
    concerns = [
        Unnamed(assembled.facts.catalogue.tariffs[line.tariff.id].at(), line.tariff.id, label)
        for section, line in unnamed
        if (label := _printed_as(release, labels, section, line))
    ]
    if concerns and not _was_sealed_with_ids(MonthFolder(series / release.month)):
        yield from concerns
