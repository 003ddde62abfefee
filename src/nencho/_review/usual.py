"""What is usual for a value, so that a slipped digit stands out."""

from collections.abc import Iterable
from decimal import Context, Decimal

from nencho._base.i18n import _
from nencho._calculate.factor import factor
from nencho._model.declarations import Input, Range
from nencho._review.concern import Concern
from nencho._review.subjects import MonthlySubject, Subject

_LEAST_MARGIN = Decimal("1.15")


def usual_range(values: Iterable[Decimal | int | None]) -> Range:
    """The values' range, widened to just under tenfold. A value in it leaves it when a digit slips."""
    known = [Decimal(value) for value in values if value]
    low, high = min(known), max(known)
    margin = max((9 * low / high).sqrt(), _LEAST_MARGIN)
    two_digits = Context(prec=2)
    return Range(two_digits.plus(low / margin), two_digits.plus(high * margin))


def is_outside(value: Decimal, usual: Range) -> bool:
    """The sign is not looked at, and zero is never unusual."""
    return bool(value) and not usual.low <= abs(value) <= usual.high


def is_far(declared: Input, value: Decimal, last_months: Decimal) -> bool:
    """Whether an input has moved further than its declaration allows, or has only changed its sign."""
    step = abs(value - last_months)
    if step <= declared.small_move:
        return False
    if value == -last_months:
        return True
    if declared.largest_move and factor(value, last_months) > declared.largest_move:
        return True
    largest_step = declared.largest_step
    return largest_step is not None and step > max(largest_step, min(abs(value), abs(last_months)))


class UnusualValue(Concern):
    kind = "unusual-value"

    subject: Subject
    value: Decimal
    usual: Range

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value)

    def message(self) -> str:
        return _(
            "{name} is {value:,f}, outside the usual {low:,f} to {high:,f}; check its digits and unit",
            name=self.subject.name(),
            value=self.value,
            low=self.usual.low,
            high=self.usual.high,
        )


class DiffersFromCatalogue(Concern):
    kind = "differs-from-catalogue"

    subject: Subject
    value: Decimal
    known: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value)

    def message(self) -> str:
        return _(
            "{name}, {stated:,f}, differs from the catalogue's {known:,f}",
            name=self.subject.name(),
            stated=self.value,
            known=self.known,
        )


class FarFromLastMonth(Concern):
    kind = "far-from-last-month"

    subject: Subject
    value: Decimal
    last_months: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value, self.last_months)

    def message(self) -> str:
        return _(
            "{name}, {value:,f}, is far from last month's {other:,f}; check the digits of both",
            name=self.subject.name(),
            value=self.value,
            other=self.last_months,
        )


class SameAsLastMonth(Concern):
    kind = "same-as-last-month"

    subject: MonthlySubject
    value: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.series(), self.value)

    def message(self) -> str:
        return _("{name} is the same as last month's; check that it was updated", name=self.subject.name())
