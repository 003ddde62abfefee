"""The subsidy and the surcharge that the user gave, against the catalogue's and last month's."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._calculate.factor import factor
from nencho._catalogue.catalogue import begins_surcharge_year, in_force, shipped_catalogue
from nencho._model.release import Release
from nencho._model.values import SUBSIDISED, Voltage
from nencho._review.concern import Concern
from nencho._review.subjects import (
    SubsidyAmount,
    SurchargeAmount,
)
from nencho._review.usual import (
    DiffersFromCatalogue,
    FarFromLastMonth,
    SameAsLastMonth,
    UnusualValue,
    is_outside,
    usual_range,
)

_LARGEST_SUBSIDY_MOVE = 5
_LARGEST_SURCHARGE_MOVE = 4


class SwappedSubsidies(Concern):
    kind = "swapped"

    month: Month
    low: Decimal
    high: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.month, self.low, self.high)

    def message(self) -> str:
        return _("the subsidy for high voltage is above that for low; they look swapped")


class SurchargeChangedMidYear(Concern):
    kind = "far-from-last-month"

    subject: SurchargeAmount
    value: Decimal
    last_months: Decimal

    def about(self) -> tuple[object, ...]:
        return (*self.subject.series(), self.value, self.last_months)

    def message(self) -> str:
        return _(
            "{name} is {value:,f} after last month's {other:,f}, though it changes only once a year",
            name=self.subject.name(),
            value=self.value,
            other=self.last_months,
        )


def _check_subsidy_amount(
    facts: Facts,
    subject: SubsidyAmount,
    place: Place,
    amount: Decimal,
    known: Decimal | None,
    recorded: Decimal | None,
) -> Iterator[Concern]:
    if known is not None:
        if known != amount:
            yield DiffersFromCatalogue(place, subject, amount, known)
        return
    usual = usual_range(entry.rate(subject.voltage) for entry in shipped_catalogue().subsidies)
    if is_outside(amount, usual):
        yield UnusualValue(place, subject, amount, usual)
    elif subject.month == facts.month:
        last_months = recorded
        with suppress(Unknown):
            last_months = facts.subsidy(facts.month.shift(-1), subject.voltage).rate
        if last_months and factor(amount, last_months) > _LARGEST_SUBSIDY_MOVE:
            yield FarFromLastMonth(place, subject, amount, last_months)


def _check_subsidy(facts: Facts, month: Month, recorded: Mapping[Voltage, Decimal] = {}) -> Iterator[Concern]:
    """What the spec states is held against the catalogue, and a user's tariff file against the shipped."""
    given, yardstick = facts.stated_subsidy(month), in_force(facts.catalogue.subsidies, month)
    if given is None:
        given, yardstick = yardstick, in_force(shipped_catalogue().subsidies, month)
    if given is None or given is yardstick:
        return
    for voltage in SUBSIDISED:
        if (amount := given.rate(voltage)) is not None:
            known = yardstick.rate(voltage) if yardstick else None
            yield from _check_subsidy_amount(
                facts, SubsidyAmount(month, voltage), given.at(voltage), amount, known, recorded.get(voltage)
            )
    if given.low is not None and given.high is not None and given.low < given.high:
        yield SwappedSubsidies(given.at(), month, given.low, given.high)


def _check_surcharge_move(
    facts: Facts, place: Place, rate: Decimal, recorded: Decimal | None
) -> Iterator[Concern]:
    """The surcharge is set once a year. It changes in that month, and in no other."""
    last_months = recorded
    with suppress(Unknown):
        last_months = facts.surcharge(facts.month.shift(-1)).rate
    if last_months is None:
        return
    subject = SurchargeAmount(facts.month)
    if not begins_surcharge_year(facts.month):
        if rate != last_months:
            yield SurchargeChangedMidYear(place, subject, rate, last_months)
    elif rate == last_months:
        yield SameAsLastMonth(place, subject, last_months)
    elif factor(rate, last_months) > _LARGEST_SURCHARGE_MOVE:
        yield FarFromLastMonth(place, subject, rate, last_months)


def _place_in_spec(facts: Facts, month: Month) -> Place | None:
    spec = facts.spec
    if month == facts.month and spec.surcharge is not None:
        return spec.at("surcharge")
    return spec.at("surcharges", month) if month in spec.surcharges else None


def place_of_surcharge(facts: Facts, month: Month) -> Place | None:
    """Where the spec or a tariff file of the user's gives the month's surcharge, if either does."""
    if place := _place_in_spec(facts, month):
        return place
    given = in_force(facts.catalogue.surcharges, month)
    if given is None or given is in_force(shipped_catalogue().surcharges, month):
        return None
    return given.at("rate")


def _check_surcharge(facts: Facts, month: Month, recorded: Decimal | None = None) -> Iterator[Concern]:
    """What the spec states is held against the catalogue, and a user's tariff file against the shipped."""
    place = place_of_surcharge(facts, month)
    if place is None:
        return
    shipped = shipped_catalogue().surcharges
    yardstick = in_force(facts.catalogue.surcharges if _place_in_spec(facts, month) else shipped, month)
    rate = facts.surcharge(month).rate
    usual = usual_range(entry.rate for entry in shipped)
    if yardstick:
        if yardstick.rate != rate:
            yield DiffersFromCatalogue(place, SurchargeAmount(month), rate, yardstick.rate)
    elif is_outside(rate, usual):
        yield UnusualValue(place, SurchargeAmount(month), rate, usual)
    elif month == facts.month:
        yield from _check_surcharge_move(facts, place, rate, recorded)


def check_levies(facts: Facts) -> Iterator[Concern]:
    months = {facts.month, facts.month.shift(-1), *facts.spec.subsidies, *facts.spec.surcharges}
    for month in sorted(months, reverse=True):
        if month <= facts.month.shift(1):  # A tariff may take next month's subsidy.
            yield from _check_subsidy(facts, month)
        if month <= facts.month:
            yield from _check_surcharge(facts, month)


def check_levies_against_record(facts: Facts, last_month: Release) -> Iterator[Concern]:
    """This month's again, with the record's values for whatever the spec does not know of last month."""
    lines = [line for line in last_month.units.values() if not line.tariff.subsidy_shift]
    yield from _check_subsidy(
        facts, facts.month, {line.tariff.voltage: line.current.subsidy for line in lines}
    )
    for bill in last_month.bills.values():
        yield from _check_surcharge(facts, facts.month, bill.model.current.inputs.surcharge.rate)
