"""Why a unit or a bill moved.

New prices are first run through the old terms, which gives the parts for fuel, cap, island and market.
What the new terms then change is the revision.
"""

from dataclasses import replace
from decimal import Decimal

from nencho._calculate.rounding import ZERO, floor_to_yen, round_to_sen, round_to_yen
from nencho._calculate.unit import fuel_adjustment, unit_price
from nencho._model.figures import Bill, Unit

Parts = dict[str, Decimal]


def _under_old_terms(old: Unit, new: Unit) -> Unit:
    before, after = old.inputs.tariff.market, new.inputs.tariff.market
    market = old.inputs.market
    if before and after and market and new.inputs.market:
        monthly = before.coefficient is None and after.coefficient is None
        market = new.inputs.market if monthly else replace(new.inputs.market, coefficient=market.coefficient)
    return unit_price(replace(new.inputs, tariff=old.inputs.tariff, market=market))


def _terms(unit: Unit, *, block: bool = False) -> Parts:
    """The terms that add up to the unit, or to the block."""
    tariff = unit.inputs.tariff
    uncapped = fuel_adjustment(replace(tariff.fuel, cap=None), unit.inputs.prices, tariff.round_once)
    fuel, capped, island = (
        ZERO if term is None else (term.block or ZERO) if block else term.unit
        for term in (uncapped, unit.fuel, unit.island)
    )
    kwh = (tariff.block_kwh or 0) if block else 1
    return {
        "fuel_prices": fuel,
        "cap": capped - fuel,
        "island": island,
        "market": kwh * (unit.market.unit if unit.market else ZERO),
        "extras": kwh * sum((extra.rate for extra in unit.inputs.extras if extra.inside), ZERO),
        "subsidy": -kwh * unit.subsidy,
    }


def _moves(old: Unit, new: Unit, *, block: bool = False) -> Parts:
    before, after = _terms(old, block=block), _terms(new, block=block)
    return {cause: after[cause] - before[cause] for cause in before}


def _with_rounding(parts: Parts, difference: Decimal) -> Parts:
    return parts | {"rounding": difference - sum(parts.values())}


def unit_causes(old: Unit, new: Unit, *, block: bool = False) -> Parts:
    """Parts in whole sen that add up to the change in the unit, or in the block."""
    between = _under_old_terms(old, new)
    parts = _moves(old, between, block=block)
    parts["revision"] = sum(_moves(between, new, block=block).values(), ZERO)
    difference = (
        new.block.amount - old.block.amount if block and new.block and old.block else new.unit - old.unit
    )
    return _with_rounding({cause: round_to_sen(part) for cause, part in parts.items()}, difference)


def _before_flooring(bill: Bill) -> Decimal:
    return (
        bill.charge + bill.block + bill.adjustment + bill.extras + bill.surcharge - bill.inputs.debit_discount
    )


def bill_causes(old: Bill, new: Bill, old_unit: Unit, new_unit: Unit) -> Parts:
    """Parts in whole yen that add up to the change in the bill."""
    household, between = old.inputs, _under_old_terms(old_unit, new_unit)
    per_kwh = _moves(old_unit, between)
    per_block = _moves(old_unit, between, block=True) if household.block_kwh else {}
    parts = {cause: old.adjusted_kwh * part + per_block.get(cause, ZERO) for cause, part in per_kwh.items()}
    # A tariff that rounds once leaves a fraction of a sen on every kWh: that is rounding, not revision.
    residue = old.adjusted_kwh * (between.unit - old_unit.unit - sum(per_kwh.values()))
    if per_block and between.block and old_unit.block:
        residue += between.block.amount - old_unit.block.amount - sum(per_block.values())
    parts["extras"] += new.extras * household.kwh / new.inputs.kwh - old.extras
    parts["surcharge"] = floor_to_yen(household.kwh * new.inputs.surcharge.rate) - old.surcharge

    rest = _before_flooring(new) - _before_flooring(old) - sum(parts.values()) - residue
    same_household = (household.kwh, household.amperes) == (new.inputs.kwh, new.inputs.amperes)
    parts["revision" if same_household else "conditions"] = rest
    return _with_rounding({cause: round_to_yen(part) for cause, part in parts.items()}, new.total - old.total)
