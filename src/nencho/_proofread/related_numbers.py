"""Numbers that a release does not list but that follow from it, rightly or through a known slip."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product

from nencho._assemble.release import Assembled
from nencho._base.month import Month
from nencho._compare.figures import FigureKey
from nencho._compare.guesses import guesses
from nencho._compose.accounts import accounts, bill_moves, rate_moves
from nencho._compose.earlier_reasons import earlier_sizes
from nencho._model.measures import YEN_PER_KL
from nencho._model.release import Release
from nencho._proofread.release_numbers import ReleaseNumber, decimals_in

_BEFORE_AND_AFTER_SUBSIDY = (("before_subsidy", "unit"), ("block_before_subsidy", "block"))
_LEAST_BASE_PRICE = 1000
"""A constant above this is taken for a price per kl."""


@dataclass(frozen=True)
class Slipped:
    """What `right` would be after a known slip."""

    right: ReleaseNumber
    value: Decimal
    code: str
    explanation: str


def cause_sizes(release: Release) -> set[Decimal]:
    """The sizes of the causes that the documents give for each move, or that an earlier nencho gave."""
    lines = release.units
    bills = [(bill, lines[bill.unit_key]) for bill in release.bills.values()]
    sizes = earlier_sizes(release)
    for moves in (rate_moves(lines.values()), bill_moves(bills)):
        if accounts(moves):
            sizes.update(abs(part) for move in moves for part in move.parts.values())
    return sizes


def _is_subtracted_from(figure: ReleaseNumber, other: ReleaseNumber) -> bool:
    """Whether a notice may print this month's `figure` less `other`, a number of the same tariff or bill."""
    if other.role == "constant" and figure.measure == YEN_PER_KL and other.value > _LEAST_BASE_PRICE:
        return True
    if figure.month == other.month:
        return (figure.field, other.field) in _BEFORE_AND_AFTER_SUBSIDY
    return figure.field == other.field and not figure.is_change


def _differences(numbers: list[ReleaseNumber], month: Month) -> Iterator[Decimal]:
    for key in {number.id for number in numbers}:
        of_key = [number for number in numbers if number.id == key]
        figures = [number for number in of_key if number.is_figure and number.month == month]
        for figure, other in product(figures, of_key):
            if _is_subtracted_from(figure, other):
                yield figure.value - other.value


def other_sizes(release: Release, numbers: list[ReleaseNumber], causes: set[Decimal]) -> set[Decimal]:
    """The sizes that none of `numbers` has: parts of bills, last month's steps, differences and causes."""
    lines = [replace(line, trend=()) for line in release.units.values()]
    values = {*decimals_in([lines, release.bills, release.fuel_trend]), *causes}
    values.update(_differences(numbers, release.month))
    return {abs(value) for value in values} - {abs(number.value) for number in numbers}


def bill_parts(release: Release, numbers: list[ReleaseNumber]) -> set[Decimal]:
    """The parts of bills with their signs, since one may have the size of a figure of the other sign."""
    return set(decimals_in(release.bills)) - {number.value for number in numbers}


def slipped(assembled: Assembled, numbers: list[ReleaseNumber]) -> Iterator[Slipped]:
    """Each figure that has one right sign, with every other value that a known slip would give it."""
    figures: dict[FigureKey, ReleaseNumber] = {}
    for number in numbers:
        if number.is_figure and not number.any_sign:
            # The release's own figure holds where a term's change has a field of the same spelling.
            figures.setdefault((number.month, number.id, number.field), number)
    for month, key in dict.fromkeys((month, key) for month, key, _field in figures):
        for guess in guesses(assembled, key, month):
            for field, value in guess.values.items():
                right = figures.get((month, key, field))
                if right and value is not None and value != right.value:
                    yield Slipped(right, value, guess.code, guess.explanation)
