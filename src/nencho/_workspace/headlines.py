"""The figures by which a clerk recognises a month: its units and its model bills."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from nencho._calculate.columns import less
from nencho._compose.figure_names import FigureNames
from nencho._compose.unit_tables import RowAmounts, sub_rows
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.release import Release, UnitLine
from nencho._store.neighbours import OutdatedColumnB

HeadlineKind = Literal["unit", "total"]


@dataclass(frozen=True)
class Headline:
    """A unit or a model bill's total, in the language of messages."""

    kind: HeadlineKind
    name: str
    amount: str
    change: str | None
    with_tax: str | None = None
    """The amount with tax, where it is printed before tax."""
    parts: tuple["Headline", ...] = ()
    """The rows that the documents print under a unit: what is charged beside it, and its block."""


def _row(voice: Voice, name: str, current: RowAmounts, previous: RowAmounts | None) -> Headline:
    change = less(current.amount, previous.amount) if previous else None
    return Headline(
        kind="unit",
        name=name,
        amount=voice.say("term.pending") if current.amount is None else voice.rate(current.amount),
        change=None if change is None else voice.rate(change, True),
        with_tax=None if current.with_tax is None else voice.rate(current.with_tax),
    )


def _parts(voice: Voice, line: UnitLine, compared: bool, blocks: bool) -> Iterator[Headline]:
    for label, current, previous in sub_rows(voice, line, blocks=blocks):
        yield _row(voice, label.text, current, previous if compared else None)


def headlines(
    release: Release, outdated: OutdatedColumnB | None = None, *, blocks: bool = True
) -> list[Headline]:
    """One for each unit line, and then for each bill, in the release's order.

    A difference from a figure that has since been corrected is left out.
    """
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

    def unit(key: str, line: UnitLine) -> Headline:
        voice = names.voice
        shown = headline("unit", key, line.current.unit, line.difference)
        with_tax = line.current.unit_with_tax
        return replace(
            shown,
            amount=voice.say("term.pending") if line.current.unit is None else shown.amount,
            with_tax=None if with_tax is None else voice.rate(with_tax),
            parts=tuple(
                _parts(voice, line, compared=all(key != moved for moved, _field in untrue), blocks=blocks)
            ),
        )

    units = [unit(key, line) for key, line in release.units.items()]
    bills = [
        headline("total", key, line.model.current.total, line.model.difference)
        for key, line in release.bills.items()
    ]
    return units + bills
