"""A sealed month's record, which is read again only when its file changes."""

from functools import lru_cache
from pathlib import Path

from nencho._api.verify import StoredMonth
from nencho._store.record import FILE_NAME, Record, read_record


@lru_cache(maxsize=64)
def _cached_record(path: Path, _stamp: tuple[int, ...]) -> Record:
    return read_record(path)


def record_of(stored: StoredMonth) -> Record:
    path = stored.folder / FILE_NAME
    if not path.is_file():
        return read_record(path)  # It raises the cause.
    status = path.stat()
    return _cached_record(path, (status.st_ino, status.st_mtime_ns, status.st_size))
