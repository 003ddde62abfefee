"""Model bills and extra terms by area, the sections, and the parts of the notice, with no YAML typed."""

import re
from decimal import Decimal
from pathlib import Path

import pytest

import nencho
from support import snapshot, visible

SPEC = Path("denki/2025-03.yaml")
SHIKOKU, TOKYO = "plans.shikoku/lighting-a.", "plans.tokyo/lighting-b."
TERM = "extra_terms.extra-1."
NAMED = {TERM + "name": "容量拠出金", TERM + "inside": "true"}
ANSWERS = {"issuer": "見本電力", "areas": "tokyo,shikoku", "month": "2025-03"}


@pytest.fixture
def set_up(visit):
    return lambda **answers: visit().open("/setup").do("create", ANSWERS | answers)


def on(clerk, tab, edits=None):
    return clerk.open(f"/settings/{tab}/{SPEC.as_posix()}", edits)


def change(clerk, tab, edits):
    on(clerk, tab).do("save", edits)
    return nencho.calc(SPEC).release


def names(clerk):
    return set(re.findall(r'<(?:input|select|textarea)[^>]* name="([^"]+)"', clerk.html))


def press(clerk, label, number=0):
    """The edit that a button of the form makes."""
    name, value = re.findall(rf'data-set="([^"]+)" data-value="([^"]*)">{label}<', clerk.html)[number]
    return {name: value}


def refused_at(clerk, tab, edits):
    """The fields that are called wrong, or else those that are asked for."""
    before = snapshot(Path("denki"))
    assert on(clerk, tab).act("save", edits).status_code == 422 and snapshot(Path("denki")) == before
    on(clerk, tab, edits)
    return re.findall(r'aria-describedby="about-([^"]+)" aria-invalid', clerk.html) or clerk.asked


def fixed_charges(release):
    return {key: bill.model.current.fixed_charge for key, bill in release.bills.items()}


def extra(release, column="current"):
    units = {key: getattr(line, column) for key, line in release.units.items()}
    return {
        key: str(term.amount) for key, unit in units.items() for term in unit.terms if term.id == "extra-1"
    }


def printed(document):
    nencho.build(SPEC, pdf=False)
    return visible(Path(f"output/denki/2025-03/{document}.html").read_text(encoding="utf-8"))


def test_each_area_has_its_own_rates_which_come_back_with_its_bill(set_up):
    clerk = set_up()
    both = {"tokyo/lighting-b": 1000, "shikoku/lighting-a": 600}
    assert (
        fixed_charges(
            change(clerk, "rates", {TOKYO + "fixed_charge": "1,000", SHIKOKU + "fixed_charge": "600"})
        )
        == both
    )
    assert list(change(clerk, "rates", press(clerk, "Remove this model bill")).bills) == [
        "shikoku/lighting-a"
    ]
    assert fixed_charges(change(clerk, "rates", press(clerk, "Add the model bill"))) == both


def test_a_minimum_charge_becomes_a_basic_one_and_back_where_the_tariff_has_a_block(set_up):
    clerk = on(set_up(), "rates")
    assert SHIKOKU + "charge" in names(clerk) and TOKYO + "charge" not in names(clerk)
    basic = {SHIKOKU + "charge": "basic", SHIKOKU + "amperes": "40", SHIKOKU + "fixed_charge": "1200"}
    inputs = change(clerk, "rates", basic).bills["shikoku/lighting-a"].model.current.inputs
    assert (inputs.block_kwh, inputs.amperes) == (0, 40)
    bill = change(clerk, "rates", {SHIKOKU + "charge": "minimum", SHIKOKU + "fixed_charge": "666.89"})
    assert bill.bills["shikoku/lighting-a"].model.current.total == 7864  # As 四国電力 published.


def test_a_bill_added_where_the_catalogue_has_no_rates_asks_for_the_sellers(set_up):
    clerk = set_up(areas="tokyo", month="2023-10").open("/settings/rates/denki/2023-10.yaml")
    added = press(clerk, "Add the model bill")
    assert TOKYO + "fixed_charge" in clerk.open(clerk.url, added).asked
    assert clerk.act("save", added).status_code == 422
    rates = {"fixed_charge": "900", "tiers.1.rate": "30", "tiers.2.rate": "35", "tiers.3.rate": "40"}
    clerk.do("save", added | {TOKYO + key: rate for key, rate in rates.items()})
    (plan,) = nencho.tariffs("tokyo/lighting-b", profile="denki/profile.yaml")
    assert plan.versions[-1].constants["fixed_charge"] == "900.00"


def test_monthly_amounts_by_area_are_asked_for_by_area_next_month_too(set_up):
    clerk = set_up()
    amounts = {
        "03.extra-1.tokyo": "0.5",
        "03.extra-1.shikoku": "0.7",
        "02.extra-1.tokyo": "0.4",
        "02.extra-1.shikoku": "0",
    }
    edits = NAMED | {TERM + "by_month.split": "area"}
    assert set(on(clerk, "rates", edits).asked) == {"extras.2025-" + key for key in amounts}
    release = change(clerk, "rates", edits | {"extras.2025-" + key: value for key, value in amounts.items()})
    assert extra(release) == {"tokyo/low": "0.50", "shikoku/low": "0.70"}
    assert extra(release, "previous") == {"tokyo/low": "0.40", "shikoku/low": "0.00"}
    asked = clerk.open(f"/month/{SPEC.as_posix()}").do("next").asked
    assert {"extras.2025-04.extra-1.tokyo", "extras.2025-04.extra-1.shikoku"} <= set(asked)


def test_spans_by_voltage_follow_each_other_and_an_earlier_one_is_seen_and_removed(set_up):
    clerk = set_up(areas="shikoku", voltages="low,high")
    old = {TERM + "first_month": "2023-04", TERM + "last_month": "2024-03", TERM + "split": "voltage"}
    old |= {TERM + "rate.low": "1.11", TERM + "rate.high": "2.22"}
    on(clerk, "rates", NAMED).do("save", NAMED | press(clerk, "Add a period") | old)
    assert "April 2023 to March 2024" in clerk.text and "1.11 yen/kWh" in clerk.text
    new = press(clerk, "Add a period") | {TERM + "rate.low": "0.3", TERM + "rate.high": "0.2"}
    assert refused_at(clerk, "rates", press(clerk, "Add a period")) == [TERM + "rate.low", TERM + "rate.high"]
    assert refused_at(clerk, "rates", new | {TERM + "first_month": "2024-03"}) == [TERM + "first_month"]
    assert refused_at(clerk, "rates", new | {TERM + "last_month": "2024-01"}) == [TERM + "last_month"]
    assert refused_at(clerk, "rates", new | {TERM + "rate.high": "0.123"}) == [TERM + "rate.high"]
    assert extra(change(clerk, "rates", new)) == {"shikoku/low": "0.30", "shikoku/high": "0.20"}
    assert extra(change(clerk, "rates", press(clerk, "Remove this period")))["shikoku/low"] == "0.30"
    assert "1.11" not in clerk.text
    assert extra(change(clerk, "rates", press(clerk, "Remove this term"))) == {}


def test_a_term_per_kw_asks_for_the_kw_of_a_bill_that_has_no_amperes(set_up):
    clerk = set_up(areas="shikoku")
    edits = {TERM + "name": "容量拠出金", TERM + "per": "kw", TERM + "rate": "100"}
    (kw,) = refused_at(clerk, "rates", edits)
    assert change(clerk, "rates", edits | {kw: "3"}).bills[
        "shikoku/lighting-a"
    ].model.current.total == 7864 + Decimal(300)


def test_a_section_is_named_moved_and_put_back(set_up):
    clerk = on(set_up(), "sections")
    assert 'value="四国エリア 低圧供給のお客さま"' in clerk.html
    edits = {"sections.2.heading": "四国のご家庭", "sections.2.notes": "離島を除く, #1\n\n税込です。"}
    first, second = change(clerk, "sections", edits | press(clerk, "Move up")).sections
    assert (first.heading, first.notes) == ("四国のご家庭", ("離島を除く, #1", "税込です。"))
    assert [line.key for line in (*first.units, *second.units)] == ["shikoku/low", "tokyo/low"]
    assert "四国のご家庭" in printed("press-release")
    put_back = press(clerk, "Put the usual heading back") | press(clerk, "Remove the notes")
    first, _second = change(clerk, "sections", put_back).sections
    assert (first.heading, first.notes) == (None, ())


def test_the_table_by_usage_is_ticked_only_if_it_is_printed(set_up):
    clerk = on(set_up(areas="shikoku"), "style")
    assert 'value="usage">' in clerk.html and "使用量別" not in printed("customer-notice")
    ticked = {"customer_notice.blocks": "units,bills,usage"}
    usage = "sections.1.model_bill.usage"
    for wrong in ("", "100, たくさん", "5"):
        assert refused_at(clerk, "style", ticked | {usage: wrong}) == [usage], wrong
    change(clerk, "style", ticked)
    assert 'value="usage" checked' in clerk.html and "使用量別" in printed("customer-notice")
    bill = change(clerk, "style", {usage: "１５０，300,400、1,000"}).bills["shikoku/lighting-a"]
    assert [pair.current.inputs.kwh for pair in bill.usage] == [150, 300, 400, 1000]


@pytest.mark.parametrize(
    ("answers", "setting"),
    [({"documents": "customer-notice"}, "press_release.minimum_charge_rows"),
     ({"documents": "press-release"}, "customer_notice.blocks"),
     ({"areas": "tokyo"}, "customer_notice.minimum_charge_rows"),
     ({"voltages": "extra-high"}, "style.before_subsidy")],
)  # fmt: skip
def test_a_setting_that_can_have_no_effect_is_not_shown(set_up, answers, setting):
    assert setting not in names(on(set_up(**answers), "style"))
    assert setting in names(set_up().open("/settings/style/denki-2/2025-03.yaml"))


def test_a_heading_that_changed_since_the_seal_leads_to_its_tab(set_up):
    clerk = set_up()
    nencho.build(SPEC, seal=True, pdf=False)
    clerk.open(f"/month/{SPEC.as_posix()}").do("next")
    clerk.open("/settings/sections/denki/2025-04.yaml").do("save", {"sections.1.heading": "関東のご家庭"})
    prices = {"crude": "74700", "lng": "97000", "coal": "23400"}
    clerk.open(
        "/month/denki/2025-04.yaml", {f"fuel_prices.2025-04.{fuel}": price for fuel, price in prices.items()}
    )
    assert 'href="/settings/sections/denki/2025-04.yaml"' in clerk.html


def test_a_first_span_is_offered_from_the_month_after_the_seal(set_up):
    clerk = set_up()
    nencho.build(SPEC, seal=True, pdf=False)
    on(clerk, "rates", NAMED | {TERM + "add_span": "true"})
    assert f'name="{TERM}first_month" data-saved="2025-04"' in clerk.html
