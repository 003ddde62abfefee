"""This month (A) beside last month (B), A−B, and the constants that tell whether B was revised."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from nencho._base.light_data import LightData
from nencho._base.trees import Route, dotted, leaves
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillPair, TrendPoint, UnitLine
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import IN_SPEC, BillInputs


class ConstantValue(LightData):
    """One constant of a tariff or a plan."""

    route: Route
    """The way to it: in its term's rule if it is a term's, and else in the tariff or the plan."""
    value: Any
    rule: Rule | None = None

    @property
    def name(self) -> str:
        return str(self.route[-1])

    @property
    def key(self) -> str:
        """Its dotted name, such as `fuel.weights.alpha` or `tier.1.rate`."""
        return dotted((self.rule.id, *self.route) if self.rule else self.route)


def _constants_in(values: dict[str, Any], rule: Rule | None = None) -> Iterator[ConstantValue]:
    """The innermost values that are set. A tuple, such as a span of hours, is one constant."""
    for route, value in leaves(values, keep_whole=lambda part: isinstance(part, tuple)):
        if value is not None and "evidence" not in route:
            yield ConstantValue(route, value, rule)


def constants_of_tariff(tariff: Tariff) -> Iterator[ConstantValue]:
    """Everything in a tariff that bears on a figure."""
    yield ConstantValue(("version",), tariff.version)
    for rule in tariff.terms:
        if rule.standing:
            yield from _constants_in(rule.constants(), rule)
            if rule.position != type(rule).position:
                yield ConstantValue(("position",), rule.position, rule)
    yield from _constants_in({"block_kwh": tariff.block_kwh, "round_once": tariff.round_once})
    if tariff.before_tax:
        yield ConstantValue(("before_tax",), True)


def constants_of_rates(inputs: BillInputs) -> Iterator[ConstantValue]:
    """Everything in a plan that bears on a bill."""
    yield from _constants_in({"stated_charge": inputs.stated_charge, "debit_discount": inputs.debit_discount})
    if rates := inputs.rates:
        tiers = dict(enumerate(rates.tiers, 1))
        yield from _constants_in(
            {"version": rates.version, "fixed_charge": rates.fixed_charge, "tier": tiers}
        )


def tariff_constants(tariff: Tariff) -> dict[str, Any]:
    """The values of a tariff's constants, by dotted name."""
    return {constant.key: constant.value for constant in constants_of_tariff(tariff)}


def rate_constants(inputs: BillInputs) -> dict[str, Any]:
    """The values of a plan's constants, by dotted name."""
    return {constant.key: constant.value for constant in constants_of_rates(inputs)}


def less(new: Decimal | None, old: Decimal | None) -> Decimal | None:
    """`new` − `old`, or None if either is missing."""
    return None if new is None or old is None else new - old


def _block_amount(unit: Unit) -> Decimal | None:
    return unit.block.amount if unit.block else None


def _average_difference(current: Unit, previous: Unit) -> Decimal | None:
    """A−B of the 平均燃料価格. Averages with different weights cannot be compared."""
    new = current.basis
    old = previous.basis
    if new is None or old is None or new.weights != old.weights:
        return None
    return new.average - old.average


def unit_line(key: str, label: str | None, current: Unit, previous: Unit | None) -> UnitLine:
    if previous is None:
        return UnitLine(key, label, current, None, None, None, None, revised=False)
    return UnitLine(
        key,
        label,
        current,
        previous,
        difference=less(current.unit, previous.unit),
        block_difference=less(_block_amount(current), _block_amount(previous)),
        average_difference=_average_difference(current, previous),
        revised=tariff_constants(current.inputs.tariff) != tariff_constants(previous.inputs.tariff),
    )


def trend_point(unit: Unit) -> TrendPoint:
    """It is an estimate if it may not be what was billed. A seller billed by the prices that it states."""
    evidence = [given.evidence for given in unit.inputs.given.values()]
    approximate = any(each.grade == "approximate" and each.source != IN_SPEC for each in evidence)
    return TrendPoint(unit.inputs.month, unit.before_subsidy, unit.unit, approximate, _block_amount(unit))


def bill_pair(current: Bill, previous: Bill | None) -> BillPair:
    if previous is None:
        return BillPair(current, None, None, None, revised=False)
    return BillPair(
        current,
        previous,
        difference=current.total - previous.total,
        subsidy_difference=current.subsidy - previous.subsidy,
        revised=rate_constants(current.inputs) != rate_constants(previous.inputs),
    )
