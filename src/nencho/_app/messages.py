"""Errors and findings as the app words them, for a clerk who sees no file."""

import re
from datetime import date

from nencho._app.words import day_name, month_name, say
from nencho._base.i18n import Day, language
from nencho._base.messages import Advice, FileNames, reworded
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._workspace.uploads import is_kept_spot_file

_SPACE_AFTER_MONTH = re.compile(r"(?<=[0-9][月日]) (?=[ぁ-ヿ一-鿿])")
_FIRST_LETTER = re.compile(r"^[a-z](?=[a-z]* )")


def _for_clerk(text: str) -> str:
    """One of the values that a message quotes, as the app shows it."""
    if isinstance(text, Advice):
        return ""
    if isinstance(text, FileNames):
        names = (say("files.your_spot") if is_kept_spot_file(name) else name for name in text.names)
        return ", ".join(dict.fromkeys(names))
    if isinstance(text, Month) and language() == "ja":
        return month_name(text, "format.calendar")
    if isinstance(text, Day) and language() == "ja":
        return day_name(date.fromisoformat(text), "format.date")
    return text


def plain_message(problem: Problem) -> str:
    """The message without the lines to paste into a file. The app has a field or a button for those.

    A record keeps only a finding's sentence, so that of a sealed month is shown as it was recorded.
    """
    text = reworded(problem.message, _for_clerk).strip()
    text = _SPACE_AFTER_MONTH.sub("", text)
    return _FIRST_LETTER.sub(lambda letter: letter[0].upper(), text)
