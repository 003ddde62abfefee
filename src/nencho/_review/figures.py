"""Figures that are out of line with their neighbours."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from nencho._assemble.names import named_tariff
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._calculate.factor import factor
from nencho._model.figures import Unit
from nencho._review.concern import Concern
from nencho._review.subjects import (
    UnitBeforeSubsidy,
)
from nencho._review.usual import (
    DiffersFromCatalogue,
    FarFromLastMonth,
    UnusualValue,
)

_LARGEST_UNIT_MOVE = Decimal(5)
"""In yen per kWh. It is more than fuel prices have moved any shipped tariff in a month."""
_WIDEST_FUEL_TREND = 3
_REVISION = Decimal("0.005")
"""The share by which revised statistics may part an average from its months."""
_EXPLAIN_A_LEAP = {UnusualValue.kind, FarFromLastMonth.kind, DiffersFromCatalogue.kind}


class FuelTrendOutOfLine(Concern):
    kind = "out-of-line"

    row_name: str
    values: tuple[Decimal, ...]

    def about(self) -> tuple[object, ...]:
        return self.values

    def message(self) -> str:
        return _(
            "the fuel price movements for {subject} have {values}; one of them looks out of line",
            subject=self.row_name,
            values=joined(", ", (f"{value:f}" for value in self.values)),
        )


class AverageOutsideItsMonths(FuelTrendOutOfLine):
    """Its values are the three months, and then the average."""

    def message(self) -> str:
        return _(
            "the average for {subject}, {average:,f}, lies outside its three months ({values})",
            subject=self.row_name,
            average=self.values[-1],
            values=" / ".join(f"{value:,f}" for value in self.values[:-1]),
        )


def _lies_outside(average: Decimal, months: Sequence[Decimal]) -> bool:
    """However the months are weighted, their average lies among them, but for rounding and revision."""
    last_place = max(Decimal(1).scaleb(int(value.as_tuple().exponent)) for value in (average, *months))
    margin = max(last_place, abs(average) * _REVISION)
    return not min(months) - margin <= average <= max(months) + margin


def check_fuel_trend(assembled: Assembled) -> Iterator[Concern]:
    for entry, row in zip(assembled.facts.spec.fuel_trend, assembled.release.fuel_trend, strict=True):
        values = tuple(
            value for value in (*row.months, row.average, row.previous_average) if value is not None
        )
        if any(factor(one, other) > _WIDEST_FUEL_TREND for one in values for other in values):
            yield FuelTrendOutOfLine(entry.at(), row.name, values)
        elif row.average is not None and _lies_outside(row.average, row.months):
            yield AverageOutsideItsMonths(entry.at(), row.name, (*row.months, row.average))


def _before_subsidy(unit: Unit) -> Decimal:
    """With the tariff's own terms that are billed beside the unit."""
    beside = (term.share() for term in unit.at("beside") if term.rule.standing)
    return sum(beside, unit.before_subsidy or Decimal(0))


def check_unit_moves(assembled: Assembled, found_so_far: Sequence[Concern]) -> Iterator[Concern]:
    """A leap in a unit, whatever it is made of, that no revision and no other concern explains."""
    if any(concern.kind in _EXPLAIN_A_LEAP for concern in found_so_far):
        return
    for key, line in assembled.release.units.items():
        if not line.previous or line.revised or None in (line.current.unit, line.previous.unit):
            continue
        now, before = _before_subsidy(line.current), _before_subsidy(line.previous)
        if abs(now - before) > _LARGEST_UNIT_MOVE:
            subject = UnitBeforeSubsidy(key, named_tariff(line.tariff))
            yield FarFromLastMonth(assembled.references[key].place, subject, now, before)
