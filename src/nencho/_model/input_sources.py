"""Where each input of a month came from, and what confirmed it. A record keeps these for the 新旧対照表."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Literal

from nencho._base.month import Month

InputOrigin = Literal["typed", "standing", "catalogue", "customs-file", "jepx-file"]
"""A `standing` value is one that the seller's settings give for many months."""
SecondSource = Literal["catalogue", "customs-file", "jepx-file", "last-month", "check-figure"]


@dataclass(frozen=True, kw_only=True)
class InputSource:
    """One input of column A or B."""

    month: Month
    """The billing month of its column."""
    name: str
    value: Decimal
    measure: str
    """The wording's key for its measure. It is empty for a bare number."""
    last_months: Decimal | None = None
    origin: InputOrigin
    files: tuple[str, ...] = ()
    """The names of the customs or JEPX files that give it."""
    downloaded: datetime | None = None
    """When nencho downloaded that file, if it did."""
    confirmed_by: SecondSource | None = None
    """What agrees with it, if it was typed."""
    check_figures: tuple[tuple[str, str], ...] = ()
    """The id and field of each figure under `expect:` that confirms it."""
    confirmed_range: tuple[Decimal, Decimal] | None = None
    """The least and the greatest value that give those same figures, where that is more than one."""
    accepted_because: str | None = None
    """The clerk's reason for letting it stand with nothing to confirm it."""

    @property
    def is_open(self) -> bool:
        """Whether it was typed, and is neither confirmed nor accepted."""
        return self.origin == "typed" and self.confirmed_by is None and self.accepted_because is None
