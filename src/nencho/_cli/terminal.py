"""Results on standard output, warnings on standard error."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from nencho._base.i18n import _
from nencho._base.plain import plain, to_json
from nencho._base.problems import Problem

if TYPE_CHECKING:
    from rich.text import Text

    from nencho._compose.appendix import AppendixStep
    from nencho._compose.equations import Token
    from nencho._compose.parts import Cell, Note, Table
    from nencho._compose.voice import Voice

# What goes before and after a part of a changed sentence, and its style.
_SEGMENT_MARKUP = {"same": ("", "", ""), "removed": ("[-", "-]", "red"), "added": ("{+", "+}", "bold green")}


def warn(problems: Iterable[Problem]) -> None:
    for problem in problems:
        print(_("warning: {problem}", problem=problem), file=sys.stderr)


def without_fields(result: object, *names: str) -> dict[str, Any]:
    """The result as JSON data, less those of its fields."""
    return {name: value for name, value in plain(result).items() if name not in names}


def print_json(value: Any) -> None:
    """Escaped where the console is not UTF-8, so that no character is lost."""
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    print(to_json(value, ascii_only=not is_unicode), end="")


def _joined(separator: str, *texts: str) -> str:
    return separator.join(text for text in texts if text)


def _text(cell: Cell, indent: str = "") -> Text:
    from rich.text import Text

    if not cell.segments:
        return Text(indent + _joined(" ", cell.text, cell.unit, cell.sub, cell.marks))
    text = Text()
    for segment in cell.segments:
        opening, closing, style = _SEGMENT_MARKUP[segment.change]
        text.append(opening + segment.text + closing, style)
    return text


def _print_notes(notes: list[Note]) -> None:
    for note in notes:
        print(f"  {note.mark} {note.text}")


def print_heading(text: str) -> None:
    print(f"\n■ {text}")


def print_table(table: Table) -> None:
    """Rich measures full-width characters, so the columns line up."""
    from rich import box
    from rich.console import Console
    from rich.table import Table as RichTable
    from rich.text import Text

    grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False)
    grid.add_column(Text(table.corner), overflow="fold")
    for column in table.columns:
        title = Text(_joined("\n", column.group, column.title + column.marks, column.sub))
        grid.add_column(title, justify="left" if column.prose else "right", overflow="fold")
    for row in table.rows:
        indent = "  " if row.kind == "part" else ""
        grid.add_row(_text(row.label, indent), *map(_text, row.cells))
    if table.caption:
        print(f" {table.caption}")
    Console(width=None if sys.stdout.isatty() else 160).print(grid)
    _print_notes(table.notes)


def _token_text(token: Token) -> str:
    text = _joined(" ", token.label, token.text + token.marks)
    return f"{text} ÷ {token.over}" if token.over else text


def print_steps(voice: Voice, steps: list[AppendixStep]) -> None:
    for step in steps:
        print(f" {step.number} {step.heading}")
        if step.sum:
            for addend in step.sum.addends:
                weight = f"{addend.weight} ({addend.symbol}){addend.marks}"
                print(f"    {addend.label} {_text(addend.price)} × {weight}")
            rounding = voice.say("appendix.to_hundred")
            print(f"    ＝ {_text(step.sum.total)} → {_text(step.sum.average)} ({rounding})")
        for equation in step.equations:
            print(f"    {equation.name}")
            for line in equation.lines:
                print("      ＝ " + " ".join(map(_token_text, line)))
        _print_notes(step.notes)
