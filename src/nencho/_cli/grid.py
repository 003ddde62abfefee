"""A table's columns and rows on the terminal.

Rich wraps long cells and colours changed text. Loading it for that takes a tenth of a cold `calc`, so a
table that needs neither is only padded here, in the same layout.
"""

from __future__ import annotations

import shutil
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.text import Text

    from nencho._compose.parts import Cell, Row, Table

_WIDTH_OF_A_FILE = 160
# What goes before and after a part of a changed sentence, and its style.
_SEGMENT_MARKUP = {"same": ("", "", ""), "removed": ("[-", "-]", "red"), "added": ("{+", "+}", "bold green")}


def join_texts(separator: str, *texts: str) -> str:
    """Empty texts are left out."""
    return separator.join(text for text in texts if text)


def cell_text(cell: Cell) -> str:
    return join_texts(" ", cell.text, cell.unit, cell.sub)


def _titles(table: Table) -> list[str]:
    titles = [
        join_texts("\n", column.group, column.title + column.marks, column.sub) for column in table.columns
    ]
    return [table.corner, *titles]


def _label(row: Row) -> str:
    """With the marks of the whole row, so that its figures stay lined up."""
    indent = "  " if row.kind == "part" else ""
    marks = "".join(cell.marks for cell in (row.label, *row.cells))
    return indent + join_texts(" ", cell_text(row.label), marks)


def _cell_lines(texts: list[str], count: int) -> list[list[str]]:
    """The lines of each of a row's `count` cells. A heading row has only its label, so the rest are blank."""
    blanks = [""] * (count - len(texts))
    return [text.split("\n") for text in texts + blanks]


def _padded_row(
    cells: list[list[str]], widths: list[int], flush_left: list[bool], at_bottom: bool
) -> list[str]:
    from rich.cells import cell_len

    height = max(map(len, cells))
    columns = []
    for lines, width, is_left in zip(cells, widths, flush_left, strict=True):
        blanks = [""] * (height - len(lines))
        column = []
        for line in blanks + lines if at_bottom else lines + blanks:
            space = " " * (width - cell_len(line))
            column.append(f" {line}{space} " if is_left else f" {space}{line} ")
        columns.append(column)
    return [" ".join(parts) for parts in zip(*columns, strict=True)]


def _padded_lines(table: Table) -> list[str]:
    """The table at its natural width. Full-width characters count twice, so that the columns line up."""
    from rich.cells import cell_len

    flush_left = [True, *(column.prose for column in table.columns)]
    header = _cell_lines(_titles(table), len(flush_left))
    body = [_cell_lines([_label(row), *map(cell_text, row.cells)], len(flush_left)) for row in table.rows]
    widths = []
    for column in zip(header, *body, strict=True):
        widths.append(max(cell_len(line) for cell in column for line in cell))
    lines = _padded_row(header, widths, flush_left, at_bottom=True)
    lines.append("─".join("─" * (width + 2) for width in widths))
    for cells in body:
        lines += _padded_row(cells, widths, flush_left, at_bottom=False)
    return lines


def _marked(cell: Cell) -> Text:
    from rich.text import Text

    if not cell.segments:
        return Text(cell_text(cell))
    text = Text()
    for segment in cell.segments:
        opening, closing, style = _SEGMENT_MARKUP[segment.change]
        text.append(opening + segment.text + closing, style)
    return text


def _print_with_rich(table: Table) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table as RichTable
    from rich.text import Text

    grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False)
    corner, *titles = _titles(table)
    grid.add_column(Text(corner), overflow="fold")
    for column, title in zip(table.columns, titles, strict=True):
        grid.add_column(Text(title), justify="left" if column.prose else "right", overflow="fold")
    for row in table.rows:
        grid.add_row(Text(_label(row)), *map(_marked, row.cells))
    Console(width=None if sys.stdout.isatty() else _WIDTH_OF_A_FILE).print(grid)


def print_grid(table: Table) -> None:
    lines = _padded_lines(table)
    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else _WIDTH_OF_A_FILE
    fits = max(map(len, lines)) < room  # The rule under the titles is as wide as the table.
    has_changes = any(cell.segments for row in table.rows for cell in row.cells)
    # Rich also draws the rule in ASCII for a console that may lack its character.
    is_unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    if fits and is_unicode and not has_changes:
        print(*lines, sep="\n")
    else:
        _print_with_rich(table)
