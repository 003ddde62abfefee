"""Putting an item of the trash back. Nothing is overwritten: what is in its way goes to the trash instead."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from nencho._assemble.kept_downloads import KeptFile, paths_to_keep
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._routine.files import relative_name
from nencho._workspace.corrections import is_read_only
from nencho._workspace.drafts import Draft
from nencho._workspace.file_removals import is_price, set_spot_files
from nencho._workspace.pending_terms import give_way_to_spot_files
from nencho._workspace.removals import brand_removal, label_for, month_removal
from nencho._workspace.trash import Trash, TrashItem, TrashLabel, ValueChange, is_taken
from nencho._workspace.uploads import facts_of
from nencho._workspace.workspace import Entry, Workspace

_PARTS_OF_A_MONTH = ("customs", "jepx", "prices")


@dataclass(frozen=True)
class Obstacle:
    """Why an item cannot simply be put back."""

    kind: Literal["needs", "taken", "no_month", "sealed"]
    first: TrashItem | None = None
    """For `needs`, the item that has to come back before it."""
    occupant: TrashLabel | None = None
    """For `taken`, what would go to the trash to make room."""
    entry: Entry | None = None
    """For `sealed`, the month."""


def _month_of(workspace: Workspace, label: TrashLabel) -> Entry | None:
    """The month that the workspace now has in the item's place."""
    entries = workspace.entries()
    by_name = [entry for entry in entries if entry.name == label.spec]
    in_series = [entry for entry in entries if entry.series == label.series]
    by_month = [entry for entry in in_series if label.month and entry.month == label.month]
    if label.kind == "copy":
        return next(iter(by_name), None)
    if label.kind in _PARTS_OF_A_MONTH:
        return next((entry for entry in (*by_name, *by_month) if entry in by_month and entry.spec), None)
    return next(iter(by_month + by_name), None)


def _needed_first(trash: Trash, item: TrashItem) -> TrashItem | None:
    missing = [name for name in item.label.needs if not (trash.workspace.root / name).exists()]
    others = [other for other in trash.items() if other.id != item.id]
    # A month whose spec holds all its settings names no file of its brand, but belongs to it all the same.
    has_brand = any(entry.series == item.label.series for entry in trash.workspace.entries())
    for other in others:
        is_its_brand = (
            other.label.kind == "brand" != item.label.kind and other.label.series == item.label.series
        )
        if (is_its_brand and not has_brand) or any(map(other.holds, missing)):
            return other
    return None


def _places(trash: Trash, item: TrashItem, entry: Entry | None) -> dict[Path, Path]:
    """Where each slot goes. A customs file whose number was given to another takes the next one."""
    places = {slot: trash.place_of(name) for name, slot in item.held.items()}
    if item.label.kind == "customs" and entry and entry.spec and entry.month:
        for slot, place in places.items():
            if is_taken(place, slot):
                (places[slot],) = paths_to_keep(entry.spec, entry.month, [KeptFile.at(place)])
    return places


def _prices_in_the_way(workspace: Workspace, entry: Entry, label: TrashLabel) -> TrashLabel | None:
    """The prices that were entered since the removal, where the item has others."""
    assert entry.spec
    with Draft(workspace, entry.spec) as draft:
        stated = [(change, draft.own(*change.keys)) for change in label.values if label.kind != "jepx"]
    changes = [
        ValueChange(keys=change.keys, before=now, after=None)
        for change, now in stated
        if now and not (is_price(now, change.before) or is_price(now, change.after))
    ]
    if not changes:
        return None
    return label_for(workspace, entry, "prices", [], [entry.spec]).model_copy(
        update={"values": tuple(changes)}
    )


def _obstacle_in_month(workspace: Workspace, label: TrashLabel) -> Obstacle | None:
    entry = _month_of(workspace, label)
    if entry is None:
        return Obstacle("no_month")
    if is_read_only(entry):
        return Obstacle("sealed", entry=entry)
    prices = _prices_in_the_way(workspace, entry, label)
    return Obstacle("taken", occupant=prices) if prices else None


def _with_paths(occupant: TrashLabel, taken: list[str]) -> TrashLabel:
    """The occupant, with whatever else stands in the item's places. A folder stands for all that it holds."""
    names = dict.fromkeys((*occupant.paths, *taken))
    outermost = [
        name for name in names if not any(parent.as_posix() in names for parent in Path(name).parents)
    ]
    return occupant.model_copy(update={"paths": tuple(outermost)})


def _brand_in_the_way(workspace: Workspace, item: TrashItem, taken: list[str]) -> TrashLabel | None:
    """Another brand of the same series. A removal that was cut short leaves the brand's own months there."""
    is_whole = len(item.held) == len(item.label.paths)
    entry = next((entry for entry in workspace.entries() if entry.series == item.label.series), None)
    return brand_removal(workspace, entry).label if entry and (taken or is_whole) else None


def _obstacle_in_place(trash: Trash, item: TrashItem) -> Obstacle | None:
    workspace = trash.workspace
    label = item.label
    taken = [name for name, slot in item.held.items() if is_taken(trash.place_of(name), slot)]
    if label.kind == "brand":
        occupant = _brand_in_the_way(workspace, item, taken)
    else:
        entry = _month_of(workspace, label) if label.spec in item.held else None
        if entry and entry.sealed:
            return Obstacle("sealed", entry=entry)
        occupant = month_removal(workspace, entry, keep_brand=True).label if entry else None
    if not (occupant or taken):
        return None
    occupant = occupant or TrashLabel(kind="other", series=label.series, brand=label.brand)
    return Obstacle("taken", occupant=_with_paths(occupant, taken))


def obstacle_to(workspace: Workspace, item: TrashItem) -> Obstacle | None:
    trash = Trash(workspace)
    if first := _needed_first(trash, item):
        return Obstacle("needs", first=first)
    if item.label.kind in _PARTS_OF_A_MONTH:
        return _obstacle_in_month(workspace, item.label)
    return _obstacle_in_place(trash, item)


def _restore_spot_files(draft: Draft, before: list[str], after: list[str]) -> None:
    """Files that were dropped or removed since stay as they are."""
    now = [relative_name(file.path, draft.path) for file in facts_of(draft).spec.spot]
    earlier = [name for name in before if name in now or name not in after]
    set_spot_files(draft, [*earlier, *(name for name in now if name not in (*before, *after))])
    give_way_to_spot_files(draft)


def _restore_part(trash: Trash, item: TrashItem) -> None:
    entry = _month_of(trash.workspace, item.label)
    assert entry and entry.spec
    with Draft(trash.workspace, entry.spec) as draft:
        for change in item.label.values:
            if isinstance(change.before, list) and isinstance(change.after, list):
                _restore_spot_files(draft, change.before, change.after)
            else:
                draft.set(change.keys, change.before)
        with trash.taking_out(item, _places(trash, item, entry)):
            draft.save(draft.base, correcting=entry.is_correcting)


def _put_back(trash: Trash, item: TrashItem) -> None:
    if item.label.kind in _PARTS_OF_A_MONTH:
        _restore_part(trash, item)
    else:
        with trash.taking_out(item, _places(trash, item, None)):
            pass


def restore(workspace: Workspace, item: TrashItem, *, swap: bool = False) -> None:
    """Put the item back. With `swap`, what has taken its place goes to the trash."""
    trash = Trash(workspace)
    obstacle = obstacle_to(workspace, item)
    if obstacle is None:
        _put_back(trash, item)
    elif swap and obstacle.occupant:
        with trash.putting(obstacle.occupant):
            _put_back(trash, item)
    else:
        raise Place().error(_("Not restored: something else is in its way now. Try again to see what."))
