"""Inputs and pieces of a derivation that several kinds have."""

from dataclasses import replace
from decimal import Decimal

from nencho._model.declarations import Input, between
from nencho._model.measures import YEN_PER_KWH
from nencho._model.rule import Term
from nencho._model.steps import Number, Operand, Phrase, Step, Value, say


def spot_price(name: str) -> Input:
    """Declares an input that is an average of JEPX prices."""
    return Input(name, YEN_PER_KWH, possible=between(0, 300), usual=between(4, 38), places=2)


MARKET_PRICE = replace(spot_price("price"), option="--market-price")
STATED_AMOUNT = Input(
    "unit",
    YEN_PER_KWH,
    possible=between(-100, 100),
    usual=between(0, 12),
    option="--stated-unit",
    largest_move=None,  # An amount passes through zero, so its moves have no usual factor.
    largest_step=Decimal(2),
)
"""A term's own amount, as the utility announces it."""


def rate(value: Decimal, label: "Value | None" = None, *notes: Phrase) -> Operand:
    """An amount in yen and sen under its label, for use within a step's expression."""
    return Operand(Number(value, "rate"), label, notes=notes)


def per_kwh(value: Decimal, *notes: Phrase) -> Operand:
    """An amount that is printed as so much per kWh, for use as a step's result."""
    return Operand(Number(value, "per_kwh"), notes=notes)


def settled(term: Term) -> Operand:
    """The term's amount as the result of its last step, with a note on what `settle` did to it."""
    assert term.amount is not None
    return per_kwh(term.amount, say("appendix.unrounded" if term.rounding.once else "appendix.rounding"))


def stated_step(term: Term) -> Step:
    """The only step of a term whose amount is stated, and not worked out."""
    assert term.amount is not None
    amount = say(f"common.per_{term.rule.per}", amount=Number(term.amount, "rate"))
    return Step(term.rule.title, (), Operand(amount, notes=(say("appendix.stated"),)))


def spot_note(term: Term) -> Phrase:
    """The note that says of which area and days the term's JEPX prices are."""
    assert term.given.first_day and term.given.last_day
    days = say("common.range", first=term.given.first_day, last=term.given.last_day)
    return say("appendix.market_window", area=term.area_name, days=days)
