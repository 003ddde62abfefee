"""What today's nencho adds to files that were written for its first release."""

from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.names import named_tariff, term_name
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._catalogue.catalogue import in_force
from nencho._compose.total_name import total_name
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Rule, Term
from nencho._model.tariff import Tariff
from nencho._read.wording import shipped_wording
from nencho._review.concern import Concern
from nencho._store.authorship import is_from_nencho
from nencho._store.folder import MonthFolder
from nencho._store.record import FILE_NAME, sealed_by_first_release

FirstRelease = Callable[[], Month | None]
"""Gives this month or else the last, if the first release of nencho made it. It reads a record to tell."""


class CountedTwice(Concern):
    kind = "counted-twice"

    line_key: str
    tariff: Tariff
    discount: Term
    repeated_in: Rule | None
    """The seller's own term of the same amount. None if the stated subsidy is raised by that amount."""

    def about(self) -> tuple[object, ...]:
        return (self.line_key, self.discount.amount, self.place.field)

    def message(self) -> str:
        return _(
            "{subject} has {amount:f} yen taken off twice: as {discount}, which nencho applies, "
            "and in {other}. If they are one discount, remove yours",
            subject=named_tariff(self.tariff),
            amount=-self.discount.share(),
            discount=term_name(self.discount.rule),
            other=term_name(self.repeated_in) if self.repeated_in else _("the subsidy that you state"),
        )


class DiscountGained(Concern):
    kind = "discount-gained"

    tariff: Tariff
    discount: Term

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, self.discount.id)

    def message(self) -> str:
        return _(
            "{subject} now gets {discount}, {amount:f} yen, which nencho at first did not apply. "
            "To keep it, give its file  version: 2; to leave it out, add to it  {line}",
            subject=named_tariff(self.tariff),
            discount=term_name(self.discount.rule),
            amount=-self.discount.share(),
            line=f"drop: [{self.discount.id}]",
        )


class UnitRenamed(Concern):
    kind = "unit-renamed"

    name: str
    earlier_name: str
    earlier_month: Month

    def about(self) -> tuple[object, ...]:
        return (self.name,)

    def message(self) -> str:
        cause = _(
            "nencho now calls this total {name}, but the release of {month} calls it {usual}.",
            name=self.name,
            month=self.earlier_month,
            usual=self.earlier_name,
        )
        line = f"style: {{unit_name: {self.earlier_name}}}"
        return with_advice(cause, _("To settle it, add the one that your 約款 uses:  {line}", line=line))


def _area_discounts(release: Release) -> Iterator[tuple[str, Unit, Term]]:
    """The first release knew no prefecture's discount, so its users put one in themselves or left it out."""
    for key, line in release.units.items():
        for unit in filter(None, (line.current, line.previous)):
            for term in unit.at("relief"):
                if is_from_nencho(term.rule.evidence):
                    yield key, unit, term


def _check_counted_twice(assembled: Assembled, key: str, unit: Unit, discount: Term) -> Iterator[Concern]:
    """Whatever else takes off that very amount: a term of the seller's, or a subsidy raised by it."""
    facts, tariff = assembled.facts, unit.inputs.tariff
    for term in unit.terms:
        if term.amount == discount.amount and not is_from_nencho(term.rule.evidence):
            place = (
                facts.spec.at("extra_terms", term.id) if term.rule.extra else assembled.references[key].place
            )
            yield CountedTwice(place, key, tariff, discount, term.rule)
    subsidy_month = unit.inputs.month.shift(tariff.subsidy_shift)
    national = in_force(facts.catalogue.subsidies, subsidy_month)
    if national and national.rate(tariff.voltage) == unit.subsidy + discount.share():
        is_this_months = subsidy_month == facts.month and facts.spec.subsidy
        place = facts.spec.at("subsidy" if is_this_months else "subsidies")
        yield CountedTwice(place, key, tariff, discount, repeated_in=None)


def _check_gained(
    facts: Facts, tariff: Tariff, discount: Term, first_release: FirstRelease
) -> Iterator[Concern]:
    """A tariff that is `like` a shipped one is meant to follow it, so only an upgraded series is told."""
    entry = facts.catalogue.tariffs[tariff.id]
    if tariff.id in facts.catalogue.of_version_1 and (not entry.like or first_release()):
        yield DiscountGained(entry.at(), tariff, discount)


def _check_unit_name(assembled: Assembled, first_release: FirstRelease) -> Iterator[Concern]:
    """The first release had one name for every total."""
    presentation = assembled.release.presentation
    usual = shipped_wording(presentation.language)["name.fuel"]
    name = total_name([line.current for line in assembled.release.units.values()], presentation.wording)
    if presentation.style.unit_name or name == usual:
        return
    if earlier_month := first_release():
        yield UnitRenamed(assembled.facts.spec.at("sections"), name, usual, earlier_month)


def check_upgrade(assembled: Assembled, series: Path, last_month: Release | None) -> Iterator[Concern]:
    @cache
    def first_release() -> Month | None:
        month = assembled.release.month
        if sealed_by_first_release(MonthFolder(series / month).file(FILE_NAME)):
            return month
        if last_month and not last_month.presentation.named_by_terms:
            return last_month.month
        return None

    discounts = list(_area_discounts(assembled.release))
    for key, unit, discount in discounts:
        yield from _check_counted_twice(assembled, key, unit, discount)
    for _key, unit, discount in discounts:
        yield from _check_gained(assembled.facts, unit.inputs.tariff, discount, first_release)
    yield from _check_unit_name(assembled, first_release)
