"""Known slips. Each works a unit out the wrong way, to see whether that gives the user's figure."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from itertools import product

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.unit_inputs import unit_inputs
from nencho._base.i18n import _
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import version_before
from nencho._model.figures import Block, Unit
from nencho._model.rule import Rounding
from nencho._model.tariff import UnitInputs
from nencho._read.schemas.fields import Reference


@dataclass(frozen=True)
class Slip:
    code: str
    explanation: str
    unit: Unit


def _with_subsidy(unit: Unit, times: int) -> Unit:
    subsidy = replace(unit.inputs.subsidy, rate=unit.subsidy * Decimal(times))
    return unit_price(replace(unit.inputs, subsidy=subsidy))


def _uncapped(inputs: UnitInputs) -> Iterator[Unit]:
    """With each cap ignored, and with all of them."""
    rules = inputs.tariff.terms
    for ignored in (*([rule] for rule in rules), rules):
        terms = tuple(rule.uncapped() if rule in ignored else rule for rule in rules)
        if terms != rules:
            yield unit_price(replace(inputs, tariff=replace(inputs.tariff, terms=terms)))


def slips(unit: Unit, facts: Facts, reference: Reference) -> Iterator[Slip]:
    """The unit as each slip would have it."""
    inputs, tariff = unit.inputs, unit.inputs.tariff
    left_out = _("this is the figure before the subsidy: the subsidy was left out")
    yield Slip("subsidy-left-out", left_out, _with_subsidy(unit, 0))
    yield Slip("subsidy-twice", _("the subsidy was taken off twice"), _with_subsidy(unit, 2))

    yield from (Slip("cap-ignored", _("the cap was ignored"), wrong) for wrong in _uncapped(inputs))
    for halves in product((ROUND_HALF_UP, ROUND_HALF_EVEN, ROUND_HALF_DOWN), repeat=2):
        explanation = _("a half was rounded the wrong way; halves go away from zero")
        yield Slip("rounding", explanation, unit_price(inputs, Rounding(False, *halves)))

    if (block := unit.block) and unit.before_subsidy is not None and unit.unit is not None:
        taxed = None if unit.unit_with_tax is None else block.kwh * unit.unit_with_tax
        flat = Block(block.kwh, block.kwh * unit.before_subsidy, block.subsidy, block.kwh * unit.unit, taxed)
        explanation = _("the block was taken as {kwh} × the unit; it has its own base unit", kwh=block.kwh)
        yield Slip("block-times-unit", explanation, replace(unit, block=flat))

    for shift in (-1, 1):
        with suppress(Unknown):
            other = unit_price(unit_inputs(facts, reference, inputs.month, price_shift=shift))
            explanation = _("the fuel prices of {month} were used", month=inputs.month.shift(shift))
            yield Slip("neighbouring-prices", explanation, other)
    if version := version_before(facts.catalogue.tariff(reference).versions, tariff.version):
        with suppress(Unknown):
            older = unit_price(unit_inputs(facts, reference, inputs.month, version=version))
            explanation = _("the previous version ({version}) was used", version=version.first_month)
            yield Slip("previous-version", explanation, older)
