"""Every input against the one that last month used, however either was given."""

from pathlib import Path

import pytest

import nencho
from support import spec_for, write

FAR, SAME = "far-from-last-month", "same-as-last-month"
OWN = """\
version: 2
tariffs:
  own/low:
    like: tokyo/low
    terms:
      - {kind: procurement, window: M-3/01..M-3/02, upper_threshold: 13, tax: 1, mean_rounding: none,
         rounding: up, source: 約款}
  own/stated: {like: tokyo/low, terms: [{kind: stated, name: 変動単価, source: 約款}]}
"""


def spec(tariff, more, month="2026-03", section=""):
    sections = f"sections: [{{tariffs: [{tariff}]{section}}}]\n"
    return write(spec_for(month, sections, f"{OWN}{more}\n"), f"{month}.yaml")


def found(path):
    return [each for each in nencho.calc(path).warnings if each.kind in (FAR, SAME, "unusual-value")]


def kinds(path):
    return [finding.kind for finding in found(path)]


def both(now, before):
    return f"term_values:\n  2026-03: {{{now}}}\n  2026-02: {{{before}}}"


@pytest.mark.parametrize(
    ("tariff", "now", "before", "expected"),
    [
        ("own/low", "own/low: {procurement: 16.21}", "tokyo: {procurement: 16.21}", [SAME]),
        ("own/low", "all: {procurement: 16.21}", "low: {procurement: {price: 16.21}}", [SAME]),
        ("own/low", "all: {procurement: 36.21}", "tokyo: {procurement: 10.5}", [FAR]),
        ("own/low", "all: {procurement: 16.21}", "all: {procurement: 16.21}, own/low: {procurement: 15}", []),
        ("kyushu/high", "kyushu: {market: {unit: 4.10}}", "all: {market: {unit: 0.14}}", [FAR]),
        ("kyushu/high", "kyushu: {market: {unit: 4.10}}", "all: {market: 8.50}", [FAR]),
        ("kyushu/high", "kyushu: {market: 30}", "all: {market: {unit: 0.14}}", [FAR]),
        ("kyushu/high", "kyushu: {market: {unit: 0.14}}", "all: {market: {unit: 0.14}}", [SAME]),
        ("kyushu/high", "kyushu: {market: {all_day: 9.5, daytime: 9.5}}", "all: {market: 9.5}", [SAME]),
        ("kyushu/high", "kyushu: {market: 9.5}", "all: {market: {all_day: 9.5, daytime: 9.5}}", [SAME]),
        ("kyushu/high", "kyushu: {market: {price: 9.5, coefficient: 0.084}}", "all: {market: 9}", [FAR]),
        ("hokuriku/high", "all: {market: -0.85}", "all: {market: -0.25}", []),
        ("hokuriku/high", "all: {market: 1.59}", "all: {market: -0.28}", []),
        ("hokuriku/high", "all: {market: 0}", "all: {market: 0}", []),
        ("hokuriku/high", "all: {market: -8.5}", "hokuriku: {market: -0.25}", [FAR]),
        ("hokuriku/high", "all: {market: 4.1}", "hokuriku: {market: 0}", [FAR]),
        ("hokuriku/high", "all: {market: -0.25}", "hokuriku: {market: -0.25}", [SAME]),
        ("own/stated", "all: {stated: -0.25}", "all: {stated: -0.25}", []),
        ("own/stated", "all: {stated: 0.25}", "all: {stated: -0.25}", [FAR]),
        ("own/stated", "all: {stated: 9}", "all: {stated: 6}", []),
    ],
)
def test_an_input_against_column_b(tariff, now, before, expected):
    path = spec(tariff, both(now, before))
    assert kinds(path) == expected
    for finding in found(path):
        assert "2026-03: {" in Path(finding.file).read_text(encoding="utf-8").split("\n")[finding.line - 1]


def test_the_older_key_is_held_against_the_newer():
    more = "market_prices: {2026-02: {kyushu: 9.5}}\nterm_values: {2026-03: {high: {market: 9.5}}}"
    assert kinds(spec("kyushu/high", more)) == [SAME]


def test_each_time_band_is_held_against_its_own():
    bands = "{morning: %s, daytime: %s, evening: 25.81, night: %s}"
    more = "one_month_prices: {2026-06: {crude: 117700, lng: 92100, coal: 23200}}\nmarket_prices:\n"
    more += f"  2026-09: {{tokyo: {bands % (20.74, 24.12, 5.11)}}}\n"
    more += f"  2026-08: {{all: {bands % (18.35, 22.64, 17.56)}}}"
    assert sorted(kinds(spec("tokyo/high", more, "2026-09"))) == [FAR, SAME]


@pytest.mark.parametrize(("typed", "expected"), [("11.00", [SAME]), ("35.00", [FAR]), ("12.00", [])])
def test_a_typed_mean_is_held_against_last_months_jepx_files(typed, expected):
    rows = [f"2025/11/0{day},{slot},11.00" for day in (1, 2) for slot in range(1, 49)]
    write("\n".join(["受渡日,時刻コード,エリアプライス東京(円/kWh)", *rows]), "spot.csv")
    more = f"spot: [spot.csv]\nterm_values: {{2026-03: {{all: {{procurement: {typed}}}}}}}"
    assert kinds(spec("own/low", more)) == expected


def test_without_column_b_last_months_record_has_the_value():
    alone = ", compare: false"
    february = spec("own/low", "term_values: {2026-02: {all: {procurement: 16.21}}}", "2026-02", alone)
    march = spec("own/low", "term_values: {2026-03: {all: {procurement: 16.21}}}", section=alone)
    assert kinds(march) == []
    nencho.build(february, pdf=False, seal=True)
    assert kinds(march) == [SAME]


def test_without_either_the_specs_own_value_for_last_month_serves():
    path = spec(
        "own/low", both("all: {procurement: 16.21}", "low: {procurement: 16.21}"), section=", compare: false"
    )
    assert kinds(path) == [SAME]
    assert "same as last month" in str(nencho.unit("own/low", "2026-03", profile=path).warnings)


@pytest.mark.parametrize(
    ("crude", "subsidy", "surcharge", "expected"),
    [
        (81000, 2, 4.18, []),
        (80000, 2, 4.18, [SAME]),
        (180000, 2, 4.18, [FAR]),
        (81000, 7, 4.18, [FAR]),
        (81000, 2, 4.81, [FAR]),
    ],
)
def test_prices_and_levies_are_held_against_the_record_too(crude, subsidy, surcharge, expected):
    values = "fuel_prices: {%s: {crude: %s, lng: 100000, coal: 20000}}\nsubsidy: {low: %s}\nsurcharge: %s"
    section = ", compare: false, model_bill: tokyo/lighting-b"
    january = spec("tokyo/low", values % ("2030-01", 80000, 1.2, 4.18), "2030-01", section)
    nencho.build(january, pdf=False, seal=True)
    february = spec("tokyo/low", values % ("2030-02", crude, subsidy, surcharge), "2030-02", section)
    assert kinds(february) == expected


@pytest.mark.parametrize(
    ("per", "now", "before", "expected"),
    [
        ("contract", "-20", "-15", []),
        ("contract", "-20", "110", []),
        ("contract", "31", "{tokyo: 311}", [FAR]),
        ("contract", "311", "-311", [FAR]),
        ("kw", "-3", "20", []),
        ("kwh", "0.15", "0.02", []),
        ("kwh", "{own/stated: 3.5}", "{low: 0.35}", [FAR]),
    ],
)
def test_an_extra_term(per, now, before, expected):
    more = both("all: {stated: 1}", "all: {stated: 1}")
    more += f"\nextra_terms: {{e: {{name: 調整額, inside: false, per: {per}}}}}"
    more += f"\nextras: {{2026-03: {{e: {now}}}, 2026-02: {{e: {before}}}}}"
    assert kinds(spec("own/stated", more)) == expected


@pytest.mark.parametrize(("charge", "expected"), [(9615.5, [FAR]), (7100, []), (6915.5, [])])
def test_a_stated_charge(charge, expected):
    charges = f"{{2026-03: {charge}, 2026-02: 6915.5}}"
    bill = f", model_bill: {{name: 甲, kwh: 260, charge_before_adjustment: {charges}}}"
    assert kinds(spec("tokyo/low", "", section=bill)) == expected
