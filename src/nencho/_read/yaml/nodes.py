"""A YAML document as text, lists and mappings that know where they were written."""

from contextlib import suppress
from functools import lru_cache
from typing import Any, Literal, NamedTuple, TypeAlias

from nencho._base.problems import Place
from nencho._base.trees import leaves
from nencho._read.scalars import read_month
from nencho._read.text import token

TextPosition = tuple[int, int]
"""Line and column, from zero."""

_ALIASES = {
    "原油": "crude", "液化天然ガス": "lng", "石炭": "coal", "低圧": "low", "高圧": "high",
    "特別高圧": "extra-high", "color": "colour",
}  # fmt: skip


class Located:
    """Where a node was written: `place` is for messages, and `start` and `end` are for editing."""

    place = Place()
    start: TextPosition = (0, 0)
    end: TextPosition = (0, 0)


class Text(str, Located):
    """A scalar as typed: `0.0770`, `0120123456` and `no` are all text."""

    blank = False
    """Whether nothing at all was written, as opposed to `""`."""
    plain = False
    """Whether it was written without quotes, and not as a block."""
    typed: str | None = None
    """What stands between double quotes, where that has a backslash: an escape, or a Windows path."""
    bad_escape = False
    """Whether YAML has no reading of `typed`, which can then only be a path."""


class Misreading(NamedTuple):
    """Valid YAML that was probably meant otherwise. The review makes a finding of it."""

    how: Literal["wide-hash", "cut", "split"]
    """A full-width ＃ that starts no comment; text cut at a `#`; or text split at a comma."""
    text: Text
    rest: str = ""
    """What was cut or split off."""


class Seq(list["Node"], Located):
    flow = False
    """Whether it was written in brackets."""


class Map(dict[str, "Node"], Located):
    flow = False
    """Whether it was written in braces."""
    valid_keys: tuple[str, ...] = ()
    """Set during validation, for suggestions."""

    def __init__(self) -> None:
        self.key_nodes: dict[str, Text] = {}
        self.ends: dict[str, TextPosition] = {}
        """Where each value ends as written. An alias shares the node, and so the position, of its anchor."""
        self.aliases: list[tuple[TextPosition, TextPosition, Node]] = []
        """In the top mapping, each alias in the document with what it stands for."""
        self.misreadings: list[Misreading] = []
        """In the top mapping, the misreadings of the whole document."""

    def put(self, name: str, value: "Node", key: Text | None = None) -> None:
        self[name] = value
        if key is not None:
            self.key_nodes[name] = key

    def key_place(self, name: str) -> Place:
        """The place of the value under that key, but on the key's own line."""
        value_place = self[name].place
        if key := self.key_nodes.get(name):
            return Place(key.place.file, key.place.line, value_place.field)
        return value_place


Node: TypeAlias = Text | Seq | Map


@lru_cache(maxsize=4096)
def canonical(key: str) -> str:
    """One spelling for a key or id: `Crude` and `原油` are `crude`, and `2025/3` is `2025-03`."""
    name = token(key).lower()
    if name[:1].isdigit() or name[:1] in "rh令平":
        with suppress(ValueError):
            return str(read_month(name))
    return _ALIASES.get(name, name)


def located(value: Any, place: Place) -> Node:
    """A plain value, such as an option, as nodes that all stand at `place`. Nodes keep their own."""
    node: Node
    if isinstance(value, Text | Seq | Map):
        return value
    if isinstance(value, dict):
        node = Map()
        node.update({key: located(item, place) for key, item in value.items() if item is not None})
    elif isinstance(value, list | tuple):
        node = Seq(located(item, place) for item in value)
    else:
        node = Text(value)
    node.place = place
    return node


def merge(base: Map, over: Map) -> Map:
    """`over` laid on `base`: mappings merge key by key, and anything else is replaced."""
    merged = Map()
    merged.place = over.place
    for source in (base, over):
        for name, value in source.items():
            below = merged.get(name)
            if isinstance(below, Map) and isinstance(value, Map):
                value = merge(below, value)
            merged.put(name, value, source.key_nodes.get(name))
    return merged


def find(root: Node, *path: str) -> Node | None:
    """The node that the keys lead to, if there is one."""
    node: Node | None = root
    for name in path:
        node = node.get(name) if isinstance(node, Map) else None
    return node


def texts(node: Node | None) -> list[Text]:
    """Every scalar under the node, in the order in which they were written."""
    return [leaf for _route, leaf in leaves(node) if leaf is not None]
