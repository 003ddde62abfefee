"""Fuel prices worked out from customs downloads."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._calculate.averages import customs_price
from nencho._model.values import FUELS
from nencho._read.schemas.entries import prices_key
from nencho._read.sheets.customs import read_imports
from nencho._read.spec_files import load_spec
from nencho._read.yaml.nodes import located


@dataclass(frozen=True)
class ImportTotal:
    """A fuel's imports in one month, or in the whole period where `month` is None."""

    fuel: str
    month: str | None
    quantity: Decimal
    thousand_yen: Decimal
    price: Decimal


@dataclass(frozen=True)
class PricesResult:
    """Yen per kl of crude and per tonne of LNG and coal, with the totals behind them."""

    month: str
    crude: Decimal
    lng: Decimal
    coal: Decimal
    working: tuple[ImportTotal, ...]
    one_month: str | None = None
    """The month of the statistics, where the prices are of one."""


def keys_in_spec(prices: PricesResult) -> tuple[str, str]:
    """The key and the month under which a spec states these prices."""
    return prices_key(one_month=bool(prices.one_month)), prices.one_month or prices.month


def customs_prices(files: Sequence[Path], billing: Month, before: int | None) -> PricesResult:
    """Over the usual three months, or in the one month that is `before` months earlier."""
    months = billing.averaging_period if before is None else (billing.shift(-before),)
    imports, working = read_imports(files, months), []
    for fuel in FUELS:
        rows: list[tuple[str | None, Decimal, Decimal]]
        rows = [(entry.month, entry.quantity, entry.thousand_yen) for entry in imports if entry.fuel == fuel]
        rows.append(
            (None, sum((row[1] for row in rows), Decimal(0)), sum((row[2] for row in rows), Decimal(0)))
        )
        working += [
            ImportTotal(fuel, name, quantity, value, customs_price(value, quantity))
            for name, quantity, value in rows
        ]
    averages = {total.fuel: total.price for total in working if total.month is None}
    # The averages must pass as a spec's would: a shifted column or a changed unit gives an impossible price.
    source, report = ", ".join(map(str, files)), Report()
    stated = {fuel: located(price, Place(source, field=fuel)) for fuel, price in averages.items()}
    load_spec(None, report, over={"fuel_prices": located({billing: stated}, Place(source))})
    report.finish()
    return PricesResult(
        billing, working=tuple(working), one_month=None if before is None else months[0], **averages
    )
