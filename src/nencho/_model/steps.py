"""A derivation as data: labelled numbers and wording keys, in no language or house style."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal, TypeAlias

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.measures import Measure
from nencho._model.values import Fuels, ReferencePrices, Weights

Form = Literal["plain", "count", "yen", "per_kl", "rate", "per_kwh", "base_unit", "base_unit_per_kwh", "rin"]


class Number(LightData):
    """A number, and the form in which it is printed."""

    value: Decimal
    form: Form | Measure = "plain"


Value: TypeAlias = "Number | Phrase | Month | date | str | int | tuple[Phrase, ...]"


class Phrase(LightData):
    """A sentence of the wording, with what goes in its placeholders."""

    key: str
    values: dict[str, Value] = field(default_factory=dict)


def say(key: str, /, **values: Value) -> Phrase:
    """The wording's sentence of that key, to be put into words when a document is composed."""
    return Phrase(key, values)


class Operand(LightData):
    """A number under its label; with `over`, a fraction."""

    value: Value
    label: "Value | None" = None
    over: "Value | None" = None
    notes: tuple[Phrase, ...] = ()


Expression = tuple[Operand | Literal["＋", "－", "×", "÷", "（", "）"], ...]


class Step(LightData):
    """name = expression = result, whose notes say how it is rounded. A stated value has no expression."""

    name: Value
    expression: Expression
    result: Operand


class Explanation(LightData):
    """What a notice says of a kind of term: a paragraph, and one row of its table of constants."""

    text: Phrase
    constants: dict[Phrase, Value]


@dataclass(frozen=True)
class Basis:
    """平均燃料価格: the weighted sum of customs prices that a term rests on, and how it is applied."""

    first: Month
    last: Month
    prices: Fuels
    weights: Weights
    truncated: Decimal
    average: Decimal
    base_price: Decimal
    base_unit: Decimal
    block_unit: Decimal | None
    cap: Decimal | None
    reference: ReferencePrices | None
