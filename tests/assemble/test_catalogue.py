import csv
from decimal import Decimal as D
from itertools import product

import pytest

import nencho
from nencho._base.month import Month
from support import LOW, SMALLEST, cli, errors_of, release_of, shared_file, write

REPLACEMENT = f"""\
version: 1
tariffs:
  {LOW}:
    voltage: low
    versions:
      - first_month: 2025-01
        alpha: 0.0875
        beta: 0.0770
        gamma: 1.1770
        base_price: 80000
        base_unit: 20銭
        cap: none
        block: {{kwh: 11, base_unit: 2.2}}
        source: own terms
"""


def table(name):
    with shared_file(f"data/{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def version_of(name, term, row):
    (entry,) = nencho.tariffs(name)
    (version,) = [v for v in entry.versions if (v.term, v.first_month) == (term, row["first_month"])]
    assert (version.last_month or "") == row["last_month"]
    assert " ".join(version.inferred) == row["inferred"].replace("model_debit", "debit")
    assert version.source == (row["source"] or "no source was seen")
    return version.constants


def same(constants, row, *names):
    return all(D(constants.get(name) or 0) == D(row[name] or 0) for name in names)


def test_every_constant_matches_the_source_tables():
    for row in table("fuel_terms"):
        found = version_of(row["tariff"], "fuel", row)
        assert same(found, row, "alpha", "beta", "gamma", "base_price", "base_unit", "cap")
        assert found.get("block", {}).get("base_unit", "") == row["block_unit"]
    for row in table("island_terms"):
        assert same(
            version_of(f"{row['area']}/low", "island", row),
            row,
            "base_price",
            "cap",
            "base_unit",
            "block_unit",
        )
    for row in table("market_terms"):
        found = version_of(row["tariff"], "market", row)
        assert same(found, row, "all_day_weight", "daytime_weight", "base_price", "coefficient")
    for row in table("reference_prices"):
        (entry,) = nencho.tariffs(row["tariff"])
        (found,) = [
            v.constants["reference"]
            for v in entry.versions
            if (v.term, v.first_month) == ("fuel", row["first_month"])
        ]
        assert same(found, row, "year", "crude", "lng", "coal")
        assert (" ".join(found.get("inferred", ())), found["source"]) == (row["inferred"], row["source"])
    for row in table("plans"):
        found = version_of(row["plan"], "rates", row)
        assert [tier["rate"] for tier in found["tiers"]] == [row["tier1"], row["tier2"], row["tier3"]]
        assert same(found, row, "fixed_charge", "model_kwh")


def test_every_high_voltage_constant_matches_the_source_table():
    for row in table("high_voltage"):
        (entry,) = nencho.tariffs(row["tariff"])
        own = [v for v in entry.versions if v.first_month == row["first_month"] and v.term != "island"]
        assert {v.last_month or "" for v in own} == {row["last_month"]}
        fuel, market, discount = (
            next((v.constants for v in own if v.term == term), None)
            for term in ("fuel", "market", "discount")
        )
        assert same(fuel, row, "alpha", "beta", "gamma", "base_price", "base_unit")
        assert f"M-{fuel.get('window', '5..M-3')}" == row["fuel_window"]
        assert (bool(fuel.get("round_once")), (discount or {}).get("amount", "")) == (
            bool(row["round_once"]),
            row["discount"],
        )
        assert (market is None) == (row["market"] == "none")
        if row["window"]:
            assert same(market, row, "all_day_weight", "daytime_weight")
            assert (market["window"], market["base_price"]) == (row["window"], row["market_base"])
            assert ":" in row["coefficient"] or same(market, row, "coefficient")
        # No row's source showed every constant.
        assert any(v.inferred for v in own)


def test_every_area_has_high_and_extra_high_voltage_today():
    areas = {entry.id.partition("/")[0] for entry in nencho.tariffs()}
    assert len(areas) == 10
    for name in (f"{area}/{voltage}" for area in areas for voltage in ("high", "extra-high")):
        assert nencho.unit(name, "2026-09").version <= "2026-09"


def test_every_monthly_value_matches_the_source_tables():
    for row in table("fuel_prices"):
        prices = nencho.unit("chubu/low", row["billing_month"]).derivation.inputs.prices
        assert same(vars(prices), row, "crude", "lng", "coal") and prices.evidence.grade == row["quality"]
    for row in table("fuel_prices_one_month"):
        prices = nencho.unit("tokyo/high", Month(row["trade_month"]).shift(2)).derivation.inputs.prices
        assert same(vars(prices), row, "crude", "lng", "coal") and prices.evidence.grade == row["quality"]
    for row in table("local_discounts"):
        for month, voltage in product((row["first_month"], row["last_month"]), ("low", "high")):
            assert nencho.unit(f"okinawa/{voltage}", month).terms["prefecture"] == -D(row[voltage])
    for row in table("subsidies"):
        for name, voltage in (("shikoku/low", "low"), ("shikoku/high", "high")):
            result = nencho.unit(name, row["billing_month"], crude=70000, lng=90000, coal=20000)
            assert result.subsidy == D(row[voltage])
            assert (result.derivation.inputs.subsidy.evidence.grade == "sourced") == (
                row["confirmed"] == "yes"
            )


def test_a_user_file_replaces_a_tariff_and_what_is_like_it_follows():
    write(REPLACEMENT, "own/terms.yaml")
    write("catalogue: terms.yaml\n", "own/profile.yaml")
    # (41,000 − 80,000) × 0.20 ÷ 1,000 − 2.50
    assert release_of(SMALLEST + "profile: own/profile.yaml\n").units[LOW].current.unit == D("-10.30")
    assert nencho.unit("shikoku/low", "2025-03", profile="own/profile.yaml").unit == D("-10.30")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("20銭", "20", "terms.yaml:11"),
        ("        source: own terms\n", "", '"source" is missing'),
        ("        cap: none\n", "", '"cap" is missing'),
        ("version: 1", "version: 3", "update nencho"),
        (
            "gamma",
            "gama",
            "terms.yaml:9: tariffs.shikoku/low-regulated.versions[1].gama: "
            'unknown key. Did you mean "gamma"?',
        ),
        ("own terms\n", "x\n" + REPLACEMENT.partition("versions:\n")[2], "overlaps the version on line 6"),
    ],
)
def test_a_faulty_tariff_file_is_refused_by_line(old, new, said):
    write(REPLACEMENT.replace(old, new), "terms.yaml")
    assert said in errors_of(SMALLEST + "catalogue: terms.yaml\n")


def test_tariffs_that_are_like_each_other_are_refused():
    assert "loop" in errors_of(SMALLEST + f"tariffs: {{{LOW}: {{like: shikoku/low}}}}\n")


def test_the_listing_shows_history_source_and_grade():
    assert "okinawa/extra-high" in cli("tariffs").out
    shown = cli("tariffs", LOW).out
    for text in (
        "2019-11..2023-06",
        "0.0770",
        "四国電力 release of 2026-01-29",
        "partly inferred (block_unit)",
    ):
        assert text in shown
