"""A usual range that reports what lies outside it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from nencho._base.i18n import _
from nencho._base.problems import Place, Report
from nencho._model.declarations import Range
from nencho._review.usual import is_outside, usual_range


@dataclass(frozen=True)
class Band:
    low: Decimal
    high: Decimal

    @classmethod
    def around(cls, values: Iterable[Decimal | int | None]) -> "Band":
        """The values' range, widened to just under tenfold: what lies in it leaves it when a digit slips."""
        return cls(*usual_range(values))

    def excludes(self, value: Decimal | int) -> bool:
        return is_outside(Decimal(value), Range(self.low, self.high))

    def check(self, value: Decimal | int, name: str, place: Place, report: Report, *subject: object) -> bool:
        """Report a value outside the band, and say whether it was."""
        if outside := self.excludes(value):
            message = _(
                "{name} is {value:,f}, outside the usual {low:,f} to {high:,f}; check its digits and unit",
                name=name,
                value=Decimal(value),
                low=self.low,
                high=self.high,
            )
            report.find("unusual-value", place, message, *subject, value)
        return outside
