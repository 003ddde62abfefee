"""The two public downloads: where to get them, telling them by content, and reading each only once."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from threading import Lock
from typing import Generic, Literal, TypeVar

from nencho._base.i18n import _
from nencho._base.isolation import isolated
from nencho._base.problems import InputError, Place
from nencho._read.sheets.sheet import LIMIT, read_sheets
from nencho._read.text import MB, opened

DownloadKind = Literal["customs", "jepx"]
CUSTOMS_URL = "https://www.customs.go.jp/toukei/suii/html/data/d61ma.csv"
DAY_TITLES = ("受渡日", "年月日")
T = TypeVar("T")


@dataclass(frozen=True)
class Download:
    table: str
    url: str


def download(kind: DownloadKind) -> Download:
    """Which table to download, in the user's language, and where."""
    if kind == "jepx":
        return Download(
            _(
                "JEPX's day-ahead results for each fiscal year, spot_summary_YEAR.csv "
                "(from the top page: 電力取引 → 市場情報 → スポット市場)"
            ),
            "https://www.jepx.jp/",  # JEPX's terms, as others quote them, allow links to this page only.
        )
    return Download(
        _("the nation's imports by commodity: 概況品別表 (輸入) on e-Stat, or the monthly series d61ma.csv"),
        CUSTOMS_URL,
    )


def wrong_download(place: Place, cause: str, kind: DownloadKind) -> InputError:
    """The cause, and what to download instead."""
    return place.error(_("{cause}. Download {table}: {url}", cause=cause, **vars(download(kind))))


def is_customs_header(titles: list[str]) -> bool:
    """True also of the customs tables that cannot be used, so that the reader can say why."""
    return "概況品コード" in titles or ("year" in titles and ("commodity" in titles or "hs" in titles))


def is_jepx_header(titles: list[str]) -> bool:
    return "時刻コード" in titles and any(title in titles for title in DAY_TITLES)


def _kind_of(path: Path) -> DownloadKind | None:
    try:
        for sheet in read_sheets(path):
            if sheet.header(is_customs_header):
                return "customs"
            if sheet.header(is_jepx_header):
                return "jepx"
    except InputError:
        pass  # It is neither CSV nor xlsx.
    return None


def kind_of(path: Path) -> DownloadKind | None:
    """What the file is, from its first rows. A file that is missing or over a limit is an error."""
    opened(path, LIMIT).close()
    return isolated(path, _kind_of, path)


@dataclass(frozen=True)
class _ReadFile(Generic[T]):
    stamp: tuple[int, ...]
    """It changes whenever the file does."""
    size: int
    content: T


class Remembered(Generic[T]):
    """Calls `read` in a process of its own, and keeps the result for as long as the file is unchanged.

    Once the files add up to more than LIMIT bytes, those that were used longest ago are forgotten.
    """

    def __init__(self, read: Callable[[Path], T]) -> None:
        self._read = read
        self._lock = Lock()
        self._kept: dict[tuple[Path, Path], _ReadFile[T]] = {}

    def __call__(self, path: Path, named_at: Place | None = None) -> T:
        with opened(path, LIMIT, named_at) as file:
            status = path.stat()
            # A small file can be rewritten within one tick of the clock.
            stamp = (status.st_mtime_ns, status.st_size, zlib.crc32(file.read(MB // 4)))
        key = (path, path.absolute())
        with self._lock:
            kept = self._kept.pop(key, None)
            if kept is None or kept.stamp != stamp:
                kept = _ReadFile(stamp, status.st_size, isolated(path, self._read, path))
            while self._kept and kept.size + sum(other.size for other in self._kept.values()) > LIMIT:
                del self._kept[next(iter(self._kept))]
            self._kept[key] = kept
            return kept.content
