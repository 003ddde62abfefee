"""Dates that do not fit the billing month."""

from collections.abc import Iterator
from datetime import date

from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._review.concern import Concern


class _IssueDate(Concern):
    kind = "issue-date"

    issued: date
    month: Month

    def about(self) -> tuple[object, ...]:
        return (self.issued,)


class IssuedTooEarly(_IssueDate):
    def message(self) -> str:
        last_day = _end_of_period(self.month)
        return _("the date of issue is before the averaging period has ended, on {day}", day=last_day)


class IssuedTooLate(_IssueDate):
    def message(self) -> str:
        return _("the date of issue is after the billing month, {month}", month=self.month)


class UndatedCorrection(Concern):
    """Only the store can tell whether a revision is a correction, so a build hands this to it."""

    kind = "correction-date"

    issued: date
    """The release's date, which the correction then bears."""

    def about(self) -> tuple[object, ...]:
        return (self.issued,)

    def message(self) -> str:
        return with_advice(
            _("the correction has no date of its own, so it bears the release's, {day}.", day=self.issued),
            _("To date it, build with --revise after adding  {line}", line="correction: {issued: …}"),
        )


def _end_of_period(month: Month) -> date:
    return month.averaging_period[-1].day(31)


def check_issue_date(facts: Facts) -> Iterator[Concern]:
    issued, place = facts.spec.issued, facts.spec.at("issued")
    if issued and issued <= _end_of_period(facts.month):
        yield IssuedTooEarly(place, issued, facts.month)
    if issued and issued > facts.month.day(31):
        yield IssuedTooLate(place, issued, facts.month)
