"""`tariffs` and `wording`: what is shipped, with a profile's own additions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any, Literal

from nencho._api.arguments import StrPath
from nencho._base.i18n import _, language
from nencho._base.plain import plain
from nencho._base.problems import Place, Report, suggestion
from nencho._catalogue.catalogue import Catalogue, TariffHistory, load_catalogue
from nencho._catalogue.terms import term_entries
from nencho._read.schemas.catalogue import PlanEntry, TariffVersion
from nencho._read.schemas.entries import Period, Sourced, Span, VersionEntry
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.validation import Strict
from nencho._read.spec_files import load_spec
from nencho._read.wording import shipped_wording
from nencho._read.yaml.nodes import canonical
from nencho._version1.files import listed_constants


@dataclass(frozen=True)
class TermsVersion:
    """One version of one term, by its id; or of a plan's `rates`."""

    term: str
    first_month: str
    last_month: str | None
    constants: dict[str, Any]
    grade: str
    inferred: tuple[str, ...]
    source: str


@dataclass(frozen=True)
class CatalogueEntry:
    """A tariff or plan with its history."""

    id: str
    kind: Literal["tariff", "plan"]
    name: str
    versions: tuple[TermsVersion, ...]
    months: tuple[tuple[str, str | None], ...] = ()
    """The first and last month of each version of the whole."""


def _constants(value: Any, skipped: Iterable[str] = ()) -> Any:
    """An entry as plain data, without its empty keys. A `cap` of none says something, so it stays."""
    if isinstance(value, Strict):
        return {
            name: _constants(item) for name, item in value if name not in skipped and (item or name == "cap")
        }
    if isinstance(value, list):
        return [_constants(item) for item in value]
    return plain(value)


def _version(term: str, months: Span, sourced: Sourced, constants: dict[str, Any]) -> TermsVersion:
    evidence = sourced.evidence
    return TermsVersion(
        term=term,
        first_month=months.first_month,
        last_month=months.last_month,
        constants=constants,
        grade=evidence.grade,
        inferred=evidence.inferred,
        source=evidence.source,
    )


def _version_settings(version: TariffVersion) -> dict[str, Any]:
    """What a version states besides its terms and its months, such as `round_once`."""
    settings = VersionEntry.model_fields.keys() - Span.model_fields
    constants: dict[str, Any] = _constants(version, skipped=type(version).model_fields.keys() - settings)
    return constants


def _term_versions(history: TariffHistory) -> Iterator[TermsVersion]:
    """A term with months of its own is listed by those, and any other by its version's.

    A version's settings are listed with its first term.
    """
    for version in history.versions:
        for index, term in enumerate(term_entries(history, version, None)):
            constants = _constants(term, skipped=(*Period.model_fields, "kind", "id"))
            if "first_month" in term.model_fields_set:
                yield _version(term.key, term, term, constants)
                continue
            constants = listed_constants(term.kind, constants, version.block_kwh)
            if index == 0:
                constants |= _version_settings(version)
            yield _version(term.key, version, term, constants)


def _months(versions: Iterable[Span]) -> tuple[tuple[str, str | None], ...]:
    return tuple((version.first_month, version.last_month) for version in versions)


def _plan_entry(plan_id: str, plan: PlanEntry) -> CatalogueEntry:
    rates = tuple(
        _version("rates", version, version, _constants(version, skipped=Period.model_fields))
        for version in plan.versions
    )
    return CatalogueEntry(plan_id, "plan", plan.name.pick(language()), rates, _months(plan.versions))


def _tariff_entry(history: TariffHistory) -> CatalogueEntry:
    by_term: dict[str, list[TermsVersion]] = {}
    for version in _term_versions(history):
        listed = by_term.setdefault(version.term, [])
        if version not in listed:
            listed.append(version)
    name = " ".join(words.pick(language()) for words in (history.area.name, history.name) if words)
    return CatalogueEntry(
        history.id, "tariff", name, tuple(chain(*by_term.values())), _months(history.versions)
    )


def catalogue_entry(name: str, catalogue: Catalogue) -> CatalogueEntry:
    """The tariff of that id, or else the plan."""
    if name in catalogue.tariffs:
        return _tariff_entry(catalogue.tariff(Reference(name, None, Place())))
    return _plan_entry(name, catalogue.plans[name])


def tariffs(name: str | None = None, *, profile: StrPath | None = None) -> tuple[CatalogueEntry, ...]:
    """Every tariff and plan; or those of one area; or one by its id."""
    report = Report()
    spec = load_spec(Path(profile) if profile else None, report).spec
    catalogue = load_catalogue(spec, report)
    report.finish()
    ids = sorted([*catalogue.tariffs, *catalogue.plans])
    wanted = canonical(name or "")
    chosen = [key for key in ids if wanted in ("", key, key.partition("/")[0])]
    if not chosen:
        raise Place().error(_('unknown tariff "{id}".', id=wanted) + " " + suggestion(wanted, ids))
    return tuple(catalogue_entry(key, catalogue) for key in chosen)


def wording(edition: Literal["ja", "en"] = "ja") -> dict[str, str]:
    """The shipped sentences of an edition, by the key under which a profile rewords them."""
    return dict(shipped_wording(edition))
