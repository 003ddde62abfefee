"""Last month as column B has it, for when no release of it is stored."""

from dataclasses import replace
from typing import Literal

from nencho._calculate.columns import bill_pair, unit_line
from nencho._model.release import Release, Section, with_sections

ComparisonBasis = Literal["given", "stored", "calculated", "none"]
"""Where the old release comes from: the user named it, it is last month's record, or it is column B.
It is `none` where there is nothing to compare with."""


def _as_last_month(section: Section) -> Section | None:
    """The section with column B as its only column; None if that leaves it empty."""
    units = [unit_line(line.key, line.label, line.previous, None) for line in section.units if line.previous]
    bills = [
        replace(
            line,
            model=bill_pair(line.model.previous, None),
            usage=tuple(bill_pair(pair.previous, None) for pair in line.usage if pair.previous),
        )
        for line in section.bills
        if line.model.previous
    ]
    if not (units or section.sections):
        return None
    return replace(section, units=tuple(units), bills=tuple(bills))


def previous_as_calculated(release: Release) -> Release | None:
    """Column B as a release of its own, with this month's wording."""
    if not any(line.previous for line in release.units.values()):
        return None
    return replace(
        with_sections(release, _as_last_month),
        month=release.month.shift(-1),
        prices=release.previous_prices,
        previous_prices=None,
        price_differences=None,
    )


def previous_or_nothing(release: Release) -> tuple[Release, ComparisonBasis]:
    """Column B as a release; or an empty one, so that even a tariff's first month has a 新旧対照表."""
    if calculated := previous_as_calculated(release):
        return calculated, "calculated"
    no_prices = replace(release, prices=None, previous_prices=None, price_differences=None)
    return replace(no_prices, month=release.month.shift(-1), sections=()), "none"
