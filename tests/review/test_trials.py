"""`published:` and what it proves. Each figure is worked out by hand beside its test."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

import nencho
from nencho._assemble.release import assemble
from nencho._review.trials import proofs_of
from support import errors_of, snapshot, visible, write

# For 2025-03 the catalogue has crude 73,953, LNG 93,855, coal 23,171 and a subsidy of 2.50.
# 四国: 73,953 × 0.0875 + 93,855 × 0.0770 + 23,171 × 1.1770 = 40,969.99, or 41,000.
# (41,000 − 80,000) × 0.154 ÷ 1,000 = −6.01, and the block is −39 × 1.694 − 11 × 2.50 = −93.57.
SHIKOKU = "shikoku/low-regulated"
OWN = """\
tariffs:
  my/low:
    name: 低圧
    area: tokyo
    voltage: low
    versions:
      - first_month: 2024-01
        terms:
"""
FUEL = """\
          - {kind: fuel, alpha: 0.0875, beta: 0.0770, gamma: 1.1770, base_price: 80000, base_unit: 0.154,
             cap: 120000, source: 約款, inferred: all}
"""
PROCUREMENT = """\
          - {kind: procurement, window: M-1/01..M-1/end, mean_rounding: half-up, lower_threshold: 7,
             upper_threshold: 13, loss: 0.05, tax: 1.1, rounding: half-up, source: 約款}
"""
PRICES = "term_values: {2025-07: {all: {procurement: 12.34}}}\n"


def spec(published, tariff=SHIKOKU, more="", month="2025-07"):
    head = f"version: 2\nmonth: {month}\nissued: {month}-01\nissuer: 見本電力\n"
    return f"{head}sections: [{{tariffs: [{tariff}], compare: false}}]\npublished: {published}\n{more}"


def findings(text):
    return {finding.kind: finding.message for finding in nencho.calc(write(text)).warnings}


def proof(text):
    (only,) = proofs_of(assemble(write(text)))
    return only


def keys(constants):
    return {constant.key for constant in constants}


def test_an_inferred_block_unit_is_settled_only_by_the_block():
    assert "block" in findings(spec(f"{{2025-03: {{{SHIKOKU}: -8.51}}}}"))["unverified"].lower()
    with_block = f"{{2025-03: {{{SHIKOKU}: {{figures: {{unit: -8.51, block: -93.57}}}}}}}}"
    assert findings(spec(with_block)) == {}


def test_a_cap_that_did_not_bind_and_a_block_that_was_not_typed_are_not_proved():
    found = proof(spec(f"{{2025-03: {{{SHIKOKU}: {{figures: {{before_subsidy: ▲6円01銭}}}}}}}}"))
    assert keys(found.proved) == {"alpha", "beta", "gamma", "base_price", "base_unit"}
    assert keys(found.unproved) == {"cap", "block_unit"}
    ranges = {constant.key: constant.same_between for constant in found.proved}
    # The sum may fall by 19.99 and rise by 80, and 0.0001 of α is 7.4 yen.
    assert ranges["alpha"] == (Decimal("0.0873"), Decimal("0.0885"))
    assert ranges["base_unit"] is None


def test_a_month_at_the_cap_proves_the_cap_and_not_the_weights_and_another_month_adds_them():
    capped = "2024-06: {my/low: {figures: {before_subsidy: 6.16}, fuel_prices: HIGH}}"  # 40 × 0.154
    capped = capped.replace("HIGH", "{crude: 150000, lng: 200000, coal: 90000}")
    found = proof(spec(f"{{{capped}}}", "my/low", OWN + FUEL))
    assert keys(found.unproved) == {"alpha", "beta", "gamma"}
    both = spec(f"{{{capped}, 2025-03: {{my/low: -8.51}}}}", "my/low", OWN + FUEL)
    assert not proof(both).unproved and findings(both) == {}


def test_an_average_at_the_base_price_proves_nothing():
    text = spec("{2025-03: {my/low: -2.50}}", "my/low", OWN + FUEL.replace("80000", "41000"))
    assert not proof(text).proved and "unverified" in findings(text)


@pytest.mark.parametrize(
    ("mean", "unit", "proved"),
    [
        ("16.80", "4.40", {"upper_threshold"}),  # 3.80 ÷ 0.95 × 1.1
        ("5.10", "-2.20", {"lower_threshold"}),  # −1.90 ÷ 0.95 × 1.1
        ("10.00", "0", None),
    ],
)
def test_a_procurement_term_proves_the_threshold_that_was_passed(mean, unit, proved):
    entry = f"{{figures: {{before_subsidy: {unit}}}, term_values: {{procurement: {mean}}}}}"
    found = proof(spec(f"{{2025-03: {{my/low: {entry}}}}}", "my/low", OWN + PROCUREMENT + PRICES))
    assert keys(found.proved) == (proved | {"multiplier", "share", "loss", "tax"} if proved else set())
    assert "window" in keys(found.unproved)  # The mean was typed.


def test_a_proof_lapses_when_a_constant_changes():
    text = spec("{2025-03: {my/low: -8.51}}", "my/low", OWN + FUEL.replace("0.154", "0.155"))
    found = findings(text)
    assert "-8.51" in found["trial-differs"] and "-8.55" in found["trial-differs"]  # −39 × 0.155 − 2.50
    assert "unverified" in found and proofs_of(assemble(write(text))) == ()


def test_a_proof_does_not_reach_a_later_version_even_with_the_same_numbers():
    first = OWN.replace("2024-01\n", "2024-01\n        last_month: 2025-05\n") + FUEL
    text = spec(
        "{2025-03: {my/low: -8.51}}", "my/low", f"{first}      - first_month: 2025-06\n        terms:\n{FUEL}"
    )
    assert list(findings(text)) == ["unverified"] and proofs_of(assemble(write(text))) == ()


def test_a_term_that_began_after_the_trial_is_not_proved():
    later = PROCUREMENT.replace("source:", "first_month: 2025-06, source:")
    found = proof(spec("{2025-03: {my/low: -8.51}}", "my/low", OWN + FUEL + later + PRICES))
    assert {constant.term for constant in found.proved} == {"fuel"}


def test_only_a_trial_after_the_catalogues_last_check_settles_the_months_after_it():
    assert "last checked" in findings(spec("{}", "kansai/low", month="2027-01"))["unverified"]
    # 73,953 × 0.0140 + 93,855 × 0.3483 + 23,171 × 0.7227 = 50,471, or 50,500. 23.4 × 0.165 = 3.86.
    assert list(findings(spec("{2025-03: {kansai/low: 1.36}}", "kansai/low", month="2027-01"))) == [
        "unverified"
    ]
    # 111,869 × 0.0140 + 106,663 × 0.3483 + 23,795 × 0.7227 = 55,914, or 55,900. 28.8 × 0.165 = 4.75.
    later = "{2026-11: {kansai/low: {figures: {before_subsidy: 4.75}}}}"
    assert findings(spec(later, "kansai/low", month="2027-01")) == {}


@pytest.mark.parametrize(
    "published",
    [
        f"{{2025-04: {{{SHIKOKU}: -7.00}}}}",  # The catalogue's prices are approximate.
        f"{{2018-04: {{{SHIKOKU}: -7.00}}}}",
        f"{{2025-03: {{{SHIKOKU}: {{figures: {{unti: -8.51}}}}}}}}",
        f"{{2025-03: {{{SHIKOKU}: {{subsidy: 2.5}}}}}}",
        "{2025-03: {shikoku/lwo: -8.51}}",
    ],
)
def test_a_trial_that_cannot_be_worked_out_is_a_finding(published):
    assert "trial-unworkable" in findings(spec(published))


def test_a_trial_takes_no_value_from_the_month_that_is_built_and_gives_it_none():
    stated = "fuel_prices: {2025-03: {crude: 80000, lng: 99000, coal: 30000}}\n"
    assert "trial-differs" not in findings(spec(f"{{2025-03: {{{SHIKOKU}: -8.51}}}}", more=stated))
    own = f"{{2025-07: {{{SHIKOKU}: {{figures: {{unit: 1}}, subsidy: 9}}}}}}"
    assert nencho.calc(write(spec(own))).release == nencho.calc(write(spec("{}"))).release


def test_a_figure_that_is_no_number_is_an_error_at_its_line():
    assert 'spec.yaml:6: published.2025-03.shikoku/low: "abc"' in errors_of(
        spec("{2025-03: {shikoku/low: abc}}")
    )


def test_the_record_and_the_report_say_what_was_proved_and_what_was_not():
    result = nencho.build(write(spec(f"{{2025-03: {{{SHIKOKU}: -8.51}}}}")), pdf=False, seal=True)
    (stored,) = json.loads((result.folder / "release.json").read_text(encoding="utf-8"))["proofs"]
    assert stored["figures"] == [{"month": "2025-03", "field": "unit", "value": "-8.51"}]
    proved_by = {constant["key"]: constant["proved_by"] for constant in stored["constants"]}
    assert proved_by["base_unit"] == ["2025-03"] and proved_by["cap"] == []
    for source in (result.folder, "spec.yaml"):
        nencho.diff(source, old=result.folder, report="report", pdf=False)
        page = visible(Path("report/diff.html").read_text(encoding="utf-8"))
        assert "2025年3月分の燃料費調整単価▲8.51円" in page
        assert "確認できていない定数燃料価格調整：上限価格、最低料金の基準単価" in page


def test_adding_a_trial_changes_no_sealed_month_and_is_no_edit():
    june = spec("{}", month="2025-06")
    folder = nencho.build(write(june), pdf=False, seal=True).folder
    sealed = snapshot(folder)
    trial = f"{{2025-03: {{{SHIKOKU}: {{figures: {{unit: -8.51, block: -93.57}}}}}}}}"
    assert nencho.build(write(spec(trial, month="2025-06")), pdf=False).status == "unchanged"
    assert snapshot(folder) == sealed and findings(spec(trial)) == {}
