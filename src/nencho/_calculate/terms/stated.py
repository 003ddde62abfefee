"""A term whose amount is not worked out here: the spec states it for each month."""

from dataclasses import dataclass, replace
from typing import ClassVar, Literal

from nencho._calculate.terms.shared import STATED_AMOUNT, stated_step
from nencho._model.rule import Given, Result, Rounding, Rule, Source, Term
from nencho._model.steps import Explanation, Step, say


@dataclass(frozen=True, kw_only=True)
class Stated(Rule):
    takes: ClassVar = (replace(STATED_AMOUNT, may_repeat=True),)  # A seller's own amount may be a fixed one.

    kind: Literal["stated"] = "stated"

    def gather(self, source: Source) -> Given:
        if stated := source.stated("unit"):
            return stated
        raise source.lacks("unit")

    def work(self, given: Given, rounding: Rounding) -> Result:
        return Result(given.values["unit"])

    def steps(self, term: Term) -> list[Step]:
        return [stated_step(term)]

    def explanation(self, term: Term) -> Explanation | None:
        return None if self.extra else Explanation(say("mechanism.stated", term=self.title), {})
