"""This month's inputs against those that last month really used, however either was given."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_DOWN, Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.release import Assembled, bill_entries
from nencho._assemble.unit_inputs import term_if_known
from nencho._calculate.factor import factor
from nencho._calculate.rounding import round_to_sen
from nencho._model.declarations import Input
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Term
from nencho._model.tariff import Tariff
from nencho._read.schemas.fields import Reference
from nencho._review.concern import Concern
from nencho._review.fuel_prices import check_prices_against_record
from nencho._review.levies import check_levies_against_record
from nencho._review.subjects import StatedChargeOfBill, TermInput
from nencho._review.term_inputs import TypedInput, typed_inputs
from nencho._review.usual import FarFromLastMonth, SameAsLastMonth, is_far
from nencho._store.authorship import is_from_nencho

_LARGEST_CHARGE_MOVE = Decimal("1.15")
"""A charge for the same usage moves only with the season, or with a revision of the rates."""
_SEN = Decimal("0.01")


def typed_for(term: Term, tariff: Tariff, every: Sequence[TypedInput]) -> dict[str, TypedInput]:
    """By name, the typed inputs that the term took."""
    own = [typed for typed in every if (typed.subject.month, typed.term_key) == (term.month, term.rule.key)]
    found: dict[str, TypedInput] = {}
    for audience in tariff.audiences:
        for typed in own:
            name = typed.declared.name
            if typed.subject.audience == audience and term.given.values.get(name) == typed.value:
                found.setdefault(name, typed)
    return found


def _has_repeated(term: Term, declared: Input, value: Decimal, last_months: Decimal) -> bool:
    """A mean that was worked out from files may have been typed to the sen, rounded either way."""
    is_announced = declared.largest_step is not None and is_from_nencho(term.rule.evidence)
    if not value or (declared.may_repeat and not is_announced):
        return False
    to_the_sen = (
        (round_to_sen(last_months), last_months.quantize(_SEN, ROUND_DOWN)) if declared.places else ()
    )
    return value in (last_months, *to_the_sen)


def _check(term: Term, typed: TypedInput, last_months: Decimal) -> Iterator[Concern]:
    if typed.is_unusual:  # It has its finding already.
        return
    if is_far(typed.declared, typed.value, last_months):
        yield FarFromLastMonth(typed.place, typed.subject, typed.value, last_months)
    elif _has_repeated(term, typed.declared, typed.value, last_months):
        yield SameAsLastMonth(typed.place, typed.subject, last_months)


def _worked_out(term: Term, name: str, beside: TypedInput) -> TypedInput:
    """An input that this month did not type, as if it stood where `beside` does."""
    declared = term.rule.input(name)
    assert declared
    subject = TermInput(term.month, term.rule, beside.subject.audience, name)
    return TypedInput(
        subject, beside.place, term.rule.input_values(term)[name], replace(declared, usual=None)
    )


def _check_term(tariff: Tariff, term: Term, before: Term, every: Sequence[TypedInput]) -> Iterator[Concern]:
    """Each input that was typed for this month; or, if none was, each that was typed for the last.

    Where the other month has no such input, the first that both months come to stands in for it.
    """
    now, then = term.rule.input_values(term), before.rule.input_values(before)
    shared = [declared.name for declared in term.rule.takes if declared.name in now and declared.name in then]
    typed_now = typed_for(term, tariff, every)
    to_hold: dict[str, TypedInput] = {}
    for name, typed in (typed_now or typed_for(before, tariff, every)).items() if shared else ():
        held = name if name in shared else shared[0]
        to_hold.setdefault(held, typed_now.get(held) or _worked_out(term, held, typed))
    for name, typed in to_hold.items():
        yield from _check(term, typed, then[name])


def _term_in(unit: Unit | None, key: str) -> Term | None:
    terms = unit.terms if unit else []
    return next((term for term in terms if term.rule.key == key and not term.pending), None)


def check_unit_inputs(
    facts: Facts, reference: Reference, unit: Unit, every: Sequence[TypedInput], *last_months: Unit | None
) -> Iterator[Concern]:
    """Against the first of `last_months` that has each term, or else against what the spec gives for it."""
    for term in unit.terms:
        key = term.rule.key
        if term.pending or not any(typed.term_key == key for typed in every):
            continue
        before = next(filter(None, (_term_in(other, key) for other in last_months)), None)
        before = before or term_if_known(facts, reference, key, term.month.shift(-1))
        if before:
            yield from _check_term(unit.inputs.tariff, term, before, every)


def _check_charges(assembled: Assembled, last_month: Release | None) -> Iterator[Concern]:
    """A charge that is stated for this month alone. One for every month is a setting, and not an input."""
    month = assembled.release.month
    for entry, line in bill_entries(assembled.facts.spec, assembled.release):
        stated = entry.charge_before_adjustment
        if stated is None or stated.by.keys().isdisjoint((month, month.shift(-1))):
            continue
        bill = line.model.current
        recorded = last_month.bills.get(line.key) if last_month else None
        before = line.model.previous or (recorded.model.current if recorded else None)
        last_months = before.charge * bill.inputs.kwh / before.inputs.kwh if before else None
        last_months = last_months or stated.by.get(month.shift(-1))
        if last_months and factor(bill.charge, last_months) > _LARGEST_CHARGE_MOVE:
            subject = StatedChargeOfBill(month, line.key, bill.inputs.name)
            place = entry.at("charge_before_adjustment")
            yield FarFromLastMonth(place, subject, bill.charge, round_to_sen(last_months))


def check_input_moves(assembled: Assembled, last_month: Release | None) -> Iterator[Concern]:
    """Last month's values are column B's. Where there is no column B, they are those of its record."""
    facts = assembled.facts
    every = typed_inputs(facts)
    recorded = {key: line.current for key, line in last_month.units.items()} if last_month else {}
    for key, line in assembled.release.units.items():
        reference = assembled.references[key]
        yield from check_unit_inputs(facts, reference, line.current, every, line.previous, recorded.get(key))
    yield from _check_charges(assembled, last_month)
    if last_month:
        yield from check_prices_against_record(facts, last_month)
        yield from check_levies_against_record(facts, last_month)
