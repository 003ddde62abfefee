"""Editing by plain values: text, lists and dicts go in, and no comment is lost."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from nencho._read.yaml.nodes import Map, Node, Seq, Text
from nencho._routine.editor import MARKER, Editor, below, flow, scalar


def value_of(node: Node | None) -> Any:
    """A blank is the empty text."""
    if isinstance(node, Map):
        return {key: value_of(child) for key, child in node.items()}
    if isinstance(node, Seq):
        return [value_of(child) for child in node]
    return None if node is None else "" if node.blank else str(node)


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return flow({scalar(key): _yaml(item) for key, item in value.items()})
    if isinstance(value, list):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    return scalar(str(value))


def _comments(editor: Editor) -> Counter[str]:
    """The user's own. A `#` inside a value is none, and a mark such as TO CHECK is ours."""
    text = list(editor.text)
    for _trail, node in below(editor.tree):
        if isinstance(node, Text) and not node.plain:
            start, end = editor.offset(node.start), editor.offset(node.end)
            text[start:end] = [each if each == "\n" else "x" for each in text[start:end]]
    found = re.findall(r"(?:^|(?<=\s))#.*", MARKER.sub("", "".join(text)))
    return Counter(comment.strip() for comment in found)


@contextmanager
def _keeping_comments(editor: Editor) -> Iterator[None]:
    """A comment inside what is replaced or removed moves to a line of its own, where that stood."""
    before, comments = editor.text.split("\n"), _comments(editor)
    yield
    if lost := comments - _comments(editor):
        after = editor.text.split("\n")
        pairs = enumerate(zip(before, after, strict=False))
        line = next((number for number, (old, new) in pairs if old != new), len(after) - 1)
        editor.splice(at := editor.offset((line, 0)), at, "".join(f"{each}\n" for each in lost.elements()))


def put(editor: Editor, keys: Sequence[str], value: Any) -> None:
    """None removes the key. A list of mappings is written one to a line."""
    with _keeping_comments(editor):
        if value is None:
            editor.remove(keys)
            return
        editor.set(keys, _yaml(value) if value != "" else '""')
        owner = editor.get(*keys[:-1])
        listed = isinstance(value, list) and value and isinstance(value[0], dict)
        if listed and isinstance(owner, Map) and not owner.flow:
            indent = " " * (owner.key_nodes[keys[-1]].start[1] + 2)
            editor.set(keys, "".join(f"\n{indent}- {_yaml(item)}" for item in value))


def remove_blanks(editor: Editor, keys: Sequence[str], *words: str) -> None:
    """Take out what was left to fill in at or below `keys`: a blank, or one of `words`."""
    node = editor.get(*keys)
    if isinstance(node, Text) and (node.blank or node in words):
        put(editor, keys, None)
    for name in list(node) if isinstance(node, Map) else ():
        remove_blanks(editor, (*keys, name), *words)
