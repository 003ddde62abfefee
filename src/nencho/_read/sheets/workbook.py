"""An xlsx workbook's visible sheets, as the text that Excel shows."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import repeat
from typing import IO, Any

from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.text import too_large

UNCALCULATED = "\uffff"
"""Stands for a formula that was saved without its value. XML cannot hold this character."""
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_Lines = Iterator[tuple[int, list[str]]]


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    if isinstance(value, float):
        return f"{value:.10f}".rstrip("0").removesuffix(".") if abs(value) < 1e3 else f"{value:.15g}"
    return "" if value is None else str(value)


@contextmanager
def _reading(name: str) -> Iterator[None]:
    """Any error within this becomes an InputError that names the file."""
    try:
        yield
    except Exception as error:  # openpyxl has no common base for what a damaged workbook raises.
        raise Place(name).error(_("cannot be read: {cause}", cause=error)) from None


def _worksheets(file: IO[bytes], *, values: bool) -> list[Any]:
    from openpyxl import load_workbook

    # Some warnings come only as rows are read, so they cannot be caught around this call.
    warnings.filterwarnings("ignore", module=r"openpyxl\.")
    sheets: list[Any] = load_workbook(file, read_only=True, data_only=values).worksheets
    for sheet in sheets:
        sheet.reset_dimensions()
    return sheets


def _merges(xml: bytes) -> dict[Any, list[tuple[Any, Any]]]:
    """The first column and the last row of each merged range, by its first row. All count from 1."""
    from openpyxl.utils import range_boundaries

    merges: dict[Any, list[tuple[Any, Any]]] = {}
    for reference in _MERGED.findall(xml):
        left, top, _right, bottom = range_boundaries(reference.decode())
        merges.setdefault(top, []).append((left, bottom))
    return merges


def _texts(row: Any, formulas: Any) -> list[str]:
    """The text of each cell. `formulas` is the same row as it was typed, or empty if the sheet has none."""
    texts = [_text(cell.value) for cell in row]
    for column, (cell, formula) in enumerate(zip(row, formulas, strict=False)):
        # A formula that gave "" is stored as an empty "str".
        if cell.value is None and formula is not None and cell.data_type != "str":
            texts[column] = UNCALCULATED
    return texts


def _lines(file: IO[bytes], name: str, index: int, sheet: Any) -> _Lines:
    """The sheet's numbered rows. A cell that is merged downwards counts in each of its rows."""
    with _reading(name):
        # openpyxl's streaming mode tells neither the merged cells nor whether there are formulas.
        with sheet._get_source() as source:
            xml = source.read()
        merges = _merges(xml)
        formulas = _worksheets(file, values=False)[index].values if _FORMULA.search(xml) else repeat(())
        del xml
        carried: dict[int, tuple[int, str]] = {}
        for line, (row, typed) in enumerate(zip(sheet.iter_rows(), formulas, strict=False), 1):
            cells = _texts(row, typed)
            for column, (bottom, text) in carried.items():
                if line <= bottom and any(cells):
                    cells += [""] * (column - len(cells))
                    cells[column - 1] = text
            for column, bottom in merges.get(line, ()):
                carried[column] = (bottom, cells[column - 1] if column <= len(cells) else "")
            yield line, cells


def visible_sheets(file: IO[bytes], name: str, limit: int) -> Iterator[tuple[str, _Lines]]:
    """Each sheet's title and numbered rows. `limit` is on the unpacked size."""
    with _reading(name):
        if sum(member.file_size for member in zipfile.ZipFile(file).infolist()) > limit:
            raise ValueError(too_large(limit))
        sheets = _worksheets(file, values=True)
    for index, sheet in enumerate(sheets):
        if sheet.sheet_state == "visible":
            yield sheet.title, _lines(file, name, index, sheet)
