"""What the entries of tariff files share: a source, a span of months, three fuel prices."""

from typing import Self

from pydantic import Field, model_validator

from nencho._base.i18n import _
from nencho._model.values import Evidence, Grade
from nencho._read.schemas import fields as f
from nencho._read.schemas.validation import Many, Strict


class Sourced(Strict):
    source: f.Sentence
    inferred: Many[f.Id] = Field([], description="Fields that no source showed, or `all`.")

    def _grade(self) -> Grade:
        if "all" in self.inferred:
            return "inferred"
        return "partly-inferred" if self.inferred else "sourced"

    @property
    def evidence(self) -> Evidence:
        return Evidence(self._grade(), self.source, tuple(self.inferred))


class Span(Strict):
    first_month: f.AMonth = Field(description="The first billing month printed under this version.")
    last_month: f.AMonth | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.last_month and self.last_month < self.first_month:
            raise ValueError(_("last_month is before first_month"))
        return self

    def covers(self, month: str) -> bool:
        return self.first_month <= month <= (self.last_month or month)


class Period(Span, Sourced):
    pass


class Version(Span):
    effective: f.ADate | None = Field(
        None, description="The day of the change; real bills of that month may be split by days."
    )


class Prices(Strict):
    crude: f.CrudePrice = Field(description="原油 (円/kl)")
    lng: f.LngPrice = Field(description="LNG (円/t)")
    coal: f.CoalPrice = Field(description="石炭 (円/t)")

    @model_validator(mode="after")
    def _not_swapped(self) -> Self:
        if self.coal > self.lng:
            raise ValueError(_("coal costs more than LNG; they look swapped"))
        return self


def prices_key(one_month: bool) -> str:
    """Where specs and tariff files keep one month's fuel prices, or else the three-month averages."""
    return "one_month_prices" if one_month else "fuel_prices"


class VersionEntry(Version):
    """What a tariff's version has besides its terms."""

    round_once: f.Flag = Field(False, description="Add the terms unrounded, and round the sum.")
    checked_until: f.AMonth | None = None
    unexplained: dict[f.AMonth, f.PerKwh] = Field(
        {}, description="By month, how far the published unit was from the formula."
    )
