"""Editing by plain values: text, lists and dicts go in, and no comment is lost."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from nencho._read.yaml.nodes import Map, Node, Seq, Text
from nencho._routine.editor import MARKER, Editor, all_nodes, flow, scalar


def value_of(node: Node | None) -> Any:
    """The node as plain dicts, lists and text. A blank is the empty text."""
    if isinstance(node, Map):
        return {key: value_of(child) for key, child in node.items()}
    if isinstance(node, Seq):
        return [value_of(child) for child in node]
    if node is None:
        return None
    return "" if node.blank else str(node)


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return flow({scalar(key): _yaml(item) for key, item in value.items()})
    if isinstance(value, list):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    return scalar(str(value))


def _comments(editor: Editor) -> Counter[str]:
    """The user's comments. A `#` inside a value starts none, and a mark such as TO CHECK is nencho's."""
    masked = editor.text
    for _route, node in all_nodes(editor.tree):
        if isinstance(node, Text) and not node.plain:
            start, end = editor.offset(node.start), editor.offset(node.end)
            masked = masked[:start] + re.sub(r"[^\n]", "x", masked[start:end]) + masked[end:]
    comments = re.findall(r"(?:^|(?<=\s))#.*", MARKER.sub("", masked))
    return Counter(comment.strip() for comment in comments)


def _first_changed_line(before: str, after: str) -> int:
    """From zero. It is the end of `after` if none of the lines that both have differs."""
    pairs = zip(before.split("\n"), after.split("\n"), strict=False)
    for number, (old, new) in enumerate(pairs):
        if old != new:
            return number
    return after.count("\n")


@contextmanager
def _keeping_comments(editor: Editor) -> Iterator[None]:
    """A comment inside what is replaced or removed moves to a line of its own, where that stood."""
    text_before = editor.text
    comments_before = _comments(editor)
    yield
    if lost := comments_before - _comments(editor):
        at = editor.offset((_first_changed_line(text_before, editor.text), 0))
        editor.splice(at, at, "".join(f"{comment}\n" for comment in lost.elements()))


def put(editor: Editor, keys: Sequence[str], value: Any) -> None:
    """Write a plain value; None removes the key. A list of mappings is written one to a line."""
    with _keeping_comments(editor):
        if value is None:
            editor.remove(keys)
            return
        editor.set(keys, _yaml(value))
        parent = editor.get(*keys[:-1])
        is_list_of_mappings = isinstance(value, list) and value and isinstance(value[0], dict)
        if is_list_of_mappings and isinstance(parent, Map) and not parent.flow:
            _line, column = parent.key_nodes[keys[-1]].start
            indent = " " * (column + 2)
            editor.set(keys, "".join(f"\n{indent}- {_yaml(item)}" for item in value))


def remove_blanks(editor: Editor, keys: Sequence[str], *words: str) -> None:
    """Take out what was left to fill in at or below `keys`: a blank, or one of `words`."""
    node = editor.get(*keys)
    if isinstance(node, Text) and (node.blank or node in words):
        put(editor, keys, None)
    elif isinstance(node, Map):
        for name in node:
            remove_blanks(editor, (*keys, name), *words)
