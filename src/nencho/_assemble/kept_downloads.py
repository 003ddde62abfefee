"""The customs files that are kept beside a month's spec, and the prices that they give.

A file is kept as `downloads/customs-MONTH-NNN.csv`. One that nencho fetched has the time of its download
before the suffix, since a name survives copying and a modification time does not.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from nencho._assemble.customs_prices import PricesResult, customs_prices, statistics_months
from nencho._assemble.facts import Facts
from nencho._assemble.tariffs_in_use import fuel_windows
from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import InputError, Place

DOWNLOADS = "downloads"
_NAME = re.compile(r"customs-[0-9]{4}-[0-9]{2}-(?P<number>[0-9]{3,})(?:\.(?P<time>[0-9T+-]+))?\.[^.]+")
_TIME = "%Y%m%dT%H%M%S%z"


class KeptFile(LightData):
    """A customs file that is kept, or is about to be."""

    path: Path
    downloaded: datetime | None
    """With its time zone. None for a file that was given by hand."""

    @classmethod
    def at(cls, path: Path) -> "KeptFile":
        """The file, with the time that its name gives."""
        match = _NAME.fullmatch(path.name)
        if match and match["time"]:
            with suppress(ValueError):
                return cls(path, datetime.strptime(match["time"], _TIME))
        return cls(path, None)

    @property
    def last_month(self) -> Month | None:
        """The last month for which it has figures."""
        from nencho._read.sheets.customs import last_month_held  # Most commands read no sheet.

        return last_month_held(self.path)

    def holds_any(self, months: Sequence[Month]) -> bool:
        from nencho._read.sheets.customs import holds_any

        return holds_any(self.path, months)

    def runs_past(self, month: Month) -> bool:
        """Whether it has a later month. Its figures for `month` have then been revised."""
        return (self.last_month or month) > month


class KeptPrices(LightData):
    """The prices of one window, and the one or more files that they came from."""

    prices: PricesResult
    files: tuple[KeptFile, ...]


def _numbered(spec: Path, month: Month) -> list[tuple[int, Path]]:
    paths = (spec.parent / DOWNLOADS).glob(f"customs-{month}-*")
    found = [(int(match["number"]), path) for path in paths if (match := _NAME.fullmatch(path.name))]
    return sorted(found, reverse=True)


def customs_files(spec: Path, month: Month) -> list[Path]:
    """The customs files that are kept for the billing month, the latest first."""
    return [path for _number, path in _numbered(spec, month)]


def paths_to_keep(spec: Path, month: Month, files: Sequence[KeptFile]) -> dict[Path, KeptFile]:
    """Where each of these new files belongs. They are given the latest first."""
    taken = max((number for number, _path in _numbered(spec, month)), default=0)
    paths = {}
    for number, file in enumerate(reversed(files), taken + 1):
        time = f".{file.downloaded:{_TIME}}" if file.downloaded else ""
        suffix = ".xlsx" if file.path.suffix.lower() == ".xlsx" else ".csv"
        paths[spec.parent / DOWNLOADS / f"customs-{month}-{number:03d}{time}{suffix}"] = file
    return paths


def new_fuel_windows(facts: Facts) -> list[int | None]:
    """Which fuel prices are new this month: None for the averages, 2 for those of M-2 alone.

    A single month that column B already took stays as it was first printed.
    """
    in_column_b = {before + 1 for before in fuel_windows(facts, facts.month.shift(-1)) if before}
    new = fuel_windows(facts, facts.month) - in_column_b
    return sorted(new, key=lambda before: before or 0)


def _readable_files(spec: Path, month: Month) -> list[KeptFile]:
    files = []
    for file in map(KeptFile.at, customs_files(spec, month)):
        with suppress(InputError):
            if file.last_month:
                files.append(file)
    return files


def _combinations(files: list[KeptFile]) -> Iterator[tuple[KeptFile, ...]]:
    """The latest file alone, then with others, and so on back. A period that crosses New Year is in two."""
    for index, latest in enumerate(files):
        earlier = files[index + 1 :]
        yield (latest,)
        for other in earlier:
            yield (other, latest)
        if len(earlier) > 1:
            yield (*earlier, latest)


def _from_latest(files: list[KeptFile], month: Month, before: int | None) -> KeptPrices | None:
    months = statistics_months(month, before)
    for chosen in _combinations([file for file in files if file.holds_any(months)]):
        with suppress(InputError):
            return KeptPrices(customs_prices([file.path for file in chosen], month, before), chosen)
    return None


def prices_by_window(
    spec: Path, facts: Facts, new: Sequence[KeptFile] = (), *, without: Path | None = None
) -> dict[int | None, KeptPrices | None]:
    """This month's new prices, as they will be once the `new` files are kept. None where no file gives them.

    A month that takes M-2 alone as well as the averages needs files of two days: by the time M-2 is
    published, M-3 is revised. The file kept for last month is of the right day for the averages.
    `without` is one of the month's own files, to be passed over.
    """
    month = facts.month
    files = [file for file in (*new, *_readable_files(spec, month)) if file.path != without]
    ends = {before: statistics_months(month, before)[-1] for before in new_fuel_windows(facts)}
    last_needed = max(ends.values(), default=month)
    found = {}
    for before, end in ends.items():
        of_its_day = []
        lag = 0
        while end.shift(lag) < last_needed:
            lag += 1
            of_its_day += _readable_files(spec, month.shift(-lag))
        unrevised = [file for file in (*files, *of_its_day) if lag and not file.runs_past(end)]
        found[before] = _from_latest(unrevised, month, before) or _from_latest(files, month, before)
    return found


def kept_prices(spec: Path, facts: Facts) -> list[KeptPrices]:
    """This month's new prices, each with the kept files that give it. Empty unless they give them all."""
    if not customs_files(spec, facts.month):
        return []
    by_window = prices_by_window(spec, facts)
    found = [kept for kept in by_window.values() if kept]
    return found if len(found) == len(by_window) else []


def downloaded_prices(spec: Path, facts: Facts) -> list[PricesResult]:
    """The same prices, without their files."""
    return [kept.prices for kept in kept_prices(spec, facts)]


def _completed(new: Sequence[KeptFile], kept: list[KeptFile], months: Sequence[Month]) -> list[KeptFile]:
    """The new files, and for each month that they lack the latest kept file that has it."""
    files = list(new)
    for month in months:
        if not any(file.holds_any([month]) for file in files):
            files += [file for file in kept if file.holds_any([month])][:1]
    return files


def _refuse_other_months(new: Sequence[KeptFile], months: Sequence[Month]) -> None:
    if not any(file.holds_any(months) for file in new):
        message = _("it has none of the months that the prices take, so the earlier files stay in use")
        raise Place(", ".join(str(file.path) for file in new)).error(message)


def prices_with(new: Sequence[KeptFile], spec: Path, facts: Facts) -> list[KeptPrices]:
    """The month's prices from the new files, with the kept ones where they need them; or an error."""
    by_window = prices_by_window(spec, facts, new)
    found = [kept for kept in by_window.values() if kept]
    # Files that have nothing to add must be refused, not pass on the strength of earlier ones.
    adds_nothing = not any(file in new for kept in found for file in kept.files)
    lacking = [before for before, kept in by_window.items() if kept is None]
    for before in lacking:
        files = _completed(new, _readable_files(spec, facts.month), statistics_months(facts.month, before))
        customs_prices([file.path for file in files], facts.month, before)  # Its error says what they lack.
    if adds_nothing and not lacking:
        for before in by_window:
            _refuse_other_months(new, statistics_months(facts.month, before))
            customs_prices([file.path for file in new], facts.month, before)
    return found
