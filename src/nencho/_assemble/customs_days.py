"""When a month of the customs statistics is as the utilities use it.

A month appears as 速報, then as 9桁速報 near the end of the next month, and is revised a month later. The
utilities use the second, and announce their units on its day. A file does not say which stage it holds.
"""

from datetime import date, timedelta, timezone

from nencho._assemble.customs_prices import last_month_of
from nencho._assemble.kept_downloads import KeptFile, KeptPrices
from nencho._base.month import Month

JAPAN = timezone(timedelta(hours=9))
_FRIDAY = 4
_YEAR_END = (12, 29)
"""Government offices are closed from this month and day."""


def _is_working_day(day: date) -> bool:
    import jpholiday

    return day.weekday() <= _FRIDAY and (day.month, day.day) < _YEAR_END and not jpholiday.is_holiday(day)


def utilities_day(statistics_month: Month) -> date:
    """The last working day but one of the following month. docs/data.md has the evidence for it."""
    last_day = statistics_month.shift(1).day(31)
    backwards = (last_day - timedelta(days) for days in range(last_day.day))
    working_days = filter(_is_working_day, backwards)
    next(working_days)
    return next(working_days)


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
