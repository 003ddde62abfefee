"""Stated values that cannot be right are errors; those that are unlikely are findings."""

from collections.abc import Collection, Sequence
from typing import get_args

from nencho._assemble.facts import Facts
from nencho._assemble.monthly_values import check_monthly_values
from nencho._base.i18n import _
from nencho._base.problems import Place, Report, suggestion
from nencho._model.values import Voltage
from nencho._read.scalars import read_month
from nencho._read.schemas.spec import ExtraRates, SubsidyMonths


def _check_dates(facts: Facts, report: Report) -> None:
    spec, month = facts.spec, facts.month
    period_end = month.averaging_period[-1].day(31)
    if spec.issued and spec.issued <= period_end:
        message = _("the date of issue is before the averaging period has ended, on {day}", day=period_end)
        report.find("issue-date", spec.at("issued"), message, spec.issued)
    if spec.issued and spec.issued > month.day(31):
        message = _("the date of issue is after the billing month, {month}", month=month)
        report.find("issue-date", spec.at("issued"), message, spec.issued)
    for key, plural in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        if getattr(spec, key) is not None and month in getattr(spec, plural):
            report.error(
                spec.at(plural, month), _("give either {one} or {other}", one=key, other=f"{plural}.{month}")
            )


def _check_names(facts: Facts, report: Report) -> None:
    """A misspelt id as a key would otherwise be passed over in silence."""
    spec, catalogue = facts.spec, facts.catalogue

    def known(name: str, groups: Sequence[Collection[str]], place: Place) -> None:
        if not any(name in group for group in groups):
            valid = [each for group in groups for each in group]
            report.error(place, _('"{text}" is not valid here.', text=name) + " " + suggestion(name, valid))

    ids: list[Collection[str]] = [catalogue.tariffs, catalogue.plans]
    anyone: list[Collection[str]] = [catalogue.tariffs, catalogue.areas, get_args(Voltage), ["all"]]
    for name in spec.verified:
        known(name, [*ids, ["subsidy"]], spec.at("verified", name))
    for name, term in spec.extra_terms.items():
        for target in term.applies_to:
            known(target, anyone, spec.at("extra_terms", name, "applies_to"))
    keyed = (
        ("pins", spec.pins, ids),
        ("extras", spec.extras, [list(spec.extra_terms)]),
    )
    for key, months, valid in keyed:
        for month, names in months.items():
            for name in names:
                known(name, valid, spec.at(key, month, name))
    by_audience: list[ExtraRates | SubsidyMonths] = [
        r for extras in spec.extras.values() for r in extras.values()
    ]
    by_audience += [period.rate for term in spec.extra_terms.values() for period in term.rates]
    for entry in (*by_audience, *filter(None, [spec.subsidy_month])):
        for target in entry.by:
            known(target, anyone, entry.at(target))
    for (_month, name, _term), values in facts.stated_terms.items():
        known(name, anyone, values.at())


def check_charge_months(keys: list[str], place: Place, report: Report) -> None:
    for key in keys:
        try:
            if key != "all":
                read_month(key)
        except ValueError as error:
            report.error(place, str(error))


def check_stated(facts: Facts, report: Report, *, names: bool = True) -> None:
    check_monthly_values(facts, report)
    _check_dates(facts, report)
    if names:
        _check_names(facts, report)
