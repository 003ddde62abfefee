"""The customs and JEPX files that a month has, as a clerk would describe them."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Literal

from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import KeptFile, customs_files
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.problems import InputError
from nencho._read.sheets.customs import first_month_held, last_month_held
from nencho._read.sheets.jepx import days_held
from nencho._store.record import digest_of


@dataclass(frozen=True)
class DroppedFile:
    kind: Literal["customs", "jepx"]
    path: Path
    period: tuple[date, date] | None
    """None where the file cannot be read."""
    arrived: datetime | None
    fetched: bool = False

    @property
    def id(self) -> str:
        return digest_of(str(self.path.absolute()).encode(errors="replace"))[:12]


def is_kept_spot_file(name: str) -> bool:
    """Whether that is a name under which the app keeps a dropped JEPX file. Any other is the user's own."""
    return bool(re.fullmatch("jepx-[0-9a-f]{10}", Path(name).stem))


def written_at(path: Path) -> datetime | None:
    with suppress(OSError):
        return datetime.fromtimestamp(path.stat().st_mtime).astimezone()
    return None


def customs_file(path: Path) -> DroppedFile:
    period = None
    with suppress(InputError):
        first = first_month_held(path)
        last = last_month_held(path)
        period = (first.day(1), last.day(31)) if first and last else None
    downloaded = KeptFile.at(path).downloaded
    return DroppedFile("customs", path, period, downloaded or written_at(path), downloaded is not None)


def _spot_areas(facts: Facts) -> set[str]:
    """JEPX's names for the areas whose prices the seller's terms take, or else for all of its areas."""
    tariffs = list(tariffs_in(facts, facts.month))
    following = [tariff for tariff in tariffs if any(rule.follows_spot for rule in tariff.terms)]
    return {name for tariff in following or tariffs if (name := facts.catalogue.areas[tariff.area].jepx)}


def spot_file(path: Path, facts: Facts) -> DroppedFile:
    period = None
    with suppress(InputError):
        period = days_held(path, _spot_areas(facts))
    return DroppedFile("jepx", path, period, written_at(path))


def dropped_files(spec: Path, facts: Facts) -> list[DroppedFile]:
    """The customs files, the earliest first, and then the JEPX files."""
    customs = map(customs_file, reversed(customs_files(spec, facts.month)))
    return [*customs, *(spot_file(file.path, facts) for file in facts.spec.spot)]
