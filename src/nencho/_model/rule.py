"""What every kind of term has in common. The kinds themselves are in `_calculate/terms`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated, Any, ClassVar, Literal, Protocol, Self, Union

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._model.declarations import Constant, Input
from nencho._model.measures import CHARGE_MEASURES, YEN_PER_KWH, Measure
from nencho._model.steps import Basis, Explanation, Expression, Number, Operand, Phrase, Step, Value, say
from nencho._model.values import Evidence, FuelPrices

Position = Literal["inside", "relief", "beside", "apart"]
"""Where a term stands.

- `inside`: it is part of the unit before the subsidy.
- `relief`: it comes off the unit with the subsidy.
- `beside`: it is added to the bill, beside the unit.
- `apart`: it is published beside the unit, and has no single amount.
"""
Per = Literal["kwh", "kw", "contract"]
"""What a term is charged for."""
EXTRA = "extra."
"""What the key of a seller's extra term starts with."""


@dataclass(frozen=True)
class Given:
    """A term's values for one month, and the days that they cover."""

    values: dict[str, Decimal] = field(hash=False)
    evidence: Evidence
    first_day: date | None = None
    last_day: date | None = None
    pending: bool = False
    """未定: the values are not fixed yet."""
    standing: bool = False
    """Whether the spec gives them for a span of months, and not for this month alone."""


@dataclass(frozen=True)
class Result:
    """A term worked out, with every figure on the way."""

    amount: Decimal | None = None
    block: Decimal | None = None
    """Per contract, where that is not the block's kWh × `amount`."""
    figures: dict[str, Decimal] = field(default_factory=dict, hash=False)


class Rounding(LightData):
    """Which way halves go, and whether terms are added unrounded. Only `check` departs from half up."""

    once: bool = False
    hundred: str = ROUND_HALF_UP
    sen: str = ROUND_HALF_UP


class Published(LightData):
    """A figure that a term gives to the tables, the exports, diff and check."""

    name: Value
    value: Decimal | None
    measure: Measure = YEN_PER_KWH
    charged: bool = False
    """Whether customers pay it, as opposed to a price behind it."""


class Source(Protocol):
    """Where a term gets its month's values. What is not known raises, naming the line to add."""

    @property
    def month(self) -> Month:
        """The billing month."""

    def has_spot(self, first: date, last: date) -> bool:
        """Whether the spec's JEPX files have every price of those days."""

    def fuel_prices(self, months_before: int | None) -> FuelPrices:
        """The three-month averages for None, or else the prices of the one month that is so much earlier."""

    def stated(self, *names: str) -> Given | None:
        """Those of the named inputs that the spec states in one place. None if it states none of them."""

    def spot(self, first: date, last: date, *instead: str) -> tuple[Sequence[Sequence[Decimal]], Evidence]:
        """The area's 48 JEPX prices for each day, and their evidence.

        If there are no JEPX files, the error asks the user to state the inputs that `instead` names.
        """

    def lacks(self, name: str, *others: str) -> Exception:
        """The error to raise for an input that the spec has to state, with any `others` that go with it."""


@dataclass(frozen=True, kw_only=True)
class Rule:
    """The constants of one term. A kind adds its own, and says how they are applied and explained."""

    takes: ClassVar[tuple[Input, ...]] = ()
    """The inputs that a spec may state. A lone number stands for the first."""
    fixes: ClassVar[tuple[Constant, ...]] = ()
    """Its constants that are plain numbers. The review holds any other against the shipped tariffs."""
    fixed_fields: ClassVar[tuple[str, ...]] = ()
    """The fields of its figures that do not start with the term's id. No term can have such an id."""
    follows_spot: ClassVar[bool] = False
    """Whether JEPX files can supply its inputs."""
    follows_fuel: ClassVar[bool] = False
    """Whether it rests on customs prices. Such a kind has a `months_before` field, which says on which."""

    kind: str
    id: str
    name: str | None = None
    """The name that the tariff gives it. Without one, it is printed as the wording's `term.ID`."""
    position: Position = "inside"
    per: Per = "kwh"
    extra: bool = False
    """Whether the seller added it under `extra_terms`."""
    evidence: Evidence

    @classmethod
    def input(cls, name: str) -> Input | None:
        """The declaration in `takes` that has this name."""
        return next((declared for declared in cls.takes if declared.name == name), None)

    @classmethod
    def constant(cls, name: str) -> Constant | None:
        """The declaration in `fixes` that has this name."""
        return next((declared for declared in cls.fixes if declared.name == name), None)

    @property
    def title(self) -> Value:
        """The term's name as it is printed."""
        return self.name or say(f"term.{self.id}")

    @property
    def key(self) -> str:
        """Its amount's field in exports, diff and check."""
        return EXTRA + self.id if self.extra else self.id

    @property
    def cause(self) -> str:
        """The cause to which a move in its amount is put down. All of a seller's extras share one."""
        return "extras" if self.extra else self.id

    @property
    def standing(self) -> bool:
        """Whether it belongs to the tariff's formula, so that a change in it is a revision."""
        return not self.extra and self.position != "relief"

    def constants(self) -> dict[str, Any]:
        """The kind's own fields that bear on a figure."""
        return {name: value for name, value in vars(self).items() if name not in Rule.__dataclass_fields__}

    def monthly_constants(self) -> dict[str, Any]:
        """The constants that the tariff lists month by month. A change in one of them is no revision."""
        return {}

    def last_day(self, month: Month) -> date | None:
        """The last day that the billing month's inputs will cover. A date of issue is proposed after it."""
        return None

    def fixed_value(self, name: str) -> Decimal | None:
        """What the tariff itself gives for this month, if the input is one that it can also fix."""
        value: Decimal | None = (self.constants() | self.monthly_constants()).get(name)
        return value if self.constant(name) else None

    def gather(self, source: Source) -> Given:
        """Ask the source for the month's values that `work` needs. Every kind has to define this."""
        raise NotImplementedError

    def work(self, given: Given, rounding: Rounding) -> Result:
        """Work out the amount, keeping the figures on the way. Every kind has to define this.

        It is not called while the term is 未定.
        """
        raise NotImplementedError

    def steps(self, term: "Term") -> list[Step]:
        """The derivation that the 別紙 shows. Every kind has to define this.

        The last step gives the amount, where the term has one. It is not called while the term is 未定.
        """
        raise NotImplementedError

    def explanation(self, term: "Term") -> Explanation | None:
        """The paragraph and constants with which a customer notice explains the term, if it does."""
        return None

    def published(self, term: "Term") -> dict[str, Published]:
        """Its figures besides the amount, by their field in exports, diff and check."""
        return {}

    def input_values(self, term: "Term") -> dict[str, Decimal]:
        """What each input in `takes` comes to, also where it was worked out from others or from files."""
        return {name: value for name, value in term.given.values.items() if self.input(name)}

    def notes(self, term: "Term") -> list[Phrase]:
        """The notes about it under the table of units, such as that a cap applied."""
        return []

    def basis(self, term: "Term") -> Basis | None:
        """The 平均燃料価格 that it rests on, if it is a term that gives the unit one."""
        return None

    def block_expression(self, term: "Term", kwh: int) -> Expression:
        """How its part of a minimum-charge block of `kwh` is worked out: by default, amount × kWh."""
        assert term.amount is not None
        return Operand(Number(term.amount, "rate"), self.title), "×", Operand(say("common.kwh", kwh=kwh))

    def causes(self, term: "Term", kwh: int | None) -> dict[str, Decimal]:
        """Its amount, or its part of a block of `kwh`, split by what can move it."""
        return {self.cause: term.share(kwh)}

    def carried(self, own: Given, later: "Term") -> Given:
        """The values with which to work a later month out under this rule's constants.

        That tells a move in prices from a revision. `own` are the values of this rule's own month, for
        whatever the later month's cannot stand in for.
        """
        return later.given

    def uncapped(self) -> Self:
        """The rule without its cap, if it has one."""
        return self

    def for_block(self, kwh: int | None) -> Self | None:
        """The rule in a tariff with that minimum-charge block; None if it lacks a constant for one."""
        return self

    def before_tax(self) -> Self | None:
        """The rule with its constants before tax; None where no way to convert them is known."""
        return None


@dataclass(frozen=True)
class Term:
    """One term of a unit: its constants, its month's values and what they give."""

    rule: Rule
    given: Given
    result: Result
    month: Month
    area_name: str
    rounding: Rounding

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def amount(self) -> Decimal | None:
        return self.result.amount

    @property
    def pending(self) -> bool:
        return self.given.pending

    @property
    def prices_month(self) -> tuple[Month, bool]:
        """For a term that follows fuel: the month that keys its prices, and whether they are of one month."""
        before = self.rule.constants()["months_before"]
        return self.month.shift(-(before or 0)), before is not None

    @property
    def steps(self) -> list[Step]:
        if self.pending:
            return [Step(self.rule.title, (), Operand(say("term.pending")))]
        return self.rule.steps(self)

    @property
    def published(self) -> dict[str, Published]:
        """All of its figures by field, with the amount last."""
        figures = self.rule.published(self)
        if self.rule.position == "apart":
            return figures
        amount = Published(self.rule.title, self.amount, CHARGE_MEASURES[self.rule.per], charged=True)
        return figures | {self.rule.key: amount}

    def share(self, kwh: int | None = None) -> Decimal:
        """Its amount, or its part of a block of `kwh`. A term with no amount has a share of zero."""
        if kwh and self.result.block is not None:
            return self.result.block
        return (kwh or 1) * (self.amount or Decimal(0))


KINDS: dict[str, type[Rule]] = {}
"""Filled by `_calculate.terms`."""


class _ByKind:
    """Lets a stored rule be read back as its own kind."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic import Discriminator

        return handler.generate_schema(Annotated[Union[*KINDS.values()], Discriminator("kind")])


AnyRule = Annotated[Rule, _ByKind()]
