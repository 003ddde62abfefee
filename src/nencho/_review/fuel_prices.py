"""Fuel prices that the user gave, against the catalogue's and last month's."""

from collections.abc import Iterator
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.release import Release
from nencho._model.values import FUELS, Fuels
from nencho._read.schemas.catalogue import PricesEntry
from nencho._read.schemas.entries import Prices, prices_key
from nencho._review.concern import Concern
from nencho._review.subjects import (
    FuelPrice,
)
from nencho._review.usual import (
    DiffersFromCatalogue,
    FarFromLastMonth,
    UnusualValue,
    is_outside,
    usual_range,
)

# The largest monthly move of a three-month average since 2019 is a factor of 1.42.
_LARGEST_MOVE = Decimal("1.5")
_LARGEST_ONE_MONTH_MOVE = 2
_APPROXIMATE_BY = 500
"""How many yen an approximate price in the catalogue may be off."""


class SamePrices(Concern):
    kind = "same-as-last-month"

    month: Month
    prices: Fuels

    def about(self) -> tuple[object, ...]:
        return (self.month, *self.prices.named().values())

    def message(self) -> str:
        return _("all three prices are the same as last month's")


def _nearest_shipped(month: Month) -> Prices:
    averages = shipped_catalogue().fuel_prices
    earlier = [other for other in averages if other <= month]
    return averages[max(earlier) if earlier else min(averages)]


def _check_price(
    subject: FuelPrice, given: Prices, shipped: PricesEntry | None, last_months: Fuels | None
) -> Iterator[Concern]:
    """Against the best yardstick that there is: the catalogue, else last month, else the usual range."""
    fuel = subject.fuel
    place, price = given.at(fuel), getattr(given, fuel)
    if shipped:
        tolerance = _APPROXIMATE_BY if shipped.grade == "approximate" else 0
        if abs(price - getattr(shipped, fuel)) > tolerance:
            yield DiffersFromCatalogue(place, subject, price, getattr(shipped, fuel))
    elif last_months:
        largest_move = _LARGEST_ONE_MONTH_MOVE if subject.one_month else _LARGEST_MOVE
        if factor(price, getattr(last_months, fuel)) > largest_move:
            yield FarFromLastMonth(place, subject, price, getattr(last_months, fuel))
    else:
        usual = usual_range([getattr(_nearest_shipped(subject.month), fuel)])
        if is_outside(price, usual):
            yield UnusualValue(place, subject, price, usual)


def _check_month(
    facts: Facts, month: Month, *, one_month: bool, recorded: Fuels | None = None
) -> Iterator[Concern]:
    key = prices_key(one_month)
    given = getattr(facts.spec, key).get(month) or getattr(facts.catalogue, key)[month]
    shipped = getattr(shipped_catalogue(), key).get(month)
    if given is shipped:
        return
    prices = Fuels(given.crude, given.lng, given.coal)
    last_months = facts.prices_if_known(month.shift(-1), one_month=one_month) or recorded
    if last_months and last_months.named() == prices.named():
        yield SamePrices(given.at(), month, prices)
        return
    for fuel in FUELS:
        yield from _check_price(FuelPrice(month, fuel, one_month), given, shipped, last_months)


def check_fuel_prices(facts: Facts) -> Iterator[Concern]:
    """Those that the spec states, and those of columns A and B in the user's own tariff files."""
    columns = {facts.month, facts.month.shift(-1)} & facts.catalogue.fuel_prices.keys()
    for month in sorted({*facts.spec.fuel_prices, *columns}, reverse=True):
        yield from _check_month(facts, month, one_month=False)
    for month in sorted(facts.spec.one_month_prices, reverse=True):
        yield from _check_month(facts, month, one_month=True)


def _recorded_prices(last_month: Release) -> Iterator[tuple[Month, bool, Fuels]]:
    """The prices behind its units, each with their month and whether that is one month of the statistics."""
    for line in last_month.units.values():
        for term in line.current.terms:
            if term.rule.follows_fuel and not term.pending:
                yield *term.prices_month, Fuels(**term.given.values)


def check_prices_against_record(facts: Facts, last_month: Release) -> Iterator[Concern]:
    """Where only last month's record has last month's prices."""
    for month, one_month, prices in dict.fromkeys(_recorded_prices(last_month)):
        following = month.shift(1)
        is_known = facts.prices_if_known(following, one_month=one_month)
        if is_known and not facts.prices_if_known(month, one_month=one_month):
            yield from _check_month(facts, following, one_month=one_month, recorded=prices)
