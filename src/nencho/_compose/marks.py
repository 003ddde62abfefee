"""Where in a table each note is marked, and its number."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from nencho._compose.parts import Cell, Notes, Row, Table
from nencho._compose.voice import Voice

About = Literal["row", "current", "previous"]
"""A tariff or bill as a whole, this month's figure, or last month's."""


class RowNote(NamedTuple):
    about: About
    text: str


def _noted(cell: Cell, texts: Iterable[str]) -> Cell:
    """The cell with these notes, each once. An empty text is no note."""
    return replace(cell, notes=tuple(dict.fromkeys(filter(None, texts))))


def _at_figures(row: Row, notes: Sequence[RowNote], current_column: int) -> Row:
    def texts(about: About | None) -> list[str]:
        return [note.text for note in notes if note.about == about]

    about: dict[int, About] = {current_column: "current", current_column + 1: "previous"}
    cells = [_noted(cell, texts(about.get(index))) for index, cell in enumerate(row.cells)]
    return replace(row, label=_noted(row.label, texts("row")), cells=cells)


def _as_placed_earlier(table: Table, notes: dict[int, list[RowNote]]) -> Table:
    """Each note at its row's label, or in this month's head if all of several rows have it."""
    texts = {index: [note.text for note in of_row] for index, of_row in notes.items()}
    shared = [text for text in texts[0] if len(texts) > 1 and all(text in row for row in texts.values())]
    columns = [
        replace(column, notes=(*column.notes, *shared)) if column.strong else column
        for column in table.columns
    ]
    rows = list(table.rows)
    for index, of_row in texts.items():
        label = _noted(rows[index].label, [text for text in of_row if text not in shared])
        rows[index] = replace(rows[index], label=label)
    return replace(table, columns=columns, rows=rows)


def with_notes(voice: Voice, table: Table, notes: dict[int, list[RowNote]]) -> Table:
    """The table with the notes of these rows in their places. Last month's column follows the strong one."""
    if voice.has_earlier_tables:
        return _as_placed_earlier(table, notes)
    current_column = next(index for index, column in enumerate(table.columns) if column.strong)
    rows = [
        _at_figures(row, notes[index], current_column) if index in notes else row
        for index, row in enumerate(table.rows)
    ]
    return replace(table, rows=rows)


def with_marks(voice: Voice, table: Table) -> Table:
    """The table with the notes of its heads, labels and figures under it, numbered in reading order."""
    notes = Notes(voice)

    def marked(cell: Cell) -> Cell:
        return replace(cell, marks=notes.mark(*cell.notes))

    columns = [replace(column, marks=notes.mark(*column.notes)) for column in table.columns]
    if voice.has_earlier_tables:  # They numbered the notes of the parts last.
        notes.mark(*(text for row in table.rows if row.kind != "part" for text in row.label.notes))
    rows = [replace(row, label=marked(row.label), cells=list(map(marked, row.cells))) for row in table.rows]
    return replace(table, columns=columns, rows=rows, notes=notes.take())


def with_marks_in_text(table: Table) -> Table:
    """For plain text, whose templates print a figure's text and never its marks."""

    def plain(cell: Cell) -> Cell:
        return replace(cell, text=cell.text + cell.marks, marks="")

    return replace(table, rows=[replace(row, cells=list(map(plain, row.cells))) for row in table.rows])
