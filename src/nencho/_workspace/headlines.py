"""The figures by which a clerk recognises a month: its units and its model bills."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from nencho._compose.figure_names import FigureNames
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.release import Release
from nencho._store.neighbours import OutdatedColumnB

HeadlineKind = Literal["unit", "total"]


@dataclass(frozen=True)
class Headline:
    """A unit or a model bill's total, in the language of messages."""

    kind: HeadlineKind
    name: str
    amount: str
    change: str | None


def headlines(release: Release, outdated: OutdatedColumnB | None = None) -> list[Headline]:
    """A difference from a figure that has since been corrected is left out."""
    untrue = {(move.id, move.field) for move in outdated.moves} if outdated else set()
    names = FigureNames.for_messages(release)

    def headline(kind: HeadlineKind, key: str, amount: Decimal | None, change: Decimal | None) -> Headline:
        meaning = FIXED_FIELDS[kind]
        if (key, kind) in untrue:
            change = None
        return Headline(
            kind=kind,
            name=names.subject(key, meaning.subject),
            amount=names.amount(meaning, amount),
            change=None if change is None else names.amount(meaning, change, difference=True),
        )

    units = [headline("unit", key, line.current.unit, line.difference) for key, line in release.units.items()]
    bills = [
        headline("total", key, line.model.current.total, line.model.difference)
        for key, line in release.bills.items()
    ]
    return units + bills
