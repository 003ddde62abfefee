"""The dates of issue, against what had been published by then and against last month's."""

from collections.abc import Iterator
from datetime import date

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._model.publication import Publication, last_published, latest_issue_date, publication_of
from nencho._model.release import Release
from nencho._model.rule import Term
from nencho._review.concern import Concern

_MONTHS_TO_CORRECT = 9
"""A release is dated two months before its billing month, so a year too many lands just beyond this."""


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


class IssuedBeforeInput(_IssueDate):
    publication: Publication

    def message(self) -> str:
        last_day = self.publication.last_day
        if self.publication.source == "customs":
            return _(
                "the date of issue, {day}, is too early: the release uses the customs statistics "
                "up to {last_day}, which come out around {usual}",
                day=self.issued,
                last_day=last_day,
                usual=self.publication.usual,
            )
        return _(
            "the date of issue, {day}, is too early: the release uses market prices up to {last_day}",
            day=self.issued,
            last_day=last_day,
        )


class IssuedTooLate(_IssueDate):
    def message(self) -> str:
        return _("the date of issue is after the billing month, {month}", month=self.month)


class IssuedBeforeLastMonth(_IssueDate):
    last_months: date

    def message(self) -> str:
        return _(
            "the date of issue, {day}, is not after that of last month's release, {other}",
            day=self.issued,
            other=self.last_months,
        )


class _CorrectionDate(_IssueDate):
    corrected: date

    def about(self) -> tuple[object, ...]:
        return ("correction", self.corrected)


class CorrectedTooEarly(_CorrectionDate):
    def message(self) -> str:
        return _(
            "the correction is dated {day}, before the release that it corrects, {other}",
            day=self.corrected,
            other=self.issued,
        )


class CorrectedTooLate(_CorrectionDate):
    def message(self) -> str:
        return _(
            "the correction is dated {day}, long after the billing month, {month}; check its year",
            day=self.corrected,
            month=self.month,
        )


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


def _terms(release: Release) -> Iterator[Term]:
    """Those of both columns."""
    for line in release.units.values():
        for unit in filter(None, (line.current, line.previous)):
            yield from unit.terms


def _last_input(release: Release) -> Publication | None:
    """Of all the prices that the release cites, the last to come out. A term that is 未定 cites none."""
    dated = ((term.rule, term.given.last_day) for term in _terms(release))
    return last_published(publication_of(rule, last_day) for rule, last_day in dated if last_day)


def _misdated(release: Release, place: Place) -> Concern | None:
    issued, month = release.issued, release.month
    last_input = _last_input(release)
    if issued <= _end_of_period(month):
        return IssuedTooEarly(place, issued, month)
    if last_input and issued < last_input.earliest:
        return IssuedBeforeInput(place, issued, month, last_input)
    if issued > latest_issue_date(month, last_input):
        return IssuedTooLate(place, issued, month)
    return None


def check_dates(assembled: Assembled) -> Iterator[Concern]:
    spec, release = assembled.facts.spec, assembled.release
    misdated = _misdated(release, spec.at("issued"))
    if misdated:
        yield misdated
    if spec.correction and (corrected := spec.correction.issued):
        place = spec.correction.at("issued")
        if corrected > release.month.shift(_MONTHS_TO_CORRECT).day(31):
            yield CorrectedTooLate(place, release.issued, release.month, corrected)
        elif corrected < release.issued and not isinstance(misdated, IssuedTooLate):
            yield CorrectedTooEarly(place, release.issued, release.month, corrected)


def check_date_order(assembled: Assembled, last_month: Release) -> Iterator[Concern]:
    """A month that goes out with a term 未定 may overtake one that waited for the term."""
    release = assembled.release
    place = assembled.facts.spec.at("issued")
    if release.issued > last_month.issued or _misdated(release, place) or _misdated(last_month, place):
        return
    if not any(term.pending for term in _terms(release)):
        yield IssuedBeforeLastMonth(place, release.issued, release.month, last_month.issued)
