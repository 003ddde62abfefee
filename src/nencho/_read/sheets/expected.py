"""Figures that the user states for checking: an `expect:` block, or a CSV or xlsx file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.isolation import isolated
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Report
from nencho._read.scalars import read_cell_month, read_number
from nencho._read.schemas.spec import Spec
from nencho._read.sheets.sheet import Sheet, SheetRow, as_title, read_sheets
from nencho._read.yaml.nodes import canonical

_TITLES = {
    "id": ("id", "tariff", "plan", "料金id", "料金"),
    "month": ("month", "月分", "年月"),
    "field": ("field", "項目id", "項目"),
    "value": ("value", "expected", "published", "値", "金額"),
    "name": ("name", "名称", "備考"),
}
MAX_ROWS = 100_000
_MOST_ERRORS = 50
_ID = re.compile(r"[a-z]{4,}/[a-z][-a-z]+|fuel_prices")
_MEASURE = re.compile(r"\([^()]*\)$")
PrintedNames = Mapping[tuple[str, str], str]
"""Fields by id and printed name."""


@dataclass(frozen=True)
class Expected:
    """One figure as the user states it, and where."""

    month: Month
    id: str
    field: str
    value: Decimal
    place: Place
    sheet: str | None = None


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


def _is_amount(text: str) -> bool:
    try:
        _amount(text)
    except ValueError:
        return False
    return True


def _known_columns(titles: list[str]) -> dict[str, int]:
    """The column of each key of `_TITLES` that the header has. The first of its spellings wins."""
    columns = {}
    for key, spellings in _TITLES.items():
        present = [title for title in spellings if title in titles]
        if present:
            columns[key] = titles.index(present[0])
    return columns


class _FigureReader:
    """Reads the rows under one header.

    A sheet has a row for each figure (id, field, value), or a row for each id with a column for each field.
    """

    def __init__(self, header: SheetRow, month: Month, labels: PrintedNames) -> None:
        self.header = header
        self.month = month
        self.field_ids = {(name, field) for (name, _label), field in labels.items()}
        self.fields_by_title = {(name, as_title(label)): field for (name, label), field in labels.items()}
        self.figure_titles = {title for _name, title in self.fields_by_title}
        self.figure_titles |= {as_title(field) for field in labels.values()}
        titles = header.titles()
        self.columns = _known_columns(titles)
        self.other_columns = {
            column: title for column, title in enumerate(titles) if column not in self.columns.values()
        }

    def _field(self, name: str, typed: str) -> str:
        """A field's own id wins over a printed name that reads the same: `discount` is not "Discount"."""
        if (name, typed) in self.field_ids:
            return typed
        for title in (as_title(typed), _MEASURE.sub("", as_title(typed))):
            if (name, title) in self.fields_by_title:
                return self.fields_by_title[name, title]
        return canonical(typed).replace(" ", "_")

    def _holds_figure(self, row: SheetRow, column: int) -> bool:
        """Text under a title that names no figure is the user's own note."""
        text = row.cell(column)
        if not text:
            return False
        title = self.other_columns[column]
        return (
            title in self.figure_titles or _MEASURE.sub("", title) in self.figure_titles or _is_amount(text)
        )

    def figures(self, row: SheetRow) -> Iterator[Expected]:
        columns = self.columns
        month = row.read(columns["month"], read_cell_month) if "month" in columns else self.month
        if "field" in columns and "value" in columns:
            fields = {columns["value"]: row.cell(columns["field"])}
        else:
            filled = [column for column in self.other_columns if self._holds_figure(row, column)]
            fields = {column: self.header.cell(column) for column in filled}
        name = canonical(row.cell(columns["id"]))
        if fields and not name:
            raise row.place_of(columns["id"]).error(_("the value is empty; fill it in"))
        for column, typed in fields.items():
            value = row.read(column, _amount)
            yield Expected(month, name, self._field(name, typed), value, row.place, row.sheet)


def _header(sheet: Sheet) -> SheetRow | None:
    """The row with an id column, or None for a sheet of notes. A sheet that names tariffs must have one."""
    header = sheet.header(lambda titles: set(titles) & set(_TITLES["id"]))
    if header is None and any(_ID.fullmatch(canonical(cell)) for row in sheet.head for cell in row.cells):
        raise sheet.head[0].place.error(_("found no column {title}", title="id"))
    return header


def _read_figures(path: Path, month: Month, labels: PrintedNames) -> list[Expected]:
    report = Report()
    first_header = None
    figures: dict[tuple[Month, str, str, Decimal], Expected] = {}
    for sheet in read_sheets(path):
        header = _header(sheet)
        if header is None:
            continue
        first_header = first_header or header
        reader = _FigureReader(header, month, labels)
        for count, row in enumerate(sheet.rows_under(header)):
            if count == MAX_ROWS:
                raise row.place.error(_("a sheet may state at most {limit:,} rows of figures", limit=count))
            try:
                for figure in reader.figures(row):
                    figures.setdefault((figure.month, figure.id, figure.field, figure.value), figure)
            except InputError as error:
                report.errors.extend(error.problems)
            if len(report.errors) >= _MOST_ERRORS:
                raise report.failure()
    if first_header is None:
        raise Place(str(path), 1).error(_("found no column {title}", title="id"))
    if not figures and not report.errors:
        report.error(first_header.place, _("there are no figures under this header"))
    report.finish()
    return list(figures.values())


def expected_in_file(path: Path, month: Month, labels: PrintedNames) -> list[Expected]:
    """The figures of every visible sheet. One that is stated twice alike counts once."""
    return isolated(path, _read_figures, path, month, labels)
