"""Calendar months and Japanese eras."""

import calendar
import re
from datetime import date
from typing import Any, NamedTuple

from pydantic_core import core_schema

WINDOW = re.compile(r"M(?:-([0-9]{1,2}))?/([0-9]{1,2})\.\.M(?:-([0-9]{1,2}))?/([0-9]{1,2}|end)")
ENGLISH_NAMES = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip


class Month(str):
    """A month as `YYYY-MM`, which sorts, prints and serialises as that text."""

    __slots__ = ()

    @classmethod
    def of(cls, year: int, number: int) -> "Month":
        return cls(f"{year:04d}-{number:02d}")

    @property
    def year(self) -> int:
        return int(self[:4])

    @property
    def number(self) -> int:
        return int(self[5:])

    def shift(self, months: int) -> "Month":
        year, index = divmod(self.year * 12 + self.number - 1 + months, 12)
        return Month.of(year, index + 1)

    def day(self, day: int) -> date:
        """That day of the month, or the last day if the month is shorter."""
        return date(self.year, self.number, min(day, calendar.monthrange(self.year, self.number)[1]))

    def window(self, window: str) -> tuple[date, date]:
        """`M-5/01..M-3/end` runs from the 1st five months before to the end of three months before."""
        match = WINDOW.fullmatch(window)
        assert match
        first_months_back, first_day, last_months_back, last_day = match.groups(default="0")
        first = self.shift(-int(first_months_back)).day(int(first_day))
        last = self.shift(-int(last_months_back)).day(31 if last_day == "end" else int(last_day))
        return first, last

    @property
    def averaging_period(self) -> tuple["Month", "Month", "Month"]:
        """The months of trade statistics behind this billing month: M-5 to M-3."""
        return self.shift(-5), self.shift(-4), self.shift(-3)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        text = core_schema.str_schema(pattern=r"^(19|20)[0-9]{2}-(0[1-9]|1[0-2])$")
        return core_schema.no_info_after_validator_function(cls, text)


class Era(NamedTuple):
    name: str
    letter: str
    start: date


ERAS = (Era("令和", "R", date(2019, 5, 1)), Era("平成", "H", date(1989, 1, 8)))


def era_year(day: date) -> str:
    """`令和7`, or `令和元` for an era's first year. A year before every known era stays as it is."""
    era = next((era for era in ERAS if day >= era.start), None)
    if era is None:
        return str(day.year)
    number = day.year - era.start.year + 1
    return era.name + ("元" if number == 1 else str(number))
