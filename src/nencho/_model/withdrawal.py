"""A seal that was taken back before the month's documents went out."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

EditionKind = Literal["first", "correction", "completion"]
"""A month's first edition, a correction of one, or one that only gave what was 未定."""


@dataclass(frozen=True)
class Withdrawal:
    """An edition that was sealed and never published. Its files are in `withdrawn/NUMBER/`."""

    number: int
    at: datetime
    """When it was withdrawn, with the time zone of that computer."""
    reason: str
    edition: EditionKind
    revision: int
    issued: date
    """The date on the withdrawn documents; for a correction, on its notice."""
    record: str
    """The SHA-256 of the withdrawn `release.json`."""
