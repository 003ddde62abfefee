"""Other ways in which a seller may have worked its unit out. `slips.py` has those that are plain mistakes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_UP, Decimal
from itertools import product
from typing import Any, get_args

from nencho._assemble.gaps import Gaps, Unknown
from nencho._assemble.names import spoken, term_name
from nencho._assemble.trials import Trial
from nencho._assemble.unit_inputs import unit_inputs
from nencho._base.i18n import _, language
from nencho._base.problems import InputError, Place
from nencho._base.trees import with_leaf
from nencho._calculate.rounding import TAX, round_to_hundred, round_to_sen
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._compare.figures import unit_values
from nencho._compare.guesses import Guess
from nencho._compare.slips import Slip
from nencho._compare.term_constants import term_constants
from nencho._model.figures import Unit
from nencho._model.rule import Rounding
from nencho._model.values import Round, RoundingMode
from nencho._read.schemas.fields import Reference

_REGULATED_CAP = Decimal("1.5")
"""A regulated tariff's cap is this many times its base price."""
_USUAL_FACTORS = {"tax": ("1", "1.1"), "loss": ("0",), "multiplier": ("1", "1.1", "1.2"), "share": ("1",)}
_WITH_TAX = {"unit": "unit_with_tax", "block": "block_with_tax"}


def _with_tariff(unit: Unit, **changes: Any) -> Unit:
    return unit_price(replace(unit.inputs, tariff=replace(unit.inputs.tariff, **changes)))


def _other_months(trial: Trial) -> Iterator[Slip]:
    """A seller that names months by usage calls a bill by the month before."""
    inputs = trial.unit.inputs
    for shift in (1, -1):
        month = trial.month.shift(shift)
        explanation = _("it is the unit of {month}; your months may be named differently", month=month)
        with suppress(Unknown):
            other = unit_inputs(trial.facts, trial.reference, month, unstated=Gaps())
            # Where a term's inputs were typed, they were typed for the notice in hand.
            typed = {key: given for key, given in inputs.given.items() if key in trial.entry.term_values}
            unit = unit_price(replace(other, given=other.given | typed))
            yield Slip("other-month", explanation, unit)


def _other_subsidies(trial: Trial) -> Iterator[Slip]:
    inputs = trial.unit.inputs
    for shift in (1, -1):
        month = trial.month.shift(inputs.tariff.subsidy_shift + shift)
        with suppress(Unknown):
            subsidy = trial.facts.subsidy(month, inputs.tariff.voltage)
            explanation = _("it takes the subsidy of {month}, {rate:f} yen", month=month, rate=subsidy.rate)
            yield Slip("other-subsidy", explanation, unit_price(replace(inputs, subsidy=subsidy)))


def _with_caps(unit: Unit) -> Iterator[Guess]:
    for term in unit.terms:
        basis = term.rule.basis(term)
        if basis and basis.cap is None:
            cap = round_to_hundred(basis.base_price * _REGULATED_CAP)
            capped = with_leaf(term.rule, ("cap",), cap)
            terms = tuple(capped if rule is term.rule else rule for rule in unit.inputs.tariff.terms)
            explanation = _("a cap of {cap:,f} yen, 1.5 times the base fuel price, was applied", cap=cap)
            yield Guess("cap-applied", explanation, unit_values(_with_tariff(unit, terms=terms)))


def _without_terms(unit: Unit) -> Iterator[Guess]:
    rules = unit.inputs.tariff.terms
    for term in unit.at("inside", "relief"):
        others = tuple(rule for rule in rules if rule is not term.rule)
        if others:
            explanation = _("it does not include {term}", term=term_name(term.rule))
            yield Guess("term-left-out", explanation, unit_values(_with_tariff(unit, terms=others)))


def _shipped_series(trial: Trial) -> Iterator[Guess]:
    """The area's shipped tariffs, those of the same voltage first. Its former terms are among them."""
    tariff = trial.unit.inputs.tariff
    catalogue = shipped_catalogue()
    facts = replace(trial.facts, catalogue=catalogue)
    references = [
        Reference(key, None, Place()) for key in catalogue.tariffs if key.startswith(f"{tariff.area}/")
    ]
    references.sort(key=lambda reference: catalogue.tariff(reference).voltage != tariff.voltage)
    for reference in references:
        with suppress(Unknown, InputError):
            inputs = unit_inputs(facts, reference, trial.month, unstated=Gaps())
            history = catalogue.tariff(reference)
            name = history.name.pick(language()) if history.name else history.id
            explanation = _("it follows the catalogue's formula for {name}", name=name)
            yield Guess("other-series", explanation, unit_values(unit_price(inputs)))


def _before_tax(unit: Unit) -> Iterator[Guess]:
    """Some sellers take tax off the base units, and others off the total."""
    explanation = _("it is the figure before consumption tax")
    converted = [rule.before_tax() for rule in unit.inputs.tariff.terms]
    if None not in converted:
        values = unit_values(_with_tariff(unit, terms=tuple(converted), before_tax=True))
        yield Guess("before-tax", explanation, values)
        taxed = _("it was worked out before consumption tax, and the tax was added last")
        yield Guess("taxed-last", taxed, {field: values[with_tax] for field, with_tax in _WITH_TAX.items()})
    untaxed = {field: value and round_to_sen(value / TAX) for field, value in unit_values(unit).items()}
    yield Guess("before-tax", explanation, dict(untaxed))


def _with_tax(unit: Unit) -> Iterator[Guess]:
    values = unit_values(unit)
    taxed = {field: values[with_tax] for field, with_tax in _WITH_TAX.items()}
    yield Guess("with-tax", _("it is the figure with consumption tax"), taxed)


def _other_factors(unit: Unit) -> Iterator[Guess]:
    for constant in term_constants(unit.inputs.tariff):
        for value in map(Decimal, _USUAL_FACTORS.get(constant.key, ())):
            explanation = _(
                "{name} is {value:,f}, and not {now:,f}",
                name=constant.full_name,
                value=value,
                now=constant.value,
            )
            yield Guess("other-factor", explanation, unit_values(constant.worked_with(unit, value)))


def _other_roundings(unit: Unit) -> Iterator[Guess]:
    for sen in (ROUND_DOWN, ROUND_UP, ROUND_FLOOR, ROUND_CEILING):
        explanation = _("fractions of a sen were cut off or rounded up, and not rounded to the nearest")
        yield Guess("other-rounding", explanation, unit_values(unit_price(unit.inputs, Rounding(sen=sen))))
    for hundred in (ROUND_DOWN, ROUND_UP):
        explanation = _("the average fuel price was cut off or rounded up to 100 yen, and not to the nearest")
        other = unit_price(unit.inputs, Rounding(hundred=hundred))
        yield Guess("other-rounding", explanation, unit_values(other))
    once = not unit.inputs.tariff.round_once
    explanation = _("only the sum of the terms was rounded") if once else _("each term was rounded by itself")
    yield Guess("other-rounding", explanation, unit_values(_with_tariff(unit, round_once=once)))
    for constant, mode in product(term_constants(unit.inputs.tariff), get_args(RoundingMode)):
        if isinstance(constant.value, Round):
            explanation = _("{name} is {mode}", name=constant.full_name, mode=spoken(f"value.{mode}"))
            other = constant.worked_with(unit, replace(constant.value, mode=mode))
            yield Guess("other-rounding", explanation, unit_values(other))


def _other_terms(unit: Unit) -> Iterator[Guess]:
    yield from _with_tax(unit) if unit.inputs.tariff.before_tax else _before_tax(unit)
    yield from _with_caps(unit)
    yield from _without_terms(unit)


def two_at_once(trial: Trial) -> Iterator[tuple[Guess, Guess]]:
    """Another month's unit or subsidy, with other terms too. A unit before tax often has both."""
    for slip in (*_other_subsidies(trial), *_other_months(trial)):
        for guess in _other_terms(slip.unit):
            yield Guess(slip.code, slip.explanation, guess.values), guess


def other_formulas(trial: Trial) -> Iterator[Guess]:
    """The figures that each other way would give, the commonest first."""
    unit = trial.unit
    for slip in (*_other_months(trial), *_other_subsidies(trial)):
        yield Guess(slip.code, slip.explanation, unit_values(slip.unit))
    yield from _other_terms(unit)
    yield from _other_factors(unit)
    yield from _shipped_series(trial)
    yield from _other_roundings(unit)
