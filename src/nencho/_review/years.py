"""Months and years in the user's files that cannot be right. The year is what usually slips."""

from collections.abc import Iterator
from datetime import date

from nencho._assemble.facts import Facts
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._read.schemas.entries import Version
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.schemas.term_entry import Dated
from nencho._review.concern import Concern

_BY_MONTH = ("fuel_prices", "subsidies", *TERM_KEYS, "pins", "expect")
"""What a spec states by billing month, and cannot know a year ahead."""
_MONTHS_OF_NOTICE = 24
"""How long after the horizon a revision that is already known may begin."""
_MONTHS_TO_FIRST_BILL = 2


class _ImpossibleDate(Concern):
    kind = "impossible-date"


class VerifiedInFuture(_ImpossibleDate):
    month: Month

    def about(self) -> tuple[object, ...]:
        return ("verified", self.month)

    def message(self) -> str:
        return _(
            "the check against your terms (約款) is recorded for {month}, which is still far ahead, "
            "so it does not count; check the year",
            month=self.month,
        )


class StatedForAnotherYear(_ImpossibleDate):
    key: str
    stated_for: Month
    meant: Month

    def about(self) -> tuple[object, ...]:
        return (self.key, self.stated_for)

    def message(self) -> str:
        return _(
            "this is stated for {month}, so it changes nothing; check whether {other} was meant",
            month=self.stated_for,
            other=self.meant,
        )


class BeginsFarAhead(_ImpossibleDate):
    month: Month

    def about(self) -> tuple[object, ...]:
        return ("first_month", self.month)

    def message(self) -> str:
        return _("this does not apply until {month}, years from now; check the year", month=self.month)


class EffectiveInAnotherMonth(_ImpossibleDate):
    effective: date
    first_month: Month

    def about(self) -> tuple[object, ...]:
        return (self.effective, self.first_month)

    def message(self) -> str:
        return _(
            "a revision of {day} cannot have its first bills in {month}; check both",
            day=self.effective,
            month=self.first_month,
        )


class RevisedInFuture(_ImpossibleDate):
    year: int

    def about(self) -> tuple[object, ...]:
        return ("reference", self.year)

    def message(self) -> str:
        return _("the last rate revision is dated {year}, which has not come yet", year=self.year)


def _check_verified(facts: Facts) -> Iterator[Concern]:
    for name, month in facts.spec.verified.items():
        if month > facts.horizon:
            yield VerifiedInFuture(facts.spec.at("verified", name), month)


def _check_month_keys(facts: Facts) -> Iterator[Concern]:
    """A later year's month in place of a column's. A profile may hold the values of any months."""
    spec = facts.spec
    for key in _BY_MONTH:
        stated = getattr(spec, key)
        unstated = {
            month.number: month for month in (facts.month, facts.month.shift(-1)) if month not in stated
        }
        for month in stated:
            place = spec.at(key, month)
            if month > facts.month and month.number in unstated and place.file == spec.at("month").file:
                yield StatedForAnotherYear(place, key, month, unstated[month.number])


def _own_spans(facts: Facts) -> Iterator[Version | Dated]:
    """The versions and terms of the user's own tariffs and plans."""
    for plan in facts.catalogue.plans.of_user.values():
        yield from plan.versions
    for tariff in facts.catalogue.tariffs.of_user.values():
        yield from tariff.versions
        terms = [*tariff.terms, *(term for version in tariff.versions for term in version.terms)]
        yield from (term for term in terms if isinstance(term, Dated))


def _fits(effective: date, first_month: Month) -> bool:
    return first_month.shift(-_MONTHS_TO_FIRST_BILL).day(1) <= effective <= first_month.shift(1).day(31)


def _check_spans(facts: Facts) -> Iterator[Concern]:
    for span in _own_spans(facts):
        first_month = span.first_month
        if first_month > facts.horizon.shift(_MONTHS_OF_NOTICE):
            yield BeginsFarAhead(span.at("first_month"), first_month)
        elif isinstance(span, Version) and span.effective and not _fits(span.effective, first_month):
            yield EffectiveInAnotherMonth(span.at("effective"), span.effective, first_month)


def _check_reference_years(assembled: Assembled) -> Iterator[Concern]:
    for key, line in assembled.release.units.items():
        basis = line.current.basis
        if basis and basis.reference and basis.reference.year > assembled.facts.horizon.year:
            yield RevisedInFuture(assembled.references[key].place, basis.reference.year)


def check_years(assembled: Assembled) -> Iterator[Concern]:
    for check in (_check_verified, _check_month_keys, _check_spans):
        yield from check(assembled.facts)
    yield from _check_reference_years(assembled)
