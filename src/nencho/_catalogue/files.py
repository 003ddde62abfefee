"""Tariff files. An area's shipped file is read only when one of its ids is asked for, to start fast."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Literal, TypeVar

from nencho._base.i18n import _
from nencho._base.problems import Place, Report
from nencho._base.resources import TARIFFS
from nencho._read.schemas import catalogue as schema
from nencho._read.schemas.entries import Span
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.validation import Strict, validate
from nencho._read.text import read_text
from nencho._read.yaml.parser import parse

E = TypeVar("E")
NATIONAL = ("fuel-prices", "subsidies", "surcharge")
"""Every other shipped file is named after an area, and holds the ids that start with that name."""


def _term_lists(file: schema.Definitions) -> Iterator[Sequence[object]]:
    """Every list of terms in the file: of an area, of a tariff, or of one of its versions."""
    for area in file.areas.values():
        yield area.all_terms
    for tariff in file.tariffs.values():
        yield tariff.terms
    for tariff in file.tariffs.values():
        for version in tariff.versions:
            if isinstance(version, schema.VersionWithTerms):
                yield version.terms


def _term_histories(terms: Sequence[object]) -> list[list[Span]]:
    """The entries of one list, grouped by the term and the voltages that they are for."""
    by_term: dict[tuple[str, ...], list[Span]] = {}
    for term in terms:
        if isinstance(term, TermEntry):
            by_term.setdefault((term.key, *term.voltages), []).append(term)
    return list(by_term.values())


def _histories(file: schema.Definitions) -> list[Sequence[Span]]:
    """Every list of periods in the file of which only one can be in force in a month."""
    histories: list[Sequence[Span]] = []
    for terms in _term_lists(file):
        histories += _term_histories(terms)
    histories += [entry.versions for entry in file.tariffs.values()]
    histories += [entry.versions for entry in file.plans.values()]
    if isinstance(file, Spec):
        histories += [term.rates for term in file.extra_terms.values()]
    if isinstance(file, schema.CatalogueFile):
        histories += [file.subsidies, file.surcharges]
    return histories


def check_overlaps(file: schema.Definitions, report: Report) -> None:
    """Report each version that begins before the one before it has ended."""
    for history in _histories(file):
        for earlier, later in pairwise(sorted(history, key=lambda period: period.first_month)):
            if earlier.covers(later.first_month):
                message = _(
                    "overlaps the version on line {line}; end that one with last_month",
                    line=earlier.at().line,
                )
                report.error(later.at("first_month"), message)


def read_file(path: Path, report: Report, named_at: Place | None = None) -> schema.CatalogueFile:
    tree = parse(read_text(path, named_at=named_at), str(path), report)
    file, _damaged = validate(schema.CatalogueFile, tree, report)
    check_overlaps(file, report)
    return file


@cache
def shipped_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(TARIFFS.glob("*.yaml"))}


@cache
def shipped_file(name: str) -> schema.CatalogueFile:
    report = Report()
    file = read_file(shipped_paths()[name], report)
    report.finish()
    return file


def is_own(entry: Strict) -> bool:
    """Whether it stands in one of the user's files."""
    file = entry.at().file
    return file is not None and Path(file).parent != TARIFFS


class ById(Mapping[str, E]):
    """The shipped entries of one kind, with the user's own laid over them."""

    def __init__(self, kind: Literal["areas", "tariffs", "plans"]) -> None:
        self._kind = kind
        self.of_user: dict[str, E] = {}
        self._replaced: dict[str, list[E]] = {}

    def add(self, entries: Mapping[str, E]) -> None:
        for key in entries.keys() & self.of_user.keys():
            self._replaced.setdefault(key, []).insert(0, self.of_user[key])
        self.of_user |= entries

    def layers(self, key: str) -> list[E]:
        """Every definition of that id, from the one that counts down to the shipped one."""
        own = [self.of_user[key], *self._replaced.get(key, [])] if key in self.of_user else []
        shipped = self._shipped(key.partition("/")[0]).get(key)
        return [*own, shipped] if shipped else own

    def _shipped(self, name: str) -> dict[str, E]:
        return getattr(shipped_file(name), self._kind) if name in shipped_paths() else {}

    def __getitem__(self, key: str) -> E:
        if key in self.of_user:
            return self.of_user[key]
        area = str(key).partition("/")[0]
        return self._shipped(area)[key]

    def __iter__(self) -> Iterator[str]:
        shipped = [key for name in shipped_paths() for key in self._shipped(name)]
        return iter(dict.fromkeys([*shipped, *self.of_user]))

    def __len__(self) -> int:
        return sum(1 for _key in self)
