"""Three sellers' first months, and each mishap undone: in Chromium, in Japanese, with no YAML typed."""

import json
import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from clerk import expect, field, serving
from clerk_mishaps import ISSUER, UnluckyClerk
from clerk_sellers import HighVoltageClerk, OwnConstantsClerk, ProcurementClerk

import nencho
from support import pdf_text
from tests.app.inspector import Inspector

pytestmark = pytest.mark.app
NOTICES = ("プレスリリース", "お客さま向けお知らせ")
OF_FUEL = re.compile("燃料価格|原油|LNG|石炭|貿易統計")


@pytest.fixture
def page(offline_page):
    nencho.set_language("ja")
    return offline_page


@pytest.fixture
def app(wheel):
    command, environment = wheel
    return lambda: serving([command, "app", "--lang", "ja"], env=environment)


@pytest.fixture
def at_work(app, page, request):
    """Starts the app on the test's folder, and gives a clerk of that kind on its first screen."""
    inspector = Inspector(page, request.node.name.removeprefix("test_")[:24])

    @contextmanager
    def clerk(kind):
        with app() as address:
            page.goto(address)
            yield kind(page, inspector)

    return clerk


def record(files, edition=""):
    return json.loads(files[f"発表内容の記録{edition}.json"])


def entries(sections, key):
    for section in sections:
        yield from section[key]
        yield from entries(section["sections"], key)


def columns(files, column="current", edition=""):
    lines = entries(record(files, edition)["release"]["sections"], "units")
    return {line["key"]: line[column] for line in lines}


def units(files, column="current", edition=""):
    return {key: figures["unit"] for key, figures in columns(files, column, edition).items()}


def unprinted(files, *figures):
    """Those of the figures that either notice lacks."""
    texts = {name: pdf_text(files[f"{name}.pdf"]) for name in NOTICES}
    return [(name, figure) for name, text in texts.items() for figure in figures if figure not in text]


def states():
    return [month.state for month in nencho.verify().months]


def test_a_seller_with_its_own_constants_and_rates_in_two_areas(at_work):
    """The weights are the utilities'. A unit is (average − base price) ÷ 1,000 × base unit − subsidy.

    month     crude, LNG, coal           東京 (0.183)              関西 (0.165; block 2.475)        subsidy
    2026-06   65,969   87,003  19,176    46,200 − 44,200: 0.37    45,100 − 30,000: 2.49; 37.37    0
    2026-09   112,900  93,200  22,200    50,800 − 44,200: 1.21    50,100 − 30,000: 3.32           4.50
    2026-10   116,407 100,399  23,379    54,400 − 44,200: 1.87    53,500 − 30,000: 3.88; 58.16    3.50
    2026-11   111,869 106,663  23,795    57,000 − 50,000: 1.28    55,900 − 30,000: 4.27; 64.10    0
    2026-12   106,431 116,778  23,590    60,700 − 50,000: 1.96    59,200 − 30,000: 4.82           0

    At 260 kWh the rates give 900 + 120 × 22 + 140 × 27 = 7,320 and 500 + 105 × 20 + 140 × 25 = 6,100,
    and the surcharge is 260 × 4.18 = 1,086.
    """
    with at_work(OwnConstantsClerk) as clerk:
        clerk.set_up()
        october = clerk.first_month()
        clerk.go_home()
        november = clerk.second_month()
        assert clerk.clicks <= 12  # Five for the month, and seven for the revision and its reason.
        clerk.go_home()
        clerk.look("home")
        december = clerk.ordinary_month()
        assert clerk.clicks <= 6
    assert units(october) == {"tokyo/low": "-1.63", "kansai/low": "0.38"}
    assert units(october, "previous") == {"tokyo/low": "-3.29", "kansai/low": "-1.18"}
    # 7,320 − 260 × 1.63 + 1,086; and 6,100 + (58.16 − 15 × 3.50) + 245 × 0.38 + 1,086.
    assert unprinted(october, "▲1円63銭", "38銭", "7,982円", "7,284円", "見本プランB") == []
    assert "5円66銭" in pdf_text(october["お客さま向けお知らせ.pdf"])
    assert "試算による定数の確認" in pdf_text(october["新旧対照表.pdf"])
    assert len(record(october)["proofs"]) == 2
    assert units(november) == {"tokyo/low": "1.28", "kansai/low": "4.27"}
    assert units(november, "previous") == units(october)
    # 7,320 + 260 × 1.28 + 1,086; and 6,100 + 64.10 + 245 × 4.27 + 1,086.
    assert unprinted(november, "1円28銭", "4円27銭", "8,738円", "8,296円") == []
    assert all(words in pdf_text(november["新旧対照表.pdf"]) for words in ("44,200", "50,000", "約款の改定"))
    assert units(december) == {"tokyo/low": "1.96", "kansai/low": "4.82"}
    approval = record(december)["approval"]
    assert (approval["prepared_by"], approval["approved_by"]) == ("見本 花子", "見本 太郎")
    assert nencho.build("denki/2026-10.yaml", pdf=False, strict=True).status == "unchanged"
    assert states() == ["sealed"] * 3


def test_a_seller_with_a_procurement_term_and_no_fuel_term(at_work):
    """The term is how far the mean is outside 9.10 to 11.60, ÷ (1 − 0.069) × 1.1.

    A seller with these constants published 1.22 for a mean of 12.63, and −1.30 for 8.00.

    month     東京           九州           subsidy
    2026-09   11.00: 0      8.50: −0.71    4.50
    2026-10   12.63: 1.22   8.00: −1.30    3.50
    2026-11   13.60: 2.36   10.00: 0       0
    """
    with at_work(ProcurementClerk) as clerk:
        clerk.set_up()
        october = clerk.first_month()
        clerk.go_home()
        clerk.look("home")
        november = clerk.second_month()
        assert clerk.clicks <= 6
        clerk.look("sealed")
    assert units(october, "previous") == {"tokyo/low": "-4.50", "kyushu/low": "-5.21"}
    assert units(october) == units(november, "previous") == {"tokyo/low": "-2.28", "kyushu/low": "-4.80"}
    assert units(november) == {"tokyo/low": "2.36", "kyushu/low": "0.00"}
    assert unprinted(october, "▲2円28銭", "▲4円80銭", "電源調達調整") == []
    assert unprinted(november, "2円36銭", "▲2円28銭") == []
    documents = [pdf_text(files[name]) for files in (october, november) for name in files if ".pdf" in name]
    of_fuel = {text for text in (*documents, *clerk.look.texts) if OF_FUEL.search(text)}
    assert of_fuel == {"＋ 燃料価格調整"}  # Only the button that would add such a term.
    assert states() == ["sealed"] * 2


def test_a_seller_of_tokyo_high_voltage(at_work):
    """東京電力 published September's figures. August's inputs are made up.

    117,700 × 0.1173 + 92,100 × 0.0643 + 23,200 × 1.1607 = 46,656, so 46,700 (and July's 45,854, so 45,900).
    (46,700 − 35,600) × 0.144 ÷ 1,000 = 1.60, less 1.80. Each band is (19.60 − 11.60) × 0.492 = 3.94.
    """

    def bands(files):
        return list(columns(files)["tokyo/high"]["results"]["market"]["figures"].values())

    with at_work(HighVoltageClerk) as clerk:
        clerk.set_up()
        august = clerk.first_month()
        clerk.go_home()
        clerk.look("home")
        september = clerk.second_month()
        assert clerk.clicks <= 6
        clerk.look("sealed")
    assert (units(august, "previous"), units(august)) == ({"tokyo/high": "1.48"}, {"tokyo/high": "-0.20"})
    assert unprinted(august, "▲20銭", "3円94銭") == []
    assert units(september) == {"tokyo/high": "-0.40"}
    assert (bands(august), bands(september)) == (["3.94"] * 4, ["4.50", "6.16", "6.99", "3.69"])
    assert unprinted(september, "▲40銭", "1円90銭", "4円50銭", "6円16銭", "6円99銭", "3円69銭") == []
    assert states() == ["sealed"] * 2


# 四国's unit is (average − 80,000) ÷ 1,000 × 0.154, and the average 0.0875 crude + 0.0770 LNG + 1.1770 coal.
# 2026-11: 111,869, 106,663 and 23,795 give 46,000, so −5.24.
# 2026-12: 106,431, 116,778 and 23,590 give 46,100, so −5.22.


def test_a_set_up_that_went_wrong_is_put_right_and_whatever_is_removed_comes_back(at_work, page):
    with at_work(UnluckyClerk) as clerk:
        clerk.begin("2026-12")
        clerk.go_back_from_step_two()
        clerk.finish()
        clerk.change_first_month("2026-11")
        clerk.drop_a_jepx_file()
        expect(page.locator("#inputs")).to_contain_text("この月の単価の計算には使いません")
        clerk.remove("#dropped button", "file")
        expect(page.locator("#dropped")).to_have_count(0)
        clerk.confirm_date()
        november = clerk.seal_and_save()
        clerk.go_home()
        expect(page.locator(".series")).to_have_count(1)  # Going back made no second brand.

        clerk.open_from_home()
        clerk.enter({"remarks": "年末年始も受け付けます。"})
        clerk.save()
        clerk.remove("#remove-month", "draft")
        expect(page.locator(".step .primary")).to_have_attribute("data-action", "next")
        clerk.look("draft-removed")
        clerk.restore("2026年12月分")
        clerk.open_from_home()
        expect(field(page, "remarks")).to_have_value("年末年始も受け付けます。")

        clerk.open_settings("basics")
        clerk.remove("#remove-brand", "brand")
        expect(field(page, "issuer")).to_have_value("")
        clerk.look("brand-removed")
        clerk.restore(ISSUER)
        clerk.open_from_home()
        clerk.confirm_date()
        december = clerk.seal_and_save()
    assert (units(november), units(december)) == ({"shikoku/low": "-5.24"}, {"shikoku/low": "-5.22"})
    assert not list(Path("denki").rglob("*.csv"))
    assert unprinted(december, "▲5円22銭", "▲5円24銭", "年末年始も受け付けます。") == []
    assert states() == ["sealed"] * 2


def test_typing_outlives_a_restart_and_a_withdrawn_month_is_sealed_with_no_apology(at_work, page):
    with at_work(UnluckyClerk) as clerk:
        clerk.begin("2026-11")
        clerk.finish()
        clerk.confirm_date()
        clerk.seal_and_save()
        clerk.withdraw("案内文を入れ忘れたため。")
        with page.expect_response(lambda answer: "/typed" in answer.url and answer.request.method == "POST"):
            clerk.enter({"remarks": "窓口の受付時間が変わります。"})
        page.on("dialog", lambda dialog: dialog.accept())
    with at_work(UnluckyClerk) as clerk:
        clerk.open_from_home()
        expect(page.locator("#restored")).to_be_visible()
        expect(field(page, "remarks")).to_have_value("窓口の受付時間が変わります。")
        clerk.look("typing-restored")
        files = clerk.seal_and_save()
        clerk.look("sealed-afresh")
    assert unprinted(files, "▲5円24銭", "窓口の受付時間が変わります。") == []
    assert not any(re.search("お詫び|第2版", name) for name in files)
    assert not any(re.search("お詫び|訂正", pdf_text(files[f"{name}.pdf"])) for name in NOTICES)
    assert (record(files)["correction"], len(record(files)["withdrawals"])) == (None, 1)
    assert states() == ["sealed"]


def test_a_correction_leaves_out_what_was_changed_since_and_names_the_later_month(at_work, page):
    with at_work(UnluckyClerk) as clerk:
        clerk.begin("2026-11")
        clerk.finish()
        clerk.confirm_date()
        clerk.seal_and_save()
        clerk.go_home()
        clerk.ordinary_month()
        assert clerk.clicks <= 6
        clerk.add_an_area_and_rename("kansai", "新見本エナジー株式会社")
        clerk.open_correction("2026年11月分", "2026-11-05", "値引き単価に誤りがあったため。")
        expect(page.locator("#would-touch")).to_contain_text("2026年12月分")
        clerk.press("correction.start")
        expect(page.locator("#give-up")).to_be_visible()
        clerk.enter({"subsidy.low": "0.10"})
        clerk.accept("収録データ", "値引き単価を通知で確認した")
        clerk.accept("2026年12月分は確定済み", "続けて12月分を訂正する")
        expect(page.locator("#touched")).to_contain_text("2026年12月分")
        clerk.press("view.correction")
        clerk.look("correcting")
        files = clerk.seal_and_save("correction.seal")
        expect(page.locator("#review")).to_contain_text("2026年12月分も訂正してください")
        clerk.look("corrected")
    assert units(files, edition="_第2版") == {"shikoku/low": "-5.34"}
    apology = pdf_text(files["お詫びと訂正_第2版.pdf"])
    assert all(words in apology for words in ("▲5円24銭", "▲5円34銭", ISSUER))
    assert not re.search("発表者|掲載|原油|基準", apology)
    for name in (*NOTICES, "お詫びと訂正"):
        assert not re.search("関西|新見本", pdf_text(files[f"{name}_第2版.pdf"])), name
