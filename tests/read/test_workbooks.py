"""The user's own figures in a workbook with several sheets, formulas, merged cells and notes."""

import zipfile
from decimal import Decimal as D

import pytest
from openpyxl import Workbook, load_workbook

import nencho
from support import LOW, SMALLEST, write

WIDE = [["id", "unit", "average_fuel_price"], [LOW, -8.51, 41000]]


def book_of(hidden=(), merged=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    if merged:
        sheet.merge_cells(merged)
    book.save("own.xlsx")
    return "own.xlsx"


def checked(file, spec=SMALLEST):
    result = nencho.check(write(spec), expect=file)
    return result.checked, [(wrong.id, wrong.field, wrong.expected) for wrong in result.mismatches]


def test_each_visible_sheet_has_its_own_header():
    file = book_of(
        hidden=["旧"],
        旧=[["id", "unit"], [LOW, -1]],
        表紙=[["作成", "経理部"]],
        低圧=WIDE,
        高圧=[["id", "average_fuel_price", "unit"], ["shikoku/high", 40500, -7.34]],
    )
    assert checked(file) == (4, [("shikoku/high", "unit", D("-7.34"))])


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([["id", "unit"], [LOW, "=-8.51"]], "2: 高圧!B2: this formula has no stored value"),
        ([["id", "unit"], [LOW, "#REF!"]], '2: 高圧!B2: "#REF!" is not a number'),
        ([["id", "unit"], [None, -8.51]], "2: 高圧!A2: the value is empty"),
        ([["id", "unti"], [LOW, -8.51]], '2: sheet 高圧: this release has no figure for "unti"'),
        ([["メニュー", "unit"], [LOW, -8.51]], "1: sheet 高圧: found no column id"),
    ],
)
def test_an_error_names_the_sheet(rows, said):
    with pytest.raises(nencho.InputError, match=f"own.xlsx:{said}"):
        checked(book_of(低圧=WIDE, 高圧=rows))


def test_a_formula_counts_as_its_stored_value():
    file = book_of(低圧=[["=TODAY()"], WIDE[0], [LOW, "=B9", "=C9"]])
    with zipfile.ZipFile(file) as source, zipfile.ZipFile("saved.xlsx", "w") as saved:
        for name in source.namelist():
            xml = source.read(name).replace(b"<v />", b"<v/>").replace(b"<v></v>", b"<v/>")
            xml = xml.replace(b"B9</f><v/>", b"B9</f><v>-8.51</v>").replace(b'r="C3"', b'r="C3" t="str"')
            saved.writestr(name, xml)
    assert checked("saved.xlsx") == (1, [])


def test_a_merged_cell_counts_in_each_of_its_rows():
    rows = [
        ["id", "field", "value"],
        [LOW, "unit", -8.51],
        [None, "subsidy", 2.5],
        ["shikoku/high", "unit", 0],
    ]
    assert checked(book_of(merged="A2:A3", 低圧=rows)) == (3, [("shikoku/high", "unit", 0)])


def test_columns_of_notes_are_passed_over():
    assert checked(write(f"id,確認者,unit,確認日\n{LOW},経理部,-8.51,2025/1/29\n", "own.csv")) == (1, [])


@pytest.mark.parametrize("language", ["ja", "en"])
def test_our_own_workbook_reads_back_on_every_sheet(language):
    spec = SMALLEST + f"language: {language}\nexports: [xlsx, csv]\n"
    folder = nencho.build(write(spec), pdf=False).folder
    count = len((folder / "figures.csv").read_text(encoding="utf-8").splitlines()) - 1
    assert checked(folder / "figures.xlsx", spec) == (count, [])
    book = load_workbook(folder / "figures.xlsx")
    next(cell for cell in book.worksheets[0][2] if cell.value == -8.51).value = -8.15
    book.save("own.xlsx")
    assert checked("own.xlsx", spec)[1] == [(LOW, "unit", D("-8.15"))]
