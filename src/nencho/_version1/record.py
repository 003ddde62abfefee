"""A stored release with slots becomes one with terms. Its figures are moved, never worked out again."""

from contextlib import suppress
from copy import deepcopy
from typing import Any

from nencho._base.month import Month

_STATED = {"grade": "stated", "source": "spec"}


def _tariff_terms(unit: Any) -> list[tuple[dict[str, Any], dict[str, Any], dict[str, Any]]]:
    """Each slot's rule, values and result."""
    inputs, terms = unit["inputs"], []
    tariff, prices, months = inputs["tariff"], inputs["prices"], Month(inputs["month"]).averaging_period
    for kind in ("fuel", "island"):
        if constants := tariff.get(kind):
            own = {"reference": tariff.get("reference")} if kind == "fuel" else {}
            given = {
                "values": {fuel: prices[fuel] for fuel in ("crude", "lng", "coal")},
                "evidence": prices["evidence"],
                "first_day": months[0].day(1).isoformat(),
                "last_day": months[-1].day(31).isoformat(),
            }
            figures = {name: unit[kind][name] for name in ("weighted", "truncated", "average", "applied")}
            result = {"amount": unit[kind]["unit"], "block": unit[kind]["block"], "figures": figures}
            terms.append(({"kind": kind, "id": kind, **constants, **own}, given, result))
    if constants := tariff.get("market"):
        market, found = inputs["market"], unit["market"]
        names = ("price", "all_day", "daytime", "coefficient")
        given = {name: market[name] for name in ("evidence", "first_day", "last_day")}
        given["values"] = {name: market[name] for name in names if market[name] is not None}
        result = {"amount": found["unit"], "figures": {"price": found["price"], "base": found["base"]}}
        terms.append(({"kind": "market", "id": "market", **constants}, given, result))
    for extra in inputs.get("extras", ()):
        rule = {
            "kind": "stated",
            "id": extra["id"],
            "name": extra["name"],
            "extra": True,
            "evidence": _STATED,
        }
        rule["position"] = "inside" if extra["inside"] else "beside"
        terms.append(
            (rule, {"values": {"unit": extra["rate"]}, "evidence": _STATED}, {"amount": extra["rate"]})
        )
    return terms


def _upgrade_unit(unit: Any) -> None:
    terms = {
        "extra." * rule.get("extra", 0) + rule["id"]: (rule, *rest) for rule, *rest in _tariff_terms(unit)
    }
    unit["inputs"]["tariff"]["terms"] = [rule for rule, _given, _result in terms.values()]
    unit["inputs"]["given"] = {key: given for key, (_rule, given, _result) in terms.items()}
    unit["results"] = {key: result for key, (_rule, _given, result) in terms.items()}


def _upgrade_sections(sections: Any) -> None:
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
