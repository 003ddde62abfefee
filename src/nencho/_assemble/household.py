"""A model bill's entry becomes the household that the calculator bills."""

from dataclasses import replace
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gaps, NoVersion, Unknown
from nencho._base.i18n import _
from nencho._base.messages import Key, Named
from nencho._base.month import Month
from nencho._base.problems import InputError
from nencho._catalogue.terms import plan_rates
from nencho._model.figures import Unit
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs
from nencho._read.schemas.catalogue import PlanEntry, PlanVersion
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
    return entry.at().error(
        _('"{key}" is missing, and there are no plan rates to take it from', key=Key(key))
    )


def _refuse_unfixed_terms(entry: ModelBill, unit: Unit) -> None:
    if any(term.amount is None for term in unit.terms):
        message = _(
            "{id} has a term that is 未定 or by time band in {month}, so it has no model bill",
            id=Named.of(unit.inputs.tariff.id, unit.inputs.tariff.full_name),
            month=unit.inputs.month,
        )
        raise entry.at().error(message)


def _shape(plan: PlanEntry | None, version: PlanVersion | None) -> PlanVersion | None:
    """The version that gives the model usage, the block and the amperes.

    In a month that none of the plan's versions covers, which needs a stated charge, that is its first.
    """
    if version is None and plan and plan.versions:
        return plan.versions[0]
    return version


def _name(entry: ModelBill, plan: PlanEntry | None, language: str) -> str:
    if entry.name:
        return entry.name.pick(language)
    if plan:
        return plan.name.pick(language)
    raise _needed(entry, "name")


def _model_kwh(entry: ModelBill, shape: PlanVersion | None) -> int:
    if shape is None:
        raise _needed(entry, "kwh")
    return shape.model_kwh


def _has_minimum_charge(entry: ModelBill, shape: PlanVersion | None, tariff: Tariff) -> bool:
    if shape:
        return bool(shape.covers_kwh)
    if tariff.block_kwh and entry.minimum_charge is None:
        raise _needed(entry, "minimum_charge")
    return bool(entry.minimum_charge)


def _block_kwh(entry: ModelBill, shape: PlanVersion | None, tariff: Tariff) -> int:
    """The kWh that the minimum charge covers, which must be the tariff's block; 0 without such a charge."""
    if not _has_minimum_charge(entry, shape, tariff):
        return 0
    if not tariff.block_kwh or (shape and shape.covers_kwh != tariff.block_kwh):
        raise entry.at().error(
            _("the minimum charge does not match the block of {id}", id=Named.of(tariff.id, tariff.full_name))
        )
    return tariff.block_kwh


def _refuse_small_usage(entry: ModelBill, kwh: int, block_kwh: int) -> None:
    least = max(block_kwh, 1)
    if kwh < least:
        message = _(
            "no rule is sourced for a bill of {kwh} kWh; the least is {least} kWh", kwh=kwh, least=least
        )
        raise entry.at("usage" if kwh in entry.usage else "kwh").error(message)


def _amperes(entry: ModelBill, shape: PlanVersion | None) -> int | None:
    if shape is None:
        return entry.amperes
    if entry.amperes and not shape.amperes:
        raise entry.at("amperes").error(_("this plan's fixed charge does not depend on amperes"))
    return entry.amperes or shape.amperes


def _debit_discount(entry: ModelBill, version: PlanVersion | None) -> Decimal:
    if entry.debit_discount is not None:
        return entry.debit_discount
    if version:
        return version.debit_discount
    if entry.plan:
        raise _needed(entry, "debit_discount")
    return Decimal(0)


def _kw(entry: ModelBill, unit: Unit, amperes: int | None) -> Decimal | None:
    """The contract's power, only where a term is charged per kW. 10 A counts as 1 kW."""
    if not any(term.rule.per == "kw" for term in unit.terms):
        return None
    if entry.kw:
        return entry.kw
    if amperes:
        return Decimal(amperes) / 10
    raise entry.at().error(_("a term is charged per kW, and this bill has no amperes; state kw"))


def household(facts: Facts, entry: ModelBill, unit: Unit, kwh: int | None) -> BillInputs:
    """The bill's inputs for the unit's month, at `kwh` or else at the plan's model usage."""
    _refuse_unfixed_terms(entry, unit)
    month = unit.inputs.month
    gaps = Gaps()
    with gaps:
        version = plan_version(facts, entry, month)
    with gaps:
        surcharge = facts.surcharge(month)
    gaps.raise_if_any()

    rates = None
    stated_charge = _stated_charge(entry, month)
    if stated_charge is None:
        if entry.plan is None or version is None:
            raise _needed(entry, f"charge_before_adjustment ({month})")
        rates = plan_rates(entry.plan.id, version)

    plan = facts.catalogue.plan(entry.plan) if entry.plan else None
    shape = _shape(plan, version)
    name = _name(entry, plan, facts.spec.language)
    if kwh is None:
        kwh = _model_kwh(entry, shape)
    block_kwh = _block_kwh(entry, shape, unit.inputs.tariff)
    _refuse_small_usage(entry, kwh, block_kwh)
    amperes = _amperes(entry, shape)
    return BillInputs(
        name=name,
        kwh=kwh,
        amperes=amperes,
        block_kwh=block_kwh,
        rates=rates,
        stated_charge=stated_charge,
        debit_discount=_debit_discount(entry, version),
        surcharge=surcharge,
        kw=_kw(entry, unit, amperes),
    )
