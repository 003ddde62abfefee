"""Taking a customs or JEPX file out of a month, together with what it gave."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from nencho._assemble.customs_prices import fuels_of, keys_in_spec
from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import DOWNLOADS, KeptPrices, prices_by_window
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._read.scalars import read_number
from nencho._routine.files import relative_name
from nencho._store.folder import MonthFolder
from nencho._store.record import FILE_NAME
from nencho._workspace.corrections import refuse_read_only
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.dropped_files import (
    DroppedFile,
    customs_file,
    dropped_files,
    is_kept_spot_file,
    spot_file,
    written_at,
)
from nencho._workspace.file_users import files_named_by_any, files_of_earlier_editions
from nencho._workspace.removals import label_for, needed_by_trash, own_customs_files
from nencho._workspace.trash import Trash, TrashItem, TrashLabel, ValueChange
from nencho._workspace.uploads import facts_of
from nencho._workspace.workspace import Entry


@dataclass(frozen=True)
class FileRemoval:
    file: DroppedFile
    label: TrashLabel
    successors: tuple[DroppedFile, ...]
    """The earlier files that take its place."""


def _price_changes(
    draft: Draft, facts: Facts, used: KeptPrices, instead: KeptPrices | None
) -> Iterator[ValueChange]:
    """A price that was typed over the file's did not come from it, and stays."""
    key, month = keys_in_spec(used.prices)
    for fuel, price in fuels_of(used.prices).items():
        stated = draft.own(key, month, fuel)
        after = str(getattr(instead.prices, fuel)) if instead else None
        if is_price(stated, str(price)) and after != str(price):
            yield ValueChange(keys=(key, month, fuel), before=stated, after=after)


def is_price(stated: object, price: object) -> bool:
    """Whether the two are the same price, however each is written."""
    with suppress(ValueError):
        return read_number(str(stated), "/kl", "/t") == read_number(str(price), "/kl", "/t")
    return stated == price


def _refuse_sealed_source(draft: Draft, entry: Entry, file: DroppedFile) -> None:
    sealed_at = written_at(MonthFolder(entry.folder).file(FILE_NAME)) if entry.sealed else None
    kept_at = written_at(file.path)
    predates_seal = sealed_at and kept_at and kept_at <= sealed_at
    if predates_seal or file.path not in own_customs_files(entry, draft.workspace.entries()):
        raise Place().error(_("A sealed month's prices came from this file, so it has to stay."))


def _customs_removal(draft: Draft, entry: Entry, facts: Facts, file: DroppedFile) -> FileRemoval:
    _refuse_sealed_source(draft, entry, file)
    without = prices_by_window(draft.path, facts, without=file.path)
    changes: list[ValueChange] = []
    successors: list[Path] = []
    for window, used in prices_by_window(draft.path, facts).items():
        if used and any(kept.path == file.path for kept in used.files):
            instead = without[window]
            changes += _price_changes(draft, facts, used, instead)
            successors += [kept.path for kept in instead.files] if instead else []
    label = label_for(draft.workspace, entry, "customs", [file.path], [draft.path])
    label = label.model_copy(update={"period": file.period, "values": tuple(changes)})
    return FileRemoval(file, label, tuple(map(customs_file, dict.fromkeys(successors))))


def _replaced_by(file: Path, folder: Path) -> Path | None:
    """The longest of the kept JEPX files with which this one begins."""
    with suppress(OSError):
        data = file.read_bytes()
        kept = [path for path in folder.glob("*") if is_kept_spot_file(path.name)]
        shorter = [path for path in kept if path.stat().st_size < len(data)]
        replaced = [path for path in shorter if data.startswith(path.read_bytes().rstrip())]
        return max(replaced, key=lambda path: path.stat().st_size, default=None)
    return None


def _is_only_this_months(draft: Draft, entry: Entry, path: Path) -> bool:
    """Whether the app kept the file, and no other month names it: not even this one as it was sealed."""
    workspace = draft.workspace
    if not (is_kept_spot_file(path.name) and path.resolve().is_relative_to(workspace.root.resolve())):
        return False
    named = files_named_by_any(other for other in workspace.entries() if other.name != entry.name)
    named |= files_of_earlier_editions(draft.path)
    return path.resolve() not in named | needed_by_trash(workspace)


def _spot_removal(draft: Draft, entry: Entry, facts: Facts, file: DroppedFile) -> FileRemoval:
    listed = [each.path for each in facts.spec.spot]
    staying = [path for path in listed if path != file.path]
    shorter = _replaced_by(file.path, draft.path.parent / DOWNLOADS)
    successors = [shorter] if shorter and shorter not in staying else []
    change = ValueChange(
        keys=("spot",),
        before=[relative_name(path, draft.path) for path in listed],
        after=[relative_name(path, draft.path) for path in (*staying, *successors)],
    )
    moved = [file.path] if _is_only_this_months(draft, entry, file.path) else []
    label = label_for(draft.workspace, entry, "jepx", moved, [draft.path, file.path])
    label = label.model_copy(update={"period": file.period, "values": (change,)})
    return FileRemoval(file, label, tuple(spot_file(path, facts) for path in successors))


def file_removal(draft: Draft, entry: Entry, file_id: str) -> FileRemoval:
    refuse_read_only(entry)
    facts = facts_of(draft)
    file = next((file for file in dropped_files(draft.path, facts) if file.id == file_id), None)
    if file is None:
        raise Place().error(_("This month no longer has that file."))
    if file.kind == "customs":
        return _customs_removal(draft, entry, facts, file)
    return _spot_removal(draft, entry, facts, file)


def set_spot_files(draft: Draft, names: list[str]) -> None:
    """An empty list is written only where it has to hide the profile's."""
    if not names:
        draft.set(["spot"], None)
    if names or as_list(draft.get("spot")):
        draft.set(["spot"], names)


def remove_file(draft: Draft, entry: Entry, removal: FileRemoval) -> TrashItem:
    for change in removal.label.values:
        if isinstance(change.after, list):
            set_spot_files(draft, change.after)
        else:
            draft.set(change.keys, change.after)
    with Trash(draft.workspace).putting(removal.label) as item:
        draft.save(draft.base, correcting=entry.is_correcting)
    return item
