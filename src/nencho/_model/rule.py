"""What every kind of term has in common. The kinds themselves are in `_calculate/terms`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Annotated, Any, ClassVar, Literal, Protocol, Self, Union

from nencho._base.month import Month
from nencho._model.declarations import Constant, Input
from nencho._model.measures import CHARGE_MEASURES, YEN_PER_KWH, Measure
from nencho._model.steps import Basis, Explanation, Expression, Number, Operand, Phrase, Step, Value, say
from nencho._model.values import Evidence, FuelPrices

Position = Literal["inside", "relief", "beside", "apart"]
"""Part of the unit before the subsidy; taken off with the subsidy; added to the bill beside the unit; or
published beside it with no single amount."""
Per = Literal["kwh", "kw", "contract"]
EXTRA = "extra."


@dataclass(frozen=True)
class Given:
    """A term's values for one month, and the days that they cover."""

    values: dict[str, Decimal] = field(hash=False)
    evidence: Evidence
    first_day: date | None = None
    last_day: date | None = None
    pending: bool = False
    """未定: the values are not fixed yet."""


@dataclass(frozen=True)
class Result:
    """A term worked out, with every figure on the way."""

    amount: Decimal | None = None
    block: Decimal | None = None
    """Per contract, where that is not the block's kWh × `amount`."""
    figures: dict[str, Decimal] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Rounding:
    """Which way halves go, and whether terms are added unrounded. Only `check` departs from half up."""

    once: bool = False
    hundred: str = ROUND_HALF_UP
    sen: str = ROUND_HALF_UP


@dataclass(frozen=True)
class Published:
    """A figure that a term gives to the tables, the exports, diff and check."""

    name: Value
    value: Decimal | None
    measure: Measure = YEN_PER_KWH
    charged: bool = False
    """Whether customers pay it, as opposed to a price behind it."""


class Source(Protocol):
    """Where a term gets its month's values. What is not known raises, naming the line to add."""

    @property
    def month(self) -> Month: ...

    @property
    def has_spot_files(self) -> bool: ...

    def fuel_prices(self, months_before: int | None) -> FuelPrices:
        """The three-month averages, or the prices of one month."""

    def stated(self, *names: str) -> Given | None:
        """Those of the values that the spec states together, if it states any."""

    def spot(self, first: date, last: date, *instead: str) -> tuple[Sequence[Sequence[Decimal]], Evidence]:
        """The area's 48 prices for each day. `instead` names the values that a spec could state."""

    def lacks(self, name: str, *others: str) -> Exception:
        """What to raise for a value that only the spec can state, with those that go with it."""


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
    """Whether it rests on customs prices, those of `months_before` or else the usual averages."""

    kind: str
    id: str
    name: str | None = None
    """By default the wording's `term.ID`."""
    position: Position = "inside"
    per: Per = "kwh"
    extra: bool = False
    """Whether the seller added it under `extra_terms`."""
    evidence: Evidence

    @classmethod
    def input(cls, name: str) -> Input | None:
        return next((declared for declared in cls.takes if declared.name == name), None)

    @classmethod
    def constant(cls, name: str) -> Constant | None:
        return next((declared for declared in cls.fixes if declared.name == name), None)

    @property
    def title(self) -> Value:
        return self.name or say(f"term.{self.id}")

    @property
    def key(self) -> str:
        """Its amount's field in exports, diff and check."""
        return EXTRA + self.id if self.extra else self.id

    @property
    def cause(self) -> str:
        return "extras" if self.extra else self.id

    @property
    def standing(self) -> bool:
        """Whether it belongs to the tariff's formula, so that a change in it is a revision."""
        return not self.extra and self.position != "relief"

    def constants(self) -> dict[str, Any]:
        """The kind's own fields that bear on a figure."""
        return {name: value for name, value in vars(self).items() if name not in Rule.__dataclass_fields__}

    def monthly_constants(self) -> dict[str, Any]:
        """Those that the tariff lists month by month, so that a change in them is no revision."""
        return {}

    def gather(self, source: Source) -> Given:
        raise NotImplementedError

    def work(self, given: Given, rounding: Rounding) -> Result:
        raise NotImplementedError

    def steps(self, term: "Term") -> list[Step]:
        """The last one gives the amount, where the term has one."""
        raise NotImplementedError

    def explanation(self, term: "Term") -> Explanation | None:
        return None

    def published(self, term: "Term") -> dict[str, Published]:
        """By field, its figures besides the amount."""
        return {}

    def notes(self, term: "Term") -> list[Phrase]:
        """What the table of units has to say about it."""
        return []

    def basis(self, term: "Term") -> Basis | None:
        return None

    def block_expression(self, term: "Term", kwh: int) -> Expression:
        assert term.amount is not None
        return Operand(Number(term.amount, "rate"), self.title), "×", Operand(say("common.kwh", kwh=kwh))

    def causes(self, term: "Term", kwh: int | None) -> dict[str, Decimal]:
        """Its amount, or its part of a block of `kwh`, split by what can move it."""
        return {self.cause: term.share(kwh)}

    def carried(self, own: Given, later: "Term") -> Given:
        """A later month's values as these constants would take them, to tell prices from revision."""
        return later.given

    def uncapped(self) -> Self:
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
    def steps(self) -> list[Step]:
        return (
            [Step(self.rule.title, (), Operand(say("term.pending")))]
            if self.pending
            else self.rule.steps(self)
        )

    @property
    def published(self) -> dict[str, Published]:
        measure = CHARGE_MEASURES[self.rule.per]
        own = {self.rule.key: Published(self.rule.title, self.amount, measure, charged=True)}
        return self.rule.published(self) | ({} if self.rule.position == "apart" else own)

    def share(self, kwh: int | None = None) -> Decimal:
        """Its amount, or its part of a block of `kwh`; nothing where it has none."""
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
