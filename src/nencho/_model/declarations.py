"""What a kind of term declares of its numbers.

The schemas, the review, the app's form and the options of `nencho unit` all read these declarations.
"""

from decimal import Decimal
from typing import NamedTuple

from nencho._base.light_data import LightData
from nencho._model.measures import Measure


class Range(NamedTuple):
    """Both ends are included."""

    low: Decimal
    high: Decimal


def between(low: int | str, high: int | str) -> Range:
    """Give a fraction as text, such as "0.07", so that it stays exact."""
    return Range(Decimal(low), Decimal(high))


class Declared(LightData):
    """One number of a kind of term."""

    name: str
    measure: Measure
    possible: Range
    """A value outside this range is an error."""
    usual: Range | None = None
    """A value whose size is outside this range is a finding. Keep it under tenfold, so that a slipped
    decimal point always leaves it."""
    places: int | None = None
    """The most decimal places that it can have. It is then kept with exactly that many."""


class Constant(Declared):
    """A number that a tariff fixes for a term. `name` is the rule's field, and its key in a tariff file."""


class Input(Declared):
    """A number that a term takes each month. `name` is its key under `term_values` in a spec."""

    option: str | None = None
    """The option of `nencho unit` that states it, such as `--market-price`."""
    largest_move: int | None = 3
    """A value that is more than this many times last month's, or as many times less, is a finding."""
    small_move: Decimal = Decimal(0)
    """A move up to this size is never a finding. Near zero, a small move is a large factor."""
    largest_step: Decimal | None = None
    """For a signed amount: a move by more than this, and by more than the smaller value, is a finding."""
    may_repeat: bool = False
    """Whether it is ordinary for the value to equal last month's. It always is for zero."""
    usual_share: tuple[str, Range] | None = None
    """Another input, and the usual ratio to it. Where that input is stated, this replaces `usual`."""
    needs: str | None = None
    """Another input that has to be stated with it."""
    instead_of: str | None = None
    """The input that those two replace, which then cannot be stated."""

    @property
    def keyword(self) -> str | None:
        """Its argument of `nencho.unit`, which is its option in Python's spelling."""
        return self.option.removeprefix("--").replace("-", "_") if self.option else None
