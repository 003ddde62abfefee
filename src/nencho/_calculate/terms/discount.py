"""A fixed discount per kWh: a tariff's standing one, or a prefecture's beside the national subsidy."""

from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar, Literal

from nencho._calculate.rounding import without_minus_zero
from nencho._calculate.terms.shared import per_kwh
from nencho._model.declarations import Constant, between
from nencho._model.measures import YEN_PER_KWH
from nencho._model.rule import Given, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Number, Phrase, Step, say


@dataclass(frozen=True, kw_only=True)
class Discount(Rule):
    fixes: ClassVar = (Constant("amount", YEN_PER_KWH, between(-20, 20), usual=between("0.1", 4), places=2),)

    kind: Literal["discount"] = "discount"
    amount: Decimal

    def gather(self, source: Source) -> Given:
        return Given({}, self.evidence)

    def work(self, given: Given, rounding: Rounding) -> Result:
        return Result(without_minus_zero(-self.amount))

    def steps(self, term: Term) -> list[Step]:
        return [Step(self.title, (), per_kwh(without_minus_zero(-self.amount)))]

    def notes(self, term: Term) -> list[Phrase]:
        return [say("unit.discount", month=term.month, term=self.title, amount=Number(self.amount, "rate"))]
