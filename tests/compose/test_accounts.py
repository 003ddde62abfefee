"""What a notice says of a move is what `diff` says, over many made-up months of many areas and kinds."""

import random
import re
from collections import Counter
from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, MARKET, PROCUREMENT, RELIEF, version
from nencho._compose.accounts import accounts, bill_moves, rate_moves
from nencho._compose.customer_notice import customer_notice
from nencho._compose.voice import Voice

AREAS = ["hokkaido", "tohoku", "tokyo", "chubu", "hokuriku", "kansai", "chugoku", "shikoku", "kyushu"]
ISLAND = {"kind": "island", "base_price": 70_000, "base_unit": 0.003, "cap": 90_000}
BANDS = {"kind": "bands", "window": "M/08..M/09", "base_price": 10, "coefficient": 0.2}
BANDS |= {"morning": "8-13", "daytime": "13-16", "evening": "16-22", "days_off": ["01-02"]}
OPTIONAL_TERMS = [
    ISLAND,
    MARKET | {"coefficient": 0.2},
    PROCUREMENT,
    RELIEF,
    {"kind": "discount", "amount": 0.5},
    {"kind": "stated", "id": "supply", "name": "電源費"},
    {"kind": "stated", "id": "network", "name": "託送調整", "position": "beside"},
]
SPANS = [{}, {}, {"first_month": FEBRUARY}, {"last_month": JANUARY}]
MONTHS = (JANUARY, FEBRUARY)
SEEDS = range(60)


def some_tariff(chance, area, voltage):
    fuel = FUEL | {"base_unit": chance.choice([0.1, 0.1234, 0.183]), "cap": chance.choice(["none", 79_000])}
    others = [term | chance.choice(SPANS) for term in OPTIONAL_TERMS if chance.random() < 0.2]
    if voltage == "high" and chance.random() < 0.1:
        others.append(BANDS)
    revised = fuel | chance.choice([{}, {}, {}, {"base_price": 65_000}, {"cap": "none"}])
    round_once = chance.random() < 0.2
    versions = [
        version(fuel, *others, last_month=JANUARY, round_once=round_once),
        version(revised, *others, first_month=FEBRUARY, round_once=round_once),
    ]
    before_tax = chance.random() < 0.15 and not any(term.get("position") == "relief" for term in others)
    return {"area": area, "voltage": voltage, "versions": versions, "before_tax": before_tax}


def some_values(chance, tariff, month, *, may_be_pending):
    values = {}
    for term in tariff["versions"][0]["terms"]:
        if not term.get("first_month", month) <= month <= term.get("last_month", month):
            continue
        if term["kind"] in ("market", "procurement"):
            values[term["kind"]] = chance.choice([11, 12.5, *["未定"] * may_be_pending])
        elif term["kind"] == "stated":
            values[term["id"]] = chance.choice([-0.3, 0.4, 1])
        elif term["kind"] == "bands":
            values["bands"] = dict.fromkeys(["morning", "daytime", "evening", "night"], 11)
    return values


def some_spec(seed):
    chance = random.Random(seed)
    with_bills = seed % 2
    voltages = ["low"] if with_bills else chance.choice([["low"], ["low", "high"]])
    areas = chance.sample(AREAS, chance.choice([1, 1, 2, 4, 9]))
    tariffs = {f"own/{area}-{each}": some_tariff(chance, area, each) for area in areas for each in voltages}
    sections = [{"tariffs": [key]} for key in tariffs]
    for section in sections if with_bills else ():
        section["model_bill"] = {
            "name": "見本",
            "kwh": chance.choice([233, 260]),
            "charge_before_adjustment": 8000,
        }
    keys = {}
    if chance.random() < 0.3:
        keys["extra_terms"] = {"a": {"name": "調整費", "inside": chance.random() < 0.5}}
        keys["extras"] = {month: {"a": chance.choice([0, 0.25, 1])} for month in MONTHS}
    term_values = {
        month: {
            key: values
            for key, tariff in tariffs.items()
            if (values := some_values(chance, tariff, month, may_be_pending=not with_bills))
        }
        for month in MONTHS
    }
    return made_up.spec(
        tariffs=tariffs,
        plans=None,
        sections=sections,
        term_values={month: values for month, values in term_values.items() if values} or None,
        crude=(80_000, chance.choice([75_000, 78_000, 80_000, 80_300, 85_000, 90_000])),
        subsidy=chance.choice([(0, 0), (0, 0), (0, 1), (1, 0), (1, 0.5), (1, 1)]),
        surcharge=(3, chance.choice([3, 3, 3.49])),
        **keys,
    )


def sign(amount):
    return "same" if not amount else "up" if amount > 0 else "down"


def by_the_diff(spec, release):
    """The diff's reason for each bill, or with no bills for what each tariff charges for a kWh."""
    comparison = nencho.diff(spec).comparison
    if release.bills:
        return {each.id: each for each in comparison.reasons if each.field == "total"}
    units = {each.id: each for each in comparison.reasons if each.field == "unit"}
    reasons = units | {each.id: each for each in comparison.paid_reasons}
    # A tariff with time bands, or with a term 未定, has no one rate to explain.
    lines = release.units
    terms = {key: line.current.terms + line.previous.terms for key, line in lines.items()}
    return {key: each for key, each in reasons.items() if all(term.amount is not None for term in terms[key])}


def with_an_effect(reason):
    """Its parts, less fuel prices that the cap cancels."""
    parts = dict(reason.parts)
    if parts.get("cap", 0) == -parts.get("fuel_prices", 0):
        return {cause: part for cause, part in parts.items() if cause not in ("cap", "fuel_prices")}
    return parts


def by_the_notice(release):
    lines = release.units
    bills = [(bill, lines[bill.unit_key]) for bill in release.bills.values()]
    return accounts(bill_moves(bills) if bills else rate_moves(lines.values()))


def check_ranking(account, reasons):
    """Each side has its largest first, and nothing but a main cause is put before a larger one."""
    for side in ("up", "down"):
        sizes = [max(each.sizes.values()) for each in account.factors if each.side == side]
        assert sizes == sorted(sizes, reverse=True)

    def is_main(factor, key):
        parts = with_an_effect(reasons[key]).values()
        return factor.sizes[key] == max(abs(part) for part in parts if sign(part) == factor.side)

    minor = [max(each.sizes.values()) for each in account.minor if each.name.cause != "rounding"]
    for factor in account.factors:
        if not any(is_main(factor, key) for key in factor.sizes):
            assert max(factor.sizes.values()) >= max(minor, default=0)


def check_account(account, reasons):
    signs = {"up": 1, "down": -1}
    for key in account.ids:
        reason = reasons[key]
        assert account.direction == sign(reason.difference)
        factors = [each for each in account.factors + account.minor if key in each.sizes]
        said = {each.name.cause: signs[each.side] * each.sizes[key] for each in factors}
        assert said == with_an_effect(reason)
        assert sum(said.values()) == reason.difference
        if reason.difference:
            # Its largest cause is spelled out, and comes first where the account is of it alone.
            way = signs[account.direction]
            spelled_out = [
                each.sizes[key] * signs[each.side] * way for each in account.factors if key in each.sizes
            ]
            assert max(spelled_out) == max(part * way for part in said.values())
            assert len(account.ids) > 1 or spelled_out[0] == max(spelled_out)
    if len(account.ids) > 1:
        on_each_side = Counter(each.side for each in account.factors)
        assert max(on_each_side.values()) <= max(3, len(account.ids))
        check_ranking(account, reasons)
    if account.direction != "same":
        offsets = [each.side != account.direction for each in account.factors]
        assert offsets == sorted(offsets) and not offsets[0]


def test_the_explanation_is_the_diffs():
    seen = Counter()
    for seed in SEEDS:
        spec = some_spec(seed)
        release = nencho.calc(spec).release
        reasons = by_the_diff(spec, release)
        explained = by_the_notice(release)
        causes = {cause for reason in reasons.values() for cause in with_an_effect(reason)}
        if causes <= {"fuel_prices", "island", "rounding"}:
            assert explained == [], seed
            continue
        ids = [key for account in explained for key in account.ids]
        assert sorted(ids) == sorted(key for key, each in reasons.items() if with_an_effect(each)), seed
        for account in explained:
            check_account(account, reasons)
        for language in ("ja", "en"):
            text = customer_notice(release, Voice.of(release, language)).summary.reason
            assert text and not re.search("[{}]|own/", text), seed
        seen.update([*causes, *(account.direction for account in explained), len(explained)])
    kinds = {"fuel_prices", "cap", "island", "market", "procurement", "supply", "network", "town", "extras"}
    assert {*kinds, "subsidy", "surcharge", "revision", "rounding", "up", "down", 1, 2} <= seen.keys()


@pytest.mark.parametrize(("subsidy", "direction"), [((0, 1), "same"), ((0, 2), "down"), ((0, 0.5), "up")])
def test_an_account_goes_the_way_of_the_total(subsidy, direction):
    (account,) = by_the_notice(made_up.release(crude=(80_000, 90_000), subsidy=subsidy))
    sizes = {each.name.cause: each.sizes[made_up.PLAN] for each in account.factors}
    assert (account.direction, sizes) == (direction, {"fuel_prices": 200, "subsidy": 200 * D(subsidy[1])})
