"""Stated values that cannot be right. Those that are only unlikely are left to the review."""

from collections.abc import Collection, Iterator, Sequence
from typing import get_args

from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.messages import Key, Named
from nencho._base.month import Month
from nencho._base.problems import Place, Report, suggestion
from nencho._calculate.factor import SLIPPED_DIGIT, factor
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.values import FUELS, Voltage
from nencho._read.scalars import read_month
from nencho._read.schemas.entries import Prices, prices_key
from nencho._read.schemas.spec import ExtraRates, SubsidyMonths

_Ids = Iterator[tuple[str, Place]]
"""Ids that the spec uses, each with where it stands."""


def _check_prices(facts: Facts, month: Month, stated: Prices, one_month: bool, report: Report) -> None:
    """Refuse a price with a digit too many or too few, judged by the catalogue's or else last month's."""
    shipped = getattr(shipped_catalogue(), prices_key(one_month)).get(month)
    yardstick = shipped or facts.prices_if_known(month.shift(-1), one_month=one_month)
    if yardstick is None:
        return
    for fuel in FUELS:
        price = getattr(stated, fuel)
        other = getattr(yardstick, fuel)
        if factor(price, other) >= SLIPPED_DIGIT:
            message = _(
                "{value:,f} cannot be right beside {other:,f}; check its digits", value=price, other=other
            )
            report.error(stated.at(fuel), message)


def _check_stated_twice(facts: Facts, report: Report) -> None:
    spec = facts.spec
    month = facts.month
    for key, plural in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        if getattr(spec, key) is not None and month in getattr(spec, plural):
            other = Named.of(f"{plural}.{month}", _("{name} for {month}", name=Key(key), month=month))
            message = _("give either {one} or {other}", one=Key(key), other=other)
            report.error(spec.at(plural, month), message)


def _ids_by_month(facts: Facts, key: str) -> _Ids:
    for month, names in getattr(facts.spec, key).items():
        for name in names:
            yield name, facts.spec.at(key, month, name)


def _audiences(facts: Facts) -> _Ids:
    """The tariffs, areas and voltages that anything is stated for."""
    spec = facts.spec
    by_audience: list[ExtraRates | SubsidyMonths] = []
    for terms in spec.extras.values():
        by_audience += terms.values()
    for name, term in spec.extra_terms.items():
        by_audience += [period.rate for period in term.rates]
        for audience in term.applies_to:
            yield audience, spec.at("extra_terms", name, "applies_to")
    if spec.subsidy_month:
        by_audience.append(spec.subsidy_month)
    for entry in by_audience:
        for audience in entry.by:
            yield audience, entry.at(audience)
    for (_month, audience, _term), values in facts.stated_terms.items():
        yield audience, values.at()


def _refuse_unknown(ids: _Ids, valid: Sequence[Collection[str]], report: Report) -> None:
    """Report each id that is in none of the `valid` groups.

    The groups are joined only for an error, since listing the catalogue's ids reads every shipped file.
    """
    for name, place in ids:
        if not any(name in group for group in valid):
            choices = [choice for group in valid for choice in group]
            report.error(place, _('"{text}" is not valid here.', text=name) + " " + suggestion(name, choices))


def _check_ids(facts: Facts, report: Report) -> None:
    """Refuse unknown ids as keys. A misspelt one would otherwise be passed over in silence."""
    spec = facts.spec
    catalogue = facts.catalogue
    verified = ((name, spec.at("verified", name)) for name in spec.verified)
    _refuse_unknown(verified, [catalogue.tariffs, catalogue.plans, ["subsidy"]], report)
    _refuse_unknown(_ids_by_month(facts, "pins"), [catalogue.tariffs, catalogue.plans], report)
    _refuse_unknown(_ids_by_month(facts, "extras"), [spec.extra_terms], report)
    _refuse_unknown(
        _audiences(facts), [catalogue.tariffs, catalogue.areas, get_args(Voltage), ["all"]], report
    )


def check_charge_months(keys: list[str], place: Place, report: Report) -> None:
    """The keys of `charge_before_adjustment` have to be months."""
    for key in keys:
        try:
            if key != "all":
                read_month(key)
        except ValueError as error:
            report.error(place, str(error))


def check_possible(facts: Facts, report: Report, *, ids: bool = True) -> None:
    """Report the stated values that cannot be right and, with `ids`, the keys that name nothing."""
    for one_month in (False, True):
        stated = getattr(facts.spec, prices_key(one_month))
        for month in sorted(stated, reverse=True):
            _check_prices(facts, month, stated[month], one_month, report)
    _check_stated_twice(facts, report)
    if ids:
        _check_ids(facts, report)
