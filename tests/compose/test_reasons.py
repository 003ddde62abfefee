"""Why the bill moved. Amounts are 260 kWh times the change in the subsidy or the surcharge."""

from nencho._compose.customer_notice import customer_notice
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from support import release_of, spec_for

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


def test_causes_in_opposite_directions():
    # The average goes from 36,600 to 42,500, the fuel term from ▲6.68 to ▲5.78: 249 × 0.90 + 9.99 = 234.
    dearer = "{crude: 70000, lng: 90000, coal: 25000}"
    text = spec_for("2026-02", SHIKOKU, prices("2026-02", "2026-01", dearer))
    assert reason(text) == (
        "料金が前月より上がる要因は燃料価格の変動など（234円）で、下がる要因は国の値引きの開始（1,170円）です。"
    )
    assert reason(text + "language: en\n") == (
        "Compared with last month, the bill is raised by fuel prices and other changes (¥234), "
        "and lowered by the start of the government discount (¥1,170)."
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
    assert "国の値引きの終了（805円～910円）" in said and "料金の改定（東京エリア）" in said


def test_a_cause_that_raises_one_and_lowers_another_stands_on_both_sides():
    more = prices("2026-03", "2026-02") + "extra_terms: {t: {name: 調達費, inside: false}}\n"
    more += "extras: {2026-03: {t: {tokyo: 3, chubu: 1}}, 2026-02: {t: 2}}\n"
    assert reason(spec_for("2026-03", "sections: [{tariffs: [tokyo/low, chubu/low]}]\n", more)) == (
        "1kWhあたりの単価が前月より上がる要因は調達費の変更（東京エリア 低圧）で、"
        "下がる要因は調達費の変更（中部エリア 低圧）です。"
    )
