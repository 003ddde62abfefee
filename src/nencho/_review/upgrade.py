"""What today's nencho adds to files that were written for its first release."""

from contextlib import suppress
from pathlib import Path

from nencho._assemble.names import value_name
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._catalogue.catalogue import in_force
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Term
from nencho._read.wording import shipped_wording
from nencho._store.authorship import is_from_nencho
from nencho._store.folder import MonthFolder


def _name(term: Term) -> str:
    return value_name("value", term.id, term.rule.name)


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


def check_area_discounts(made: Assembled, report: Report) -> None:
    """The first release knew no prefecture's discount, so its users put one in themselves or left it out."""
    catalogue = made.facts.catalogue
    for key, line in made.release.units.items():
        tariff = line.tariff
        for unit in filter(None, (line.current, line.previous)):
            for relief in (term for term in unit.at("relief") if is_from_nencho(term.rule.evidence)):
                values = {"subject": tariff.name, "discount": _name(relief), "amount": -relief.share()}
                line_to_add = f"drop: [{relief.id}]"
                for other, place in _repeats(made, key, unit, relief):
                    message = _(
                        "{subject} has {amount:f} yen taken off twice: as {discount}, which nencho applies, "
                        "and in {other}. If they are one discount, remove yours",
                        other=other,
                        **values,
                    )
                    report.find("counted-twice", place, message, key, relief.amount, place.field)
                if tariff.id in catalogue.of_version_1:
                    message = _(
                        "{subject} now gets {discount}, {amount:f} yen, which nencho at first did not apply. "
                        "To keep it, give its file  version: 2; to leave it out, add to it  {line}",
                        line=line_to_add,
                        **values,
                    )
                    place = catalogue.tariffs[tariff.id].at()
                    report.find("discount-gained", place, message, tariff.id, relief.id)


def check_unit_name(made: Assembled, series: Path, last: Release | None, report: Report) -> None:
    """The first release had one name for every total. This month or the last may have gone out under it."""
    look = made.release.presentation
    usual, name = shipped_wording(look.language)["name.fuel"], Voice.of(made.release).everywhere["unit_name"]
    if look.style.unit_name or name == usual:
        return
    earlier = last
    with suppress(InputError):  # The build names a record that cannot be read.
        if stored := MonthFolder(series / made.release.month).record():
            earlier = stored.release if stored.sealed or not last else last
    if earlier and not earlier.presentation.named_by_terms:
        message = _(
            "nencho now calls this total {name}, but the release of {month} calls it {usual}. "
            "To settle it, add the one that your 約款 uses:  {line}",
            name=name,
            month=earlier.month,
            usual=usual,
            line=f"style: {{unit_name: {usual}}}",
        )
        report.find("unit-renamed", made.facts.spec.at("sections"), message, name)
