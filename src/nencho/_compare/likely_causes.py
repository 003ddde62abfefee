"""Why a trial does not give the figures that were published.

Every cause is tried, and is named only if it gives all of the published figures exactly.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from nencho._assemble.names import input_name, spoken
from nencho._assemble.trials import Trial
from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.search import last_holding
from nencho._base.trees import with_leaf
from nencho._calculate.unit import unit_price
from nencho._compare.figures import FieldValues, unit_values
from nencho._compare.guesses import Guess, after_subsidy
from nencho._compare.other_formulas import other_formulas, two_at_once
from nencho._compare.slips import slips
from nencho._compare.term_constants import FormulaConstant, term_constants
from nencho._model.values import FUELS, IN_SPEC

_MOST_NAMED = 4
_MOST_SOLVED = 3
_MOST_TRIED = 1000
"""How many of the values that fit are looked at for the roundest."""
_SAID_BY = {"neighbouring-prices": "other-month", "previous-version": "other-series"}
"""A cause that adds nothing once that other one is named."""


class LikelyCauses(LightData):
    named: list[Guess]
    """The other formulas and the typing slips that give the published figures."""
    solved: list[Guess]
    """Single constants at the value that would give them. Nearly any figure has some, so they are guesses."""
    together: bool = False
    """Whether the named causes give the figures only all at once, and not each by itself."""


def differing(trial: Trial, values: FieldValues | None = None) -> list[str]:
    """The fields of the published figures that are not those of the trial, or not those in `values`."""
    values = unit_values(trial.unit) if values is None else values
    return [field for field, published in trial.published.items() if values.get(field) != published]


def mistyped(value: Decimal) -> Iterator[Decimal]:
    """The value with its decimal point slipped, or with two neighbouring digits swapped."""
    for places in (1, -1, 2, -2):
        yield value.scaleb(places)
    sign, digits, exponent = value.as_tuple()
    assert isinstance(exponent, int)
    padded = (0,) * (-exponent - len(digits)) + digits
    for at in range(len(padded) - 1):
        if padded[at] != padded[at + 1]:
            swapped = (*padded[:at], padded[at + 1], padded[at], *padded[at + 2 :])
            yield Decimal((sign, swapped, exponent))


def _mistyped_as(name: str, now: Decimal, value: Decimal) -> str:
    return _("{name} is {value:,f}, mistyped as {now:,f}", name=name, value=value, now=now)


def _mistyped_constants(trial: Trial) -> Iterator[Guess]:
    for constant in term_constants(trial.unit.inputs.tariff):
        for value in mistyped(constant.value) if constant.is_number else ():
            if constant.possible.low <= value <= constant.possible.high:
                explanation = _mistyped_as(constant.full_name, constant.value, value)
                unit = constant.worked_with(trial.unit, value)
                yield Guess("mistyped-constant", explanation, unit_values(unit))


def _mistyped_inputs(trial: Trial) -> Iterator[Guess]:
    """A typed fuel price is mended in every term that takes it."""
    typed: dict[tuple[str, Decimal], list[tuple[str, ...]]] = {}
    for term in trial.unit.terms:
        for key, now in term.given.values.items() if term.given.evidence.source == IN_SPEC else ():
            if term.rule.fixed_value(key) != now:
                name = spoken(f"field.{key}") if key in FUELS else input_name(term.rule, key)
                typed.setdefault((name, now), []).append(("given", term.rule.key, "values", key))
    for (name, now), routes in typed.items():
        for value in mistyped(now):
            inputs = trial.unit.inputs
            for route in routes:
                inputs = with_leaf(inputs, route, value)
            yield Guess("mistyped-input", _mistyped_as(name, now, value), unit_values(unit_price(inputs)))


def _mistyped_figures(trial: Trial) -> Iterator[Guess]:
    values = unit_values(trial.unit)
    flipped: FieldValues = {field: -value for field in differing(trial) if (value := values.get(field))}
    yield Guess("sign", _("the published figure was typed with the wrong sign"), values | flipped)
    for field in differing(trial):
        if (value := values.get(field)) and trial.published[field] in mistyped(value):
            explanation = _mistyped_as(_("the published figure"), trial.published[field], value)
            yield Guess("mistyped-figure", explanation, values | {field: trial.published[field]})


def _candidates(trial: Trial) -> Iterator[Guess]:
    """The commonest come first. A rounding gives many figures by chance, so the slips in one come last."""
    known = [
        Guess(slip.code, slip.explanation, unit_values(slip.unit))
        for slip in slips(trial.unit, trial.facts, trial.reference)
    ]
    yield after_subsidy(trial.unit)
    yield from (guess for guess in known if guess.code != "rounding")
    yield from other_formulas(trial)
    yield from (guess for guess in known if guess.code == "rounding")


def _fitting(trial: Trial, guesses: Iterable[Guess]) -> list[Guess]:
    """Those that give every published figure, each once."""
    fitting = {guess.explanation: guess for guess in guesses if not differing(trial, guess.values)}
    codes = {guess.code for guess in fitting.values()}
    return [guess for guess in fitting.values() if _SAID_BY.get(guess.code) not in codes]


def _steps_giving(trial: Trial, constant: FormulaConstant, direction: int, field: str) -> range:
    """By how many steps that way the constant could move to give one published figure."""

    def excess(steps: int) -> Decimal:
        unit = constant.worked_with(trial.unit, constant.moved(direction * steps))
        return (unit_values(unit).get(field) or 0) - trial.published[field]

    limit = constant.steps_to_end(direction)
    start = excess(0)
    if not start:
        return range(last_holding(lambda steps: not excess(steps), limit) + 1)
    if excess(limit) * start > 0:
        return range(0)
    short = last_holding(lambda steps: excess(steps) * start > 0, limit)
    width = last_holding(lambda steps: not excess(short + steps), limit - short)
    return range(short + 1, short + width + 1)


def _solutions(trial: Trial, constant: FormulaConstant, direction: int) -> range:
    """The same for every published figure at once."""
    spans = [_steps_giving(trial, constant, direction, field) for field in trial.published]
    return range(max(span.start for span in spans), min(span.stop for span in spans))


def _roundest(values: list[Decimal]) -> Decimal:
    """The middle one of those that have the fewest digits."""
    by_digits: dict[int, list[Decimal]] = {}
    for value in values:
        by_digits.setdefault(len(value.normalize().as_tuple().digits), []).append(value)
    roundest = by_digits[min(by_digits)]
    return roundest[len(roundest) // 2]


def _solved_constants(trial: Trial) -> list[Guess]:
    """The constants that would have to move least, for their size, come first."""
    solved = []
    for constant in term_constants(trial.unit.inputs.tariff):
        for direction in (1, -1) if constant.is_number else ():
            if steps := _solutions(trial, constant, direction)[:_MOST_TRIED]:
                value = _roundest([constant.moved(direction * count) for count in steps])
                explanation = _(
                    "{name} would be {value:,f}, and not {now:,f}",
                    name=constant.full_name,
                    value=value,
                    now=constant.value,
                )
                values = unit_values(constant.worked_with(trial.unit, value))
                share = abs(value - constant.value) / max(value, constant.value)
                solved.append((share, Guess("one-constant", explanation, values)))
    solved.sort(key=lambda pair: pair[0])
    return _fitting(trial, (guess for _share, guess in solved))[:_MOST_SOLVED]


def likely_causes(trial: Trial) -> LikelyCauses:
    """For a trial that differs. Constants are solved for only where no other formula fits."""
    formulas = _fitting(trial, _candidates(trial))
    typing = [*_mistyped_figures(trial), *_mistyped_constants(trial), *_mistyped_inputs(trial)]
    # Mending a mistyped constant often gives a shipped formula back, and the constant says more.
    named = sorted([*formulas, *_fitting(trial, typing)], key=lambda guess: guess.code == "other-series")
    for pair in () if named else two_at_once(trial):
        if not differing(trial, pair[0].values):
            return LikelyCauses(list(pair), _solved_constants(trial), together=True)
    return LikelyCauses(named[:_MOST_NAMED], [] if formulas else _solved_constants(trial))
