"""The customs files that are kept beside a month's spec, and the prices that they give."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from nencho._assemble.customs_prices import PricesResult, customs_prices
from nencho._assemble.facts import Facts
from nencho._assemble.tariffs_in_use import fuel_windows
from nencho._base.month import Month
from nencho._base.problems import InputError

DOWNLOADS = "downloads"


def customs_files(spec: Path, month: Month) -> list[Path]:
    """The customs files that are kept for the billing month, the latest first."""
    return sorted((spec.parent / DOWNLOADS).glob(f"customs-{month}-[0-9][0-9][0-9].*"), reverse=True)


def prices_from_latest(files: Sequence[Path], month: Month, before: int | None) -> PricesResult:
    """The prices from the latest file, or from it and one other: a period that crosses New Year is in two."""
    try:
        return customs_prices(files[:1], month, before)
    except InputError:
        for other in files[1:]:
            with suppress(InputError):
                return customs_prices([other, files[0]], month, before)
        raise


def new_fuel_windows(facts: Facts) -> list[int | None]:
    """Which fuel prices are new this month: None for the averages, 2 for those of M-2 alone.

    A single month that column B already took stays as it was first printed.
    """
    in_column_b = {before + 1 for before in fuel_windows(facts, facts.month.shift(-1)) if before}
    new = fuel_windows(facts, facts.month) - in_column_b
    return sorted(new, key=lambda before: before or 0)


def downloaded_prices(spec: Path, facts: Facts) -> list[PricesResult]:
    """This month's new prices, from the latest kept files that give them all. Empty if none do."""
    files = customs_files(spec, facts.month)
    for first in range(len(files)):
        with suppress(InputError):
            windows = new_fuel_windows(facts)
            return [prices_from_latest(files[first:], facts.month, before) for before in windows]
    return []
