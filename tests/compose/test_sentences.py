"""No sentence or row says what the figures do not."""

import re
from decimal import Decimal

import pytest

import nencho
from nencho._compose.customer_notice import customer_notice
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from nencho._render.markup import prose
from support import BOTH, EXAMPLES, SECTIONS, html_of, release_of, spec_for, visible

DOCUMENTS = "documents: [press-release, customer-notice]\n"
APPLIED = spec_for(
    "2023-06", "sections: [{tariffs: [shikoku/low-regulated@2023-07], applied_for: true}]\n", DOCUMENTS
)
OFFICE = "{tariffs: [shikoku/high], model_bill: {name: 業務用, kwh: 9000, charge_before_adjustment: 300000}}"
TOKYO = "sections: [{tariffs: [tokyo/low], model_bill: tokyo/lighting-b}]\n"


def said(text, document="customer-notice"):
    return visible(html_of(text, document))


def composed(composer, release):
    return composer(release, Voice.of(release))


@pytest.mark.parametrize("document", ["press-release", "customer-notice"])
def test_an_application_is_not_announced_as_decided(document):
    text = said(APPLIED, document)
    assert (
        "決まりました" not in text and "料金に適用する燃料費調整単価" not in text and "認可を申請中" in text
    )


def test_a_users_own_lead_is_kept_for_an_application():
    assert "独自の前文" in said(APPLIED + "wording: {press.lead: 独自の前文です。}\n", "press-release")


def test_one_releases_case_does_not_leak_into_the_next():
    Voice.of(release_of(APPLIED), "en")
    assert "approval" not in Voice.of(release_of(BOTH), "en").say("press.lead")


@pytest.mark.parametrize("document", ["press-release", "customer-notice"])
def test_a_high_voltage_bill_is_not_a_households(document):
    text = said(spec_for("2025-03", f"sections: [{OFFICE}]\n", DOCUMENTS), document)
    assert "ご家庭" not in text and "モデルケース" in text


def test_fuel_is_not_passed_on_in_full_under_an_island_cap():
    text = said(spec_for("2025-03", "sections: [{tariffs: [kyushu/low]}]\n", DOCUMENTS))
    assert "全額" not in text and "離島調整には別に上限があり" in text
    assert "全額" in said(spec_for("2025-03", TOKYO, DOCUMENTS))


def test_the_summary_follows_the_unit_with_the_terms_beside_it():
    # The published units are ▲11.63 and ▲11.55, so a fall of 1.00 beside them leaves a fall of 92 sen.
    more = (
        DOCUMENTS
        + "extra_terms: {t: {name: 調達費, inside: false}}\nextras: {2026-03: {t: 2}, 2026-02: {t: 3}}\n"
    )
    text = said(spec_for("2026-03", "sections: [{tariffs: [shikoku/low-regulated]}]\n", more))
    assert "調達費の合計は、前月より値下がり" in text and "92銭の値下がり" in text
    assert "2円00銭3円00銭▲1円00銭" in text and "▲9円55銭▲8円63銭▲92銭" in text


def test_a_change_has_a_sign_or_a_word_and_the_discount_is_named():
    sections = (
        "sections: [{tariffs: [tokyo/low, chubu/low], model_bill: [tokyo/lighting-b, chubu/lighting-b]}]\n"
    )
    text = said(spec_for("2026-02", sections, DOCUMENTS))
    assert re.search("エリア[0-9,]+円の値下がり", text) and not re.search("[▲+][0-9,]+円の?値[上下]", text)
    assert (
        "（国の値引き1,170円）" in text
        and "（国の値引きなし）" in text
        and "（値引き額が1,170円増加）" in text
    )
    assert "（B）値引きなし" in text and "（B）値引き後" in said(spec_for("2026-03", sections, DOCUMENTS))


def amount(cell):
    found = re.fullmatch(r"([△−]?)(?:([0-9]+)円)?([0-9.]+)銭|—", cell.text)
    return (int(found[2] or 0) * 100 + Decimal(found[3] or 0)) * (-1 if found[1] else 1)


def test_rows_add_up_as_printed():
    units, terms = composed(
        customer_notice, nencho.calc(EXAMPLES / "high-voltage/2026-03.yaml").release
    ).units
    sums = [row.cells[:3] for row in units.rows if not row.kind] + [row.cells for row in terms.rows]
    assert len(sums) == 6
    for *parts, total in sums:
        assert sum(map(amount, parts)) == amount(total)


def test_a_tariff_goes_by_its_own_name():
    release = nencho.calc(EXAMPLES / "high-voltage/2026-03.yaml").release
    labels = [
        chapter.topics[1].tables[0].rows[0].label.text
        for chapter in composed(press_release, release).chapters
    ]
    assert labels == ["高圧供給", "見本高圧プラン"]


def test_without_reference_prices_there_is_no_such_column():
    own = "tariffs:\n  own/low: {area: tokyo, voltage: low, versions: [{first_month: 2025-01,\n"
    own += "    alpha: 0.01, beta: 0.4, gamma: 0.6, base_price: 50000, base_unit: 0.18, cap: none,\n"
    own += "    source: made up}]}\n"
    text = said(spec_for("2025-03", "sections: [{tariffs: [own/low]}]\n", own), "press-release")
    assert "参考" not in text and "—" not in text and "基準燃料価格は、50,000円/klです" in text


@pytest.mark.parametrize(("month", "noted"), [("2026-11", True), ("2026-12", True), ("2027-01", False)])
def test_the_month_of_a_revision_may_be_split_by_days(month, noted):
    text = said(spec_for(month, TOKYO), "press-release")
    assert ("2026年11月分は、2026年11月1日実施の料金単価" in text) == noted == ("日割り" in text)


def test_each_step_of_the_appendix_has_its_own_notes_and_the_weights_are_explained_once():
    steps = [step for item in composed(press_release, release_of(BOTH)).appendix for step in item.steps]
    for step in steps:
        terms = [term for each in step.equations for line in each.lines for term in line]
        marks = "".join(part.marks for part in (step.sum.addends if step.sum else terms))
        assert set(re.findall("※[0-9]+", marks)) == {note.mark for note in step.notes}
    assert sum(note.text.startswith("α") for step in steps for note in step.notes) == 1


def test_a_heading_does_not_list_many_tariffs():
    own = "tariffs:\n" + "".join(f"  own/p{n}: {{like: shikoku/high, name: プラン{n}}}\n" for n in range(5))
    own += "  own/other: {like: shikoku/high, terms: [{id: fuel, alpha: 0.09}]}\n"
    ids = ", ".join(f"own/p{n}" for n in range(5))
    release = release_of(BOTH.replace(SECTIONS, f"sections: [{{tariffs: [{ids}, own/other]}}]\n{own}"))
    assert composed(press_release, release).appendix[0].heading.endswith("（プラン0など5種類）")


def test_the_end_of_a_paragraph_stays_together():
    assert prose("あ" * 30 + "を適用します。").endswith('を適<span class="nb">用します。</span>')
    assert prose("あ" * 30 + "は1,170円です。").endswith('は<span class="nb">1,170円です。</span>')


def test_only_the_blocks_that_are_shown_are_composed(monkeypatch):
    monkeypatch.setattr("nencho._compose.customer_notice.mechanism", None)
    assert "7,864円" in said(BOTH + "customer_notice: {blocks: [summary]}\n")
