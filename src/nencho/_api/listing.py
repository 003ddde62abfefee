"""`tariffs` and `wording`: what is shipped, with a profile's own additions."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from nencho._api.arguments import StrPath
from nencho._base.i18n import _, language
from nencho._base.plain import plain
from nencho._base.problems import Place, Report, suggestion
from nencho._catalogue.catalogue import Catalogue, load_catalogue
from nencho._read.catalogue_schema import Period, Sourced
from nencho._read.fields import Reference
from nencho._read.nodes import canonical
from nencho._read.spec import load_spec
from nencho._read.validate import Strict
from nencho._read.wording import shipped_wording


@dataclass(frozen=True)
class TermsVersion:
    """One version of one term: `fuel`, `market`, `island`, or a plan's `rates`."""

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


def _constants(value: Any) -> Any:
    if isinstance(value, Strict):
        skipped = (*Period.model_fields, "market")
        return {
            name: _constants(item) for name, item in value if name not in skipped and (item or name == "cap")
        }
    return [_constants(item) for item in value] if isinstance(value, list) else plain(value)


def _version(term: str, period: Period, terms: Sourced) -> TermsVersion:
    evidence = terms.evidence
    return TermsVersion(
        term,
        period.first_month,
        period.last_month,
        _constants(terms),
        evidence.grade,
        evidence.inferred,
        evidence.source,
    )


def _entry(name: str, catalogue: Catalogue) -> CatalogueEntry:
    if name not in catalogue.tariffs:
        plan = catalogue.plans[name]
        return CatalogueEntry(
            name, "plan", plan.name.pick(language()), tuple(_version("rates", v, v) for v in plan.versions)
        )
    history = catalogue.tariff(Reference(name, None, Place()))
    versions = [_version("fuel", version, version) for version in history.versions]
    versions += [
        _version("market", version, version.market) for version in history.versions if version.market
    ]
    versions += [_version("island", island, island) for island in history.islands]
    label = " ".join(words.pick(language()) for words in (history.area.name, history.name) if words)
    return CatalogueEntry(name, "tariff", label, tuple(versions))


def tariffs(name: str | None = None, *, profile: StrPath | None = None) -> tuple[CatalogueEntry, ...]:
    """Every tariff and plan; or those of one area; or one by its id."""
    report = Report()
    catalogue = load_catalogue(load_spec(Path(profile) if profile else None, report).spec, report)
    report.finish()
    ids, wanted = sorted([*catalogue.tariffs, *catalogue.plans]), canonical(name or "")
    chosen = [key for key in ids if wanted in ("", key, key.partition("/")[0])]
    if not chosen:
        raise Place().error(_('unknown tariff "{id}".', id=wanted) + " " + suggestion(wanted, ids))
    return tuple(_entry(key, catalogue) for key in chosen)


def wording(edition: Literal["ja", "en"] = "ja") -> dict[str, str]:
    """The shipped sentences of an edition, by the key under which a profile rewords them."""
    return dict(shipped_wording(edition))
