"""The user's own text that goes out every month."""

from collections.abc import Iterator

from nencho._assemble.release import Assembled, section_entries
from nencho._base.light_data import LightData
from nencho._base.problems import Place
from nencho._model.release import UnitLine


class StandingText(LightData):
    text: str
    place: Place
    lines: tuple[UnitLine, ...]
    """The tariffs that it speaks of."""
    wording_key: str | None = None
    """The key of the sentence that it rewords, if it does."""


def standing_texts(assembled: Assembled) -> Iterator[StandingText]:
    spec, release = assembled.facts.spec, assembled.release
    for key, rewording in spec.wording.items():
        if text := rewording.en if spec.language == "en" else rewording.ja:
            yield StandingText(text, spec.at("wording", key), tuple(release.units.values()), key)
    for entry, section in zip(section_entries(spec.sections), release.all_sections, strict=True):
        lines = tuple(line for inner in section.walk() for line in inner.units)
        standing = [entry.heading, entry.subheading, *entry.notes]
        for bill in entry.model_bill:
            standing += bill.notes
        for words in filter(None, standing):
            yield StandingText(words.pick(spec.language), words.at(), lines)
        for tariff_id, words in entry.labels.items():
            labelled = tuple(line for line in lines if line.tariff.id == tariff_id)
            yield StandingText(words.pick(spec.language), words.at(), labelled)
