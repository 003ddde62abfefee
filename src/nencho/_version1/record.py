"""A stored release with slots becomes one with terms. Its figures are moved, never worked out again."""

from contextlib import suppress
from copy import deepcopy
from typing import Any, NamedTuple

from nencho._base.month import Month

_STATED = {"grade": "stated", "source": "spec"}


class _StoredTerm(NamedTuple):
    """The JSON of one term, in the three parts that format 2 stores."""

    rule: dict[str, Any]
    given: dict[str, Any]
    result: dict[str, Any]


def _fuel_term(unit: Any, kind: str) -> _StoredTerm:
    """The slot `fuel` or `island`. Both are worked out from the fuel prices."""
    inputs = unit["inputs"]
    rule = {"kind": kind, "id": kind, **inputs["tariff"][kind]}
    if kind == "fuel":
        rule["reference"] = inputs["tariff"].get("reference")
    months = Month(inputs["month"]).averaging_period
    given = {
        "values": {fuel: inputs["prices"][fuel] for fuel in ("crude", "lng", "coal")},
        "evidence": inputs["prices"]["evidence"],
        "first_day": months[0].day(1).isoformat(),
        "last_day": months[-1].day(31).isoformat(),
    }
    slot = unit[kind]
    figures = {name: slot[name] for name in ("weighted", "truncated", "average", "applied")}
    return _StoredTerm(rule, given, {"amount": slot["unit"], "block": slot["block"], "figures": figures})


def _market_term(unit: Any) -> _StoredTerm:
    rule = {"kind": "market", "id": "market", **unit["inputs"]["tariff"]["market"]}
    market = unit["inputs"]["market"]
    given = {name: market[name] for name in ("evidence", "first_day", "last_day")}
    names = ("price", "all_day", "daytime", "coefficient")
    given["values"] = {name: market[name] for name in names if market[name] is not None}
    slot = unit["market"]
    figures = {"price": slot["price"], "base": slot["base"]}
    return _StoredTerm(rule, given, {"amount": slot["unit"], "figures": figures})


def _extra_term(extra: Any) -> _StoredTerm:
    rule = {
        "kind": "stated",
        "id": extra["id"],
        "name": extra["name"],
        "extra": True,
        "evidence": _STATED,
        "position": "inside" if extra["inside"] else "beside",
    }
    given = {"values": {"unit": extra["rate"]}, "evidence": _STATED}
    return _StoredTerm(rule, given, {"amount": extra["rate"]})


def _terms(unit: Any) -> dict[str, _StoredTerm]:
    """A term for each slot that is filled, by its key in format 2."""
    tariff = unit["inputs"]["tariff"]
    terms = {kind: _fuel_term(unit, kind) for kind in ("fuel", "island") if tariff.get(kind)}
    if tariff.get("market"):
        terms["market"] = _market_term(unit)
    for extra in unit["inputs"].get("extras", ()):
        terms["extra." + extra["id"]] = _extra_term(extra)
    return terms


def _upgrade_unit(unit: Any) -> None:
    terms = _terms(unit)
    unit["inputs"]["tariff"]["terms"] = [term.rule for term in terms.values()]
    unit["inputs"]["given"] = {key: term.given for key, term in terms.items()}
    unit["results"] = {key: term.result for key, term in terms.items()}


def _upgrade_sections(sections: Any) -> None:
    """It follows the sections itself, since it changes JSON that is not yet a release."""
    for section in sections:
        for line in section["units"]:
            for unit in filter(None, (line["current"], line["previous"])):
                if "results" not in unit:
                    _upgrade_unit(unit)
        _upgrade_sections(section["sections"])


def upgraded(record: dict[str, Any]) -> dict[str, Any]:
    """A copy in format 2. What has another shape is left as it is, for validation to name."""
    record = deepcopy(record) | {"format_version": 2}
    with suppress(AttributeError, LookupError, TypeError, ValueError):
        _upgrade_sections(record["release"]["sections"])
    return record
