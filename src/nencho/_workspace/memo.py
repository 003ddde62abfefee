"""What was worked out from files, kept in memory for as long as those files do not change."""

import os
import time
from collections.abc import Callable, Hashable, Iterable, Iterator
from pathlib import Path
from typing import Generic, TypeVar

Value = TypeVar("Value")
FileStamp = tuple[int, int, int, int] | None
"""When a file was written and changed, its size and its number. None for a file that is not there."""

_SECOND = 10**9
_FINE_TICK = _SECOND // 20
_COARSE_TICK = 2 * _SECOND
"""How long a file must have stood still before a change is sure to give it another time. The coarse tick
is for file systems that keep only whole seconds."""
_MOST_KEPT = 20_000


def _stamp(path: str) -> FileStamp:
    try:
        status = os.stat(path)  # noqa: PTH116 (a Path would take longer to make than this does)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _has_settled(stamp: FileStamp, now: int) -> bool:
    if stamp is None:
        return True
    written, changed, _size, _number = stamp
    tick = _FINE_TICK if written % _SECOND else _COARSE_TICK
    return max(written, changed) < now - tick


def tree_of(top: Path) -> Iterator[str]:
    """A file; or a folder with everything in it."""
    yield str(top)
    for parent, folders, files in os.walk(top):
        yield from (f"{parent}{os.sep}{name}" for name in (*folders, *files))


class Memo(Generic[Value]):
    """Values by key. Each is given again only while the files that it came from have the same stamps."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Value, dict[str, FileStamp]]] = {}

    def get(
        self, key: Hashable, work: Callable[[], Value], sources: Callable[[], Iterable[Path | str]]
    ) -> Value:
        """The value of `work`. `sources` gives the files and folders that it reads, or looks for in vain."""
        if kept := self._kept.get(key):
            value, stamps = kept
            if all(_stamp(path) == stamp for path, stamp in stamps.items()):
                return value
        started = time.time_ns()
        stamps = {path: _stamp(path) for path in map(str, sources())}
        value = work()
        if len(self._kept) >= _MOST_KEPT:
            self._kept.clear()
        if all(_has_settled(stamp, started) for stamp in stamps.values()):
            self._kept[key] = value, stamps
        return value

    def forget(self, key: Hashable) -> None:
        self._kept.pop(key, None)
