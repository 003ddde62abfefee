"""Each kind of term, against published results and arithmetic by hand."""

import csv
from datetime import date
from decimal import Decimal as D
from pathlib import Path

import pytest
import yaml

import nencho
from nencho._base.problems import Place
from nencho._read.schemas.fields import NamedFile
from nencho._read.sheets.jepx import read_spot_days
from support import EXAMPLES, cli, errors_of, release_of, shared_file, spec_for, spot_files, write

SCHEMES = EXAMPLES / "schemes/profile.yaml"
BEFORE_TAX = [
    {"month": month, **row}
    for month, rows in yaml.load(
        Path(__file__).with_name("published_before_tax.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    ).items()
    for row in rows
]


def own(tariff, month, **options):
    return nencho.unit("own/a", month, profile=write(f"tariffs:\n  own/a: {tariff}\n"), **options)


def test_published_units_before_tax_and_with_tax():
    for row in BEFORE_TAX:
        result = nencho.unit(f"before-tax/{row['area']}", row["month"], profile=SCHEMES)
        found = (result.subsidy, getattr(result, row["part"]), getattr(result, f"{row['part']}_with_tax"))
        assert found == tuple(D(row[name]) for name in ("subsidy", "before_tax", "with_tax")), row


def test_those_cases_are_the_whole_published_table():
    with shared_file("data/published_before_tax.csv").open(encoding="utf-8") as file:
        assert sorted(sorted(r.items()) for r in csv.DictReader(file)) == sorted(
            sorted(r.items()) for r in BEFORE_TAX
        )


def test_a_bill_takes_the_figures_with_tax():
    # 2024-09: 666.89 + 109 × 30.65 + 140 × 37.27 − 106.68 − 249 × 9.70 = 6,703.56; the surcharge is 907.
    result = nencho.bill("shikoku/lighting-a", "2024-09", tariff="before-tax/shikoku", profile=SCHEMES)
    assert result.total == 6703 + 907 - 55


def test_a_term_with_no_known_rule_before_tax_is_refused():
    with pytest.raises(nencho.InputError, match="no rule is known for the term market before tax"):
        own("{like: kyushu/high, before_tax: true}", "2026-02", market_price=9)


@pytest.mark.parametrize(
    ("name", "month", "price", "amount"),
    [
        ("no-fuel/tokyo", "2023-09", "12.63", "1.22"),
        ("procurement/tokyo", "2023-09", "19.547", "6.547"),
        ("later/hokkaido", "2025-12", "14.22", "1.22"),
        ("later/tokyo", "2025-12", "13.27", "0.27"),
    ],
)
def test_published_procurement_terms_from_jepx_files(name, month, price, amount):
    result = nencho.unit(name, month, spot=spot_files(), profile=SCHEMES)
    assert result.derivation.results["procurement"].figures["price"] == D(price)
    assert str(result.terms["procurement"]) == amount


@pytest.mark.parametrize(
    ("mean", "amount"), [("8.00", "-1.30"), ("9.10", "0"), ("11.60", "0"), ("12.63", "1.22")]
)
def test_a_procurement_term_is_zero_between_its_thresholds(mean, amount):
    result = nencho.unit("no-fuel/tokyo", "2023-09", market_price=mean, profile=SCHEMES)
    assert (result.before_subsidy, result.average_fuel_price, result.fuel) == (D(amount), None, 0)


def test_a_procurement_price_is_capped():
    changes = "id: procurement, lower_threshold: 7, upper_threshold: 13, price_cap: 30, loss: 0"
    profile = write(
        f"profile: {SCHEMES.as_posix()}\ntariffs: {{own/a: {{like: no-fuel/tokyo, terms: [{{{changes}}}]}}}}"
    )
    assert nencho.unit("own/a", "2023-09", market_price=35, profile=profile).terms == {
        "procurement": D("18.70")
    }


def test_a_term_beside_the_unit_reaches_the_bill_and_not_the_unit():
    result = nencho.unit("procurement/tokyo", "2025-03", market_price="17.77", profile=SCHEMES)
    assert (result.unit, result.terms["procurement"]) == (D("-8.83"), D("6.547"))
    sections = "sections: [{tariffs: procurement/tokyo, model_bill: tokyo/lighting-b, compare: false}]"
    more = f"profile: {SCHEMES.as_posix()}\nterm_values: {{2025-03: {{tokyo: {{procurement: 17.77}}}}}}\n"
    bill = release_of(spec_for("2025-03", sections, more)).bills["tokyo/lighting-b"].model.current
    # 935.25 + 120 × 29.80 + 140 × 36.40 + 260 × (6.547 − 8.83) = 9,013.67
    assert bill.total == 9013 + 907


def test_time_bands_count_saturdays_as_working_days():
    result = nencho.unit("tokyo/high", "2026-09", spot=spot_files())
    files = [NamedFile(spot_files()[-1], Place())]
    first = date(2026, 8, 1)
    bands = result.derivation.terms[-1].rule.by_band(
        read_spot_days(files, "東京", first, date(2026, 8, 31)), first
    )
    assert [len(prices) for prices in bands.values()] == [250, 150, 300, 788]
    means = [result.derivation.inputs.given["market"].values[band] for band in bands]
    assert means == [D("20.74"), D("24.12"), D("25.81"), D("19.11")]


def test_time_bands_in_a_month_with_a_holiday_on_a_monday():
    # 東京電力EP's units for 2026-08, from a third party's page; 20 July is 海の日.
    bands = nencho.unit("tokyo/high", "2026-08", spot=spot_files()).bands
    assert list(map(str, bands.values())) == ["3.32", "5.43", "6.77", "2.93"]


def test_days_off_and_holidays_are_all_night():
    rule = nencho.unit("tokyo/high", "2026-06").known.terms[-1].rule
    # From Friday 1 May 2026: two days off, a Sunday, three holidays, then Thursday to Saturday.
    bands = rule.by_band([[D(1)] * 48] * 9, date(2026, 5, 1))
    assert [len(prices) for prices in bands.values()] == [30, 18, 36, 9 * 48 - 84]


def test_bands_stand_beside_the_unit_in_json():
    shown = cli("unit", "tokyo/high", "--month", "2026-09", "--json")
    assert (shown.json["unit"], shown.json["bands"], shown.json["market"]) == ("-0.40", None, None)
    assert "add --spot" in shown.err


def test_the_band_coefficients_end():
    prices = {"crude": 100000, "lng": 110000, "coal": 24000, "subsidy": "none"}
    assert "coefficient of tokyo/high for 2027-04" in str(
        nencho.unit("tokyo/high", "2027-04", **prices).warnings
    )


def test_options_state_the_prices_of_a_tariffs_own_month():
    # 100,000 × 0.1173 + 110,000 × 0.0643 + 24,000 × 1.1607 = 46,659.8; (46,700 − 35,600) × 0.144 ÷ 1,000
    result = nencho.unit("tokyo/high-first", "2027-02", crude=100000, lng=110000, coal=24000)
    assert (result.average_fuel_price, result.fuel) == (46700, D("1.60"))
    assert result.derivation.basis.first == "2027-01"


def test_stated_coefficients_and_units():
    # (15.82 − 10.82) × 0.2, beside a fuel term of ▲0.99 for 2026-06.
    assert nencho.unit("kansai/high", "2026-06", market_price="15.82", coefficient="0.2").unit == D("0.01")
    assert nencho.unit("kansai/high", "2026-06", stated_unit="0.62").unit == D("-0.37")
    assert nencho.unit("hokuriku/high", "2026-06", stated_unit="0.10").unit == D("-7.22")
    assert nencho.unit("chubu/high", "2026-09", stated_unit="2.78").unit == D("0.48")


def test_a_market_price_is_never_taken_for_a_stated_unit():
    sections = (
        "sections: [{tariffs: hokuriku/high, compare: false}]\nmarket_prices: {2026-06: {hokuriku: 12.5}}"
    )
    assert "hokuriku/high: {unit: …}" in errors_of(spec_for("2026-06", sections))


def test_a_standing_discount_comes_off_before_the_subsidy():
    result = nencho.unit("chubu/extra-high", "2026-03", market_price="19.37")
    # 83,931 × 0.4381 + 18,419 × 0.5545 = 46,983.5; (47,000 − 42,000) × 0.193 ÷ 1,000 = 0.965
    assert result.before_subsidy == D("0.97") - 1


def test_a_prefectures_discount_is_for_its_months_and_voltages_only():
    for name, month in (("extra-high", "2023-08"), ("low", "2024-07"), ("low@2023-07", "2023-06")):
        assert "prefecture" not in nencho.unit(f"okinawa/{name}", month).terms


@pytest.mark.parametrize(("month", "unit"), [("previous", "-8.32"), ("same", "-8.52")])
def test_the_subsidy_may_be_another_months(month, unit):
    result = own(f"{{like: shikoku/high, subsidy_month: {month}}}", "2025-09")
    assert (result.before_subsidy, result.unit) == (D("-7.32"), D(unit))


def test_a_profile_shifts_the_subsidy_and_an_option_states_the_one_that_is_used():
    profile = write("subsidy_month: {high: previous}")
    assert nencho.unit("shikoku/high", "2025-09", profile=profile).unit == D("-8.32")
    assert nencho.unit("shikoku/high", "2025-09", profile=profile, subsidy=2).unit == D("-9.32")
    assert nencho.unit("shikoku/low", "2025-09", profile=profile).subsidy == D("2.40")


@pytest.mark.parametrize(
    ("term", "added"), [("per: kw, rates: RATES136}", 408), ("per: contract, rates: RATES311}", 311)]
)
def test_a_yearly_charge_per_kw_or_contract_is_stated_once_and_ends(term, added):
    term = term.replace("RATES", "{first_month: 2024-04, last_month: 2025-03, rate: ")
    more = f"extra_terms: {{capacity: {{name: 容量拠出金, inside: false, {term}}}}}\n"
    sections = "sections: [{tariffs: tokyo/low, model_bill: tokyo/lighting-b}]"
    pair = release_of(spec_for("2025-03", sections, more)).bills["tokyo/lighting-b"].model
    # 935.25 + 120 × 29.80 + 140 × 36.40 − 260 × 8.83 = 7,311.45
    assert (pair.current.total, pair.previous.extras) == (7311 + 907 + added, added)
    assert "capacity for 2026-03 is not known" in errors_of(spec_for("2026-03", sections, more))


def test_a_charge_per_kw_needs_the_contracts_size():
    more = "extra_terms: {a: {name: 甲, inside: false, per: kw}}\nextras: {2025-03: {a: 136}}\n"
    sections = "sections: [{tariffs: shikoku/low, compare: false, model_bill: {plan: shikoku/lighting-aKW}}]"
    assert "state kw" in errors_of(spec_for("2025-03", sections.replace("KW", ""), more))
    release = release_of(spec_for("2025-03", sections.replace("KW", ", kw: 2.5"), more))
    assert release.bills["shikoku/lighting-a"].model.current.total == 7864 + 340


def test_like_drops_changes_and_replaces_terms():
    whole = nencho.unit("kyushu/high", "2026-02", market_price="9.22")
    # 九州電力 printed ▲3.40 for the fuel term less the subsidy of 2.30.
    assert (whole.fuel, whole.island, whole.market) == (D("-1.10"), D("-0.03"), D("0.28"))
    assert own("{like: kyushu/high, drop: [market, island]}", "2026-02").terms == {"fuel": whole.fuel}
    changed = own(
        "{like: kyushu/high, terms: [{id: market, coefficient: 0.5}]}", "2026-02", market_price="9.22"
    )
    assert changed.terms == whole.terms | {"market": D("0.50")}
    assert changed.derivation.terms[-1].rule.evidence.source.endswith("changed: coefficient")
    replaced = "{like: kyushu/high, terms: [{kind: stated, id: market, source: s, first_month: 2026-02}]}"
    assert own(replaced, "2026-02", stated_unit=1).market == 1
    assert own(replaced, "2026-01", market_price="9.22").market == D("0.28")


@pytest.mark.parametrize(
    ("tariff", "said"),
    [
        ("drop: [markt]", 'Did you mean "market"?'),
        ("terms: [{id: feul, cap: none}]", 'Did you mean "fuel"?'),
        ("terms: [{id: fuel, base_pirce: 50000}]", 'Did you mean "base_price"?'),
        ("terms: [{id: fuel, cap: 1000}]", "the cap is below the base price"),
        ("terms: [{kind: procurment}]", 'Did you mean "procurement"?'),
        ("terms: [{amount: 1}]", '"kind" is missing'),
        ("terms: [{kind: discount, amount: 1}]", '"source" is missing'),
        ("terms: [{kind: discount, id: mine, amount: 1, source: s}]", '"name" is missing'),
        ("terms: [{kind: discount, id: subsidy, amount: 1, source: s}]", "names another figure"),
        ("terms: [&a {kind: discount, amount: 1, source: s}, *a]", "overlaps"),
    ],
)
def test_a_faulty_term_is_refused_by_line(tariff, said):
    with pytest.raises(nencho.InputError) as caught:
        own(f"{{like: kyushu/high, {tariff}}}", "2026-02", market_price=9)
    assert said in str(caught.value) and "spec.yaml:2" in str(caught.value)


@pytest.mark.parametrize(("month", "warned"), [("2025-01", False), ("2025-02", True), ("2025-03", True)])
def test_months_that_were_published_otherwise_get_a_warning(month, warned):
    warnings = nencho.unit("tohoku/extra-high", month, market_price=13).warnings
    assert ("-1.00 yen from this formula" in str(warnings)) == warned


def test_one_months_prices_from_a_customs_file():
    # 901,637,725 thousand yen ÷ 13,688,222 kl
    result = cli("prices", shared_file("files/ik-140h2026i001.csv"), "--month", "2026-03", "--window", "M-2")
    assert "one_month_prices:\n  2026-01: {crude: 65870," in result.out
