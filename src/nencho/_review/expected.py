"""Which of the changes since a sealed month nobody made: the roll, the catalogue's schedule, an upgrade."""

from collections.abc import Sequence
from functools import cached_property

from nencho._assemble.release import Assembled, bill_entries
from nencho._base.light_data import LightData
from nencho._catalogue.catalogue import in_force
from nencho._compare import topics
from nencho._compare.changes import Change
from nencho._compare.release_changes import is_monthly_roll
from nencho._review.scheduled_tariffs import PlanSchedule, TariffSchedule
from nencho._store.editions import is_nenchos
from nencho._store.record import Record


class _Expectation(LightData):
    assembled: Assembled
    sealed: Record
    changes: Sequence[Change]

    @cached_property
    def tariffs(self) -> dict[str, TariffSchedule]:
        assembled = self.assembled
        old = self.sealed.release.units
        return {
            key: TariffSchedule(
                assembled.facts, assembled.references[key], self.sealed, old[key].tariff, line.tariff
            )
            for key, line in assembled.release.units.items()
            if key in old
        }

    @cached_property
    def plans(self) -> dict[str, PlanSchedule]:
        facts = self.assembled.facts
        old = self.sealed.release.bills
        return {
            line.key: PlanSchedule(
                facts, entry, self.sealed, old[line.key].model.current.inputs, line.model.current.inputs
            )
            for entry, line in bill_entries(facts.spec, self.assembled.release)
            if line.key in old
        }

    def _had_no_last_month(self, change: Change) -> bool:
        """Whether the month without a column B could have none, because its version had only begun."""
        if change.new_value:
            return self.tariffs[change.id].old.version == self.sealed.release.month
        return self.assembled.references[change.id] in self.assembled.without_column_b

    def _was_for_one_month(self, change: Change, term: str) -> bool:
        """Whether the sealed month had an amount of its own, within the same span as this month."""
        facts = self.assembled.facts
        month = self.sealed.release.month
        span = in_force(facts.spec.extra_terms[term].rates, facts.month)
        monthly = facts.spec.extras.get(month, {}).get(term)
        return bool(span and span.covers(month) and monthly and change.old_value in monthly.by.values())

    def _is_converted_otherwise(self) -> bool:
        """Whether the logo is of the same file's name, which another nencho may have converted otherwise."""
        old = self.sealed.release.presentation.brand.logo
        new = self.assembled.release.presentation.brand.logo
        return bool(self.sealed.of_another_version and old and new and old.name == new.name)

    def is_only_dated_anew(self, change: Change) -> bool:
        """Whether the sealed month's version now counts from another month, as after its correction."""
        release = self.assembled.release
        is_version = change.topic in (topics.TariffConstant("version"), topics.BillConstant("version"))
        if not is_version or release.month != self.sealed.release.month.shift(1):
            return False
        if any(
            other.id == change.id and other != change and other.kind == "constant" for other in self.changes
        ):
            return False
        is_of_bill = isinstance(change.topic, topics.BillConstant)
        pair = release.bills[change.id].model if is_of_bill else release.units[change.id]
        return pair.previous is not None and not pair.revised

    def holds_for(self, change: Change) -> bool:
        match change.topic:
            case topics.ColumnBShown():
                return self._had_no_last_month(change)
            case topics.StandingAmount(rule):
                return self._was_for_one_month(change, rule.id)
            case topics.PresentationSetting("documents"):  # A record that gains a file lists them anew.
                return set(change.old_value) == set(change.new_value)
            case topics.PresentationSetting("brand.logo"):
                return self._is_converted_otherwise()
            case topics.TariffConstant("reference") if is_nenchos(change, self.sealed):
                return self._follows_its_version(change)
            case topics.TariffConstant():
                return self.tariffs[change.id].accounts_for(change)
            case topics.BillConstant("usage" | "kw"):
                return False
            case topics.BillConstant() | topics.TierConstant():
                return self.plans[change.id].accounts_for(change)
        if topics.rule_of(change.topic):
            return self.tariffs[change.id].accounts_for(change)
        return is_nenchos(change, self.sealed)

    def _follows_its_version(self, change: Change) -> bool:
        """Shipped 参考 prices are the user's change only if they came with a version that the user chose."""
        schedule = self.tariffs[change.id]
        return schedule.old.version == schedule.new.version or schedule.accounts_for(change)


def expected_changes(assembled: Assembled, sealed: Record, changes: Sequence[Change]) -> tuple[Change, ...]:
    expectation = _Expectation(assembled, sealed, changes)
    return tuple(
        change
        for change in changes
        if is_monthly_roll(change) or expectation.holds_for(change) or expectation.is_only_dated_anew(change)
    )
