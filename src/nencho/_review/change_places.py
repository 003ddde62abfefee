"""The line of the user's files at which a change was made. What was deleted has the nearest line left."""

from dataclasses import replace

from nencho._assemble.release import Assembled, bill_entries, section_entries
from nencho._base.problems import Place
from nencho._catalogue.files import is_own
from nencho._compare import topics
from nencho._compare.changes import Change
from nencho._model.rule import Rule
from nencho._read.schemas.entries import Span
from nencho._read.schemas.spec import SectionEntry
from nencho._review.scheduled_tariffs import term_edits

_SPEC_KEYS = {
    "notice_blocks": "customer_notice.blocks",
    "notice_charge_rows": "customer_notice.minimum_charge_rows",
    "minimum_charge_rows": "press_release.minimum_charge_rows",
    "charts": "customer_notice.trend_tariffs",
}
"""The settings that a release and a spec name differently."""
_ENTRY_KEYS = {
    "note": "notes",
    "label": "labels",
    "column_b": "compare",
    "stated_charge": "charge_before_adjustment",
    "bill_tariff": "tariff",
    "months_before": "window",
    "lower_edge": "base_price",
    "upper_edge": "base_price",
}
"""The same for the keys of a section, a model bill and a term."""


def _in_spec(assembled: Assembled, *keys: str) -> Place:
    """A key that is no longer stated is looked for at the head of the profile."""
    place = assembled.facts.spec.at(*keys)
    if keys[0] not in assembled.loaded.tree:
        place = Place(str(assembled.loaded.files[:2][-1]), 1)
    return replace(place, field=".".join(keys))


def _section(assembled: Assembled, key: str, *, innermost: bool) -> SectionEntry | None:
    """The section that has the line."""
    pairs = zip(section_entries(assembled.facts.spec.sections), assembled.release.all_sections, strict=True)
    holding = [
        entry for entry, section in pairs if any(line.key == key for s in section.walk() for line in s.units)
    ]
    return holding[-1 if innermost else 0] if holding else None


def _of_section(assembled: Assembled, change: Change) -> Place:
    name = _ENTRY_KEYS.get(change.item, change.item)
    for innermost in (True, False):
        entry = _section(assembled, change.id, innermost=innermost)
        if entry and name in entry.written:
            return entry.at(name)
    entry = _section(assembled, change.id, innermost=True)
    return entry.at() if entry else _in_spec(assembled, "sections")


def _of_term(assembled: Assembled, change: Change, rule: Rule) -> Place | None:
    facts = assembled.facts
    name = change.topic.name if isinstance(change.topic, topics.TermConstant) else change.item.split(".")[-1]
    name = _ENTRY_KEYS.get(name, name)
    if rule.extra:
        return _in_spec(assembled, "extra_terms", rule.id, name)
    history = facts.catalogue.tariff(assembled.references[change.id])
    version = assembled.release.units[change.id].tariff.version
    own = [edit for edit in term_edits(history, version) if edit.key == rule.key and is_own(edit)]
    own.sort(key=lambda edit: (not isinstance(edit, Span) or edit.covers(facts.month), name in edit.written))
    return own[-1].at(name) if own else None


def _of_tariff(assembled: Assembled, change: Change) -> Place:
    facts = assembled.facts
    reference = assembled.references[change.id]
    rule = topics.rule_of(change.topic)
    if rule and (place := _of_term(assembled, change, rule)):
        return place
    history = facts.catalogue.tariff(reference)
    entries = list(filter(is_own, history.entries))
    name = "drop" if rule else change.item
    if stating := [entry for entry in entries if name in entry.written]:
        return stating[0].at(name)
    if name == "subsidy_month":
        return _in_spec(assembled, name)
    if name == "area" and is_own(history.area):
        return history.area.at("name")
    if reference.id in facts.spec.pins.get(facts.month, {}):
        return facts.spec.at("pins", facts.month, reference.id)
    version = facts.version(reference, history.versions, facts.month)
    if reference.pin:
        return reference.place
    if is_own(version):
        return version.at(name)
    return entries[0].at() if entries else replace(reference.place, field=f"tariffs.{reference.id}")


def _of_bill(assembled: Assembled, change: Change) -> Place:
    facts = assembled.facts
    entries = {line.key: entry for entry, line in bill_entries(facts.spec, assembled.release)}
    entry = entries.get(change.id)
    if entry is None:
        return _in_spec(assembled, "sections")
    name = _ENTRY_KEYS.get(change.item, change.item)
    plan = facts.catalogue.plans.of_user.get(entry.plan.id) if entry.plan else None
    if plan is None or name in entry.written or name in ("bill", "notes", "usage"):
        return entry.at(name)
    rates = assembled.release.bills[change.id].model.current.inputs.rates
    version = next((each for each in plan.versions if rates and each.first_month == rates.version), None)
    if version is None or name == "name":
        return plan.at(name)
    return version.at("tiers" if isinstance(change.topic, topics.TierConstant) else name)


def place_of(assembled: Assembled, change: Change) -> Place:
    topic = change.topic
    match topic:
        case topics.BillConstant() | topics.TierConstant() | topics.BillName() | topics.BillTariff():
            return _of_bill(assembled, change)
        case topics.LineShown("bill"):
            return _of_bill(assembled, change)
        case topics.LineShown() if change.id in assembled.references:
            return assembled.references[change.id].place
        case topics.RewordedSentence(key):
            return _in_spec(assembled, "wording", key)
        case topics.TemplateOverride():
            return _in_spec(assembled, "templates")
        case topics.LineOrder():
            return _in_spec(assembled, "sections")
    if isinstance(topic, topics.TariffConstant | topics.TariffName) or topics.rule_of(topic):
        return _of_tariff(assembled, change)
    if not change.id:
        return _in_spec(assembled, *_SPEC_KEYS.get(change.item, change.item).split("."))
    if change.id in assembled.release.bills and change.id not in assembled.references:
        return _of_bill(assembled, change)
    return _of_section(assembled, change)
