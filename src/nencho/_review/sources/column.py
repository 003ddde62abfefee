"""One month's column of a release, which can be worked out again with other inputs."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import cached_property
from typing import Self

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.trees import Route, with_leaf
from nencho._calculate.bill import monthly_bill
from nencho._calculate.unit import unit_price
from nencho._compare.figures import PRICES, FieldValues, bill_pairs, bill_values, unit_values
from nencho._model.figures import Bill, Unit
from nencho._model.release import Release
from nencho._model.rule import Rule, Term
from nencho._model.values import FUELS

FigureName = tuple[str, str]
"""A figure's id and field."""
FigureValues = dict[FigureName, Decimal | None]

_PAID = ("unit", "unit_with_tax", "block", "block_with_tax")


class Use(LightData):
    """One place at which an input enters the calculation."""

    owner: str
    """The key of a unit line or of a bill, or `fuel_prices` for the table of prices."""
    route: Route
    """The way to the value in the owner's inputs."""

    @classmethod
    def by_term(cls, line: str, rule: Rule, name: str) -> Self:
        return cls(line, ("given", rule.key, "values", name))

    @property
    def by_bill(self) -> bool:
        return self.route in (SURCHARGE, STATED_CHARGE)


SUBSIDY: Route = ("subsidy", "rate")
SURCHARGE: Route = ("surcharge", "rate")
STATED_CHARGE: Route = ("stated_charge",)


def term_values(term: Term) -> dict[str, Decimal]:
    """The term's inputs by name: its fuel prices, and those that its kind declares."""
    if term.pending:
        return {}
    prices = {fuel: term.given.values[fuel] for fuel in FUELS} if term.rule.follows_fuel else {}
    return prices | term.rule.input_values(term)


def _named(owner: str, values: FieldValues) -> FigureValues:
    return {(owner, field): value for field, value in values.items()}


class MonthColumn(LightData):
    month: Month
    units: dict[str, Unit]
    bills: dict[str, tuple[str, Bill]]
    """Each bill beside the key of its unit line."""
    prices: dict[str, Decimal]
    """The three-month averages that the documents print."""

    @classmethod
    def of(cls, release: Release, month: Month) -> Self:
        """Column A for the release's own month, and column B for the month before."""
        is_a = month == release.month
        units = {key: line.current if is_a else line.previous for key, line in release.units.items()}
        bills = {
            key: (line.key, pair.current if is_a else pair.previous)
            for key, line, pair in bill_pairs(release)
        }
        prices = release.prices if is_a else release.previous_prices
        return cls(
            month,
            {key: unit for key, unit in units.items() if unit},
            {key: (line, bill) for key, (line, bill) in bills.items() if bill},
            prices.named() if prices else {},
        )

    def _values(self) -> Iterator[tuple[Use, Decimal]]:
        for key, unit in self.units.items():
            yield Use(key, SUBSIDY), unit.subsidy
            for term in unit.terms:
                for name, value in term_values(term).items():
                    yield Use.by_term(key, term.rule, name), value
        for key, (_line, bill) in self.bills.items():
            yield Use(key, SURCHARGE), bill.inputs.surcharge.rate
            if bill.inputs.stated_charge is not None:
                yield Use(key, STATED_CHARGE), bill.inputs.stated_charge
        for fuel, price in self.prices.items():
            yield Use(PRICES, (fuel,)), price

    @cached_property
    def values(self) -> dict[Use, Decimal]:
        """The value at each use of an input."""
        return dict(self._values())

    @cached_property
    def figures(self) -> FigureValues:
        return self.worked_with({}, [PRICES, *self.units, *self.bills])

    @cached_property
    def paid(self) -> list[FigureName]:
        """The figures that customers pay: units, blocks, whatever stands beside them, and bills."""
        names = [(key, "total") for key in self.bills]
        for key, unit in self.units.items():
            names += [(key, field) for field in _PAID]
            for term in unit.at("beside", "apart"):
                names += [(key, field) for field, figure in term.published.items() if figure.charged]
        return names

    def owners_moved_by(self, uses: Iterable[Use]) -> set[str]:
        """The ids whose figures can move with an input that has these uses."""
        owners = {use.owner for use in uses}
        return owners | {key for key, (line, _bill) in self.bills.items() if line in owners}

    def _unit_with(self, changes: Mapping[Use, Decimal], key: str) -> Unit:
        unit = self.units[key]
        inputs = unit.inputs
        for use, value in changes.items():
            if use.owner == key and not use.by_bill:
                inputs = with_leaf(inputs, use.route, value)
        return unit if inputs is unit.inputs else unit_price(inputs)

    def _bill_with(self, changes: Mapping[Use, Decimal], key: str) -> Bill:
        line, bill = self.bills[key]
        inputs = bill.inputs
        for use, value in changes.items():
            if use.owner == key and use.by_bill:
                inputs = with_leaf(inputs, use.route, value)
        return monthly_bill(inputs, self._unit_with(changes, line))

    def worked_with(self, changes: Mapping[Use, Decimal], owners: Iterable[str]) -> FigureValues:
        """The figures of those ids, if the inputs had these other values."""
        figures: FigureValues = {}
        for key in owners:
            if key == PRICES:
                prices = {fuel: changes.get(Use(key, (fuel,)), price) for fuel, price in self.prices.items()}
                figures |= _named(key, dict(prices))
            if key in self.units:
                figures |= _named(key, unit_values(self._unit_with(changes, key)))
            if key in self.bills:
                figures |= _named(key, bill_values(self._bill_with(changes, key)))
        return figures
