"""YAML text becomes located nodes, within limits, with typing slips named."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar

import yaml

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._read.text import token
from nencho._read.yaml.cut_text import find_cuts, find_splits
from nencho._read.yaml.nodes import Map, Misreading, Node, Seq, Text, TextPosition, canonical
from nencho._read.yaml.typing_slips import (
    BACKSLASH,
    LOADER,
    as_meant,
    describe,
    needs_space,
    slips,
    tight_colon,
)

MAX_DEPTH = 30
MAX_VALUES = 50_000
_N = TypeVar("_N", Text, Seq, Map)

_FOLD = re.compile(r"(?<=[^\x00-\x7f]) (?=[^\x00-\x7f])")


def _too_deep(place: Place) -> InputError:
    return place.error(_("nested deeper than the limit of {limit} levels", limit=MAX_DEPTH))


class _Builder:
    """Builds from parser events, so that the limits apply before anything deep or large exists."""

    def __init__(self, events: Iterator[Any], lines: list[str], name: str, report: Report) -> None:
        self.events = events
        self.lines = lines
        self.name = name
        self.report = report
        self.aliases: list[tuple[TextPosition, TextPosition, Node]] = []
        self.reached: TextPosition = (0, 0)
        """Where the last value ends as written."""
        self.anchors: dict[str, tuple[Node, int]] = {}
        """Each anchor's node, and how many values it holds."""
        self.count = 0
        """How many values there are so far, counting all that an alias stands for."""
        self.misreadings: list[Misreading] = []

    def _place(self, event: Any, path: str = "") -> Place:
        return Place(self.name, event.start_mark.line + 1, path or None)

    def _locate(self, node: _N, event: Any, path: str) -> _N:
        node.place = self._place(event, path)
        node.start = (event.start_mark.line, event.start_mark.column)
        node.end = (event.end_mark.line, event.end_mark.column)
        return node

    def _scalar(self, event: Any, path: str) -> Text:
        spans_lines = event.end_mark.line > event.start_mark.line
        value = event.value.replace(BACKSLASH, "\\")
        # YAML joins folded lines with a space, which in Japanese is a stray one.
        folded = spans_lines and event.style != "|"
        text = Text(_FOLD.sub("", value) if folded else value)
        self._locate(text, event, path)
        text.plain = not event.style
        text.blank = text.plain and value in ("", "~", "null")
        line_index, end_column = text.end
        line = self.lines[line_index] if line_index < len(self.lines) else ""
        if event.style == '"' and not spans_lines:
            quoted = line[text.start[1] : end_column]
            if "\\" in quoted:
                text.typed = quoted.partition('"')[2][:-1]
                text.bad_escape = BACKSLASH in event.value
        if text.plain and not text.blank and ("#" in line or "＃" in line):
            self.misreadings += find_cuts(text, line[end_column:])
        return text

    def _alias(self, event: Any, path: str) -> Node:
        if event.anchor not in self.anchors:
            raise self._place(event).error(
                _('*{name} refers to nothing; put text that starts with "*" in quotes', name=event.anchor)
            )
        node, size = self.anchors[event.anchor]
        self.count += size
        written = self._locate(Text(), event, path)
        self.aliases.append((written.start, written.end, node))
        return node

    def node(self, event: Any, path: str, depth: int) -> Node:
        """The node that starts with this event. `path` is its field, for messages."""
        count_before = self.count
        if depth > MAX_DEPTH:
            raise _too_deep(self._place(event))
        node: Node
        if isinstance(event, yaml.AliasEvent):
            node = self._alias(event, path)
        elif isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(event, path, depth)
        else:
            node = self._mapping(event, path, depth)
        self.reached = self.aliases[-1][1] if isinstance(event, yaml.AliasEvent) else node.end
        self.count += 1
        if self.count > MAX_VALUES:
            raise self._place(event).error(
                _("holds more than the limit of {limit:,} values, aliases included", limit=MAX_VALUES)
            )
        if getattr(event, "tag", None):
            self.report.error(node.place, _('put text that starts with "!" in quotes'))
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (node, self.count - count_before)
        return node

    def _children(self, parent: Seq | Map, opening: Any) -> Iterator[Any]:
        """The first event of each item or key. Once they run out, the parent's end is set."""
        parent.flow = bool(opening.flow_style)
        for event in self.events:
            if type(event) in (yaml.SequenceEndEvent, yaml.MappingEndEvent):
                break
            yield event
        parent.end = (event.end_mark.line, event.end_mark.column) if parent.flow else self.reached

    def _sequence(self, opening: Any, path: str, depth: int) -> Seq:
        items = self._locate(Seq(), opening, path)
        for event in self._children(items, opening):
            items.append(self.node(event, f"{path}[{len(items) + 1}]", depth + 1))
        if items.flow:
            self.misreadings += find_splits(items)
        return items

    def _mapping(self, opening: Any, path: str, depth: int) -> Map:
        pairs = self._locate(Map(), opening, path)
        for event in self._children(pairs, opening):
            key = self.node(event, path, depth + 1)
            name = canonical(key) if isinstance(key, Text) else ""
            value = self.node(next(self.events), f"{path}.{name}" if path else name, depth + 1)
            if not isinstance(key, Text):
                self.report.error(key.place, _('put text that starts with "{" or "[" in quotes'))
            elif pairs.flow and isinstance(value, Text) and value.blank and self._mend(pairs, key):
                continue
            elif name in pairs:
                lines = {"first": pairs.key_nodes[name].place.line, "second": key.place.line}
                place = Place(self.name, key.place.line, value.place.field)
                self.report.error(place, _("this key appears twice, on lines {first} and {second}", **lines))
            else:
                pairs.put(name, value, key)
                pairs.ends[name] = self.reached
        return pairs

    def _mend(self, pairs: Map, key: Text) -> bool:
        """Mend or report a key that has no value inside braces. Returns False if it is an ordinary key.

        YAML splits `crude: 73,953` into the value 73 and such a key, 953.
        """
        name, before = next(reversed(pairs.items()), ("", None))
        if "：" in key:
            self.report.error(
                key.place, _('found {character}; write ": " (half-width) instead', character=describe("："))
            )
        elif ":" in key:
            self.report.error(key.place, needs_space(key))
        elif not (token(key)[:1].isdigit() and isinstance(before, Text) and token(before)[-1:].isdigit()):
            return False
        elif before.end == (key.start[0], key.start[1] - 1):
            joined = pairs[name] = Text(f"{before},{key}")
            joined.place = before.place
            joined.start = before.start
            joined.end = key.end
            pairs.ends[name] = key.end
        else:
            self.report.error(before.place, _("a comma splits this number; write it without the comma"))
        return True


def _content_above(lines: list[str], line: int) -> int:
    """The number of the nearest line above that has more than a comment; or else `line` itself."""
    for number in range(line - 1, 0, -1):
        if lines[number - 1].partition("#")[0].strip():
            return number
    return line


def _invalid(error: yaml.YAMLError, lines: list[str], name: str) -> InputError:
    """YAML's own error as ours, with the typing slip behind it where one can be found."""
    mark = getattr(error, "problem_mark", None)
    opened = getattr(error, "context_mark", None)
    line = min(mark.line + 1, len(lines)) if mark else 1
    start = min(opened.line + 1, line) if opened else line
    if "nesting depth" in str(error):  # LibYAML reads ahead, and can meet its own limit first.
        return _too_deep(Place(name, line))
    # YAML stumbles only on a later line than one with no space after its colon.
    above = _content_above(lines, line)
    suspects = {number: tight_colon(lines[number - 1]) for number in sorted({start, above, line})}
    if causes := [Place(name, number).problem(cause) for number, cause in suspects.items() if cause]:
        return InputError(*causes)
    message = _(
        "not valid YAML ({cause}). Check the indentation, brackets and quotes from line {line} on",
        cause=getattr(error, "problem", None) or error,
        line=start,
    )
    return Place(name, line).error(message)


def parse(text: str, name: str, report: Report) -> Map:
    """The document's top mapping. What stops the reading is raised; the rest goes to `report`."""
    lines = text.rstrip("\n").split("\n")
    meant = as_meant(text)
    if problems := list(slips(meant, name)):
        raise InputError(*problems[:20])
    roots = []
    try:
        events = yaml.parse(meant, Loader=LOADER)
        builder = _Builder(events, lines, name, report)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                roots.append(builder.node(event, "", 1))
    except yaml.YAMLError as error:
        raise _invalid(error, lines, name) from None
    roots = [root for root in roots if not (isinstance(root, Text) and root.blank)]
    if len(roots) > 1:
        raise roots[1].place.error(_('a second document starts here; remove the "---" above it'))
    if not roots or not isinstance(roots[0], Map):
        raise Place(name, 1).error(_('expected lines of the form "key: value"'))
    roots[0].aliases = builder.aliases
    roots[0].misreadings = builder.misreadings
    return roots[0]
