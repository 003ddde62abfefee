"""A release as a flat list of named figures: what diff, check and the exports all read."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.figure_fields import FIXED_FIELDS, Meaning
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillPair, Release, UnitLine
from nencho._model.rule import Published
from nencho._model.values import Fuels

PRICES = "fuel_prices"
FigureKey = tuple[Month, str, str]
"""A figure's month, id and field."""
FieldValues = dict[str, Decimal | None]


class Figure(LightData):
    month: Month
    id: str
    """`fuel_prices`, or the key of a unit line or a bill."""
    field: str
    value: Decimal
    meaning: Meaning

    @property
    def key(self) -> FigureKey:
        return self.month, self.id, self.field


def published(unit: Unit) -> dict[str, Published]:
    """The figures of the unit's terms, by field."""
    return {field: figure for term in unit.terms for field, figure in term.published.items()}


def unit_meanings(unit: Unit) -> dict[str, Meaning]:
    """The meaning of every field that the unit can have, its terms' included."""
    of_terms = {field: Meaning("unit", figure.measure) for field, figure in published(unit).items()}
    return FIXED_FIELDS | of_terms


def unit_values(unit: Unit) -> FieldValues:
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


def unit_differences(line: UnitLine) -> FieldValues:
    return {
        "difference": line.difference,
        "block_difference": line.block_difference,
        "average_difference": line.average_difference,
    }


def bill_values(bill: Bill) -> FieldValues:
    return {
        "total": bill.total,
        "subsidy_amount": bill.subsidy,
        "surcharge": bill.inputs.surcharge.rate,
        "surcharge_amount": bill.surcharge,
    }


def bill_differences(pair: BillPair) -> FieldValues:
    return {"total_difference": pair.difference, "subsidy_amount_difference": pair.subsidy_difference}


def price_values(prices: Fuels | None) -> FieldValues:
    return dict(prices.named()) if prices else {}


def _price_differences(release: Release) -> FieldValues:
    return {f"{fuel}_difference": value for fuel, value in price_values(release.price_differences).items()}


def bill_pairs(release: Release) -> Iterator[tuple[str, UnitLine, BillPair]]:
    """Every bill by id, with its unit line. A row of the table by usage is `id/300kwh`."""
    units = release.units
    for key, line in release.bills.items():
        yield key, units[line.unit_key], line.model
        for pair in line.usage:
            yield f"{key}/{pair.current.inputs.kwh}kwh", units[line.unit_key], pair


def _column(
    month: Month, key: str, values: FieldValues, meanings: Mapping[str, Meaning] = FIXED_FIELDS
) -> list[Figure]:
    """A figure for each field that has a value."""
    return [
        Figure(month, key, field, value, meanings[field])
        for field, value in values.items()
        if value is not None
    ]


def _trend_figures(line: UnitLine, before: Month) -> Iterator[Figure]:
    for point in line.trend:
        if point.month < before:
            values = {"before_subsidy": point.before_subsidy, "unit": point.unit}
            yield from _column(point.month, line.key, values)


def figures(release: Release, *, trends: bool = False) -> list[Figure]:
    """Columns A and B and their differences, and on request the charts' earlier months."""
    month = release.month
    last_month = month.shift(-1)
    listed = _column(month, PRICES, price_values(release.prices) | _price_differences(release))
    listed += _column(last_month, PRICES, price_values(release.previous_prices))
    for key, line in release.units.items():
        values = unit_values(line.current) | unit_differences(line)
        listed += _column(month, key, values, unit_meanings(line.current))
        if line.previous:
            listed += _column(last_month, key, unit_values(line.previous), unit_meanings(line.previous))
        if trends:
            listed += _trend_figures(line, before=last_month if line.previous else month)
    for key, _line, pair in bill_pairs(release):
        listed += _column(month, key, bill_values(pair.current) | bill_differences(pair))
        if pair.previous:
            listed += _column(last_month, key, bill_values(pair.previous))
    return listed
