"""Which words and values of a release are the user's, and which came with nencho.

A record notes this when it is written, because the next nencho may ship others.
"""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

from nencho._catalogue.files import shipped_file, shipped_paths
from nencho._compare.settings import reworded
from nencho._model.release import Release
from nencho._model.values import Evidence
from nencho._read.text import read_text
from nencho._read.yaml.nodes import Map, Node, texts


def _scalars(node: Node) -> set[str]:
    return set(map(str, texts(node)))


@cache
def _values_in(name: str) -> dict[str | None, set[str]]:
    """Every value in a shipped tariff file: under None, and under the id of its entry."""
    root = shipped_file(name).written
    values: dict[str | None, set[str]] = {None: _scalars(root)}
    for group in root.values():
        if isinstance(group, Map):
            values |= {key: _scalars(entry) for key, entry in group.items()}
    return values


@cache
def _text_of(name: str) -> str:
    return read_text(shipped_paths()[name])


def is_shipped(value: str, entry: str | None = None) -> bool:
    """Whether this name or price stands in today's catalogue, or in that one entry of it."""
    likeliest_first = sorted(shipped_paths(), key=lambda name: value not in _text_of(name))
    return any(value in _values_in(name).get(entry, ()) for name in likeliest_first)


@cache
def _format_1_digests() -> frozenset[str]:
    return frozenset(Path(__file__).with_name("format_1.txt").read_text(encoding="ascii").split())


def _was_shipped(value: str) -> bool:
    """Whether the nencho that wrote format 1 shipped it. The list holds digests, and never changes."""
    return hashlib.sha256(value.encode(errors="replace")).hexdigest()[:10] in _format_1_digests()


def is_from_nencho(evidence: Evidence) -> bool:
    """Whether a value came with this nencho or the first, to judge by its source."""
    return evidence.grade != "stated" and (_was_shipped(evidence.source) or is_shipped(evidence.source))


def _with_reworded(release: Release, keys: tuple[str, ...]) -> Release:
    return replace(release, presentation=replace(release.presentation, reworded=keys))


def _own_values(release: Release, shipped: Callable[[str], bool]) -> tuple[str, ...]:
    """The names and 参考 prices in the release that did not come with nencho."""
    values: list[object] = [bill.model.current.inputs.name for bill in release.bills.values()]
    for line in release.units.values():
        values += [line.tariff.name, line.current.inputs.subsidy.programme]
        basis = line.current.basis
        if basis and basis.reference:
            values += vars(basis.reference).values()
    names = dict.fromkeys(str(value) for value in values if value is not None)
    return tuple(text for text in names if not shipped(text))


def as_of_today(release: Release) -> tuple[Release, tuple[str, ...]]:
    """The release with its reworded keys marked, and the names and 参考 prices that are the user's."""
    return _with_reworded(release, reworded(release.presentation)), _own_values(release, is_shipped)


def as_of_format_1(release: Release) -> tuple[Release, tuple[str, ...]]:
    """Like `as_of_today`, but against what was shipped with the nencho that wrote format 1."""
    language = release.presentation.language
    wording = release.presentation.wording
    keys = tuple(key for key, text in wording.items() if not _was_shipped(f"{language} {key} {text}"))
    return _with_reworded(release, keys), _own_values(release, _was_shipped)
