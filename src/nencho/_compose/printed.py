"""What the documents of one edition print.

Blocks, house style and a user's own templates all decide that, so it is looked up in the finished pages.
"""

import html
import re
from collections.abc import Iterable
from decimal import Decimal

from nencho._compose.voice import Voice
from nencho._model.release import Release
from nencho._read.wording import PLACEHOLDER

_NO_TEXT = re.compile(r"<(style|svg|sup)\b.*?</\1>|</?(?:span|b|a)\b[^>]*>", re.DOTALL)
"""What leaves no break in the text: styles, drawings, marks, and the tags within a line."""
_BEFORE_A_NUMBER = r"(?<![0-9.円銭])(?<![0-9],)"
_AFTER_A_NUMBER = r"(?![0-9年月日銭]|[.,円][0-9])"
_TAG = re.compile(r"<[^>]*>")


def page_text(page: str) -> str:
    """The text of an HTML page, with a space between its cells and paragraphs."""
    return html.unescape(_TAG.sub(" ", _NO_TEXT.sub(lambda match: " " if match[1] else "", page)))


def _squeezed(text: str) -> str:
    return "".join(text.split())


class Edition:
    """A release with the text of the documents that were published of it."""

    def __init__(self, release: Release, texts: Iterable[str]) -> None:
        self.release = release
        self.voice = Voice.of(release)
        self._text = "\n".join(texts)
        self._words = _squeezed(self._text)

    def as_printed(self, value: Decimal) -> str | None:
        """The number as the text has it, without its sign. Part of a date or another number is not it."""
        size = abs(value)
        voice = self.voice
        forms = [
            voice.base_unit(size, rin=True),
            voice.base_unit(size),
            voice.rate(size),
            voice.whole_yen(size),
        ]
        forms += [voice.decimal(size).removeprefix("+"), voice.number(size), f"{size:f}"]
        for form in forms:
            if re.search(_BEFORE_A_NUMBER + re.escape(form) + _AFTER_A_NUMBER, self._text):
                return form
        return None

    def lacks(self, value: Decimal | None) -> bool:
        """Whether the value is missing from the text. Zero never is, since it often goes unwritten."""
        return bool(value and self.as_printed(value) is None)

    def prints_words(self, text: str | None) -> bool:
        """Whether the text stands anywhere, whatever fills its placeholders."""
        between_placeholders = PLACEHOLDER.split(text or "")[::2]
        parts = [part for part in map(_squeezed, between_placeholders) if part]
        return bool(parts) and all(part in self._words for part in parts)


def both_print(old: Edition, wrong: Decimal | None, new: Edition, right: Decimal | None) -> bool:
    """Whether each edition prints its own value of a figure. One of them alone may be another figure's."""
    return not old.lacks(wrong) and not new.lacks(right)


def has_gone(old: Edition, wrong: Decimal | None, new: Edition) -> bool:
    """Whether the old edition printed the value, and the new one does not."""
    return not old.lacks(wrong) and new.lacks(wrong)
