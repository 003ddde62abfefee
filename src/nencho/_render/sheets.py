"""The figures for other systems: CSV that Japanese Excel opens, and xlsx with real numbers."""

import csv
import io
import re
import zipfile
from datetime import datetime, time
from decimal import Decimal
from typing import Any

from nencho._compare.figures import Figure, figures, is_of_bill
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice
from nencho._model.release import Release

_Rows = list[list[str | Decimal | None]]


def _long_rows(release: Release, voice: Voice, names: FigureNames) -> _Rows:
    """A row for each figure. `nencho check` reads the same form back."""
    rows: _Rows = [
        [voice.say(f"export.{key}") for key in ("month", "id", "name", "field", "label", "value", "measure")]
    ]
    for f in figures(release):
        # Excel would read 2025-03 as a day.
        month = (
            voice.say("common.only", month=voice.month(f.month))
            if voice.japanese
            else f.month.replace("-", "")
        )
        unit = voice.measure_name(names.measure(f.field))
        rows.append([month, f.id, names.subject(f.id, f.field), f.field, names.field(f.field), f.value, unit])
    return rows


def _wide_rows(chosen: list[Figure], voice: Voice, names: FigureNames) -> _Rows:
    fields = list(dict.fromkeys(figure.field for figure in chosen))
    values: dict[tuple[str, ...], dict[str, Decimal]] = {}
    for f in chosen:
        values.setdefault((voice.month(f.month), f.id, names.subject(f.id, f.field)), {})[f.field] = f.value
    titles = [
        names.field(f) + voice.say("common.brackets", text=voice.measure_name(names.measure(f)))
        for f in fields
    ]
    rows: _Rows = [[*(voice.say(f"export.{key}") for key in ("month", "id", "name")), *titles]]
    return rows + [[*key, *map(row.get, fields)] for key, row in values.items()]


def render_csv(release: Release, voice: Voice) -> bytes:
    """UTF-8 with a BOM and CRLF. Text that Excel would run as a formula gets a leading apostrophe."""

    def cell(value: str | Decimal | None) -> str:
        return f"{value:f}" if isinstance(value, Decimal) else re.sub(r"^(?=[=+\-@\t\r])", "'", value or "")

    out = io.StringIO()
    csv.writer(out).writerows(
        map(cell, row) for row in _long_rows(release, voice, FigureNames(voice, release))
    )
    return out.getvalue().encode("utf-8-sig")


def _fill(sheet: Any, rows: _Rows) -> None:
    from openpyxl.styles import Font

    for number, row in enumerate(rows, 1):
        for index, value in enumerate(row, 1):
            cell = sheet.cell(number, index, value)
            if isinstance(value, Decimal):
                places = max(0, -int(value.as_tuple().exponent))
                cell.number_format = "#,##0" + ("." + "0" * places if places else "")
            elif value is not None:
                cell.data_type = "s"  # Never a formula.
    for title, column in zip(sheet[1], zip(*rows, strict=True), strict=True):
        title.font = Font(bold=True)
        widest = max(sum(1 if c.isascii() else 2 for c in str(value)) for value in column)
        sheet.column_dimensions[title.column_letter].width = min(widest + 3, 60)
    sheet.freeze_panes = "A2"


def render_xlsx(release: Release, voice: Voice) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    names, every = FigureNames(voice, release), figures(release)
    bills = [figure for figure in every if is_of_bill(figure.field)]
    units = [figure for figure in every if figure.id in release.units and not is_of_bill(figure.field)]
    sheets = {"units": _wide_rows(units, voice, names), "bills": _wide_rows(bills, voice, names)}
    book = Workbook()
    book.remove(book.worksheets[0])
    for key, rows in (sheets | {"sheet": _long_rows(release, voice, names)}).items():
        if len(rows) > 1:
            _fill(book.create_sheet(re.sub(r"[\\/*?:\[\]]", "", voice.say(f"export.{key}"))[:31]), rows)
    # Dated by the release and not the clock, so that the same inputs give the same bytes.
    book.properties.created = book.properties.modified = datetime.combine(release.issued, time())
    book.properties.creator = release.issuer
    ExcelWriter(book, zipfile.ZipFile(draft := io.BytesIO(), "w")).save()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(out := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()
