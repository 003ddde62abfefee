"""When a month's inputs are published, and so when its notice can go out."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.rule import Rule

_ONE_DAY = timedelta(1)
_FIRST_POSSIBLE_DAY = 20
"""Of the month after theirs, for the customs statistics. The utilities' day is a rule of thumb, and a real
release may come a few days before it."""
_FRIDAY = 4
_YEAR_END = (12, 29)
_NEW_YEAR = (1, 3)
"""Government offices are closed from the one month and day to the other."""


def _is_working_day(day: date) -> bool:
    import jpholiday

    return (
        day.weekday() <= _FRIDAY
        and _NEW_YEAR < (day.month, day.day) < _YEAR_END
        and not jpholiday.is_holiday(day)
    )


def utilities_day(statistics_month: Month) -> date:
    """The last working day but one of the following month. docs/data.md has the evidence for it."""
    last_day = statistics_month.shift(1).day(31)
    backwards = (last_day - timedelta(days) for days in range(last_day.day))
    working_days = filter(_is_working_day, backwards)
    next(working_days)
    return next(working_days)


class Publication(LightData):
    """When the prices of a period come out."""

    source: Literal["customs", "jepx", "other"]
    last_day: date
    """The last day that the prices cover."""
    earliest: date
    """They are never out before this day."""

    @property
    def usual(self) -> date:
        """The working day on which a notice that waits for them can go out."""
        if self.source == "customs":
            return utilities_day(Month.of(self.last_day.year, self.last_day.month))
        day = self.last_day + _ONE_DAY
        while not _is_working_day(day):
            day += _ONE_DAY
        return day


def customs_publication(statistics_month: Month) -> Publication:
    return Publication(
        "customs", statistics_month.day(31), statistics_month.shift(1).day(_FIRST_POSSIBLE_DAY)
    )


def publication_of(rule: Rule, last_day: date) -> Publication:
    """For a term's inputs that cover a period up to `last_day`."""
    if rule.follows_fuel:
        return customs_publication(Month.of(last_day.year, last_day.month))
    if rule.follows_spot:  # Each day's prices are set on the day before.
        return Publication("jepx", last_day, last_day - _ONE_DAY)
    return Publication("other", last_day, last_day)


def last_published(publications: Iterable[Publication]) -> Publication | None:
    return max(publications, key=lambda publication: publication.earliest, default=None)


def latest_issue_date(month: Month, last_input: Publication | None) -> date:
    """A notice goes out by the end of its billing month, or of the next if it has to wait for an input."""
    if last_input and last_input.earliest >= month.day(1):
        return month.shift(1).day(31)
    return month.day(31)
