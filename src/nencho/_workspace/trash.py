"""The trash: where a workspace keeps what was removed from it. Hold the workspace's lock to change it.

Each item is a folder with a label, `item.json`, and the removed files and folders under the names 0, 1 and so
on. The label is written first, and nothing is ever copied: each step is one rename. So wherever a move is cut
short, every file is in its old place or in the item, and restoring the item puts things right.
"""

import filecmp
import os
import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import Literal

from pydantic import AwareDatetime, BaseModel, Field

from nencho._base.denied import patiently, write_cause
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._routine.files import overwrite
from nencho._workspace.workspace import Workspace

TRASH = ".nencho-trash"
"""It is hidden, so no search for specs or outputs enters it. It is short, because Windows limits paths."""
_LABEL = "item.json"

RemovedKind = Literal["brand", "month", "copy", "first_month", "customs", "jepx", "prices", "other"]


class ValueChange(BaseModel, frozen=True):
    """A value of a spec, as it was before a removal and as that left it. None is no value."""

    keys: tuple[str, ...]
    before: str | list[str] | None
    after: str | list[str] | None


class TrashLabel(BaseModel, frozen=True):
    """What an item is. Its paths are relative to the workspace."""

    version: Literal[1] = 1
    kind: RemovedKind
    removed: AwareDatetime = Field(default_factory=lambda: datetime.now().astimezone())
    series: str
    brand: str
    """What the screens called the series."""
    month: Month | None = None
    spec: str | None = None
    """The month's spec, unless the item is a whole brand."""
    period: tuple[date, date] | None = None
    """The days that a dropped file covers."""
    paths: tuple[str, ...] = ()
    """Where the item's 0, 1 and so on came from."""
    needs: tuple[str, ...] = ()
    """The files that it names, and that stayed in the workspace."""
    values: tuple[ValueChange, ...] = ()


@dataclass(frozen=True)
class TrashItem:
    folder: Path
    label: TrashLabel

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def held(self) -> dict[str, Path]:
        """By the place that it came from, each file or folder that is in the item now."""
        slots = {name: self.folder / str(index) for index, name in enumerate(self.label.paths)}
        return {name: slot for name, slot in slots.items() if os.path.lexists(slot)}

    def holds(self, name: str) -> bool:
        """Whether it has the file that was at that place, alone or in a folder."""
        return any(
            Path(name).is_relative_to(origin) and (slot / Path(name).relative_to(origin)).exists()
            for origin, slot in self.held.items()
        )


def is_taken(place: Path, slot: Path) -> bool:
    """Whether something else is in the place of what `slot` holds. A file with the same bytes is not."""
    if place.is_file() and slot.is_file():
        return not filecmp.cmp(place, slot, shallow=False)
    if place.is_dir() and slot.is_dir():
        return any(place.iterdir())
    return os.path.lexists(place)


def rename(source: Path, target: Path) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_dir():
            target.rmdir()  # It refuses a folder that is not empty.
        if os.path.lexists(target):
            raise Place(str(target)).error(_("already exists; nothing was overwritten"))
        patiently(partial(source.rename, target))
    except OSError as error:
        message = _("Nothing was moved: {cause}", cause=write_cause(error, source))
        raise Place().error(message) from None


@contextmanager
def _moving(moves: Mapping[Path, Path]) -> Iterator[None]:
    """Make the moves in order, then run the block. If either fails, all is moved back."""
    made = []
    try:
        for source, target in moves.items():
            rename(source, target)
            made.append((source, target))
        yield
    except Exception:
        for source, target in reversed(made):
            rename(target, source)
        raise


@dataclass(frozen=True)
class Trash:
    workspace: Workspace

    @property
    def folder(self) -> Path:
        return self.workspace.root / TRASH

    def name_of(self, path: Path) -> str:
        """The path as a label has it. One outside the workspace is refused."""
        inside = self.workspace.inside(path)
        real = inside.parent.resolve() / inside.name
        return Path(os.path.relpath(real, self.workspace.root.resolve())).as_posix()

    def place_of(self, name: str) -> Path:
        return self.workspace.inside(self.workspace.root / name)

    def _read(self) -> Iterator[TrashItem | None]:
        for path in self.folder.glob(f"*/{_LABEL}"):
            try:
                yield TrashItem(path.parent, TrashLabel.model_validate_json(path.read_bytes()))
            except (OSError, ValueError):
                yield None

    def items(self) -> list[TrashItem]:
        """The latest first."""
        items = [item for item in self._read() if item and (item.held or item.label.values)]
        return sorted(items, key=lambda item: item.label.removed, reverse=True)

    def unreadable_count(self) -> int:
        """How many items have a label that is damaged, or of a later version. They are left alone."""
        return sum(item is None for item in self._read())

    def find(self, item_id: str) -> TrashItem | None:
        return next((item for item in self.items() if item.id == item_id), None)

    def write_label(self, item: TrashItem) -> None:
        text = item.label.model_dump_json(indent=1) + "\n"
        overwrite({self.workspace.inside(item.folder / _LABEL): text.encode()})

    @contextmanager
    def putting(self, label: TrashLabel) -> Iterator[TrashItem]:
        """Move the label's paths into a new item. If the block fails, they are moved back."""
        item = TrashItem(self.folder / secrets.token_hex(3), label)
        while item.folder.exists():
            item = TrashItem(self.folder / secrets.token_hex(3), label)
        moves = {self.place_of(name): item.folder / str(index) for index, name in enumerate(label.paths)}
        self.write_label(item)
        try:
            with _moving(moves):
                yield item
        except Exception:
            self._forget(item)
            raise

    def put(self, label: TrashLabel) -> TrashItem:
        with self.putting(label) as item:
            return item

    @contextmanager
    def taking_out(self, item: TrashItem, places: Mapping[Path, Path]) -> Iterator[None]:
        """Move each of the item's slots to its place. If the block fails, they are moved back.

        They go in reverse, so that a sealed month's spec is never in the workspace without its seal.
        """
        same = [slot for slot, place in places.items() if place.is_file() and not is_taken(place, slot)]
        with _moving({slot: places[slot] for slot in reversed(list(places)) if slot not in same}):
            yield
        for slot in same:
            with suppress(OSError):
                slot.unlink()
        self._forget(item)

    def _forget(self, item: TrashItem) -> None:
        """Delete the label of an item that holds nothing."""
        if not item.held:
            with suppress(OSError):
                patiently((item.folder / _LABEL).unlink)
                item.folder.rmdir()
