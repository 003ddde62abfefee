"""An input that was typed for this month in place of a value that the files already give."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._catalogue.catalogue import in_force
from nencho._model.release import UnitLine
from nencho._model.rule import Term
from nencho._review.concern import Concern
from nencho._review.input_moves import typed_for
from nencho._review.subjects import MonthlySubject
from nencho._review.term_inputs import TypedInput, typed_inputs
from nencho._review.usual import DiffersFromCatalogue


class Overrides(Concern):
    kind = "stated-twice"

    subject: MonthlySubject
    value: Decimal
    other: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.value, self.other)

    def message(self) -> str:
        return _(
            "{name} is given twice, as {value:,f} and as {other:,f}; {value:,f} is used",
            name=self.subject.name(),
            value=self.value,
            other=self.other,
        )


def _against_tariff(term: Term, typed: TypedInput) -> Iterator[Concern]:
    """A coefficient, say, that the tariff fixes or lists by month."""
    known = term.rule.fixed_value(typed.declared.name)
    if known is not None and known != typed.value:
        yield DiffersFromCatalogue(typed.place, typed.subject, typed.value, known)


def _against_standing_rate(
    assembled: Assembled, line: UnitLine, term: Term, typed: TypedInput
) -> Iterator[Concern]:
    """Only where last month took the standing rate. A seller that types each month's amount means to."""
    before = line.previous.inputs.given.get(term.rule.key) if line.previous else None
    if term.given.standing or not (before and before.standing):
        return
    if period := in_force(assembled.facts.spec.extra_terms[term.id].rates, term.month):
        rates = (period.rate.by[audience] for audience in line.tariff.audiences if audience in period.rate.by)
        standing = next(rates, typed.value)
        if standing != typed.value:
            yield Overrides(typed.place, typed.subject, typed.value, standing)


def _against_unused(typed: TypedInput, line: UnitLine, unused: Sequence[TypedInput]) -> Iterator[Concern]:
    """A value for the whole area is meant for its other tariffs, unless there are none to take it."""
    for other in unused:
        is_same_input = (other.term_key, other.declared.name) == (typed.term_key, typed.declared.name)
        if is_same_input and other.subject.audience in line.tariff.audiences and other.value != typed.value:
            yield Overrides(typed.place, typed.subject, typed.value, other.value)


def check_overrides(assembled: Assembled) -> Iterator[Concern]:
    release = assembled.release
    every = [typed for typed in typed_inputs(assembled.facts) if typed.subject.month == release.month]
    taken = [
        (line, term, typed)
        for line in release.units.values()
        for term in line.current.terms
        for typed in typed_for(term, line.tariff, every).values()
    ]
    used = [typed for _line, _term, typed in taken]
    unused = [typed for typed in every if typed not in used]
    for line, term, typed in taken:
        yield from _against_tariff(term, typed)
        if term.rule.extra:
            yield from _against_standing_rate(assembled, line, term, typed)
        else:
            yield from _against_unused(typed, line, unused)
