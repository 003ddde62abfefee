"""`prices`: the three-month averages from customs downloads."""

from collections.abc import Sequence
from pathlib import Path

from nencho._api.arguments import StrPath, read_argument
from nencho._assemble.customs_prices import PricesResult, customs_prices
from nencho._read.scalars import read_month
from nencho._read.schemas.term_entry import read_months_before


def prices(files: Sequence[StrPath], month: str, *, window: str = "M-5..M-3") -> PricesResult:
    """Total value ÷ total quantity over the months M-5 to M-3, or in a `window` of one, like M-2."""
    billing = read_argument("--month", month, read_month)
    before = read_argument("--window", window, read_months_before)
    return customs_prices([Path(file) for file in files], billing, before)
