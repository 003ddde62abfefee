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
from nencho._model.rule import Given, Rule, Term
from nencho._model.values import BillInputs

Parts = dict[str, Decimal]
"""Amounts by their cause, such as `fuel_prices`, `subsidy` or a term's id."""


def _under_old_terms(old: Unit, new: Unit) -> Unit:
    """The unit that the new month's values give under the old month's constants.

    Terms that are no part of the formula, such as the seller's extras, are the new month's.
    """
    new_terms = {(term.rule.key, term.rule.kind): term for term in new.terms}
    pairs: list[tuple[Rule, Given]] = []
    for term in old.terms:
        rule = term.rule
        if rule.standing:
            later = new_terms.get((rule.key, rule.kind))
            pairs.append((rule, rule.carried(term.given, later) if later else term.given))
    pairs += [(term.rule, term.given) for term in new.terms if not term.rule.standing]
    tariff = replace(old.inputs.tariff, terms=tuple(rule for rule, _given in pairs))
    return unit_price(replace(new.inputs, tariff=tariff, given={rule.key: given for rule, given in pairs}))


def _in_unit(unit: Unit, *, block: bool = False, taxed: bool = False) -> Parts:
    """The parts that add up to the unit, or to the block; with `taxed`, as a bill takes them."""
    tariff = unit.inputs.tariff
    if block and not tariff.block_kwh:
        return {}
    kwh = tariff.block_kwh if block else None
    tax = TAX if taxed and tariff.before_tax else 1
    parts: Parts = defaultdict(Decimal)
    for term in unit.at("inside", "relief"):
        for cause, part in term.rule.causes(term, kwh).items():
            parts[cause] += part * tax
    parts["subsidy"] -= (kwh or 1) * (unit.subsidy if taxed else unit.deducted)
    return parts


def _beside_unit(unit: Unit) -> Parts:
    """The parts of what the terms beside the unit add to a kWh."""
    parts: Parts = defaultdict(Decimal)
    for term in unit.at("beside"):
        if term.rule.per == "kwh":
            parts[term.rule.cause] += term.share()
    return parts


def _in_bill(unit: Unit, household: BillInputs) -> Parts:
    """The parts of what the unit, the block and the terms beside them add to the household's bill."""
    adjusted_kwh = household.kwh - household.block_kwh
    blocks = 1 if household.block_kwh else 0
    parts: Parts = defaultdict(Decimal)
    for cause, part in _in_unit(unit, taxed=True).items():
        parts[cause] += adjusted_kwh * part
    for cause, part in _in_unit(unit, block=True, taxed=True).items():
        parts[cause] += blocks * part
    for term in unit.at("beside"):
        parts[term.rule.cause] += charge_for(term, household)
    return parts


def _moves(before: Parts, after: Parts) -> Parts:
    """How far each part moved, with the subsidy last."""
    causes = sorted({**before, **after}, key=lambda cause: cause == "subsidy")
    return {cause: after.get(cause, ZERO) - before.get(cause, ZERO) for cause in causes}


def _moves_and_revision(before: Parts, under_old_terms: Parts, after: Parts) -> Parts:
    """How far each part moved under the old constants, and then what the new ones changed in all."""
    revision = sum(_moves(under_old_terms, after).values(), ZERO)
    return _moves(before, under_old_terms) | {"revision": revision}


def _with_rounding(parts: Parts, difference: Decimal) -> Parts:
    """The parts, with whatever they leave of the difference put down to rounding."""
    return parts | {"rounding": difference - sum(parts.values())}


def _in_sen(parts: Parts) -> Parts:
    return {cause: round_to_sen(part) for cause, part in parts.items()}


def _amount(unit: Unit, block: bool) -> Decimal:
    amount = unit.block.amount if block and unit.block else unit.unit
    assert amount is not None
    return amount


def unit_causes(old: Unit, new: Unit, *, block: bool = False) -> Parts:
    """Parts in whole sen that add up to the change in the unit, or in the block. Both must have one."""
    parts = _moves_and_revision(
        _in_unit(old, block=block),
        _in_unit(_under_old_terms(old, new), block=block),
        _in_unit(new, block=block),
    )
    return _with_rounding(_in_sen(parts), _amount(new, block) - _amount(old, block))


def paid_causes(old: Unit, new: Unit, *, round_first: bool = False) -> Parts:
    """Parts that add up to the change in what is paid for a kWh. Both must have such a rate.

    As in the unit, each move is rounded. With `round_first`, each month's parts are, as earlier notices did.
    """
    units = (old, _under_old_terms(old, new), new)
    in_units = [_in_unit(unit, taxed=True) for unit in units]
    if round_first:
        in_units = list(map(_in_sen, in_units))
    parts = _in_sen(_moves_and_revision(*in_units))
    for cause, part in _moves_and_revision(*map(_beside_unit, units)).items():
        parts[cause] = parts.get(cause, ZERO) + part
    return _with_rounding(parts, (paid_rate(new) or ZERO) - (paid_rate(old) or ZERO))


def _before_flooring(bill: Bill) -> Decimal:
    subtotal = bill.charge + bill.block + bill.adjustment + bill.extras
    return subtotal + bill.surcharge - bill.inputs.debit_discount


def _residue(unit: Unit, household: BillInputs) -> Decimal:
    """What is billed beyond the parts. Rounding once, or adding tax, leaves a fraction of a sen per kWh."""
    rate, block = billed(unit)
    charged = (household.kwh - household.block_kwh) * rate + (block if household.block_kwh else ZERO)
    beside = sum(charge_for(term, household) for term in unit.at("beside"))
    return charged + beside - sum(_in_bill(unit, household).values())


def _same_conditions(old: BillInputs, new: BillInputs) -> bool:
    """Whether the usage and the contract are the same. A bill with no term per kW has no kW to compare."""
    same_kw = not old.kw or not new.kw or old.kw == new.kw
    return old.kwh == new.kwh and old.amperes == new.amperes and same_kw


def _household(old: Bill, new: Bill) -> BillInputs:
    """The household for which both months are worked out."""
    return replace(old.inputs, kw=old.inputs.kw or new.inputs.kw)


def bill_causes(old: Bill, new: Bill, old_unit: Unit, new_unit: Unit) -> Parts:
    """Parts in whole yen that add up to the change in the bill."""
    household = _household(old, new)
    under_old_terms = _under_old_terms(old_unit, new_unit)
    parts = _moves(_in_bill(old_unit, household), _in_bill(under_old_terms, household))
    parts["surcharge"] = floor_to_yen(household.kwh * new.inputs.surcharge.rate) - old.surcharge
    residue = _residue(under_old_terms, household) - _residue(old_unit, household)
    rest = _before_flooring(new) - _before_flooring(old) - sum(parts.values()) - residue
    parts["revision" if _same_conditions(old.inputs, new.inputs) else "conditions"] = rest
    rounded = {cause: round_to_yen(part) for cause, part in parts.items()}
    return _with_rounding(rounded, new.total - old.total)


def _added_by(term: Term, unit: Unit, household: BillInputs | None) -> Decimal:
    """What the term adds to the household's bill, or else to a kWh."""
    if term.rule.position == "beside":
        if household:
            return charge_for(term, household)
        return term.share() if term.rule.per == "kwh" else ZERO
    tariff = unit.inputs.tariff
    tax = TAX if tariff.before_tax else 1
    if not household:
        return tax * term.share()
    block = term.share(tariff.block_kwh) if tariff.block_kwh and household.block_kwh else ZERO
    return tax * ((household.kwh - household.block_kwh) * term.share() + block)


def _by_extra(unit: Unit, household: BillInputs | None) -> Parts:
    return {term.rule.key: _added_by(term, unit, household) for term in unit.terms if term.rule.extra}


def extras_moves(old: Unit, new: Unit, bills: tuple[Bill, Bill] | None) -> Parts:
    """The cause `extras` by each term's key, unrounded: in the bills' move, or else in that of a kWh."""
    household = _household(*bills) if bills else None
    return _moves(_by_extra(old, household), _by_extra(_under_old_terms(old, new), household))
