"""After a constant, a rate or an amount is corrected, the next month prints what was published.

東京's average fuel price is 50,600 for 2025-02 and 51,500 for 2025-03, against a base of 86,100. The subsidy
is 2.50 in both. So the units are:
- with the shipped base unit of 0.183, −6.50 − 2.50 = −9.00, and −6.33 − 2.50 = −8.83;
- with 0.2, −7.10 − 2.50 = −9.60, and −6.92 − 2.50 = −9.42.
"""

from decimal import Decimal as D
from pathlib import Path

import pytest

import nencho
from nencho._base.i18n import speaking
from support import write

PROFILE = Path("denki/profile.yaml")
SETTINGS = """\
version: 2
issuer: 見本電力
documents: [customer-notice]
verified: {tokyo/low: 2025-04, tokyo/lighting-b: 2025-04}
sections:
  - {tariffs: [tokyo/low], model_bill: tokyo/lighting-b}
extra_terms:
  fee:
    name: 調達費
    inside: false
    rates: [{first_month: 2024-04, last_month: 2026-03, rate: 0.50}]
"""
JANUARY, FEBRUARY, MARCH, APRIL = "2025-01", "2025-02", "2025-03", "2025-04"
ISSUED = {JANUARY: "2024-11-28", FEBRUARY: "2024-12-26", MARCH: "2025-01-30", APRIL: "2025-02-27"}
BASE_UNIT = "constants.tokyo/low.fuel.base_unit"
FIXED_CHARGE = "plans.tokyo/lighting-b.fixed_charge"
EDITS = {
    "constant": ("checks", {BASE_UNIT: "0.2"}, D("0.183"), D("0.2")),
    "rate": ("rates", {FIXED_CHARGE: "900"}, D("935.25"), D("900")),
    "amount": ("rates", {"extra_terms.fee.spans.1.rate": "0.80"}, D("0.50"), D("0.80")),
}
"""Each with its tab, what is typed, and the value before and after."""


def spec(month):
    return Path(f"denki/{month}.yaml")


def screen(month):
    return f"/month/denki/{month}.yaml"


def settings(tab, month):
    return f"/settings/{tab}/denki/{month}.yaml"


@pytest.fixture
def start(visit, monkeypatch):
    monkeypatch.setattr("nencho._workspace.seals.build", lambda *a, **k: nencho.build(*a, pdf=False, **k))

    def start(*sealed, more=""):
        write(SETTINGS + more, PROFILE)
        for month, day in ISSUED.items():
            if month >= sealed[0]:
                write(f"profile: profile.yaml\nmonth: {month}\nissued: {day}\n", spec(month))
        prices = "fuel_prices: {2025-04: {crude: 74000, lng: 97000, coal: 23000}}\n"
        write(spec(APRIL).read_text(encoding="utf-8") + prices, spec(APRIL))
        for month in sealed:
            nencho.build(spec(month), seal=True, pdf=False)
        return visit()

    return start


def seal(clerk, month):
    for finding in clerk.open(screen(month)).findings:
        clerk.do("accept", id=finding, reason="確認した")
    return clerk.do("seal")


def reopen(clerk, month):
    return clerk.open(screen(month)).do("correct", issued="2025-02-10", reason="設定の誤り")


def correct(clerk, month, what="constant", *, goes_on):
    tab, edits, _old, _new = EDITS[what]
    reopen(clerk, month).open(settings(tab, month)).do("reach", edits, id=str(goes_on).lower())
    return seal(clerk, month)


def columns(month, what):
    """Column B's value, then column A's."""
    release = nencho.calc(spec(month)).release
    line, bill = release.units["tokyo/low"], release.bills["tokyo/lighting-b"].model
    if what == "rate":
        return bill.previous.fixed_charge, bill.current.fixed_charge
    both = (line.previous, line.current)
    if what == "constant":
        return tuple(unit.terms[0].rule.base_unit for unit in both)
    return tuple(next(iter(unit.terms[-1].given.values.values())) for unit in both)


def units(month):
    line = nencho.calc(spec(month)).release.units["tokyo/low"]
    return line.previous.unit, line.current.unit


def is_revised(month):
    release = nencho.calc(spec(month)).release
    return release.units["tokyo/low"].revised or release.bills["tokyo/lighting-b"].model.revised


def raised(month):
    findings = nencho.check(spec(month)).warnings
    return [each for each in findings if getattr(each, "kind", None) in ("changed", "column-b")]


@pytest.mark.parametrize("goes_on", [False, True])
@pytest.mark.parametrize("what", EDITS)
def test_column_b_is_as_corrected_and_a_withdrawal_puts_it_back(start, what, goes_on):
    _tab, _edits, old, new = EDITS[what]
    clerk = correct(start(JANUARY, FEBRUARY), FEBRUARY, what, goes_on=goes_on)
    assert columns(MARCH, what) == (new, new if goes_on else old)
    assert [each.kind for each in raised(MARCH)] == ([] if goes_on else ["changed"])
    assert not any("column B" in each.message for each in raised(MARCH))
    assert not (goes_on and is_revised(MARCH))
    assert {nencho.build(spec(month), pdf=False).status for month in (JANUARY, FEBRUARY)} == {"unchanged"}

    assert 'id="settings-going-back"' in clerk.html and 'id="settings-staying"' not in clerk.html
    clerk.do("withdraw", reason="再確認", unsent="true")
    assert columns(MARCH, what) == (old, old) and not raised(MARCH)
    assert nencho.build(spec(FEBRUARY), pdf=False).status == "unchanged"
    clerk.do("reinstate")
    assert columns(MARCH, what) == (new, new if goes_on else old)


@pytest.mark.parametrize("what", ["constant", "rate"])
def test_the_same_value_set_from_the_next_month_is_no_revision(start, what):
    tab, edits, _old, new = EDITS[what]
    clerk = correct(start(FEBRUARY), FEBRUARY, what, goes_on=False)
    clerk.open(settings(tab, MARCH)).do("save", edits)
    assert columns(MARCH, what) == (new, new) and not is_revised(MARCH) and not raised(MARCH)


def test_a_later_version_stays_and_a_withdrawal_names_what_has_moved_since(start):
    clerk = start(FEBRUARY)
    since_april = {"constants.tokyo/low.first_month": APRIL}
    clerk.open(settings("checks", MARCH)).do("save", {BASE_UNIT: "0.25"} | since_april)
    reopen(clerk, FEBRUARY).open(settings("checks", FEBRUARY)).do("reach", {BASE_UNIT: "0.2"}, id="true")
    assert "something else" not in clerk.text
    seal(clerk, FEBRUARY)
    assert units(MARCH) == (D("-9.60"), D("-9.42")) and columns(APRIL, "constant") == (D("0.2"), D("0.25"))

    clerk.open(settings("checks", APRIL)).do("save", {BASE_UNIT: "0.3"})
    assert "stay as they are: the formula of Tokyo" in clerk.open(screen(FEBRUARY)).text
    clerk.do("withdraw", reason="再確認", unsent="true")
    (finding,) = raised(MARCH)
    assert "9.00" in finding.message and "9.60" in finding.message


def test_a_rate_is_corrected_in_its_own_month_and_planned_rates_stay(start):
    rest = "amperes: 30, tiers: [{rate: 30}], model_kwh: 260, debit_discount: 0, source: 約款"
    plan = f"""plans:
  tokyo/lighting-b:
    name: 見本プラン
    tariff: tokyo/low
    versions:
      - {{first_month: 2024-04, last_month: 2025-03, fixed_charge: 800, {rest}}}
      - {{first_month: 2025-04, fixed_charge: 1000, {rest}}}
"""
    correct(start(FEBRUARY, more=plan), FEBRUARY, "rate", goes_on=True)
    assert columns(MARCH, "rate") == (900, 900) and columns(APRIL, "rate") == (900, 1000)


@pytest.mark.parametrize("goes_on", [False, True])
@pytest.mark.parametrize("what", EDITS)
def test_the_sealed_next_month_is_corrected_with_last_months_correction(start, what, goes_on):
    _tab, _edits, old, new = EDITS[what]
    clerk = correct(start(FEBRUARY, MARCH), FEBRUARY, what, goes_on=goes_on)
    assert 'id="next-outdated"' in clerk.html
    seal(reopen(clerk, MARCH), MARCH)
    assert 'id="outdated"' not in clerk.html and not nencho.verify().warnings
    march = new if goes_on else old
    assert columns(MARCH, what) == (new, march) and not (goes_on and is_revised(MARCH))
    assert columns(APRIL, what) == (march, march) and not raised(APRIL)


def test_two_months_corrected_one_by_one_announce_no_revision_between_them(start):
    clerk = correct(start(FEBRUARY, MARCH), FEBRUARY, goes_on=False)
    correct(clerk, MARCH, goes_on=False)
    assert units(MARCH) == (D("-9.60"), D("-9.42")) and not is_revised(MARCH)
    assert columns(APRIL, "constant") == (D("0.2"), D("0.183"))


def reach_back(base_unit):
    own = f"tariffs: {{tokyo/low: {{like: tokyo/low, terms: [{{id: fuel, base_unit: {base_unit}}}]}}}}\n"
    write(SETTINGS + own, PROFILE)


def test_an_edit_that_reaches_back_tells_what_it_makes_of_column_b(start):
    start(FEBRUARY)
    reach_back("0.2")
    (finding,) = raised(MARCH)
    assert finding.kind == "changed" and "differences from last month will be untrue" in finding.message
    with speaking("ja"):
        assert "発表は▲9円00銭、前月欄は▲9円60銭" in raised(MARCH)[0].message
    nencho.accept(spec(MARCH), finding.id, "確認した")
    assert not raised(MARCH)
    nencho.build(spec(MARCH), seal=True, pdf=False)
    assert not raised(MARCH)


def test_accepting_an_edit_that_left_column_b_alone_does_not_accept_another_column_b(start):
    start(FEBRUARY)
    dated = (
        "tariffs: {tokyo/low: {like: tokyo/low, terms: [{id: fuel, base_unit: 0.2, first_month: 2025-03}]}}\n"
    )
    write(SETTINGS + dated, PROFILE)
    (finding,) = raised(MARCH)
    nencho.accept(spec(MARCH), finding.id, "約款を改定")
    assert not raised(MARCH)
    reach_back("0.2")
    assert {each.kind for each in raised(MARCH)} == {"column-b"}
    assert finding.id in [each.id for each in nencho.check(spec(MARCH)).accepted]


def test_the_findings_have_units_and_lead_to_the_formula(start):
    clerk = start(FEBRUARY)
    reach_back("0.2")
    reopened = spec(FEBRUARY).read_text(encoding="utf-8") + "correction: {issued: 2025-01-06, reason: 誤り}\n"
    nencho.build(write(reopened, spec(FEBRUARY)), revise=True, pdf=False)
    write(SETTINGS, PROFILE)
    assert f'href="{settings("terms", MARCH)}">Mend' in clerk.open(screen(MARCH)).html
    write(spec(MARCH).read_text(encoding="utf-8") + "subsidies: {2025-02: {low: 1.2}}\n", spec(MARCH))
    with speaking("ja"):
        assert any("発表では ▲9円60銭 でした" in each.message for each in raised(MARCH))
