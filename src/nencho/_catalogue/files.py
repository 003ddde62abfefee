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
from nencho._read.schemas.validation import validate
from nencho._read.text import read_text
from nencho._read.yaml.parser import parse

E = TypeVar("E")
NATIONAL = ("fuel-prices", "subsidies", "surcharge")
"""Every other shipped file is named after an area, and holds the ids that start with that name."""


def check_overlaps(file: schema.Definitions, report: Report) -> None:
    listed: list[Sequence[object]] = [area.all_terms for area in file.areas.values()]
    listed += [entry.terms for entry in file.tariffs.values()]
    listed += [
        version.terms
        for entry in file.tariffs.values()
        for version in entry.versions
        if isinstance(version, schema.VersionWithTerms)
    ]
    by_id: dict[object, list[Span]] = {}
    for index, terms in enumerate(listed):
        for term in (term for term in terms if isinstance(term, TermEntry)):
            by_id.setdefault((index, term.key, *term.voltages), []).append(term)
    histories: list[Sequence[Span]] = list(by_id.values())
    histories += [entry.versions for entry in file.tariffs.values()]
    histories += [entry.versions for entry in file.plans.values()]
    if isinstance(file, Spec):
        histories += [term.rates for term in file.extra_terms.values()]
    if isinstance(file, schema.CatalogueFile):
        histories += [file.subsidies, file.surcharges]
    for history in histories:
        for earlier, later in pairwise(sorted(history, key=lambda period: period.first_month)):
            if earlier.covers(later.first_month):
                message = _(
                    "overlaps the version on line {line}; end that one with last_month",
                    line=earlier.at().line,
                )
                report.error(later.at("first_month"), message)


def read_file(path: Path, report: Report, named_at: Place | None = None) -> schema.CatalogueFile:
    file, _damaged = validate(
        schema.CatalogueFile, parse(read_text(path, named_at=named_at), str(path), report), report
    )
    check_overlaps(file, report)
    return file


@cache
def shipped_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(TARIFFS.glob("*.yaml"))}


@cache
def shipped_file(name: str) -> schema.CatalogueFile:
    file = read_file(shipped_paths()[name], report := Report())
    report.finish()
    return file


class ById(Mapping[str, E]):
    """The shipped entries of one kind, with the user's own laid over them."""

    def __init__(self, kind: Literal["areas", "tariffs", "plans"]) -> None:
        self._kind = kind
        self.of_user: dict[str, E] = {}

    def _shipped(self, name: str) -> dict[str, E]:
        return getattr(shipped_file(name), self._kind) if name in shipped_paths() else {}

    def __getitem__(self, key: str) -> E:
        return self.of_user[key] if key in self.of_user else self._shipped(str(key).partition("/")[0])[key]

    def __iter__(self) -> Iterator[str]:
        return iter({key: None for name in shipped_paths() for key in self._shipped(name)} | self.of_user)

    def __len__(self) -> int:
        return sum(1 for _key in self)
