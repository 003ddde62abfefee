"""Why a unit or a bill moved.

New prices are first run through the old constants, which gives each term's part. What the new constants
then change is the revision.
"""

from collections import defaultdict
from dataclasses import replace
from decimal import Decimal

from nencho._calculate.bill import billed, charge_for, paid_rate
from nencho._calculate.rounding import TAX, ZERO, floor_to_yen, round_to_sen, round_to_yen
from nencho._calculate.unit import unit_price
from nencho._model.figures import Bill, Unit
from nencho._model.values import BillInputs

Parts = dict[str, Decimal]


def _under_old_terms(old: Unit, new: Unit) -> Unit:
    """Terms that are no part of the formula, such as the seller's extras, are the new month's."""
    later = {(term.rule.key, term.rule.kind): term for term in new.terms}
    pairs = [
        (
            rule,
            rule.carried(term.given, later[rule.key, rule.kind])
            if (rule.key, rule.kind) in later
            else term.given,
        )
        for term in old.terms
        if (rule := term.rule).standing
    ]
    pairs += [(term.rule, term.given) for term in new.terms if not term.rule.standing]
    tariff = replace(old.inputs.tariff, terms=tuple(rule for rule, _given in pairs))
    return unit_price(replace(new.inputs, tariff=tariff, given={rule.key: given for rule, given in pairs}))


def _in_unit(unit: Unit, block: bool, taxed: bool = False) -> Parts:
    """What adds up to the unit, or to the block; with `taxed`, as a bill takes it."""
    tariff = unit.inputs.tariff
    kwh, factor = tariff.block_kwh if block else None, TAX if taxed and tariff.before_tax else 1
    parts: Parts = defaultdict(Decimal)
    if kwh or not block:
        for term in unit.at("inside", "relief"):
            for cause, part in term.rule.causes(term, kwh).items():
                parts[cause] += part * factor
        parts["subsidy"] -= (kwh or 1) * (unit.subsidy if taxed else unit.deducted)
    return parts


def _in_bill(unit: Unit, household: BillInputs) -> Parts:
    parts: Parts = defaultdict(Decimal)
    for block, times in ((False, household.kwh - household.block_kwh), (True, min(household.block_kwh, 1))):
        for cause, part in _in_unit(unit, block, taxed=True).items():
            parts[cause] += times * part
    for term in unit.at("beside"):
        parts[term.rule.cause] += charge_for(term, household)
    return parts


def _moves(before: Parts, after: Parts) -> Parts:
    causes = sorted({**before, **after}, key=lambda cause: cause == "subsidy")
    return {cause: after.get(cause, ZERO) - before.get(cause, ZERO) for cause in causes}


def _with_rounding(parts: Parts, difference: Decimal) -> Parts:
    return parts | {"rounding": difference - sum(parts.values())}


def unit_causes(old: Unit, new: Unit, *, block: bool = False) -> Parts:
    """Parts in whole sen that add up to the change in the unit, or in the block. Both must have one."""
    before, between, after = (_in_unit(unit, block) for unit in (old, _under_old_terms(old, new), new))
    parts = _moves(before, between) | {"revision": sum(_moves(between, after).values(), ZERO)}
    a, b = (unit.block.amount if block and unit.block else unit.unit for unit in (new, old))
    assert a is not None and b is not None
    return _with_rounding({cause: round_to_sen(part) for cause, part in parts.items()}, a - b)


def paid_causes(old: Unit, new: Unit) -> Parts:
    """Parts that add up to the change in what is paid for a kWh. Both must have such a rate."""

    def paid(unit: Unit) -> Parts:
        parts = {cause: round_to_sen(part) for cause, part in _in_unit(unit, False, taxed=True).items()}
        for term in (term for term in unit.at("beside") if term.rule.per == "kwh"):
            parts[term.rule.cause] = parts.get(term.rule.cause, ZERO) + term.share()
        return parts

    before, between, after = map(paid, (old, _under_old_terms(old, new), new))
    parts = _moves(before, between) | {"revision": sum(_moves(between, after).values(), ZERO)}
    return _with_rounding(parts, (paid_rate(new) or ZERO) - (paid_rate(old) or ZERO))


def _before_flooring(bill: Bill) -> Decimal:
    return (
        bill.charge + bill.block + bill.adjustment + bill.extras + bill.surcharge - bill.inputs.debit_discount
    )


def _residue(unit: Unit, household: BillInputs) -> Decimal:
    """Rounding once, or adding tax, leaves a fraction of a sen on every kWh."""
    rate, block = billed(unit)
    charged = (household.kwh - household.block_kwh) * rate + (block if household.block_kwh else ZERO)
    beside = sum(charge_for(term, household) for term in unit.at("beside"))
    return charged + beside - sum(_in_bill(unit, household).values())


def bill_causes(old: Bill, new: Bill, old_unit: Unit, new_unit: Unit) -> Parts:
    """Parts in whole yen that add up to the change in the bill."""
    household, between = (
        replace(old.inputs, kw=old.inputs.kw or new.inputs.kw),
        _under_old_terms(old_unit, new_unit),
    )
    parts = _moves(_in_bill(old_unit, household), _in_bill(between, household))
    parts["surcharge"] = floor_to_yen(household.kwh * new.inputs.surcharge.rate) - old.surcharge
    residue = _residue(between, household) - _residue(old_unit, household)
    rest = _before_flooring(new) - _before_flooring(old) - sum(parts.values()) - residue
    sizes = [(side.kwh, side.amperes, side.kw or household.kw) for side in (household, new.inputs)]
    parts["revision" if sizes[0] == sizes[1] else "conditions"] = rest
    return _with_rounding({cause: round_to_yen(part) for cause, part in parts.items()}, new.total - old.total)
