"""A pin that holds a tariff or plan to a version that is not in force."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled, bill_entries
from nencho._assemble.unit_inputs import unit_inputs
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import in_force
from nencho._compose.voice import Voice
from nencho._read.schemas.entries import Revision
from nencho._read.schemas.fields import Reference


def _unit_in_force(facts: Facts, reference: Reference) -> str:
    free = replace(facts, spec=facts.spec.model_copy(update={"pins": {}}))
    with suppress(Unknown):
        unit = unit_price(unit_inputs(free, replace(reference, pin=None), facts.month)).unit
        if unit is not None:
            return " " + _("The unit in force is {unit}.", unit=Voice.shipped(language()).rate(unit))
    return ""


def _cause(
    facts: Facts, name: str, pinned: Revision, versions: Sequence[Revision], applied: bool
) -> str | None:
    month, current = facts.month, in_force(versions, facts.month)
    days = [version.effective for version in (pinned, current) if version and version.effective]
    # In the month of a revision, either version may be printed.
    if pinned.covers(month) or any(Month.of(day.year, day.month) == month for day in days):
        return None
    if pinned.first_month < month:
        return _("{name} is held to a version that ended with {month}.", name=name, month=pinned.last_month)
    if applied:
        return None
    return _("{name} is held to a version that only begins in {month}.", name=name, month=pinned.first_month)


def check_versions(made: Assembled, report: Report) -> None:
    facts, release = made.facts, made.release
    applied = {line.key for section in release.all_sections if section.applied_for for line in section.units}
    used: list[tuple[Reference, Sequence[Revision], str, str, bool]] = [
        (reference, facts.catalogue.tariff(reference).versions, release.units[key].tariff.name, key, True)
        for key, reference in made.references.items()
    ]
    for entry, line in bill_entries(facts.spec, release):
        if entry.plan:
            name = line.model.current.inputs.name
            used.append((entry.plan, facts.catalogue.plan(entry.plan).versions, name, line.unit_key, False))
    for reference, versions, name, key, is_tariff in used:
        pinned = facts.pin(reference, versions, facts.month)
        if pinned and (cause := _cause(facts, name, pinned, versions, key in applied)):
            by_month = reference.id in facts.spec.pins.get(facts.month, {})
            place = facts.spec.at("pins", facts.month, reference.id) if by_month else reference.place
            message = cause + (_unit_in_force(facts, reference) if is_tariff else "")
            report.find("version-not-in-force", place, message, reference.id, pinned.first_month)
