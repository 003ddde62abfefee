import csv

import pytest
from openpyxl import load_workbook

import nencho
from support import BOTH, LOW, pdf_text, visible, write


def exported(text):
    return nencho.build(write(text), exports=["csv", "xlsx", "text"], pdf=False).folder


def test_csv_opens_in_japanese_excel_and_check_reads_it_back():
    folder = exported(BOTH)
    data = (folder / "figures.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf") and data.count(b"\n") == data.count(b"\r\n")
    assert f"2025年3月分,{LOW},四国エリア 低圧,unit,燃料費調整単価,-8.51,円/kWh\r\n" in data.decode()
    result = nencho.check("spec.yaml", expect=folder / "figures.csv")
    assert (result.checked, result.mismatches) == (data.count(b"\n") - 1, ())


def test_xlsx_holds_real_numbers():
    sheet = load_workbook(exported(BOTH) / "figures.xlsx")["燃料費調整単価"]
    cell = dict(zip((title.value for title in sheet[1]), sheet[2], strict=True))["燃料費調整単価（円/kWh）"]
    assert (cell.value, cell.data_type, cell.number_format) == (-8.51, "n", "#,##0.00")


def test_the_text_notice_has_the_figures_and_no_markup():
    text = (exported(BOTH) / "customer-notice.txt").read_text(encoding="utf-8")
    assert "7,864円で、前月より26円の値上がり" in text and "値引き後：▲8円51銭" in text and "<" not in text


@pytest.mark.parametrize("name", ["<b>A&B</b>", "{{ 7*7 }}", "=1+1", "{month}"])
def test_a_name_stays_text_everywhere(name):
    more = f"extra_terms: {{t: {{name: '{name}', inside: true}}}}\n"
    more += "extras: {2025-03: {t: 1}, 2025-02: {t: 1}}\n"
    more += "wording: {notice.greeting: 'いつも{issuer}の電気をありがとうございます。'}\n"
    spec = write(BOTH.replace("サンプル電力株式会社", f"'{name}'").replace("press-release, ", "") + more)
    folder = nencho.build(spec, exports=["csv", "xlsx", "text"]).folder
    greeting = f"いつも{name}の電気"
    assert greeting in (folder / "customer-notice.txt").read_text(encoding="utf-8")
    assert greeting.replace(" ", "") in visible((folder / "customer-notice.html").read_text(encoding="utf-8"))
    assert greeting.replace(" ", "") in pdf_text(folder / "customer-notice.pdf")
    with (folder / "figures.csv").open(encoding="utf-8-sig") as file:
        assert {row[4] for row in csv.reader(file) if row[3] == "extra.t"} == {
            "'=1+1" if name == "=1+1" else name
        }
    cells = [
        cell
        for row in load_workbook(folder / "figures.xlsx")["数値一覧"]
        for cell in row
        if cell.value == name
    ]
    assert cells and {cell.data_type for cell in cells} == {"s"}
