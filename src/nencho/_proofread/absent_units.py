"""The units that a document ought to print and does not."""

from nencho._model.release import Release
from nencho._proofread.expectations import Expectations
from nencho._proofread.likeness import Matches, is_distinctive
from nencho._proofread.release_numbers import ReleaseNumber


def _points_to_its_tariff(number: ReleaseNumber) -> bool:
    return number.is_figure and not number.any_sign and is_distinctive(number)


def _spoken_of(release: Release, matches: Matches, tariffs: set[str]) -> set[str]:
    """Those of the tariffs for which the document prints an amount that can belong to none but these."""
    tariff_of_bill = {key: bill.unit_key for key, bill in release.bills.items()}
    spoken_of = set()
    for numbers in matches.values():
        owners = {tariff_of_bill.get(number.id, number.id) for number in numbers}
        if owners <= tariffs and all(map(_points_to_its_tariff, numbers)):
            spoken_of |= owners
    return spoken_of


def _tariffs_shown(release: Release, matches: Matches, with_a_unit: set[str]) -> set[str]:
    """The tariffs whose unit for this month the document prints.

    A tariff whose terms are billed apart has no single unit; any of its figures then shows it is there.
    """
    without_a_unit = release.units.keys() - with_a_unit
    shown = set()
    for numbers in matches.values():
        for number in numbers:
            is_unit = number.field in ("unit", "with_outside")
            stands_for_unit = number.id in without_a_unit and number.is_figure and not number.any_sign
            if number.month == release.month and (is_unit or stands_for_unit):
                shown.add(number.id)
    return shown


def absent_units(expected: Expectations, matches: Matches) -> list[ReleaseNumber]:
    """This month's unit of each tariff that the document speaks of; of all, if it has none of them."""
    release = expected.release
    lines = release.units
    figures = [number for number in expected.figures if number.month == release.month and number.id in lines]
    units = {number.id: number for number in figures if number.field == "unit"}
    shown = _tariffs_shown(release, matches, set(units))
    if not shown:
        return list(units.values()) or figures[:1]
    spoken_of = _spoken_of(release, matches, units.keys() - shown)
    return [unit for key, unit in units.items() if key in spoken_of]
