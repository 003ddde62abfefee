"""A model bill's entry becomes the household that the calculator bills."""

from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import (
    Gaps,
    NoVersion,
    Unknown,
)
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._catalogue.terms import plan_rates
from nencho._model.figures import Unit
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs
from nencho._read.schemas.catalogue import PlanVersion
from nencho._read.schemas.spec import ModelBill


def _stated_charge(entry: ModelBill, month: Month) -> Decimal | None:
    charges = entry.charge_before_adjustment.by if entry.charge_before_adjustment else {}
    return charges.get(month, charges.get("all"))


def plan_version(facts: Facts, entry: ModelBill, month: Month) -> PlanVersion | None:
    """The plan's version for the month. Where a charge is stated, there need not be one."""
    if entry.plan is None:
        return None
    try:
        return facts.version(entry.plan, facts.catalogue.plan(entry.plan).versions, month)
    except Unknown as unknown:
        if _stated_charge(entry, month) is not None:
            return None
        (gap,) = unknown.gaps
        assert isinstance(gap, NoVersion)
        raise Unknown(replace(gap, of_plan=True)) from None


def _needed(entry: ModelBill, key: str) -> InputError:
    return entry.at().error(_('"{key}" is missing, and there are no plan rates to take it from', key=key))


def _block_kwh(entry: ModelBill, shape: PlanVersion | None, tariff: Tariff) -> int:
    if shape:
        covers = shape.covers_kwh
    elif tariff.block_kwh and entry.minimum_charge is None:
        raise _needed(entry, "minimum_charge")
    else:
        covers = (tariff.block_kwh or -1) if entry.minimum_charge else 0
    if covers and covers != tariff.block_kwh:
        raise entry.at().error(_("the minimum charge does not match the block of {id}", id=tariff.id))
    return covers


def _kw(entry: ModelBill, unit: Unit, amperes: int | None) -> Decimal | None:
    """Only where a term is charged per kW. 10 A counts as 1 kW."""
    if not any(term.rule.per == "kw" for term in unit.terms):
        return None
    if not (entry.kw or amperes):
        raise entry.at().error(_("a term is charged per kW, and this bill has no amperes; state kw"))
    return entry.kw or Decimal(amperes or 0) / 10


def household(facts: Facts, entry: ModelBill, unit: Unit, kwh: int | None) -> BillInputs:
    """The bill's inputs for the unit's month, at `kwh` or else at the plan's model usage."""
    tariff, month = unit.inputs.tariff, unit.inputs.month
    if any(term.amount is None for term in unit.terms):
        message = _(
            "{id} has a term that is 未定 or by time band in {month}, so it has no model bill",
            id=tariff.id,
            month=month,
        )
        raise entry.at().error(message)
    gaps, stated = Gaps(), _stated_charge(entry, month)
    with gaps:
        version = plan_version(facts, entry, month)
    with gaps:
        surcharge = facts.surcharge(month)
    gaps.raise_if_any()
    plan = facts.catalogue.plan(entry.plan) if entry.plan else None
    shape = version or (plan.versions[0] if plan and plan.versions else None)
    if version is None and stated is None:
        raise _needed(entry, f"charge_before_adjustment ({month})")
    if not (name := entry.name or (plan and plan.name)):
        raise _needed(entry, "name")
    if kwh is None:
        if shape is None:
            raise _needed(entry, "kwh")
        kwh = shape.model_kwh
    block_kwh = _block_kwh(entry, shape, tariff)
    if kwh < max(block_kwh, 1):
        message = _(
            "no rule is sourced for a bill of {kwh} kWh; the least is {least} kWh",
            kwh=kwh,
            least=max(block_kwh, 1),
        )
        raise entry.at("usage" if kwh in entry.usage else "kwh").error(message)
    if entry.amperes and shape and not shape.amperes:
        raise entry.at("amperes").error(_("this plan's fixed charge does not depend on amperes"))
    if entry.debit_discount is None and plan and version is None:
        raise _needed(entry, "debit_discount")
    plan_discount = version.debit_discount if version else Decimal(0)
    amperes = entry.amperes or (shape.amperes if shape else None)
    return BillInputs(
        name=name.pick(facts.spec.language),
        kwh=kwh,
        amperes=amperes,
        block_kwh=block_kwh,
        rates=plan_rates(entry.plan.id, version) if entry.plan and version and stated is None else None,
        stated_charge=stated,
        debit_discount=plan_discount if entry.debit_discount is None else entry.debit_discount,
        surcharge=surcharge,
        kw=_kw(entry, unit, amperes),
    )
