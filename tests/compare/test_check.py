from decimal import Decimal as D
from pathlib import Path

import pytest

import nencho
from support import EXAMPLES, LOW, SMALLEST, cli, spec_for, write


def test_the_real_notice_has_one_wrong_figure():
    result = nencho.check(EXAMPLES / "check/2025-03.yaml")
    (wrong,) = result.mismatches
    assert (wrong.month, wrong.id, wrong.field) == ("2025-02", "chubu/low", "unit")
    assert (wrong.expected, wrong.computed, wrong.difference) == (D("2.35"), D("-0.15"), D("2.50"))
    shown = cli("check", EXAMPLES / "check/2025-03.yaml")
    assert result.checked == 27 and shown.status == 1 and "figure before the subsidy" in shown.out


@pytest.mark.parametrize(
    ("month", "name", "field", "value", "slip"),
    [
        ("2025-03", LOW, "unit", "-6.01", "subsidy-left-out"),
        ("2025-03", LOW, "unit", "-11.01", "subsidy-twice"),
        ("2025-03", "shikoku/lighting-a", "total", 7864 + 650, "subsidy-left-out"),
        ("2023-06", LOW, "unit", "1.90", "cap-ignored"),
        ("2025-03", LOW, "unit", "-8.61", "neighbouring-prices"),
        ("2025-03", "fuel_prices", "crude", 74604, "neighbouring-prices"),
        ("2026-02", "shikoku/extra-high", "unit", "-7.06", "rounding"),
        ("2025-03", LOW, "block", 11 * D("-8.51"), "block-times-unit"),
        ("2025-03", LOW, "before_subsidy", "2.55", "previous-version"),
        ("2025-03", LOW, "unit", "-1.23", None),
    ],
)
def test_a_known_slip_is_named(month, name, field, value, slip):
    spec = write(spec_for(month, more=f"expect: {{{month}: {{{name}: {{{field}: {value}}}}}}}\n"))
    assert [wrong.slip for wrong in nencho.check(spec).mismatches] == [slip]


def test_a_figure_that_the_release_lacks_is_an_error_and_not_a_pass():
    result = cli("check", write(SMALLEST + f"expect: {{2025-03: {{{LOW}: {{unti: 1}}}}}}"))
    assert result.status == 2 and 'Did you mean "unit"?' in result.err


def test_a_csv_from_a_billing_system():
    spec, good = EXAMPLES / "retailer/2025-03.yaml", EXAMPLES / "check/billing-system.csv"
    assert cli("check", spec, "--expect", good).status == 0
    result = cli("check", spec, "--expect", write(good.read_text().replace("7736", "7737"), "own.csv"))
    assert (
        result.status == 1
        and "own.csv:3: 2025-03 hokuriku/low total: expected 7,737, computed 7,736" in result.out
    )


def test_check_writes_nothing_and_a_mismatch_cannot_be_sealed():
    assert cli("check", write(SMALLEST)).status == 0
    assert cli("build", EXAMPLES / "check/2025-03.yaml", "--seal").status == 1
    assert not Path("output").exists()
    draft = cli("build", EXAMPLES / "check/2025-03.yaml", "--no-pdf")
    assert draft.status == 0 and "expected 2.35, computed -0.15" in draft.err


def stating(figures):
    return nencho.check(write(spec_for("2025-03", more=f"expect: {{2025-03: {figures}}}\n"))).mismatches


def test_a_slip_is_a_guess_unless_several_figures_agree():
    (alone,) = stating(f"{{{LOW}: {{unit: -8.61}}}}")
    assert alone.explanation == "it may be that the fuel prices of 2025-02 were used"
    both = stating(f"{{{LOW}: {{unit: -8.61}}, fuel_prices: {{crude: 74604}}}}")
    assert {each.explanation for each in both} == {"the fuel prices of 2025-02 were used"}


def test_a_figure_after_the_subsidy_given_as_before_it_is_named():
    assert [each.slip for each in stating(f"{{{LOW}: {{before_subsidy: -8.51}}}}")] == ["after-subsidy"]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_term_whose_id_is_another_figures_name_is_read_back_as_itself(kind):
    more = "language: en\nmarket_prices: {2026-03: {chubu: 10.88}, 2026-02: {chubu: 11}}\n"
    spec = write(spec_for("2026-03", "sections: [{tariffs: [chubu/extra-high]}]", more))
    folder = nencho.build(spec, pdf=False, exports=[kind]).folder
    result = nencho.check(spec, expect=folder / f"figures.{kind}")
    assert result.checked > 10 and result.mismatches == ()


def test_values_that_the_previous_version_would_not_take_do_not_stop_a_check():
    # Until 2025-03, 九州's market term is a stated amount and takes no price.
    more = "market_prices: {2025-10: {kyushu/high: 12}, 2025-09: {kyushu/high: 11}}\n"
    more += "expect: {2025-10: {kyushu/high: {market: 1.70}}}\n"
    spec = write(spec_for("2025-10", "sections: [{tariffs: [kyushu/high]}]", more))
    (mismatch,) = nencho.check(spec).mismatches
    assert mismatch.computed == D("1.07")  # (12 − 8.22) × 0.284
    assert nencho.check(spec, against=write("お知らせ", "a.txt")).against.faults
