"""What the trials that agree prove of the constants in force.

A constant is proved only by a published figure that depends on it. A cap that did not bind, a threshold
that was not passed and a term that came to zero leave the figure as it is, whatever their values.
"""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import Any, get_args

from nencho._assemble.gaps import Gaps, Unknown
from nencho._assemble.names import term_name
from nencho._assemble.trials import Trial
from nencho._assemble.unit_inputs import inputs_of
from nencho._base.light_data import LightData
from nencho._base.search import last_holding
from nencho._calculate.unit import unit_price
from nencho._catalogue.files import is_own
from nencho._compare.figures import unit_values
from nencho._compare.likely_causes import differing
from nencho._compare.term_constants import FormulaConstant, term_constants
from nencho._model.proofs import AgreeingFigure, TariffProof, TriedConstant
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._model.values import Round, RoundingMode
from nencho._read.schemas.catalogue import TariffVersion

_GROUPS = {"weights": ("alpha", "beta", "gamma"), "dead_band": ("dead_band.low", "dead_band.high")}
"""What `inferred:` can name besides single constants."""
_SHOWN_BY_THE_TERM = ("first_month", "block_unit")
"""A term that a trial proves had begun by then. A block's unit does not matter to a tariff with no block."""


def _is_same(one: Rule, other: Rule) -> bool:
    return (one.key, one.kind, one.evidence, one.constants()) == (
        other.key,
        other.kind,
        other.evidence,
        other.constants(),
    )


def _counts_in(trial: Trial, rule: Rule) -> bool:
    """Whether the trial has this very term, and the term came to something."""
    for term in trial.unit.terms:
        if _is_same(term.rule, rule):
            return not term.pending and term.amount != 0
    return False


def _still_agrees(trial: Trial, constant: FormulaConstant, value: Any) -> bool:
    own = replace(constant, rule=next(rule for rule in trial.tariff.terms if rule.key == constant.rule.key))
    if constant.is_number or isinstance(value, Round):
        return not differing(trial, unit_values(own.worked_with(trial.unit, value)))
    # Any other constant says which prices to take, so they are looked up again.
    try:
        inputs = inputs_of(
            trial.facts, trial.reference, own.set_in(trial.tariff, value), trial.month, unstated=Gaps()
        )
    except Unknown:
        return False
    return not differing(trial, unit_values(unit_price(inputs)))


def _other_values(value: Any) -> Iterator[Any]:
    """Values far from that of a constant which is no number. A list of days has none: a month shows few."""
    match value:
        case Round():
            yield from (replace(value, mode=mode) for mode in get_args(RoundingMode))
        case int():  # So many months before.
            yield value + 1
        case str():  # A window of days becomes its first day.
            first_day = value.partition("..")[0]
            yield f"{first_day}..{first_day}"
        case (int(start), int(end)):  # Hours or slots.
            yield from ((start, start + 1), (end - 1, end))


def _depends_on(trial: Trial, constant: FormulaConstant) -> bool:
    """A number has to move a figure both up and down, unless it can only go one way."""
    if not _counts_in(trial, constant.rule):
        return False
    if not constant.is_number:
        return any(not _still_agrees(trial, constant, value) for value in _other_values(constant.value))
    ends = [end for end in constant.possible if end != constant.value]
    return not any(_still_agrees(trial, constant, end) for end in ends)


def _last_agreeing(trials: list[Trial], constant: FormulaConstant, direction: int) -> Decimal:
    def agrees(steps: int) -> bool:
        return all(_still_agrees(trial, constant, constant.moved(direction * steps)) for trial in trials)

    return constant.moved(direction * last_holding(agrees, constant.steps_to_end(direction)))


def _tried(constant: FormulaConstant, trials: list[Trial]) -> TriedConstant:
    same_between = None
    if trials and constant.is_number:
        low, high = (_last_agreeing(trials, constant, direction) for direction in (-1, 1))
        same_between = (low, high) if low != high else None
    return TriedConstant(
        term=constant.rule.id,
        key=constant.key,
        term_name=term_name(constant.rule),
        name=constant.name,
        proved_by=tuple(trial.month for trial in trials),
        same_between=same_between,
    )


class ProvedConstants(LightData):
    """One version of a tariff, and the trials under it. They all agree."""

    tariff: Tariff
    trials: list[Trial]

    @cached_property
    def _proving(self) -> list[tuple[FormulaConstant, list[Trial]]]:
        """Each constant, beside the trials whose figures depend on it."""
        return [
            (constant, [trial for trial in self.trials if _depends_on(trial, constant)])
            for constant in term_constants(self.tariff)
        ]

    @property
    def bears_out_formula(self) -> bool:
        """Whether one trial had every term that is in force, and something was proved."""
        standing = [rule for rule in self.tariff.terms if rule.standing]
        has_all = any(
            all(any(_is_same(rule, own) for own in trial.tariff.terms) for rule in standing)
            for trial in self.trials
        )
        return has_all and any(trials for _constant, trials in self._proving)

    def outlasts_check(self, version: TariffVersion) -> bool:
        """Whether the trials settle the months after the version's last check.

        A utility may have revised its formula since, so only a later trial does. A seller knows of its own.
        """
        is_later = any(trial.month > (version.checked_until or "") for trial in self.trials)
        return self.bears_out_formula and (is_later or is_own(version))

    def still_inferred(self, rule: Rule) -> list[str]:
        """What is left of the term's inferred constants once those that are proved are taken out."""
        if not rule.evidence.inferred:
            return []
        of_rule = [(constant, trials) for constant, trials in self._proving if constant.rule.key == rule.key]
        if not any(trials for _constant, trials in of_rule):
            return list(rule.evidence.inferred)
        left = []
        for name in rule.evidence.inferred:
            named = [pair for pair in of_rule if name == "all" or pair[0].key in _GROUPS.get(name, (name,))]
            left += [constant.label for constant, trials in named if not trials]
            if not named and name not in _SHOWN_BY_THE_TERM:
                left.append(name)
        return left

    def proof(self) -> TariffProof:
        """As a record keeps it, with the names in the language of the moment."""
        figures = [
            AgreeingFigure(month=trial.month, field=field, value=value)
            for trial in self.trials
            for field, value in trial.published.items()
        ]
        constants = [_tried(constant, trials) for constant, trials in self._proving]
        return TariffProof(tariff=self.tariff.id, figures=tuple(figures), constants=tuple(constants))
