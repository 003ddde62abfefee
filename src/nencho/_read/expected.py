"""Figures that the user states for checking: an `expect:` block, or a CSV or xlsx file."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report
from nencho._read.nodes import canonical
from nencho._read.scalars import read_cell_month, read_number
from nencho._read.sheet import Row, read_rows, rows_under
from nencho._read.spec_schema import Spec

_TITLES = {
    "id": ("id", "tariff", "plan", "料金id", "料金"),
    "month": ("month", "月分", "年月"),
    "field": ("field", "項目id", "項目"),
    "value": ("value", "expected", "published", "値", "金額"),
    "name": ("name", "名称", "備考"),
}


@dataclass(frozen=True)
class Expected:
    month: Month
    id: str
    field: str
    value: Decimal
    place: Place


def expected_in_spec(spec: Spec) -> list[Expected]:
    return [
        Expected(month, name, field, value, spec.at("expect", month, name, field))
        for month, subjects in spec.expect.items()
        for name, values in subjects.items()
        for field, value in values.items()
    ]


def _amount(text: str) -> Decimal:
    if not text:
        raise ValueError(_("the value is empty; fill it in"))
    # Excel's accounting format writes a negative amount in brackets.
    bracketed = text.startswith("(") and text.endswith(")")
    return read_number(f"-{text[1:-1]}" if bracketed else text, "/kwh", "/kl", "/t")


def _row_figures(row: Row, header: Row, columns: dict[str, int], month: Month) -> Iterator[Expected]:
    month = row.read(columns["month"], read_cell_month) if "month" in columns else month
    if "field" in columns and "value" in columns:
        fields = {columns["value"]: row.cell(columns["field"])}
    else:
        others = (index for index in range(len(header.cells)) if index not in columns.values())
        fields = {index: header.cell(index) for index in others if row.cell(index)}
    for index, field in fields.items():
        name = canonical(field).replace(" ", "_")
        yield Expected(month, canonical(row.cell(columns["id"])), name, row.read(index, _amount), row.place)


def expected_in_file(path: Path, month: Month) -> list[Expected]:
    """A row for each figure (id, field, value), or for each id with a column for each field."""
    rows = read_rows(path)
    header = next((row for row in rows[:30] if set(row.titles()) & set(_TITLES["id"])), None)
    if header is None:
        raise Place(str(path), 1).error(_("found no column {title}", title="id"))
    titles = header.titles()
    columns = {
        key: titles.index(name) for key, names in _TITLES.items() for name in names[::-1] if name in titles
    }
    report, figures = Report(), list[Expected]()
    for row in rows_under(header, rows):
        try:
            figures += _row_figures(row, header, columns, month)
        except InputError as error:
            report.errors.extend(error.problems)
    if not figures and not report.errors:
        report.error(header.place, _("there are no figures under this header"))
    report.finish()
    return figures
