"""Figures that differ between two releases."""

import dataclasses
from dataclasses import dataclass
from decimal import Decimal

from nencho._base.month import Month
from nencho._base.plain import NOT_IN_JSON
from nencho._calculate.columns import less
from nencho._compare.figures import Figure, figures
from nencho._model.figure_fields import Meaning
from nencho._model.release import Release


@dataclass(frozen=True)
class Move:
    """A figure that differs. One that only one side has is None on the other."""

    month: Month
    id: str
    field: str
    old: Decimal | None
    new: Decimal | None
    difference: Decimal | None
    meaning: Meaning = dataclasses.field(repr=False, metadata=NOT_IN_JSON)


def move_of(figure: Figure, old: Decimal | None, new: Decimal | None) -> Move:
    return Move(figure.month, figure.id, figure.field, old, new, less(new, old), figure.meaning)


def column_a(release: Release) -> list[Figure]:
    """This month's figures, without their differences from last month's."""
    return [
        figure
        for figure in figures(release)
        if figure.month == release.month and not figure.meaning.is_difference
    ]


def disagreements(published: list[Figure], release: Release) -> tuple[Move, ...]:
    """The figures of column B that differ from last month's column A."""
    before = {figure.key: figure.value for figure in published}
    column_b = [figure for figure in figures(release) if figure.month != release.month]
    return tuple(
        move_of(figure, before[figure.key], figure.value)
        for figure in column_b
        if figure.key in before and before[figure.key] != figure.value
    )
