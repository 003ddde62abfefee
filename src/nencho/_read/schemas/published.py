"""The units that a seller really published in past months, with the inputs that nothing else supplies."""

import json
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any, Self

from pydantic import Field

from nencho._base.problems import Report
from nencho._base.trees import leaves
from nencho._read.schemas import fields as f
from nencho._read.schemas.entries import Prices
from nencho._read.schemas.term_values import LONE, TermValues
from nencho._read.schemas.validation import Strict, validate
from nencho._read.yaml.parser import parse

FIGURES = "figures"
TrialValues = Mapping[tuple[str, ...], str]
"""What an entry states, as text, by the keys that lead to each value."""
_Amount = Annotated[Decimal, f.Scalar(f.number("-100000", "100000", "/kwh", "/kw"))]


def nested(values: TrialValues) -> dict[str, Any]:
    """The values as the mappings that a file holds. A lone number stands by itself."""
    tree: dict[str, Any] = {}
    for (*parents, last), text in values.items():
        if last == LONE and sum(keys[:-1] == tuple(parents) for keys in values) == 1:
            last = parents.pop()
        branch = tree
        for key in parents:
            branch = branch.setdefault(key, {})
        branch[last] = text
    return tree


class PublishedEntry(Strict):
    """What one tariff's notice of a past month said. A lone number is its unit after the subsidy."""

    shorthand = FIGURES

    figures: dict[f.Id, _Amount] = Field({}, description="By field, such as unit, before_subsidy or block.")
    fuel_prices: Prices | None = Field(None, description="The month's three-month averages.")
    one_month_prices: dict[f.AMonth, Prices] = Field({}, description="By month of the statistics.")
    subsidy: f.SubsidyRate | None = Field(None, description="The subsidy that the tariff took (円/kWh).")
    term_values: dict[f.Id, TermValues] = Field({}, description="The inputs of its terms, by term.")
    extras: dict[f.Id, _Amount] = Field({}, description="The extra terms inside the unit, by id.")

    @classmethod
    def expand(cls, text: Any) -> Any:
        return {FIGURES: {"unit": text}}

    @classmethod
    def of(cls, values: TrialValues, report: Report) -> Self:
        """The entry that states the values. One that cannot be read is reported, and left out."""
        tree = parse(json.dumps(nested(values)), "", report)
        return validate(cls, tree, report)[0]

    @property
    def values(self) -> TrialValues:
        """Its numbers as plain digits, however they were typed."""
        numbers = {
            FIGURES: self.figures,
            "fuel_prices": dict(self.fuel_prices or {}),
            "one_month_prices": {month: dict(prices) for month, prices in self.one_month_prices.items()},
            "subsidy": self.subsidy,
            "term_values": {term: stated.numbers for term, stated in self.term_values.items()},
            "extras": self.extras,
        }
        return {route: f"{number:f}" for route, number in leaves(numbers) if number is not None}
