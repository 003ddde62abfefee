"""Lines that `init` or `next` marked for the clerk to check, and that still have their mark."""

import re
from collections.abc import Iterator
from datetime import date

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.schemas.term_values import PENDING
from nencho._review.concern import Concern

_MARKED = re.compile(r"^\s*(?P<value>[^#\s].*?)\s+#\s*(?:TO CHECK|要確認)")
_LONGEST_LINE = 500


class MarkedDate(Concern):
    kind = "marked-to-check"

    issued: date

    def about(self) -> tuple[object, ...]:
        return (self.issued,)

    def message(self) -> str:
        return _(
            "the date of issue, {day}, is still marked TO CHECK; once it is right, remove the mark",
            day=self.issued,
        )


class MarkedLine(Concern):
    kind = "marked-to-check"

    text: str
    """The line, up to its mark."""

    def about(self) -> tuple[object, ...]:
        return (self.text,)

    def message(self) -> str:
        if self.text.endswith(PENDING):
            return _("this is 未定, and the documents say so; state the value, or remove the mark")
        return _("this line is still marked TO CHECK; once it is right, remove the mark")


def check_marks(assembled: Assembled) -> Iterator[Concern]:
    file = str(assembled.loaded.files[0])
    date_line = assembled.facts.spec.at("issued")
    for number, line in enumerate(assembled.loaded.texts[0].split("\n"), 1):
        marked = _MARKED.match(line[:_LONGEST_LINE]) if "#" in line else None
        if not marked:
            continue
        if (date_line.file, date_line.line) == (file, number):
            yield MarkedDate(date_line, assembled.release.issued)
        else:
            yield MarkedLine(Place(file, number), marked["value"])
