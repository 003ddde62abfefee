"""Who prepared and who approved an edition of a month."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True, kw_only=True)
class Approval:
    """The names that were given when it was sealed. They are a record of what was typed, not a login."""

    prepared_by: str | None
    approved_by: str | None
    sealed_at: datetime
    """By the clock of that computer, with its time zone."""
    diff_page: str = field(default="", repr=False)
    """The 新旧対照表 as it stood then: its HTML, without the fonts."""
