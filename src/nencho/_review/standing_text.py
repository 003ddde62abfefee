"""The user's own text: what goes out every month, and the month's remarks."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from nencho._assemble.release import Assembled, section_entries
from nencho._base.light_data import LightData
from nencho._base.problems import InputError, Place
from nencho._model.release import Release, UnitLine

_MARK = "〓〓"
_UNSEEN = re.compile(
    r"\{#.*?#\}|<!--.*?-->|<(style|script)\b.*?</\1>|</?(?:span|b|a|strong|em)\b[^>]*>", re.DOTALL
)
_MARKUP = re.compile(r"\{%.*?%\}|<[^>]*>", re.DOTALL)


class StandingText(LightData):
    text: str
    place: Place
    lines: tuple[UnitLine, ...]
    """The tariffs that it speaks of."""
    wording_key: str | None = None
    """The key of the sentence that it rewords, if it does."""
    origin: Literal["setting", "template", "remark"] = "setting"


def _settings(assembled: Assembled) -> Iterator[StandingText]:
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


def _in_templates(assembled: Assembled) -> Iterator[StandingText]:
    """Each paragraph of an overridden page that is typed out in full."""
    release = assembled.release
    place, lines = assembled.facts.spec.at("templates"), tuple(release.units.values())
    for name, source in release.presentation.templates.items():
        if name.endswith(".html"):
            for text in _MARKUP.split(_UNSEEN.sub("", source)):
                if text.strip() and "{{" not in text:
                    yield StandingText(text.strip(), place, lines, origin="template")


def _remarks(assembled: Assembled) -> Iterator[StandingText]:
    spec, release = assembled.facts.spec, assembled.release
    groups = [(spec.remarks, tuple(release.units.values()))]
    for entry, section in zip(section_entries(spec.sections), release.all_sections, strict=True):
        groups.append((entry.remarks, tuple(line for inner in section.walk() for line in inner.units)))
    for remarks, lines in groups:
        for words in remarks:
            yield StandingText(words.pick(spec.language), words.at(), lines, origin="remark")


def standing_texts(assembled: Assembled) -> Iterator[StandingText]:
    yield from _settings(assembled)
    yield from _in_templates(assembled)
    yield from _remarks(assembled)


def _pages_have(release: Release, text: str) -> bool:
    from nencho._render.outputs import document_pages

    try:
        return any(text in _UNSEEN.sub("", page) for page in document_pages(release).values())
    except InputError:
        return False  # The build reports a template's fault.


def is_printed(release: Release, standing: StandingText) -> bool:
    """Many sentences are printed only in the months in which they are true."""
    if standing.origin == "template":
        return _pages_have(release, standing.text)
    if standing.wording_key is None:
        return True
    presentation = release.presentation
    marked = replace(presentation, wording=presentation.wording | {standing.wording_key: _MARK})
    return _pages_have(replace(release, presentation=marked), _MARK)
