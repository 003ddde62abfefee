"""With a true check figure, no slip in a typed input that changes an amount to pay is sealed silently.

Each seller has January sealed, and types a February that the catalogue does not know. Some of February's
figures are stated as check figures, and whatever the true month still leaves open is accepted. Then each
input in turn gets each kind of slip. The test compares two runs; other tests hold the figures themselves.
`pytest -s` prints the counts.
"""

import random
import shutil
from collections import Counter
from decimal import Decimal

import pytest

import made_up
import nencho
from made_up import FEBRUARY, JANUARY, TARIFF, version
from nencho._base.trees import leaves, with_leaf
from nencho._calculate.terms import KINDS
from nencho._compare.figures import figures

SEEDS = range(2)
OTHER = "own/other"


def fuel(alpha, beta, gamma, **keys):
    weights = {"alpha": alpha, "beta": beta, "gamma": gamma}
    return {"kind": "fuel", **weights, "base_price": 50_000, "base_unit": 0.183, "cap": "none"} | keys


LIGHT_ON_CRUDE = fuel(0.0048, 0.3827, 0.6584)
HEAVY_ON_CRUDE = fuel(0.1874, 0.0899, 1.0036)
ISLAND = {"kind": "island", "base_price": 79_300, "base_unit": 0.026, "block_unit": 0.264, "cap": "none"}
MARKET = made_up.MARKET
BANDS = {"kind": "bands", "id": "market", "window": "M/08..M/09", "base_price": 10, "days_off": []}
BANDS |= {"morning": "8-13", "daytime": "13-16", "evening": "16-22"}
STATED = {"kind": "stated", "name": "独自の調整"}
EXTRAS = {
    "inner": {"name": "調整額", "inside": True},
    "power": {"name": "容量拠出金", "inside": False, "per": "kw"},
}
PRICE, COEFFICIENT, AMOUNT = (8, 20, 2), (0.1, 0.5, 3), (-3, 3, 2)
"""The least and the greatest true value, and its decimal places."""

SELLERS = {
    "two areas, a cap and a discount": {
        "terms": [LIGHT_ON_CRUDE, {"kind": "discount", "amount": 1}],
        "other": [HEAVY_ON_CRUDE | {"cap": 60_000}],
    },
    "island and block": {"terms": [LIGHT_ON_CRUDE | {"block_unit": 2.745}, ISLAND], "block_kwh": 15},
    "one month's prices and bands": {
        "terms": [LIGHT_ON_CRUDE | {"window": "M-2"}, BANDS],
        "inputs": {
            "market": dict.fromkeys(("morning", "daytime", "evening", "night"), PRICE)
            | {"coefficient": COEFFICIENT}
        },
    },
    "market by its means": {
        "terms": [LIGHT_ON_CRUDE, MARKET],
        "other": [MARKET | {"coefficient": 0.6, "all_day_weight": 0.9, "daytime_weight": 0.1}],
        "inputs": {"market": {"all_day": PRICE, "daytime": PRICE, "coefficient": COEFFICIENT}},
    },
    "procurement and stated terms": {
        "terms": [made_up.PROCUREMENT, STATED | {"id": "first"}, STATED | {"id": "second"}],
        "other": [STATED | {"id": "first"}, MARKET | {"coefficient": 0.2}],
        "inputs": {"procurement": PRICE, "first": AMOUNT, "second": AMOUNT, "market": {"unit": AMOUNT}},
    },
    "extras and a bill": {"terms": [HEAVY_ON_CRUDE], "extras": {"inner": AMOUNT, "power": (90, 200, 0)}},
}


def test_the_sellers_have_every_kind_of_term():
    terms = [term for seller in SELLERS.values() for term in seller["terms"]]
    assert {term["kind"] for term in terms} == set(KINDS)


def drawn(ranges, rng):
    if isinstance(ranges, dict):
        return {key: drawn(inner, rng) for key, inner in ranges.items()}
    low, high, places = ranges
    return f"{rng.uniform(low, high):.{places}f}"


def typed_ranges(seller):
    """What the seller types each month, by the spec's key."""
    prices = {"crude": (80_000, 100_000, 0), "lng": (90_000, 115_000, 0), "coal": (20_000, 25_000, 0)}
    ranges = {"subsidies": {"low": (2, 4, 1), "high": (1, 2, 1)}}
    for term in seller["terms"]:
        if term["kind"] == "fuel":
            ranges["one_month_prices" if "window" in term else "fuel_prices"] = prices
    if "inputs" in seller:
        ranges["term_values"] = {"tokyo": seller["inputs"]}
    if "extras" in seller:
        ranges |= {"extras": seller["extras"], "surcharges": (4.18, 4.18, 2)}  # It changes only in May.
    return ranges


def spec_of(seller, month, typed, **keys):
    """`typed` holds the values of January, and of February if that is the month."""
    block = {"block_kwh": seller["block_kwh"]} if "block_kwh" in seller else {}
    tariffs = {TARIFF: {"voltage": "low", "versions": [version(*seller["terms"], **block)]}}
    if "other" in seller:
        tariffs[OTHER] = {"voltage": "high", "versions": [version(*seller["other"])]}
    section = {"tariffs": list(tariffs), "compare": month == FEBRUARY}
    if "extras" in seller:
        section["model_bill"] = made_up.PLAN
    stated = dict.fromkeys(("fuel_prices", "surcharges"))
    for typed_month, values in typed.items():
        for key, value in values.items():
            under = (
                {JANUARY: "2029-11", FEBRUARY: "2029-12"}[typed_month]
                if key == "one_month_prices"
                else typed_month
            )
            stated[key] = (stated.get(key) or {}) | {under: value}
    return made_up.spec(
        month=month,
        issued=f"{month}-20",
        series="series",
        second_source=True,
        tariffs={name: entry | {"area": "tokyo", "name": "見本"} for name, entry in tariffs.items()},
        extra_terms=EXTRAS if "extras" in seller else None,
        sections=[section],
        **stated,
        **keys,
    )


def slips(true, last_months, rng):
    """Each kind of slip in each input, as the kind and the month's values with that slip."""
    values = dict(leaves(true))
    before = dict(leaves(last_months))
    for key in true:
        yield "last month's", true | {key: last_months[key]}
    for route, text in values.items():
        digits = [index for index, character in enumerate(text) if character.isdigit()]
        at = rng.choice(digits)
        other_digit = rng.choice([digit for digit in "0123456789" if digit != text[at]])
        yield "digit", with_leaf(true, route, text[:at] + other_digit + text[at + 1 :])
        first = rng.randrange(len(digits) - 1)
        characters = list(text)
        one, other = digits[first : first + 2]
        characters[one], characters[other] = characters[other], characters[one]
        yield "two digits", with_leaf(true, route, "".join(characters))
        if text.startswith("-"):
            yield "sign", with_leaf(true, route, text[1:])
        yield "last month's", with_leaf(true, route, before[route])
        neighbours = [other for other in values if other != route and other[0] == route[0]]
        if neighbours:
            partner = rng.choice(neighbours)
            yield "two values", with_leaf(with_leaf(true, route, values[partner]), partner, text)


def column_a(release):
    return [each for each in figures(release) if each.month == FEBRUARY and not each.meaning.is_difference]


def is_paid(figure):
    """A unit, a block, a band's unit, a term beside the unit, or a bill."""
    return figure.field in ("unit", "block", "total", "extra.power") or figure.field.startswith("market.")


def paid(release):
    return {figure.key: figure.value for figure in column_a(release) if is_paid(figure)}


def as_expect(chosen):
    by_id = {}
    for figure in chosen:
        by_id.setdefault(figure.id, {})[figure.field] = f"{figure.value:f}"
    return {FEBRUARY: by_id}


def outcomes(seller, seed):
    """How many slips were stopped, sealed with no amount changed, or sealed with a wrong amount."""
    rng = random.Random(seed)
    ranges = typed_ranges(seller)
    january, true = drawn(ranges, rng), drawn(ranges, rng)
    shutil.rmtree("output", ignore_errors=True)
    nencho.build(spec_of(seller, JANUARY, {JANUARY: january}), pdf=False, seal=True)

    def february(typed, **more):
        return spec_of(seller, FEBRUARY, {JANUARY: january, FEBRUARY: typed}, **more)

    right = nencho.calc(february(true)).release
    announced = [each for each in column_a(right) if is_paid(each) or "average" in each.field]
    # An even seed has a single check figure, and an odd one has about half of those that are announced.
    expect = as_expect(rng.sample(announced, 1 + seed % 2 * len(announced) // 2))
    still_open = nencho.check(february(true, expect=expect)).warnings
    settled = {"expect": expect, "accept": {FEBRUARY: {finding.id: "確認済み" for finding in still_open}}}
    assert nencho.check(february(true, **settled), strict=True).passed

    counts = Counter()
    for kind, typed in slips(true, january, rng):
        if all(Decimal(text) == Decimal(dict(leaves(true))[route]) for route, text in leaves(typed)):
            continue
        try:
            sealed = nencho.build(february(typed, **settled), pdf=False, seal=True, strict=True)
        except nencho.InputError:
            counts[kind, "stopped"] += 1
            continue
        counts[kind, "harmless" if paid(nencho.calc("spec.yaml").release) == paid(right) else "wrong"] += 1
        shutil.rmtree(sealed.folder)
    return counts


@pytest.mark.parametrize("name", SELLERS)
def test_no_slip_that_changes_an_amount_is_sealed(name):
    counts = sum((outcomes(SELLERS[name], seed) for seed in SEEDS), Counter())
    print(name, dict(counts))
    assert counts["digit", "stopped"]
    assert not [kind for kind, outcome in counts if outcome == "wrong"]
