"""A value of last month that was typed again wrongly. It is one finding, however many figures it moves."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.problems import Place
from nencho._review.column_b import ColumnBDiffers
from nencho._review.sources.column import MonthColumn, Use
from nencho._review.sources.inputs import MonthInput, month_inputs


def _retyped(assembled: Assembled, column: MonthColumn, published: MonthColumn) -> dict[MonthInput, Decimal]:
    """Column B's typed inputs that last month published otherwise, each with the published value."""
    retyped = {}
    for typed in month_inputs(assembled, column):
        values = [published.values[use] for use in typed.uses if use in published.values]
        if typed.origin == "typed" and values and values[0] != typed.value:
            retyped[typed] = values[0]
    return retyped


def _is_mended_by(changes: dict[Use, Decimal], concern: ColumnBDiffers, column: MonthColumn) -> bool:
    worked = column.worked_with(changes, [concern.moves[0].id])
    return all(worked.get((move.id, move.field)) == move.old for move in concern.moves)


def by_cause(assembled: Assembled, concerns: Sequence[ColumnBDiffers]) -> list[list[ColumnBDiffers]]:
    """The concerns in groups. Those that a retyped value explains are together, and point at its line."""
    last_month = concerns[0].last_month
    column = MonthColumn.of(assembled.release, last_month.month)
    retyped = _retyped(assembled, column, MonthColumn.of(last_month, last_month.month))
    as_published = {use: value for typed, value in retyped.items() for use in typed.uses}
    groups: dict[Place | str, list[ColumnBDiffers]] = {}
    for concern in concerns:
        causes = [typed for typed in retyped if concern.moves[0].id in column.owners_moved_by(typed.uses)]
        if not causes or not _is_mended_by(as_published, concern, column):
            groups[concern.id] = [concern]
            continue
        # Where two values move one figure, that figure speaks for the one that is not yet told.
        untold = [typed for typed in causes if (typed.entry or typed.place) not in groups]
        cause = (untold or causes)[0]
        groups.setdefault(cause.entry or cause.place, []).append(replace(concern, place=cause.place))
    return list(groups.values())
