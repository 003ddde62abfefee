"""Finding the months' folders below an output folder."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from nencho._store.folder import REVISIONS, SUPERSEDED, WITHDRAWN, MonthFolder
from nencho._store.record import FILE_NAME


def _is_month(name: str) -> bool:
    return bool(re.fullmatch("[0-9]{4}-[0-9]{2}", name))


def with_own_name(folder: Path) -> Path:
    """The same folder, by a path that ends in its name, which `.` and `..` do not."""
    return folder.resolve() if folder.name in ("", "..") else folder


def is_month_folder(folder: MonthFolder) -> bool:
    """A month's folder that was renamed is known by the record and the outputs in it."""
    names = [path.name for path in folder.outputs()]
    if _is_month(folder.path.name):
        return bool(
            names or folder.note() or folder.file(REVISIONS).exists() or folder.file(WITHDRAWN).exists()
        )
    is_set_aside = folder.path.parent.name in (REVISIONS, SUPERSEDED, WITHDRAWN)
    return FILE_NAME in names and len(names) > 1 and not is_set_aside


def month_folders(top: Path) -> Iterator[MonthFolder]:
    """Every month at or below `top`, with those of which only the note is left."""
    folder = MonthFolder(with_own_name(top))
    if is_month_folder(folder):
        yield folder
        return
    names = {path.stem for path in top.glob(".nencho/*.json") if _is_month(path.stem)}
    with suppress(FileNotFoundError), os.scandir(top) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=_is_month(entry.name)) and not entry.name.startswith("."):
                names.add(entry.name)
    for name in sorted(names):
        yield from month_folders(top / name)
