"""The catalogue: shipped tariff files, with the user's own laid over them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report, suggestion
from nencho._base.resources import TARIFFS
from nencho._model.terms import Voltage
from nencho._read import catalogue_schema as schema
from nencho._read.fields import Reference
from nencho._read.spec_schema import Spec
from nencho._read.text import read_text
from nencho._read.validate import Words, validate
from nencho._read.yaml_tree import parse

P = TypeVar("P", bound=schema.Period)


def in_force(periods: Iterable[P], month: Month) -> P | None:
    return next((period for period in periods if period.covers(month)), None)


def version_before(periods: Iterable[P], first_month: Month) -> P | None:
    """The version that the one beginning in `first_month` followed."""
    earlier = (period for period in periods if period.first_month < first_month)
    return max(earlier, key=lambda period: period.first_month, default=None)


def span(periods: Iterable[Any]) -> str:
    """The months that versions cover: `2019-11..2023-06, 2023-07..`"""
    return ", ".join(f"{period.first_month}..{period.last_month or ''}" for period in periods)


@dataclass(frozen=True)
class TariffHistory:
    """A tariff's versions, with `like:` followed to its end."""

    id: str
    name: Words | None
    area_id: str
    area: schema.AreaEntry
    voltage: Voltage
    versions: tuple[schema.TariffVersion, ...]
    islands: tuple[schema.IslandVersion, ...]


@dataclass
class Catalogue:
    areas: dict[str, schema.AreaEntry] = field(default_factory=dict)
    tariffs: dict[str, schema.TariffEntry] = field(default_factory=dict)
    plans: dict[str, schema.PlanEntry] = field(default_factory=dict)
    fuel_prices: dict[Month, schema.PricesEntry] = field(default_factory=dict)
    subsidies: list[schema.SubsidyEntry] = field(default_factory=list)
    surcharges: list[schema.SurchargeEntry] = field(default_factory=list)

    def add(self, file: schema.Definitions) -> None:
        """Later definitions replace earlier ones of the same id or month."""
        self.areas |= file.areas
        self.tariffs |= file.tariffs
        self.plans |= file.plans
        if isinstance(file, schema.CatalogueFile):
            self.fuel_prices |= file.fuel_prices
            self.subsidies[:0] = file.subsidies
            self.surcharges[:0] = file.surcharges

    def plan(self, reference: Reference) -> schema.PlanEntry:
        if reference.id not in self.plans:
            unknown = _('unknown plan "{id}".', id=reference.id)
            raise reference.place.error(f"{unknown} {suggestion(reference.id, self.plans)}")
        return self.plans[reference.id]

    def tariff(self, reference: Reference, seen: tuple[str, ...] = ()) -> TariffHistory:
        name = reference.id
        if name not in self.tariffs:
            unknown = _('unknown tariff "{id}".', id=name)
            raise reference.place.error(f"{unknown} {suggestion(name, self.tariffs)}")
        if name in seen or len(seen) > 10:
            raise reference.place.error(_("like: forms a loop: {chain}", chain=" → ".join([*seen, name])))
        entry = self.tariffs[name]
        versions, voltage, area_id, island = entry.versions, entry.voltage, name.partition("/")[0], True
        if entry.like:
            base = self.tariff(entry.like, (*seen, name))
            versions, voltage, area_id = list(base.versions), voltage or base.voltage, base.area_id
            island = bool(base.islands) or not base.area.island
            if entry.like.pin:
                kept = pinned(versions, entry.like.pin, entry.like.id, entry.like.place)
                versions = [kept.model_copy(update={"last_month": None})]
        if entry.uncapped:
            versions = [version.model_copy(update={"cap": None}) for version in versions]
        area_id = entry.area or area_id
        if area_id not in self.areas:
            unknown = _('unknown area "{id}"; state it with area:.', id=area_id)
            raise entry.at("area").error(f"{unknown} {suggestion(area_id, self.areas)}")
        area = self.areas[area_id]
        islands = area.island if (island if entry.island is None else entry.island) else []
        assert voltage
        return TariffHistory(name, entry.name, area_id, area, voltage, tuple(versions), tuple(islands))


def pinned(versions: Sequence[P], pin: Month, name: str, place: Place) -> P:
    version = in_force(versions, pin)
    if version is None:
        raise place.error(
            _(
                "{id} has no version for {month}; its versions cover {span}",
                id=name,
                month=pin,
                span=span(versions),
            )
        )
    return version


def _check_overlaps(file: schema.Definitions, report: Report) -> None:
    histories: list[Sequence[schema.Period]] = [area.island for area in file.areas.values()]
    histories += [entry.versions for entry in file.tariffs.values()]
    histories += [entry.versions for entry in file.plans.values()]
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


def _read_file(path: Path, report: Report, named_at: Place | None = None) -> schema.CatalogueFile:
    file, _damaged = validate(
        schema.CatalogueFile, parse(read_text(path, named_at=named_at), str(path), report), report
    )
    _check_overlaps(file, report)
    return file


@cache
def _shipped_files() -> list[schema.CatalogueFile]:
    report = Report()
    files = [_read_file(path, report) for path in sorted(TARIFFS.glob("*.yaml"))]
    report.finish()
    return files


def load_catalogue(spec: Spec, report: Report) -> Catalogue:
    """The shipped files, then the spec's `catalogue:` files, then its own definitions."""
    catalogue, before = Catalogue(), len(report.errors)
    for file in _shipped_files():
        catalogue.add(file)
    for named in spec.catalogue:
        try:
            catalogue.add(_read_file(named.path, report, named.place))
        except InputError as error:
            report.errors.extend(error.problems)
    if len(report.errors) > before:
        raise report.failure()
    _check_overlaps(spec, report)
    catalogue.add(spec)
    return catalogue
