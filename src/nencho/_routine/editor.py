"""Changing a YAML file's values in place, so that its comments and layout stay as the user left them."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence

from nencho._base.problems import Report
from nencho._base.trees import Route, children
from nencho._read.schemas.term_address import (
    TERM_KEYS,
)
from nencho._read.yaml.nodes import Map, Node, Text, TextPosition, find
from nencho._read.yaml.parser import parse

MARKER = re.compile(r" *# (?:要記入|要確認|TO FILL IN|TO CHECK)[^\n#]*")
"""The comment that nencho puts on a line for the user to fill in or check."""
# A new top-level key goes after the last of these, so that the month's values stay together.
_MONTHLY = (
    "month",
    "issued",
    "fuel_prices",
    "one_month_prices",
    "subsidy",
    "subsidies",
    "surcharge",
    "surcharges",
    *TERM_KEYS,
    "extras",
)


def scalar(text: str) -> str:
    """The text as one YAML value, whatever is in it."""
    if re.fullmatch(r"-?\w[\w./-]*", text) and text != "null":
        return text
    return json.dumps(text, ensure_ascii=False)


def flow(pairs: Mapping[str, object]) -> str:
    """A mapping on one line, from keys and values that are already YAML."""
    return "{" + ", ".join(f"{key}: {value}" for key, value in pairs.items()) + "}"


def _nested(path: Sequence[str], value: str) -> str:
    """`{a: {b: value}}` for the path a, b."""
    for name in reversed(path):
        value = flow({scalar(name): value})
    return value


def _inline(node: Node) -> str:
    """The node as YAML on one line."""
    if isinstance(node, Map):
        return flow({_inline(node.key_nodes[name]): _inline(value) for name, value in node.items()})
    if not isinstance(node, Text):
        return "[" + ", ".join(map(_inline, node)) + "]"
    if node.blank:
        return "null"
    return f'"{node.typed}"' if node.typed else scalar(node)


def all_nodes(node: Node, route: Route = ()) -> Iterator[tuple[Route, Node]]:
    """The node and everything in it, each with its route."""
    yield route, node
    for step, child in (children(node) or {}).items():
        yield from all_nodes(child, (*route, step))


class Editor:
    """A YAML file's text, and its tree, which is parsed again after every edit."""

    def __init__(self, text: str, name: str) -> None:
        self.text = text if text.endswith("\n") else text + "\n"
        self.name = name
        self.tree = parse(self.text, name, Report())

    def get(self, *path: str) -> Node | None:
        return find(self.tree, *path)

    def set(self, path: Sequence[str], value: str, *, marker: str = "", first: bool = False) -> None:
        """Write `value`, which is YAML. `marker` becomes the line's comment, in place of an earlier one.

        With `first`, a new key goes before the others in its mapping, unless that is the top one.
        """
        self._unshare(tuple(path))
        parent, rest = self._deepest_mapping(path)
        if rest[0] in parent:
            self._replace(parent, rest[0], _nested(rest[1:], value))
        elif parent.flow:
            self._insert_in_flow(parent, rest, value)
        else:
            self._insert_in_block(parent, rest, value, first and len(rest) == 1 and len(path) > 1)
        self._set_marker(path, marker)

    def remove(self, path: Sequence[str], within: Map | None = None) -> None:
        """Remove a key if it is there, and then its parent if that is left empty.

        `within` gives the key's mapping where no path of keys leads to it, as in a list.
        """
        name = path[-1]
        parent = self.get(*path[:-1]) if within is None else within
        if not isinstance(parent, Map) or name not in parent:
            return
        if len(parent) == 1 and len(path) > 1:
            self.remove(path[:-1])
            return
        if self.tree.aliases:
            route = tuple(path[:-1]) if within is None else self._route_to(within)
            self._unshare((*route, name))
            parent = dict(all_nodes(self.tree))[route]
            assert isinstance(parent, Map)
        start, end = self._flow_entry(parent, name) if parent.flow else self._block_entry(parent, name)
        self.splice(start, end, "")

    def clear_markers(self) -> None:
        self.splice(0, len(self.text), MARKER.sub("", self.text))

    def splice(self, start: int, end: int, text: str) -> None:
        """Put `text` in place of the characters between two offsets."""
        self.text = self.text[:start] + text + self.text[end:]
        self.tree = parse(self.text, self.name, Report())

    def offset(self, position: TextPosition) -> int:
        """Where a line and column are in the text."""
        line, column = position
        lines_above = self.text.split("\n")[:line]
        return sum(len(text) + 1 for text in lines_above) + column

    def _key_start(self, parent: Map, name: str) -> int:
        return self.offset(parent.key_nodes[name].start)

    def _value_end(self, parent: Map, name: str) -> int:
        """The offset after the value's last character that is not white space."""
        return len(self.text[: self.offset(parent.ends[name])].rstrip())

    def _line_end(self, offset: int) -> int:
        return self.text.index("\n", offset)

    def _route_to(self, target: Node) -> Route:
        return next(route for route, node in all_nodes(self.tree) if node is target)

    def _deepest_mapping(self, path: Sequence[str]) -> tuple[Map, Sequence[str]]:
        """The last mapping that exists on the way to a key, and the rest of the path from there."""
        parent = self.tree
        while len(path) > 1 and isinstance(child := parent.get(path[0]), Map):
            parent = child
            path = path[1:]
        return parent, path

    def _unshare(self, path: Route) -> None:
        """Write out the aliases that share anything on or below `path`, so that an edit changes one place."""
        if not self.tree.aliases:
            return
        touched = [node for route, node in all_nodes(self.tree) if route[: len(path)] == path[: len(route)]]
        touched += [key for node in touched if isinstance(node, Map) for key in node.key_nodes.values()]
        touched_ids = set(map(id, touched))
        text = self.text
        for start, end, node in reversed(self.tree.aliases):
            if id(node) in touched_ids:
                text = text[: self.offset(start)] + _inline(node) + text[self.offset(end) :]
        self.splice(0, len(self.text), text)

    def _replace(self, parent: Map, name: str, value: str) -> None:
        # No space is left at the end of the key's line.
        text = f": {value}".replace(": \n", ":\n", 1) if value or parent.flow else ":"
        self.splice(self.offset(parent.key_nodes[name].end), self._value_end(parent, name), text)

    def _insert_in_flow(self, parent: Map, path: Sequence[str], value: str) -> None:
        entry = f"{scalar(path[0])}: {_nested(path[1:], value)}"
        if parent:
            at = self._value_end(parent, list(parent)[-1])
            self.splice(at, at, ", " + entry)
        else:
            at = self.offset(parent.start) + 1
            self.splice(at, at, entry)

    def _insert_in_block(self, parent: Map, path: Sequence[str], value: str, first: bool) -> None:
        first_line, indent = next(iter(parent.key_nodes.values())).start
        keys = [" " * (indent + 2 * depth) + f"{scalar(name)}:" for depth, name in enumerate(path)]
        entry = ("\n".join(keys) + f" {value}").rstrip() + "\n"
        if first:
            at = self.offset((first_line, 0))
        else:
            at = self._line_end(self._value_end(parent, self._key_to_follow(parent))) + 1
        self.splice(at, at, entry)

    def _key_to_follow(self, parent: Map) -> str:
        """The key after which a new one goes."""
        monthly = [name for name in parent if name in _MONTHLY]
        if parent is self.tree and monthly:
            return monthly[-1]
        return list(parent)[-1]

    def _set_marker(self, path: Sequence[str], marker: str) -> None:
        parent = self.get(*path[:-1])
        assert isinstance(parent, Map)
        start = self._value_end(parent, path[-1])
        end = self._line_end(start)
        rest_of_line = MARKER.sub("", self.text[start:end])
        if marker:
            rest_of_line += f"  # {marker}"
        self.splice(start, end, rest_of_line)

    def _flow_entry(self, parent: Map, name: str) -> tuple[int, int]:
        """What goes with an entry in braces: itself and the comma after it, or else one just before it."""
        start = self._key_start(parent, name)
        end = self._value_end(parent, name)
        if comma_after := re.match(r"\s*, *", self.text[end:]):
            return start, end + comma_after.end()
        if comma_before := re.search(r", *\Z", self.text[:start]):
            return comma_before.start(), end
        return start, end

    def _block_entry(self, parent: Map, name: str) -> tuple[int, int]:
        """What goes with any other entry: its lines. After a list's dash, the next key moves up instead."""
        start = self._key_start(parent, name)
        line_start = self.text.rfind("\n", 0, start) + 1
        follows_a_dash = bool(self.text[line_start:start].strip())
        if follows_a_dash and len(parent) > 1:
            return start, self._key_start(parent, list(parent)[1])
        return line_start, self._line_end(self._value_end(parent, name)) + 1
