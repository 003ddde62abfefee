"""A tariff is an ordered list of terms."""

from dataclasses import dataclass, field

from nencho._base.month import Month
from nencho._model.rule import AnyRule, Given
from nencho._model.values import Subsidy, Voltage
from nencho._version1.attributes import InputsAttributes, TariffAttributes


def audiences_of(tariff_id: str, area: str, voltage: Voltage) -> tuple[str, ...]:
    """The names by which a spec can address a tariff, the most particular first."""
    return tariff_id, area, voltage, "all"


@dataclass(frozen=True)
class Tariff(TariffAttributes):
    """One version of a tariff. `version` is the first billing month printed under it."""

    id: str
    version: Month
    name: str
    area: str
    area_name: str
    voltage: Voltage
    terms: tuple[AnyRule, ...]
    block_kwh: int | None = None
    round_once: bool = False
    before_tax: bool = False
    subsidy_shift: int = 0
    """1 or -1 where a month takes the subsidy of the next or the previous billing month."""

    @property
    def full_name(self) -> str:
        return f"{self.area_name} {self.name}"

    @property
    def audiences(self) -> tuple[str, ...]:
        return audiences_of(self.id, self.area, self.voltage)

    @property
    def fuel_windows(self) -> set[int | None]:
        """Which fuel prices it takes: None for the three-month averages, 2 for those of M-2 alone."""
        return {rule.constants()["months_before"] for rule in self.terms if rule.follows_fuel}


@dataclass(frozen=True)
class UnitInputs(InputsAttributes):
    month: Month
    tariff: Tariff
    subsidy: Subsidy
    given: dict[str, Given] = field(hash=False)
    """Each term's values, by its key."""
