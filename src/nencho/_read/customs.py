"""Customs import statistics, in the e-Stat yearly layout or the time-series layout."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._read.scalars import MONTH_NAMES, read_cell_month, read_number
from nencho._read.sheet import Row, read_rows, rows_under

# 概況品コード. Coal is steam coal (一般炭), not all coal.
CODES = {"30301": "crude", "3050103": "lng", "3010105": "coal"}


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


def _imports(fuel: str, month: Month, row: Row, quantity: int, value: int) -> Imports:
    return Imports(fuel, month, row.read(quantity, _amount), row.read(value, _amount), row.place)


def _yearly(header: Row, rows: list[Row], months: Sequence[Month]) -> Iterator[Imports]:
    columns = {title: index for index, title in enumerate(header.titles())}
    for row in rows_under(header, rows):
        if not (fuel := CODES.get(row.cell(columns["commodity"]).removesuffix(".0"))):
            continue
        if "exporimp" in columns and row.read(columns["exporimp"], read_number) != 2:
            raise row.place.error(_("these are export statistics; download the imports (輸入)"))
        year = row.read(columns["year"], lambda text: read_number(text, "年"))
        for month in months:
            titles = [kind + MONTH_NAMES[month.number - 1].lower() for kind in ("quantity", "value")]
            if month.year == year and all(title in columns for title in titles):
                yield _imports(fuel, month, row, columns[titles[0]], columns[titles[1]])


def _series(codes: Row, rows: list[Row], months: Sequence[Month]) -> Iterator[Imports]:
    """Each code stands over two columns, 数量 and then 金額."""
    found = ((CODES.get(codes.cell(index)), index) for index in range(len(codes.cells)))
    columns = {fuel: index for fuel, index in found if fuel}
    kinds = next((row for row in rows if "数量" in row.titles()), codes)
    if any((kinds.cell(index), kinds.cell(index + 1)) != ("数量", "金額") for index in columns.values()):
        raise kinds.place.error(_("expected the columns 数量 and 金額 under each commodity code"))
    for row in rows_under(codes, rows):
        try:
            month = read_cell_month(row.cell(codes.titles().index("概況品コード")))
        except ValueError:
            continue  # A header row; a month that this hides is reported as a gap.
        if month in months:
            yield from (_imports(fuel, month, row, index, index + 1) for fuel, index in columns.items())


def _read_file(path: Path, months: Sequence[Month]) -> Iterator[Imports]:
    rows = read_rows(path)
    for row in rows[:30]:
        titles = row.titles()
        if "commodity" in titles and "year" in titles:
            return _yearly(row, rows, months)
        if "概況品コード" in titles:
            return _series(row, rows, months)
    raise Place(str(path), 1).error(
        _("not a customs file: found neither a Commodity column nor a 概況品コード row")
    )


def read_imports(paths: Sequence[Path], months: Sequence[Month]) -> list[Imports]:
    """Every fuel's imports in every month. A gap, or files that disagree, is an error."""
    report = Report()
    found: dict[tuple[str, Month], Imports] = {}
    unpublished: dict[Month, Place] = {}
    for entry in (entry for path in paths for entry in _read_file(path, months)):
        if entry.quantity <= 0 or entry.thousand_yen <= 0:
            unpublished.setdefault(entry.month, entry.place)
        elif (first := found.setdefault((entry.fuel, entry.month), entry)) != entry:
            message = _(
                "{what} disagrees with {file}:{line}; use one edition of the statistics",
                what=f"{entry.fuel} {entry.month}",
                file=first.place.file,
                line=first.place.line,
            )
            report.error(entry.place, message)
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
    return [found[fuel, month] for fuel in CODES.values() for month in months]
