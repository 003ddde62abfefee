"""A tariff that is `like` its own id, with versions of its own.

東京's average fuel prices:
- 2025-03: 73,953 × 0.0048 + 93,855 × 0.3827 + 23,171 × 0.6584 = 51,529, so 51,500.
- 2025-02: 74,604 × 0.0048 + 92,316 × 0.3827 + 22,686 × 0.6584 = 50,624, so 50,600.
"""

from decimal import Decimal as D

import pytest

import nencho
from support import write

FUEL = (
    "{kind: fuel, alpha: 0.0048, beta: 0.3827, gamma: 0.6584, base_price: 40000, base_unit: 0.2, "
    "cap: 51000, source: own}"
)


def profile(months, tariff="tokyo/low", more=""):
    entry = f"{{like: {tariff}, {more}versions: [{{{months}, terms: [{FUEL}]}}]}}"
    return write(f"tariffs: {{{tariff}: {entry}}}\n", "profile.yaml")


def fuel(month, path, tariff="tokyo/low"):
    return nencho.unit(tariff, month, profile=path).fuel


def test_own_versions_win_in_their_months_and_keep_their_cap():
    path = profile("first_month: 2025-03")
    assert fuel("2025-02", path) == D("-6.50")  # (50,600 − 86,100) × 0.183
    assert fuel("2025-03", path) == D("2.20")  # (51,000 − 40,000) × 0.2


def test_the_shipped_tariff_returns_when_an_own_version_ends():
    path = profile("first_month: 2025-02, last_month: 2025-02")
    assert fuel("2025-02", path) == D("2.12")  # (50,600 − 40,000) × 0.2
    assert fuel("2025-03", path) == D("-6.33")  # (51,500 − 86,100) × 0.183
    (entry,) = nencho.tariffs("tokyo/low", profile=path)
    assert entry.months[1:] == (("2023-07", "2025-01"), ("2025-02", "2025-02"), ("2025-03", None))


def test_nothing_is_inherited_before_the_first_month():
    with pytest.raises(nencho.InputError, match="no version for 2025-02"):
        fuel("2025-02", profile("first_month: 2025-03", more="first_month: 2025-03, "))


def test_the_change_does_not_reach_the_shipped_tariffs_that_are_like_it():
    path = profile("first_month: 2025-03", "tokyo/low-regulated", "first_month: 2025-03, ")
    assert fuel("2025-03", path, "tokyo/low-regulated") == D("2.20")
    assert fuel("2025-03", path) == D("-6.33")
    assert nencho.tariffs("tokyo/low-legacy", profile=path) == nencho.tariffs("tokyo/low-legacy")


def test_it_keeps_the_shipped_name():
    (entry,) = nencho.tariffs("tokyo/low", profile=profile("first_month: 2025-03"))
    assert entry.name == "Tokyo Low voltage (free market)"


def test_it_starts_from_the_sellers_own_tariff_file_where_there_is_one():
    write(
        f"tariffs: {{tokyo/low: {{voltage: low, versions: [{{first_month: 2025-01, terms: [{FUEL}]}}]}}}}",
        "t.yaml",
    )
    changed = "{like: tokyo/low, terms: [{id: fuel, cap: none}]}"
    path = write(f"catalogue: t.yaml\ntariffs: {{tokyo/low: {changed}}}\n", "profile.yaml")
    assert fuel("2025-03", path) == D("2.30")  # (51,500 − 40,000) × 0.2


def test_a_tariff_with_nothing_beneath_it_cannot_be_like_itself():
    with pytest.raises(nencho.InputError, match="loop"):
        fuel("2025-03", profile("first_month: 2025-03", "tokyo/mine"), "tokyo/mine")
