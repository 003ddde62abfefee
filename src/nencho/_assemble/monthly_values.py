"""The values typed each month, against the catalogue, the usual range and the month before."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.names import spoken
from nencho._assemble.usual import Band, factor, shipped
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.problems import Place, Report
from nencho._catalogue.catalogue import in_force
from nencho._model.values import FUELS
from nencho._read.wording import shipped_wording

# The largest monthly move of a three-month average since 2019 is a factor of 1.42.
_PRICE_MOVE = Decimal("1.5")
_IMPOSSIBLE_MOVE = 7
_APPROXIMATE_BY = 500
_MARKET_PRICE = Band(Decimal(4), Decimal(38))
_COEFFICIENT = Band(Decimal("0.07"), Decimal("0.66"))
_DAYTIME_SHARE = Band(Decimal("0.2"), Decimal("1.9"))
_TERM_UNIT = Band(Decimal(0), Decimal(12))
_EXTRA = {
    "kwh": Band(Decimal(0), Decimal(20)),
    "kw": Band(Decimal(30), Decimal(1300)),
    "contract": Band(Decimal(35), Decimal(3000)),
}


@dataclass(frozen=True)
class _Value:
    """One month's value of something that the user states. `key` is the same in every month."""

    key: tuple[str, ...]
    month: Month
    label: str
    amount: Decimal
    place: Place
    one_month: bool = False
    """Whether `month` is that of the statistics, and not a billing month."""

    @property
    def name(self) -> str:
        if self.one_month:
            return _("{name} in the single month {month}", name=self.label, month=self.month)
        return _("{name} for {month}", name=self.label, month=self.month)

    def differs(self, known: Decimal, report: Report) -> None:
        message = _(
            "{name}, {stated:,f}, differs from the catalogue's {known:,f}",
            name=self.name,
            stated=self.amount,
            known=known,
        )
        report.find("differs-from-catalogue", self.place, message, *self.key, self.month, self.amount)

    def within(self, band: Band, report: Report) -> bool:
        return not band.check(self.amount, self.name, self.place, report, *self.key, self.month)

    def follows(self, before: Decimal | None, limit: Decimal | int, report: Report) -> None:
        if before is not None and factor(self.amount, before) > limit:
            message = _(
                "{name}, {value:,f}, is far from last month's {other:,f}; check the digits of both",
                name=self.name,
                value=self.amount,
                other=before,
            )
            report.find(
                "far-from-last-month", self.place, message, *self.key, self.month, self.amount, before
            )


def _check_prices(facts: Facts, month: Month, report: Report, one_month: bool = False) -> None:
    key = "one_month_prices" if one_month else "fuel_prices"
    catalogue, stated, before = getattr(shipped(), key), getattr(facts.spec, key), None
    now, known = stated.get(month) or getattr(facts.catalogue, key)[month], catalogue.get(month)
    if now is known:
        return
    with suppress(Unknown):
        before = facts.prices(month.shift(-1), one_month=one_month)
    if before and all(getattr(now, fuel) == getattr(before, fuel) for fuel in FUELS):
        message = _("all three prices are the same as last month's")
        report.find("same-as-last-month", now.at(), message, month, now.crude, now.lng, now.coal)
        return
    averages = shipped().fuel_prices
    nearest = averages[max((other for other in averages if other <= month), default=min(averages))]
    for fuel in FUELS:
        value = _Value((fuel,), month, spoken(f"field.{fuel}"), getattr(now, fuel), now.at(fuel), one_month)
        other = getattr(known or before or nearest, fuel)
        if not (known or before):
            value.within(Band.around([other]), report)
        elif factor(value.amount, other) >= _IMPOSSIBLE_MOVE and month in stated:
            message = _(
                "{value:,f} cannot be right beside {other:,f}; check its digits",
                value=value.amount,
                other=other,
            )
            report.error(value.place, message)
        elif not known:
            value.follows(other, 2 if one_month else _PRICE_MOVE, report)
        elif abs(value.amount - other) > (_APPROXIMATE_BY if known.grade == "approximate" else 0):
            value.differs(other, report)


def _check_subsidy(facts: Facts, month: Month, report: Report) -> None:
    known, entry = in_force(shipped().subsidies, month), in_force(facts.catalogue.subsidies, month)
    stated = facts.stated_subsidy(month) or entry
    if stated is None or stated is known:
        return
    for voltage in ("low", "high"):
        if (amount := getattr(stated, voltage)) is None:
            continue
        label = _("the subsidy ({voltage})", voltage=spoken(f"voltage.{voltage}").lower())
        value = _Value(("subsidy", voltage), month, label, amount, stated.at(voltage))
        if (other := getattr(entry if entry and entry is not stated else known, voltage, None)) is not None:
            if other != amount:
                value.differs(other, report)
        elif value.within(Band.around(getattr(each, voltage) for each in shipped().subsidies), report):
            with suppress(Unknown):
                if month == facts.month:
                    value.follows(facts.subsidy(month.shift(-1), voltage).rate, 5, report)
    if stated.low is not None and stated.high is not None and stated.low < stated.high:
        message = _("the subsidy for high voltage is above that for low; they look swapped")
        report.find("swapped", stated.at(), message, month, stated.low, stated.high)


def _check_surcharge(facts: Facts, month: Month, report: Report) -> None:
    spec, levies = facts.spec, shipped().surcharges
    known, entry = in_force(levies, month), in_force(facts.catalogue.surcharges, month)
    if month == facts.month and spec.surcharge is not None:
        place = spec.at("surcharge")
    elif month in spec.surcharges:
        place = spec.at("surcharges", month)
    elif entry and entry is not known:
        place, entry = entry.at("rate"), known
    else:
        return
    value = _Value(("surcharge",), month, spoken("field.surcharge"), facts.surcharge(month).rate, place)
    if entry:
        if entry.rate != value.amount:
            value.differs(entry.rate, report)
    elif value.within(Band.around(levy.rate for levy in levies), report) and month == facts.month:
        with suppress(Unknown):
            # It is set once a year: it changes in that month, and in no other.
            before = facts.surcharge(month.shift(-1)).rate
            new_year = month.number in {levy.first_month.number for levy in levies}
            if new_year:
                value.follows(before, 4, report)
            elif before != value.amount:
                message = _(
                    "{name} is {value:,f} after last month's {other:,f}, though it changes only once a year",
                    name=value.name,
                    value=value.amount,
                    other=before,
                )
                report.find("far-from-last-month", place, message, "surcharge", value.amount, before)
            if new_year and before == value.amount:
                message = _("{name} is the same as last month's; check that it was updated", name=value.name)
                report.find("same-as-last-month", place, message, "surcharge", before)


def _value_name(name: str, term: str) -> str:
    words = shipped_wording(language())
    return words.get(f"input.{name}", "{term}").format(term=words.get(f"term.{term}", term))


def _term_values(facts: Facts) -> Iterator[tuple[_Value, Band | None, int]]:
    bands = {"coefficient": _COEFFICIENT, "unit": _TERM_UNIT, "value": None}
    for (month, name, term), entry in facts.stated_terms.items():
        for key, amount in entry.numbers.items():
            band = bands.get(key, _MARKET_PRICE)
            if key == "daytime" and (all_day := entry.numbers.get("all_day")):
                band = Band(all_day * _DAYTIME_SHARE.low, all_day * _DAYTIME_SHARE.high)
            label = f"{_value_name(key, term)} ({name})"
            # A term's own amount passes through zero, so its moves have no usual factor.
            yield (
                _Value((term, name, key), month, label, amount, entry.at(key)),
                band,
                0 if key == "unit" else 3,
            )


def _extras(facts: Facts) -> Iterator[tuple[_Value, Band | None, int]]:
    spec, columns = facts.spec, (facts.month.shift(-1), facts.month)
    stated = [(month, name, rates) for month, extras in spec.extras.items() for name, rates in extras.items()]
    for name, term in spec.extra_terms.items():
        standing = ((month, in_force(term.rates, month)) for month in columns)
        stated += [(month, name, period.rate) for month, period in standing if period]
    for month, name, rates in stated:
        if entry := spec.extra_terms.get(name):
            for target, amount in rates.by.items():
                label = entry.name.pick(spec.language) + f" ({target})" * (target != "all")
                yield (
                    _Value(("extra", name, target), month, label, amount, rates.at(target)),
                    _EXTRA[entry.per],
                    4,
                )


def _check_series(facts: Facts, report: Report) -> None:
    """Each value has its usual range, and the factor by which it may move."""
    series = [*_term_values(facts), *_extras(facts)]
    amounts = {(value.key, value.month): value.amount for value, _band, _limit in series}
    for value, band, limit in series:
        if value.month > facts.month or (band and not value.within(band, report)):
            continue
        last = value.month.shift(-1)
        before = amounts.get((value.key, last), amounts.get(((*value.key[:2], "all"), last)))
        # An earlier month's move was reviewed in its own month.
        if limit:
            value.follows(before, limit if value.month == facts.month else _IMPOSSIBLE_MOVE, report)
        if value.month == facts.month and band is _MARKET_PRICE and before == value.amount:
            message = _("{name} is the same as last month's; check that it was updated", name=value.name)
            report.find("same-as-last-month", value.place, message, *value.key, before)


def check_monthly_values(facts: Facts, report: Report) -> None:
    spec, columns = facts.spec, {facts.month, facts.month.shift(-1)}
    for month in sorted({*spec.fuel_prices, *(columns & facts.catalogue.fuel_prices.keys())}, reverse=True):
        _check_prices(facts, month, report)
    for month in sorted(spec.one_month_prices, reverse=True):
        _check_prices(facts, month, report, one_month=True)
    for month in sorted({*columns, *spec.subsidies, *spec.surcharges}, reverse=True):
        if month <= facts.month.shift(1):
            _check_subsidy(facts, month, report)
        if month <= facts.month:
            _check_surcharge(facts, month, report)
    _check_series(facts, report)
