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
    if isinstance(value, Strict):
        return {
            name: _constants(item) for name, item in value if name not in skipped and (item or name == "cap")
        }
    return [_constants(item) for item in value] if isinstance(value, list) else plain(value)


def _version(term: str, months: Span, terms: Sourced, constants: dict[str, Any]) -> TermsVersion:
    evidence = terms.evidence
    return TermsVersion(
        term,
        months.first_month,
        months.last_month,
        constants,
        evidence.grade,
        evidence.inferred,
        evidence.source,
    )


def _term_versions(history: TariffHistory) -> Iterator[TermsVersion]:
    """A term with months of its own is listed by those, and any other by its version's."""
    for version in history.versions:
        shared = _constants(version, type(version).model_fields.keys() - VersionEntry.model_fields)
        for index, term in enumerate(term_entries(history, version, None)):
            constants = _constants(term, (*Period.model_fields, "kind", "id"))
            if "first_month" in term.model_fields_set:
                yield _version(term.key, term, term, constants)
                continue
            constants = listed_constants(term.kind, constants, version.block_kwh)
            constants |= {k: v for k, v in shared.items() if index == 0 and k not in Span.model_fields}
            yield _version(term.key, version, term, constants)


def catalogue_entry(name: str, catalogue: Catalogue) -> CatalogueEntry:
    if name not in catalogue.tariffs:
        plan = catalogue.plans[name]
        rates = (_version("rates", v, v, _constants(v, Period.model_fields)) for v in plan.versions)
        return CatalogueEntry(
            name,
            "plan",
            plan.name.pick(language()),
            tuple(rates),
            tuple((v.first_month, v.last_month) for v in plan.versions),
        )
    history, by_term = catalogue.tariff(Reference(name, None, Place())), dict[str, list[TermsVersion]]()
    for version in _term_versions(history):
        if version not in by_term.setdefault(version.term, []):
            by_term[version.term].append(version)
    label = " ".join(words.pick(language()) for words in (history.area.name, history.name) if words)
    months = tuple((version.first_month, version.last_month) for version in history.versions)
    return CatalogueEntry(name, "tariff", label, tuple(chain(*by_term.values())), months)


def tariffs(name: str | None = None, *, profile: StrPath | None = None) -> tuple[CatalogueEntry, ...]:
    """Every tariff and plan; or those of one area; or one by its id."""
    report = Report()
    catalogue = load_catalogue(load_spec(Path(profile) if profile else None, report).spec, report)
    report.finish()
    ids, wanted = sorted([*catalogue.tariffs, *catalogue.plans]), canonical(name or "")
    chosen = [key for key in ids if wanted in ("", key, key.partition("/")[0])]
    if not chosen:
        raise Place().error(_('unknown tariff "{id}".', id=wanted) + " " + suggestion(wanted, ids))
    return tuple(catalogue_entry(key, catalogue) for key in chosen)


def wording(edition: Literal["ja", "en"] = "ja") -> dict[str, str]:
    """The shipped sentences of an edition, by the key under which a profile rewords them."""
    return dict(shipped_wording(edition))
