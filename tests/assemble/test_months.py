from decimal import Decimal as D

import pytest

import nencho
from nencho._base.month import Month
from support import LOW, SMALLEST, cli, errors_of, html_of, release_of, spec_for, visible, warnings_of, write

PRICES = "{crude: 70000, lng: 90000, coal: 20000}"


def stated(month):
    return f"fuel_prices: {{{month}: {PRICES}, {Month(month).shift(-1)}: {PRICES}}}\n"


@pytest.mark.parametrize("month", [Month("2019-11").shift(n) for n in range(89)])
def test_the_smallest_spec_builds_for_every_month_of_the_catalogue(month):
    page = html_of(spec_for(month, more=stated(month)))
    assert f"{month.year}年{month.number}月分の燃料費調整単価について" in visible(page)


def test_column_b_has_its_own_subsidy():
    release = release_of(spec_for("2026-02"))
    pair = release.bills["shikoku/lighting-a"].model
    assert (pair.current.total, pair.previous.total) == (7180, 8345)
    assert "2026年1月分には、国の負担軽減措置による値引きはありません" in visible(
        html_of(spec_for("2026-02"))
    )


def test_the_end_of_a_subsidy_is_announced():
    text = visible(html_of(spec_for("2024-07")))
    assert "値引きは2024年6月分までで、2024年7月分には適用されません" in text


def test_column_b_has_its_own_surcharge_in_may():
    text = spec_for("2025-05", more=stated("2025-05"))
    pair = release_of(text).bills["shikoku/lighting-a"].model
    assert (pair.current.surcharge, pair.previous.surcharge) == (1034, 907)
    assert "1kWhにつき3円98銭です（2025年4月分は3円49銭）" in visible(html_of(text))


def test_a_new_version_is_noted_and_its_average_is_not_compared():
    line = release_of(spec_for("2023-07")).units[LOW]
    assert (line.previous.unit, line.previous.fuel.average, line.average_difference) == (
        D("-4.45"),
        71400,
        None,
    )
    text = visible(html_of(spec_for("2023-07")))
    assert "算定の基準が変わりました" in text and "差引は記載していません" in text


def test_a_straddling_bill_takes_the_older_version_and_can_be_pinned():
    assert "straddles two versions; the older is used" in warnings_of(spec_for("2023-06"))
    assert release_of(spec_for("2023-06")).bills["shikoku/lighting-a"].model.current.total == 5562
    text = spec_for("2023-06", more=f"pins: {{2023-06: {{{LOW}: 2023-07, shikoku/lighting-a: 2023-07}}}}\n")
    pair = release_of(text).bills["shikoku/lighting-a"].model
    assert (pair.current.total, pair.previous.total) == (7345, 5562)
    assert "straddles" not in warnings_of(text)


def test_a_pin_to_an_old_version_holds_for_both_columns():
    line = release_of(spec_for("2025-03", "sections: [{tariffs: [shikoku/low@2023-01]}]")).units[
        "shikoku/low"
    ]
    assert (line.current.before_subsidy, line.revised) == (D("3.76"), False)


def test_a_month_past_the_catalogue_builds_once_the_lines_shown_are_added():
    error = errors_of(spec_for("2027-06"))
    lines = [line[4:] for line in error.split("\n") if line.startswith("    ")]
    filled = "\n".join(lines).replace("{crude: …, lng: …, coal: …}", PRICES)
    filled = filled.replace("{low: …, high: …}", "none").replace("…", "4.20")
    assert (
        release_of(spec_for("2027-06", more=filled + "\n"))
        .bills["shikoku/lighting-a"]
        .model.current.surcharge
        == 1092
    )


def test_approximate_prices_stop_a_build_but_not_a_look_up():
    assert "2025-04 are approximate" in errors_of(spec_for("2025-05"))
    assert "approximate" in str(nencho.unit("tokyo/low", "2025-04").warnings)


def test_inferred_and_unchecked_values_give_one_warning_that_the_profile_can_settle():
    entry = "{first_month: 2027-01, last_month: 2027-01, low: 1, high: 0.5, confirmed: false, source: 報道}"
    write(f"subsidies: [{entry}]", "own.yaml")
    (warning,) = nencho.calc(write(spec_for("2027-01", more="catalogue: own.yaml\n"))).warnings
    for doubt in (
        "inferred: Base rate of the block",
        "last checked for 2026-",
        "unconfirmed for 2027-01",
        "Direct debit discount",
    ):
        assert doubt in warning.message
    settled = warning.message[warning.message.index("verified:") :]
    assert warnings_of(spec_for("2027-01", more=f"catalogue: own.yaml\n{settled}\n")) == ""


def test_a_check_of_an_old_version_does_not_cover_a_new_one():
    assert f"{LOW} (inferred" in warnings_of(SMALLEST + f"verified: {{{LOW}: 2022-01}}\n")


def test_strict_turns_warnings_into_errors():
    assert cli("calc", write(SMALLEST)).status == 0
    assert cli("calc", "spec.yaml", "--strict").status == 2


def test_a_tariff_that_has_ended_is_an_error():
    error = errors_of(spec_for("2026-03", "sections: [{tariffs: [tokyo/high]}]"))
    assert "spec.yaml:4" in error and "no version for 2026-03" in error


def test_a_subsidy_in_a_profile_is_pointed_out():
    write("subsidy: none\n", "profile.yaml")
    assert "profile.yaml:1: subsidy: in a profile" in warnings_of(SMALLEST + "profile: profile.yaml\n")


def test_a_stated_charge_without_a_plan_must_say_whether_the_block_applies():
    bill = "{name: 甲, kwh: 260, charge_before_adjustment: 9000}"
    sections = f"sections: [{{tariffs: [shikoku/low], model_bill: {bill}}}]"
    assert '"minimum_charge" is missing' in errors_of(spec_for("2025-03", sections))


def test_a_trend_has_no_unit_for_a_month_that_is_not_known():
    more = "documents: customer-notice\n" + stated("2027-03").replace("2027-02", "2027-01")
    text = spec_for("2027-03", "sections: [{tariffs: [tokyo/low], compare: false}]", more)
    trend = release_of(text).units["tokyo/low"].trend
    assert len(trend) == 13 and [point.month for point in trend if point.unit is None] == ["2027-02"]
