"""A write that the system denies: trying it again, and saying why."""

import errno
import os
import stat
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.messages import FileNames
from nencho._base.problems import os_cause

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)
_SHARING_VIOLATION = 32
_OWNER_FILE = "~$"
"""Excel and Word keep a file whose name starts so beside a document that they have open."""


def patiently(step: Callable[[], object]) -> None:
    """Run `step`, and try again for a second or two if it is denied.

    Windows denies a rename while a virus scanner reads the file, which takes a moment.
    """
    for pause in _PAUSES:
        try:
            step()
            return
        except PermissionError:
            time.sleep(pause)
    step()


def is_held(file: Path) -> bool:
    """Whether another program has it open. Only Windows tells, and only there does it matter."""
    if sys.platform == "win32":
        import _winapi

        try:
            unshared = _winapi.CreateFile(str(file), _winapi.GENERIC_READ, 0, 0, _winapi.OPEN_EXISTING, 0, 0)
            _winapi.CloseHandle(unshared)
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
    return False


def _takes_new_files(folder: Path) -> bool:
    """Try to make a file in it, since Windows' access lists do not show in a folder's mode."""
    trial = folder / f".nencho-{os.urandom(6).hex()}.tmp"
    try:
        trial.touch(exist_ok=False)
    except OSError as error:
        return not _is_denial(error)
    with suppress(OSError):
        trial.unlink()
    return True


def _is_denial(error: OSError) -> bool:
    return isinstance(error, PermissionError) or error.errno == errno.EROFS


def _open_document(path: Path) -> str | None:
    """The name of the file at or below `path` that another program holds."""
    files = sorted(path.rglob("*")) if os.path.isdir(path) else [path]  # noqa: PTH112
    held = [file.name for file in files if is_held(file)]
    if path.name.startswith(_OWNER_FILE):
        held.append(path.name)
    return held[0].removeprefix(_OWNER_FILE) if held else None


def write_cause(error: OSError, path: Path) -> str:
    """Why `path` could not be written, copied or moved."""
    if not _is_denial(error):
        return os_cause(error)
    if name := _open_document(path):
        return _("{name} is open in another program; close it and try again", name=FileNames.of(name))
    # Unlike Path.is_dir, this does not raise where access is denied.
    folder = next(filter(os.path.isdir, path.absolute().parents), None)
    if folder and not _takes_new_files(folder):
        return _("the folder {folder} is read-only, or you have no right to write in it", folder=folder)
    with suppress(OSError):
        if path.is_file() and not path.stat().st_mode & stat.S_IWUSR:
            return _("{name} is read-only", name=FileNames.of(path.name))
    return _("access to {name} was denied; it may be open in another program", name=FileNames.of(path.name))
