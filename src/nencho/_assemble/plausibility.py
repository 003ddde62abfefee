"""Stated values that cannot be right are errors; those that are unlikely are warnings."""

from contextlib import suppress
from decimal import Decimal
from typing import get_args

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Report, suggestion
from nencho._catalogue.catalogue import in_force
from nencho._model.terms import FUELS, Voltage
from nencho._read.scalars import read_month

# The largest monthly move of a three-month average since 2019 is a factor of 1.42.
_UNLIKELY_MOVE = Decimal("1.5")
_IMPOSSIBLE_MOVE = 7
_APPROXIMATE_BY = 500


def _differs(place: Place, stated: Decimal, known: Decimal, report: Report) -> None:
    report.warn(place, _("{stated:,f} differs from the catalogue's {known:,f}", stated=stated, known=known))


def _check_prices(facts: Facts, month: Month, report: Report) -> None:
    now, known, before = facts.prices(month), facts.catalogue.fuel_prices.get(month), None
    with suppress(Unknown):
        before = facts.prices(month.shift(-1))
    if before and all(getattr(now, fuel) == getattr(before, fuel) for fuel in FUELS):
        report.warn(facts.spec.at("fuel_prices", month), _("all three prices are the same as last month's"))
        return
    for fuel in FUELS:
        value, place = getattr(now, fuel), facts.spec.at("fuel_prices", month, fuel)
        other = getattr(known or before or now, fuel)
        factor = max(value / other, other / value)
        if factor >= _IMPOSSIBLE_MOVE:
            report.error(
                place,
                _("{value:,f} cannot be right beside {other:,f}; check its digits", value=value, other=other),
            )
        elif known and abs(value - other) > (_APPROXIMATE_BY if known.grade == "approximate" else 0):
            _differs(place, value, other, report)
        elif factor > _UNLIKELY_MOVE:
            report.warn(place, _("{value:,f} is far from last month's {other:,f}", value=value, other=other))


def _check_levies(facts: Facts, month: Month, report: Report) -> None:
    spec, own = facts.spec, month == facts.month
    if stated := facts.stated_subsidy(month):
        path = ("subsidy",) if own and spec.subsidy else ("subsidies", month)
        known = in_force(facts.catalogue.subsidies, month)
        for key in ("low", "high"):
            value, other = getattr(stated, key), getattr(known or stated, key)
            if known and known.confirmed and value is not None and other not in (None, value):
                _differs(spec.at(*path, key), value, other, report)
        if stated.low is not None and stated.high is not None and stated.low < stated.high:
            report.warn(
                spec.at(*path), _("the subsidy for high voltage is above that for low; they look swapped")
            )
    if levy := in_force(facts.catalogue.surcharges, month):
        rate = facts.surcharge(month).rate
        if rate != levy.rate:
            place = (
                spec.at("surcharge") if own and spec.surcharge is not None else spec.at("surcharges", month)
            )
            _differs(place, rate, levy.rate, report)


def _check_dates(facts: Facts, report: Report) -> None:
    spec, month = facts.spec, facts.month
    period_end = month.averaging_period[-1].day(31)
    if spec.issued and spec.issued <= period_end:
        report.warn(
            spec.at("issued"), _("this is before the averaging period has ended, on {day}", day=period_end)
        )
    if spec.issued and spec.issued > month.day(31):
        report.warn(spec.at("issued"), _("this is after the billing month, {month}", month=month))
    for key, plural in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        if getattr(spec, key) is not None and month in getattr(spec, plural):
            report.error(
                spec.at(plural, month), _("give either {one} or {other}", one=key, other=f"{plural}.{month}")
            )
        own_files = (spec.at().file, spec.at("month").file)
        if getattr(spec, key) is not None and spec.at(key).line and spec.at(key).file not in own_files:
            report.warn(
                spec.at(key), _("in a profile this applies to every month; move it to the month spec")
            )


def _check_names(facts: Facts, report: Report) -> None:
    """A misspelt id as a key would otherwise be passed over in silence."""
    spec, catalogue = facts.spec, facts.catalogue

    def known(name: str, valid: list[str], *path: str) -> None:
        if name not in valid:
            report.error(
                spec.at(*path), _('"{text}" is not valid here.', text=name) + " " + suggestion(name, valid)
            )

    ids, audiences = [*catalogue.tariffs, *catalogue.plans], [*catalogue.tariffs, *catalogue.areas]
    anyone = [*audiences, *get_args(Voltage), "all"]
    for name in spec.verified:
        known(name, [*ids, "subsidy"], "verified", name)
    for name, term in spec.extra_terms.items():
        for target in term.applies_to:
            known(target, anyone, "extra_terms", name, "applies_to")
    keyed = (
        ("pins", spec.pins, ids),
        ("market_prices", spec.market_prices, audiences),
        ("extras", spec.extras, list(spec.extra_terms)),
    )
    for key, months, valid in keyed:
        for month, names in months.items():
            for name in names:
                known(name, valid, key, month, name)
    for month, extras in spec.extras.items():
        for name, rates in extras.items():
            for target in rates.by:
                known(target, anyone, "extras", month, name, target)


def check_charge_months(keys: list[str], place: Place, report: Report) -> None:
    for key in keys:
        try:
            if key != "all":
                read_month(key)
        except ValueError as error:
            report.error(place, str(error))


def check_stated(facts: Facts, report: Report, *, names: bool = True) -> None:
    for month in facts.spec.fuel_prices:
        _check_prices(facts, month, report)
    for month in (facts.month, facts.month.shift(-1)):
        _check_levies(facts, month, report)
    _check_dates(facts, report)
    if names:
        _check_names(facts, report)
