"""YAML text becomes located nodes, within limits, with typing slips named."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, TypeVar

import yaml

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._read.nodes import Map, Node, Seq, Text, canonical
from nencho._read.text import token

MAX_DEPTH = 30
MAX_VALUES = 50_000
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_N = TypeVar("_N", Text, Seq, Map)

_KEY = r"(?:[A-Za-z0-9_./\-Ａ-Ｚａ-ｚ０-９年月分令和]+|原油|石炭|低圧|高圧)"
_SLIPS = re.compile(
    rf"^ *(?P<indent>[\t\u3000\xa0])\s*(?=[^\s#])"
    rf"|^ *-(?P<dash>[\u3000\xa0])"
    rf"|^ *(?:- +(?=[a-z_]+[:：]))?{_KEY}(?:(?P<colon>：)|:(?P<space>[\u3000\xa0]))"
)
_BARE_COLOUR = re.compile(r"[^#]{0,200}\b(?:colou?r|accent): +(#[0-9A-Fa-f]{3,6})\b")
_BLOCK_SCALAR = re.compile(r"^( *(?:- +(?=\S+:))?).*[:-] +[|>][-+0-9]*\s*(?:#.*)?$")
_FOLD = re.compile(r"(?<=[^\x00-\x7f]) (?=[^\x00-\x7f])")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def _character(character: str) -> str:
    names = {"\t": _("a tab"), "\u3000": _("a full-width space"), "：": _("a full-width colon “：”")}
    return f"{names.get(character) or unicodedata.name(character, '')} (U+{ord(character):04X})".strip()


def _slips(text: str, name: str) -> Iterator[Problem]:
    """Characters that look like YAML's own. Inside a `|` block they are prose, and left alone."""
    block_indent = None
    for number, line in enumerate(text.split("\n"), 1):
        place = Place(name, number)
        if control := _CONTROL.search(line):
            yield place.problem(
                _("remove the control character {character}", character=_character(control[0]))
            )
        if block_indent is not None and (
            not line.strip() or len(line) - len(line.lstrip(" ")) > block_indent
        ):
            continue
        block = _BLOCK_SCALAR.match(line) if len(line) < 500 else None
        block_indent = len(block[1]) if block else None
        if colour := _BARE_COLOUR.match(line):
            yield place.problem(
                _('"{text}" is not a colour; write it in quotes like "#1f4e79"', text=colour[1])
            )
        if slip := _SLIPS.match(line):
            found = _character(next(filter(None, slip.groups())))
            if slip["colon"]:
                yield place.problem(_('found {character}; write ": " (half-width) instead', character=found))
            else:
                yield place.problem(_("found {character}; use half-width spaces instead", character=found))


def _too_deep(place: Place) -> InputError:
    return place.error(_("nested deeper than the limit of {limit} levels", limit=MAX_DEPTH))


class _Builder:
    """Builds from parser events, so that the limits apply before anything deep or large exists."""

    def __init__(self, events: Iterator[Any], name: str, report: Report) -> None:
        self.events, self.name, self.report = events, name, report
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def _place(self, event: Any, path: str = "") -> Place:
        return Place(self.name, event.start_mark.line + 1, path or None)

    def _locate(self, node: _N, event: Any, path: str) -> _N:
        node.place = self._place(event, path)
        node.start = (event.start_mark.line, event.start_mark.column)
        node.end = (event.end_mark.line, event.end_mark.column)
        return node

    def node(self, event: Any, path: str, depth: int) -> Node:
        spans_lines = event.end_mark.line > event.start_mark.line
        first = self.count
        if depth > MAX_DEPTH:
            raise _too_deep(self._place(event))
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._place(event).error(
                    _('*{name} refers to nothing; put text that starts with "*" in quotes', name=event.anchor)
                )
            node, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.ScalarEvent):
            # YAML joins folded lines with a space, which in Japanese is a stray one.
            folded = spans_lines and event.style != "|"
            node = self._locate(Text(_FOLD.sub("", event.value) if folded else event.value), event, path)
            node.blank = not event.style and event.value in ("", "~", "null")
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(event, path, depth)
        else:
            node = self._mapping(event, path, depth)
        self.count += 1
        if self.count > MAX_VALUES:
            raise self._place(event).error(
                _("holds more than the limit of {limit:,} values, aliases included", limit=MAX_VALUES)
            )
        if getattr(event, "tag", None):
            self.report.error(node.place, _('put text that starts with "!" in quotes'))
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (node, self.count - first)
        return node

    def _children(self, parent: Seq | Map, opening: Any) -> Iterator[Any]:
        parent.flow = bool(opening.flow_style)
        for event in self.events:
            if type(event) in (yaml.SequenceEndEvent, yaml.MappingEndEvent):
                break
            yield event
        if parent.flow:
            parent.end = (event.end_mark.line, event.end_mark.column)
        else:
            parent.end = max(
                child.end for child in (parent.values() if isinstance(parent, Map) else parent) or [parent]
            )

    def _sequence(self, opening: Any, path: str, depth: int) -> Seq:
        items = self._locate(Seq(), opening, path)
        for event in self._children(items, opening):
            items.append(self.node(event, f"{path}[{len(items) + 1}]", depth + 1))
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
        return pairs

    def _mend(self, pairs: Map, key: Text) -> bool:
        """Deal with a key that has no value inside braces. YAML splits `crude: 73,953` into 73 and 953."""
        name, before = next(reversed(pairs.items()), ("", None))
        if "：" in key:
            self.report.error(
                key.place, _('found {character}; write ": " (half-width) instead', character=_character("："))
            )
        elif ":" in key:
            self.report.error(key.place, _('"{text}" needs a half-width space after the colon', text=key))
        elif not (token(key)[:1].isdigit() and isinstance(before, Text) and token(before)[-1:].isdigit()):
            return False
        elif before.end == (key.start[0], key.start[1] - 1):
            joined = pairs[name] = Text(f"{before},{key}")
            joined.place, joined.start, joined.end = before.place, before.start, key.end
        else:
            self.report.error(before.place, _("a comma splits this number; write it without the comma"))
        return True


def parse(text: str, name: str, report: Report) -> Map:
    """The document's top mapping. What stops the reading is raised; the rest goes to `report`."""
    if slips := list(_slips(text, name)):
        raise InputError(*slips[:20])
    roots = []
    try:
        events = yaml.parse(text, Loader=_Loader)
        builder = _Builder(events, name, report)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                roots.append(builder.node(event, "", 1))
    except yaml.YAMLError as error:
        mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
        line = min(mark.line + 1, text.rstrip("\n").count("\n") + 1) if mark else 1
        if "nesting depth" in str(error):  # LibYAML reads ahead, and can meet its own limit first.
            raise _too_deep(Place(name, line)) from None
        message = _(
            "not valid YAML ({cause}). Check the indentation, brackets and quotes from line {line} on",
            cause=getattr(error, "problem", None) or error,
            line=min(opened.line + 1, line) if opened else line,
        )
        raise Place(name, line).error(message) from None
    roots = [root for root in roots if not (isinstance(root, Text) and root.blank)]
    if len(roots) > 1:
        raise roots[1].place.error(_('a second document starts here; remove the "---" above it'))
    if not roots or not isinstance(roots[0], Map):
        raise Place(name, 1).error(_('expected lines of the form "key: value"'))
    return roots[0]
