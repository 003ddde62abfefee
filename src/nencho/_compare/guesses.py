"""The figures that each known slip would give, which `check` and the proofreader hold a wrong one against."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._calculate.bill import monthly_bill
from nencho._calculate.columns import bill_pair, unit_line
from nencho._catalogue.catalogue import version_before
from nencho._catalogue.terms import plan_rates
from nencho._compare import figures
from nencho._compare.slips import slips
from nencho._model.figures import Bill, Unit
from nencho._model.release import BillPair, UnitLine


class Guess(NamedTuple):
    """A slip's code and explanation, and the figures that it would give."""

    code: str
    explanation: str
    values: figures.FieldValues


def _price_guesses(assembled: Assembled, month: Month) -> Iterator[Guess]:
    for other in (month.shift(-1), month.shift(1)):
        with suppress(Unknown):
            explanation = _("the fuel prices of {month} were used", month=other)
            yield Guess(
                "neighbouring-prices", explanation, figures.price_values(assembled.facts.prices(other))
            )


def after_subsidy(unit: Unit) -> Guess:
    explanation = _("this is the figure after the subsidy, given as the one before it")
    block = unit.block.amount if unit.block else None
    return Guess("after-subsidy", explanation, {"before_subsidy": unit.unit, "block_before_subsidy": block})


def _unit_guesses(assembled: Assembled, line: UnitLine, month: Month) -> Iterator[Guess]:
    """A slip in either column moves A−B. It moves the column's own figures only if that is `month`."""
    for unit in filter(None, (line.current, line.previous)):
        is_of_month = unit.inputs.month == month
        if is_of_month:
            yield after_subsidy(unit)
        for slip in slips(unit, assembled.facts, assembled.references[line.key]):
            if unit is line.current:
                wrong_line = unit_line(line.key, None, slip.unit, line.previous)
            else:
                wrong_line = unit_line(line.key, None, line.current, slip.unit)
            values = figures.unit_values(slip.unit) if is_of_month else {}
            yield Guess(slip.code, slip.explanation, values | figures.unit_differences(wrong_line))


def _wrong_bills(
    assembled: Assembled, bill: Bill, unit: Unit, unit_key: str
) -> Iterator[tuple[str, str, Bill]]:
    """Each slip's code and explanation, and the bill as that slip would have it."""
    for slip in slips(unit, assembled.facts, assembled.references[unit_key]):
        yield slip.code, slip.explanation, monthly_bill(bill.inputs, slip.unit)
    rates = bill.inputs.rates
    if rates is None:
        return
    if version := version_before(assembled.facts.catalogue.plans[rates.plan].versions, rates.version):
        older = monthly_bill(replace(bill.inputs, rates=plan_rates(rates.plan, version)), unit)
        explanation = _("the previous version ({version}) was used", version=version.first_month)
        yield "previous-version", explanation, older


def _bill_guesses(assembled: Assembled, line: UnitLine, pair: BillPair, month: Month) -> Iterator[Guess]:
    for bill, unit in ((pair.current, line.current), (pair.previous, line.previous)):
        if bill is None or unit is None:
            continue
        for code, explanation, wrong in _wrong_bills(assembled, bill, unit, line.key):
            wrong_pair = (
                bill_pair(wrong, pair.previous) if bill is pair.current else bill_pair(pair.current, wrong)
            )
            values = figures.bill_values(wrong) if unit.inputs.month == month else {}
            yield Guess(code, explanation, values | figures.bill_differences(wrong_pair))


def guesses(assembled: Assembled, key: str, month: Month) -> Iterator[Guess]:
    """What each known slip would give for the month's figures that have the id `key`."""
    release = assembled.release
    for bill_key, line, pair in figures.bill_pairs(release):
        if bill_key == key:
            yield from _bill_guesses(assembled, line, pair, month)
    if key in release.units:
        yield from _unit_guesses(assembled, release.units[key], month)
    if key == figures.PRICES:
        yield from _price_guesses(assembled, month)
