"""Whether the shipped catalogue accounts for a change in a tariff or a plan, by its schedule or an upgrade.

A record keeps no copy of the user's files. So today's files are asked what they give for the sealed month and
for this one. If that is the old value and the new one, nobody edited them, and the change was scheduled.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.unit_inputs import tariff_of
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._catalogue.catalogue import TariffHistory, in_force, version_before
from nencho._catalogue.files import is_own
from nencho._catalogue.terms import plan_rates
from nencho._compare import topics
from nencho._compare.changes import Change, TopicValues, as_text
from nencho._compare.release_changes import bill_constants, tariff_values
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs
from nencho._read.schemas.entries import Span, Version
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import ModelBill
from nencho._read.schemas.term_lists import TermEdit
from nencho._store.authorship import is_from_nencho, is_shipped
from nencho._store.record import Record

V = TypeVar("V", bound=Version)
Values = dict[str, Any]
"""By a topic's item."""


def _printable(versions: Sequence[V], month: Month) -> list[V]:
    """The version in force; and in the month of a rate revision, those on both sides of it."""
    found = [in_force(versions, month)]
    for version in versions:
        day = version.effective
        if day and Month.of(day.year, day.month) == month:
            found += [version, version_before(versions, version.first_month)]
    return [version for version in found if version]


def _by_item(values: TopicValues) -> Values:
    return {topic.item: value for topic, value in values}


def _any_has(candidates: list[Values], change: Change, value: Any) -> bool:
    return any(values.get(change.item) == value for values in candidates)


def _was_held_back(sealed: Record) -> bool:
    """Whether a pin of the sealed month chose a version that was not in force."""
    return any(finding.kind == "version-not-in-force" for finding in sealed.findings)


def term_edits(history: TariffHistory, version_month: Month) -> Iterator[TermEdit]:
    """Whatever says something of a term of that version, from the area's terms to the last `like:`."""
    yield from history.area.all_terms
    for version in history.versions:
        if version.first_month == version_month:
            yield from version.terms
            yield from (term for edit in history.edits if edit.reaches(version) for term in edit.terms)


def _tariff_values(tariff: Tariff) -> Values:
    """A discount beside the subsidy is told by its note, which is here known by the term's constants."""
    values = _by_item(tariff_values(tariff))
    return values | {rule.key: rule.constants() for rule in tariff.terms if rule.position == "relief"}


class TariffSchedule(LightData):
    """One unit line, as it was sealed and as it is now."""

    facts: Facts
    reference: Reference
    sealed: Record
    old: Tariff
    new: Tariff

    @cached_property
    def history(self) -> TariffHistory:
        return self.facts.catalogue.tariff(self.reference)

    def _unpinned(self, month: Month) -> list[Values]:
        candidates = []
        for version in _printable(self.history.versions, month):
            with suppress(Unknown, InputError):
                candidates.append(_tariff_values(tariff_of(self.facts, self.reference, month, version)))
        return candidates

    @cached_property
    def _then(self) -> list[Values]:
        return self._candidates(self.sealed.release.month)

    @cached_property
    def _now(self) -> list[Values]:
        return self._candidates(self.facts.month)

    def _candidates(self, month: Month) -> list[Values]:
        """What today's files give for the month. A pin counts only if both months were held to it."""
        candidates = self._unpinned(month)
        if self.old.version == self.new.version:
            held = next(each for each in self.history.versions if each.first_month == self.new.version)
            with suppress(Unknown, InputError):
                candidates.append(_tariff_values(tariff_of(self.facts, self.reference, month, held)))
        return candidates

    def _is_dated_by_user(self, rule: Rule | None) -> bool:
        """Whether the user's own files begin or end the version, or that term, between the two months."""
        if self.old.version != self.new.version and any(map(is_own, self.history.versions)):
            return True
        if rule is None:
            return False
        months = [self.sealed.release.month, self.facts.month]
        if rule.position == "relief":
            months = [month.shift(self.new.subsidy_shift) for month in months]
        return any(
            isinstance(edit, Span) and edit.covers(months[0]) != edit.covers(months[1]) and is_own(edit)
            for edit in term_edits(self.history, self.new.version)
            if edit.key == rule.key
        )

    def _sides(self, change: Change) -> tuple[str, Any, Any]:
        """The item that changed, with its old and its new value."""
        if isinstance(change.topic, topics.TermNote):
            key = change.topic.rule.key
            return key, _tariff_values(self.old).get(key), _tariff_values(self.new).get(key)
        return change.item, change.old_value, change.new_value

    def _is_held_by_like(self, rule: Rule) -> bool:
        """Whether it is a term of the area, held by `like: ID@MONTH`. Earlier releases let those move on."""
        is_pinned = any(entry.like and entry.like.pin for entry in self.history.entries)
        of_area = any(term.key == rule.key for term in self.history.area.all_terms)
        return is_pinned and of_area and not self._is_dropped(rule)

    def _is_dropped(self, rule: Rule) -> bool:
        return any(rule.key in edit.drop for edit in self.history.edits)

    def _may_be_upgrade(self, change: Change) -> bool:
        """Whether another nencho sealed it, and the change is none that only the user's files can make."""
        if change.item == "subsidy_month" or self.old.before_tax != self.new.before_tax:
            return False
        was_unpinned = self.old.version != self.new.version and _was_held_back(self.sealed)
        return self.sealed.by_another_nencho and not was_unpinned

    def _came_to_own_tariff(self, change: Change, rule: Rule | None, *, came_or_went: bool) -> bool:
        """The user's `drop:` or `cap: none` leaves no trace in a record, so their tariffs need more."""
        if rule and self._is_held_by_like(rule):
            return True
        if change.old_value is not None and change.new_value is not None:
            return not (self.old.before_tax or is_shipped(str(as_text(change.old_value))))
        of_first_release = not self.sealed.release.presentation.named_by_terms
        return of_first_release and came_or_went and rule is not None and not self._is_dropped(rule)

    def _came_with_upgrade(self, change: Change, rule: Rule | None) -> bool:
        """Whether the old value was another nencho's own."""
        terms = (*self.old.terms, *self.new.terms)
        concerned = [term for term in terms if (term.key == rule.key if rule else not term.extra)]
        if not (self._may_be_upgrade(change) and all(is_from_nencho(term.evidence) for term in concerned)):
            return False
        if self.reference.id not in self.facts.catalogue.tariffs.of_user:
            return True
        return self._came_to_own_tariff(change, rule, came_or_went=len(concerned) == 1)

    def accounts_for(self, change: Change) -> bool:
        rule = topics.rule_of(change.topic)
        item, old, new = self._sides(change)
        if self._is_dated_by_user(rule) or not any(values.get(item) == new for values in self._now):
            return False
        if any(values.get(item) == old for values in self._then):
            return True
        return self._came_with_upgrade(change, rule)


class PlanSchedule(LightData):
    """One model bill, as it was sealed and as it is now."""

    facts: Facts
    entry: ModelBill
    sealed: Record
    old: BillInputs
    new: BillInputs

    def _candidates(self, month: Month) -> list[Values]:
        entry = self.entry
        assert entry.plan
        candidates = []
        for version in _printable(self.facts.catalogue.plan(entry.plan).versions, month):
            debit_discount = version.debit_discount if entry.debit_discount is None else entry.debit_discount
            inputs = replace(
                self.new,
                rates=self.new.rates and plan_rates(entry.plan.id, version),
                kwh=entry.kwh or version.model_kwh,
                amperes=entry.amperes or version.amperes,
                debit_discount=debit_discount,
            )
            candidates.append(_by_item(bill_constants(inputs)))
        return candidates

    def _came_with_upgrade(self, change: Change) -> bool:
        """A household is the user's to choose, so only the rates can have."""
        rates = self.old.rates
        if not (self.sealed.by_another_nencho and rates and self.new.rates):
            return False
        is_rate = isinstance(change.topic, topics.TierConstant) or change.item in ("version", "fixed_charge")
        same_plan = rates.plan == self.new.rates.plan
        return is_rate and same_plan and is_from_nencho(rates.evidence) and not _was_held_back(self.sealed)

    def accounts_for(self, change: Change) -> bool:
        entry = self.entry
        if change.item == "stated_charge":
            by_month = entry.charge_before_adjustment.by if entry.charge_before_adjustment else {}
            listed = self.facts.month in by_month or self.sealed.release.month in by_month
            return listed and None not in (change.old_value, change.new_value)
        if entry.plan is None or entry.plan.id in self.facts.catalogue.plans.of_user:
            return False
        if not _any_has(self._candidates(self.facts.month), change, change.new_value):
            return False
        then = self._candidates(self.sealed.release.month)
        return _any_has(then, change, change.old_value) or self._came_with_upgrade(change)
