"""Tariffs, plans and extra terms, which a correction changes for some months and leaves for the others."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._catalogue.catalogue import Catalogue, load_catalogue
from nencho._read.schemas.fields import Reference
from nencho._read.schemas.spec import Spec
from nencho._workspace.drafts import as_list
from nencho._workspace.own_plans import stated_versions
from nencho._workspace.timelines import (
    Stated,
    end_of,
    entry_in,
    laid_over,
    says_the_same,
    start_of,
    turning_months,
)

Keys = tuple[str, ...]
DATED = {"tariffs": "versions", "plans": "versions", "extra_terms": "rates"}
"""By a profile's key, the key under which each of its entries has what is dated."""


def inherited_catalogue(spec: Spec) -> Catalogue:
    """What holds where the settings state no tariff or plan of their own."""
    return load_catalogue(spec.model_copy(update={"tariffs": {}, "plans": {}}), Report())


def _unstated(keys: Keys, catalogue: Catalogue) -> Stated | None:
    """An entry that says what stating none does."""
    group, name = keys
    if group == "tariffs" and name in catalogue.tariffs:
        return {"like": name}
    if group == "plans" and name in catalogue.plans:
        plan = catalogue.plans[name]
        names = plan.name.model_dump(exclude_none=True)
        return {"tariff": plan.tariff.id, "name": names, "versions": stated_versions(catalogue, name)}
    return None


@dataclass(frozen=True)
class DatedSetting:
    """One tariff, plan or extra term, as one profile has it."""

    keys: Keys
    stated: Stated
    catalogue: Catalogue

    @property
    def timeline(self) -> list[Stated]:
        return as_list(self.stated.get(DATED[self.keys[0]]))

    @property
    def undated(self) -> Stated:
        """Its name, and whatever else holds for every month."""
        return {
            key: value
            for key, value in self.stated.items()
            if key not in (DATED[self.keys[0]], "first_month")
        }

    def at(self, month: Month) -> Stated | None:
        return entry_in(self.timeline, month)

    def differs(self, other: "DatedSetting", month: Month) -> bool:
        return not says_the_same(self.at(month), other.at(month))

    def next_start(self, month: Month) -> Month | None:
        """When the version after that month's begins, be it the seller's own or an inherited one."""
        starts = [start_of(entry) for entry in self.timeline]
        like = self.stated.get("like", "")
        if like in self.catalogue.tariffs and self.at(month) is None:
            inherited = self.catalogue.tariff(Reference(like, None, Place()))
            starts += [version.first_month for version in inherited.versions]
        return min((start for start in starts if start > month), default=None)

    def can_take(self, other: "DatedSetting", month: Month) -> bool:
        """Only an extra term, and a tariff that inherits, can do with no entry for a month."""
        return bool(other.at(month) or self.keys[0] == "extra_terms" or "like" in self.stated)

    def taking(
        self, other: "DatedSetting", takes: Callable[[Month], bool], turns: Iterable[Month | None]
    ) -> "DatedSetting":
        """With what `other` has in each month that it `takes`. That may change at `turns`."""

        def is_taken(month: Month) -> bool:
            return takes(month) and self.can_take(other, month) and self.differs(other, month)

        timeline = laid_over(self.timeline, other.timeline, is_taken, filter(None, turns))
        return self.with_keys({DATED[self.keys[0]]: timeline or None})

    def with_keys(self, values: Stated) -> "DatedSetting":
        stated = {key: value for key, value in (self.stated | values).items() if value is not None}
        return DatedSetting(self.keys, stated, self.catalogue)

    @property
    def to_write(self) -> Stated | None:
        return None if self.stated == _unstated(self.keys, self.catalogue) else self.stated


def dated_setting(keys: Keys, stated: Any, catalogue: Catalogue) -> DatedSetting | None:
    """None for another kind of setting, and for one that the profile neither states nor inherits."""
    if keys[0] not in DATED or len(keys) == 1:
        return None
    entry = stated or _unstated(keys, catalogue)
    return DatedSetting(keys, entry, catalogue) if entry else None


@dataclass(frozen=True)
class DatedEdit:
    """What a correction of `month` did to a dated setting, against today's."""

    before: DatedSetting
    corrected: DatedSetting
    todays: DatedSetting
    month: Month
    first_month: Month | None
    """The month after the last one that was sealed earlier. That one keeps what it was sealed with."""
    goes_on: bool

    def _is_edited(self, month: Month) -> bool:
        return self.corrected.differs(self.before, month)

    def _takes(self, month: Month) -> bool:
        if month <= self.month:
            return month >= (self.first_month or month) and self._is_edited(month)
        later_version = self.todays.next_start(self.month)
        return self.goes_on and self._is_edited(month) and not (later_version and month >= later_version)

    def _turns(self) -> set[Month]:
        timelines = (self.before.timeline, self.corrected.timeline, self.todays.timeline)
        others = (self.first_month, self.month.shift(1), self.todays.next_start(self.month))
        return {*turning_months(*timelines), self.month, *filter(None, others)}

    def _undated_edits(self) -> tuple[Stated, bool]:
        """Those that can be made in today's entry, and whether that is all of them."""
        before, now, todays = self.before.undated, self.corrected.undated, self.todays.undated
        edits = {key: now.get(key) for key in before | now if now.get(key) != before.get(key)}
        free = {key: value for key, value in edits.items() if todays.get(key) in (before.get(key), value)}
        return free, free == edits

    def merged(self) -> DatedSetting:
        """Today's setting, once the correction is sealed."""
        merged = self.todays.taking(self.corrected, self._takes, self._turns())
        return merged.with_keys(self._undated_edits()[0]) if self.goes_on else merged

    def is_held_back(self) -> bool:
        """Whether an edit that was to go on does not. A later version that simply stays is no such edit."""
        merged = self.merged()
        own = self.corrected.at(self.month)
        planned = [
            month
            for month in self._turns()
            if month > self.month and self.corrected.at(month) is not own and self._is_edited(month)
        ]
        is_lost = any(merged.differs(self.corrected, month) for month in planned)
        return is_lost or not self._undated_edits()[1]


def after_correction(
    sealed: DatedSetting, last_months: DatedSetting, todays: DatedSetting | None, month: Month
) -> DatedSetting:
    """A sealed month's setting, with what last month was corrected to.

    The month itself takes that too if it was sealed on last month's version, and the correction went on.
    """
    before = month.shift(-1)
    setting = sealed.taking(last_months, lambda each: each <= before, [month])
    version = todays.at(month) if todays else None
    went_on = todays is not None and says_the_same(version, last_months.at(before))
    if not (
        todays and went_on and sealed.next_start(before) != month and sealed.at(month) is sealed.at(before)
    ):
        return setting
    later_version = sealed.next_start(month)
    last_month = end_of(version) if version else None

    def goes_on(each: Month) -> bool:
        return month <= each <= (last_month or each) and not (later_version and each >= later_version)

    return setting.taking(todays, goes_on, [month, later_version])
