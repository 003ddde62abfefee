"""The 正誤表 as an earlier nencho made it, with every figure that moved. Only a redraw needs it."""

from collections.abc import Iterable

from nencho._compare.diff import Comparison
from nencho._compare.moves import Move
from nencho._compose.change_rows import change_row
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.voice import Voice


def _figure_rows(voice: Voice, names: FigureNames, moves: Iterable[Move]) -> list[Row]:
    """The figures that moved, under a heading row for each tariff or bill."""
    by_subject: dict[str, list[Row]] = {}
    for move in moves:
        label = voice.say("diff.of_month", month=voice.month(move.month), field=names.field(move.field))
        cells = [Cell(names.amount(move.meaning, value)) for value in (move.old, move.new)]
        subject = names.subject(move.id, move.meaning.subject)
        by_subject.setdefault(subject, []).append(Row(Cell(label), cells, "part"))
    rows = []
    for subject, figure_rows in by_subject.items():
        rows += [Row(Cell(subject), [], "heading"), *figure_rows]
    return rows


def _date_rows(voice: Voice, comparison: Comparison) -> list[Row]:
    if comparison.old_issued in (None, comparison.new_issued):
        return []
    assert comparison.old_issued
    cells = [Cell(voice.date(day)) for day in (comparison.old_issued, comparison.new_issued)]
    return [Row(Cell(voice.say("diff.issued")), cells)]


def earlier_errata(voice: Voice, names: FigureNames, comparison: Comparison) -> list[Table]:
    """誤 and 正 for what the reader saw; settings are not the reader's concern."""
    wrong = voice.say("correction.wrong")
    right = voice.say("correction.right")
    figures = _figure_rows(voice, names, comparison.figures)
    texts = _date_rows(voice, comparison)
    texts += [
        change_row(voice, names, change, public=True)
        for change in comparison.changes
        if change.kind != "setting"
    ]
    tables = [
        Table("moves", "", [Column(wrong), Column(right, strong=True)], figures),
        Table("changes", "", [Column(wrong, prose=True), Column(right, prose=True)], texts),
    ]
    return [table for table in tables if table.rows]
