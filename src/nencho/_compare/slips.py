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
from nencho._base.month import Month
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import version_before
from nencho._model.figures import Unit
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


def _subsidy_slips(unit: Unit) -> Iterator[Slip]:
    left_out = _("this is the figure before the subsidy: the subsidy was left out")
    yield Slip("subsidy-left-out", left_out, _with_subsidy(unit, 0))
    yield Slip("subsidy-twice", _("the subsidy was taken off twice"), _with_subsidy(unit, 2))


def _cap_slips(inputs: UnitInputs) -> Iterator[Slip]:
    """The unit with each cap ignored, and then with all of them ignored."""
    rules = inputs.tariff.terms
    one_at_a_time = [(rule,) for rule in rules]
    for ignored in (*one_at_a_time, rules):
        terms = tuple(rule.uncapped() if rule in ignored else rule for rule in rules)
        if terms != rules:
            wrong = unit_price(replace(inputs, tariff=replace(inputs.tariff, terms=terms)))
            yield Slip("cap-ignored", _("the cap was ignored"), wrong)


def _rounding_slips(inputs: UnitInputs) -> Iterator[Slip]:
    explanation = _("a half was rounded the wrong way; halves go away from zero")
    for hundred, sen in product((ROUND_HALF_UP, ROUND_HALF_EVEN, ROUND_HALF_DOWN), repeat=2):
        yield Slip("rounding", explanation, unit_price(inputs, Rounding(hundred=hundred, sen=sen)))


def _block_slips(unit: Unit) -> Iterator[Slip]:
    if unit.block is None or unit.before_subsidy is None or unit.unit is None:
        return
    kwh = unit.block.kwh
    wrong = replace(
        unit.block,
        before_subsidy=kwh * unit.before_subsidy,
        amount=kwh * unit.unit,
        with_tax=None if unit.unit_with_tax is None else kwh * unit.unit_with_tax,
    )
    explanation = _("the block was taken as {kwh} × the unit; it has its own base unit", kwh=kwh)
    yield Slip("block-times-unit", explanation, replace(unit, block=wrong))


def _price_slips(month: Month, facts: Facts, reference: Reference) -> Iterator[Slip]:
    for shift in (-1, 1):
        with suppress(Unknown):
            wrong = unit_price(unit_inputs(facts, reference, month, price_shift=shift))
            explanation = _("the fuel prices of {month} were used", month=month.shift(shift))
            yield Slip("neighbouring-prices", explanation, wrong)


def _version_slips(inputs: UnitInputs, facts: Facts, reference: Reference) -> Iterator[Slip]:
    if version := version_before(facts.catalogue.tariff(reference).versions, inputs.tariff.version):
        with suppress(Unknown):
            wrong = unit_price(unit_inputs(facts, reference, inputs.month, version=version))
            explanation = _("the previous version ({version}) was used", version=version.first_month)
            yield Slip("previous-version", explanation, wrong)


def slips(unit: Unit, facts: Facts, reference: Reference) -> Iterator[Slip]:
    """The unit as each slip would have it."""
    yield from _subsidy_slips(unit)
    yield from _cap_slips(unit.inputs)
    yield from _rounding_slips(unit.inputs)
    yield from _block_slips(unit)
    yield from _price_slips(unit.inputs.month, facts, reference)
    yield from _version_slips(unit.inputs, facts, reference)
