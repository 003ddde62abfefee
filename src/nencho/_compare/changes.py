"""A change between two releases: what it is about, and its old and new values as data and as text."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any, Literal, Self

from nencho._base.light_data import LightData
from nencho._base.month import WINDOW
from nencho._base.plain import NOT_IN_JSON, plain
from nencho._compare.topics import Topic
from nencho._model.presentation import Asset
from nencho._model.steps import Number

ChangeKind = Literal["constant", "section", "note", "wording", "setting"]
TopicValues = Iterable[tuple[Topic, Any]]
"""One release's side of a comparison. A value of None is the same as no value."""

_LEAST_LIKENESS = 0.5
"""How much of a paragraph must stay for it to count as reworded, and not as replaced."""


@dataclass(frozen=True)
class Segment:
    change: Literal["same", "removed", "added"]
    text: str


@dataclass(frozen=True)
class Change:
    """`old` is None for something added, and `new` for something removed.

    `item`, `old` and `new` are text for other programs. Ours read `topic`, `old_value` and `new_value`.
    """

    kind: ChangeKind
    id: str
    item: str
    old: str | None
    new: str | None
    segments: tuple[Segment, ...] = ()
    topic: Topic = field(kw_only=True, repr=False, compare=False, metadata=NOT_IN_JSON)
    old_value: Any = field(kw_only=True, repr=False, compare=False, metadata=NOT_IN_JSON)
    new_value: Any = field(kw_only=True, repr=False, compare=False, metadata=NOT_IN_JSON)

    @property
    def key(self) -> str:
        """What a record knows it by."""
        return f"{self.id} {self.item}"

    @classmethod
    def of(cls, kind: ChangeKind, key: str, topic: Topic, old: Any, new: Any) -> Self:
        """The change from `old` to `new`. `key` is a line's or a bill's, or empty for the whole release."""
        old_text = as_text(old)
        new_text = as_text(new)
        segments: tuple[Segment, ...] = ()
        if kind in ("wording", "note") and old_text and new_text:
            segments = mark_characters(old_text, new_text)
        return cls(
            kind, key, topic.item, old_text, new_text, segments, topic=topic, old_value=old, new_value=new
        )


class Digest(str):
    """A few characters that stand for the whole content of a file."""

    __slots__ = ()

    @classmethod
    def of(cls, content: str) -> Self:
        return cls(hashlib.sha256(content.encode()).hexdigest()[:8])


class WindowDay(LightData):
    months_before: int
    day: int | None
    """None is the month's last day."""


class DayWindow(LightData):
    """The days whose prices a term takes, which a tariff writes like `M-5/01..M-3/end`."""

    text: str
    first: WindowDay
    last: WindowDay

    @classmethod
    def of(cls, text: str) -> Self | None:
        """None if the text is no window."""
        match = WINDOW.fullmatch(text)
        if not match:
            return None
        first = WindowDay(int(match[1] or 0), int(match[2]))
        last = WindowDay(int(match[3] or 0), None if match[4] == "end" else int(match[4]))
        return cls(text, first, last)


def as_text(value: Any) -> str | None:
    """A change's value as JSON has it."""
    match value:
        case None:
            return None
        case bool():
            return "true" if value else "false"
        case Asset():
            return f"{value.name} ({Digest.of(value.data)})"
        case DayWindow():
            return value.text
        case Number():
            return as_text(value.value)
        case tuple():
            return ", ".join(str(as_text(part)) for part in value)
    return str(plain(value))


def mark_characters(old: str, new: str) -> tuple[Segment, ...]:
    """The change character by character, since Japanese has no spaces between words."""
    segments = []
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    for operation, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if operation == "equal":
            segments.append(Segment("same", old[old_start:old_end]))
        else:
            segments.append(Segment("removed", old[old_start:old_end]))
            segments.append(Segment("added", new[new_start:new_end]))
    return tuple(segment for segment in segments if segment.text)


def changed_values(kind: ChangeKind, key: str, old: TopicValues, new: TopicValues) -> Iterator[Change]:
    """A change for each topic whose value differs, in the old side's order and then the new side's."""
    topics: dict[str, Topic] = {}
    old_values: dict[str, Any] = {}
    new_values: dict[str, Any] = {}
    for side, values in ((old, old_values), (new, new_values)):
        for topic, value in side:
            topics[topic.item] = topic
            values[topic.item] = value
    for item, topic in topics.items():
        if old_values.get(item) != new_values.get(item):
            yield Change.of(kind, key, topic, old_values.get(item), new_values.get(item))


def _most_like(text: str, candidates: list[str]) -> str | None:
    """The candidate of which `text` is most likely a rewording, if any is like enough."""
    likeness = {other: SequenceMatcher(None, other, text, autojunk=False).ratio() for other in candidates}
    like_enough = [other for other in candidates if likeness[other] >= _LEAST_LIKENESS]
    return max(like_enough, key=likeness.__getitem__, default=None)


def changed_paragraphs(
    key: str, topic: Topic, old: tuple[str, ...], new: tuple[str, ...]
) -> Iterator[Change]:
    """The paragraphs added and removed. An added one that resembles a removed one is that one, reworded."""
    removed = [text for text in old if text not in new]
    added = [text for text in new if text not in old]
    for text in added:
        earlier = _most_like(text, removed)
        if earlier is None:
            yield Change.of("note", key, topic, None, text)
        else:
            removed.remove(earlier)
            yield Change.of("wording", key, topic, earlier, text)
    for text in removed:
        yield Change.of("note", key, topic, text, None)
