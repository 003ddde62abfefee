"""Model households and their plans, against the shipped ones."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import pairwise

from nencho._assemble.names import constant_name
from nencho._assemble.release import Assembled, bill_entries
from nencho._base.i18n import _
from nencho._base.problems import Report
from nencho._calculate.columns import rate_constants
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._model.values import BillInputs
from nencho._read.schemas.catalogue import PlanEntry, PlanVersion
from nencho._read.schemas.spec import ModelBill
from nencho._review.bands import Band
from nencho._review.constants import numbers, place_of

_RATE = "tier.rate"
_AMPERES = Band(Decimal(10), Decimal(60))


def _known(plans: Iterable[PlanEntry]) -> dict[str, list[Decimal | int | None]]:
    known: dict[str, list[Decimal | int | None]] = defaultdict(list)
    for version in (version for plan in plans for version in plan.versions):
        known["kwh"].append(version.model_kwh)
        known["fixed_charge"].append(version.fixed_charge)
        known["debit_discount"].append(version.debit_discount)
        for number, tier in enumerate(version.tiers, 1):
            known[_RATE].append(tier.rate)
            known[f"tier.{number}.up_to"].append(tier.up_to)
    return known


@cache
def _bands() -> dict[str, Band]:
    known = _known(shipped_catalogue().plans.values())
    return {name: Band.around(values) for name, values in known.items() if any(values)}


def _band(kind: str, value: Decimal, entry: ModelBill) -> Band | None:
    """A value of the bill's own shipped plan needs none, which spares reading every area's file."""
    if kind == "amperes":
        return _AMPERES
    plan = shipped_catalogue().plans.get(entry.plan.id) if entry.plan else None
    if not value or (plan and value in _known([plan])[kind]):
        return None
    return _bands().get(kind)


def _values(
    made: Assembled, entry: ModelBill, inputs: BillInputs
) -> Iterator[tuple[str, Decimal, PlanVersion | None]]:
    """Each number of a bill, and the plan in which it was typed, unless that was in the bill's entry."""
    rates, version = inputs.rates, None
    if entry.plan:
        versions = made.facts.catalogue.plan(entry.plan).versions
        version = in_force(versions, rates.version if rates else made.release.month)
    for name, value in numbers(
        rate_constants(inputs) | {"kwh": inputs.kwh, "amperes": inputs.amperes}
    ).items():
        yield name, value, version if getattr(entry, name, None) is None else None
    if version and rates and rates.amperes:
        yield "amperes", Decimal(rates.amperes), version


def _check_bill(
    made: Assembled, entry: ModelBill, inputs: BillInputs, household: bool, report: Report
) -> None:
    for name, value, plan in _values(made, entry, inputs):
        kind = re.sub(r"tier\.[0-9]+\.rate", _RATE, name)
        # A business may be of any size, but it pays about the same for a kWh.
        if (household or kind == _RATE) and (band := _band(kind, value, entry)) and band.excludes(value):
            place = place_of(name, value, plan) if plan else entry.at(name)
            label = _("{name} of {subject}", name=constant_name(name), subject=inputs.name)
            band.check(value, label, place, report, entry.plan and entry.plan.id, name)
    if inputs.stated_charge is not None and (household or not inputs.rates):
        per_kwh, band = inputs.stated_charge / inputs.kwh, _bands()[_RATE]
        if band.excludes(per_kwh) or not per_kwh:
            message = _(
                "the stated charge of {subject}, {charge:,f} yen for {kwh:,} kWh, is {rate:,.2f} yen a kWh, "
                "outside the usual {low:,f} to {high:,f}; check the digits of both",
                subject=inputs.name,
                charge=inputs.stated_charge,
                kwh=inputs.kwh,
                rate=per_kwh,
                low=band.low,
                high=band.high,
            )
            place = entry.at("charge_before_adjustment")
            report.find("unusual-value", place, message, inputs.stated_charge, inputs.kwh)


def _check_usage(entry: ModelBill, model: BillInputs, report: Report) -> None:
    """The rows of a table by usage run one way, in moderate steps, near the model's own."""
    rows = list(map(Decimal, entry.usage))
    steps = list(pairwise(rows))
    turns = len({a < b for a, b in steps}) > 1 or (len(rows) == 2 and rows[0] > rows[1])
    apart = rows and min(factor(row, Decimal(model.kwh)) for row in rows) > 3
    if turns or apart or any(factor(a, b) > 5 for a, b in steps):
        message = _(
            "the table by usage of {subject} has {rows} kWh; one of them looks out of line",
            subject=model.name,
            rows=", ".join(map(str, rows)),
        )
        report.find("out-of-line", entry.at("usage"), message, *rows)


def check_bills(made: Assembled, report: Report) -> None:
    for entry, line in bill_entries(made.facts.spec, made.release):
        household = made.release.units[line.unit_key].tariff.voltage == "low"
        for bill in filter(None, (line.model.current, line.model.previous)):
            _check_bill(made, entry, bill.inputs, household, report)
        _check_usage(entry, line.model.current.inputs, report)
