"""Customs import statistics, in the e-Stat yearly layout or the time-series layout."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from pathlib import Path
from typing import NamedTuple

from nencho._base.i18n import _
from nencho._base.messages import Key, joined, keys
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report
from nencho._read.scalars import MONTH_NAMES, read_cell_month, read_number
from nencho._read.sheets.downloads import Remembered, is_customs_header, wrong_download
from nencho._read.sheets.sheet import Sheet, SheetRow, read_sheets

# 概況品コード. Coal is steam coal (一般炭), not all coal.
CODES = {"30301": "crude", "3050103": "lng", "3010105": "coal"}
_PARTS = re.compile(r"country|customs?|area|region|port|(?:相手|原産)?(?:国|地域|税関)(?:名|コード|符号)?")
_REGION = re.compile(r"《(?!世界》)[^》]*》")
_IMPORTS = 2
"""In the column "Exp or Imp"."""
_MOST_EDITIONS = 20
"""Different figures kept for one fuel and month of a file. Two are an error already."""


class _Cells(NamedTuple):
    """Where one fuel's figures for one month stand."""

    fuel: str
    month: Month
    row: SheetRow
    quantity_column: int
    value_column: int


_Index = dict[tuple[str, Month], dict[tuple[str, str], _Cells]]
"""By fuel and month, and then by the two cells' text, so that figures which are repeated count once."""


@dataclass(frozen=True)
class Imports:
    """One fuel's imports in one month: kl or tonnes, and thousands of yen."""

    fuel: str
    month: Month
    quantity: Decimal
    thousand_yen: Decimal
    place: Place = field(compare=False)


def _amount(text: str) -> Decimal:
    if "E+" in text.upper():
        raise ValueError(
            _('Excel has shortened "{text}" and lost its digits; download the file again', text=text[:20])
        )
    return Decimal(0) if text in ("", "-") else read_number(text)


def _exports_error(row: SheetRow) -> InputError:
    return row.place.error(_("these are export statistics; download the imports (輸入)"))


def _part_error(row: SheetRow, name: str) -> InputError:
    cause = _("this table is a part of the statistics ({name}), not the whole nation's", name=name)
    return wrong_download(row.place, cause, "customs")


def _yearly_cells(sheet: Sheet, header: SheetRow) -> Iterator[_Cells]:
    """A row for each commodity and year, with a quantity column and a value column for each month."""
    # Some years' files spell April "Apl".
    columns = {title.replace("apl", "apr"): index for index, title in enumerate(header.titles())}
    if "commodity" not in columns:
        raise wrong_download(header.place, _("this table is by HS code (統計品)"), "customs")
    for title, column in columns.items():
        if _PARTS.fullmatch(title):
            raise _part_error(header, header.cell(column))
    month_columns = {
        number: (columns["quantity" + name], columns["value" + name])
        for number, name in enumerate(map(str.lower, MONTH_NAMES), 1)
        if "quantity" + name in columns and "value" + name in columns
    }
    for row in sheet.rows_under(header):
        fuel = CODES.get(row.cell(columns["commodity"]).removesuffix(".0"))
        if not fuel:
            continue
        if "exporimp" in columns and row.read(columns["exporimp"], read_number) != _IMPORTS:
            raise _exports_error(row)
        year = int(row.read(columns["year"], lambda text: read_number(text, "年")))
        for number, (quantity, value) in month_columns.items():
            yield _Cells(fuel, Month.of(year, number), row, quantity, value)


def _check_titles(rows: list[SheetRow]) -> None:
    """Refuse a time series of exports, or of one region."""
    for row in rows:
        title = "".join(row.titles())
        if "(輸出)" in title:
            raise _exports_error(row)
        if "《世界》" not in title and (region := _REGION.match(title)):
            raise _part_error(row, region[0])


def _series_cells(sheet: Sheet, codes: SheetRow) -> Iterator[_Cells]:
    """A row for each month. Each commodity's code stands over two columns, 数量 and then 金額."""
    _check_titles(sheet.head[: sheet.head.index(codes)])
    columns = {}
    for index in range(len(codes.cells)):
        if fuel := CODES.get(codes.cell(index)):
            columns[fuel] = index
    kinds = sheet.header(lambda titles: "数量" in titles) or codes
    if any((kinds.cell(index), kinds.cell(index + 1)) != ("数量", "金額") for index in columns.values()):
        raise kinds.place.error(_("expected the columns 数量 and 金額 under each commodity code"))
    month_column = codes.titles().index("概況品コード")
    for row in sheet.rows_under(codes):
        try:
            month = read_cell_month(row.cell(month_column))
        except ValueError:
            continue  # A header row; a month that this hides is reported as a gap.
        for fuel, index in columns.items():
            yield _Cells(fuel, month, row, index, index + 1)


def _read_index(path: Path) -> _Index:
    """Where each month's figures stand. They are read on demand, so damage to other months is harmless."""
    index: _Index = {}
    is_customs_file = False
    for sheet in read_sheets(path):
        header = sheet.header(is_customs_header)
        if header is None:
            continue
        is_customs_file = True
        layout = _series_cells if "概況品コード" in header.titles() else _yearly_cells
        for cells in layout(sheet, header):
            editions = index.setdefault((cells.fuel, cells.month), {})
            if len(editions) < _MOST_EDITIONS:
                texts = (cells.row.raw(cells.quantity_column), cells.row.raw(cells.value_column))
                editions.setdefault(texts, cells)
    if not is_customs_file:
        cause = _("not a customs file: found neither a Commodity column nor a 概況品コード row")
        raise wrong_download(Place(str(path), 1), cause, "customs")
    return index


_index = Remembered(_read_index)


def _has_figures(index: _Index, month: Month) -> bool:
    """A month that is not published yet is 0 or "-". A damaged cell is reported where it is used."""
    editions = (cells for fuel in CODES.values() for cells in index.get((fuel, month), {}).values())
    return any(re.search("[1-9１-９]", cells.row.raw(cells.value_column)) for cells in editions)


def holds_any(path: Path, months: Sequence[Month]) -> bool:
    """Whether the file has figures for any of the months."""
    index = _index(path)
    return any(_has_figures(index, month) for month in months)


def first_month_held(path: Path) -> Month | None:
    """The first month for which the file has figures."""
    index = _index(path)
    months = sorted({month for _fuel, month in index})
    return next((month for month in months if _has_figures(index, month)), None)


def last_month_held(path: Path) -> Month | None:
    """The last month for which the file has figures."""
    index = _index(path)
    months = sorted({month for _fuel, month in index}, reverse=True)
    return next((month for month in months if _has_figures(index, month)), None)


def _entries(paths: Sequence[Path], months: Sequence[Month]) -> Iterator[tuple[Imports, SheetRow]]:
    for index in map(_index, paths):
        for fuel, month in product(CODES.values(), months):
            for cells in index.get((fuel, month), {}).values():
                quantity = cells.row.read(cells.quantity_column, _amount)
                thousand_yen = cells.row.read(cells.value_column, _amount)
                yield Imports(fuel, month, quantity, thousand_yen, cells.row.place), cells.row


def _gap_message(month: Month, fuels: str, unpublished: bool) -> str:
    if unpublished:
        return _('{month} is 0 or "-" for {fuels}: not yet published in this file', month=month, fuels=fuels)
    return _("no figures for {month} ({fuels}); add the file that has them", month=month, fuels=fuels)


def read_imports(paths: Sequence[Path], months: Sequence[Month]) -> list[Imports]:
    """Every fuel's imports in every month. A gap, or files that disagree, is an error."""
    report = Report()
    firsts: dict[tuple[str, Month], tuple[Imports, SheetRow]] = {}
    unpublished: dict[Month, Place] = {}
    for imports, row in _entries(paths, months):
        if imports.quantity <= 0 or imports.thousand_yen <= 0:
            unpublished.setdefault(imports.month, imports.place)
            continue
        first, first_row = firsts.setdefault((imports.fuel, imports.month), (imports, row))
        if first != imports:
            report.error(
                imports.place, first_row.disagreement(joined(" ", [Key(imports.fuel), imports.month]))
            )
    for month in months:
        missing = [fuel for fuel in CODES.values() if (fuel, month) not in firsts]
        if missing:
            place = unpublished.get(month) or Place(", ".join(map(str, paths)))
            report.error(place, _gap_message(month, keys(missing), month in unpublished))
    report.finish()
    return [firsts[fuel, month][0] for fuel in CODES.values() for month in months]
