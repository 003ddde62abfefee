"""The documents, the diff and the record walk whatever terms a tariff has."""

import json
import re
from decimal import Decimal as D
from fractions import Fraction as F
from pathlib import Path

import pytest

import nencho
from nencho._model.steps import Number, Operand
from nencho._version1 import attributes
from support import BOTH, EXAMPLES, LOW, SMALLEST, html_of, shared_file, spec_for, spot_files, visible, write

SCHEMES = f"profile: {(EXAMPLES / 'schemes/profile.yaml').as_posix()}\n"
NINE_AREAS, NO_FUEL = EXAMPLES / "high-voltage/2026-09.yaml", EXAMPLES / "schemes/2023-09.yaml"
NOTICE = "documents: [press-release, customer-notice]\n"
KYUSHU = spec_for(
    "2026-02",
    "sections: [{tariffs: kyushu/high}]",
    NOTICE + "market_prices: {2026-02: {kyushu: 9.22}, 2026-01: {kyushu: 9.10}}\n",
)


def notice(text):
    return visible(html_of(text, "customer-notice"))


def pages_of(spec, **options):
    folder = nencho.build(spec, pdf=False, **options).folder
    return {path.stem: visible(path.read_text(encoding="utf-8")) for path in folder.glob("*.html")}


def test_nine_areas_give_the_published_units():
    # The utilities' units after the subsidy, from a third party's page; 関西's is ▲2.80 + 0.62.
    published = ["-2.28", "-0.71", "-0.40", "0.48", "-8.64", "-2.18", "-2.49", "-8.11", "-1.77"]
    result = nencho.calc(NINE_AREAS, strict=True)
    assert [str(line.current.unit) for line in result.release.units.values()] == published
    text = pages_of(NINE_AREAS)["customer-notice"]
    assert "市場価格調整・晩（別建て）——6.99円6.77円+0.22円" in text
    assert text.count("この月について定められた単価を、そのまま用いています") == 3


def test_the_examples_stated_means_are_those_of_the_jepx_files():
    shared_file("files")
    for spec, profile in ((NINE_AREAS, None), (NO_FUEL, NO_FUEL.with_name("profile.yaml"))):
        for line in nencho.calc(spec).release.units.values():
            for unit in filter(None, (line.current, line.previous)):
                for term in unit.terms:
                    if term.given.values.keys() & {"daytime", "price"}:
                        real = nencho.unit(line.key, term.month, spot=spot_files(), profile=profile)
                        assert real.known.results[term.id] == term.result


def evaluated(expression):
    def text(part):
        if isinstance(part, Operand):
            value, over = (
                v.value if isinstance(v, Number) else str(v).replace(",", "")
                for v in (part.value, part.over or 1)
            )
            return f"(F('{value}') / F('{over}'))"
        return part.translate(str.maketrans("＋－×÷（）", "+-*/()"))

    return eval(" ".join(map(text, expression)), {"F": F})


@pytest.mark.parametrize(
    "name", ["hokkaido/high", "tokyo/high", "procurement/kyushu", "later/tokyo", "no-fuel/tokyo"]
)
def test_every_step_can_be_followed_with_a_calculator(name):
    profile = EXAMPLES / "schemes/profile.yaml"
    month = "2026-07" if name == "tokyo/high" else "2024-09"
    steps = [
        s for t in nencho.unit(name, month, spot=spot_files(), profile=profile).known.terms for s in t.steps
    ]
    assert any(step.expression for step in steps)
    for step in (step for step in steps if step.expression):
        exact, shown = evaluated(step.expression), F(step.result.value.value)
        note = step.result.notes[0].key
        gap, sen = abs(shown) - abs(exact), F(1, 100)
        limits = {"up": 0 <= gap < sen, "down": -sen < gap <= 0, "unrounded": gap == 0}
        assert limits.get(note.rpartition(".")[2], abs(gap) <= sen / 2) and exact * shown >= 0, step


def test_the_total_is_named_for_its_terms_and_the_profile_can_choose():
    text = notice(KYUSHU)
    assert "2026年2月分燃料費等調整単価のお知らせ" in text and "燃料費調整単価離島調整市場価格調整" in text
    assert "燃料費等" not in notice(BOTH)
    text = notice(KYUSHU + "\nstyle: {unit_name: 燃料費調整単価}")
    assert "燃料費等" not in text and "燃料価格調整離島調整" in text
    assert "2025年3月分電源調整費のお知らせ" in notice(BOTH + "style: {unit_name: 電源調整費}")


def test_a_sentence_of_the_users_own_is_not_renamed():
    text = notice(KYUSHU + "\nwording: {notice.title: 燃料費調整単価, notice.units: '今月の{unit_name}'}")
    assert "見本電力燃料費調整単価いつも" in text and "今月の燃料費等調整単価" in text


@pytest.mark.parametrize(("language", "word"), [("ja", "燃料|貿易統計"), ("en", "fuel|tradestat")])
def test_a_seller_with_no_fuel_term_says_nothing_of_fuel(language, word):
    blocks = "[greeting, summary, units, bills, fuel_prices, mechanism, trend, derivation]"
    more = f"language: {language}\n{NOTICE}customer_notice: {{blocks: {blocks}}}"
    pages = pages_of(write(f"profile: {NO_FUEL.as_posix()}\n{more}"), exports=["text", "csv", "history"])
    assert len(pages) == 3 and not re.findall(f".{{9}}(?:{word})", "".join(pages.values()), re.IGNORECASE)


def test_such_a_seller_needs_no_fuel_prices():
    values = "term_values: {2027-03: {all: {procurement: 12.63}}, 2027-02: {all: {procurement: 8}}}\n"
    release = nencho.calc(
        write(spec_for("2027-03", "sections: [{tariffs: no-fuel/tokyo}]", SCHEMES + values))
    ).release
    assert (release.prices, release.units["no-fuel/tokyo"].difference) == (None, D("2.52"))


PENDING = spec_for(
    "2026-10",
    "sections: [{tariffs: hokuriku/high, compare: false}]",
    NOTICE + "market_prices: {2026-10: {hokuriku: 未定}}\n",
)


def test_a_term_that_is_not_fixed_has_no_total():
    pages = pages_of(write(PENDING), exports=["xlsx", "text", "history"])
    for text in (pages["press-release"], pages["customer-notice"]):
        assert "▲6円01銭未定▲1円80銭未定" in text and "決まり次第" in text and "▲7円81銭" not in text
    assert "決まりました" not in pages["press-release"]


def test_units_before_tax_have_the_figure_with_tax_in_brackets():
    text = notice(spec_for("2024-09", "sections: [{tariffs: before-tax/tokyo}]", SCHEMES))
    assert "▲5.78円▲3.64円▲9.42円※3（税込▲10.36円）" in text and "消費税等相当額を含む" not in text


def test_a_prefectures_discount_adds_up_as_printed():
    text = notice(spec_for("2023-08", "sections: [{tariffs: okinawa/low-regulated}]", NOTICE))
    assert "▲6円07銭▲10円00銭▲16円07銭" in text and "▲3円00銭▲7円00銭▲16円07銭" in text
    assert "沖縄県の値引き（1kWhにつき3円00銭）" in text


def test_each_series_is_told_its_own_subsidy():
    more = NOTICE + "tariffs: {shikoku/first: {like: shikoku/high, name: 1日検針, subsidy_month: previous}}\n"
    sections = "sections: [{tariffs: [shikoku/high, shikoku/first], compare: false}]"
    assert "四国エリア高圧は1kWhにつき1円20銭、四国エリア1日検針は1kWhにつき1円00銭" in notice(
        spec_for("2025-09", sections, more)
    )


def test_the_layouts():
    chubu = spec_for("2025-03", "sections: [{tariffs: [chubu/low, shikoku/low]}]", NOTICE)
    assert "+2円56銭▲2円50銭+6銭▲15銭+21銭" in notice(chubu + "\nstyle: {plus_sign: true}")
    swapped = chubu + "\nstyle: {previous_first: true}"
    assert "▲15銭2円56銭▲2円50銭6銭+21銭" in notice(swapped)
    assert "原油価格74,604円/kl73,953円/kl▲651" in visible(html_of(swapped))
    assert "7,838円7,864円※1※2+26円" in visible(html_of(SMALLEST + "style: {previous_first: true}"))
    text = notice(chubu + "\nstyle: {before_subsidy: brackets}")
    assert "6銭（値引き前2円56銭）▲15銭（値引き前2円35銭）+21銭" in text and "電気・ガス料金" in text
    assert "▲93円57銭" in notice(chubu)
    assert "▲93円57銭" not in notice(chubu + "\ncustomer_notice: {minimum_charge_rows: false}")


def test_the_history_lists_every_tariff_and_is_an_export_of_its_own():
    text = pages_of(write(SMALLEST + "customer_notice: {trend_months: 2}"), exports=["history"])["history"]
    assert re.search(r"低圧▲8\.61▲8\.51最低料金（11kWh）▲94\.75▲93\.57四国エリア高圧.*特別高圧", text)
    assert "これまでの燃料費調整単価" in notice(BOTH + "customer_notice: {blocks: [history]}")


def test_a_history_is_added_to_a_sealed_month_with_no_apology():
    nencho.build(write(BOTH), pdf=False, seal=True)
    assert set(pages_of("spec.yaml", exports=["history"])) == {"press-release", "customer-notice", "history"}
    assert nencho.build("spec.yaml", pdf=False).status == "unchanged" and nencho.verify().whole


@pytest.mark.parametrize("spec", [NINE_AREAS, NO_FUEL, EXAMPLES / "schemes/2025-10.yaml"])
def test_the_diffs_parts_add_up_and_the_record_opens_whole(spec):
    result = nencho.diff(spec, report="report", pdf=False)
    assert result.comparison.reasons
    for reason in result.comparison.reasons:
        assert sum(reason.parts.values()) == reason.difference and "revision" not in reason.parts
        assert abs(reason.parts.get("rounding", 0)) <= (2 if reason.field == "total" else D("0.01"))
    report = visible(Path("report/diff.html").read_text(encoding="utf-8"))
    for finding in result.findings:  # An accepted finding is listed with its file and its id.
        report = report.replace(spec.name, "").replace(finding.id, "")
    assert not re.search("[a-z]{4,}", report)
    built = nencho.build(spec, pdf=False, seal=True)
    assert not nencho.diff(built.folder, old=spec).comparison.differs


def test_a_change_of_formula_is_a_revision_in_an_approvers_words():
    more = "market_prices: {2026-04: {tohoku: 11}, 2026-03: {tohoku: 12}}\n"
    more += "fuel_prices: {2026-04: {crude: 67489, lng: 85943, coal: 18685}}\n"
    result = nencho.diff(
        write(spec_for("2026-04", "sections: [{tariffs: tohoku/high}]", more)), report="r", pdf=False
    )
    # (11 − 21.39) × 0.146 against (12 − 21.39) × 0.146, under the old constants.
    assert result.comparison.reasons[0].parts["market"] == D("-1.52") - D("-1.37")
    assert "市場価格調整の算定期間" in visible(Path("r/diff.html").read_text(encoding="utf-8"))


def test_only_the_json_knows_the_slots_of_version_1(monkeypatch):
    record = nencho.build(write(SMALLEST), pdf=False).folder / "release.json"
    unit = json.loads(record.read_bytes())["release"]["sections"][0]["units"][0]["current"]
    assert (unit["fuel"]["unit"], unit["island"], unit["inputs"]["tariff"]["fuel"]["cap"]) == (
        "-6.01",
        None,
        "120000",
    )
    assert nencho.calc("spec.yaml").release.units[LOW].current.inputs.prices.crude == 73953
    for mixin in (attributes.TariffAttributes, attributes.InputsAttributes, attributes.UnitAttributes):
        for name in mixin.also_in_json:
            monkeypatch.delattr(mixin, name)
        monkeypatch.setattr(mixin, "also_in_json", ())
    spec = EXAMPLES / "high-voltage/2026-03.yaml"
    assert len(nencho.build(spec, pdf=False, exports=["csv", "xlsx", "text"]).files) == 6
    assert nencho.diff(spec, report="report", pdf=False).files
    assert nencho.check(spec, against="output/high-voltage/2026-03/customer-notice.txt").passed


def test_a_table_before_tax_says_which_amounts_are_with_tax():
    text = pages_of(EXAMPLES / "schemes/2025-10.yaml")["customer-notice"]
    # 2.00 ÷ 1.1 = 1.818…
    assert "2025年9月分の国の値引きは、税込2.00円、税抜1.82円です。" in text
    assert "容量拠出金は、税込の額です。" in text and "税抜の額" in text


def test_the_appendix_names_each_area_once_in_its_heading():
    text = pages_of(NINE_AREAS)["customer-notice"]
    assert (
        len(re.findall("[1-9]．..+?エリア ?高圧供給のお客さまイ．", text)) == 9 and "お客さま（" not in text
    )
