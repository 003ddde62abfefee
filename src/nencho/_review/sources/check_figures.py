"""What the figures under `expect:` prove about the inputs that were typed.

A figure that agrees does not prove every input that it depends on. One area's 平均燃料価格 is rounded to
100 yen and may give crude little weight, so it stays the same while a slip in crude moves another area's
unit. An input is confirmed only if no other value of it gives the same check figures and another amount
to pay.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import combinations

from nencho._base.light_data import LightData
from nencho._base.search import last_holding
from nencho._model.declarations import Range
from nencho._model.measures import YEN_PER_KL
from nencho._model.values import FUELS
from nencho._review.sources.column import FigureName, MonthColumn, Use
from nencho._review.sources.inputs import MonthInput

_FURTHEST = 2**18
"""How many of its smallest steps an input is moved, up and down, to see whether a figure follows."""
_SMALLEST_STEP = {"yen": Decimal(1), "sen": Decimal("0.01"), "number": Decimal("0.0001")}


class Proof(LightData):
    """What the check figures say of one input. It is empty if none depends on the input."""

    agreeing: tuple[FigureName, ...] = ()
    differing: tuple[FigureName, ...] = ()
    values: Range | None = None
    """The input's values that give the agreeing figures."""
    unproved: tuple[FigureName, ...] = ()
    """The amounts to pay that a slip in the input could still change."""

    @property
    def confirms(self) -> bool:
        return bool(self.agreeing) and not self.differing and not self.unproved


def _step(typed: MonthInput) -> Decimal:
    last_digit = Decimal(1).scaleb(int(typed.value.as_tuple().exponent))
    return min(_SMALLEST_STEP[typed.measure.printed_as], last_digit)


def _set_to(typed: MonthInput, value: Decimal) -> dict[Use, Decimal]:
    return dict.fromkeys(typed.uses, value)


def _moved(
    column: MonthColumn, changes: Mapping[Use, Decimal], names: Collection[FigureName]
) -> list[FigureName]:
    """Those of the named figures that the changes would move."""
    owners = column.owners_moved_by(changes) & {owner for owner, _field in names}
    worked = column.worked_with(changes, owners)
    return [name for name in names if name in worked and worked[name] != column.figures[name]]


def depending_on(column: MonthColumn, typed: MonthInput, names: Collection[FigureName]) -> list[FigureName]:
    """Those of the figures that follow the input both up and down. A unit at its cap does not."""
    far = _FURTHEST * _step(typed)
    rising = _moved(column, _set_to(typed, typed.value + far), names)
    return _moved(column, _set_to(typed, typed.value - far), rising)


def _last_agreeing(
    column: MonthColumn, typed: MonthInput, checks: Sequence[FigureName], step: Decimal
) -> Decimal:
    """The furthest value in the direction of `step` that leaves the check figures as they are."""

    def agrees(steps: int) -> bool:
        return not _moved(column, _set_to(typed, typed.value + steps * step), checks)

    return typed.value + last_holding(agrees, _FURTHEST) * step


def _proof(
    column: MonthColumn, typed: MonthInput, agreeing: Sequence[FigureName], differing: Sequence[FigureName]
) -> Proof:
    if wrong := depending_on(column, typed, differing):
        return Proof(differing=tuple(wrong))
    checks = depending_on(column, typed, agreeing)
    if not checks:
        return Proof()
    step = _step(typed)
    values = Range(_last_agreeing(column, typed, checks, -step), _last_agreeing(column, typed, checks, step))
    # Every figure moves one way with an input. What is the same at both ends is the same between them.
    unproved = [name for end in values for name in _moved(column, _set_to(typed, end), column.paid)]
    return Proof(tuple(checks), (), values, tuple(dict.fromkeys(unproved)))


def _unnoticed_swaps(
    column: MonthColumn, inputs: Sequence[MonthInput], agreeing: Sequence[FigureName]
) -> Iterator[tuple[MonthInput, list[FigureName]]]:
    """Each input that could be swapped with another unnoticed, and the amounts that this would move."""
    for one, other in combinations(inputs, 2):
        if one.measure.printed_as != other.measure.printed_as:
            continue
        swapped = _set_to(one, other.value) | _set_to(other, one.value)
        if not _moved(column, swapped, agreeing) and (moved := _moved(column, swapped, column.paid)):
            yield one, moved
            yield other, moved


def proofs(
    column: MonthColumn, inputs: Sequence[MonthInput], checks: Mapping[FigureName, bool]
) -> dict[MonthInput, Proof]:
    """`checks` says of each check figure of the column whether it agrees."""
    agreeing = [name for name, agrees in checks.items() if agrees]
    differing = [name for name, agrees in checks.items() if not agrees]
    proved = {typed: _proof(column, typed, agreeing, differing) for typed in inputs}
    confirmed = [typed for typed, proof in proved.items() if proof.confirms]
    for typed, moved in _unnoticed_swaps(column, confirmed, agreeing):
        proved[typed] = Proof(proved[typed].agreeing, (), proved[typed].values, tuple(moved))
    return proved


def _usual_checks(column: MonthColumn, use: Use) -> list[FigureName]:
    """The figures that a utility announces, or that a billing system gives."""
    if use.by_bill:
        return [(use.owner, "total")]
    if use.owner not in column.units:
        return []
    unit = column.units[use.owner]
    figures = {field: figure for term in unit.terms for field, figure in term.published.items()}
    per_kl = [field for field, figure in figures.items() if figure.measure == YEN_PER_KL]
    averages = [(use.owner, field) for field in per_kl if field not in FUELS]  # Crude is per kl too.
    beside = [(use.owner, field) for field in figures if (use.owner, field) in column.paid]
    return [*averages, (use.owner, "unit"), *beside]


def checks_to_ask_for(column: MonthColumn, typed: MonthInput) -> list[FigureName]:
    """The figures that would help to confirm the input, the likeliest first."""
    usual = dict.fromkeys(name for use in typed.uses for name in _usual_checks(column, use))
    return depending_on(column, typed, usual) or depending_on(column, typed, column.figures)[:1]
