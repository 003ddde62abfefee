"""Values that were typed over those of the customs files kept beside the spec, or of its JEPX files."""

from collections.abc import Iterator
from decimal import Decimal

from nencho._assemble.customs_prices import keys_in_spec
from nencho._assemble.kept_downloads import downloaded_prices
from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.values import FUELS
from nencho._review.concern import Concern
from nencho._review.subjects import MonthlySubject


class DiffersFromDownload(Concern):
    kind = "differs-from-download"

    keys: tuple[str, str]
    """Where the spec states the three prices."""
    fuel: str
    typed: Decimal
    downloaded: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.keys, self.fuel, self.typed, self.downloaded)

    def message(self) -> str:
        return _(
            "{name} is {stated:,f}, but the customs file kept for this month gives {given:,f}",
            name=spoken(f"field.{self.fuel}"),
            stated=self.typed,
            given=self.downloaded,
        )


class DiffersFromJepx(Concern):
    kind = DiffersFromDownload.kind

    subject: MonthlySubject
    typed: Decimal
    downloaded: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.key(), self.typed, self.downloaded)

    def message(self) -> str:
        return _(
            "{name} is typed as {stated:,f}, but the JEPX files give {given:,f}. What was typed is used",
            name=self.subject.name(),
            stated=self.typed,
            given=self.downloaded,
        )


def check_downloads(assembled: Assembled) -> Iterator[Concern]:
    """Where the catalogue has exact prices, those are the yardstick: a download may be a later revision."""
    for prices in downloaded_prices(assembled.loaded.files[0], assembled.facts):
        key, month = keys_in_spec(prices)
        stated = getattr(assembled.facts.spec, key).get(month)
        shipped = getattr(shipped_catalogue(), key).get(month)
        if stated is None or (shipped and shipped.grade != "approximate"):
            continue
        for fuel in FUELS:
            typed, downloaded = getattr(stated, fuel), getattr(prices, fuel)
            if typed != downloaded:
                yield DiffersFromDownload(stated.at(fuel), (key, month), fuel, typed, downloaded)
