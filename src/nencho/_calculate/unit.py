"""燃料費調整単価: the sum of whatever terms the tariff has, less the subsidy."""

from dataclasses import replace
from decimal import ROUND_FLOOR, ROUND_UP, Decimal

from nencho._calculate.rounding import TAX, ZERO, round_to_sen
from nencho._model.figures import Block, Unit
from nencho._model.rule import Result, Rounding
from nencho._model.tariff import UnitInputs


def with_tax(before_tax: Decimal) -> Decimal:
    return round_to_sen(before_tax * TAX, ROUND_FLOOR)


def _total(unit: Unit, rounding: Rounding, kwh: int | None = None) -> tuple[Decimal, Decimal, Decimal | None]:
    """Before the subsidy, after it, and with tax: for 1 kWh, or for a block of `kwh`."""
    before, relief = (sum((term.share(kwh) for term in unit.at(side)), ZERO) for side in ("inside", "relief"))
    before, count = round_to_sen(before, rounding.sen) if rounding.once else before, kwh or 1
    taxed = with_tax(before) - count * unit.subsidy if unit.inputs.tariff.before_tax else None
    return before, before - count * unit.deducted + relief, taxed


def unit_price(inputs: UnitInputs, rounding: Rounding | None = None) -> Unit:
    """The terms inside the unit are added up; the subsidy, and any relief beside it, come off last."""
    tariff = inputs.tariff
    rounding = replace(rounding or Rounding(), once=tariff.round_once)
    results = {
        rule.key: Result() if (given := inputs.given[rule.key]).pending else rule.work(given, rounding)
        for rule in tariff.terms
    }
    net = round_to_sen(inputs.subsidy.rate / TAX, ROUND_UP) if tariff.before_tax else None
    unit = Unit(inputs, results, subsidy_before_tax=net)
    if any(term.pending for term in unit.at("inside", "relief")):
        return unit
    block = None
    if kwh := tariff.block_kwh:
        # Some terms have a base unit per contract, so the block is not kwh × unit.
        before, amount, taxed = _total(unit, rounding, kwh)
        block = Block(kwh, before, kwh * unit.deducted, amount, taxed)
    before, amount, taxed = _total(unit, rounding)
    return replace(unit, before_subsidy=before, unit=amount, block=block, unit_with_tax=taxed)
