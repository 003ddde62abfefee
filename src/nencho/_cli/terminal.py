"""Results on standard output, warnings on standard error."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from nencho._base.i18n import _
from nencho._base.plain import plain, to_json
from nencho._base.problems import Problem
from nencho._cli.grid import cell_text, join_texts, print_grid

if TYPE_CHECKING:
    from nencho._compose.appendix import AppendixStep
    from nencho._compose.equations import Token
    from nencho._compose.parts import Note, Table
    from nencho._compose.voice import Voice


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


def _print_notes(notes: list[Note]) -> None:
    for note in notes:
        print(f"  {note.mark} {note.text}")


def print_heading(text: str) -> None:
    print(f"\n■ {text}")


def print_table(table: Table) -> None:
    if table.caption:
        print(f" {table.caption}")
    print_grid(table)
    _print_notes(table.notes)


def _token_text(token: Token) -> str:
    text = join_texts(" ", token.label, token.text + token.marks)
    return f"{text} ÷ {token.over}" if token.over else text


def print_steps(voice: Voice, steps: list[AppendixStep]) -> None:
    for step in steps:
        print(f" {step.number} {step.heading}")
        if step.sum:
            for addend in step.sum.addends:
                weight = f"{addend.weight} ({addend.symbol}){addend.marks}"
                print(f"    {addend.label} {cell_text(addend.price)} × {weight}")
            rounding = voice.say("appendix.to_hundred")
            print(f"    ＝ {cell_text(step.sum.total)} → {cell_text(step.sum.average)} ({rounding})")
        for equation in step.equations:
            print(f"    {equation.name}")
            for line in equation.lines:
                print("      ＝ " + " ".join(map(_token_text, line)))
        _print_notes(step.notes)
