"""A tariff's formula in one month, as plain text that a form can change."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from nencho._assemble.facts import Facts
from nencho._base.month import Month
from nencho._catalogue.catalogue import TariffHistory, in_force
from nencho._catalogue.files import is_own
from nencho._catalogue.terms import term_entries
from nencho._read.schemas.catalogue import TariffVersion
from nencho._read.schemas.entries import Span
from nencho._read.schemas.term_entry import TermEntry
from nencho._routine.values import value_of
from nencho._workspace.key_names import key_name
from nencho._workspace.sections import offered, tariff_references
from nencho._workspace.term_keys import Values, constant_keys, values_of

WEIGHTS = ("alpha", "beta", "gamma")


@dataclass(frozen=True, kw_only=True)
class FormulaTerm:
    id: str
    kind: str
    values: Values
    name: str = ""
    """In the language of the documents. It is empty if the term goes by its kind's name."""
    position: str = "inside"
    entry: TermEntry | None = None
    """What it was read from. A new term has none."""
    of_area: bool = False
    """Whether it is one of the area's terms, unchanged."""

    @property
    def key(self) -> str:
        """What it is known by in a form. Two tariffs may give one id to terms of different kinds."""
        return self.id if self.id == self.kind else f"{self.id}:{self.kind}"

    @property
    def inferred(self) -> list[str]:
        """The keys of the constants that no source showed."""
        named = set(self.entry.inferred if self.entry else ())
        if "weights" in named:
            named |= set(WEIGHTS)
        stated = {dotted.partition(".")[0] for dotted in self.values}
        keys = dict.fromkeys(key.top for key in constant_keys(self.kind) if key.top in stated)
        return [key for key in keys if named & {key, "all"}]


@dataclass(frozen=True, kw_only=True)
class Formula:
    history: TariffHistory
    version: TariffVersion
    title: str
    """The tariff's area and name, in the language of messages."""
    name: str
    """In the language of the documents."""
    language: str
    terms: tuple[FormulaTerm, ...]
    reliefs: tuple[FormulaTerm, ...]
    """The area's discounts, such as a prefecture's. They apply whatever the formula is."""
    block_kwh: str
    round_once: bool
    is_editable: bool
    """False if the seller's files say something of it that a changed version would lose."""

    @property
    def id(self) -> str:
        return self.history.id

    @property
    def first_month(self) -> Month:
        return self.version.first_month

    @property
    def is_low_voltage(self) -> bool:
        return self.history.voltage == "low"

    @property
    def is_own(self) -> bool:
        return is_own(self.version)

    def start_of(self, term: FormulaTerm) -> Month:
        """The term's own first month, if it has one."""
        has_months = term.entry is not None and "first_month" in term.entry.model_fields_set
        return term.entry.first_month if term.entry and has_months else self.first_month

    def term(self, key: str) -> FormulaTerm | None:
        return next((term for term in self.terms if term.key == key), None)


def _is_area_term(history: TariffHistory, entry: TermEntry) -> bool:
    return any(entry is term for term in history.area.all_terms)


def _terms(
    history: TariffHistory, version: TariffVersion, month: Month, language: str
) -> Iterator[FormulaTerm]:
    for entry in term_entries(history, version, month):
        yield FormulaTerm(
            id=entry.key,
            kind=entry.kind,
            values=values_of(entry),
            name=entry.name.pick(language) if entry.name else "",
            position=entry.position or "inside",
            entry=entry,
            of_area=_is_area_term(history, entry),
        )


def _is_dated_later(term: Any, month: Month) -> bool:
    return isinstance(term, Span) and (term.first_month > month or (term.last_month or "") >= month)


def _is_pinned(facts: Facts, tariff_id: str) -> bool:
    return any(reference.pin for reference in tariff_references(facts) if reference.id == tariff_id)


def _edits_would_be_lost(history: TariffHistory, version: TariffVersion, month: Month) -> bool:
    """A new version has only the terms of one month, and brings back every discount of the area."""
    edits = [edit for edit in history.edits if edit.reaches(version)]
    edited = [term for edit in edits for term in edit.terms]
    keys = {term.key for term in edited}.union(*(edit.drop for edit in edits))
    if any(term.position == "relief" and term.key in keys for term in history.area.all_terms):
        return True
    return any(_is_dated_later(term, month) for term in (*version.terms, *edited))


def _is_editable(facts: Facts, history: TariffHistory, version: TariffVersion, month: Month) -> bool:
    own_edit = history.edits[-1]
    edits_own_versions = history.entries[0].like is None and bool(own_edit.drop or own_edit.terms)
    return not (
        edits_own_versions or _is_pinned(facts, history.id) or _edits_would_be_lost(history, version, month)
    )


def formula_of(facts: Facts, history: TariffHistory, month: Month) -> Formula | None:
    """The version in force in the month, or else the next to begin. None if the last has ended."""
    later = [version for version in history.versions if version.first_month > month]
    version = in_force(history.versions, month) or min(later, key=lambda each: each.first_month, default=None)
    if version is None:
        return None
    month = max(month, version.first_month)
    language = facts.spec.language
    terms = list(_terms(history, version, month, language))
    reliefs = [term for term in terms if term.of_area and term.position == "relief"]
    return Formula(
        history=history,
        version=version,
        title=key_name(facts, history.id),
        name=history.name.pick(language) if history.name else "",
        language=language,
        terms=tuple(term for term in terms if term not in reliefs),
        reliefs=tuple(reliefs),
        block_kwh=str(version.block_kwh or ""),
        round_once=version.round_once,
        is_editable=_is_editable(facts, history, version, month),
    )


def offered_formulas(facts: Facts, month: Month) -> list[Formula]:
    """Those of the tariffs in the spec's sections."""
    return [formula for history in offered(facts) if (formula := formula_of(facts, history, month))]


def later_starts(histories: Iterable[TariffHistory], month: Month) -> list[Month]:
    """The months after that one in which a version of the seller's own begins."""
    versions = [version for history in histories for version in history.versions if is_own(version)]
    return sorted({version.first_month for version in versions if version.first_month > month})


def written(entry: TermEntry | TariffVersion, key: str) -> Any:
    """What the file states under that key of the entry, or None."""
    return value_of(entry.written.get(key))
