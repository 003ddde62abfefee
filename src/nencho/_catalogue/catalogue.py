"""The catalogue: shipped tariff files, with the user's own laid over them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, TypeVar

from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report, suggestion
from nencho._catalogue.files import NATIONAL, ById, check_overlaps, is_own, read_file, shipped_file
from nencho._catalogue.overlay import overlaid
from nencho._model.tariff import audiences_of
from nencho._model.values import Voltage
from nencho._read.schemas import catalogue as schema
from nencho._read.schemas.entries import Span
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.term_lists import TermChange, TermEdit
from nencho._read.schemas.validation import Words
from nencho._read.yaml.nodes import Misreading

P = TypeVar("P", bound=Span)
_MAX_LIKES = 10


def in_force(periods: Iterable[P], month: Month) -> P | None:
    """The first of the periods that covers the month."""
    return next((period for period in periods if period.covers(month)), None)


def version_before(periods: Iterable[P], first_month: Month) -> P | None:
    """The version that the one beginning in `first_month` followed."""
    earlier = (period for period in periods if period.first_month < first_month)
    return max(earlier, key=lambda period: period.first_month, default=None)


def span(periods: Iterable[Any]) -> str:
    """The months that versions cover: `2019-11..2023-06, 2023-07..`"""
    return ", ".join(f"{period.first_month}..{period.last_month or ''}" for period in periods)


class Edit(LightData):
    """What one tariff does to the terms that it inherits."""

    drop: list[str]
    terms: list[TermEdit]
    spared: tuple[schema.TariffVersion, ...] = ()
    """The versions that stand beside a `like:`. They are not inherited, and so not edited."""

    def reaches(self, version: schema.TariffVersion) -> bool:
        """A version that was cut to fewer months is a copy, which is known by where it was written."""
        return all(version.written is not other.written for other in self.spared)


@dataclass(frozen=True)
class TariffHistory:
    """A tariff's versions, with `like:` followed to its end."""

    id: str
    name: Words | None
    area_id: str
    area: schema.AreaEntry
    voltage: Voltage
    versions: tuple[schema.TariffVersion, ...]
    entries: tuple[schema.TariffEntry, ...] = ()
    """Its own entry, and then that of each tariff which it is `like`."""
    edits: tuple[Edit, ...] = ()
    before_tax: bool = False
    written_before_tax: bool = False
    """Whether the constants are before tax as they stand."""
    subsidy_month: schema.SubsidyMonth = "same"
    like_pin: Month | None = None
    """The month in `like: id@month`. The area's terms of that month stay as they were then."""
    area_month: Month | None = None
    """The month whose terms of the area a spec's pin holds it to."""
    changed_terms: dict[tuple[int, int], tuple[TermEntry, TermEntry]] = field(
        default_factory=dict, compare=False, repr=False
    )
    """A cache of each term with a change applied, since a chart asks for it for every month. The key is the
    `id()` of both. The term is kept beside the result, so that no other object can take its id."""

    @property
    def audiences(self) -> tuple[str, ...]:
        return audiences_of(self.id, self.area_id, self.voltage)


@dataclass
class Catalogue:
    """Areas, tariffs and plans by id, and the national prices and levies by month."""

    areas: ById[schema.AreaEntry] = field(default_factory=lambda: ById("areas"))
    tariffs: ById[schema.TariffEntry] = field(default_factory=lambda: ById("tariffs"))
    plans: ById[schema.PlanEntry] = field(default_factory=lambda: ById("plans"))
    fuel_prices: dict[Month, schema.PricesEntry] = field(default_factory=dict)
    one_month_prices: dict[Month, schema.PricesEntry] = field(default_factory=dict)
    subsidies: list[schema.SubsidyEntry] = field(default_factory=list)
    surcharges: list[schema.SurchargeEntry] = field(default_factory=list)
    of_version_1: set[str] = field(default_factory=set)
    """The user's tariffs that come from a file of that version."""
    misreadings: list[Misreading] = field(default_factory=list)
    """The misreadings in the user's own tariff files."""
    _histories: dict[str, TariffHistory] = field(default_factory=dict)

    def add(self, file: schema.Definitions) -> None:
        """Later definitions replace earlier ones of the same id or month."""
        self._histories.clear()
        self.areas.add(file.areas)
        self.tariffs.add(file.tariffs)
        self.plans.add(file.plans)
        self.of_version_1 -= file.tariffs.keys()
        if file.version == 1:
            self.of_version_1 |= file.tariffs.keys()
        if isinstance(file, schema.CatalogueFile):
            self.fuel_prices |= file.fuel_prices
            self.one_month_prices |= file.one_month_prices
            self.subsidies[:0] = file.subsidies
            self.surcharges[:0] = file.surcharges

    def plan(self, reference: Reference) -> schema.PlanEntry:
        if reference.id not in self.plans:
            unknown = _('unknown plan "{id}".', id=reference.id)
            raise reference.place.error(unknown + " " + suggestion(reference.id, self.plans))
        return self.plans[reference.id]

    def tariff(self, reference: Reference) -> TariffHistory:
        if reference.id not in self._histories:
            self._histories[reference.id] = self._history(reference, self._layers(reference), ())
        return self._histories[reference.id]

    def _area(self, area_id: str, entry: schema.TariffEntry) -> schema.AreaEntry:
        if area_id not in self.areas:
            unknown = _('unknown area "{id}"; state it with area:.', id=area_id)
            raise entry.at("area").error(unknown + " " + suggestion(area_id, self.areas))
        return self.areas[area_id]

    def _unedited(self, name: str, entry: schema.TariffEntry) -> TariffHistory:
        """What a tariff with versions of its own starts from."""
        assert entry.voltage
        area_id = entry.area or name.partition("/")[0]
        area = self._area(area_id, entry)
        versions = tuple(entry.versions)
        return TariffHistory(
            name, None, area_id, area, entry.voltage, versions, written_before_tax=bool(entry.before_tax)
        )

    def _layers(self, reference: Reference) -> list[schema.TariffEntry]:
        if layers := self.tariffs.layers(reference.id):
            return layers
        unknown = _('unknown tariff "{id}".', id=reference.id)
        raise reference.place.error(unknown + " " + suggestion(reference.id, self.tariffs))

    def _base(self, name: str, layers: list[schema.TariffEntry], seen: tuple[str, ...]) -> TariffHistory:
        """What the first of the layers starts from."""
        entry, *beneath = layers
        like = entry.like
        if like is None:
            return self._unedited(name, entry)
        if like.id == name and beneath:
            return self._history(like, beneath, seen)
        others = self._layers(like)
        # A seller's changes to one shipped tariff do not reach the shipped tariffs that are like it.
        while not is_own(entry) and len(others) > 1 and _amends(others[0], like.id):
            others.pop(0)
        return self._history(like, others, (*seen, name))

    def _history(
        self, reference: Reference, layers: list[schema.TariffEntry], seen: tuple[str, ...]
    ) -> TariffHistory:
        """The tariff as the first of the layers defines it. The `like:` of each in `seen` led to it."""
        name = reference.id
        if name in seen or len(seen) > _MAX_LIKES:
            raise reference.place.error(_("like: forms a loop: {chain}", chain=" → ".join([*seen, name])))
        entry = layers[0]
        base = self._base(name, layers, seen)
        area_id = entry.area or base.area_id
        area = self._area(area_id, entry)
        beside_like = tuple(entry.versions) if entry.like else ()
        versions = overlaid(_inherited_versions(base, entry.like), beside_like, entry.first_month)
        edit = Edit(
            drop=[*entry.drop, *entry.slot_drops(area.all_terms)], terms=[*entry.slot_edits(), *entry.terms]
        )
        before_tax = base.before_tax if entry.before_tax is None else entry.before_tax
        history = TariffHistory(
            id=name,
            name=entry.name or (base.name if _amends(entry, name) else None),
            area_id=area_id,
            area=area,
            voltage=entry.voltage or base.voltage,
            versions=versions,
            entries=(entry, *base.entries),
            edits=tuple(replace(each, spared=each.spared + beside_like) for each in (*base.edits, edit)),
            before_tax=base.written_before_tax or before_tax,
            written_before_tax=base.written_before_tax,
            subsidy_month=entry.subsidy_month or base.subsidy_month,
            like_pin=base.like_pin or (entry.like.pin if entry.like else None),
        )
        _check_edits(history, entry)
        return history


def _amends(entry: schema.TariffEntry, name: str) -> bool:
    """Whether the entry of that id is `like` the definition that it replaces."""
    return entry.like is not None and entry.like.id == name


def _inherited_versions(base: TariffHistory, like: Reference | None) -> tuple[schema.TariffVersion, ...]:
    """All of the base's versions; or, with `like: id@month`, that month's, which then never ends."""
    if like is None or like.pin is None:
        return base.versions
    version = pinned(base.versions, like.pin, like.id, like.place)
    return (version.model_copy(update={"last_month": None}),)


def _inherited_ids(history: TariffHistory) -> list[str]:
    """The ids of the terms that the tariff's own edit, which is the last, can drop or change."""
    terms: list[TermEdit] = [*history.area.all_terms]
    for version in history.versions:
        terms += version.terms
    for edit in history.edits[:-1]:
        terms += edit.terms
    return list(dict.fromkeys(term.key for term in terms))


def _check_edits(history: TariffHistory, entry: schema.TariffEntry) -> None:
    """Refuse to drop or change an unknown term. A misspelt id would otherwise do nothing, in silence."""
    named = [(name, entry.at("drop")) for name in entry.drop]
    named += [(term.id, term.at("id")) for term in entry.terms if isinstance(term, TermChange)]
    for name, place in named:
        ids = _inherited_ids(history)
        if name not in ids:
            raise place.error(_('"{text}" is not valid here.', text=name) + " " + suggestion(name, ids))


def pinned(versions: Sequence[P], pin: Month, name: str, place: Place) -> P:
    """The version in force in the month `pin`. If `name` has none then, that is an error at `place`."""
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


def _new_catalogue() -> Catalogue:
    """A catalogue of the shipped files alone."""
    catalogue = Catalogue()
    for name in NATIONAL:
        catalogue.add(shipped_file(name))
    return catalogue


def load_catalogue(spec: Spec, report: Report) -> Catalogue:
    """The shipped files, then the spec's `catalogue:` files, then its own definitions."""
    catalogue = _new_catalogue()
    errors_before = len(report.errors)
    for named in spec.catalogue:
        try:
            file = read_file(named.path, report, named.place)
        except InputError as error:
            report.errors.extend(error.problems)
        else:
            catalogue.add(file)
            catalogue.misreadings += file.written.misreadings
    if len(report.errors) > errors_before:
        raise report.failure()
    check_overlaps(spec, report)
    catalogue.add(spec)
    return catalogue


def begins_surcharge_year(month: Month) -> bool:
    """Whether the surcharge is set anew in that month of the year. It changes in no other."""
    return any(entry.first_month.number == month.number for entry in shipped_catalogue().surcharges)


@cache
def shipped_catalogue() -> Catalogue:
    """The catalogue without the user's own files. Every caller shares it, so add nothing to it."""
    return _new_catalogue()
