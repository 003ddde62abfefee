"""A document held against a release, told in the user's terms."""

from decimal import Decimal

from nencho._base.i18n import _, language
from nencho._base.problems import Place
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice
from nencho._proofread.amounts import Amount, Line, amounts
from nencho._proofread.expectations import Expectations, Suspicion
from nencho._proofread.judge import Judge
from nencho._proofread.release_numbers import Number
from nencho._proofread.results import Fault, OwnFigure, Printed, Proofreading

MAX_NUMBERS = 10_000


def _printed(amount: Amount) -> Printed:
    source = amount.source
    return Printed(amount.value, " ".join(amount.written.split()), amount.quote, source.line, source.page)


def _explanation(suspicion: Suspicion) -> str:
    if suspicion.slip:
        return suspicion.slip.explanation
    return {
        "sign": _("the sign or the direction is wrong"),
        "swapped-digits": _("two digits are swapped"),
        "digit": _("one digit differs"),
        "dropped-or-added-digit": _("a digit is missing, or there is one too many"),
    }[suspicion.kind]


def _is_money(amount: Amount) -> bool:
    """A number with no unit is listed only if it is written as amounts are."""
    with_sen = amount.size.as_tuple().exponent == -2
    return amount.size != Decimal(0) and (amount.form != "bare" or with_sen or amount.grouped)


def proofread(expected: Expectations, lines: list[Line], file: str) -> Proofreading:
    found = list(amounts(lines, expected.by_size.keys() | expected.others, expected.measure_names))
    if len(found) > MAX_NUMBERS:
        raise Place(file).error(_("it has more than the limit of {limit:,} numbers", limit=MAX_NUMBERS))
    release, judge = expected.release, Judge(expected, lines, found)
    names = FigureNames(Voice.of(release, language()), release)

    def own(number: Number) -> OwnFigure:
        value = number.value
        text = names.amount(number.meaning, value) if number.meaning else f"{value:,f}"
        return OwnFigure(number.month, number.id, number.field, value, number.name, text)

    faults, unexplained, agreed = [], [], 0
    for amount in judge.amounts:
        if suspicion := judge.suspicion(amount):
            faults.append(
                Fault(suspicion.kind, _explanation(suspicion), own(suspicion.right), _printed(amount))
            )
        elif _is_money(amount) and judge.is_explained(amount):
            agreed += 1
        elif _is_money(amount) and not amount.is_round:
            unexplained.append(_printed(amount))
    named = {fault.figure for fault in faults}
    absent = _("this month's unit is nowhere in the document")
    faults += [
        Fault("absent", absent, unit, None) for unit in map(own, judge.absent_units()) if unit not in named
    ]
    named |= {fault.figure for fault in faults}
    unprinted = (own(number) for number in expected.figures if number.value and number not in judge.printed)
    return Proofreading(
        file,
        agreed,
        tuple(faults),
        tuple(unexplained),
        tuple(each for each in unprinted if each not in named),
    )
