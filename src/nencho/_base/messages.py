"""Putting messages together, and wording one again for another reader."""

from collections.abc import Callable, Iterable
from typing import Self

from nencho._base.i18n import Message, _, language

_word = _
"""The same function, for a template that is not written out, and so is not collected for translation."""


class Advice(str):
    """The part of a message that says what to add to a file. The app has a field or a button instead."""


class FileNames(str):
    """One or more files in a message. The app may know them by other names."""

    names: tuple[str, ...]

    @classmethod
    def of(cls, *names: str) -> Self:
        listed = cls(", ".join(names))
        listed.names = names
        return listed


class Key(str):
    """A key of a file, or the id of a tariff, plan, area or voltage. The app looks up its name."""


class Named(str):
    """What the terminal prints, with the name that the app shows in its place."""

    name: str

    @classmethod
    def of(cls, text: str, name: str) -> Self:
        named = cls(text)
        named.name = name
        return named


def joined(separator: str, messages: Iterable[str]) -> str:
    """Like `separator.join(messages)`, but each message keeps its values."""
    parts = {f"part{number}": message for number, message in enumerate(messages)}
    return _word(separator.join(f"{{{name}}}" for name in parts), **parts)


def listed(messages: Iterable[str], english_separator: str = "; ") -> str:
    """The messages as a list within a sentence."""
    return joined("、" if language() == "ja" else english_separator, messages)


def keys(names: Iterable[str]) -> str:
    """Several keys as a list."""
    return joined(", ", map(Key, names))


def with_advice(cause: str, advice: str) -> str:
    return _("{cause} {advice}", cause=cause, advice=Advice(advice))


def reworded(message: str, show: Callable[[str], str] = lambda text: text) -> str:
    """The message in the present language. Each text that it quotes goes through `show`."""
    if not isinstance(message, Message):
        return show(message)
    values = {
        name: reworded(value, show) if isinstance(value, str) else value
        for name, value in message.values.items()
    }
    return _word(message.template, **values)


def with_names(message: str, name_of: Callable[[str], str | None]) -> str:
    """The message with a name for each key that `name_of` knows, such as the id of a seller's own tariff."""

    def named(text: str) -> str:
        name = name_of(text) if isinstance(text, Key) else None
        return Named.of(text, name) if name else text

    return reworded(message, named)


def without_advice(message: str) -> str:
    return reworded(message, lambda text: "" if isinstance(text, Advice) else text).strip()
