"""What is stated for terms and changes nothing, is still 未定, or belongs to another month's subsidy."""

from contextlib import suppress

from nencho._assemble.gaps import Unknown
from nencho._assemble.names import term_name
from nencho._assemble.release import Assembled, bill_entries
from nencho._base.i18n import _
from nencho._base.problems import Report


def _check_unused(made: Assembled, report: Report) -> None:
    """A value for this month that no term takes is a misspelt id, or a price given for a unit."""
    units = [line.current for line in made.release.units.values()]
    for (month, name, term), values in made.facts.stated_terms.items():
        if month != made.release.month:
            continue
        takers = (
            each
            for unit in units
            for tariff in [unit.inputs.tariff]
            if name in (tariff.id, tariff.area, tariff.voltage, "all")
            for each in unit.terms
            if each.id == term
            and (each.rule.takes or (each.pending and values.pending))
            and not each.rule.extra
        )
        if not any(
            values.pending or all(map(each.rule.input, values.keys_by_input(each.rule.takes)))
            for each in takers
        ):
            message = _("no tariff of this release takes this value, so it changes nothing")
            report.find("unused-value", values.at(), message, month, name, term)


def _check_pending(made: Assembled, report: Report) -> None:
    for key, line in made.release.units.items():
        for term in line.previous.terms if line.previous else ():
            if term.pending:
                message = _(
                    "last month's {name} of {subject} is still 未定; state it now that it is known",
                    name=term_name(term.rule),
                    subject=f"{line.tariff.area_name} {line.tariff.name}",
                )
                stated = made.facts.stated_terms.items()
                places = (
                    v.at()
                    for (month, _who, name), v in stated
                    if (month, name) == (term.month, term.id) and v.pending
                )
                report.find("still-pending", next(places, made.references[key].place), message, key, term.id)


def _check_shifts(made: Assembled, report: Report) -> None:
    facts, release = made.facts, made.release
    lines = [line for line in release.units.values() if line.tariff.voltage != "extra-high"]
    if facts.spec.subsidy and lines and all(line.tariff.subsidy_shift > 0 for line in lines):
        message = _(
            "{subject} takes the subsidy of {other}, so the subsidy stated for {month} changes nothing; "
            "state it under subsidies:",
            subject=lines[0].tariff.name,
            other=release.month.shift(1),
            month=release.month,
        )
        report.find("unused-value", facts.spec.at("subsidy"), message, release.month, "subsidy")
    for entry, bill in bill_entries(facts.spec, release):
        inputs, shift = bill.model.current.inputs, release.units[bill.unit_key].tariff.subsidy_shift
        with suppress(Unknown):
            shifted = facts.surcharge(release.month.shift(shift)).rate
            if shifted != inputs.surcharge.rate and inputs.surcharge.evidence.grade != "stated":
                message = _(
                    "the bill of {name} takes the surcharge of {month}, {rate:f}, but the subsidy of "
                    "{other}, when the surcharge is {shifted:f}; state the one that you charge",
                    name=inputs.name,
                    month=release.month,
                    rate=inputs.surcharge.rate,
                    other=release.month.shift(shift),
                    shifted=shifted,
                )
                report.find("surcharge-month", entry.at(), message, release.month)


def check_terms(made: Assembled, report: Report) -> None:
    _check_unused(made, report)
    _check_pending(made, report)
    _check_shifts(made, report)
