"""燃料費調整単価: the sum of whatever terms the tariff has, less the subsidy."""

from dataclasses import replace
from decimal import ROUND_FLOOR, ROUND_UP, Decimal

from nencho._calculate.rounding import TAX, ZERO, round_to_sen
from nencho._model.figures import Block, Unit
from nencho._model.rule import Result, Rounding
from nencho._model.tariff import UnitInputs


def with_tax(before_tax: Decimal) -> Decimal:
    """The amount with consumption tax, floored to the sen."""
    return round_to_sen(before_tax * TAX, ROUND_FLOOR)


def _total(unit: Unit, rounding: Rounding, kwh: int | None = None) -> tuple[Decimal, Decimal, Decimal | None]:
    """The total before the subsidy, after it, and with tax: for 1 kWh, or for a block of `kwh`."""
    count = kwh or 1
    before_subsidy = sum((term.share(kwh) for term in unit.at("inside")), ZERO)
    if rounding.once:
        before_subsidy = round_to_sen(before_subsidy, rounding.sen)
    relief = sum((term.share(kwh) for term in unit.at("relief")), ZERO)
    after_subsidy = before_subsidy - count * unit.deducted + relief
    taxed = with_tax(before_subsidy) - count * unit.subsidy if unit.inputs.tariff.before_tax else None
    return before_subsidy, after_subsidy, taxed


def _block(unit: Unit, rounding: Rounding, kwh: int) -> Block:
    """Some terms have a base unit per contract, so the block is not kwh × unit."""
    before_subsidy, amount, taxed = _total(unit, rounding, kwh)
    return Block(kwh, before_subsidy, kwh * unit.deducted, amount, taxed)


def unit_price(inputs: UnitInputs, rounding: Rounding | None = None) -> Unit:
    """The terms inside the unit are added up; the subsidy, and any relief beside it, come off last."""
    tariff = inputs.tariff
    rounding = replace(rounding or Rounding(), once=tariff.round_once)
    results = {}
    for rule in tariff.terms:
        given = inputs.given[rule.key]
        results[rule.key] = Result() if given.pending else rule.work(given, rounding)
    subsidy_before_tax = round_to_sen(inputs.subsidy.rate / TAX, ROUND_UP) if tariff.before_tax else None
    unit = Unit(inputs, results, subsidy_before_tax=subsidy_before_tax)
    if any(term.pending for term in unit.at("inside", "relief")):
        return unit
    block = _block(unit, rounding, tariff.block_kwh) if tariff.block_kwh else None
    before_subsidy, amount, taxed = _total(unit, rounding)
    return replace(unit, before_subsidy=before_subsidy, unit=amount, block=block, unit_with_tax=taxed)
