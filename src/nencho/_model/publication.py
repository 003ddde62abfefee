"""When a month's inputs are published, and so when its notice can go out."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.rule import Rule

_FRIDAY = 4
_ONE_DAY = timedelta(1)


class Publication(LightData):
    """When the prices of a period come out."""

    source: Literal["customs", "jepx", "other"]
    last_day: date
    """The last day that the prices cover."""
    earliest: date
    """They are never out before this day."""
    likely: date
    """From this day on they may well be out."""
    usual: date
    """A weekday on which a notice that waits for them usually goes out."""


def customs_publication(month: Month) -> Publication:
    """For that month of the customs statistics. The print that utilities use comes late in the next month.

    Its day differs from month to month, and nencho has no calendar of it.
    """
    following = month.shift(1)
    usual = following.day(28)
    usual -= timedelta(max(0, usual.weekday() - _FRIDAY))
    return Publication("customs", month.day(31), following.day(20), following.day(24), usual)


def _weekday_after(day: date) -> date:
    day += _ONE_DAY
    while day.weekday() > _FRIDAY:
        day += _ONE_DAY
    return day


def publication_of(rule: Rule, last_day: date) -> Publication:
    """For a term's inputs that cover a period up to `last_day`."""
    if rule.follows_fuel:
        return customs_publication(Month.of(last_day.year, last_day.month))
    if rule.follows_spot:  # Each day's prices are set on the day before.
        return Publication("jepx", last_day, last_day - _ONE_DAY, last_day, _weekday_after(last_day))
    return Publication("other", last_day, last_day, last_day, _weekday_after(last_day))


def last_published(publications: Iterable[Publication]) -> Publication | None:
    return max(publications, key=lambda publication: publication.earliest, default=None)


def latest_issue_date(month: Month, last_input: Publication | None) -> date:
    """A notice goes out by the end of its billing month, or of the next if it has to wait for an input."""
    if last_input and last_input.earliest >= month.day(1):
        return month.shift(1).day(31)
    return month.day(31)
