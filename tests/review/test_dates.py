"""Every date, against what was known by then."""

import re
from datetime import date
from pathlib import Path

import pytest

import nencho
from nencho._base.month import Month
from nencho._routine.issue_date import likely_issue_date
from support import write

LOW = "sections: [{tariffs: [shikoku/low]}]\n"
TOKYO_HIGH = """\
sections: [{tariffs: [tokyo/high], compare: false}]
one_month_prices: {2026-07: {crude: 116380, lng: 109326, coal: 24206}}
market_prices: {2026-09: {tokyo: {morning: 20.74, daytime: 24.12, evening: 25.81, night: 19.11}}}
"""
BANDS_PENDING = re.sub(r"\{morning.*?\}", "未定", TOKYO_HIGH)
OWN_MONTH = """\
sections: [{tariffs: [own/low], compare: false}]
tariffs:
  own/low:
    like: tokyo/low
    terms:
      - {kind: procurement, window: M/01..M/end, upper_threshold: 13, tax: 1, mean_rounding: up,
         rounding: up, source: 約款}
term_values: {2025-03: {all: {procurement: 14.5}}}
"""


def spec(month, issued, more=LOW):
    return write(f"version: 2\nmonth: {month}\nissued: {issued}\nissuer: 見本電力\n{more}", f"{month}.yaml")


def about_dates(path):
    return [finding for finding in nencho.calc(path).warnings if finding.kind == "issue-date"]


def proposed(written):
    return re.search(r"issued: (\S+)", written.spec.read_text(encoding="utf-8"))[1]


@pytest.mark.parametrize(
    ("month", "issued", "more", "said"),
    [
        ("2025-03", "2025-01-10", LOW, "customs statistics up to 2024-12-31"),
        ("2025-03", "2024-01-30", LOW, "has ended, on 2024-12-31"),
        ("2025-03", "2026-01-30", LOW, "after the billing month"),
        ("2026-09", "2026-07-28", TOKYO_HIGH, "market prices up to 2026-08-31"),
        ("2026-09", "2026-08-29", TOKYO_HIGH, "market prices up to 2026-08-31"),
        ("2026-09", "2026-07-28", BANDS_PENDING, "customs statistics up to 2026-07-31"),
        ("2025-03", "2025-03-01", OWN_MONTH, "market prices up to 2025-03-31"),
        ("2025-03", "2025-05-01", OWN_MONTH, "after the billing month"),
        ("2025-03", "2025-01-30", LOW + "correction: {issued: 2025-01-29}", "before the release"),
        ("2025-03", "2025-01-30", LOW + "correction: {issued: 2026-01-31}", "check its year"),
    ],
)
def test_a_date_that_cannot_be(month, issued, more, said):
    (finding,) = about_dates(spec(month, issued, more))
    assert said in finding.message
    assert "issued" in Path(finding.file).read_text(encoding="utf-8").split("\n")[finding.line - 1]


@pytest.mark.parametrize(
    ("month", "issued", "more"),
    [
        ("2025-02", "2024-12-26", LOW),
        ("2025-03", "2025-03-31", LOW),
        ("2026-09", "2026-08-30", TOKYO_HIGH),
        ("2026-09", "2026-08-28", BANDS_PENDING),
        ("2025-03", "2025-04-02", OWN_MONTH),
        ("2025-03", "2025-01-30", OWN_MONTH.replace("14.5", "未定")),
        ("2025-03", "2025-01-30", LOW + "correction: {issued: 2025-01-30}"),
        ("2025-03", "2025-01-30", LOW + "correction: {issued: 2025-08-01}"),
    ],
)
def test_an_ordinary_date(month, issued, more):
    assert about_dates(spec(month, issued, more)) == []


@pytest.mark.parametrize(("issued", "findings"), [("2025-01-30", 1), ("2025-02-01", 1), ("2025-03-01", 0)])
def test_a_date_is_after_last_months(issued, findings):
    nencho.build(spec("2025-02", "2025-02-01"), pdf=False, seal=True)
    assert len(about_dates(spec("2025-03", issued))) == findings


def test_last_months_wrong_year_does_not_fault_this_month():
    nencho.build(spec("2025-02", "2025-12-26"), pdf=False, seal=True)
    assert about_dates(spec("2025-03", "2025-01-30")) == []


def test_a_second_correction_is_not_dated_before_the_first():
    nencho.build(spec("2025-03", "2025-01-30"), pdf=False, seal=True)
    more = LOW + "remarks: [%s]\ncorrection: {issued: %s}"
    nencho.build(spec("2025-03", "2025-01-30", more % ("一", "2025-02-10")), pdf=False, revise=True)
    second = nencho.build(spec("2025-03", "2025-01-30", more % ("二", "2025-02-03")), pdf=False, revise=True)
    assert "before the last one, 2025-02-10" in str(second.warnings)


def test_init_proposes_the_weekday_after_the_last_market_price():
    written = nencho.init(name="見本電力", areas=["tokyo"], voltages=["high"], month="2026-09")
    assert proposed(written) == "2026-09-01"


@pytest.mark.parametrize(
    ("month", "issued", "more", "following"),
    [
        ("2026-09", "2026-09-01", TOKYO_HIGH, "2026-10-01"),
        ("2025-03", "2025-04-01", OWN_MONTH, "2025-05-01"),
        (
            "2025-03",
            "2025-01-30",
            OWN_MONTH.replace("all: {procurement: 14.5", "own/low: {procurement: 未定"),
            "2025-02-27",
        ),
        ("2025-03", "2025-03-03", LOW, "2025-04-03"),
    ],
)
def test_next_proposes_a_day_on_which_all_is_known(month, issued, more, following):
    assert proposed(nencho.next_spec(spec(month, issued, more))) == following


def test_today_is_not_proposed_before_the_statistics_can_be_out():
    assert likely_issue_date(Month("2025-03"), date(2025, 1, 28)) == date(2025, 1, 30)
    assert likely_issue_date(Month("2025-03"), date(2025, 2, 3)) == date(2025, 2, 3)


@pytest.fixture
def in_december_2026(monkeypatch):
    class Then(date):
        @classmethod
        def today(cls):
            return date(2026, 12, 20)

    monkeypatch.setattr("nencho._assemble.facts.date", Then)


def kinds(path):
    return sorted(finding.kind for finding in nencho.calc(path).warnings)


@pytest.mark.usefixtures("in_december_2026")
@pytest.mark.parametrize(
    ("month", "verified", "expected"),
    [
        ("2026-11", "2052-10", ["impossible-date", "unverified"]),
        ("2026-11", "2027-11", ["impossible-date", "unverified"]),
        ("2026-11", "2027-04", []),
        ("2025-03", "2027-02", []),
    ],
)
def test_a_check_that_cannot_have_been_made_settles_nothing(month, verified, expected):
    more = f"sections: [{{tariffs: [tohoku/low]}}]\nverified: {{tohoku/low: {verified}}}"
    assert kinds(spec(month, f"{month}-01", more)) == expected


PLAN = """\
plans:
  own/a:
    name: 甲
    tariff: shikoku/low
    versions:
      - {first_month: 2025-02, effective: %s, fixed_charge: 900, tiers: [{rate: 30}], model_kwh: 260,
         debit_discount: 0, source: 約款}
"""
DISCOUNT = "tariffs: {own/low: {like: shikoku/low, terms: [{kind: discount, amount: 1, source: 約款, %s}]}}"
REFERENCE = """\
tariffs:
  shikoku/own:
    like: shikoku/low
    terms: [{id: fuel, reference: {year: %s, crude: 82572, lng: 132509, coal: 53189}}]
"""


@pytest.mark.usefixtures("in_december_2026")
@pytest.mark.parametrize(
    ("more", "right", "wrong"),
    [
        (LOW + "subsidies: {%s: {low: 2.5}}", "2025-03", "2026-03"),
        (LOW + "expect: {%s: {shikoku/low: {subsidy: 2.5}}}", "2025-02", "2052-02"),
        (LOW + PLAN, "2025-01-01", "2024-01-01"),
        (LOW + DISCOUNT, "first_month: 2027-04", "first_month: 2052-03"),
        (LOW.replace("/low", "/own") + REFERENCE, "2023", "2032"),
    ],
)
def test_a_wrong_year(more, right, wrong):
    assert "impossible-date" not in kinds(spec("2025-03", "2025-01-30", more % right))
    assert "impossible-date" in kinds(spec("2025-03", "2025-01-30", more % wrong))


def test_a_term_that_is_given_later_needs_a_later_date_and_no_apology():
    nencho.build(spec("2026-09", "2026-08-28", BANDS_PENDING), pdf=False, seal=True)
    assert len(about_dates(spec("2026-09", "2026-08-28", TOKYO_HIGH))) == 1
    whole = nencho.build(spec("2026-09", "2026-09-01", TOKYO_HIGH), pdf=False, revise=True)
    assert whole.status == "revised" and not (whole.folder / "correction.html").exists()
    assert about_dates(Path("2026-09.yaml")) == []
