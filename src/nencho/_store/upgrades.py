"""Whether a sealed month differs from today's build through nencho alone, and not through the user's files.

A record keeps no copy of those files. It does keep every value that they stated, with its evidence.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from nencho._assemble.facts import STATED
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled, bill_entries
from nencho._assemble.tariffs_in_use import held_terms
from nencho._compare import topics
from nencho._compare.changes import Change
from nencho._compare.diff import Comparison
from nencho._model.figures import Bill, Unit
from nencho._model.release import Release
from nencho._model.values import Evidence
from nencho._store.authorship import is_from_nencho
from nencho._store.record import GENERATOR, Record

_FOLLOW_FROM_THE_TERMS = ("unit.cap", "unit.island_cap", "unit.discount")
"""The wording keys of the notes that come and go with a tariff's constants."""
_ColumnInputs = dict[str, tuple[object, Evidence]]
"""By name, what a column of a tariff or a bill was worked out from."""


@dataclass(frozen=True)
class Choices:
    """What the user's files decide, where a release does not show who decided it."""

    defined: frozenset[str]
    """The keys of the tariffs and bills that have the user's own constants."""
    pins: bool
    """Whether the files pin a tariff or a plan to a version."""
    history: bool
    """Whether the files bear on a chart's earlier months."""
    held: frozenset[tuple[str, str]] = frozenset()
    """The keys of tariffs, each with an area's term that a pin holds back. Earlier releases let it move."""


def _held(assembled: Assembled) -> Iterator[tuple[str, str]]:
    facts = assembled.facts
    for key, reference in assembled.references.items():
        tariff = assembled.release.units[key].tariff
        like_pin = facts.catalogue.tariff(reference).like_pin
        with suppress(Unknown):
            terms = held_terms(facts, reference, tariff, facts.month)
            if like_pin:
                terms += [term.key for term in facts.catalogue.areas[tariff.area].all_terms]
            yield from ((key, term) for term in terms)


def choices_of(assembled: Assembled) -> Choices:
    spec = assembled.facts.spec
    catalogue = assembled.facts.catalogue
    release = assembled.release
    references = list(assembled.references.items())
    references += [(line.key, entry.plan) for entry, line in bill_entries(spec, release) if entry.plan]
    users_ids = catalogue.tariffs.of_user.keys() | catalogue.plans.of_user.keys()
    defined = frozenset(key for key, reference in references if reference.id in users_ids)
    pins = bool(spec.pins) or any(reference.pin for _key, reference in references)
    months = [*spec.fuel_prices, *spec.one_month_prices, *spec.subsidies, *spec.extras]
    months += [month for month, _name, _term in spec.stated_terms()]
    states_earlier = any(month < release.month.shift(-1) for month in months)
    history = states_earlier or bool(defined or spec.catalogue or spec.spot or spec.extra_terms)
    return Choices(defined, pins, history, frozenset(_held(assembled)))


def _unit_inputs(unit: Unit) -> _ColumnInputs:
    inputs: _ColumnInputs = {
        "subsidy": (unit.subsidy, unit.inputs.subsidy.evidence),
        "subsidy month": (unit.inputs.tariff.subsidy_shift, STATED),
    }
    for term in unit.terms:
        rule = term.rule
        inputs[f"{rule.key} constants"] = (rule.position, rule.per, rule.constants()), rule.evidence
        inputs[f"{rule.key} values"] = term.given.values, term.given.evidence
    return inputs


def _bill_inputs(bill: Bill, usage: list[int]) -> _ColumnInputs:
    given = bill.inputs
    household = (given.kwh, usage, given.amperes, given.kw, given.stated_charge, given.debit_discount)
    inputs: _ColumnInputs = {
        "household": (household, STATED),
        "surcharge": (given.surcharge.rate, given.surcharge.evidence),
    }
    if given.rates:
        inputs["rates"] = (given.rates.fixed_charge, given.rates.tiers), given.rates.evidence
    return inputs


def _columns(release: Release) -> dict[tuple[str, str, str], _ColumnInputs]:
    """The inputs of every column, by whether it is a unit's or a bill's, its key, and A or B."""
    columns = {}
    for key, line in release.units.items():
        for name, unit in (("A", line.current), ("B", line.previous)):
            if unit:
                columns["unit", key, name] = _unit_inputs(unit)
    for key, bills in release.bills.items():
        usage = [pair.current.inputs.kwh for pair in bills.usage]
        for name, bill in (("A", bills.model.current), ("B", bills.model.previous)):
            if bill:
                columns["bill", key, name] = _bill_inputs(bill, usage)
    return columns


def _user_changed(before: _ColumnInputs, after: _ColumnInputs) -> bool:
    """Whether an input differs that was the user's on either side."""
    for name in before.keys() | after.keys():
        sides = [inputs[name] for inputs in (before, after) if name in inputs]
        values = [value for value, _evidence in sides]
        differs = len(values) == 1 or values[0] != values[1]
        if differs and not all(is_from_nencho(evidence) for _value, evidence in sides):
            return True
    return False


def _is_held(change: Change, choices: Choices) -> bool:
    return isinstance(change.topic, topics.TermConstant) and (change.id, change.topic.rule.id) in choices.held


def _is_the_catalogues(change: Change, choices: Choices) -> bool:
    """Whether the change can have come with the shipped tariffs and plans."""
    match change.topic:
        case topics.TermNote(wording_key=key):
            return key in _FOLLOW_FROM_THE_TERMS
        case topics.TermConstant() | topics.TariffConstant() | topics.BillConstant() | topics.TierConstant():
            return change.id not in choices.defined or _is_held(change, choices)
    return False


def _only_held(errata: Comparison, choices: Choices) -> bool:
    """Whether all that changed is the terms that a pin now holds, and the notes that follow from them."""
    changes = [change for change in errata.changes if not isinstance(change.topic, topics.TermNote)]
    return bool(changes) and all(_is_held(change, choices) for change in changes)


def only_gains(errata: Comparison) -> bool:
    """Whether all that was printed still stands, and there is only more."""
    return not errata.changes and all(move.old is None for move in errata.figures)


def is_upgrade(old: Record, new: Release, errata: Comparison, choices: Choices) -> bool:
    """Whether the errata come from an upgrade of nencho alone. Where it cannot be told, the answer is no."""
    if old.generator == GENERATOR or old.release.issued != new.issued or not errata.figures:
        return False
    if choices.pins and not (only_gains(errata) or _only_held(errata, choices)):
        return False
    if choices.history and all(move.month < new.month.shift(-1) for move in errata.figures):
        return False
    after = _columns(new)
    for column, before in _columns(old.release).items():
        if column not in after or _user_changed(before, after[column]):
            return False
    return all(_is_the_catalogues(change, choices) for change in errata.changes)
