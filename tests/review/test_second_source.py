"""With `second_source: true`, a typed monthly value is a finding until something independent agrees."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import nencho
from nencho._base.month import Month
from nencho._compose.figure_names import FigureNames
from nencho._compose.input_table import input_table
from nencho._compose.voice import Voice
from support import cli, visible, write

# A month that the catalogue will not have for a long time, with made-up prices.
# 東京: 103,500 × 0.0048 + 123,400 × 0.3827 + 23,500 × 0.6584 = 63,194.38, so 63,200; the unit is ▲4.19.
# 九州: 103,500 × 0.0053 + 123,400 × 0.1861 + 23,500 × 1.0757 = 48,792.24, so 48,800.
PRICES = "{crude: 103500, lng: 123400, coal: 23500}"
TOKYO = "tokyo/low: {average_fuel_price: 63200}"


def spec(month="2040-02", tariffs="tokyo/low", prices=PRICES, more="", section=", compare: false"):
    issued = Month(month).shift(-1).day(4)
    text = f"""\
version: 2
month: {month}
issued: {issued}
issuer: 見本電力
second_source: true
verified: {{{tariffs.replace(",", f": {month},")}: {month}}}
sections: [{{tariffs: [{tariffs}]{section}}}]
fuel_prices:
  {month}: {prices}
{more}
"""
    return write(text, f"{month}.yaml")


def expecting(*figures, month="2040-02"):
    return f"subsidy: none\nexpect: {{{month}: {{{', '.join(figures)}}}}}"


def unconfirmed(path):
    """The open findings of that kind, by the key that they point at."""
    found = nencho.check(path).warnings
    return {finding.field: finding.message for finding in found if finding.kind == "unconfirmed"}


def recorded(path, name):
    folder = nencho.build(path, pdf=False).folder
    inputs = json.loads((folder / "release.json").read_text(encoding="utf-8"))["inputs"]
    return next(source for source in inputs if source["name"] == name)


CRUDE, LNG, SUBSIDY = "fuel_prices.2040-02.crude", "fuel_prices.2040-02.lng", "subsidy"


def test_typed_values_are_open_and_each_entry_is_one_finding():
    found = unconfirmed(spec(more="subsidy: none"))
    assert list(found) == [CRUDE, SUBSIDY]
    assert "Crude oil 103,500; LNG 123,400; Coal 23,500" in found[CRUDE]
    assert "expect: {2040-02: {tokyo/low: {average_fuel_price: …}}}" in found[CRUDE]
    assert "expect: {2040-02: {tokyo/low: {unit: …}}}" in found[SUBSIDY]
    assert cli("build", "2040-02.yaml", "--no-pdf", "--strict", "--seal").status == 2


@pytest.mark.parametrize("line", ["second_source: false", ""])
def test_without_the_setting_there_is_no_finding(line):
    path = spec(more="subsidy: none")
    write(path.read_text(encoding="utf-8").replace("second_source: true", line), path)
    assert nencho.check(path, strict=True).warnings == ()


def test_the_advice_does_not_give_the_answer_away():
    assert "63,200" not in str(unconfirmed(spec(more="subsidy: none"))).replace("63200", "63,200")


def test_the_average_confirms_the_prices_but_not_the_subsidy():
    assert list(unconfirmed(spec(more=expecting(TOKYO)))) == [SUBSIDY]


def test_the_unit_confirms_both_and_the_record_says_how_closely():
    path = spec(more=expecting("tokyo/low: {unit: -4.19}"))
    assert nencho.check(path, strict=True).passed
    coal = recorded(path, "石炭価格")
    assert (coal["origin"], coal["confirmed_by"]) == ("typed", "check-figure")
    assert coal["check_figures"] == [["tokyo/low", "unit"]]
    # The sum stays from 63,150 to under 63,250: −44.38 ÷ 0.6584 is −67.4, and +55.62 ÷ 0.6584 is +84.5.
    assert coal["confirmed_range"] == ["23433", "23584"]
    assert recorded(path, "国の値引き（低圧）")["confirmed_range"] is None


def test_a_slip_that_the_check_figure_shows_is_not_sealed():
    path = spec(prices=PRICES.replace("23500", "32500"), more=expecting("tokyo/low: {unit: -4.19}"))
    assert "does not give the check figure" in unconfirmed(path)[CRUDE]
    assert cli("check", path).status == 1
    assert cli("build", path, "--no-pdf", "--seal").status == 1


def test_one_areas_figure_does_not_vouch_for_another_areas_unit():
    found = unconfirmed(spec(tariffs="tokyo/low, kyushu/low", more=expecting(TOKYO)))
    assert "would miss a slip that changes" in found[CRUDE]
    assert "expect: {2040-02: {kyushu/low: {average_fuel_price: …}}}" in found[CRUDE]


def test_the_average_does_not_vouch_for_the_island_term():
    average = "kyushu/low: {average_fuel_price: 48800"
    found = unconfirmed(spec(tariffs="kyushu/low", more=expecting(average + "}")))
    assert "Not yet confirmed: Crude oil 103,500." in found[CRUDE]
    assert "island_average_price" in found[CRUDE]
    both = expecting(average + ", island_average_price: 103500}")
    assert list(unconfirmed(spec(tariffs="kyushu/low", more=both))) == [SUBSIDY]


def test_a_unit_at_its_cap_confirms_no_price():
    # The cap is 129,200, so the unit is (129,200 − 86,100) × 0.183 ÷ 1,000 whatever the prices are.
    dear = "{crude: 200000, lng: 250000, coal: 70000}"
    capped = expecting("tokyo/low-regulated: {unit: 7.89}")
    assert list(unconfirmed(spec(tariffs="tokyo/low-regulated", prices=dear, more=capped))) == [CRUDE]


def test_the_prices_as_a_utility_prints_them_confirm_every_area():
    more = expecting(f"fuel_prices: {PRICES}")
    assert list(unconfirmed(spec(tariffs="tokyo/low, kyushu/low", more=more))) == [SUBSIDY]


def test_two_terms_that_could_be_swapped_between_tariffs_stay_open():
    """Each is pinned by the one check figure, whose sum does not tell which is which."""
    terms = "{kind: stated, id: a, name: 甲, source: x}, {kind: stated, id: b, name: 乙, source: x}"
    more = f"""\
tariffs:
  my/low: {{name: 低圧, like: tokyo/low, terms: [{terms}]}}
  my/one: {{name: 低圧（甲のみ）, like: my/low, drop: [b]}}
term_values: {{2040-02: {{tokyo: {{a: 0.30, b: 0.50}}}}}}
"""
    more += expecting("my/low: {unit: -3.39}", f"fuel_prices: {PRICES}")
    assert unconfirmed(spec(tariffs="my/low", more=more)) == {}
    found = unconfirmed(spec(tariffs="my/low, my/one", more=more))
    assert {"term_values.2040-02.tokyo.a", "term_values.2040-02.tokyo.b"} <= found.keys()


def test_the_catalogue_confirms_and_a_value_that_it_contradicts_has_one_finding():
    published = "{crude: 73953, lng: 93855, coal: 23171}"
    assert nencho.check(spec("2025-03", prices=published, more="subsidy: {low: 2.5}"), strict=True).passed
    assert recorded("2025-03.yaml", "LNG価格")["confirmed_by"] == "catalogue"
    path = spec("2025-03", prices=published.replace("93855", "98355"))
    assert [finding.kind for finding in nencho.check(path).warnings] == ["differs-from-catalogue"]
    nencho.accept(path, "differs-from-catalogue", "速報値による")
    assert recorded(path, "LNG価格")["accepted_because"] == "速報値による"


def test_values_in_the_users_own_tariff_file_are_typed_too():
    write(
        "subsidies: [{first_month: 2040-01, last_month: 2040-12, low: 1.5, high: 0.8, source: 告示}]",
        "own.yaml",
    )
    more = f"catalogue: [own.yaml]\nexpect: {{2040-02: {{{TOKYO}}}}}"
    (finding,) = nencho.check(spec(more=more)).warnings
    assert (finding.kind, Path(finding.file).name) == ("unconfirmed", "own.yaml")


def test_an_accepted_value_opens_again_when_it_changes():
    path = spec(more=expecting(TOKYO))
    nencho.accept(path, "unconfirmed", "資源エネルギー庁の発表で確認")
    assert unconfirmed(path) == {}
    assert recorded(path, "国の値引き（低圧）")["accepted_because"] == "資源エネルギー庁の発表で確認"
    write(path.read_text(encoding="utf-8").replace("subsidy: none", "subsidy: {low: 2}"), path)
    assert list(unconfirmed(path)) == ["subsidy.low"]


def march(bill=""):
    more = f"  2040-02: {PRICES}\nsubsidies: {{2040-02: none}}\n"
    if bill:
        more += "surcharge: 4.18\nsurcharges: {2040-02: 4.18}\n"
    # 東京: 504 + 47,837.5 + 15,801.6 = 64,143.1, so 64,100; the unit is ▲4.03.
    more += expecting("tokyo/low: {unit: -4.03}", month="2040-03")
    return spec("2040-03", prices="{crude: 105000, lng: 125000, coal: 24000}", more=more, section=bill)


def test_column_b_needs_last_months_record_or_a_source_of_its_own():
    assert list(unconfirmed(march())) == [CRUDE, "subsidies.2040-02"]
    nencho.build(spec(more="subsidy: none"), pdf=False)
    assert len(unconfirmed(march())) == 2, "a draft with open values confirms nothing"
    nencho.build(spec(more=expecting("tokyo/low: {unit: -4.19}")), pdf=False)
    assert unconfirmed(march()) == {}
    assert recorded(march(), "LNG価格")["last_months"] == "123400"


def test_the_surcharge_is_confirmed_once_a_year():
    bill = ", model_bill: {name: 見本プラン, kwh: 260, charge_before_adjustment: 9000}"
    more = "surcharge: 4.18\n" + expecting("tokyo/low: {unit: -4.19}")
    assert list(unconfirmed(spec(section=", compare: false" + bill, more=more))) == ["surcharge"]
    # floor(9,000 − 260 × 4.19) + floor(260 × 4.18) = 7,910 + 1,086
    february = spec(section=", compare: false" + bill, more=more.replace("-4.19", "-4.19, total: 8996"))
    nencho.build(february, pdf=False, seal=True, strict=True)
    assert unconfirmed(march(bill)) == {}


def test_aprils_record_does_not_confirm_mays_surcharge():
    section = ", compare: false, model_bill: {name: 見本プラン, kwh: 260, charge_before_adjustment: 9000}"
    more = "surcharge: 4.18\nsubsidy: none"
    nencho.build(spec("2040-04", section=section, more=more), pdf=False, seal=True)
    assert "surcharge" in unconfirmed(spec("2040-05", section=section, more=more))


def test_what_no_figure_depends_on_can_only_be_accepted():
    trend = "fuel_trend: [{name: 為替, months: [150, 151, 152]}]\n" + expecting("tokyo/low: {unit: -4.19}")
    (message,) = unconfirmed(spec(more=trend)).values()
    assert "為替 in 2039-09 150" in message and "accept this finding" in message


def test_the_report_does_not_call_a_price_typed_that_init_took_from_the_catalogue():
    path = nencho.init("denki", name="見本電力", areas=["shikoku"], month="2025-03").spec
    nencho.diff(path, report="approval", pdf=False)
    text = visible(Path("approval/diff.html").read_text(encoding="utf-8"))
    assert "LNG価格93,855円/t+1,539収録データ収録データと一致" in text


def test_a_record_that_called_the_catalogues_price_typed_is_drawn_as_it_was():
    path = nencho.init("denki", name="見本電力", areas=["shikoku"], month="2025-03").spec
    result = nencho.diff(path)
    source = result.inputs[0]
    assert (source.origin, source.confirmed_by) == ("catalogue", "catalogue")
    names = FigureNames.for_messages(nencho.calc(path).release)
    earlier = [replace(source, origin="typed")]
    table = input_table(Voice.shipped("ja"), names, source.month, earlier, alert=False)
    assert table.rows[0].cells[2].text == "手入力"


def test_the_report_shows_each_input_with_its_change_origin_and_confirmation():
    assert "前月欄（2040年2月分）" in cli("diff", march(), "--lang", "ja").out
    nencho.build(spec(more="subsidy: none"), pdf=False, seal=True)
    path = march()
    write(path.read_text(encoding="utf-8").replace("unit: -4.03", "average_fuel_price: 64100"), path)
    nencho.build(path, pdf=False)
    for side in (path, Path("output", Path.cwd().name, "2040-03")):
        nencho.diff(side, report="approval", pdf=False)
        text = visible(Path("approval/diff.html").read_text(encoding="utf-8"))
        assert "LNG価格125,000円/t+1,600手入力答え合わせで一致（東京" in text
        assert "国の値引き（低圧）0.00円/kWh±0.00手入力確認できていません" in text
        assert "前月欄（2040年2月分）" not in text, "last month's record holds column B's inputs"
    (subsidy, *_others) = (
        each
        for each in cli("diff", path, "--json", "--lang", "en").json["inputs"]
        if "ubsidy" in each["name"]
    )
    assert (subsidy["origin"], subsidy["confirmed_by"]) == ("typed", None)


@pytest.mark.parametrize(("february", "then", "changes"), [("true", "false", 1), ("false", "true", 0)])
def test_turning_it_off_is_a_change_and_turning_it_on_is_none(february, then, changes):
    def with_setting(month, setting):
        path = spec(month, more="subsidy: none")
        return write(path.read_text(encoding="utf-8").replace("source: true", f"source: {setting}"), path)

    nencho.build(with_setting("2040-02", february), pdf=False, seal=True)
    found = nencho.check(with_setting("2040-03", then)).warnings
    assert [finding.kind for finding in found].count("changed") == changes


def test_an_input_of_another_month_is_named_with_that_month():
    path = spec(more="subsidy_month: next\nsubsidies: {2040-03: {low: 1.5}}")
    assert "for 2040-03 1.50" in unconfirmed(path)["subsidies.2040-03.low"]
    assert recorded(path, "2040年3月分の国の値引き（低圧）")["value"] == "1.50"


def test_a_single_months_prices_are_checked_by_their_average_and_not_by_themselves():
    more = "tariffs: {my/low: {name: 単月, like: tokyo/low, terms: [{id: fuel, window: M-2}]}}\n"
    more += f"one_month_prices: {{2039-12: {PRICES}}}\nsubsidy: none"
    message = unconfirmed(spec(tariffs="my/low", more=more))["one_month_prices.2039-12.crude"]
    assert "in the single month 2039-12 103,500" in message and "{average_fuel_price: …}" in message
