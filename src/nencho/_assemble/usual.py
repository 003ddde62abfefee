"""What is usual, so that a slipped digit stands out."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import cache

from nencho._base.i18n import _
from nencho._base.problems import Place, Report
from nencho._catalogue.catalogue import Catalogue, load_catalogue
from nencho._read.spec_files import load_spec

_LEAST_MARGIN = Decimal("1.15")


@cache
def shipped() -> Catalogue:
    """The catalogue without the user's own files, which are among what is reviewed."""
    return load_catalogue(load_spec(None, Report()).spec, Report())


def factor(one: Decimal, other: Decimal) -> Decimal:
    """How many times the larger is the smaller. Zero is no slip of a digit, so it gives 1."""
    small, large = sorted((abs(one), abs(other)))
    return large / small if small else Decimal(1)


@dataclass(frozen=True)
class Band:
    low: Decimal
    high: Decimal

    @classmethod
    def around(cls, values: Iterable[Decimal | int | None]) -> "Band":
        """The values' range, widened to just under tenfold: what lies in it leaves it when a digit slips."""
        known = [Decimal(value) for value in values if value]
        low, high = min(known), max(known)
        margin = max((9 * low / high).sqrt(), _LEAST_MARGIN)
        two_digits = Context(prec=2)
        return cls(two_digits.plus(low / margin), two_digits.plus(high * margin))

    def excludes(self, value: Decimal | int) -> bool:
        return bool(value) and not self.low <= abs(Decimal(value)) <= self.high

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
