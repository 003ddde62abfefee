"""CSV and xlsx files as rows of text, however Excel saved them."""

import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, TypeVar

from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.text import MB, decode, read_bytes, token

LIMIT = 200 * MB
T = TypeVar("T")


class Row(NamedTuple):
    file: str
    line: int
    cells: list[str]

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def cell(self, column: int) -> str:
        """The cell's text, half-width, without the quotes that customs files and Excel add."""
        return token(self.cells[column]).removeprefix('="').strip("'\" ") if column < len(self.cells) else ""

    def titles(self) -> list[str]:
        """The cells as column titles: lower case, with no spaces, hyphens or underscores."""
        return [
            "".join(self.cell(i).lower().replace("-", " ").replace("_", " ").split())
            for i in range(len(self.cells))
        ]

    def read(self, column: int, reader: Callable[[str], T]) -> T:
        try:
            return reader(self.cell(column))
        except ValueError as error:
            raise Place(self.file, self.line, _("column {number}", number=column + 1)).error(
                str(error)
            ) from None


def _cell_text(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, float):
        return f"{value:.10f}".rstrip("0").removesuffix(".") if abs(value) < 1e3 else f"{value:.15g}"
    return "" if value is None else str(value)


def _xlsx_rows(data: bytes, name: str) -> list[Row]:
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) <= LIMIT:
            with warnings.catch_warnings(action="ignore"):
                rows = []
                for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                    sheet.reset_dimensions()
                    values = enumerate(sheet.iter_rows(values_only=True), 1)
                    rows += [Row(name, line, [_cell_text(value) for value in row]) for line, row in values]
                return rows
    except Exception as error:  # openpyxl has no common base for what a damaged workbook raises.
        raise Place(name).error(_("cannot be read: {cause}", cause=error)) from None
    cause = _("it is larger than the limit of {limit} MB", limit=LIMIT // MB)
    raise Place(name).error(_("cannot be read: {cause}", cause=cause))


def _csv_rows(text: str, name: str) -> Iterator[Row]:
    head = text[:20_000].split("\n")[:30]
    # Thousands commas can outnumber the real separator, so a tab or semicolon on most lines wins.
    filled = [line for line in head if line.strip()]
    delimiter = next((mark for mark in "\t;|" if 2 * sum(mark in line for line in filled) > len(filled)), ",")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield Row(name, reader.line_num, cells)
    except csv.Error as error:
        raise Place(name, reader.line_num).error(_("cannot be read: {cause}", cause=error)) from None


def read_rows(path: Path, named_at: Place | None = None) -> list[Row]:
    """The rows that are not empty."""
    data, name = read_bytes(path, LIMIT, named_at), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Place(name).error(_("this is an old or password-protected Excel file; save it as xlsx or CSV"))
    rows = _xlsx_rows(data, name) if data.startswith(b"PK\x03\x04") else _csv_rows(decode(data, name), name)
    return [row for row in rows if "".join(row.cells).strip()]


def rows_under(header: Row, rows: list[Row]) -> Iterator[Row]:
    """The data rows after `header`, without repeats of it, notes and totals."""
    for row in rows[rows.index(header) + 1 :]:
        if row.cells == header.cells or not "".join(row.cells[1:]).strip():
            continue
        if row.cell(0).lower() in ("total", "合計", "計", "平均"):
            continue
        if "".join(row.cells[len(header.cells) :]).strip():
            raise row.place.error(
                _("this row has more cells than the header; a number may have an unquoted comma")
            )
        yield row
