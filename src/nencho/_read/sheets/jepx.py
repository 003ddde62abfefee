"""JEPX day-ahead prices, from spot_summary files."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.messages import FileNames
from nencho._base.problems import Place
from nencho._read.scalars import read_date
from nencho._read.schemas.fields import NamedFile, number
from nencho._read.sheets.downloads import DAY_TITLES, Remembered, is_jepx_header, wrong_download
from nencho._read.sheets.sheet import Sheet, SheetRow, cell_text, read_sheets

SLOTS = range(1, 49)
_read_slot = number("1", "48", places=0)
_read_price = number("0", "1000")


@lru_cache(maxsize=256)
def _slot(cell: str) -> Decimal:
    return _read_slot(cell_text(cell))


@lru_cache(maxsize=32_768)
def _price(cell: str) -> Decimal:
    return _read_price(cell_text(cell))


class _SpotTable:
    """One sheet's slots and prices as text, by day. They are read on demand, for the window alone."""

    def __init__(self, sheet: Sheet, header: SheetRow) -> None:
        titles = header.titles()
        price_columns = [column for column, title in enumerate(titles) if "プライス" in title]
        self.header = header
        self.columns = [titles.index("時刻コード"), *price_columns]
        self.titles = [titles[column] for column in self.columns]
        self.days: dict[date, dict[tuple[str, ...], int]] = {}
        """By day, the cells of `columns` in each distinct row, and the line on which it first stands."""
        day_column = next(titles.index(title) for title in DAY_TITLES if title in titles)
        day_of = lru_cache(maxsize=1024)(read_date)
        for row in sheet.rows_under(header):
            cells = tuple(map(sys.intern, map(row.raw, self.columns)))
            rows_of_day = self.days.setdefault(row.read(day_column, day_of), {})
            rows_of_day.setdefault(cells, row.line)

    def row(self, line: int) -> SheetRow:
        """A stand-in for the row on that line, which serves only to name its place."""
        return self.header._replace(line=line)

    def _read(self, reader: Callable[[str], Decimal], cells: tuple[str, ...], at: int, line: int) -> Decimal:
        try:
            return reader(cells[at])
        except ValueError as error:
            raise self.row(line).place_of(self.columns[at]).error(str(error)) from None

    def _column_of(self, area: str) -> int | None:
        names = (f"エリアプライス{area}", f"{area}プライス")
        return next((index for index, title in enumerate(self.titles) if title.startswith(names)), None)

    def whole_days(self, area: str) -> set[date]:
        """The days on which the area has a price in every slot."""
        at = self._column_of(area)
        if at is None:
            return set()
        priced = {day: sum(bool(cells[at].strip()) for cells in rows) for day, rows in self.days.items()}
        return {day for day, count in priced.items() if count >= len(SLOTS)}

    def prices(self, area: str, days: list[date]) -> Iterator[tuple[date, int, Decimal, int]]:
        """The day, slot, price and line of each price that the area has on those days."""
        at = self._column_of(area)
        if at is None:
            raise self.header.place.error(_("found no column {title}", title=f"エリアプライス{area}"))
        for day in days:
            for cells, line in self.days.get(day, {}).items():
                if cells[at].strip():
                    slot = int(self._read(_slot, cells, 0, line))
                    price = self._read(_price, cells, at, line)
                    yield day, slot, price, line


def _read_tables(path: Path) -> list[_SpotTable]:
    tables = []
    for sheet in read_sheets(path):
        if header := sheet.header(is_jepx_header):
            tables.append(_SpotTable(sheet, header))
    if tables:
        return tables
    cause = _("not a JEPX spot_summary file: found no 受渡日 and 時刻コード columns")
    raise wrong_download(Place(str(path), 1), cause, "jepx")


_tables = Remembered(_read_tables)


def days_held(path: Path, areas: Iterable[str] = ()) -> tuple[date, date] | None:
    """The first and the last day on which all the areas have prices, or else on which it has rows."""
    tables = _tables(path)
    with_rows = {day for table in tables for day in table.days}
    by_area = [{day for table in tables for day in table.whole_days(area)} for area in areas]
    days = with_rows.intersection(*by_area) or with_rows
    return (min(days), max(days)) if days else None


class SpotGap(Exception):
    """The files lack a day or a slot of the window."""


def _prices_by_slot(
    files: Sequence[NamedFile], area: str, days: list[date]
) -> dict[tuple[date, int], Decimal]:
    """The area's prices by day and slot. Two rows that disagree on one are an error."""
    first_seen: dict[tuple[date, int], tuple[Decimal, _SpotTable, int]] = {}
    for file in files:
        for table in _tables(file.path, file.place):
            for day, slot, price, line in table.prices(area, days):
                first_price, first_table, first_line = first_seen.setdefault(
                    (day, slot), (price, table, line)
                )
                if first_price != price:
                    message = first_table.row(first_line).disagreement(_("{day} #{slot}", day=day, slot=slot))
                    raise table.row(line).place.error(message)
    return {key: price for key, (price, _table, _line) in first_seen.items()}


def read_spot_days(files: Sequence[NamedFile], area: str, first: date, last: date) -> list[list[Decimal]]:
    """The area's 48 prices for each day from `first` to `last`. The area システム is the system price."""
    days = [first + timedelta(offset) for offset in range((last - first).days + 1)]
    prices = _prices_by_slot(files, area, days)
    missing = [(day, slot) for day in days for slot in SLOTS if (day, slot) not in prices]
    if missing:
        day, slot = missing[0]
        raise SpotGap(
            _(
                "{files}: no price for {day}, slot {slot}; {count:,} are missing from {first} to {last}",
                files=FileNames.of(*(file.path.name for file in files)),
                day=day,
                slot=slot,
                count=len(missing),
                first=first,
                last=last,
            )
        )
    return [[prices[day, slot] for slot in SLOTS] for day in days]
