"""When a month of the customs statistics is as the utilities use it.

A month appears as 速報, then as 9桁速報 near the end of the next month, and is revised a month later. The
utilities use the second, and announce their units on its day. A file does not say which stage it holds.
"""

from datetime import date, timedelta, timezone

from nencho._assemble.customs_prices import last_month_of
from nencho._assemble.kept_downloads import KeptFile, KeptPrices
from nencho._model.publication import utilities_day

JAPAN = timezone(timedelta(hours=9))


def _files_with_last_month(kept: KeptPrices) -> list[KeptFile]:
    return [file for file in kept.files if file.holds_any([last_month_of(kept.prices)])]


def early_day(kept: KeptPrices) -> date | None:
    """The day in Japan on which the prices were downloaded, if that was before the utilities' day."""
    end = last_month_of(kept.prices)
    times = [file.downloaded for file in _files_with_last_month(kept) if file.downloaded]
    if times and (day := min(times).astimezone(JAPAN).date()) < utilities_day(end):
        return day
    return None


def revised_file(kept: KeptPrices) -> KeptFile | None:
    """The file behind the prices that already has a later month than they take, if one does."""
    end = last_month_of(kept.prices)
    return next((file for file in _files_with_last_month(kept) if file.runs_past(end)), None)


def is_first_print(kept: KeptPrices) -> bool:
    """Whether nothing suggests that the utilities had other figures."""
    return not (revised_file(kept) or early_day(kept))
