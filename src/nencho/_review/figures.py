"""Figures that are out of line with their neighbours."""

from decimal import Decimal

from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.problems import Finding, Report
from nencho._calculate.factor import factor

# In yen per kWh. It is more than fuel prices have moved any shipped tariff in a month.
_UNIT_MOVE = Decimal(5)


def check_fuel_trend(made: Assembled, report: Report) -> None:
    for entry, row in zip(made.facts.spec.fuel_trend, made.release.fuel_trend, strict=True):
        values = [value for value in (*row.months, row.average, row.previous_average) if value is not None]
        if max(factor(a, b) for a in values for b in values) > 3:
            message = _(
                "the fuel price movements for {subject} have {values}; one of them looks out of line",
                subject=row.name,
                values=", ".join(f"{value:f}" for value in values),
            )
            report.find("out-of-line", entry.at(), message, *values)


def check_unit_moves(made: Assembled, report: Report) -> None:
    """The last net, whatever a unit is made of: a leap that no revision and no other finding explains."""
    kinds = {each.kind for each in report.warnings if isinstance(each, Finding)}
    if kinds & {"unusual-value", "far-from-last-month", "differs-from-catalogue"}:
        return
    for key, line in made.release.units.items():
        if not line.previous or line.revised or None in (line.current.unit, line.previous.unit):
            continue
        now, before = (
            sum((t.share() for t in unit.at("beside") if t.rule.standing), unit.before_subsidy or Decimal(0))
            for unit in (line.current, line.previous)
        )
        if abs(now - before) > _UNIT_MOVE:
            message = _(
                "{name}, {value:,f}, is far from last month's {other:,f}; check the digits of both",
                name=_("{name} of {subject}", name=spoken("item.before_subsidy"), subject=line.tariff.name),
                value=now,
                other=before,
            )
            report.find("far-from-last-month", made.references[key].place, message, key, now, before)
