"""Terms that are missing or still 未定, and values that change nothing or belong to another month."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Unknown
from nencho._assemble.names import named_tariff, term_name
from nencho._assemble.release import Assembled, bill_entries
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._model.rule import Rule, Term
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs
from nencho._read.schemas.term_values import TermValues
from nencho._review.concern import Concern


class UnusedInput(Concern):
    kind = "unused-value"

    month: Month
    audience: str
    term: str

    def about(self) -> tuple[object, ...]:
        return (self.month, self.audience, self.term)

    def message(self) -> str:
        return _("no tariff of this release takes this value, so it changes nothing")


class NoTerms(Concern):
    kind = "no-terms"

    tariff: Tariff

    def about(self) -> tuple[object, ...]:
        return (self.tariff.id,)

    def message(self) -> str:
        return _(
            "{subject} has no term, so its unit is only the subsidy",
            subject=named_tariff(self.tariff, self.tariff.full_name),
        )


class StillPending(Concern):
    kind = "still-pending"

    line_key: str
    tariff: Tariff
    rule: Rule

    def about(self) -> tuple[object, ...]:
        return (self.line_key, self.rule.id)

    def message(self) -> str:
        return _(
            "last month's {name} of {subject} is still 未定; state it now that it is known",
            name=term_name(self.rule),
            subject=named_tariff(self.tariff, self.tariff.full_name),
        )


class UnusedSubsidy(Concern):
    kind = "unused-value"

    month: Month
    tariff: Tariff

    def about(self) -> tuple[object, ...]:
        return (self.month, "subsidy")

    def message(self) -> str:
        return _(
            "{subject} takes the subsidy of {other}, so the subsidy stated for {month} changes nothing; "
            "state it under subsidies:",
            subject=named_tariff(self.tariff),
            other=self.month.shift(1),
            month=self.month,
        )


class SurchargeOfAnotherMonth(Concern):
    kind = "surcharge-month"

    bill: BillInputs
    month: Month
    subsidy_month: Month
    surcharge_then: Decimal

    def about(self) -> tuple[object, ...]:
        return (self.month,)

    def message(self) -> str:
        return _(
            "the bill of {name} takes the surcharge of {month}, {rate:f}, but the subsidy of "
            "{other}, when the surcharge is {shifted:f}; state the one that you charge",
            name=self.bill.name,
            month=self.month,
            rate=self.bill.surcharge.rate,
            other=self.subsidy_month,
            shifted=self.surcharge_then,
        )


def _takes(term: Term, values: TermValues) -> bool:
    rule = term.rule
    if values.pending:
        return bool(rule.takes) or term.pending
    return bool(rule.takes) and all(rule.input(name) for name in values.keys_by_input(rule.takes))


def _check_unused(assembled: Assembled) -> Iterator[Concern]:
    """A value for this month that no term takes is a misspelt id, or a price given for a unit."""
    for (month, audience, term_id), values in assembled.facts.stated_terms.items():
        if month != assembled.release.month:
            continue
        units = [
            line.current for line in assembled.release.units.values() if audience in line.tariff.audiences
        ]
        terms = [term for unit in units for term in unit.terms if term.id == term_id and not term.rule.extra]
        if not any(_takes(term, values) for term in terms):
            yield UnusedInput(values.at(), month, audience, term_id)


def _place_of_pending(facts: Facts, term: Term) -> Place | None:
    for (month, _audience, term_id), values in facts.stated_terms.items():
        if (month, term_id) == (term.month, term.id) and values.pending:
            return values.at()
    return None


def _check_pending(assembled: Assembled) -> Iterator[Concern]:
    for key, line in assembled.release.units.items():
        for term in line.previous.terms if line.previous else ():
            if term.pending:
                place = _place_of_pending(assembled.facts, term) or assembled.references[key].place
                yield StillPending(place, key, line.tariff, term.rule)


def _check_subsidy_month(assembled: Assembled) -> Iterator[Concern]:
    spec, release = assembled.facts.spec, assembled.release
    subsidised = [line.tariff for line in release.units.values() if line.tariff.voltage != "extra-high"]
    if spec.subsidy and subsidised and all(tariff.subsidy_shift > 0 for tariff in subsidised):
        yield UnusedSubsidy(spec.at("subsidy"), release.month, subsidised[0])


def _check_surcharge_month(assembled: Assembled) -> Iterator[Concern]:
    facts, release = assembled.facts, assembled.release
    for entry, line in bill_entries(facts.spec, release):
        bill = line.model.current.inputs
        subsidy_month = release.month.shift(release.units[line.unit_key].tariff.subsidy_shift)
        with suppress(Unknown):
            surcharge_then = facts.surcharge(subsidy_month).rate
            if surcharge_then != bill.surcharge.rate and bill.surcharge.evidence.grade != "stated":
                yield SurchargeOfAnotherMonth(entry.at(), bill, release.month, subsidy_month, surcharge_then)


def _check_empty(assembled: Assembled) -> Iterator[Concern]:
    for line in assembled.release.units.values():
        tariff = line.tariff
        if all(rule.position == "relief" for rule in tariff.terms):
            yield NoTerms(assembled.facts.catalogue.tariffs[tariff.id].at(), tariff)


def check_terms(assembled: Assembled) -> Iterator[Concern]:
    for check in (_check_empty, _check_unused, _check_pending, _check_subsidy_month, _check_surcharge_month):
        yield from check(assembled)
