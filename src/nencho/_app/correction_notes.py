"""What a month's screen says of its seal: its withdrawals, and what a correction would touch."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from nencho._app.app_state import app_state
from nencho._app.words import month_name, say
from nencho._base.messages import listed
from nencho._workspace.correction_settings import may_have_moved, settings_reach
from nencho._workspace.preview import MonthPreview
from nencho._workspace.touched_months import LaterMonth, touched_by, touched_by_last_edition
from nencho._workspace.withdrawals import withdrawal_history
from nencho._workspace.workspace import Entry


@dataclass(frozen=True)
class TouchedMonths:
    """Later months that are touched in the same way, as they are named on screen."""

    case: str
    """The key of the sentence about them, in the group `later`."""
    months: str
    parts: str
    sealed: bool


def _grouped(later: Iterable[LaterMonth]) -> list[TouchedMonths]:
    groups: dict[tuple[bool, tuple[str, ...]], list[str]] = {}
    for each in later:
        groups.setdefault((each.sealed, each.parts), []).append(month_name(each.month))
    return [
        TouchedMonths(
            case=("sealed" if sealed else "draft") + ("_next" if "column-b" in parts else ""),
            months=listed(months, ", "),
            parts=listed((say(f"later.{part}") for part in parts), ", "),
            sealed=sealed,
        )
        for (sealed, parts), months in groups.items()
    ]


def seal_notes(entry: Entry, preview: MonthPreview) -> dict[str, Any]:
    """What correction_parts.html and withdrawal.html need."""
    notes: dict[str, Any] = {"history": withdrawal_history(entry)}
    if entry.is_correcting:
        notes["reach"] = settings_reach(app_state().workspace, entry)
        notes["touched"] = _grouped(touched_by(entry, preview.release if preview.differs else None))
    elif entry.sealed and entry.spec:
        notes["would_touch"] = _grouped(touched_by(entry))
        notes["touched"] = _grouped(touched_by_last_edition(entry))
        notes["settings_moved"] = may_have_moved(entry)
    return notes
