"""A release's tariffs, plans and extra terms, as a profile would define them for its two columns."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from nencho._base.month import Month
from nencho._base.plain import plain
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._catalogue.terms import SHIFTS
from nencho._model.figures import Unit
from nencho._model.release import BillLine, Release, UnitLine
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs, Evidence
from nencho._read.schemas.term_kinds import ENTRIES

Written = dict[str, Any]
"""Keys as a profile has them. A value of None is left out."""


def _sourced(evidence: Evidence) -> Written:
    return {"source": evidence.source, "inferred": list(evidence.inferred) or None}


def _constants(rule: Rule, month: Month) -> Written:
    """The rule's fields under the keys that a tariff file has for them."""
    fields = {name: value for name, value in vars(rule).items() if name not in Rule.__dataclass_fields__}
    for name, value in list(fields.items()):
        match name, value:
            case "weights", _:
                fields |= plain(value)
            case "months_before", int():
                fields["window"] = f"M-{value}"
            case "scheduled", Decimal():
                fields["coefficients"] = {month: value}
            case "lower_edge", _ if value == fields["upper_edge"]:
                fields["base_price"] = value
            case "lower_edge", _:
                fields["dead_band"] = {"low": value, "high": fields["upper_edge"]}
            case _, (int() as first, int() as last):
                fields[name] = f"{first}-{last}"
    keys = ENTRIES[rule.kind].model_fields
    return {
        name: "none" if value is None and keys[name].is_required() else value
        for name, value in fields.items()
        if name in keys
    }


def _is_added_by_itself(rule: Rule, tariff: Tariff) -> bool:
    """An extra term and a prefecture's discount reach a tariff without being among its terms."""
    areas = shipped_catalogue().areas
    of_area = areas[tariff.area].all_terms if tariff.area in areas else []
    return rule.extra or (rule.position == "relief" and any(term.key == rule.id for term in of_area))


def _terms(unit: Unit) -> list[Written]:
    tariff = unit.inputs.tariff
    return [
        {
            "kind": rule.kind,
            "id": rule.id,
            "name": rule.name,
            "position": None if rule.position == type(rule).position else rule.position,
            **_constants(rule, unit.inputs.month),
            **_sourced(rule.evidence),
        }
        for rule in tariff.terms
        if not _is_added_by_itself(rule, tariff)
    ]


def _version(unit: Unit, terms: list[Written]) -> Written:
    tariff = unit.inputs.tariff
    return {
        "first_month": unit.inputs.month,
        "block_kwh": tariff.block_kwh,
        "round_once": tariff.round_once or None,
        "terms": terms,
    }


def _versions(line: UnitLine) -> list[Written]:
    """They begin with column B. A chart's earlier months are then gaps, and so stay as they were printed."""
    now = _terms(line.current)
    if line.previous is None:
        return [_version(line.current, now)]
    month_b = line.previous.inputs.month
    before = _terms(line.previous)
    if line.previous.inputs.tariff.version != line.tariff.version:
        return [_version(line.previous, before) | {"last_month": month_b}, _version(line.current, now)]
    if before != now:  # The version went on, so each term is dated, and no revision is announced.
        ended = [term | {"last_month": month_b} for term in before]
        now = ended + [term | {"first_month": month_b.shift(1)} for term in now]
    return [_version(line.previous, now)]


def tariff_entry(line: UnitLine) -> Written:
    tariff = line.tariff
    return {
        "name": None if tariff.name == tariff.id else tariff.name,
        "area": tariff.area,
        "voltage": tariff.voltage,
        "before_tax": tariff.before_tax or None,
        "subsidy_month": next(name for name, shift in SHIFTS.items() if shift == tariff.subsidy_shift),
        "versions": _versions(line),
    }


def _plan_version(bill: BillInputs) -> Written:
    assert bill.rates
    return {
        "first_month": bill.rates.version,
        "effective": bill.rates.effective,
        "fixed_charge": bill.rates.fixed_charge,
        "covers_kwh": bill.block_kwh or None,
        "amperes": bill.rates.amperes,
        "tiers": bill.rates.tiers,
        "model_kwh": bill.kwh,
        "debit_discount": bill.debit_discount,
        **_sourced(bill.rates.evidence),
    }


def plan_entry(line: BillLine, release: Release) -> Written:
    """The plan of a bill that has rates."""
    current = line.model.current.inputs
    versions = [_plan_version(current)]
    previous = line.model.previous.inputs if line.model.previous else None
    if previous and previous.rates and previous.rates != current.rates:
        versions.insert(0, _plan_version(previous) | {"last_month": release.month.shift(-1)})
        versions[1]["first_month"] = release.month
    return {"name": current.name, "tariff": release.units[line.unit_key].tariff.id, "versions": versions}


def _extra_amounts(release: Release) -> Iterator[tuple[Rule, Month, str, Decimal]]:
    """Each extra term with a month, a tariff, and the amount that it had there."""
    for line in release.units.values():
        for unit in filter(None, (line.previous, line.current)):
            for term in unit.terms:
                if term.rule.extra:
                    for amount in term.given.values.values():
                        yield term.rule, unit.inputs.month, line.tariff.id, amount


def extra_term_entries(release: Release) -> dict[str, Written]:
    entries: dict[str, Written] = {}
    amounts: dict[tuple[str, Month], dict[str, Decimal]] = {}
    for rule, month, tariff, amount in _extra_amounts(release):
        first = {"name": rule.name, "inside": rule.position == "inside", "per": rule.per}
        entry = entries.setdefault(rule.id, first | {"applies_to": [], "rates": []})
        if tariff not in entry["applies_to"]:
            entry["applies_to"].append(tariff)
        amounts.setdefault((rule.id, month), {})[tariff] = amount
    for (name, month), rate in sorted(amounts.items()):
        entries[name]["rates"].append({"first_month": month, "last_month": month, "rate": rate})
    return entries
