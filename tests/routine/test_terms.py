"""The monthly routine with high voltage and other terms."""

import re
from decimal import Decimal as D
from pathlib import Path

import pytest

import nencho
from support import cli, errors_of, html_of, process, spec_for, spot_files, visible, write

CUSTOMS = "Exp or Imp,Year,Commodity,Quantity-Aug,Value-Aug,Quantity-Sep,Value-Sep\n" + "".join(
    f"2,2026,{code},1000,{august},1000,{september}\n"
    for code, august, september in (
        (30301, 102700, 101000),
        (3050103, 117800, 119000),
        (3010105, 23800, 23500),
    )
)
BANDS = "{morning: 20, daytime: 24, evening: 25, night: 19}"


def kinds(spec):
    return [finding.kind for finding in nencho.check(spec).warnings if finding.kind != "unverified"]


@pytest.mark.parametrize("month", ["2026-11", None])
def test_init_offers_high_voltage_in_every_area_and_builds_with_what_is_not_known_pending(month):
    made = nencho.init(name="見本", areas=["all"], voltages=["low", "high", "extra-high"], month=month)
    assert Path("profile.yaml").read_text(encoding="utf-8").count("/extra-high]") == 10
    text = made.spec.read_text(encoding="utf-8")
    assert "kansai/high: 未定  # TO CHECK: replace 未定 with {price: …, coefficient: …}" in text
    assert "TO FILL IN" not in text and "The documents say 未定" in str(made.todo[0])
    result = nencho.build(made.spec, pdf=False)
    assert "this is 未定, and the documents say so" in "".join(map(str, result.warnings))
    units = nencho.calc(made.spec).release.units
    assert units["kansai/high"].current.unit is None and units["shikoku/high"].current.unit is not None
    assert "未定の項目は" in visible((result.folder / "press-release.html").read_text(encoding="utf-8"))
    assert cli("build", made.spec, "--no-pdf", "--strict").status == 2


def test_next_leaves_pending_only_what_still_is():
    first = nencho.init(name="見本", areas=["tokyo", "kansai"], voltages=["high"], month="2026-11").spec
    second = nencho.next_spec(first).spec
    assert nencho.build(second, pdf=False).status == "built"
    second.unlink()
    stated = first.read_text(encoding="utf-8").replace("kansai/high: 未定", "kansai/high: {unit: 0.1}")
    assert "kansai/high: {unit: }" in nencho.next_spec(write(stated, first)).spec.read_text(encoding="utf-8")


def test_init_with_jepx_files_asks_for_no_market_price():
    made = nencho.init(
        name="見本", areas=["kyushu"], voltages=["high"], month="2026-06", spot=spot_files()[-2:]
    )
    last_month = "{crude: 66293, lng: 86242, coal: 19007}"  # The catalogue's are approximate.
    write(made.spec.read_text(encoding="utf-8").replace("{crude: , lng: , coal: }", last_month), made.spec)
    # 九州電力's unit before the subsidy.
    assert nencho.calc(made.spec).release.units["kyushu/high"].current.before_subsidy == D("-0.70")


def test_init_asks_for_usage_months_and_says_whose_rates_the_model_bill_has():
    result = process("init", "--month", "2026-03", input="見本\nshikoku\nlow\n\n使用月\n")
    assert "usage months" in result.out and "utility's regulated rates, not yours" in result.err
    assert nencho.calc("2026-03.yaml").release.units["shikoku/low"].current.subsidy == D("1.50")


def test_next_takes_one_months_prices_from_the_statistics_and_keeps_last_months():
    more = "one_month_prices:\n  2026-08: {crude: 102766, lng: 117871, coal: 23861}\n"
    more += "  2026-07: {crude: 116380, lng: 109326, coal: 24206}\n"
    more += f"market_prices:\n  2026-10: {{tokyo/high: {BANDS}}}\n  2026-09: {{tokyo/high: {BANDS}}}\n"
    spec = write(spec_for("2026-10", "sections: [{tariffs: tokyo/high}]\n", more), "2026-10.yaml")
    text = nencho.next_spec(spec, trade=[write(CUSTOMS, "trade.csv")]).spec.read_text(encoding="utf-8")
    assert "2026-09: {crude: 101000, lng: 119000, coal: 23500}" in text and "2026-08: {crude: 102766" in text
    assert "2026-07" not in text and "fuel_prices" not in text
    assert "tokyo/high: {morning: , daytime: , evening: , night: }" in text


def test_next_keeps_the_subsidy_that_a_series_takes_late():
    more = "subsidy_month: previous\nsubsidies:\n  2026-02: {high: 2.3}\n  2026-01: none\n"
    spec = write(spec_for("2026-03", "sections: [{tariffs: shikoku/high}]\n", more), "2026-03.yaml")
    text = nencho.next_spec(spec).spec.read_text(encoding="utf-8")
    assert "2026-02: {high: 2.3}" in text and "2026-01: none" not in text


def hokuriku(value, month="2026-10"):
    sections = "sections: [{tariffs: hokuriku/high, compare: false}]"
    return write(spec_for(month, sections, f"market_prices: {{2026-10: {{hokuriku: {value}}}}}\n"))


def test_a_month_sealed_with_a_term_not_fixed_is_completed_with_no_apology():
    folder = nencho.build(hokuriku("未定"), pdf=False, seal=True).folder
    with pytest.raises(nencho.InputError, match="to publish it whole"):
        nencho.build(hokuriku("{unit: 0.10}"), pdf=False)
    assert nencho.build("spec.yaml", pdf=False, revise=True).status == "revised"
    assert not (folder / "correction.html").exists() and nencho.verify().whole
    assert "▲7円71銭" in visible((folder / "press-release.html").read_text(encoding="utf-8"))
    assert "未定" in (folder / "revisions/1/press-release.html").read_text(encoding="utf-8")
    nencho.build(hokuriku("{unit: 0.20}"), pdf=False, revise=True)
    assert (folder / "correction.html").exists()


def test_last_months_term_is_not_left_unfixed_without_a_word():
    more = "market_prices: {2026-11: {hokuriku: {unit: 0}}, 2026-10: {hokuriku: 未定}}\n"
    assert kinds(write(spec_for("2026-11", "sections: [{tariffs: hokuriku/high}]", more))) == [
        "still-pending"
    ]


@pytest.mark.parametrize(
    ("month", "more", "found"),
    [
        ("2026-03", "term_values: {2026-03: {shikoku: {procurment: 12}}}", ["unused-value"]),
        ("2026-03", "subsidy_month: next\nsubsidy: {low: 4.5}", ["unused-value"]),
        ("2026-03", "subsidy_month: next\nsubsidies: {2026-04: {low: 15}}", ["differs-from-catalogue"]),
        ("2026-03", "subsidy_month: next", []),
        ("2023-04", "subsidy_month: next", ["surcharge-month"]),
        (
            "2026-03",
            "extra_terms: {a: {name: 甲, inside: false, per: contract, rates: RATES3110}}}",
            ["unusual-value"] * 2,
        ),
        ("2026-03", "extra_terms: {a: {name: 甲, inside: false, per: contract, rates: RATES311}}}", []),
    ],
)
def test_the_review_covers_the_terms_values(month, more, found):
    more = more.replace("RATES", "{first_month: 2025-04, last_month: 2026-03, rate: ")
    sections = "sections: [{tariffs: shikoku/low, model_bill: shikoku/lighting-a}]"
    assert kinds(write(spec_for(month, sections, more + "\n"))) == found


@pytest.mark.parametrize(
    "slip", ["upper_threshold: 130", "upper_threshold: 1.3", "share: 0.1", "loss: 0.0069"]
)
def test_a_tenfold_slip_in_a_procurement_term_is_found(slip):
    term = "kind: procurement, window: M-2/01..M-2/end, mean_rounding: up, tax: 1.1, rounding: up, source: s"
    term += ", upper_threshold: 13" * ("threshold" not in slip)
    more = f"tariffs: {{tokyo/own: {{like: tokyo/low, terms: [{{{term}, {slip}}}]}}}}\n"
    more += "term_values: {2026-03: {tokyo: {procurement: 12}}}\n"
    assert kinds(write(spec_for("2026-03", "sections: [{tariffs: tokyo/own, compare: false}]", more))) == [
        "unusual-value"
    ]


FUEL_PENDING = spec_for(
    "2026-11",
    "sections: [{tariffs: tokyo/high}]\n",
    "documents: [press-release, customer-notice]\nexports: [csv, xlsx, text, history]\n"
    f"market_prices: {{2026-11: {{tokyo/high: {BANDS}}}, 2026-10: {{tokyo/high: {BANDS}}}}}\n"
    "one_month_prices:\n  2026-08: {crude: 102766, lng: 117871, coal: 23861}\n",
)
PENDING_LINE = "term_values: {2026-11: {tokyo: {fuel: 未定}}}\n"


def test_a_fuel_term_can_wait_for_its_single_month_and_is_completed_with_no_apology():
    folder = nencho.build(write(FUEL_PENDING + PENDING_LINE), seal=True, pdf=False).folder
    page = visible((folder / "press-release.html").read_text(encoding="utf-8"))
    assert "燃料費等調整単価" in page and "2026年11月分の燃料費調整単価は、まだ決まっていません" in page
    assert "unused-value" not in kinds("spec.yaml") and nencho.verify().whole
    september = "one_month_prices:\n  2026-09: {crude: 103000, lng: 119000, coal: 23500}\n"
    known = FUEL_PENDING.replace("one_month_prices:\n", september)
    assert "unused-value" in kinds(write(known + PENDING_LINE))
    assert nencho.build(write(known), revise=True, pdf=False).status == "revised"
    assert not (folder / "correction.html").exists()


def test_the_notice_still_says_which_month_a_pending_fuel_term_takes():
    text = FUEL_PENDING.replace("tariffs: tokyo/high", "tariffs: [tokyo/low, tokyo/high]") + PENDING_LINE
    assert re.search(
        "高圧[^。]*は、1か月間の貿易統計価格を用います。2026年11月分の算定期間は2026年9月",
        visible(html_of(text, "customer-notice")),
    )


def test_the_three_month_averages_cannot_be_left_pending():
    text = spec_for("2027-06", more="subsidy: none\nterm_values: {2027-06: {shikoku: {fuel: 未定}}}\n")
    assert "The fuel prices for 2027-06 are not known" in errors_of(text)
