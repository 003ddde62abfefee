"""The language of help, errors and warnings. Documents take theirs from the spec."""

import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from decimal import Decimal
from functools import cache

from nencho._base.resources import PACKAGE

LANGUAGES = ("ja", "en")
_chosen: str | None = None
_here: ContextVar[str | None] = ContextVar("language", default=None)


def set_language(language: str | None) -> None:
    """Give messages in `ja` or `en`; None follows the locale."""
    global _chosen
    if language is not None and language not in LANGUAGES:
        raise ValueError(f"language must be ja or en, not {language!r}")
    _chosen = language


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Give this thread's messages in another language, for a while."""
    token = _here.set(language)
    try:
        yield
    finally:
        _here.reset(token)


def chosen_language() -> str | None:
    """None where only the locale says."""
    return _here.get() or _chosen


def language() -> str:
    if chosen := chosen_language():
        return chosen
    variables = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    # Windows sets none of the variables, and calls its locale Japanese_Japan.
    name = next(filter(None, variables), None) or locale.setlocale(locale.LC_CTYPE)
    return "ja" if name.lower().startswith("ja") else "en"


@cache
def _japanese() -> dict[str, str]:
    from babel.messages.pofile import read_po

    with (PACKAGE / "locale" / "ja.po").open("rb") as file:
        return {str(message.id): str(message.string) for message in read_po(file) if message.string}


class Message(str):
    """A message as it was worded. It keeps what it was made from, so that nothing has to parse it."""

    template: str
    """The English text, with its `{placeholders}`."""
    values: dict[str, object]

    def __str__(self) -> str:
        """Itself, so that `str(error)` gives back the message that a ValueError was raised with."""
        return self

    def __add__(self, other: str) -> str:
        return _worded("{first}{second}", {"first": self, "second": other})


class Detail(str):
    """A cause in a library's or the system's own words. The app folds it away."""


class Day(str):
    """A date in a message, as `YYYY-MM-DD`. The app writes it in its own way."""


def _kept(value: object) -> str | int | Decimal:
    """Messages travel between processes, so any other value is kept as its text."""
    if type(value) is date:
        return Day(value)
    if isinstance(value, Exception):
        cause = str(value)
        return cause if isinstance(cause, Message) else Detail(cause)
    return value if isinstance(value, str | int | Decimal) else str(value)


def translated(message: str) -> str:
    """The message in the user's language, with its `{placeholders}` as they are."""
    return _japanese().get(message, message) if language() == "ja" else message


def _worded(message: str, values: dict[str, object]) -> Message:
    text = translated(message)
    worded = Message(text.format(**values) if values else text)
    worded.template = message
    worded.values = {name: _kept(value) for name, value in values.items()}
    return worded


def _(message: str, /, **values: object) -> str:
    """The message in the user's language, with its `{placeholders}` filled."""
    return _worded(message, values)
