"""A catalogue entry becomes the terms that the calculator takes."""

from collections.abc import Collection

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._calculate.terms import KINDS
from nencho._catalogue.catalogue import TariffHistory
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import Rates, Tier
from nencho._read.scalars import is_none
from nencho._read.schemas.catalogue import PlanVersion, TariffVersion
from nencho._read.schemas.entries import Span
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.term_lists import AreaTerm, TermChange, TermEdit
from nencho._read.schemas.validation import pick_if_any, validate
from nencho._read.yaml.nodes import Map, merge

SHIFTS = {"previous": -1, "same": 0, "next": 1}


class NoRule(Exception):
    """A term cannot be given before tax. The argument is its id."""


def _merged_keys(term: TermEntry, change: TermChange, changed_keys: Collection[str]) -> Map:
    """The change's keys laid over the term's own. A changed key displaces its rival."""
    merged = merge(term.written, change.written)
    for one, other in term.rivals:
        if one in changed_keys and other not in changed_keys:
            merged.pop(other, None)
        if other in changed_keys and one not in changed_keys:
            merged.pop(one, None)
    return merged


def _changed(term: TermEntry, change: TermChange) -> TermEntry:
    """The term with the change applied. What the change states is no longer inferred."""
    changes = {key: node for key, node in change.written.items() if key not in TermChange.model_fields}
    report = Report()
    changed, _damaged = validate(type(term), _merged_keys(term, change, changes), report)
    report.finish()

    stated = [key for key, node in changes.items() if key in term.kind_fields() and not is_none(str(node))]
    source = changed.source
    if stated and "source" not in changes:
        source = f"{term.source}; changed: {', '.join(stated)}"
    inferred = changed.inferred
    if "inferred" not in changes:
        inferred = [name for name in inferred if name not in stated]
    return changed.model_copy(update={"source": source, "inferred": inferred})


class _TermPicker:
    """Picks the terms of one version of a tariff for a month. Without a month, it picks those of any."""

    def __init__(self, history: TariffHistory, version: TariffVersion, month: Month | None) -> None:
        self.history = history
        self.version = version
        self.month = month

    def applies(self, term: Span, month: Month | None) -> bool:
        voltages = getattr(term, "voltages", None)
        if voltages and self.history.voltage not in voltages:
            return False
        return month is None or term.covers(month)

    def _area_month(self) -> Month | None:
        """The month that a pin names, or else the nearest that the version covers."""
        if self.month is None:
            return None
        month = max(self.month, self.version.first_month)
        return self.history.area_month or min(month, self.version.last_month or month)

    def _area_terms(self, key: str, month: Month | None) -> list[TermEntry]:
        return [term for term in self.history.area.all_terms if term.key == key and self.applies(term, month)]

    def resolved(self, item: TermEntry | AreaTerm) -> list[TermEntry]:
        """The terms that apply of those that an item in a list of terms stands for."""
        if isinstance(item, TermEntry):
            return [item] if self.applies(item, self.month) else []
        return self._area_terms(item.key, self._area_month())

    def inherited(self, item: TermEntry | AreaTerm) -> list[TermEntry]:
        """The same for an item of the version itself, which `like: id@month` holds as it was then."""
        pin, month = self.history.like_pin, self._area_month()
        is_inherited = all(edit.reaches(self.version) for edit in self.history.edits)
        if isinstance(item, AreaTerm) and pin and is_inherited and (month is None or month > pin):
            return self._area_terms(item.key, pin) or self.resolved(item)
        return self.resolved(item)

    def _with_change(self, term: TermEntry, change: TermChange) -> TermEntry:
        if term.key != change.key or not self.applies(change, self.month):
            return term
        cache = self.history.changed_terms
        key = (id(term), id(change))
        if key not in cache:
            cache[key] = term, _changed(term, change)
        return cache[key][1]

    def edited(self, terms: list[TermEntry], item: TermEdit) -> list[TermEntry]:
        """The terms after one edit. A new term takes the place of those with its id, or else comes last."""
        if isinstance(item, TermChange):
            return [self._with_change(term, item) for term in terms]
        new = self.resolved(item)
        for_some_months = self.month is None and "first_month" in item.model_fields_set
        if not new or for_some_months:
            return terms + new
        at = next((index for index, term in enumerate(terms) if term.key == item.key), len(terms))
        later = [term for term in terms[at:] if term.key != item.key]
        return terms[:at] + new + later


def term_entries(
    history: TariffHistory, version: TariffVersion, month: Month | None, relief_month: Month | None = None
) -> list[TermEntry]:
    """The version's terms in `month`, or in any month, with the edits of each `like:` applied in turn."""
    picker = _TermPicker(history, version, month)
    terms = [term for item in version.terms for term in picker.inherited(item)]
    # A prefecture's discount goes to every tariff of its area, as the subsidy does.
    for term in history.area.all_terms:
        if term.position == "relief" and picker.applies(term, relief_month or month):
            terms.append(term)
    for edit in history.edits:
        if not edit.reaches(version):
            continue
        terms = [term for term in terms if term.key not in edit.drop]
        for item in edit.terms:
            terms = picker.edited(terms, item)
    return terms


def _before_tax(rule: Rule, history: TariffHistory) -> Rule:
    """The rule in a tariff whose units are before tax. A term beside the unit stays as it is."""
    if rule.position == "beside":
        return rule
    if rule.position == "relief":
        raise NoRule(rule.id)
    if history.written_before_tax:
        return rule
    converted = rule.before_tax()
    if converted is None:
        raise NoRule(rule.id)
    return converted


def _rule(
    entry: TermEntry, history: TariffHistory, version: TariffVersion, month: Month, language: str
) -> Rule:
    kind = KINDS[entry.kind]
    name = pick_if_any(entry.name, language)
    if name is None and entry.key not in KINDS:
        raise entry.at().error(_('"{key}" is missing', key="name"))
    rule = kind(
        kind=entry.kind,
        id=entry.key,
        name=name,
        position=entry.position or kind.position,
        evidence=entry.evidence,
        **entry.constants(month),
    ).for_block(version.block_kwh)
    if rule is None:
        raise entry.at().error(_('"{key}" is missing', key="block_unit"))
    return _before_tax(rule, history) if history.before_tax else rule


def tariff_terms(history: TariffHistory, version: TariffVersion, month: Month, language: str) -> Tariff:
    """That version of the tariff, with the rules of its terms in the billing month."""
    shift = SHIFTS[history.subsidy_month]
    entries = term_entries(history, version, month, month.shift(shift))
    return Tariff(
        id=history.id,
        version=version.first_month,
        name=history.name.pick(language) if history.name else history.id,
        area=history.area_id,
        area_name=history.area.name.pick(language),
        voltage=history.voltage,
        terms=tuple(_rule(entry, history, version, month, language) for entry in entries),
        block_kwh=version.block_kwh,
        round_once=version.round_once,
        before_tax=history.before_tax,
        subsidy_shift=shift,
    )


def plan_rates(plan: str, version: PlanVersion) -> Rates:
    return Rates(
        plan=plan,
        version=version.first_month,
        fixed_charge=version.fixed_charge,
        amperes=version.amperes,
        tiers=tuple(Tier(tier.up_to, tier.rate) for tier in version.tiers),
        evidence=version.evidence,
        effective=version.effective,
    )
