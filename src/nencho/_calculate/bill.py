"""A household's monthly bill."""

from collections.abc import Iterator
from decimal import Decimal

from nencho._calculate.rounding import ZERO, floor_to_yen, without_minus_zero
from nencho._model.figures import Bill, TierCharge, Unit
from nencho._model.rule import Term
from nencho._model.values import BillInputs, Tier


def _tier_charges(tiers: tuple[Tier, ...], start: int, kwh: int) -> Iterator[TierCharge]:
    """The energy charge in each tier, for the usage from `start` to `kwh`."""
    for tier in tiers:
        end = min(kwh, tier.up_to or kwh)
        if end > start:
            yield TierCharge(end - start, tier.rate, (end - start) * tier.rate)
            start = end


def billed(unit: Unit) -> tuple[Decimal, Decimal]:
    """The unit and the block as a bill takes them, which is with tax."""
    if unit.inputs.tariff.before_tax:
        rate = unit.unit_with_tax
        block = unit.block.with_tax if unit.block else ZERO
    else:
        rate = unit.unit
        block = unit.block.amount if unit.block else ZERO
    if rate is None or block is None:
        raise ValueError("a unit that is not fixed yet has no bill")
    return rate, block


def beside_rate(unit: Unit) -> Decimal:
    """What the terms beside the unit add to each kWh."""
    return sum((term.share() for term in unit.at("beside") if term.rule.per == "kwh"), ZERO)


def paid_rate(unit: Unit) -> Decimal | None:
    """What a customer pays for a kWh; None while a term is 未定, or goes by time band."""
    if any(term.amount is None for term in unit.terms):
        return None
    rate, _block = billed(unit)
    return rate + beside_rate(unit)


def quantity(term: Term, inputs: BillInputs) -> Decimal:
    """The kWh, kW or contracts that a term beside the unit is charged for."""
    return Decimal({"kwh": inputs.kwh, "kw": inputs.kw or 0, "contract": 1}[term.rule.per])


def charge_for(term: Term, inputs: BillInputs) -> Decimal:
    """What a term beside the unit adds to the bill."""
    return term.share() * quantity(term, inputs)


def monthly_bill(inputs: BillInputs, unit: Unit) -> Bill:
    """floor(charge + block + remaining kWh × unit) + floor(kWh × surcharge) − debit discount."""
    fixed = None
    tiers: tuple[TierCharge, ...] = ()
    if rates := inputs.rates:
        fixed = rates.fixed_charge
        if rates.amperes and inputs.amperes:
            fixed = fixed * inputs.amperes / rates.amperes
        tiers = tuple(_tier_charges(rates.tiers, inputs.block_kwh, inputs.kwh))
        charge = fixed + sum(tier.amount for tier in tiers)
    else:
        assert inputs.stated_charge is not None
        charge = inputs.stated_charge

    rate, block = billed(unit)
    if not inputs.block_kwh:
        block = ZERO
    remaining = inputs.kwh - inputs.block_kwh
    adjustment = without_minus_zero(remaining * rate)
    extras = sum((charge_for(term, inputs) for term in unit.at("beside")), ZERO)
    subtotal = floor_to_yen(charge + block + adjustment + extras)
    surcharge = floor_to_yen(inputs.kwh * inputs.surcharge.rate)
    return Bill(
        inputs=inputs,
        fixed_charge=fixed,
        tiers=tiers,
        charge=charge,
        block=block,
        adjusted_kwh=remaining,
        adjustment=adjustment,
        extras=extras,
        subtotal=subtotal,
        surcharge=surcharge,
        subsidy=inputs.kwh * unit.subsidy,
        total=subtotal + surcharge - inputs.debit_discount,
    )
