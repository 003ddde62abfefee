"""A tariff's constants one by one, each of which can be given another value to see what follows."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from nencho._assemble.names import constant_name, spoken, term_name
from nencho._base.light_data import LightData
from nencho._base.trees import Route, leaves, with_leaf
from nencho._calculate.unit import unit_price
from nencho._model.declarations import Range
from nencho._model.figures import Unit
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import Weights
from nencho._read.schemas.term_kinds import ENTRIES

_EDGES = ("lower_edge", "upper_edge")
_FILE_KEYS = {"months_before": "window", "lower_edge": "dead_band.low", "upper_edge": "dead_band.high"}
"""The fields of a rule that a tariff file writes under another key."""


class FormulaConstant(LightData):
    rule: Rule
    key: str
    """Its key in a tariff file, below the term."""
    routes: tuple[Route, ...]
    """Where the rule holds it."""
    value: Any

    @property
    def label(self) -> str:
        """The key under which the wording names it."""
        if self.key == "base_price" and self.rule.follows_spot:
            return "market_base"
        return self.routes[0][-1] if self.key.startswith("dead_band") else self.key

    @property
    def name(self) -> str:
        return constant_name(self.label, rule=self.rule)

    @property
    def full_name(self) -> str:
        return spoken("item.of_term").format(term=term_name(self.rule), name=self.name)

    @property
    def is_number(self) -> bool:
        return isinstance(self.value, Decimal)

    @property
    def step(self) -> Decimal:
        """The least by which a 約款 would have it differ. Fuel prices are set in hundreds of yen."""
        if self.value >= 1000 and not self.value % 100:
            return Decimal(100)
        last_digit = Decimal(1).scaleb(self.value.as_tuple().exponent)
        return min(last_digit, Decimal("0.001") if self.value < 1 else Decimal("0.01"))

    @property
    def possible(self) -> Range:
        """The values worth trying. A cap or a block's unit of zero would read as none."""
        if declared := self.rule.constant(self.key):
            low, high = declared.possible
        else:
            low, high = Decimal(0), max(self.value * 100, Decimal(1))
        return Range(max(low, min(self.step, self.value)), high)

    def steps_to_end(self, direction: int) -> int:
        """How many steps it can move, up for 1 and down for -1."""
        end = self.possible.high if direction > 0 else self.possible.low
        return int(abs(end - self.value) / self.step)

    def moved(self, steps: int) -> Decimal:
        value: Decimal = self.value + steps * self.step
        return value

    def set_in(self, tariff: Tariff, value: Any) -> Tariff:
        changed = self.rule
        for route in self.routes:
            changed = with_leaf(changed, route, value)
        terms = tuple(changed if rule.key == self.rule.key else rule for rule in tariff.terms)
        return replace(tariff, terms=terms)

    def worked_with(self, unit: Unit, value: Any) -> Unit:
        """The unit from the same inputs, if the constant had that value."""
        inputs = replace(unit.inputs, tariff=self.set_in(unit.inputs.tariff, value))
        # A kind hands a constant that can also be stated each month to its own arithmetic as an input.
        if self.rule.input(self.key) and inputs.given[self.rule.key].values.get(self.key) == self.value:
            inputs = with_leaf(inputs, ("given", self.rule.key, "values", self.key), value)
        return unit_price(inputs)


def _of_rule(rule: Rule) -> Iterator[FormulaConstant]:
    fields = rule.constants()
    edges = {fields.get(edge) for edge in _EDGES}
    if len(edges) == 1 and None not in edges:
        fields = {name: value for name, value in fields.items() if name not in _EDGES}
        yield FormulaConstant(rule, "base_price", tuple((edge,) for edge in _EDGES), edges.pop())
    for route, value in leaves(fields, keep_whole=lambda value: not isinstance(value, dict | Weights)):
        key: str = _FILE_KEYS.get(route[-1]) or route[-1]
        if value is not None and key.partition(".")[0] in ENTRIES[rule.kind].model_fields:
            yield FormulaConstant(rule, key, (route,), value)
    if scheduled := rule.monthly_constants():
        yield FormulaConstant(rule, "coefficients", (), scheduled)


def term_constants(tariff: Tariff) -> list[FormulaConstant]:
    """Those that the tariff's own formula has. One that it goes without, such as a cap, is not listed."""
    return [constant for rule in tariff.terms if rule.standing for constant in _of_rule(rule)]
