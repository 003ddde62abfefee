"""Constants that are plausible, but of the wrong sign or with tax on the wrong side."""

from decimal import Decimal

import pytest

import nencho
from support import spec_for, write

FUEL = (
    "{kind: fuel, alpha: 0.0048, beta: 0.3827, gamma: 0.6584, base_price: 86100, base_unit: %s, "
    "cap: none, source: 約款}"
)
PROCUREMENT = (
    "{kind: procurement, window: M-3/01..M-3/end, upper_threshold: 13, tax: %s, mean_rounding: up, "
    "rounding: up, source: 約款}"
)


def own(terms, before_tax):
    versions = f"[{{first_month: 2023-07, terms: [{terms}]}}]"
    return f"name: 自社, area: tokyo, voltage: low, before_tax: {before_tax}, versions: {versions}"


def calculated(tariff):
    more = f"version: 2\ntariffs: {{own/low: {{{tariff}}}}}\nverified: {{own/low: 2025-10}}\n"
    if "procurement" in tariff:
        more += "term_values: {2025-10: {all: {procurement: 14}}, 2025-09: {all: {procurement: 15}}}\n"
    return nencho.calc(write(spec_for("2025-10", "sections: [{tariffs: [own/low]}]", more)))


def discount(amount):
    return f"like: tokyo/low, terms: [{{kind: discount, amount: {amount}, source: 約款}}]"


# 東京's base unit is 0.183 with tax, and 0.183 ÷ 1.1 = 0.166 before it.
@pytest.mark.parametrize(
    ("tariff", "said"),
    [
        (own(FUEL % "0.183", True), "0.183, includes tax"),
        (own(FUEL % "0.166", False), "the area's 0.183"),
        ("like: tokyo/low, before_tax: true, terms: [{id: fuel, base_unit: 0.166}]", "the area's 0.166"),
        (own(PROCUREMENT % "1.1", True), "1.1, includes tax"),
    ],
)
def test_tax_on_the_wrong_side(tariff, said):
    (finding,) = calculated(tariff).warnings
    assert finding.kind == "tax-mismatch" and said in finding.message


@pytest.mark.parametrize(
    "tariff",
    [
        own(FUEL % "0.166", True),
        own(FUEL % "0.183", False),
        own(FUEL % "0.200", True),
        own(PROCUREMENT % "1", True),
        own(PROCUREMENT % "1.1", False),
        "like: tokyo/low, before_tax: true",
        discount("0.30"),
        discount("1円80銭"),
    ],
)
def test_an_ordinary_tariff(tariff):
    assert calculated(tariff).warnings == ()


@pytest.mark.parametrize("amount", ["-1.80", "▲1円80銭", "−1.8円/kWh"])
def test_a_negative_discount_is_still_taken_off_and_names_the_way_to_add(amount):
    result = calculated(discount(amount))
    (finding,) = result.warnings
    assert finding.kind == "negative-discount" and "extra_terms:" in finding.message
    assert result.release.units["own/low"].current.terms[-1].amount == Decimal("-1.80")


def test_the_line_that_it_offers_adds_the_amount():
    (finding,) = calculated(discount("-1.80")).warnings
    line = finding.message[finding.message.index("extra_terms:") :].replace("…", "2025-01", 1)
    spec = spec_for("2025-10", "sections: [{tariffs: [tokyo/low]}]", line.replace("…", "2025-12") + "\n")
    unit = nencho.calc(write(spec)).release.units["tokyo/low"].current.unit
    assert unit == nencho.unit("tokyo/low", "2025-10").unit + Decimal("1.80")
