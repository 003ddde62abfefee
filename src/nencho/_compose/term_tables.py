"""The breakdown of a unit, with a column for each term. Every row adds up as printed."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from nencho._calculate.columns import less
from nencho._compose.parts import BLANK, Cell, Column, Notes, Row, Table
from nencho._compose.unit_tables import LabelledLine, amount_cell
from nencho._compose.voice import Voice
from nencho._model.figures import Unit

_MOST_COLUMNS = 7
# The order of the columns.
_TERM, _ROUNDING, _RELIEF, _SUBSIDY, _TOTAL = range(5)


class _Heading(NamedTuple):
    rank: int
    title: str


_Breakdown = dict[_Heading, Decimal | None]
"""What adds up to a unit, and the unit. None is 未定."""


def _breakdown(voice: Voice, unit: Unit) -> _Breakdown:
    amounts: _Breakdown = {}
    for term in unit.at("inside", "relief"):
        rank = _RELIEF if term.rule.position == "relief" else _TERM
        amounts[_Heading(rank, voice.show(term.rule.title))] = term.amount
    sum_of_terms = sum((term.share() for term in unit.at("inside")), Decimal(0))
    if rounding := less(unit.before_subsidy, sum_of_terms):
        amounts[_Heading(_ROUNDING, voice.say("term.rounding"))] = rounding
    if unit.deducted:
        amounts[_Heading(_SUBSIDY, voice.say("field.subsidy"))] = -unit.deducted
    amounts[_Heading(_TOTAL, voice.say("term.total"))] = unit.unit
    return amounts


def _shared_out(headings: list[_Heading]) -> list[list[_Heading]]:
    """The headings in as few tables as will hold them, each about as wide as the others."""
    count = math.ceil(len(headings) / _MOST_COLUMNS)
    width = math.ceil(len(headings) / count)
    return [headings[start : start + width] for start in range(0, len(headings), width)]


def _row(
    voice: Voice, entry: LabelledLine, amounts: _Breakdown, headings: list[_Heading], notes: Notes
) -> Row:
    tariff = entry.line.tariff
    texts = []
    if tariff.round_once and headings[-1].rank == _TOTAL:
        texts.append(voice.say("term.round_once"))
    if tariff.before_tax:
        texts.append(voice.say("term.before_tax"))
    cells = [amount_cell(voice, amounts[heading]) if heading in amounts else BLANK for heading in headings]
    return Row(Cell(entry.label, marks=notes.mark(*texts)), cells)


def term_tables(voice: Voice, entries: Sequence[LabelledLine]) -> list[Table]:
    """A row for each tariff that has more than one term. Many terms take a second table."""
    breakdowns = [
        (entry, _breakdown(voice, entry.line.current))
        for entry in entries
        if len(entry.line.current.at("inside", "relief")) > 1
    ]
    if not breakdowns:
        return []
    every_heading = dict.fromkeys(heading for _entry, amounts in breakdowns for heading in amounts)
    tables: list[Table] = []
    for headings in _shared_out(sorted(every_heading, key=lambda heading: heading.rank)):
        notes = Notes(voice)
        columns = [Column(heading.title, strong=heading.rank == _TOTAL) for heading in headings]
        rows = [_row(voice, entry, amounts, headings, notes) for entry, amounts in breakdowns]
        caption = voice.say("term.caption")
        if tables:
            caption += voice.say("term.continued")
        tables.append(Table("terms", "", columns, rows, notes.take(), caption))
    return tables
