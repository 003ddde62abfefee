"""Why the bill moved. Amounts are 260 kWh times the change in the subsidy or the surcharge."""

from dataclasses import replace

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, NO_BILL, RELIEF, revised_tariff, tariff, version
from nencho._compose.customer_notice import customer_notice
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from support import cli, release_of, spec_for, visible

SHIKOKU = "sections: [{tariffs: [shikoku/low-regulated], model_bill: shikoku/lighting-a}]\n"
STEADY = "{crude: 70000, lng: 90000, coal: 20000}"


def prices(month, previous, now=STEADY):
    return f"fuel_prices:\n  {month}: {now}\n  {previous}: {STEADY}\n"


def reason(text):
    release = release_of(text)
    return customer_notice(release, Voice.of(release)).summary.reason


def test_nothing_is_said_when_fuel_alone_moved_it():
    assert reason(spec_for("2026-03", SHIKOKU)) == ""


def test_the_subsidy_ends_and_the_surcharge_rises_in_both_documents():
    text = spec_for("2026-05", SHIKOKU, prices("2026-05", "2026-04"))
    expected = "料金が前月より上がる要因は、国の値引きの終了（390円）、再エネ賦課金の引き上げ（52円）です。"
    release = release_of(text)
    assert reason(text) == expected
    assert press_release(release, Voice.of(release)).chapters[0].topics[2].lead.endswith(expected)


def test_the_side_that_the_total_moved_comes_first():
    # The average goes from 36,600 to 42,500, the fuel term from ▲6.68 to ▲5.78: 249 × 0.90 + 9.99 = 234.
    dearer = "{crude: 70000, lng: 90000, coal: 25000}"
    text = spec_for("2026-02", SHIKOKU, prices("2026-02", "2026-01", dearer))
    assert reason(text) == (
        "料金が前月より下がる要因は、国の値引きの開始（1,170円）です。"
        "一方、燃料価格の変動（234円）により、下げ幅は小さくなっています。"
    )
    assert reason(text + "language: en\n") == (
        "Compared with last month, the bill is lowered by the start of the government discount (¥1,170). "
        "This is partly offset by fuel prices (¥234)."
    )


def test_a_smaller_and_a_larger_subsidy():
    assert "上がる要因は、国の値引きの縮小（780円）" in reason(
        spec_for("2026-04", SHIKOKU, prices("2026-04", "2026-03"))
    )
    assert "下がる要因は、国の値引きの拡大（260円）" in reason(
        spec_for("2026-09", SHIKOKU, prices("2026-09", "2026-08"))
    )


def test_with_several_bills_a_cause_names_those_that_it_concerns():
    sections = "sections: [{tariffs: [tokyo/low, hokuriku/low],\n"
    sections += "  model_bill: [tokyo/lighting-b, hokuriku/lighting-b]}]\n"
    said = reason(spec_for("2026-11", sections))
    assert "国の値引きの終了（805円～910円）" in said and "東京エリアでの料金の改定（" in said


def test_rises_and_falls_are_explained_apart():
    more = prices("2026-03", "2026-02") + "extra_terms: {t: {name: 調達費, inside: false}}\n"
    more += "extras: {2026-03: {t: {tokyo: 3, chubu: 1}}, 2026-02: {t: 2}}\n"
    assert reason(spec_for("2026-03", "sections: [{tariffs: [tokyo/low, chubu/low]}]\n", more)) == (
        "東京エリアで1kWhあたりの単価が前月より上がる要因は、調達費の変更（1円00銭）です。\n"
        "中部エリアで1kWhあたりの単価が前月より下がる要因は、調達費の変更（1円00銭）です。"
    )


SUPPLY = {"kind": "stated", "id": "supply", "name": "電源費"}
RATE = "1kWhあたりの単価"
DEARER = (80_000, 90_000)


def summary(**keys):
    release = made_up.release(**keys)
    return customer_notice(release, Voice.of(release)).summary


def supply_in(month, **keys):
    """A tariff that has the term, at 0.40, in this month alone."""
    term = SUPPLY | {"first_month": month, "last_month": month} | keys
    return {"tariffs": tariff(FUEL, term), "term_values": {month: {made_up.TARIFF: {"supply": 0.4}}}}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (
            supply_in(JANUARY) | {"crude": (80_000, 80_100), "sections": NO_BILL},
            f"{RATE}が前月より下がる要因は、電源費の終了（40銭）です。"
            "一方、燃料価格の変動（1銭）により、下げ幅は小さくなっています。",
        ),
        (supply_in(FEBRUARY), "料金が前月より上がる要因は、電源費の開始（80円）です。"),
        (
            {
                "tariffs": revised_tariff(
                    version(FUEL, {"kind": "discount", "amount": 0.5}), version(FUEL | {"base_price": 65_000})
                ),
                "sections": NO_BILL,
            },
            f"{RATE}が前月より上がる要因は、算定の基準の変更（1円00銭）です。",
        ),
        (
            {"tariffs": tariff(FUEL, RELIEF | {"last_month": JANUARY})},
            "料金が前月より上がる要因は、県の値引きの終了（300円）です。",
        ),
        (
            {"tariffs": revised_tariff(version(FUEL, RELIEF), version(FUEL, RELIEF | {"amount": 0.5}))},
            "料金が前月より上がる要因は、県の値引きの縮小（200円）です。",
        ),
        (
            {"tariffs": tariff(FUEL | {"cap": 84_000}), "crude": DEARER},
            "料金が前月より上がる要因は、燃料価格の変動（200円）です。"
            "一方、上限価格による軽減額の増加（120円）により、上げ幅は小さくなっています。",
        ),
        (
            {"tariffs": tariff(FUEL | {"cap": 75_000}), "crude": DEARER},
            "平均燃料価格が前月に続いて上限価格を超えているため、燃料価格の変動は料金に影響していません。",
        ),
        (
            {"crude": DEARER, "subsidy": (0, 1)},
            "料金は、燃料価格の変動（200円）による値上がり分と、国の値引きの開始（200円）による値下がり分が相殺され、"
            "前月と変わりません。",
        ),
        (
            # With tax, 1.155 and 1.199 are billed as 1.15 and 1.19.
            {
                "tariffs": tariff(FUEL, before_tax=True),
                "crude": (80_500, 80_900),
                "surcharge": (3, 4),
                "sections": made_up.section(kwh=1000),
            },
            "料金が前月より上がる要因は、再エネ賦課金の引き上げ（1,000円）、燃料価格の変動（44円）です。"
            "このほか、端数処理（4円の値下がり）も影響しています。",
        ),
        ({}, ""),
    ],
)
def test_each_kind_of_cause_has_a_true_sentence(keys, expected):
    assert summary(**keys).reason == expected


def test_a_term_beside_the_unit_that_ended_is_in_the_headline_that_counts_it():
    said = summary(**supply_in(JANUARY, position="beside"), crude=(80_000, 81_000), sections=NO_BILL)
    assert said.headline == "2030年2月分の燃料費調整単価と電源費の合計は、前月より値下がりとなります。"


def test_a_charge_per_kw_is_no_cause_of_the_rate_for_a_kwh():
    terms = {
        "a": {"name": "調達費", "inside": False},
        "b": {"name": "容量拠出金", "inside": False, "per": "kw"},
    }
    extras = {JANUARY: {"a": 1, "b": 100}, FEBRUARY: {"a": 2, "b": 150}}
    said = summary(extra_terms=terms, extras=extras, sections=NO_BILL).reason
    assert said == f"{RATE}が前月より上がる要因は、調達費の変更（1円00銭）です。"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        # 200 kWh times 0.70, and times 0.40.
        ({}, "料金が前月より上がる要因は、調達費の変更（140円）です。一方、容量拠出金の変更（80円）により、"),
        (
            {"sections": NO_BILL},
            f"{RATE}が前月より上がる要因は、調達費の変更（70銭）です。一方、容量拠出金の変更（40銭）により、",
        ),
        (
            {"sections": NO_BILL, "tariffs": tariff(FUEL, before_tax=True)},
            f"{RATE}が前月より上がる要因は、調達費の変更（77銭）です。一方、容量拠出金の変更（40銭）により、",
        ),
    ],
)
def test_an_extra_that_fell_is_no_cause_of_a_rise(keys, expected):
    terms = {"a": {"name": "調達費", "inside": True}, "b": {"name": "容量拠出金", "inside": False}}
    extras = {JANUARY: {"a": 0.5, "b": 1}, FEBRUARY: {"a": 1.2, "b": 0.6}}
    assert summary(extra_terms=terms, extras=extras, **keys).reason.startswith(expected)


def test_terms_that_end_together_are_not_named_if_one_was_a_discount():
    discount = {"kind": "discount", "name": "特別割引", "amount": 1, "last_month": JANUARY}
    keys = supply_in(JANUARY) | {"tariffs": tariff(FUEL, SUPPLY | {"last_month": JANUARY}, discount)}
    said = summary(**keys, sections=NO_BILL).reason
    assert said == f"{RATE}が前月より上がる要因は、算定の基準の変更（60銭）です。"


def test_the_subsidy_goes_by_voltage_even_where_each_area_has_one():
    more = prices("2026-04", "2026-03") + "subsidy: {low: 1.5, high: 0}\n"
    said = reason(spec_for("2026-04", "sections: [{tariffs: [tokyo/low, shikoku/high]}]\n", more))
    assert "低圧での国の値引きの縮小（3円00銭）、高圧での国の値引きの終了（2円30銭）" in said


def test_rounding_says_which_way_it_went_and_the_proofreader_agrees():
    # With tax, 1.199 and 1.210 are billed as 1.19 and 1.21: 20 yen, of which fuel prices are 11.
    keys = {
        "tariffs": tariff(FUEL, before_tax=True),
        "surcharge": (3, 4),
        "sections": made_up.section(kwh=1000),
    }
    for crude, words in (((80_900, 81_000), "9円の値上がり"), ((80_500, 80_900), "4円の値下がり")):
        spec = made_up.spec(**keys, crude=crude, documents=["customer-notice"], exports=["text"])
        notice = nencho.build(spec, pdf=False).folder / "customer-notice.txt"
        assert f"端数処理（{words}）" in notice.read_text(encoding="utf-8").replace("\n", "")
        assert cli("check", spec, "--against", notice).status == 0


def test_a_users_sentences_are_used_whichever_way_it_moved():
    wording = {"reason.both": "増：{up}／減：{down}", "reason.fuel": "燃料", "reason.revision": "約款の変更"}
    said = summary(**supply_in(JANUARY), crude=(80_000, 81_000), wording=wording).reason
    assert said == "増：燃料（20円）／減：約款の変更（80円）"


def test_a_profile_can_leave_the_explanation_out():
    wording = dict.fromkeys(["reason.up", "reason.down", "reason.both"], "")
    capped = tariff(FUEL | {"cap": 75_000})
    assert summary(tariffs=capped, crude=DEARER, subsidy=(0, 1), wording=wording).reason == ""


TEN = [
    "hokkaido",
    "tohoku",
    "tokyo",
    "chubu",
    "hokuriku",
    "kansai",
    "chugoku",
    "shikoku",
    "kyushu",
    "okinawa",
]


def subjects(rising, tariffs):
    """Whom each paragraph is about, when an extra rises for some and falls for the others."""
    amounts = ", ".join(f"{audience}: 3" for audience in rising)
    more = prices("2026-03", "2026-02") + "extra_terms: {t: {name: 調達費, inside: false}}\n"
    more += f"extras: {{2026-03: {{t: {{all: 1, {amounts}}}}}, 2026-02: {{t: 2}}}}\n"
    said = reason(spec_for("2026-03", f"sections: [{{tariffs: [{', '.join(tariffs)}]}}]\n", more))
    return [paragraph.partition(f"で{RATE}")[0] for paragraph in said.split("\n")]


def test_many_areas_are_named_in_few_words():
    low = [f"{area}/low" for area in TEN]
    assert subjects(["okinawa"], low) == ["沖縄エリアを除くご契約", "沖縄エリア"]
    assert subjects(TEN[:5], low) == [
        "北海道・東北・東京・中部・北陸エリア",
        "関西・中国・四国・九州・沖縄エリア",
    ]
    both = [*low, "shikoku/high", "okinawa/high"]
    assert subjects(["high"], both) == ["低圧", "高圧"]
    assert subjects(["high", "tokyo"], both) == [
        "高圧と東京エリアの低圧を除くご契約",
        "高圧と東京エリアの低圧",
    ]
    scattered = ["shikoku/high", *low[:5]]
    assert subjects(scattered, both) == ["値上がりとなるご契約", "値下がりとなるご契約"]


def test_areas_that_differ_by_voltage_are_not_spelled_out():
    tariffs = ["shikoku/low", "okinawa/low", "tokyo/low", "chubu/low", "shikoku/high", "okinawa/high"]
    assert sorted(subjects(["shikoku/low", "tokyo/low", "okinawa/high"], tariffs)) == [
        "値上がりとなるご契約",
        "値下がりとなるご契約",
    ]


def page(**keys):
    spec = made_up.spec(documents=["customer-notice"], **keys)
    return visible(
        (nencho.build(spec, pdf=False).folder / "customer-notice.html").read_text(encoding="utf-8")
    )


def test_a_term_beside_the_unit_that_ended_keeps_its_row_for_a_month():
    text = page(**supply_in(JANUARY, position="beside"), sections=NO_BILL)
    assert "電源費（別建て）0銭40銭▲40銭" in text and "別建て分を含む合計1円00銭1円40銭▲40銭" in text


def test_the_terms_are_said_to_have_changed_only_if_they_did():
    assert "算定の基準が変わりました" in page(**supply_in(JANUARY))
    assert "算定の基準が変わりました" not in page(tariffs=revised_tariff(version(FUEL), version(FUEL)))


@pytest.mark.parametrize(
    ("change", "noted"), [({"fixed_charge": 950}, True), ({"debit_discount": 55}, False)]
)
def test_the_rates_are_said_to_have_changed_only_if_they_did(change, noted):
    plans = made_up.plan()
    (rates,) = plans[made_up.PLAN]["versions"]
    plans[made_up.PLAN]["versions"] = [
        rates | {"last_month": JANUARY},
        rates | change | {"first_month": FEBRUARY},
    ]
    assert ("料金単価が変わりました" in page(plans=plans)) == noted


def test_nothing_is_claimed_of_a_bill_that_has_no_last_month():
    compared = "{tariffs: [tokyo/low, chubu/low], model_bill: [tokyo/lighting-b, chubu/lighting-b]}"
    added = "{tariffs: [kyushu/low], model_bill: kyushu/lighting-b, compare: false}"
    release = release_of(spec_for("2026-02", f"sections: [{compared}, {added}]\n"))
    said = customer_notice(release, Voice.of(release)).summary
    assert said.headline.endswith("前月と比べて次のとおりです。")
    assert said.reason.startswith("東京・中部エリアで料金が前月より下がる要因は")


def as_stored_earlier(release, *dropped):
    """The release of a nencho that did not have these sentences, and had one other."""
    wording = {key: text for key, text in release.presentation.wording.items() if key not in dropped}
    wording["reason.fuel"] = "燃料価格の変動など"
    stored = replace(release, presentation=replace(release.presentation, wording=wording, reworded=()))
    return customer_notice(stored, Voice.of(stored)).summary.reason


def test_a_month_that_was_stored_earlier_keeps_its_sentence():
    release = made_up.release(crude=DEARER, subsidy=(0, 2))
    assert as_stored_earlier(release, "reason.both_if_up") == (
        "料金が前月より上がる要因は燃料価格の変動など（200円）で、下がる要因は国の値引きの開始（400円）です。"
    )
    assert as_stored_earlier(release, "reason.both_if_up", "reason.both") == ""


def test_the_proofreader_does_not_take_three_causes_for_a_row_with_a_wrong_figure():
    # 1円00銭, 80銭 and 60銭 follow each other, and the term's own row reads 1円00銭, 40銭 and 60銭.
    beside = SUPPLY | {"position": "beside"}
    (low,) = tariff(FUEL, beside).values()
    (high,) = tariff(FUEL, beside | {"last_month": JANUARY}).values()
    spec = made_up.spec(
        tariffs={"own/low": low, "own/high": high | {"voltage": "high"}},
        sections=[{"tariffs": ["own/low", "own/high"]}],
        term_values={
            JANUARY: {"own/low": {"supply": 0.4}, "own/high": {"supply": -0.8}},
            FEBRUARY: {"own/low": {"supply": 1}},
        },
        subsidy=(1, 0),
        documents=["customer-notice"],
        exports=["text"],
    )
    notice = nencho.build(spec, pdf=False).folder / "customer-notice.txt"
    assert "（1円00銭）、高圧での電源費の終了（80銭）、" in notice.read_text(encoding="utf-8")
    assert cli("check", spec, "--against", notice).status == 0
