"""A seller's own formula, entered in the forms alone.

Average fuel prices, worked by hand from the published prices:
- 東京: 51,500 for 2025-03, and 50,600 for 2025-02. Its shipped base is 86,100, with a base unit of 0.183.
- 関西 for 2025-03: 73,953 × 0.0140 + 93,855 × 0.3483 + 23,171 × 0.7227 = 50,471, so 50,500.
"""

import re
from decimal import Decimal as D
from pathlib import Path

import pytest

import nencho
from nencho._calculate.terms import KINDS
from support import write

SPEC = Path("denki/2025-03.yaml")
PROFILE = Path("denki/profile.yaml")
TOKYO = "constants.tokyo/low."
PROCUREMENT = {
    "window.from_month": "3", "window.from_day": "21", "window.to_month": "2", "window.to_day": "20",
    "mean_rounding": "down:2", "lower_threshold": "9.10", "upper_threshold": "１１円６０銭", "loss": "6.9％",
    "tax": "1.1", "rounding": "half-up:2",
}  # fmt: skip


def of_term(key, values):
    return {f"formula.{key}.{name}": text for name, text in values.items()}


def start(*tariffs, month="2025-03"):
    sections = ", ".join(f"{{tariffs: [{tariff}]}}" for tariff in tariffs)
    write(f"version: 2\nissuer: 見本電力\nsections: [{sections}]\n", PROFILE)
    write(f"profile: profile.yaml\nmonth: {month}\nissued: 2025-01-30\n", SPEC)


def seal_february():
    write("profile: profile.yaml\nmonth: 2025-02\nissued: 2024-12-26\n", "denki/2025-02.yaml")
    nencho.build("denki/2025-02.yaml", pdf=False, seal=True)


def unit(tariff="tokyo/low", month="2025-03", **more):
    return nencho.unit(tariff, month, profile=PROFILE, **more)


def term_ids(tariff, month="2025-03"):
    (entry,) = nencho.tariffs(tariff, profile=PROFILE)
    return [each.term for each in entry.versions if each.first_month <= month <= (each.last_month or month)]


@pytest.fixture
def tab(visit):
    return lambda name, edits=None: visit().open(f"/settings/{name}/{SPEC.as_posix()}?lang=ja", edits)


def test_a_new_seller_changes_a_constant_for_every_month_that_it_shows(tab):
    start("tokyo/low")
    tab("checks").do("save", {TOKYO + "fuel.base_price": "４４，２００"})
    assert (unit().fuel, unit(month="2025-02").fuel) == (D("1.34"), D("1.17"))  # 7.3 and 6.4 × 0.183
    assert not nencho.calc(SPEC).release.units["tokyo/low"].revised
    with pytest.raises(nencho.InputError, match="no version"):  # The utility's past is not the seller's.
        unit(month="2023-01")


def test_a_change_after_a_seal_holds_from_the_next_month_and_leaves_the_sealed_one(tab):
    start("tokyo/low")
    seal_february()
    tab("checks").do("save", {TOKYO + "fuel.base_unit": "20銭", TOKYO + "fuel.cap": "なし"})
    assert (unit().fuel, unit(month="2025-02").fuel) == (D("-6.92"), D("-6.50"))
    assert nencho.build("denki/2025-02.yaml", pdf=False).status == "unchanged"
    assert "changed" in [finding.kind for finding in nencho.calc(SPEC).warnings]


def test_a_change_cannot_reach_back_into_a_sealed_month(tab):
    start("tokyo/low")
    seal_february()
    before = PROFILE.read_bytes()
    edits = {TOKYO + "fuel.base_unit": "0.2", TOKYO + "first_month": "2025-02"}
    assert tab("checks").act("save", edits).status_code == 422
    assert "訂正する" in re.search(r'class="wrong">([^<]*)', tab("checks", edits).html)[1]
    assert PROFILE.read_bytes() == before


def test_a_planned_change_can_be_seen_changed_and_given_up(tab):
    start("tokyo/low")
    tab("checks").do("save", {TOKYO + "fuel.base_price": "50000"})
    before = PROFILE.read_bytes()
    tab("checks").do("save", {TOKYO + "fuel.base_price": "60000", TOKYO + "first_month": "2025-04"})
    prices = {"crude": 73953, "lng": 93855, "coal": 23171}
    assert (unit().fuel, unit(month="2025-04", **prices).fuel) == (D("0.27"), D("-1.56"))
    assert "60,000" not in tab("checks").text
    planned = {"~period": "2025-04"}
    assert "60,000" in tab("checks", planned).text

    tab("terms").do("save", planned | {"formula.give_up": "true"})
    assert PROFILE.read_bytes() == before
    tab("terms").do("save", {"formula.give_up": "true"})
    assert unit().fuel == D("-6.33")
    assert "tariffs:\n" not in PROFILE.read_text("utf-8")


def test_a_change_of_the_present_formula_leaves_the_planned_one(tab):
    start("tokyo/low")
    tab("checks").do("save", {TOKYO + "fuel.base_price": "60000", TOKYO + "first_month": "2025-04"})
    tab("checks").do("save", {TOKYO + "fuel.base_price": "50000"})
    prices = {"crude": 73953, "lng": 93855, "coal": 23171}
    assert (unit().fuel, unit(month="2025-04", **prices).fuel) == (D("0.27"), D("-1.56"))


def test_a_first_month_that_was_wrong_can_be_moved(tab):
    start("tokyo/low")
    tab("checks").do("save", {TOKYO + "fuel.base_price": "50000", TOKYO + "first_month": "2025-04"})
    tab("checks").do("save", {"~period": "2025-04", TOKYO + "first_month": "2025-03"})
    assert (unit().fuel, unit(month="2025-02").fuel) == (D("0.27"), D("-6.50"))


def test_a_procurement_term_replaces_the_fuel_term_in_many_areas_at_once(tab):
    start("tokyo/low", "kansai/low", "kyushu/low")
    edits = {"formula.added": "procurement", "formula.fuel.dropped": "true", "formula.island.dropped": "true"}
    tab("terms").do("save", edits | of_term("procurement", PROCUREMENT))
    for tariff in ("tokyo/low", "kansai/low", "kyushu/low"):  # Published: 12.63 gives 1.22, and 8.00 −1.30.
        assert unit(tariff, "2023-09", market_price="12.63").terms == {"procurement": D("1.22")}
    assert unit(market_price="8.00").before_subsidy == D("-1.30")

    tab("terms").do("save", {"~tariffs": "kansai/low", "formula.procurement.upper_threshold": "12.63"})
    assert [unit(each, market_price="12.63").before_subsidy for each in ("tokyo/low", "kansai/low")] == [
        D("1.22"),
        0,
    ]
    assert "料金ごとに異なります（東京 低圧（自由料金） 11.60／" in tab("terms").text


def test_editing_many_tariffs_keeps_what_differs_between_them(tab):
    start("tokyo/low", "kansai/low", "kyushu/low")
    island = unit("kyushu/low").island
    tab("terms").do("save", {"formula.fuel.base_unit": "0.2"})
    assert (unit().fuel, unit("kansai/low").fuel) == (D("-6.92"), D("4.68"))  # (50,500 − 27,100) × 0.2
    assert (term_ids("tokyo/low"), unit("kyushu/low").island) == (["fuel"], island)
    assert "{area: island}" in PROFILE.read_text("utf-8")


def test_terms_are_reordered_named_and_given_to_a_tariff_that_lacks_them(tab):
    start("tokyo/low", "kansai/low")
    discount = {"formula.added": "discount"} | of_term("discount", {"amount": "0.5", "name": "見本割"})
    tab("terms").do("save", discount | {"~tariffs": "tokyo/low", "formula.order": "discount,fuel"})
    assert (term_ids("tokyo/low"), term_ids("kansai/low")) == (["discount", "fuel"], ["fuel"])
    tab("terms").do("save", {"formula.discount.everywhere": "true", "tariffs.kansai/low.name": "見本プラン"})
    line = nencho.calc(SPEC).release.units["kansai/low"]
    assert [(term.rule.name, term.amount) for term in line.current.terms][1:] == [("見本割", D("-0.50"))]
    assert line.tariff.name == "見本プラン"


def test_a_second_term_of_a_kind_needs_a_name(tab):
    start("tokyo/low")
    edits = {
        "formula.added": "discount,discount",
        "formula.discount.amount": "1",
        "formula.discount-2:discount.amount": "2",
    }
    assert tab("terms", edits).asked == ["formula.discount-2:discount.name"]
    assert tab("terms").act("save", edits).status_code == 422
    tab("terms").do("save", edits | {"formula.discount-2:discount.name": "見本割"})
    assert unit().before_subsidy == D("-9.33")


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_has_a_form_that_asks_for_what_it_needs_and_saves_nothing_without_it(tab, kind):
    start("tokyo/low")
    tab("terms").do("save", {"formula.fuel.dropped": "true"})
    before = PROFILE.read_bytes()
    clerk = tab("terms", {"formula.added": kind})
    if kind == "stated":
        assert clerk.asked == []
        return
    assert clerk.asked and all(name.startswith(f"formula.{kind}.") for name in clerk.asked)
    assert clerk.act("save", {"formula.added": kind}).status_code == 422
    assert PROFILE.read_bytes() == before


@pytest.mark.parametrize(
    ("edits", "field", "said"),
    [
        ({"loss": "69"}, "loss", "範囲"),
        ({"window.from_month": "1"}, "window", "始まりより前"),
        ({"lower_threshold": "12"}, "heading", "下側の基準価格"),
        ({"rounding": "none"}, "heading", "割り切れません"),
    ],
)
def test_a_wrong_constant_is_shown_at_its_field(tab, edits, field, said):
    start("tokyo/low")
    html = tab("terms", {"formula.added": "procurement"} | of_term("procurement", PROCUREMENT | edits)).html
    assert (
        said
        in re.search(rf'id="about-formula.procurement.{field}"[^>]*>\s*<p class="wrong">([^<]*)', html)[1]
    )


def shipped_now():
    return [entry.id for entry in nencho.tariffs() if entry.kind == "tariff" and entry.months[-1][1] is None]


def test_every_shipped_formula_goes_through_the_form_unchanged(tab):
    """A name makes each tariff the seller's own. All its constants are then read from what the form wrote."""
    tariffs = shipped_now()
    start(", ".join(tariffs), month="2026-09")
    before = nencho.tariffs()
    tab("terms").do("save", {"~tariffs": ",".join(tariffs), "formula.added": "stated"})

    def constants(entry):
        now = [each for each in entry.versions if each.first_month <= "2026-09" <= (each.last_month or "9")]
        skipped = ("unexplained", "voltages")
        return {
            each.term: {key: each.constants[key] for key in each.constants if key not in skipped}
            for each in now
        }

    after = {entry.id: entry for entry in nencho.tariffs(profile=PROFILE)}
    for entry in before:
        if entry.id in tariffs:
            assert "stated" in constants(after[entry.id]), entry.id
            assert constants(after[entry.id]) | constants(entry) == constants(after[entry.id]), entry.id


def test_a_constant_that_was_not_typed_stays_inferred(tab):
    start("tokyo/high", month="2026-09")
    tab("checks").do("save", {"constants.tokyo/high.fuel.alpha": "0.1200"})
    (entry,) = nencho.tariffs("tokyo/high", profile=PROFILE)
    assert [each.inferred for each in entry.versions] == [
        ("beta", "gamma", "base_unit"),
        ("window", "days_off"),
    ]


def test_the_monthly_coefficients_are_shown_and_a_new_years_can_be_entered(tab):
    start("tokyo/high", month="2027-03")
    shown = tab("checks").text
    assert "2027年2月分の調整係数 0.474" in shown and "2027年3月分の調整係数 0.397" in shown
    assert "1月2日、1月3日、4月30日" in shown
    tab("checks").do("save", {"constants.tokyo/high.market:bands.coefficients.2027-04": "0.4"})
    (entry,) = nencho.tariffs("tokyo/high", profile=PROFILE)
    assert list(entry.versions[-1].constants["coefficients"].items())[-2:] == [
        ("2027-03", "0.397"),
        ("2027-04", "0.4"),
    ]


def test_a_formula_that_the_files_schedule_is_left_to_them(tab):
    start("tokyo/low")
    later = "{id: fuel, base_price: 50000, first_month: 2025-06}"
    write(
        PROFILE.read_text("utf-8") + f"tariffs: {{tokyo/low: {{like: tokyo/low, terms: [{later}]}}}}\n",
        PROFILE,
    )
    before = PROFILE.read_bytes()
    assert "変更できません" in tab("checks").text
    tab("checks").do("save", {TOKYO + "fuel.base_unit": "0.2"})
    assert PROFILE.read_bytes() == before


def test_a_seller_can_start_with_no_terms_and_is_asked_for_them_next(visit):
    answers = {"issuer": "見本電力", "areas": "tokyo,kansai", "month": "2025-03", "formula": "own"}
    clerk = visit().open("/setup").do("create", answers)
    assert clerk.url.startswith("/steps/terms/")
    assert [each.kind for each in nencho.calc(SPEC).warnings].count("no-terms") == 2
    clerk.do("save", {"formula.added": "procurement"} | of_term("procurement", PROCUREMENT))
    assert [term_ids(tariff) for tariff in ("tokyo/low", "kansai/low")] == [["procurement"]] * 2
    assert 'name="regulated"' not in clerk.open(f"/settings/basics/{SPEC.as_posix()}").html


@pytest.mark.parametrize("formula", ["own", "utility"])
@pytest.mark.parametrize("voltage", ["low", "high"])
def test_a_seller_with_no_fuel_term_is_not_asked_for_fuel_prices(visit, formula, voltage):
    """The catalogue has no exact prices for the month before, so the set-up leaves blanks for them."""
    answers = {"issuer": "見本電力", "areas": "tokyo", "voltages": voltage, "month": "2026-10"}
    clerk = visit().open("/setup").do("create", answers | {"formula": formula})
    dropped = {"formula.fuel.dropped": "true", "formula.market:bands.dropped": "true"}
    edits = dropped | {"formula.added": "procurement"} | of_term("procurement", PROCUREMENT)
    clerk.open("/steps/terms/denki/2026-10.yaml").do("save", edits)
    clerk.open("/month/denki/2026-10.yaml?lang=ja")
    assert not re.search("燃料価格|原油|貿易統計", clerk.text)
    clerk.do("save", dict.fromkeys(clerk.asked, "12.63"))
    assert nencho.calc("denki/2026-10.yaml").release.units[f"tokyo/{voltage}"].current.before_subsidy == D(
        "1.22"
    )


def test_the_set_up_shows_a_specimen_with_a_model_bill_before_any_market_price_is_known(visit):
    answers = {"issuer": "見本電力", "areas": "tokyo", "month": "2025-03", "formula": "own"}
    clerk = visit().open("/setup").do("create", answers)
    clerk.do("save", {"formula.added": "procurement"} | of_term("procurement", PROCUREMENT))
    assert "仮の値で見本を表示しています" in clerk.open(f"/steps/look/{SPEC.as_posix()}?lang=ja").text
    assert 'id="pages"' in clerk.html


def test_a_follower_of_a_utility_is_not_asked_for_terms(visit):
    clerk = visit().open("/setup").do("create", {"issuer": "見本電力", "areas": "tokyo", "month": "2025-03"})
    assert "/steps/terms/" not in clerk.url + clerk.html


def test_a_constant_that_is_changed_and_tried_together_needs_no_tick(tab):
    start("tokyo/low")
    edits = {TOKYO + "fuel.base_price": "44200", "trial.2025-02.tokyo/low.figures.before_subsidy": "1.17"}
    assert "このチェックは省略できます" not in tab("checks").text
    assert "このチェックは省略できます" in tab("checks").do("save", edits | {"~trial.month": "2025-02"}).text


def test_a_base_unit_that_leaves_the_blocks_behind_is_questioned_at_the_field(tab):
    start("kansai/low")
    edits = {"constants.kansai/low.fuel.base_unit": "0.2"}
    assert "15kWhを掛けると、3.0円になります" in tab("checks", edits).text
    assert "を掛けると" not in tab("checks", edits | {"constants.kansai/low.fuel.block_unit": "3.000"}).text
    assert "を掛けると" not in tab("checks", {"~change.kansai/low": "true"}).text


def test_a_trial_that_leaves_a_constant_unproved_does_not_waive_the_tick(tab):
    start("kansai/low")
    # 74,604 × 0.0140 + 92,316 × 0.3483 + 22,686 × 0.7227 = 49,593, or 49,600. 22.5 × 0.165 = 3.71.
    tried = {"~trial.month": "2025-02", "trial.2025-02.kansai/low.figures.before_subsidy": "3.71"}
    shown = tab("checks").do("save", tried).text
    assert "確認できていない定数" in shown and "省略できます" not in shown


def test_an_added_area_takes_the_sellers_terms_and_no_fuel_term(tab):
    start("tokyo/low")
    own = {"formula.added": "procurement", "formula.fuel.dropped": "true"}
    tab("terms").do("save", own | of_term("procurement", PROCUREMENT))
    assert "東京 低圧（自由料金）と同じ調整項目にする" in tab("basics", {"areas": "tokyo,kyushu"}).text
    tab("basics").do("save", {"areas": "tokyo,kyushu"})
    assert unit("kyushu/low", market_price="12.63").terms == {"procurement": D("1.22")}
    tab("basics").do("save", {"areas": "tokyo,kansai,kyushu", "added_formula": "utility"})
    assert term_ids("kansai/low") == ["fuel"]


def test_an_added_area_keeps_its_own_fuel_and_island_constants_beside_the_sellers_term(tab):
    start("tokyo/low")
    shipped = unit("kyushu/low").terms
    own = {"formula.added": "discount", "formula.discount.amount": "1", "formula.fuel.base_price": "50000"}
    tab("terms").do("save", own)
    tab("basics").do("save", {"areas": "tokyo,kyushu"})
    assert unit("kyushu/low").terms == {**shipped, "discount": D("-1.00")}
