"""The inputs that the user gave for terms, each against its own declaration."""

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
from nencho._model.measures import YEN_PER_CONTRACT, YEN_PER_KW, YEN_PER_KWH
from nencho._model.rule import EXTRA
from nencho._model.tariff import Tariff
from nencho._read.schemas.term_values import TermValues
from nencho._review.concern import Concern
from nencho._review.subjects import (
    ExtraAmount,
    TermInput,
)
from nencho._review.usual import (
    FarFromLastMonth,
    UnusualValue,
    is_far,
    is_outside,
)

_EXTRA_AMOUNT = Input("unit", YEN_PER_KWH, between(-100_000, 100_000), largest_move=4, may_repeat=True)
_EXTRA_AMOUNTS = {
    "kwh": replace(_EXTRA_AMOUNT, usual=between(0, 20), small_move=Decimal("0.2")),
    "kw": replace(_EXTRA_AMOUNT, measure=YEN_PER_KW, usual=between(30, 1300), small_move=Decimal(50)),
    "contract": replace(
        _EXTRA_AMOUNT, measure=YEN_PER_CONTRACT, usual=between(35, 3000), small_move=Decimal(150)
    ),
}
"""The amount of an extra term, by what it is charged for."""


class TypedInput(LightData):
    """A number that the user typed, and the declaration that it is held to."""

    subject: TermInput | ExtraAmount
    place: Place
    value: Decimal
    declared: Input

    @property
    def term_key(self) -> str:
        return self.subject.rule.key if isinstance(self.subject, TermInput) else EXTRA + self.subject.term

    @property
    def is_unusual(self) -> bool:
        return bool(self.declared.usual and is_outside(self.value, self.declared.usual))


def _as_stated(declared: Input, entry: TermValues) -> Input:
    """The declaration as it holds beside the other inputs of its entry."""
    if declared.usual_share:
        other, share = declared.usual_share
        if whole := entry.numbers.get(other):
            # If it repeats, so does the other one, and one finding is enough.
            return replace(declared, usual=Range(whole * share.low, whole * share.high), may_repeat=True)
    return declared


def _term_inputs(facts: Facts) -> Iterator[TypedInput]:
    """What no term takes is left to the check for unused values."""
    finder = TermFinder(facts)
    for (month, audience, term), entry in facts.stated_terms.items():
        by_key: dict[str, TypedInput] = {}
        for rule in finder.rules(month, audience, term):
            keys = entry.keys_by_input(rule.takes)
            for declared in rule.takes:
                if key := keys.get(declared.name):
                    subject = TermInput(month, rule, audience, key)
                    typed = TypedInput(
                        subject, entry.at(key), entry.numbers[key], _as_stated(declared, entry)
                    )
                    by_key.setdefault(key, typed)
        yield from by_key.values()


def _extra_amounts(facts: Facts) -> Iterator[TypedInput]:
    """Those of single months come first, since they take the place of those for a span."""
    spec = facts.spec
    stated = [
        (month, term, rates, False) for month, terms in spec.extras.items() for term, rates in terms.items()
    ]
    for term, entry in spec.extra_terms.items():
        for month in (facts.month.shift(-1), facts.month):
            if period := in_force(entry.rates, month):
                stated.append((month, term, period.rate, True))
    for month, term, rates, for_span in stated:
        if term not in spec.extra_terms:
            continue
        entry = spec.extra_terms[term]
        for audience, amount in rates.by.items():
            subject = ExtraAmount(month, term, entry.name.pick(spec.language), audience)
            declared = _declaration_of_extra(entry.per, is_charge=for_span and amount > 0)
            yield TypedInput(subject, rates.at(audience), amount, declared)


def _declaration_of_extra(per: str, is_charge: bool) -> Input:
    """A standing charge has a usual size. A month's adjustment or a refund may be as small as it likes."""
    declared = _EXTRA_AMOUNTS[per]
    assert declared.usual
    return declared if is_charge else replace(declared, usual=Range(Decimal(0), declared.usual.high))


def typed_inputs(facts: Facts) -> list[TypedInput]:
    """Of every month that the spec states any for."""
    return [*_term_inputs(facts), *_extra_amounts(facts)]


def _check_range(typed: TypedInput) -> Iterator[Concern]:
    if typed.is_unusual and typed.declared.usual:
        yield UnusualValue(typed.place, typed.subject, typed.value, typed.declared.usual)


def _check_earlier_move(typed: TypedInput, values: dict[tuple[object, ...], Decimal]) -> Iterator[Concern]:
    """An earlier month's move was reviewed in its own month, so only a slipped digit counts there."""
    before = replace(typed.subject, month=typed.subject.month.shift(-1))
    if before.key() not in values and isinstance(before, ExtraAmount):
        before = replace(before, audience="all")
    last_months = values.get(before.key())
    if last_months is None or typed.is_unusual or factor(typed.value, last_months) <= SLIPPED_DIGIT:
        return
    if is_far(typed.declared, typed.value, last_months):
        yield FarFromLastMonth(typed.place, typed.subject, typed.value, last_months)


def check_term_inputs(facts: Facts) -> Iterator[Concern]:
    every = typed_inputs(facts)
    values = {typed.subject.key(): typed.value for typed in every}
    for typed in every:
        if typed.subject.month <= facts.month:
            yield from _check_range(typed)
        if typed.subject.month < facts.month:
            yield from _check_earlier_move(typed, values)


def check_options(facts: Facts, tariff: Tariff) -> Iterator[Concern]:
    """The inputs that a look-up was given as options."""
    for rule in tariff.terms:
        for declared in rule.takes:
            if declared.option in facts.options and not rule.extra:
                subject = TermInput(facts.month, rule, tariff.id, declared.name)
                typed = TypedInput(
                    subject, Place(field=declared.option), facts.options[declared.option], declared
                )
                yield from _check_range(typed)
