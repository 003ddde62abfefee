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
