"""The inputs that the user gave for terms, each against its own declaration and last month's value."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.tariffs_in_use import TermFinder
from nencho._base.light_data import LightData
from nencho._base.problems import Place
from nencho._calculate.factor import SLIPPED_DIGIT, factor
from nencho._catalogue.catalogue import in_force
from nencho._model.declarations import Input, Range, between
from nencho._model.measures import CHARGE_MEASURES
from nencho._model.tariff import Tariff
from nencho._read.schemas.term_values import LONE, TermValues
from nencho._review.concern import Concern
from nencho._review.subjects import (
    ExtraAmount,
    MonthlySubject,
    TermInput,
)
from nencho._review.usual import (
    FarFromLastMonth,
    SameAsLastMonth,
    UnusualValue,
    is_outside,
)

_LONE_NUMBERS_LARGEST_MOVE = 3
_EXTRA_AMOUNTS = {
    per: Input(
        "unit", CHARGE_MEASURES[per], between(-100_000, 100_000), usual, largest_move=4, may_repeat=True
    )
    for per, usual in (("kwh", between(0, 20)), ("kw", between(30, 1300)), ("contract", between(35, 3000)))
}
"""The amount of an extra term, by what it is charged for."""


class _Typed(LightData):
    """A number that the user typed, and the declaration that it is held to."""

    subject: MonthlySubject
    place: Place
    value: Decimal
    declared: Input


def _as_stated(declared: Input, typed_key: str, entry: TermValues) -> Input:
    """The declaration as it holds for the way in which the input was stated."""
    if typed_key == LONE and declared.largest_move is None:
        return replace(declared, largest_move=_LONE_NUMBERS_LARGEST_MOVE)
    if declared.usual_share:
        other, share = declared.usual_share
        if whole := entry.numbers.get(other):
            # If it repeats, so does the other one, and one finding is enough.
            return replace(declared, usual=Range(whole * share.low, whole * share.high), may_repeat=True)
    return declared


def _term_inputs(facts: Facts) -> Iterator[_Typed]:
    """What no term takes is left to the check for unused values."""
    finder = TermFinder(facts)
    for (month, audience, term), entry in facts.stated_terms.items():
        by_key: dict[str, _Typed] = {}
        for rule in finder.rules(month, audience, term):
            keys = entry.keys_by_input(rule.takes)
            for declared in rule.takes:
                if key := keys.get(declared.name):
                    subject = TermInput(month, rule, audience, key)
                    typed = _Typed(
                        subject, entry.at(key), entry.numbers[key], _as_stated(declared, key, entry)
                    )
                    by_key.setdefault(key, typed)
        yield from by_key.values()


def _extra_amounts(facts: Facts) -> Iterator[_Typed]:
    spec = facts.spec
    stated = [(month, term, rates) for month, terms in spec.extras.items() for term, rates in terms.items()]
    for term, entry in spec.extra_terms.items():
        for month in (facts.month.shift(-1), facts.month):
            if period := in_force(entry.rates, month):
                stated.append((month, term, period.rate))
    for month, term, rates in stated:
        if term not in spec.extra_terms:
            continue
        entry = spec.extra_terms[term]
        for audience, amount in rates.by.items():
            subject = ExtraAmount(month, term, entry.name.pick(spec.language), audience)
            yield _Typed(subject, rates.at(audience), amount, _EXTRA_AMOUNTS[entry.per])


def _last_months(subject: MonthlySubject, values: dict[tuple[object, ...], Decimal]) -> Decimal | None:
    before = replace(subject, month=subject.month.shift(-1))
    if before.key() not in values and isinstance(before, ExtraAmount):
        before = replace(before, audience="all")
    return values.get(before.key())


def _check(typed: _Typed, last_months: Decimal | None, is_this_months: bool) -> Iterator[Concern]:
    declared = typed.declared
    if declared.usual and is_outside(typed.value, declared.usual):
        yield UnusualValue(typed.place, typed.subject, typed.value, declared.usual)
        return
    if last_months is None:
        return
    if declared.largest_move:
        # An earlier month's move was reviewed in its own month, so only a slipped digit counts there.
        largest_move = declared.largest_move if is_this_months else SLIPPED_DIGIT
        if factor(typed.value, last_months) > largest_move:
            yield FarFromLastMonth(typed.place, typed.subject, typed.value, last_months)
    if is_this_months and typed.value == last_months and not declared.may_repeat:
        yield SameAsLastMonth(typed.place, typed.subject, last_months)


def check_term_inputs(facts: Facts) -> Iterator[Concern]:
    every = [*_term_inputs(facts), *_extra_amounts(facts)]
    values = {typed.subject.key(): typed.value for typed in every}
    for typed in every:
        month = typed.subject.month
        if month <= facts.month:
            yield from _check(typed, _last_months(typed.subject, values), month == facts.month)


def check_options(facts: Facts, tariff: Tariff) -> Iterator[Concern]:
    """The inputs that a look-up was given as options."""
    for rule in tariff.terms:
        for declared in rule.takes:
            if declared.option in facts.options and not rule.extra:
                subject = TermInput(facts.month, rule, tariff.id, declared.name)
                typed = _Typed(
                    subject, Place(field=declared.option), facts.options[declared.option], declared
                )
                yield from _check(typed, last_months=None, is_this_months=True)
