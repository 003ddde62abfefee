"""The customs and JEPX files that a month can use, and what those that were dropped give."""

from dataclasses import dataclass
from pathlib import Path

from nencho._assemble.customs_prices import PricesResult, statistics_months
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, Keys, MissingInputs
from nencho._assemble.kept_downloads import KeptPrices, kept_prices, new_fuel_windows
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.month import Month
from nencho._read.sheets.downloads import Download, download
from nencho._workspace.dropped_files import DroppedFile, dropped_files
from nencho._workspace.month_keys import starts_with


@dataclass(frozen=True)
class MonthDownloads:
    customs: Download
    customs_months: list[Month]
    """The months of the customs statistics that this month's prices come from."""
    takes_averages: bool
    """Whether a tariff takes the three-month averages."""
    kept: list[KeptPrices]
    """What the kept customs files give."""
    jepx: Download | None
    """None where JEPX files are of no use to the month's terms."""
    spot_file_count: int
    follows_spot: bool
    """Whether a term takes prices from those files."""
    dropped: list[DroppedFile]
    fillable: list[Keys]
    """The keys under which a file that has not been dropped yet would give values."""

    @property
    def prices(self) -> list[PricesResult]:
        return [kept.prices for kept in self.kept]

    @property
    def kinds(self) -> str:
        """Which files are of use: `customs`, `jepx` or `both`. It is empty if neither is."""
        if self.customs_months:
            return "both" if self.jepx else "customs"
        return "jepx" if self.jepx else ""

    def would_fill(self, keys: Keys) -> bool:
        return any(starts_with(keys, path) for path in self.fillable)


def _customs_months(month: Month, fuel_windows: list[int | None]) -> list[Month]:
    return sorted({each for before in fuel_windows for each in statistics_months(month, before)})


def _follows_spot(facts: Facts) -> bool:
    return any(rule.follows_spot for tariff in tariffs_in(facts, facts.month) for rule in tariff.terms)


def month_downloads(spec: Path, facts: Facts, gaps: list[Gap]) -> MonthDownloads:
    kept = kept_prices(spec, facts)
    fuel_windows = new_fuel_windows(facts)
    follows_spot = _follows_spot(facts)
    fillable = [gap.path for gap in gaps if isinstance(gap, MissingInputs) and gap.from_spot]
    if not kept:
        fillable += [("fuel_prices", facts.month), ("one_month_prices",)]
    return MonthDownloads(
        customs=download("customs"),
        customs_months=_customs_months(facts.month, fuel_windows),
        takes_averages=None in fuel_windows,
        kept=kept,
        jepx=download("jepx") if follows_spot or facts.spec.spot else None,
        follows_spot=follows_spot,
        spot_file_count=len(facts.spec.spot),
        dropped=dropped_files(spec, facts),
        fillable=fillable,
    )
