"""Fuel prices worked out from customs downloads."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from nencho._base.month import Month
from nencho._base.problems import Place, Problem, Report
from nencho._calculate.averages import customs_price
from nencho._model.values import FUELS
from nencho._read.schemas.entries import Prices, prices_key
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
    warnings: tuple[Problem, ...] = ()


def keys_in_spec(prices: PricesResult) -> tuple[str, str]:
    """The key and the month under which a spec states these prices."""
    return prices_key(one_month=bool(prices.one_month)), prices.one_month or prices.month


def statistics_months(billing: Month, before: int | None) -> tuple[Month, ...]:
    """The usual three months of the statistics, or the one month that is `before` months earlier."""
    return billing.averaging_period if before is None else (billing.shift(-before),)


def last_month_of(prices: PricesResult) -> Month:
    """The last month of the statistics that the prices take."""
    return Month(prices.one_month or Month(prices.month).averaging_period[-1])


def fuels_of(prices: PricesResult | Prices) -> dict[str, Decimal]:
    """The three prices, by fuel."""
    return {fuel: getattr(prices, fuel) for fuel in FUELS}


def _import_total(fuel: str, month: str | None, quantity: Decimal, thousand_yen: Decimal) -> ImportTotal:
    return ImportTotal(fuel, month, quantity, thousand_yen, customs_price(thousand_yen, quantity))


def _check_possible(averages: dict[str, Decimal], billing: Month, source: str) -> None:
    """Hold the averages to a spec's limits: a shifted column or a changed unit gives an impossible price."""
    report = Report()
    stated = {fuel: located(price, Place(source, field=fuel)) for fuel, price in averages.items()}
    load_spec(None, report, over={"fuel_prices": located({billing: stated}, Place(source))})
    report.finish()


def customs_prices(files: Sequence[Path], billing: Month, before: int | None) -> PricesResult:
    """The prices over the usual three months, or in the one month that is `before` months earlier."""
    from nencho._read.sheets.customs import read_imports  # Most commands read no sheet.

    one_month = None if before is None else billing.shift(-before)
    imports = read_imports(files, statistics_months(billing, before))
    totals: list[ImportTotal] = []
    for fuel in FUELS:
        monthly = [entry for entry in imports if entry.fuel == fuel]
        totals += [_import_total(fuel, entry.month, entry.quantity, entry.thousand_yen) for entry in monthly]
        quantity = sum((entry.quantity for entry in monthly), Decimal(0))
        thousand_yen = sum((entry.thousand_yen for entry in monthly), Decimal(0))
        totals.append(_import_total(fuel, None, quantity, thousand_yen))
    averages = {total.fuel: total.price for total in totals if total.month is None}
    _check_possible(averages, billing, source=", ".join(map(str, files)))
    return PricesResult(billing, working=tuple(totals), one_month=one_month, warnings=(), **averages)
