"""Changing a YAML file's values in place, so that its comments and layout stay as the user left them."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from nencho._base.problems import Report
from nencho._read.yaml.nodes import Map, Node, Position, Text, find
from nencho._read.yaml.parser import parse

MARKER = re.compile(r" *# (?:要記入|要確認|TO FILL IN|TO CHECK)[^\n#]*")
_MONTHLY = (
    "month",
    "issued",
    "fuel_prices",
    "one_month_prices",
    "subsidy",
    "subsidies",
    "surcharge",
    "surcharges",
    "market_prices",
    "term_values",
    "extras",
)


def scalar(text: str) -> str:
    """The text as one YAML value, whatever is in it."""
    plain = re.fullmatch(r"-?\w[\w./-]*", text) and text != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)


def flow(pairs: dict[str, object]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in pairs.items()) + "}"


def _nested(path: Sequence[str], value: str) -> str:
    """`{a: {b: value}}` for the path a, b."""
    for name in reversed(path):
        value = flow({scalar(name): value})
    return value


def _inline(node: Node) -> str:
    if isinstance(node, Text):
        return "null" if node.blank else f'"{node.typed}"' if node.typed else scalar(node)
    if isinstance(node, Map):
        return flow({_inline(node.key_nodes[name]): _inline(value) for name, value in node.items()})
    return "[" + ", ".join(map(_inline, node)) + "]"


_Trail = tuple[Any, ...]
"""Keys and list positions from the top."""


def below(node: Node, trail: _Trail = ()) -> Iterator[tuple[_Trail, Node]]:
    yield trail, node
    if not isinstance(node, Text):
        for step, child in node.items() if isinstance(node, Map) else enumerate(node):
            yield from below(child, (*trail, step))


class Editor:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text if text.endswith("\n") else text + "\n", name
        self.tree = parse(self.text, name, Report())

    def offset(self, position: Position) -> int:
        return sum(len(line) + 1 for line in self.text.split("\n")[: position[0]]) + position[1]

    def _span(self, parent: Map, name: str) -> tuple[int, int]:
        """From a key's first character to its value's last."""
        end = self.offset(parent.ends[name])
        return self.offset(parent.key_nodes[name].start), len(self.text[:end].rstrip())

    def _line_end(self, offset: int) -> int:
        return self.text.index("\n", offset)

    def splice(self, start: int, end: int, text: str) -> None:
        self.text = self.text[:start] + text + self.text[end:]
        self.tree = parse(self.text, self.name, Report())

    def _unshare(self, path: _Trail) -> None:
        """Write out the aliases that share anything on or below `path`, so that an edit changes one place."""
        if not self.tree.aliases:
            return
        touched = [node for trail, node in below(self.tree) if trail[: len(path)] == path[: len(trail)]]
        touched += [key for node in touched if isinstance(node, Map) for key in node.key_nodes.values()]
        shared, text = set(map(id, touched)), self.text
        for start, end, node in reversed(self.tree.aliases):
            if id(node) in shared:
                text = text[: self.offset(start)] + _inline(node) + text[self.offset(end) :]
        self.splice(0, len(self.text), text)

    def clear_markers(self) -> None:
        self.splice(0, len(self.text), MARKER.sub("", self.text))

    def get(self, *path: str) -> Node | None:
        return find(self.tree, *path)

    def _insert(self, parent: Map, path: Sequence[str], value: str, first: bool) -> None:
        if parent.flow:
            value = _nested(path[1:], value)
            at = self._span(parent, next(reversed(parent)))[1] if parent else self.offset(parent.start) + 1
            self.splice(at, at, f"{', ' if parent else ''}{scalar(path[0])}: {value}")
            return
        line, indent = next(iter(parent.key_nodes.values())).start
        lines = "\n".join(f"{' ' * (indent + 2 * depth)}{scalar(name)}:" for depth, name in enumerate(path))
        before = [name for name in parent if parent is not self.tree or name in _MONTHLY] or list(parent)
        at = self.offset((line, 0)) if first else self._line_end(self._span(parent, before[-1])[1]) + 1
        self.splice(at, at, f"{lines} {value}".rstrip() + "\n")

    def set(self, path: Sequence[str], value: str, *, marker: str = "", first: bool = False) -> None:
        """Write `value`, which is YAML. `marker` becomes the line's comment, in place of an earlier one."""
        self._unshare(tuple(path))
        parent, depth = self.tree, 0
        while depth < len(path) - 1 and isinstance(child := parent.get(path[depth]), Map):
            parent, depth = child, depth + 1
        if path[depth] in parent:
            value = _nested(path[depth + 1 :], value)
            end = self._span(parent, path[depth])[1]
            self.splice(
                self.offset(parent.key_nodes[path[depth]].end),
                end,
                f": {value}".replace(": \n", ":\n", 1) if value or parent.flow else ":",
            )
        else:
            self._insert(parent, path[depth:], value, first and depth == len(path) - 1 and depth > 0)
        owner = self.get(*path[:-1])
        assert isinstance(owner, Map)
        start = self._span(owner, path[-1])[1]
        end = self._line_end(start)
        self.splice(start, end, MARKER.sub("", self.text[start:end]) + (f"  # {marker}" if marker else ""))

    def remove(self, path: Sequence[str], within: Map | None = None) -> None:
        """Remove a key if it is there, and then its parent if that is left empty."""
        parent = self.get(*path[:-1]) if within is None else within
        if not isinstance(parent, Map) or path[-1] not in parent:
            return
        if len(parent) == 1 and len(path) > 1:
            self.remove(path[:-1])
            return
        if self.tree.aliases:
            trail = (
                tuple(path[:-1]) if within is None else next(t for t, n in below(self.tree) if n is within)
            )
            self._unshare((*trail, path[-1]))
            parent = dict(below(self.tree))[trail]
            assert isinstance(parent, Map)
        start, end = self._span(parent, path[-1])
        line_start = self.text.rfind("\n", 0, start) + 1
        if parent.flow:
            # One comma goes with the entry: the one after it, else one just before it.
            after, before = re.match(r"\s*, *", self.text[end:]), re.search(r", *\Z", self.text[:start])
            start, end = (start, end + after.end()) if after else (before.start() if before else start, end)
        elif self.text[line_start:start].strip() and len(parent) > 1:
            end = self._span(parent, list(parent)[1])[0]  # The first key after a list's dash.
        else:
            start, end = line_start, self._line_end(end) + 1
        self.splice(start, end, "")
