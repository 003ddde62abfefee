"""Whether the figures of a stored release follow from its inputs."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._base.trees import children, dotted, leaves
from nencho._calculate.bill import monthly_bill
from nencho._calculate.columns import bill_pair, unit_line
from nencho._calculate.unit import unit_price
from nencho._model.figures import Unit
from nencho._model.release import BillPair, Release, UnitLine

_DIGITS, _PLACES = 18, 60


def _absurd(release: Release) -> Iterator[str]:
    """The places of numbers that are too large or too fine for any release."""
    for route, value in leaves(release, ("release",)):
        if isinstance(value, Decimal | int):
            number = Decimal(value)
            if not (number.is_finite() and -_PLACES < number.adjusted() < _DIGITS):
                yield dotted(route)


def _unequal(stored: Any, computed: Any, name: str) -> Iterator[str]:
    """The innermost places at which two objects differ."""
    if stored == computed:
        return
    stored_parts, computed_parts = children(stored), children(computed)
    if not (stored_parts and computed_parts and stored_parts.keys() == computed_parts.keys()):
        yield name
        return
    for key, part in stored_parts.items():
        yield from _unequal(part, computed_parts[key], f"{name}.{key}")


def _line_again(line: UnitLine) -> UnitLine:
    previous = line.previous and unit_price(line.previous.inputs)
    return replace(
        unit_line(line.key, line.label, unit_price(line.current.inputs), previous),
        trend=line.trend,
        charted=line.charted,
    )


def _pair_again(pair: BillPair, line: UnitLine) -> BillPair:
    previous = monthly_bill(pair.previous.inputs, line.previous) if pair.previous and line.previous else None
    return bill_pair(monthly_bill(pair.current.inputs, line.current), previous)


def _out_of_place(release: Release, line: UnitLine) -> Iterator[str]:
    """Each column belongs to its month, with the release's prices, and the chart ends in the columns."""
    columns: list[tuple[Unit | None, int, Any]] = [
        (line.current, 0, release.prices),
        (line.previous, -1, release.previous_prices),
    ]
    for unit, offset, prices in columns:
        if unit is None:
            continue
        month = release.month.shift(offset)
        yield from _unequal(month, unit.inputs.month, "month")
        if unit.averages:
            yield from _unequal(prices, unit.averages, "previous_prices" if offset else "prices")
        for point in line.trend:
            if point.month == month and (point.before_subsidy, point.unit) != (
                unit.before_subsidy,
                unit.unit,
            ):
                yield f"{line.key}.trend"


def _unfounded(release: Release) -> Iterator[str]:
    units, before = release.units, release.previous_prices
    if not units:
        yield "sections"
    for key, line in units.items():
        yield from _unequal(line, _line_again(line), key)
        yield from _out_of_place(release, line)
    differences = release.prices - before if release.prices and before else None
    yield from _unequal(release.price_differences, differences, "price_differences")
    for key, bill in release.bills.items():
        for pair in (bill.model, *bill.usage):
            yield from _unequal(pair, _pair_again(pair, units[bill.unit_key]), key)


def check_figures(release: Release, file: str) -> None:
    if name := next(_absurd(release), None):
        raise Place(file, field=name).error(_("no release can hold this number; the record was edited"))
    try:
        name = next(_unfounded(release), None)
    except (ArithmeticError, AssertionError, LookupError, TypeError, ValueError):
        name = "release"  # The inputs are such as no spec gives.
    if name:
        message = _("this does not follow from the record's own inputs; the record was edited")
        raise Place(file, field=name).error(message)
