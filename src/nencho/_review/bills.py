"""Model households and their plans, against the shipped ones."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import pairwise

from nencho._assemble.facts import Facts
from nencho._assemble.release import Assembled, bill_entries
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._calculate.columns import rate_constants
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._model.declarations import Range, between
from nencho._model.values import BillInputs
from nencho._read.schemas.catalogue import PlanEntry, PlanVersion
from nencho._read.schemas.spec import ModelBill
from nencho._review.concern import Concern
from nencho._review.subjects import (
    ConstantOfBill,
)
from nencho._review.typed_numbers import numbers_among, place_of
from nencho._review.usual import (
    UnusualValue,
    is_outside,
    usual_range,
)

_RATE = "tier.rate"
"""The rates of all tiers share one usual range."""
_USUAL_AMPERES = between(10, 60)
_FARTHEST_FROM_MODEL = 3
_LARGEST_USAGE_STEP = 5


class UnusualCharge(Concern):
    kind = "unusual-value"

    bill_name: str
    charge: Decimal
    kwh: int
    usual: Range

    def about(self) -> tuple[object, ...]:
        return (self.charge, self.kwh)

    def message(self) -> str:
        return _(
            "the stated charge of {subject}, {charge:,f} yen for {kwh:,} kWh, is {rate:,.2f} yen a kWh, "
            "outside the usual {low:,f} to {high:,f}; check the digits of both",
            subject=self.bill_name,
            charge=self.charge,
            kwh=self.kwh,
            rate=self.charge / self.kwh,
            low=self.usual.low,
            high=self.usual.high,
        )


class UsageOutOfLine(Concern):
    kind = "out-of-line"

    bill_name: str
    rows: tuple[Decimal, ...]

    def about(self) -> tuple[object, ...]:
        return self.rows

    def message(self) -> str:
        return _(
            "the table by usage of {subject} has {rows} kWh; one of them looks out of line",
            subject=self.bill_name,
            rows=joined(", ", map(str, self.rows)),
        )


def _values_by_range(plans: Iterable[PlanEntry]) -> dict[str, list[Decimal | int | None]]:
    """The plans' values, by the name of the usual range that they make."""
    values: dict[str, list[Decimal | int | None]] = defaultdict(list)
    for plan in plans:
        for version in plan.versions:
            values["kwh"].append(version.model_kwh)
            values["fixed_charge"].append(version.fixed_charge)
            values["debit_discount"].append(version.debit_discount)
            for number, tier in enumerate(version.tiers, 1):
                values[_RATE].append(tier.rate)
                values[f"tier.{number}.up_to"].append(tier.up_to)
    return values


@cache
def _usual_ranges() -> dict[str, Range]:
    shipped = _values_by_range(shipped_catalogue().plans.values())
    return {name: usual_range(values) for name, values in shipped.items() if any(values)}


def _usual_for(range_name: str, value: Decimal, entry: ModelBill) -> Range | None:
    """A value of the bill's own shipped plan needs no range, which spares reading every area's file."""
    if range_name == "amperes":
        return _USUAL_AMPERES
    plan = shipped_catalogue().plans.get(entry.plan.id) if entry.plan else None
    if not value or (plan and value in _values_by_range([plan])[range_name]):
        return None
    return _usual_ranges().get(range_name)


def _numbers(
    facts: Facts, entry: ModelBill, inputs: BillInputs
) -> Iterator[tuple[str, Decimal, PlanVersion | None]]:
    """Each number of a bill, with the plan's version in which it was typed. None is the bill's own entry."""
    rates = inputs.rates
    version = None
    if entry.plan:
        version = in_force(facts.catalogue.plan(entry.plan).versions, rates.version if rates else facts.month)
    constants = rate_constants(inputs) | {"kwh": inputs.kwh, "amperes": inputs.amperes}
    for name, value in numbers_among(constants).items():
        is_in_entry = getattr(entry, name, None) is not None
        yield name, value, None if is_in_entry else version
    if version and rates and rates.amperes:
        yield "amperes", Decimal(rates.amperes), version


def _check_numbers(
    facts: Facts, entry: ModelBill, inputs: BillInputs, is_household: bool
) -> Iterator[Concern]:
    for name, value, version in _numbers(facts, entry, inputs):
        range_name = _RATE if name.endswith(".rate") else name
        # A business may be of any size, but it pays about the same for a kWh.
        if not is_household and range_name != _RATE:
            continue
        usual = _usual_for(range_name, value, entry)
        if usual and is_outside(value, usual):
            place = place_of(name, value, version) if version else entry.at(name)
            subject = ConstantOfBill(entry.plan.id if entry.plan else None, inputs.name, name)
            yield UnusualValue(place, subject, value, usual)


def _check_stated_charge(entry: ModelBill, inputs: BillInputs) -> Iterator[Concern]:
    charge = inputs.stated_charge
    if charge is None:
        return
    usual = _usual_ranges()[_RATE]
    if not charge or is_outside(charge / inputs.kwh, usual):
        yield UnusualCharge(entry.at("charge_before_adjustment"), inputs.name, charge, inputs.kwh, usual)


def _check_usage(entry: ModelBill, model: BillInputs) -> Iterator[Concern]:
    """The rows of a table by usage run one way, in moderate steps, near the model's own usage."""
    rows = tuple(map(Decimal, entry.usage))
    if not rows:
        return
    steps = list(pairwise(rows))
    changes_direction = len({first < second for first, second in steps}) > 1
    two_that_fall = len(rows) == 2 and rows[0] > rows[1]
    far_from_model = all(factor(row, Decimal(model.kwh)) > _FARTHEST_FROM_MODEL for row in rows)
    leaps = any(factor(first, second) > _LARGEST_USAGE_STEP for first, second in steps)
    if changes_direction or two_that_fall or far_from_model or leaps:
        yield UsageOutOfLine(entry.at("usage"), model.name, rows)


def check_bills(assembled: Assembled) -> Iterator[Concern]:
    facts, release = assembled.facts, assembled.release
    for entry, line in bill_entries(facts.spec, release):
        is_household = release.units[line.unit_key].tariff.voltage == "low"
        for bill in filter(None, (line.model.current, line.model.previous)):
            yield from _check_numbers(facts, entry, bill.inputs, is_household)
            yield from _check_stated_charge(entry, bill.inputs)
        yield from _check_usage(entry, line.model.current.inputs)
