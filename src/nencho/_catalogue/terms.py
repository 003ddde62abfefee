"""A catalogue entry becomes the terms that the calculator takes."""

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
from nencho._read.schemas.validation import validate
from nencho._read.yaml.nodes import Map, merge

SHIFTS = {"previous": -1, "same": 0, "next": 1}


class NoRule(Exception):
    """A term that cannot be given before tax."""


def _changed(term: TermEntry, change: TermChange) -> TermEntry:
    """The term with the change's keys laid over its own. What the change states is no longer inferred."""
    assert isinstance(term._node, Map) and isinstance(change._node, Map)
    keys = {key: node for key, node in change._node.items() if key not in TermChange.model_fields}
    merged, report = merge(term._node, change._node), Report()
    for one, other in (*term.rivals, *(pair[::-1] for pair in term.rivals)):
        if one in keys and other not in keys:
            merged.pop(other, None)
    result = validate(type(term), merged, report)[0]
    report.finish()
    stated = [key for key, node in keys.items() if key in term.kind_fields() and not is_none(str(node))]
    source = (
        f"{term.source}; changed: {', '.join(stated)}" if stated and "source" not in keys else result.source
    )
    inferred = [name for name in result.inferred if name not in stated or "inferred" in keys]
    return result.model_copy(update={"source": source, "inferred": inferred})


def term_entries(
    history: TariffHistory, version: TariffVersion, month: Month | None, relief_month: Month | None = None
) -> list[TermEntry]:
    """The version's terms in `month`, or in any month, after each `like:` has had its say."""

    def applies(term: Span, when: Month | None) -> bool:
        voltages = getattr(term, "voltages", None) or [history.voltage]
        return history.voltage in voltages and (when is None or term.covers(when))

    def resolved(item: TermEntry | AreaTerm) -> list[TermEntry]:
        if isinstance(item, TermEntry):
            return [item] * applies(item, month)
        # A pinned version keeps the area's term of the nearest month that it covers.
        nearest = month and min(max(month, version.first_month), version.last_month or Month("9999-12"))
        return [term for term in history.area.all_terms if term.key == item.key and applies(term, nearest)]

    def changed(term: TermEntry, change: TermChange) -> TermEntry:
        if (key := (id(term), id(change))) not in history.changed:
            history.changed[key] = term, _changed(term, change)
        return history.changed[key][1]

    def edited(terms: list[TermEntry], item: TermEdit) -> list[TermEntry]:
        if isinstance(item, TermChange):
            return [changed(t, item) if t.key == item.key and applies(item, month) else t for t in terms]
        new = resolved(item)
        if not new or (month is None and "first_month" in item.model_fields_set):
            return terms + new
        at = next((index for index, term in enumerate(terms) if term.key == item.key), len(terms))
        return [*terms[:at], *new, *(term for term in terms[at:] if term.key != item.key)]

    terms = [term for item in version.terms for term in resolved(item)]
    # A prefecture's discount goes to every tariff of its area, as the subsidy does.
    terms += [
        t for t in history.area.all_terms if t.position == "relief" and applies(t, relief_month or month)
    ]
    for edit in history.edits:
        terms = [term for term in terms if term.key not in edit.drop]
        for item in edit.terms:
            terms = edited(terms, item)
    return terms


def _rule(
    entry: TermEntry, history: TariffHistory, version: TariffVersion, month: Month, language: str
) -> Rule:
    kind = KINDS[entry.kind]
    name = entry.name.pick(language) if entry.name else None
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
    if history.before_tax and rule.position != "beside":
        if rule.position == "relief" or not (
            net := rule if history.written_before_tax else rule.before_tax()
        ):
            raise NoRule(rule.id)
        return net
    return rule


def tariff_terms(history: TariffHistory, version: TariffVersion, month: Month, language: str) -> Tariff:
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
    tiers = tuple(Tier(tier.up_to, tier.rate) for tier in version.tiers)
    return Rates(
        plan,
        version.first_month,
        version.fixed_charge,
        version.amperes,
        tiers,
        version.evidence,
        version.effective,
    )
