"""A release as a flat list of named figures: what diff, check and the exports all read."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from nencho._base.month import Month
from nencho._model.figures import Bill, Unit
from nencho._model.measures import (
    YEN,
    YEN_PER_CONTRACT,
    YEN_PER_KL,
    YEN_PER_KWH,
    YEN_PER_TONNE,
    Measure,
)
from nencho._model.release import BillPair, Release, UnitLine
from nencho._model.rule import EXTRA, Published
from nencho._model.values import FUELS, Fuels

PRICES = "fuel_prices"
Values = dict[str, Decimal | None]


@dataclass(frozen=True)
class Figure:
    month: Month
    id: str
    """`fuel_prices`, or the key of a unit line or a bill."""
    field: str
    value: Decimal

    @property
    def key(self) -> tuple[Month, str, str]:
        return self.month, self.id, self.field


def measure(field: str) -> Measure:
    if field.startswith(("lng", "coal")):
        return YEN_PER_TONNE
    if field.startswith("crude") or "average" in field:
        return YEN_PER_KL
    if field.startswith("block"):
        return YEN_PER_CONTRACT
    return YEN if field.startswith(("total", "subsidy_amount", "surcharge_amount")) else YEN_PER_KWH


def is_of_bill(field: str) -> bool:
    return field.startswith(("total", "subsidy_amount", "surcharge"))


def is_difference(field: str) -> bool:
    return field.endswith("difference") and not field.startswith(EXTRA)


def published(unit: Unit) -> dict[str, Published]:
    """Its terms' figures, by field."""
    return {field: figure for term in unit.terms for field, figure in term.published.items()}


def unit_values(unit: Unit) -> Values:
    return {
        **{field: figure.value for field, figure in published(unit).items()},
        "before_subsidy": unit.before_subsidy,
        "subsidy": unit.subsidy,
        "subsidy_before_tax": unit.subsidy_before_tax,
        "unit": unit.unit,
        "unit_with_tax": unit.unit_with_tax,
        "block_before_subsidy": unit.block.before_subsidy if unit.block else None,
        "block": unit.block.amount if unit.block else None,
        "block_with_tax": unit.block.with_tax if unit.block else None,
    }


def unit_differences(line: UnitLine) -> Values:
    return {
        "difference": line.difference,
        "block_difference": line.block_difference,
        "average_difference": line.average_difference,
    }


def bill_values(bill: Bill) -> Values:
    return {
        "total": bill.total,
        "subsidy_amount": bill.subsidy,
        "surcharge": bill.inputs.surcharge.rate,
        "surcharge_amount": bill.surcharge,
    }


def bill_differences(pair: BillPair) -> Values:
    return {"total_difference": pair.difference, "subsidy_amount_difference": pair.subsidy_difference}


def price_values(prices: Fuels | None, suffix: str = "") -> Values:
    return {fuel + suffix: getattr(prices, fuel) for fuel in FUELS} if prices else {}


def bill_pairs(release: Release) -> Iterator[tuple[str, UnitLine, BillPair]]:
    """Every bill by id, with its unit line. A row of the table by usage is `id/300kwh`."""
    units = release.units
    for key, line in release.bills.items():
        yield key, units[line.unit_key], line.model
        for pair in line.usage:
            yield f"{key}/{pair.current.inputs.kwh}kwh", units[line.unit_key], pair


def figures(release: Release, *, trends: bool = False) -> list[Figure]:
    """Columns A and B and their differences, and on request the charts' earlier months."""
    now, before = release.month, release.month.shift(-1)
    groups: list[tuple[Month, str, Values]] = [
        (now, PRICES, price_values(release.prices) | price_values(release.price_differences, "_difference")),
        (before, PRICES, price_values(release.previous_prices)),
    ]
    for key, line in release.units.items():
        groups.append((now, key, unit_values(line.current) | unit_differences(line)))
        groups.append((before, key, unit_values(line.previous) if line.previous else {}))
        for point in line.trend if trends else ():
            if point.month < (before if line.previous else now):
                groups.append(
                    (point.month, key, {"before_subsidy": point.before_subsidy, "unit": point.unit})
                )
    for key, _line, pair in bill_pairs(release):
        groups.append((now, key, bill_values(pair.current) | bill_differences(pair)))
        groups.append((before, key, bill_values(pair.previous) if pair.previous else {}))
    return [
        Figure(month, name, field, value)
        for month, name, values in groups
        for field, value in values.items()
        if value is not None
    ]
