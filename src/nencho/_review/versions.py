"""A pin that holds a tariff or plan to a version that is not in force."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.names import named_tariff
from nencho._assemble.release import Assembled, bill_entries
from nencho._assemble.tariffs_in_use import held_terms, unpinned
from nencho._assemble.unit_inputs import unit_inputs
from nencho._base.i18n import _, language
from nencho._base.messages import joined
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import in_force
from nencho._model.tariff import Tariff
from nencho._read.schemas.entries import Version
from nencho._read.schemas.fields import Reference
from nencho._review.concern import Concern


class VersionNotInForce(Concern):
    kind = "version-not-in-force"

    catalogue_id: str
    name: str
    pinned: Version
    has_ended: bool
    """If not, it has yet to begin."""
    unit_in_force: Decimal | None = None

    def about(self) -> tuple[object, ...]:
        return (self.catalogue_id, self.pinned.first_month)

    def _cause(self) -> str:
        name, pinned = self.name, self.pinned
        if self.has_ended:
            return _(
                "{name} is held to a version that ended with {month}.", name=name, month=pinned.last_month
            )
        return _(
            "{name} is held to a version that only begins in {month}.", name=name, month=pinned.first_month
        )

    def message(self) -> str:
        if self.unit_in_force is None:
            return self._cause()
        from nencho._compose.voice import Voice

        unit = Voice.shipped(language()).rate(self.unit_in_force)
        return joined(" ", [self._cause(), _("The unit in force is {unit}.", unit=unit)])


class AreaTermNotInForce(Concern):
    kind = "version-not-in-force"

    tariff: Tariff
    pin: Month

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id, "area", self.pin)

    def message(self) -> str:
        return _(
            "{name} is held to {month}, and so are its area's terms, such as the island term. "
            "Those in force are not the same",
            name=self.tariff.full_name,
            month=self.pin,
        )


def _place_of_pin(facts: Facts, reference: Reference) -> Place:
    if reference.id in facts.spec.pins.get(facts.month, {}):
        return facts.spec.at("pins", facts.month, reference.id)
    return reference.place


def _check_area_terms(
    facts: Facts, reference: Reference, tariff: Tariff, applied_for: bool
) -> Iterator[Concern]:
    """In the first month of the area's new terms, the old ones may still be printed."""
    month = facts.month
    pin = facts.pinned_month(reference, month)
    if pin is None or (applied_for and pin > month):
        return
    with suppress(Unknown):
        if all(held_terms(facts, reference, tariff, each) for each in (month, month.shift(-1))):
            yield AreaTermNotInForce(_place_of_pin(facts, reference), tariff, pin)


def _unit_in_force(facts: Facts, reference: Reference) -> Decimal | None:
    """The unit that the tariff would have with no pin, if that can be worked out."""
    try:
        return unit_price(unit_inputs(*unpinned(facts, reference), facts.month)).unit
    except Unknown:
        return None


def _is_revised_in(month: Month, *versions: Version | None) -> bool:
    days = [version.effective for version in versions if version and version.effective]
    return any(Month.of(day.year, day.month) == month for day in days)


def _check_pin(
    facts: Facts, reference: Reference, versions: Sequence[Version], name: str, applied_for: bool
) -> VersionNotInForce | None:
    month = facts.month
    pinned = facts.pin(reference, versions, month)
    if pinned is None or pinned.covers(month):
        return None
    if _is_revised_in(month, pinned, in_force(versions, month)):
        return None  # In the month of a revision, either version may be printed.
    has_ended = pinned.first_month < month
    if applied_for and not has_ended:
        return None
    return VersionNotInForce(_place_of_pin(facts, reference), reference.id, name, pinned, has_ended)


def check_versions(assembled: Assembled) -> Iterator[Concern]:
    facts, release = assembled.facts, assembled.release
    applied_for = {
        line.key for section in release.all_sections if section.applied_for for line in section.units
    }
    for key, line in release.units.items():
        reference = assembled.references[key]
        versions = facts.catalogue.tariff(reference).versions
        if concern := _check_pin(facts, reference, versions, named_tariff(line.tariff), key in applied_for):
            yield replace(concern, unit_in_force=_unit_in_force(facts, reference))
        else:
            yield from _check_area_terms(facts, reference, line.tariff, key in applied_for)
    for entry, bill in bill_entries(facts.spec, release):
        if entry.plan:
            plan_versions = facts.catalogue.plan(entry.plan).versions
            name = bill.model.current.inputs.name
            if concern := _check_pin(facts, entry.plan, plan_versions, name, bill.unit_key in applied_for):
                yield concern
