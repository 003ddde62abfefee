"""Every figure of the five real notices, read back from our PDFs.

The figures are those of 四国電力's releases of 2021-10-28, 2023-04-27, 2025-01-30 and 2026-01-29, and of
エネアーク's notice for 2025-03. Each line is a run of text, in page order; … passes over other text.
"""

import re

import pypdfium2
import pytest

import nencho
from support import EXAMPLES, pdf_pages, pdf_text, squeezed, write

FIGURES = {
    "press-release/2021-12": """
        令和3年10月28日 … 2021年9月の貿易統計
        2021年7月～2021年9月 … 2021年6月～2021年8月 … 2013年料金改定時
        50,678円/kl 49,665円/kl +1,013円/kl 57,651円/kl
        58,003円/t 54,979円/t +3,024円/t 64,566円/t
        15,185円/t 13,838円/t +1,347円/t 9,800円/t
        29,900円/kl 28,100円/kl … 26,000円/kl
        低圧供給 76銭 41銭 +35銭 高圧供給 73銭 39銭 +34銭 特別高圧供給 71銭 38銭 +33銭
        260kWh … 7,425円※1 7,334円 +91円 … （873円） … 以上 … 別紙
        50,678円/kl × 0.2104 … 58,003円/t × 0.0541 … 15,185円/t × 1.0588 … 29,878円/kl … 29,900円/kl
        29,900円 … 26,000円 … 19.6銭/kWh 1,000 … ＝76銭/kWh
        71.8 73.8 73.8 71.8 … 502.2 524.7 557.4 499.9 … 121.7 139.2 152.6 125.8 … 111 110 110 110
    """,
    "press-release/2023-06": """
        令和5年4月27日 … 2023年3月の貿易統計 … 電気・ガス価格激変緩和対策事業 … ▲7円00銭 … ▲3円50銭
        72,625円/kl 76,242円/kl ▲3,617円/kl 57,651円/kl
        117,760円/t 127,258円/t ▲9,498円/t 64,566円/t
        47,001円/t 49,648円/t ▲2,647円/t 9,800円/t
        71,400円/kl 75,500円/kl … 26,000円/kl
        ▲4円45銭※1※2 ▲4円45銭 ±0銭 … （71,400円/kl）が上限価格（39,000円/kl）
        5,562円※1※2 5,562円 ±0円 … （364円） … ▲1,820円＝▲7円00銭×260kWh
        72,625円/kl 82,572円/kl … 117,760円/t 132,509円/t … 47,001円/t 53,189円/t … 70,700円/kl 80,000円/kl
        ▲8円43銭 ※1 … 7,639円※2※3※4 … （364円） … ▲1,820円 … 認可を受けた場合
        71,400円/kl 75,500円/kl … 1円90銭※2 2円70銭 ▲80銭
        97,466円/kl … 142,803円/t … 51,875円/t … 70,600円/kl 74,700円/kl … 80,300円/kl
        ▲4円99銭※1 ▲4円36銭 ▲63銭 特別高圧供給 ▲1円46銭 ▲84銭 ▲62銭 … 以上 … 別紙
        0.2104 … 0.0541 … 1.0588 … 71,415円/kl … 71,400円/kl
        39,000円 … 26,000円 … 19.6銭/kWh … 2円55銭/kWh … 7円00銭/kWh … ▲4円45銭/kWh
        0.0875 … 0.0770 … 1.1770 … 70,742円/kl … 70,700円 … 80,000円 … 15.4銭 … ▲1円43銭 … ▲8円43銭/kWh
        0.0845 … 0.0699 … 1.1962 … 70,590円/kl … 70,600円 … 80,300円 … ▲1円49銭 … 3円50銭 … ▲4円99銭/kWh
    """,
    "press-release/2025-03": """
        令和7年1月30日 … 2024年12月の貿易統計 … 電気・ガス料金支援 … ▲2円50銭 … ▲1円30銭
        2024年10月～2024年12月 … 2024年9月～2024年11月 … 2023年料金改定時
        73,953円/kl 74,604円/kl ▲651円/kl 82,572円/kl
        93,855円/t 92,316円/t +1,539円/t 132,509円/t
        23,171円/t 22,686円/t +485円/t 53,189円/t
        41,000円/kl 40,300円/kl … 80,000円/kl … ▲8円51銭※1 ▲8円61銭 +10銭
        7,864円※1※2 7,838円 +26円 … （907円） … ▲650円＝▲2円50銭×260kWh
        97,466円/kl … 142,803円/t … 51,875円/t … 40,500円/kl 39,900円/kl … 80,300円/kl
        ▲7円43銭※1 ▲7円52銭 +9銭 特別高圧供給 ▲5円97銭 ▲6円06銭 +9銭 … 以上 … 別紙
        0.0875 … 0.0770 … 1.1770 … 40,969円/kl … 41,000円 … 80,000円 … 15.4銭 … ▲6円01銭 … ▲8円51銭/kWh
        0.0845 … 0.0699 … 1.1962 … 40,526円/kl … 40,500円 … 80,300円 … ▲6円13銭 … 1円30銭 … ▲7円43銭/kWh
    """,
    "press-release/2026-03": """
        令和8年1月29日 … 2025年12月の貿易統計 … 低圧は1kWhにつき4円50銭、高圧は1kWhにつき2円30銭
        68,874円/kl 68,811円/kl +63円/kl 82,572円/kl
        83,931円/t 82,647円/t +1,284円/t 132,509円/t
        18,419円/t 18,082円/t +337円/t 53,189円/t
        34,200円/kl 33,700円/kl … 80,000円/kl … ▲11円55銭※1 ▲11円63銭 +8銭
        7,201円※1※2 7,180円 +21円 … （1,034円） … （1,170円＝4円50銭×260kWh）
        97,466円/kl … 142,803円/t … 51,875円/t … 33,700円/kl 33,200円/kl … 80,300円/kl
        ▲9円48銭※1 ▲9円55銭 +7銭 特別高圧供給 ▲6円99銭 ▲7円07銭 +8銭 … 以上 … 別紙
        0.0875 … 0.0770 … 1.1770 … 34,168円/kl … 34,200円 … 15.4銭 … ▲7円05銭 … 4円50銭 … ▲11円55銭/kWh
        0.0845 … 0.0699 … 1.1962 … 33,719円/kl … 33,700円 … ▲7円18銭 … 2円30銭 … ▲9円48銭/kWh
    """,
    # The real notice has 2.35円 for 中部 in February, which is before the subsidy.
    "retailer/2025-03": """
        2.56円 ▲2.50円 0.06円 ▲0.15円 +0.21円
        ▲6.73円 ▲2.50円 ▲9.23円 ▲9.35円 +0.12円
        30A、月間使用量260kWh 7,838円 （国の値引き▲650円） 7,783円 （国の値引き▲650円）
        +55円 （値引き額の増減0円）
        7,736円 （国の値引き▲650円） 7,705円 （国の値引き▲650円） +31円 （値引き額の増減0円）
        2024年10月～2024年12月 … 73,953円/kl … 93,855円/t … 23,171円/t … 56,900円/kl … 39,000円/kl
        45,900円/kl 0.0275 0.4792 0.4275 23銭3厘
        79,800円/kl 0.0415 0.0745 1.2499 16銭5厘
        上限は設けていません … 1月～3月 6月分 7月～9月 12月分 … 6月～8月 11月分 12月～2月 5月分
    """,
}


@pytest.mark.parametrize("name", FIGURES)
def test_every_figure_of_the_real_notice(built, name):
    (pdf,) = built(name).glob("*.pdf")
    text, position = pdf_text(pdf), 0
    for run in filter(None, map(squeezed, re.split("[…\n]", FIGURES[name]))):
        assert run in text[position:]
        position = text.index(run, position) + len(run)


def test_an_ordinary_month_is_two_pages_and_a_one_page_appendix_with_title_bookmarks_and_numbers(built):
    path = built("press-release/2025-03") / "press-release.pdf"
    pages = pdf_pages(path)
    assert "以上" in pages[1] and pages[2].startswith("別紙") and len(pages) == 3
    assert all(f"{number}/{len(pages)}" in page and "見本" in page for number, page in enumerate(pages, 1))
    with pypdfium2.PdfDocument(path) as document:
        assert document.get_metadata_value("Title") == "2025年3月分の燃料費調整単価について"
        assert "2．高圧・特別高圧供給のお客さま" in [mark.get_title() for mark in document.get_toc()]


def test_three_voltages_on_the_same_weights_share_one_fuel_table(built):
    assert pdf_text(built("press-release/2021-12") / "press-release.pdf").count("49,665") == 1


def test_the_notice_goes_down_to_one_page(built):
    assert len(pdf_pages(built("one-page/2025-03") / "customer-notice.pdf")) == 1


def test_ten_areas_with_their_published_units_and_blocks(built):
    text = pdf_text(built("nationwide/2026-03") / "customer-notice.pdf")
    for figures in (
        "0.96円−4.50円−3.54円",
        "2.71円−4.50円−1.79円",
        "−26.91円",
        "−14.60円",
        "−219.29円",
        "7,201円",
    ):
        assert figures in text
    assert len(pdf_pages(built("nationwide/2026-03") / "customer-notice.pdf")) <= 5


def test_ten_areas_fit_five_pages_when_the_rates_are_revised_and_no_page_opens_with_a_bare_table():
    spec = write(f"profile: '{EXAMPLES}/nationwide/profile.yaml'\nmonth: 2026-11\nissued: 2026-09-29\n")
    pages = pdf_pages(nencho.build(spec).folder / "customer-notice.pdf")
    assert len(pages) <= 5 and pages[1].startswith("2026年11月分の燃料費等調整単価の内訳")


@pytest.mark.parametrize("document", ["press-release", "customer-notice"])
def test_each_term_has_a_column_and_a_derivation(built, document):
    text = pdf_text(built("high-voltage/2026-03") / f"{document}.pdf")
    # 10.40 × 0.4627 + 9.10 × 0.5373 = 9.70; (9.70 − 8.22) × 0.284 = 0.42; −10.4 × 0.003 = −0.03
    assert re.search("△1円04銭△3銭42銭—*△2円30銭△2円95銭", text)
    appendix = text[text.index("調整単価の算定方法") :]
    for step in ("9円10銭×0.5373", "＝9円70銭/kWh", "＝42銭/kWh", "＝△3銭/kWh", "8円00銭から11円00銭まで"):
        assert step in appendix
