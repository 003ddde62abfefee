"""What today's nencho adds to files that were written for its first release."""

from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from nencho._assemble.names import term_name
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._catalogue.catalogue import in_force
from nencho._compose.total_name import total_name
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Term
from nencho._read.wording import shipped_wording
from nencho._store.authorship import is_from_nencho
from nencho._store.folder import MonthFolder
from nencho._store.record import FILE_NAME, sealed_by_first_release

FirstRelease = Callable[[], Month | None]
"""This month or else the last, if the first release of nencho made it."""


def _name(term: Term) -> str:
    return term_name(term.rule)


def _repeats(made: Assembled, key: str, unit: Unit, relief: Term) -> list[tuple[str, Place]]:
    """Whatever else takes off that very amount: a term of the seller's, or a subsidy raised by it."""
    spec, month, found = made.facts.spec, unit.inputs.month, []
    for term in unit.terms:
        if term.amount == relief.amount and not is_from_nencho(term.rule.evidence):
            place = spec.at("extra_terms", term.id) if term.rule.extra else made.references[key].place
            found.append((_name(term), place))
    subsidy_month = month.shift(unit.inputs.tariff.subsidy_shift)
    national = in_force(made.facts.catalogue.subsidies, subsidy_month)
    if national and national.rate(unit.inputs.tariff.voltage) == unit.subsidy + relief.share():
        keys = ("subsidy",) if subsidy_month == made.release.month and spec.subsidy else ("subsidies",)
        found.append((_("the subsidy that you state"), spec.at(*keys)))
    return found


def _area_discounts(release: Release) -> Iterator[tuple[str, Unit, Term]]:
    """The first release knew no prefecture's discount, so its users put one in themselves or left it out."""
    for key, line in release.units.items():
        for unit in filter(None, (line.current, line.previous)):
            yield from ((key, unit, t) for t in unit.at("relief") if is_from_nencho(t.rule.evidence))


def _check_counted_twice(made: Assembled, report: Report) -> None:
    for key, unit, relief in _area_discounts(made.release):
        for other, place in _repeats(made, key, unit, relief):
            message = _(
                "{subject} has {amount:f} yen taken off twice: as {discount}, which nencho applies, "
                "and in {other}. If they are one discount, remove yours",
                subject=unit.inputs.tariff.name,
                amount=-relief.share(),
                discount=_name(relief),
                other=other,
            )
            report.find("counted-twice", place, message, key, relief.amount, place.field)


def _check_gained(made: Assembled, first_release: FirstRelease, report: Report) -> None:
    """A tariff that is `like` a shipped one is meant to follow it, so only an upgraded series is told."""
    catalogue = made.facts.catalogue
    for _key, unit, relief in _area_discounts(made.release):
        tariff = unit.inputs.tariff
        entry = catalogue.tariffs[tariff.id]
        if tariff.id in catalogue.of_version_1 and (not entry.like or first_release()):
            message = _(
                "{subject} now gets {discount}, {amount:f} yen, which nencho at first did not apply. "
                "To keep it, give its file  version: 2; to leave it out, add to it  {line}",
                subject=tariff.name,
                discount=_name(relief),
                amount=-relief.share(),
                line=f"drop: [{relief.id}]",
            )
            report.find("discount-gained", entry.at(), message, tariff.id, relief.id)


def _check_unit_name(made: Assembled, first_release: FirstRelease, report: Report) -> None:
    """The first release had one name for every total."""
    look = made.release.presentation
    usual = shipped_wording(look.language)["name.fuel"]
    name = total_name([line.current for line in made.release.units.values()], look.wording)
    if not look.style.unit_name and name != usual and (earlier := first_release()):
        message = _(
            "nencho now calls this total {name}, but the release of {month} calls it {usual}. "
            "To settle it, add the one that your 約款 uses:  {line}",
            name=name,
            month=earlier,
            usual=usual,
            line=f"style: {{unit_name: {usual}}}",
        )
        report.find("unit-renamed", made.facts.spec.at("sections"), message, name)


def check_upgrade(made: Assembled, series: Path, last: Release | None, report: Report) -> None:
    @cache
    def first_release() -> Month | None:
        month = made.release.month
        if sealed_by_first_release(MonthFolder(series / month).file(FILE_NAME)):
            return month
        return last.month if last and not last.presentation.named_by_terms else None

    _check_counted_twice(made, report)
    _check_gained(made, first_release, report)
    _check_unit_name(made, first_release, report)
