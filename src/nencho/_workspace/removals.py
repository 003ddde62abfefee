"""What goes to the trash with a draft month, with a copy of a spec, and with a brand."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from nencho._assemble.kept_downloads import customs_files
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._store.folder import WITHDRAWN, MonthFolder
from nencho._workspace.brand_names import brand_names
from nencho._workspace.correction_settings import sealed_spec
from nencho._workspace.dropped_files import is_kept_spot_file
from nencho._workspace.file_users import (
    correction_copies,
    customs_files_of_later_seals,
    files_named_by,
    files_named_by_any,
)
from nencho._workspace.preview import has_sealed_figures
from nencho._workspace.trash import RemovedKind, Trash, TrashLabel
from nencho._workspace.workspace import Entry, Workspace


@dataclass(frozen=True)
class Removal:
    """The label of what would go, and what a clerk should be told of it first."""

    label: TrashLabel
    months: tuple[Entry, ...] = ()
    file_count: int = 0
    """How many dropped or fetched files go too."""
    has_output: bool = False


def holding_builds(entry: Entry) -> AbstractContextManager[object]:
    """Wait for a build that is sealing the month, and hold off the next. No lock is made for a mere draft."""
    folder = MonthFolder(entry.folder)
    return folder.lock() if folder.has_lock() else nullcontext()


def label_for(
    workspace: Workspace, entry: Entry, kind: RemovedKind, paths: Iterable[Path], needs: Iterable[Path] = ()
) -> TrashLabel:
    trash = Trash(workspace)
    moved = dict.fromkeys(trash.name_of(path) for path in paths if path.exists())
    needed = {
        trash.name_of(path) for path in needs if path.resolve().is_relative_to(workspace.root.resolve())
    }
    return TrashLabel(
        kind=kind,
        series=entry.series,
        brand=str(brand_names(workspace.entries())[entry.series]),
        month=None if kind == "brand" else entry.month,
        spec=None if kind == "brand" else entry.name,
        paths=tuple(moved),
        needs=tuple(sorted(needed - moved.keys())),
    )


def needed_by_trash(workspace: Workspace) -> set[Path]:
    return {
        (workspace.root / name).resolve() for item in Trash(workspace).items() for name in item.label.needs
    }


def refuse_built_upon(specs: Iterable[Path], named_by_others: set[Path]) -> None:
    if any(spec.resolve() in named_by_others for spec in specs):
        raise Place().error(_("Another month takes its settings from this one, so it has to stay."))


def _refuse_preview(workspace: Workspace) -> None:
    if workspace.only:
        raise Place().error(_("This cannot be done in a preview. Open the folder in the app."))


def own_customs_files(entry: Entry, others: list[Entry]) -> list[Path]:
    """The month's customs files, but for those that a sealed month rests on."""
    if not (entry.spec and entry.month):
        return []
    in_use = customs_files_of_later_seals(entry, others)
    return [path for path in customs_files(entry.spec, entry.month) if path.resolve() not in in_use]


def draft_outputs(entry: Entry) -> list[Path]:
    """What the command line has built of a draft, with its note.

    A folder that holds a withdrawn seal stays: `verify` still checks it, and the month's next seal names it.
    """
    folder = MonthFolder(entry.folder)
    if folder.file(WITHDRAWN).exists():
        return []
    return [path for path in (folder.path, folder.note_path, folder.spare_record) if path.exists()]


def _gives_the_seal(workspace: Workspace, entry: Entry) -> bool:
    assert entry.spec and entry.stored
    with suppress(InputError), sealed_spec(workspace, entry) as spec:
        return has_sealed_figures(spec, entry.stored)
    return False


def _copy_removal(workspace: Workspace, entry: Entry, twins: list[Entry]) -> Removal:
    """Only the spec goes, since the month's files and outputs are its twin's too."""
    assert entry.spec
    if entry.sealed and entry.is_correcting:
        raise Place().error(_("This file is being corrected. Remove the other one."))
    is_sealed_spec = entry.sealed and _gives_the_seal(workspace, entry)
    if is_sealed_spec and not any(_gives_the_seal(workspace, twin) for twin in twins):
        raise Place().error(_("Only this file gives the figures that were sealed. Remove the other one."))
    return Removal(label_for(workspace, entry, "copy", [entry.spec], files_named_by(entry.spec)))


def month_removal(workspace: Workspace, entry: Entry, *, keep_brand: bool = False) -> Removal:
    """A brand's only month takes the brand with it, since no screen would lead to its profile any more."""
    _refuse_preview(workspace)
    others = [other for other in workspace.entries() if other.name != entry.name]
    in_series = [other for other in others if other.series == entry.series]
    twins = [other for other in in_series if other.spec and other.month and other.month == entry.month]
    if entry.spec is None or (entry.sealed and not twins):
        raise Place().error(_("A sealed month cannot be removed. If it was never sent, withdraw its seal."))
    named_by_others = files_named_by_any(others)
    refuse_built_upon([entry.spec], named_by_others)
    if twins:
        return _copy_removal(workspace, entry, twins)
    if not (in_series or keep_brand):
        return brand_removal(workspace, entry)
    return _draft_removal(workspace, entry, others, named_by_others)


def _draft_removal(
    workspace: Workspace, entry: Entry, others: list[Entry], named_by_others: set[Path]
) -> Removal:
    assert entry.spec
    named = files_named_by(entry.spec)
    unshared = named - named_by_others - needed_by_trash(workspace)
    spot = [path for path in sorted(unshared) if is_kept_spot_file(path.name) and _is_within(workspace, path)]
    dropped = [*own_customs_files(entry, others), *spot]
    outputs = draft_outputs(entry)
    paths = [entry.spec, *correction_copies(entry.spec), *dropped, *outputs]
    return Removal(label_for(workspace, entry, "month", paths, named), (entry,), len(dropped), bool(outputs))


def _is_within(workspace: Workspace, path: Path) -> bool:
    return path.resolve().is_relative_to(workspace.root.resolve())


def _own_folder(workspace: Workspace, specs: list[Path], foreign: set[Path]) -> Path | None:
    """The folder of all the specs, if nothing in it is another brand's."""
    folders = {spec.parent.resolve() for spec in specs}
    if len(folders) != 1:
        return None
    (folder,) = folders
    shared = {workspace.root.resolve(), workspace.out.resolve(), *foreign}
    return None if any(path.is_relative_to(folder) for path in shared) else folder


def _scattered_files(workspace: Workspace, months: list[Entry], foreign: set[Path]) -> Iterator[Path]:
    """The brand's files one by one, where it has no folder to itself."""
    for entry in months:
        if entry.spec:
            yield from (entry.spec, *correction_copies(entry.spec))
            is_alone = not any(path.parent == entry.spec.parent.resolve() for path in foreign)
            yield from customs_files(entry.spec, entry.month) if entry.month and is_alone else ()
    for path in sorted(files_named_by_any(months) - foreign):
        if path.is_file() and _is_within(workspace, path):
            yield path


def brand_removal(workspace: Workspace, entry: Entry) -> Removal:
    """The specs go before the outputs: without its outputs, a sealed month would look like a draft."""
    _refuse_preview(workspace)
    entries = workspace.entries()
    months = [other for other in entries if other.series == entry.series]
    others = [other for other in entries if other.series != entry.series]
    specs = [month.spec for month in months if month.spec]
    named_by_others = files_named_by_any(others)
    refuse_built_upon(specs, named_by_others)
    foreign = named_by_others | {other.spec.resolve() for other in others if other.spec}
    folder = _own_folder(workspace, specs, foreign)
    paths = [folder] if folder else list(_scattered_files(workspace, months, foreign))
    needs = [path for path in files_named_by_any(months) if not (folder and path.is_relative_to(folder))]
    label = label_for(workspace, entry, "brand", [*paths, workspace.out / entry.series], needs)
    return Removal(label, tuple(months))
