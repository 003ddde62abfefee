"""A made-up seller whose figures can be worked out in one's head.

Its month is 2030-02, of which the catalogue knows nothing, so every value is the test's own.
A pair of values is January's, then February's.
"""

import csv
import hashlib
import json
import shutil

import nencho
from support import write

JANUARY, FEBRUARY = "2030-01", "2030-02"
TARIFF, PLAN = "own/low", "own/home"

FUEL = {
    "kind": "fuel",
    "alpha": 1,
    "beta": 0,
    "gamma": 0,
    "base_price": 70_000,
    "base_unit": 0.1,
    "cap": "none",
}
"""1.00 yen for each 10,000 yen that crude costs above 70,000."""
MARKET = {
    "kind": "market",
    "window": "M/08..M/09",
    "daytime_hours": "6-12",
    "all_day_weight": 0.5,
    "daytime_weight": 0.5,
    "base_price": 10,
}
PROCUREMENT = {
    "kind": "procurement",
    "window": "M/08..M/09",
    "upper_threshold": 10,
    "tax": 1,
    "mean_rounding": "none",
    "rounding": "half-up",
}
RELIEF = {"kind": "discount", "id": "town", "name": "県の値引き", "position": "relief", "amount": 1.5}


def prices(crude):
    return {"crude": crude, "lng": 100_000, "coal": 20_000}


def version(*terms, **keys):
    return {"first_month": "2029-01", "terms": [term | {"source": "test"} for term in terms], **keys}


def tariff(*terms, before_tax=False, **keys):
    """The spec's `tariffs`, with one version of these terms."""
    return _tariffs([version(*terms, **keys)], before_tax=before_tax)


def revised_tariff(january, february):
    """The spec's `tariffs`, with a new version from February."""
    return _tariffs([january | {"last_month": JANUARY}, february | {"first_month": FEBRUARY}])


def _tariffs(versions, **keys):
    return {TARIFF: {"area": "tokyo", "voltage": "low", "versions": versions, **keys}}


def plan(**keys):
    """The spec's `plans`: 900 yen for 30 A and 30 yen a kWh, for a household of 200 kWh."""
    rates = {
        "first_month": "2029-01",
        "fixed_charge": 900,
        "amperes": 30,
        "tiers": [{"rate": 30}],
        "model_kwh": 200,
        "debit_discount": 0,
        "source": "test",
    }
    stated = {key: value for key, value in (rates | keys).items() if value is not None}
    return {PLAN: {"name": "見本プラン", "tariff": TARIFF, "versions": [stated]}}


def section(**bill):
    """The spec's `sections`, with these keys in the model bill."""
    return [{"tariffs": [TARIFF], "model_bill": {"plan": PLAN, **bill}}]


NO_BILL = [{"tariffs": [TARIFF]}]


def spec(name="spec.yaml", *, crude=(80_000, 80_000), subsidy=(0, 0), surcharge=(3, 3), **keys):
    """Write the spec. As it stands, the unit is 1.00 and the bill is 900 + 6,000 + 200 + 600 = 7,700."""

    def by_month(pair):
        return dict(zip((JANUARY, FEBRUARY), pair, strict=True))

    usual = {
        "version": 2,
        "month": FEBRUARY,
        "issued": "2030-01-30",
        "issuer": "見本電力",
        "tariffs": tariff(FUEL),
        "plans": plan(),
        "sections": section(),
        "fuel_prices": by_month(map(prices, crude)),
        "subsidies": by_month({"low": rate, "high": 0} for rate in subsidy),
        "surcharges": by_month(surcharge),
    }
    stated = {key: value for key, value in (usual | keys).items() if value is not None}
    return write(json.dumps(stated, ensure_ascii=False, indent=1), name)


def term_values(term, january, february):
    return {JANUARY: {TARIFF: {term: january}}, FEBRUARY: {TARIFF: {term: february}}}


def release(**keys):
    return nencho.calc(spec(**keys)).release


def unit(**keys):
    """February's unit."""
    return release(**keys).units[TARIFF].current


def bill(**keys):
    """February's model bill."""
    (line,) = release(**keys).bills.values()
    return line.model.current


def exported(**keys):
    """The tariff's rows of February in figures.csv, by field."""
    folder = nencho.build(spec(language="en", **keys), pdf=False, exports=["csv"]).folder
    with (folder / "figures.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    return {row["field"]: row for row in rows if (row["id"], row["month"]) == (TARIFF, "203002")}


def seal(**keys):
    """Seal the spec, and give the month's folder."""
    return nencho.build(spec(**keys), pdf=False, seal=True).folder


def record(folder):
    return json.loads((folder / "release.json").read_bytes())


def rewrite_record(folder, change):
    """Make it the record that another nencho would have sealed, with its digest as docs/record.md has it."""
    data = record(folder)
    change(data)
    del data["digest"]
    text = json.dumps(data, sort_keys=True, separators=(",", ":"))
    data["digest"] = hashlib.sha256(text.encode()).hexdigest()
    write(json.dumps(data), folder / "release.json")
    shutil.rmtree(folder.parent / ".nencho")
