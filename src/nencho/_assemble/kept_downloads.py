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
    """The latest first."""
    return sorted((spec.parent / DOWNLOADS).glob(f"customs-{month}-[0-9][0-9][0-9].*"), reverse=True)


def worked_out(files: Sequence[Path], month: Month, before: int | None) -> PricesResult:
    """From the latest file, or from it and one other: a period that crosses New Year is in two."""
    try:
        return customs_prices(files[:1], month, before)
    except InputError:
        for other in files[1:]:
            with suppress(InputError):
                return customs_prices([other, files[0]], month, before)
        raise


def windows(facts: Facts) -> list[int | None]:
    """The prices that are new this month: None for the averages, 2 for those of M-2 alone.

    A single month that column B already took stays as it was first printed.
    """
    taken = {before + 1 for before in fuel_windows(facts, facts.month.shift(-1)) if before}
    new = (each for each in fuel_windows(facts, facts.month) if each not in taken)
    return sorted(new, key=lambda before: before or 0)


def working(spec: Path, facts: Facts) -> list[PricesResult]:
    """The prices that the files dropped for this month give."""
    files = customs_files(spec, facts.month)
    for first in range(len(files)):
        with suppress(InputError):
            return [worked_out(files[first:], facts.month, before) for before in windows(facts)]
    return []
