"""What a month's screen says of its seal: its withdrawals, and what a correction would touch."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from nencho._app.app_state import app_state
from nencho._app.words import month_name, say
from nencho._base.messages import listed
from nencho._workspace.carried_settings import carried_by_last_edition
from nencho._workspace.correction_settings import may_have_moved, settings_reach
from nencho._workspace.dated_settings import DATED, Keys
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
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


def setting_names(entry: Entry, settings: Sequence[Keys]) -> str:
    """The settings as a clerk calls them."""
    if not (settings and entry.spec):
        return ""
    with Draft(app_state().workspace, entry.spec) as draft:
        facts = draft.facts()

    def name(keys: Keys) -> str:
        kind = say(f"setting_kind.{keys[0]}", say("setting_kind.other"))
        which = key_name(facts, keys[-1]) if facts and keys[0] in DATED else keys[-1]
        return kind if which == keys[-1] else say("setting_kind.named", kind=kind, name=which)

    return listed(dict.fromkeys(map(name, settings)), ", ")


def reach_note(entry: Entry) -> dict[str, Any] | None:
    """The month's `SettingsReach`, with the names of what is held back."""
    reach = settings_reach(app_state().workspace, entry)
    return asdict(reach) | {"held_back": setting_names(entry, reach.held_back)} if reach else None


def seal_notes(entry: Entry, preview: MonthPreview) -> dict[str, Any]:
    """What correction_parts.html and withdrawal.html need."""
    notes: dict[str, Any] = {"history": withdrawal_history(entry)}
    if entry.is_correcting:
        notes["reach"] = reach_note(entry)
        notes["touched"] = _grouped(touched_by(entry, preview.release if preview.differs else None))
    elif entry.sealed and entry.spec:
        notes["would_touch"] = _grouped(touched_by(entry))
        notes["touched"] = _grouped(touched_by_last_edition(entry))
        notes["settings_moved"] = may_have_moved(entry)
        going_back, staying = carried_by_last_edition(entry)
        notes["settings_going_back"] = setting_names(entry, going_back)
        notes["settings_staying"] = setting_names(entry, staying)
    return notes
