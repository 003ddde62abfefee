"""A household's monthly bill."""

from collections.abc import Iterator

from nencho._calculate.rounding import ZERO, floor_to_yen
from nencho._model.figures import Bill, TierCharge, Unit
from nencho._model.terms import BillInputs, Tier


def _tier_charges(tiers: tuple[Tier, ...], start: int, kwh: int) -> Iterator[TierCharge]:
    for tier in tiers:
        end = min(kwh, tier.up_to or kwh)
        if end > start:
            yield TierCharge(end - start, tier.rate, (end - start) * tier.rate)
            start = end


def monthly_bill(inputs: BillInputs, unit: Unit) -> Bill:
    """floor(charge + block + remaining kWh × unit) + floor(kWh × surcharge) − debit discount."""
    fixed, tiers = None, tuple[TierCharge, ...]()
    if rates := inputs.rates:
        fixed = rates.fixed_charge
        if rates.amperes and inputs.amperes:
            fixed = fixed * inputs.amperes / rates.amperes
        tiers = tuple(_tier_charges(rates.tiers, inputs.block_kwh, inputs.kwh))
        charge = fixed + sum(tier.amount for tier in tiers)
    else:
        assert inputs.stated_charge is not None
        charge = inputs.stated_charge

    block = unit.block.amount if inputs.block_kwh and unit.block else ZERO
    remaining = inputs.kwh - inputs.block_kwh
    adjustment = remaining * unit.unit + 0
    extras = inputs.kwh * sum((extra.rate for extra in unit.inputs.extras if not extra.inside), ZERO)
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
