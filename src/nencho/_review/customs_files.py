"""Prices from a customs file of another day than the utilities': one that may be early, or is revised."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from nencho._assemble.customs_days import early_day, revised_file
from nencho._assemble.customs_prices import PricesResult, fuels_of, keys_in_spec, last_month_of
from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import KeptPrices, kept_prices
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.publication import utilities_day
from nencho._review.concern import Concern


class _OfAnotherDay(Concern):
    prices: PricesResult

    def about(self) -> tuple[object, ...]:
        return (*keys_in_spec(self.prices), *fuels_of(self.prices).values())


class EarlyDownload(_OfAnotherDay):
    kind = "early-download"

    downloaded: date

    def message(self) -> str:
        month = last_month_of(self.prices)
        cause = _(
            "the customs file was downloaded on {downloaded}, so its figures for {month} may be preliminary "
            "(速報). Those that utilities use are expected on {day}; download it again from that day on.",
            downloaded=self.downloaded,
            month=month,
            day=utilities_day(month),
        )
        return with_advice(cause, _("Running the same  nencho next --fetch  again renews the prices."))


class RevisedDownload(_OfAnotherDay):
    kind = "revised-download"

    last_held: Month

    def message(self) -> str:
        month = last_month_of(self.prices)
        return _(
            "the customs file already runs to {last}, so its figures up to {month} are revised, and may "
            "differ from those that utilities used on about {day}; compare the prices with your utility's "
            "notice",
            last=self.last_held,
            month=month,
            day=utilities_day(month),
        )


def _is_in_catalogue(prices: PricesResult) -> bool:
    key, month = keys_in_spec(prices)
    shipped = getattr(shipped_catalogue(), key).get(month)
    return bool(shipped) and shipped.grade != "approximate" and fuels_of(shipped) == fuels_of(prices)


def check_day_of_file(kept: KeptPrices, place: Place) -> Iterator[Concern]:
    """The day does not matter where the prices are known to be the utilities'."""
    if _is_in_catalogue(kept.prices):
        return
    if (file := revised_file(kept)) and file.last_month:
        yield RevisedDownload(place, kept.prices, file.last_month)
    elif day := early_day(kept):
        yield EarlyDownload(place, kept.prices, day)


def check_kept_files(spec: Path, facts: Facts) -> Iterator[Concern]:
    """Only a file that the stated prices came from is in question."""
    for kept in kept_prices(spec, facts):
        key, month = keys_in_spec(kept.prices)
        stated = getattr(facts.spec, key).get(month)
        if stated and fuels_of(stated) == fuels_of(kept.prices):
            yield from check_day_of_file(kept, stated.at())


def check_customs_files(assembled: Assembled) -> Iterator[Concern]:
    return check_kept_files(assembled.loaded.files[0], assembled.facts)
