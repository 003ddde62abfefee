"""JEPX day-ahead prices, from spot_summary files."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.fields import NamedFile, number
from nencho._read.scalars import read_date
from nencho._read.sheet import Row, read_rows, rows_under

SLOTS = range(1, 49)
_slot = lru_cache(maxsize=256)(number("1", "48", places=0))
_price = lru_cache(maxsize=8192)(number("0", "1000"))


@dataclass(frozen=True)
class _SpotFile:
    header: Row
    days: dict[date, list[Row]]


@lru_cache(maxsize=4)
def _load(path: Path, named_at: Place | None, stamp: object) -> _SpotFile:
    """`stamp` makes the cache notice a changed file."""
    rows = read_rows(path, named_at)
    header = next((row for row in rows[:30] if {"受渡日", "時刻コード"} <= set(row.titles())), None)
    if header is None:
        raise Place(str(path), 1).error(
            _("not a JEPX spot_summary file: found no 受渡日 and 時刻コード columns")
        )
    column, day_of = header.titles().index("受渡日"), lru_cache(maxsize=2)(read_date)
    days: dict[date, list[Row]] = {}
    for row in rows_under(header, rows):
        days.setdefault(row.read(column, day_of), []).append(row)
    return _SpotFile(header, days)


def _open(file: NamedFile) -> _SpotFile:
    try:
        status = file.path.stat()
    except (OSError, ValueError):
        return _load(file.path, file.place, None)
    return _load(file.path, None, (file.path.resolve(), status.st_mtime_ns, status.st_size))


class SpotGap(Exception):
    """The files lack a day or a slot of the window."""


def read_spot_days(files: Sequence[NamedFile], area: str, first: date, last: date) -> list[list[Decimal]]:
    """The area's 48 prices for each day from `first` to `last`."""
    days = [first + timedelta(offset) for offset in range((last - first).days + 1)]
    found: dict[tuple[date, int], tuple[Decimal, Row]] = {}
    for file in map(_open, files):
        titles = file.header.titles()
        column = next(
            (i for i, title in enumerate(titles) if title.startswith(f"エリアプライス{area}")), None
        )
        if column is None:
            raise file.header.place.error(_("found no column {title}", title=f"エリアプライス{area}"))
        slot_column = titles.index("時刻コード")
        for day, row in ((each, r) for each in days for r in file.days.get(each, ()) if r.cell(column)):
            slot, price = int(row.read(slot_column, _slot)), row.read(column, _price)
            known, other = found.setdefault((day, slot), (price, row))
            if known != price:
                message = _(
                    "{what} disagrees with {file}:{line}; use one edition of the statistics",
                    what=f"{day} #{slot}",
                    file=other.file,
                    line=other.line,
                )
                raise row.place.error(message)
    if gaps := [(day, slot) for day in days for slot in SLOTS if (day, slot) not in found]:
        raise SpotGap(
            _(
                "{files}: no price for {day}, slot {slot}; {count:,} are missing from {first} to {last}",
                files=", ".join(file.path.name for file in files),
                day=gaps[0][0],
                slot=gaps[0][1],
                count=len(gaps),
                first=first,
                last=last,
            )
        )
    return [[found[day, slot][0] for slot in SLOTS] for day in days]
