"""This month (A) beside last month (B), and A−B."""

from dataclasses import fields, is_dataclass
from typing import Any

from nencho._model.figures import Bill, Unit
from nencho._model.release import BillPair, UnitLine
from nencho._model.terms import BillInputs, Tariff


def _flatten(value: Any, name: str) -> dict[str, Any]:
    if is_dataclass(value):
        parts = {
            field.name: getattr(value, field.name) for field in fields(value) if field.name != "evidence"
        }
        return {k: v for key, part in parts.items() for k, v in _flatten(part, f"{name}.{key}").items()}
    return {} if value is None else {name: value}


def tariff_constants(tariff: Tariff) -> dict[str, Any]:
    """Everything in a tariff that bears on a figure, by dotted name."""
    names = ("version", "fuel", "island", "market", "block_kwh", "round_once")
    return {key: value for name in names for key, value in _flatten(getattr(tariff, name), name).items()}


def rate_constants(inputs: BillInputs) -> dict[str, Any]:
    """Everything in a plan that bears on a bill, by dotted name."""
    found: dict[str, Any] = {"stated_charge": inputs.stated_charge, "debit_discount": inputs.debit_discount}
    if rates := inputs.rates:
        found |= {"version": rates.version, "fixed_charge": rates.fixed_charge}
        for number, tier in enumerate(rates.tiers, 1):
            found |= _flatten(tier, f"tier.{number}")
    return {key: value for key, value in found.items() if value is not None}


def unit_line(key: str, label: str | None, current: Unit, previous: Unit | None) -> UnitLine:
    if previous is None:
        return UnitLine(key, label, current, None, None, None, None, revised=False)
    new, old = current.inputs.tariff, previous.inputs.tariff
    same_weights = new.fuel.weights == old.fuel.weights
    return UnitLine(
        key,
        label,
        current,
        previous,
        difference=current.unit - previous.unit,
        block_difference=current.block.amount - previous.block.amount
        if current.block and previous.block
        else None,
        average_difference=current.fuel.average - previous.fuel.average if same_weights else None,
        revised=tariff_constants(new) != tariff_constants(old),
    )


def bill_pair(current: Bill, previous: Bill | None) -> BillPair:
    if previous is None:
        return BillPair(current, None, None, None, revised=False)
    revised = rate_constants(current.inputs) != rate_constants(previous.inputs)
    return BillPair(
        current, previous, current.total - previous.total, current.subsidy - previous.subsidy, revised
    )
