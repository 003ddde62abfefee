"""Customs, JEPX and expected-figure files, as downloaded and as Excel saves them."""

import csv
import io
from datetime import date, datetime
from decimal import Decimal as D
from pathlib import Path

import pytest
from openpyxl import Workbook

import nencho
from nencho._read.sheets import downloads
from nencho._read.sheets.downloads import kind_of
from support import SMALLEST, cli, shared_file, write

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
# Quantity and thousands of yen in October, November and December; all coal (30101) is a decoy.
IMPORTS = {
    "30301": [(1000, 70_000), (2000, 150_000), (1000, 80_002)],
    "3050103": [(1000, 90_000)] * 3,
    "30101": [(1000, 40_000)] * 3,
    "3010105": [(3000, 60_000), (1000, 24_000), (1000, 21_000)],
}
AVERAGES = (75_001, 90_000, 21_000)  # 300,002 ÷ 4 is 75,000.5, which rounds up.


def yearly():
    header = [
        "Exp or Imp",
        "Year",
        "Commodity",
        *(f"{kind}-{m}" for m in MONTHS for kind in ("Quantity", "Value")),
    ]
    return [header, *([2, 2024, f"'{code:<8}'", *[0] * 18, *sum(own, ())] for code, own in IMPORTS.items())]


def series():
    codes = ["概況品コード", *(cell for code in IMPORTS for cell in (f"'{code}'", ""))]
    rows = [[f"2024/{10 + n}", *(cell for own in IMPORTS.values() for cell in own[n])] for n in range(3)]
    return [codes, ["", *["数量", "金額"] * 4], *rows, ["2025/01", *["-"] * 8]]


def spot():
    """Daytime (slots 17 to 32) at 7.00 and the rest at 13.00, from December 2023 to February 2024."""
    days = [date.fromordinal(date(2023, 12, 1).toordinal() + n) for n in range(91)]
    rows = [
        [f"{day:%Y/%m/%d}", slot, 1000000, 99, 7 if 17 <= slot <= 32 else 13]
        for day in days
        for slot in range(1, 49)
    ]
    return [
        ["受渡日", "時刻コード", "約定総量(kWh)", "エリアプライス中国(円/kWh)", "エリアプライス関西(円/kWh)"],
        *rows,
    ]


def expected():
    return [["月分", "料金ID", "項目ID", "値"], ["2025/03", "shikoku/lighting-a", "total", 7864]]


def as_csv(rows, name="data.csv", encoding="utf-8", **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(rows)
    return write(text.getvalue(), name, encoding)


def as_day(cell):
    parts = cell.split("/") if isinstance(cell, str) and cell[:2] == "20" else None
    return datetime(*map(int, [*parts, 1][:3])) if parts else None


def resaved(rows):
    def cell(value):
        if day := as_day(value):
            return f"{day:%b-%y}" if value.count("/") == 1 else f"{day.year}/{day.month}/{day.day}"
        return f"{value:,}" if isinstance(value, int) and value != 2024 else value

    return as_csv(
        [["表題"], [], *([cell(value) for value in row] for row in rows), ["", ""]], encoding="cp932"
    )


def as_xlsx(rows):
    book = Workbook()
    for row in [["表題"], [], *rows]:
        book.active.append([as_day(cell) or cell for cell in row])
    book.save("data.xlsx")
    return Path("data.xlsx")


SAVERS = {
    "clean": as_csv,
    "bom": lambda rows: as_csv(rows, encoding="utf-8-sig"),
    "unicode text": lambda rows: as_csv(rows, encoding="utf-16", delimiter="\t"),
    "resaved": resaved,
    "xlsx": as_xlsx,
}


def averages(*files, month="2025-03"):
    result = nencho.prices(files, month)
    return result.crude, result.lng, result.coal


def market_price(*files):
    return nencho.unit("kansai/high", "2024-05", spot=files).market_price


@pytest.mark.parametrize("save", SAVERS.values(), ids=SAVERS)
def test_every_way_of_saving_gives_the_same(save):
    assert averages(save(yearly())) == averages(save(series())) == AVERAGES
    assert market_price(save(spot())) == D("9.87")  # 11.00 × 0.7170 + 7.00 × 0.2830 = 9.868
    result = nencho.check(write(SMALLEST), expect=save(expected()))
    assert (result.checked, result.mismatches) == (1, ())


@pytest.mark.parametrize("layout", [yearly, series])
def test_an_unpublished_month_is_an_error(layout):
    month = "2025-02" if layout is yearly else "2025-04"
    with pytest.raises(nencho.InputError, match=r"data.csv:\d+: (2024-09|2025-01) is 0"):
        averages(as_csv(layout()), month=month)


def test_a_missing_year_is_named():
    with pytest.raises(nencho.InputError, match="no figures for 2025-01"):
        averages(as_csv(yearly()), month="2025-04")


def test_overlapping_files_must_agree():
    assert averages(as_csv(yearly()), as_csv(series(), "b.csv")) == AVERAGES
    revised = series()
    revised[2][2] += 1
    with pytest.raises(nencho.InputError, match=r"b\.csv:3: crude 2024-10 disagrees with data\.csv:2"):
        averages(as_csv(yearly()), as_csv(revised, "b.csv"))
    with pytest.raises(nencho.InputError, match=r"b\.csv:2: 2023-12-01 #1 disagrees with data\.csv:2"):
        market_price(as_csv(spot()), as_csv([spot()[0], ["2023/12/01", 1, 0, 0, 14]], "b.csv"))


@pytest.mark.parametrize(
    ("cut", "said"), [(slice(50, 51), "2023-12-02, slot 2"), (slice(97, 145), "2023-12-03, slot 1")]
)
def test_a_missing_slot_or_day_is_named(cut, said):
    rows = spot()
    del rows[cut]
    result = cli("unit", "kansai/high", "--month", "2024-05", "--spot", as_csv(rows))
    assert result.status == 2 and said in result.err


@pytest.mark.parametrize(
    ("column", "value", "said"), [(0, 1, "export statistics"), (-1, "8.00E+04", "lost its digits")]
)
def test_a_wrong_or_damaged_download_is_refused(column, value, said):
    rows = yearly()
    rows[1][column] = value
    with pytest.raises(nencho.InputError, match=f"data.csv:2: .*{said}"):
        averages(as_csv(rows))


def test_a_huge_file_is_refused_unread():
    with Path("huge.csv").open("wb") as file:
        file.truncate(200_000_001)
    with pytest.raises(nencho.InputError, match="200 MB"):
        averages("huge.csv")


def test_the_real_customs_downloads():
    assert averages(shared_file("files/ik-140h2024i001_as_of_2025-01.csv")) == (73953, 93855, 23171)
    assert averages(shared_file("files/d61ma.csv")) == (73977, 93855, 23178)
    years = [shared_file(f"files/ik-140h{year}i001.csv") for year in (2025, 2026)]
    assert averages(*years, month="2026-04") == (67489, 85943, 18685)


def test_a_real_jepx_file_saved_by_excel():
    resaved_file = shared_file("files/spot_summary_resaved_in_excel.csv")
    assert nencho.unit("kansai/high", "2024-06", spot=[resaved_file]).market_price == D("8.96")


def test_april_may_be_spelt_apl():
    rows = yearly()
    rows[0] = [title.replace("Apr", "Apl") for title in rows[0]]
    rows[1:] = [[*row[:3], *row[-6:] * 4] for row in rows[1:]]
    assert averages(as_csv(rows), month="2024-09") == AVERAGES


@pytest.mark.parametrize("title", ["Country", "Custom", "国コード", "税関"])
def test_a_part_of_the_statistics_is_refused(title):
    rows = [[*row, 601 if number else title] for number, row in enumerate(yearly())]
    with pytest.raises(
        nencho.InputError, match=rf"data.csv:1: .* part of the statistics \({title}\).*概況品別表"
    ):
        averages(as_csv(rows))


@pytest.mark.parametrize(
    ("title", "said"), [("《中東》 （輸入）", "《中東》"), ("《世界》 （輸出）", "export")]
)
def test_another_series_is_refused(title, said):
    assert averages(as_csv([["《世界》 （輸入）"], *series()])) == AVERAGES
    with pytest.raises(nencho.InputError, match=f"data.csv:1: .*{said}"):
        averages(as_csv([[title], *series()]))


@pytest.mark.parametrize("rows", [[["Exp or Imp", "Year", "HS"], [2, 2024, "'270900900'"]], expected()])
def test_the_wrong_table_is_answered_with_the_right_one(rows):
    with pytest.raises(nencho.InputError, match=r"Download .*概況品別表.*https://"):
        averages(as_csv(rows))
    with pytest.raises(nencho.InputError, match=r"Download .*spot_summary.*https://"):
        market_price(as_csv(rows))


def test_the_day_column_may_be_the_older_one():
    rows = spot()
    rows[0][0] = "年月日"
    assert market_price(as_csv(rows)) == D("9.87")


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_a_download_is_told_by_its_content(save):
    kinds = [kind_of(save(rows)) for rows in (yearly(), series(), spot()[:3], expected())]
    assert kinds == ["customs", "customs", "jepx", None]
    Path("data.csv").write_bytes(bytes(range(256)))
    assert kind_of(Path("data.csv")) is None


def test_many_files_are_each_read_once_until_they_change(monkeypatch):
    header, *rows = spot()
    files = [as_csv([header, *rows[n::10]], f"{n}.csv") for n in range(10)]
    read = []
    monkeypatch.setattr(downloads, "isolated", lambda path, reader, _path: read.append(path) or reader(path))
    assert market_price(*files) == market_price(*files) == D("9.87") and read == files
    files[0].write_bytes(files[0].read_bytes().replace(b",13", b",1x"))
    with pytest.raises(nencho.InputError, match=r"0\.csv:2: column 5"):
        market_price(*files)


def test_wildcards_in_options():
    header, *rows = spot()
    for n in range(2):
        as_csv([header, *rows[n::2]], f"spot{n}.csv")
    for option in (["--spot", "spot*.csv"], ["--spot=spot?.csv"]):
        assert (
            cli("unit", "kansai/high", "--month", "2024-05", *option, "--json").json["market_price"] == "9.87"
        )
    assert cli("check", write(SMALLEST), "--expect", "spot*.csv").err.startswith("Got unexpected extra")


def test_the_encoding_is_told_past_a_long_plain_start():
    rows = yearly()
    padding = [[2, 2024, "'001'", "x" * 60_000]] * 40
    path = as_csv([rows[0], *padding, ["注記"], *rows[1:]], encoding="cp932")
    assert averages(path) == AVERAGES
    path.write_bytes(path.read_bytes() + b"\x81,\n")
    with pytest.raises(nencho.InputError, match=r"data\.csv:47: this is not UTF-8"):
        averages(path)
