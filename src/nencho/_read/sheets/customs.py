"""Customs import statistics, in the e-Stat yearly layout or the time-series layout."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report
from nencho._read.scalars import MONTH_NAMES, read_cell_month, read_number
from nencho._read.sheets.downloads import Remembered, is_customs_header, wrong_download
from nencho._read.sheets.sheet import Sheet, SheetRow, read_sheets

# 概況品コード. Coal is steam coal (一般炭), not all coal.
CODES = {"30301": "crude", "3050103": "lng", "3010105": "coal"}
_PARTS = re.compile(r"country|customs?|area|region|port|(?:相手|原産)?(?:国|地域|税関)(?:名|コード|符号)?")
_REGION = re.compile(r"《(?!世界》)[^》]*》")
_MOST_EDITIONS = 20
"""Different figures kept for one fuel and month of a file. Two are an error already."""

_Cells = tuple[str, Month, SheetRow, int, int]
"""A fuel and month, with the row and the columns of its quantity and value."""
_Index = dict[tuple[str, Month], dict[tuple[str, str], tuple[SheetRow, int, int]]]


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


def _exports(row: SheetRow) -> InputError:
    return row.place.error(_("these are export statistics; download the imports (輸入)"))


def _part(row: SheetRow, name: str) -> InputError:
    cause = _("this table is a part of the statistics ({name}), not the whole nation's", name=name)
    return wrong_download(row.place, cause, "customs")


def _yearly(sheet: Sheet, header: SheetRow) -> Iterator[_Cells]:
    # Some years' files spell April "Apl".
    columns = {title.replace("apl", "apr"): index for index, title in enumerate(header.titles())}
    if "commodity" not in columns:
        raise wrong_download(header.place, _("this table is by HS code (統計品)"), "customs")
    if part := next(filter(_PARTS.fullmatch, columns), None):
        raise _part(header, header.cell(columns[part]))
    pairs = {
        number: (columns["quantity" + name], columns["value" + name])
        for number, name in enumerate(map(str.lower, MONTH_NAMES), 1)
        if "quantity" + name in columns and "value" + name in columns
    }
    for row in sheet.rows_under(header):
        if not (fuel := CODES.get(row.cell(columns["commodity"]).removesuffix(".0"))):
            continue
        if "exporimp" in columns and row.read(columns["exporimp"], read_number) != 2:
            raise _exports(row)
        year = int(row.read(columns["year"], lambda text: read_number(text, "年")))
        yield from ((fuel, Month.of(year, number), row, *pair) for number, pair in pairs.items())


def _series(sheet: Sheet, codes: SheetRow) -> Iterator[_Cells]:
    """Each code stands over two columns, 数量 and then 金額."""
    for row in sheet.head[: sheet.head.index(codes)]:
        title = "".join(row.titles())
        if "(輸出)" in title:
            raise _exports(row)
        if "《世界》" not in title and (region := _REGION.match(title)):
            raise _part(row, region[0])
    found = ((CODES.get(codes.cell(index)), index) for index in range(len(codes.cells)))
    columns = {fuel: index for fuel, index in found if fuel}
    kinds = sheet.header(lambda titles: "数量" in titles) or codes
    if any((kinds.cell(index), kinds.cell(index + 1)) != ("数量", "金額") for index in columns.values()):
        raise kinds.place.error(_("expected the columns 数量 and 金額 under each commodity code"))
    month_column = codes.titles().index("概況品コード")
    for row in sheet.rows_under(codes):
        try:
            month = read_cell_month(row.cell(month_column))
        except ValueError:
            continue  # A header row; a month that this hides is reported as a gap.
        yield from ((fuel, month, row, index, index + 1) for fuel, index in columns.items())


def _read_index(path: Path) -> _Index:
    """Where each month's figures stand. They are read on demand, so damage to other months is harmless."""
    found: _Index = {}
    known = False
    for sheet in read_sheets(path):
        if header := sheet.header(is_customs_header):
            known, layout = True, _series if "概況品コード" in header.titles() else _yearly
            for fuel, month, row, quantity, value in layout(sheet, header):
                editions = found.setdefault((fuel, month), {})
                if len(editions) < _MOST_EDITIONS:
                    editions.setdefault((row.raw(quantity), row.raw(value)), (row, quantity, value))
    if not known:
        cause = _("not a customs file: found neither a Commodity column nor a 概況品コード row")
        raise wrong_download(Place(str(path), 1), cause, "customs")
    return found


_index = Remembered(_read_index)


def _entries(paths: Sequence[Path], months: Sequence[Month]) -> Iterator[tuple[Imports, SheetRow]]:
    for index in map(_index, paths):
        for fuel, month in product(CODES.values(), months):
            for row, quantity, value in index.get((fuel, month), {}).values():
                amounts = row.read(quantity, _amount), row.read(value, _amount)
                yield Imports(fuel, month, *amounts, row.place), row


def read_imports(paths: Sequence[Path], months: Sequence[Month]) -> list[Imports]:
    """Every fuel's imports in every month. A gap, or files that disagree, is an error."""
    report = Report()
    found: dict[tuple[str, Month], tuple[Imports, SheetRow]] = {}
    unpublished: dict[Month, Place] = {}
    for entry, row in _entries(paths, months):
        if entry.quantity <= 0 or entry.thousand_yen <= 0:
            unpublished.setdefault(entry.month, entry.place)
        elif (first := found.setdefault((entry.fuel, entry.month), (entry, row)))[0] != entry:
            report.error(entry.place, first[1].disagreement(f"{entry.fuel} {entry.month}"))
    for month in months:
        if missing := ", ".join(fuel for fuel in CODES.values() if (fuel, month) not in found):
            if month in unpublished:
                message = _(
                    '{month} is 0 or "-" for {fuels}: not yet published in this file',
                    month=month,
                    fuels=missing,
                )
            else:
                message = _(
                    "no figures for {month} ({fuels}); add the file that has them", month=month, fuels=missing
                )
            report.error(unpublished.get(month) or Place(", ".join(map(str, paths))), message)
    report.finish()
    return [found[fuel, month][0] for fuel in CODES.values() for month in months]
