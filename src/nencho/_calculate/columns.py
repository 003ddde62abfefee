"""This month (A) beside last month (B), and A−B."""

from decimal import Decimal
from typing import Any

from nencho._base.trees import dotted, leaves
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillPair, TrendPoint, UnitLine
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs


def _flatten(value: Any, name: str) -> dict[str, Any]:
    """The value's parts by dotted name. A tuple, such as a span of hours, is one constant."""
    parts = leaves(value, (name,), keep_whole=lambda part: isinstance(part, tuple))
    return {dotted(route): part for route, part in parts if part is not None and "evidence" not in route}


def tariff_constants(tariff: Tariff) -> dict[str, Any]:
    """Everything in a tariff that bears on a figure, by dotted name."""
    found: dict[str, Any] = {"version": tariff.version}
    for rule in (rule for rule in tariff.terms if rule.standing):
        own = rule.constants() | {"position": None if rule.position == type(rule).position else rule.position}
        for name, value in own.items():
            found |= _flatten(value, f"{rule.id}.{name}")
    return (
        found
        | _flatten(tariff.block_kwh, "block_kwh")
        | {"round_once": tariff.round_once, **_flatten(tariff.before_tax or None, "before_tax")}
    )


def rate_constants(inputs: BillInputs) -> dict[str, Any]:
    """Everything in a plan that bears on a bill, by dotted name."""
    found: dict[str, Any] = {"stated_charge": inputs.stated_charge, "debit_discount": inputs.debit_discount}
    if rates := inputs.rates:
        found |= {"version": rates.version, "fixed_charge": rates.fixed_charge}
        for number, tier in enumerate(rates.tiers, 1):
            found |= _flatten(tier, f"tier.{number}")
    return {key: value for key, value in found.items() if value is not None}


def less(new: Decimal | None, old: Decimal | None) -> Decimal | None:
    return None if new is None or old is None else new - old


def unit_line(key: str, label: str | None, current: Unit, previous: Unit | None) -> UnitLine:
    if previous is None:
        return UnitLine(key, label, current, None, None, None, None, revised=False)
    new, old = current.basis, previous.basis
    return UnitLine(
        key,
        label,
        current,
        previous,
        difference=less(current.unit, previous.unit),
        block_difference=current.block.amount - previous.block.amount
        if current.block and previous.block
        else None,
        average_difference=new.average - old.average if new and old and new.weights == old.weights else None,
        revised=tariff_constants(current.inputs.tariff) != tariff_constants(previous.inputs.tariff),
    )


def trend_point(unit: Unit) -> TrendPoint:
    approximate = any(given.evidence.grade == "approximate" for given in unit.inputs.given.values())
    block = unit.block.amount if unit.block else None
    return TrendPoint(unit.inputs.month, unit.before_subsidy, unit.unit, approximate, block)


def bill_pair(current: Bill, previous: Bill | None) -> BillPair:
    if previous is None:
        return BillPair(current, None, None, None, revised=False)
    revised = rate_constants(current.inputs) != rate_constants(previous.inputs)
    return BillPair(
        current, previous, current.total - previous.total, current.subsidy - previous.subsidy, revised
    )
