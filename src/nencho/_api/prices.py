"""`prices`: the three-month averages from customs downloads."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from nencho._api.arguments import StrPath, read_argument
from nencho._assemble.customs_prices import PricesResult, customs_prices, statistics_months
from nencho._assemble.kept_downloads import KeptFile, KeptPrices
from nencho._base.problems import Place
from nencho._read.scalars import read_month
from nencho._read.schemas.term_entry import read_months_before
from nencho._review.customs_files import check_day_of_file


def prices(files: Sequence[StrPath], month: str, *, window: str = "M-5..M-3") -> PricesResult:
    """Total value ÷ total quantity over the months M-5 to M-3, or in a `window` of one, like M-2."""
    billing = read_argument("--month", month, read_month)
    before = read_argument("--window", window, read_months_before)
    given = tuple(KeptFile.at(Path(file)) for file in files)
    result = customs_prices([file.path for file in given], billing, before)
    months = statistics_months(billing, before)
    used = tuple(file for file in given if file.holds_any(months))
    place = Place(", ".join(str(file.path) for file in used))
    concerns = check_day_of_file(KeptPrices(result, used), place)
    return replace(result, warnings=tuple(place.problem(concern.message()) for concern in concerns))
