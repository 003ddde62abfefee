"""The 正誤表 lists what a reader saw printed, once, and goes to those who saw it."""

import re

import pytest

import nencho
from support import BOTH, ROOT, SECOND_RELEASE, SMALLEST, visible, write

NOTICE = SMALLEST.replace("[press-release]", "[customer-notice]")
DATED = "correction: {issued: 2025-02-03}\n"
OWN_PLAN = """\
plans:
  shikoku/lighting-a:
    name: 見本プラン
    tariff: shikoku/low-regulated
    versions: [{first_month: 2024-04, fixed_charge: 600, covers_kwh: 11, tiers: [{rate: 31.11}],
      model_kwh: 260, debit_discount: 0, source: 見本}]
"""


def correction(wrong, right):
    folder = nencho.build(write(wrong), pdf=False, seal=True).folder
    assert nencho.build(write(right + DATED), pdf=False, revise=True).status == "revised"
    return (folder / "correction.html").read_text(encoding="utf-8")


def of_lng(text, wrong="98355"):
    return correction(text.replace("93855", wrong), text)


def rows(page):
    return [visible("<body>" + row) for row in re.findall(r'<tr><th scope="row">.*?</tr>', page)]


def test_one_wrong_price_in_a_press_release():
    # 4,500 more on LNG adds 346.5 to the sum of 40,969.99 at low voltage, and 314.55 to the other, 40,526.6.
    high = "四国エリア高圧、四国エリア特別高圧"
    assert rows(of_lng(SMALLEST)) == [
        "貿易統計価格LNG価格98,355円/t93,855円/t+6,039円/t+1,539円/t",
        "四国エリア低圧平均燃料価格41,300円/kl41,000円/kl+1,000円/kl+700円/kl",
        "四国エリア低圧値引き前▲5円96銭▲6円01銭",
        "四国エリア低圧燃料費調整単価▲8円46銭▲8円51銭+15銭+10銭",
        "四国エリア低圧端数処理前の平均燃料価格（別紙）41,316円/kl40,969円/kl",
        high + "平均燃料価格40,800円/kl40,500円/kl+900円/kl+600円/kl",
        "四国エリア高圧値引き前▲6円08銭▲6円13銭",
        "四国エリア高圧燃料費調整単価▲7円38銭▲7円43銭+14銭+9銭",
        high + "端数処理前の平均燃料価格（別紙）40,841円/kl40,526円/kl",
        "四国エリア特別高圧燃料費調整単価▲5円93銭▲5円97銭+13銭+9銭",
        "四国エリア従量電灯A、月間使用量260kWhお支払い額7,877円7,864円+39円+26円",
    ]


def test_the_notice_printed_the_minimum_charge_and_no_appendix():
    listed = "".join(rows(of_lng(NOTICE + "exports: [csv]\n")))
    assert "最低料金の調整額▲93円06銭▲93円57銭" in listed and "別紙" not in listed


@pytest.mark.parametrize("setting", ["customer_notice: {blocks: [bills]}", "templates: own"])
def test_blocks_and_a_users_templates_decide_what_was_printed(setting):
    write("{% set number = '' %}{% include 'notice/bills.html' %}", "own/customer-notice.html")
    (row,) = rows(of_lng(f"{NOTICE}{setting}\n"))
    assert row.endswith("お支払い額7,877円7,864円+39円+26円")


def test_last_months_wrong_figure_names_its_month_and_has_the_difference_beside_it():
    listed = rows(correction(SMALLEST.replace("92316", "97316"), SMALLEST))
    assert listed[0] == "貿易統計価格2025年2月分LNG価格97,316円/t92,316円/t▲3,461円/t+1,539円/t"
    assert all("2025年2月分" in row for row in listed)


def test_a_plans_rates_were_never_printed_but_its_bill_was():
    listed = rows(correction(SMALLEST + OWN_PLAN.replace("600", "660"), SMALLEST + OWN_PLAN))
    assert len(listed) == 2 and all("お支払い額" in row for row in listed)


def test_only_the_words_of_a_published_document_are_listed():
    right = "wording: {notice.greeting: 正しい挨拶です。, press.lead: 正しい前文です。}\n"
    right += "style: {unit_name: 燃調単価}\n"
    wrong = right.replace("正しい", "誤った").replace("燃調単価", "調整単価")
    assert rows(correction(NOTICE + wrong, NOTICE + right)) == [
        "文書全体お客さま向けお知らせのあいさつ誤った挨拶です。正しい挨拶です。",
        "文書全体単価の名称調整単価燃調単価",
    ]


def test_a_rate_and_an_explanation_that_the_new_edition_no_longer_prints():
    listed = rows(correction(BOTH + "surcharge: 3.94\n", BOTH))
    assert sum("再エネ賦課金単価3円94銭3円49銭" in row for row in listed) == 1
    # 260 kWh at 0.45 yen more.
    assert sum("理由の説明" in row and "117円" in row for row in listed) == 1


def test_a_change_that_nobody_saw_is_still_corrected_and_the_notice_says_so():
    page = of_lng(NOTICE + "customer_notice: {blocks: [units]}\n", wrong="93854")
    assert rows(page) == [] and "算定に用いた値などを訂正しました" in page


@pytest.mark.parametrize(
    ("text", "addressee"),
    [
        (NOTICE, "お客さま各位"),
        (SMALLEST, "報道関係各位"),
        (BOTH, "お客さま各位\n報道関係各位"),
        (SMALLEST + "wording: {press.addressee: 記者クラブ御中}\n", "記者クラブ御中"),
        (BOTH + "wording: {correction.addressee: 関係各位}\n", "関係各位"),
        (NOTICE + f"templates: '{ROOT}/tests/fixtures/templates-1'\n", "お客さま各位"),
    ],
)
def test_it_is_addressed_as_the_documents_were(text, addressee):
    assert f'<p class="addressee">{addressee}</p>' in of_lng(text)


def test_an_earlier_correction_is_drawn_from_its_record_as_it_was(earlier_nencho):
    for text, option in ((SMALLEST.replace("93855", "98355"), "--seal"), (SMALLEST + DATED, "--revise")):
        assert earlier_nencho(SECOND_RELEASE, "build", write(text), option, "--no-pdf").status == 0
    page = nencho.verify().months[0].folder / "correction.html"
    published = visible(page.read_text(encoding="utf-8"))
    page.unlink()
    nencho.build(page.parent, redraw=True, pdf=False)
    assert visible(page.read_text(encoding="utf-8")) == published
