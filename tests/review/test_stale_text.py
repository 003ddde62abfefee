"""Standing text against the month's figures.

The subsidy is 2.40 (low) and 1.20 (high) in 2025-09, 2.00 and 1.00 in 2025-10, and none in 2025-11.
The surcharge is 3.49 up to 2025-04, and 3.98 after it.
"""

import pytest

import nencho
from support import spec_for, write

OWN = """\
version: 2
tariffs:
  own/low:
    like: tokyo/low
    terms:
      - {kind: discount, id: autumn, name: 秋の応援値引き, amount: 0.70, last_month: 2025-09, source: 約款}
extra_terms:
  capacity:
    name: 容量拠出金
    inside: false
    per: contract
    rates:
      - {first_month: 2025-01, last_month: 2025-10, rate: 311}
      - {first_month: 2025-11, last_month: 2026-03, rate: 280}
"""
SUBSIDY = "国の支援により1kWhあたり2円00銭を値引きしています。"


def stale(month, note=None, more="", key="notes: ['%s']"):
    own = f", {key % note}" if note else ""
    sections = f"sections: [{{tariffs: [own/low], model_bill: tokyo/lighting-b{own}}}]\n"
    findings = nencho.calc(write(spec_for(month, sections, OWN + more))).warnings
    return [finding for finding in findings if finding.kind == "stale-text"]


@pytest.mark.parametrize(
    ("note", "true_in", "false_in"),
    [
        (SUBSIDY, "2025-10", "2025-11"),
        (SUBSIDY, "2025-10", "2025-06"),
        ("ご契約の皆さまに、政府の補助として２．４円/kWhを差し引いております。", "2025-09", "2025-10"),
        ("上記は、国の負担軽減措置による値引きを反映した単価です。", "2025-10", "2025-11"),
        ("国の値引きは、低圧が2円、高圧が1円です。", "2025-10", "2025-09"),
        ("国の値引きは2円（低圧）、1円（高圧）です。", "2025-10", "2025-09"),
        ("2025年8月分から、電気・ガス料金支援による値引きを行っています。", "2025-10", "2025-11"),
        ("国の支援により、月260kWhのご家庭で520円を値引きしています。", "2025-10", "2025-09"),
        ("1kWhあたり2円を値引きしています。", "2025-10", "2025-11"),
        ("再エネ賦課金（3.49円/kWh）を含みます。", "2025-03", "2025-06"),
        ("秋の応援値引きを適用しています。", "2025-09", "2025-11"),
        ("当社独自に1kWhにつき70銭を値引きしています。", "2025-09", "2025-11"),
        ("容量拠出金は1契約につき311円です。", "2025-10", "2025-11"),
        ("国の支援による値引きはありません。", "2025-11", "2025-10"),
        ("なお、今月は政府の補助はございません。", "2025-11", "2025-10"),
        ("前月と同じく国の値引きは1kWhあたり2円です。", "2025-10", "2025-09"),
        ("2025年5月～7月の貿易統計価格にもとづき算定しています。", "2025-10", "2025-11"),
        ("単価は、令和7年5月から令和7年7月までの燃料価格をもとに算出しております。", "2025-10", "2025-11"),
        ("A government discount of 2.00 yen per kWh is included.", "2025-10", "2025-11"),
    ],
)
def test_a_note_that_was_true_and_is_no_longer(note, true_in, false_in, exact_prices):
    assert stale(true_in, note, exact_prices) == []
    (finding,) = stale(false_in, note, exact_prices)
    assert note[:10] in finding.message


@pytest.fixture
def exact_prices():
    return "fuel_prices: {2025-08: {crude: 72200, lng: 88700, coal: 18450}}\n"


@pytest.mark.parametrize(
    "note",
    [
        "紙の請求書は1通につき220円の発行手数料がかかります。",
        "口座振替割引（55円）を適用しています。",
        "再エネ賦課金3円98銭のほか、事務手数料2円を含みます。",
        "燃料費調整額とは別に、保守料330円がかかります。",
        "再エネ賦課金と、あんしんサポート550円を含みます。",
        "燃料費調整額のほか、月額110円をご請求します。",
        "ポイント会員は1kWhあたり2円を値引きします。",
        "国の支援による2円の値引きは、2025年10月分で終了しました。",
        "国の値引きがある場合は、単価に反映します。",
        "2026年2月分から、国の支援により4円50銭を値引きします。",
        "中国の電力会社による値引きを反映した単価ではなく、当社の単価です。",
        "基準燃料価格は86,100円、基準単価は18銭3厘です。",
        "平均燃料価格が1,000円変動すると、単価も変わります。",
    ],
)
def test_a_note_that_claims_nothing_false(note):
    assert stale("2025-11", note) == []


@pytest.mark.parametrize(
    "note",
    [
        "基準燃料価格は44,200円です。",
        "平均燃料価格が上限価格を超えたため、上限価格で算定しています。",
        "電気料金は前月より値下がりとなります。",
    ],
)
def test_a_note_on_the_tariff_or_the_move(note):
    assert len(stale("2025-11", note)) == 1


def test_a_label_is_read_too():
    assert len(stale("2025-11", "低圧（国の値引き2円込み）", key="labels: {own/low: '%s'}")) == 1


def test_a_reworded_sentence_counts_only_in_a_month_that_prints_it(exact_prices):
    of_subsidy = f"wording: {{press.subsidy: {SUBSIDY}}}\n"
    assert len(stale("2025-09", more=of_subsidy + exact_prices)) == 1
    assert stale("2025-11", more=of_subsidy) == []
    assert len(stale("2025-11", more=f"wording: {{press.lead: {SUBSIDY}}}\n")) == 1


@pytest.mark.parametrize(
    ("note", "is_false"),
    [
        ("モデルは使用量260kWhの場合です。", False),
        ("モデルは使用量300kWhの場合です。", True),
        ("契約アンペア30Aの場合です。", False),
        ("契約アンペア４０Ａ、月間使用量260kWhで試算しています。", True),
        ("使用量が300kWhを超える場合は、単価が変わります。", False),
        ("国の値引きは800円です。使用量400kWhの場合です。", False),
        ("特別高圧には国の値引きはありません。", False),
        ("国の値引きにお手続きの必要はありません。", False),
        ("2025年11月分は国の値引きはありません。", False),
        ("基準燃料価格は、2022年11月～2023年1月の貿易統計価格にもとづき算定しています。", False),
        ("2024年度の再エネ賦課金単価から変更しています。", False),
    ],
)
def test_a_set_phrase_counts_only_as_a_whole_sentence(note, is_false):
    """The model household has 30 A and 260 kWh."""
    assert len(stale("2025-10", note)) == is_false


def test_a_surcharges_year_ends_with_the_bills_of_april():
    note = "2024年度の再エネ賦課金単価を適用しています。"
    prices = "{crude: 74000, lng: 97000, coal: 23000}"
    more = f"fuel_prices: {{2025-03: {prices}, 2025-04: {prices}, 2025-05: {prices}}}\n"
    assert stale("2025-04", note, more) == []
    assert len(stale("2025-05", note, more)) == 1


def kinds(month, more):
    sections = "sections: [{tariffs: [tokyo/low]}]\nverified: {tokyo/low: 2025-11}\n"
    return [finding.kind for finding in nencho.calc(write(spec_for(month, sections, more))).warnings]


@pytest.mark.parametrize(
    ("remark", "expected"),
    [
        (SUBSIDY, ["stale-text"]),
        ("今月の国の値引きは2円です。", ["stale-text"]),
        ("2025年10月分の単価は上記のとおりです。", ["other-month"]),
        ("2025年11月分の単価は上記のとおりです。", []),
        ("2025年10月分の単価は、国の値引きを反映しています。", []),
        ("2025年10月分の単価に誤りがありました。", []),
        ("1月から3月のご使用分は、国の支援により4.5円を値引きします。", []),
        ("国の支援が決まりました。国の値引きは4.5円です。", []),
        ("今月の国の値引きは0円です。", []),
        ("今月は国の支援がないため、値引きのない単価を適用しています。", []),
        ("国の支援による値引きの準備を進めています。", []),
        ("都市ガスは、国の支援により8円を値引きしています。", []),
    ],
)
def test_a_remark_is_judged_only_where_it_speaks_of_now(remark, expected):
    assert kinds("2025-11", f"remarks: ['{remark}']\n") == expected


def test_a_sections_remark_is_read_too():
    assert stale("2025-10", SUBSIDY, key="remarks: ['%s']") == []
    assert len(stale("2025-11", SUBSIDY, key="remarks: ['%s']")) == 1


@pytest.mark.parametrize(
    ("closing", "expected"),
    [
        ("<p>2025年10月分は国の支援により2円を値引きしています。</p>", ["other-month"]),
        ("<p>国の支援により<b>2円</b>を値引きしています。</p>", ["stale-text"]),
        (f"{{% if release.month == '2025-10' %}}<p>{SUBSIDY}</p>{{% endif %}}", []),
        (f"{{# {SUBSIDY} #}}", []),
        ("<p>2025年10月分のお知らせ</p><p>2023年6月分は料金を改定しました。</p>", []),
    ],
)
def test_what_a_template_prints_is_read(closing, expected):
    page = '{% extends "default/press-release.html" %}{% block closing %}' + closing + "{% endblock %}"
    write(page, "own/press-release.html")
    assert kinds("2025-11", "templates: own\n") == expected
    assert kinds("2025-10", "templates: own\n") == []


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("酷暑乗り切り緊急支援", ["differs-from-catalogue"]),
        ("電気・ガス料金支援", []),
        ("電気・ガス料金負担軽減支援事業", []),
    ],
)
def test_the_name_of_an_earlier_programme(name, expected):
    assert kinds("2025-10", f"subsidy: {{low: 2, programme: {name}}}\n") == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("months: [70000, 69000, 69500], average: 70900", ["out-of-line"]),
        ("months: [70000, 69000, 69500], average: 68100", ["out-of-line"]),
        ("months: [70000, 69000, 69500], average: 69950", []),
        ("months: [70000, 70000, 70000], average: 70100", []),
        ("months: [70.6, 70.6, 70.6], average: 71", []),
    ],
)
def test_an_average_lies_among_its_months(row, expected):
    assert kinds("2025-11", f"fuel_trend: [{{name: 原油, {row}}}]\n") == expected
