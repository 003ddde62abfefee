"""Which specs a workspace has, and for which series and month, without reading any of them whole."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from nencho._base.month import Month
from nencho._base.problems import InputError, Report
from nencho._read.scalars import read_month
from nencho._read.schemas.fields import named_file, read_folder_name
from nencho._read.spec_files import MAX_PROFILES, is_month_spec, is_yaml, load_spec, series_of
from nencho._read.text import read_text
from nencho._read.yaml.nodes import Text
from nencho._read.yaml.parser import parse
from nencho._workspace.memo import Memo

MONTH_NAME = re.compile("[12][0-9]{3}-[01][0-9]")
_NAMED_FOR_MONTH = re.compile(rf"{MONTH_NAME.pattern}\.yaml")


@dataclass(frozen=True)
class _SpecHeading:
    """What one file says of whose month it is."""

    month: Month | None
    series: str | None
    profile: Path | None


_HEADINGS: Memo[_SpecHeading] = Memo()


def _read_heading(path: Path) -> _SpecHeading:
    """It raises ValueError or InputError for anything that only the full reader can judge."""
    tree = parse(read_text(path), str(path), Report())
    stated = {}
    for key in tree.keys() & {"month", "series", "profile"}:
        node = tree[key]
        if not isinstance(node, Text) or not node:
            raise ValueError(key)
        stated[key] = node
    return _SpecHeading(
        month=read_month(stated["month"]) if "month" in stated else None,
        series=read_folder_name(stated["series"]) if "series" in stated else None,
        profile=named_file(stated["profile"]).path if "profile" in stated else None,
    )


def _headings(path: Path, depth: int = 0) -> list[_SpecHeading]:
    """Those of a file and of its profiles, the nearest first."""
    if depth > MAX_PROFILES:
        raise ValueError(path)
    heading = _HEADINGS.get(path, lambda: _read_heading(path), lambda: [path])
    return [heading, *(_headings(heading.profile, depth + 1) if heading.profile else ())]


def series_and_month(spec: Path) -> tuple[str, Month | None]:
    """As `load_spec` would find them. The month is None where it cannot be read."""
    with suppress(InputError, ValueError):
        headings = _headings(spec)
        series = next((heading.series for heading in headings if heading.series), None)
        month = next((heading.month for heading in headings if heading.month), None)
        return series or series_of(spec), month
    with suppress(InputError):
        read = load_spec(spec, Report()).spec
        return series_of(spec, read), read.month
    return series_of(spec), None


def visible_in(folder: Path) -> list[os.DirEntry[str]]:
    """What a folder holds that is not hidden. A folder that cannot be read holds nothing."""
    try:
        with os.scandir(folder) as entries:
            return [entry for entry in entries if not entry.name.startswith(".")]
    except OSError:
        return []


@dataclass
class SpecIndex:
    """The specs below a folder, as `find_specs` knows them."""

    by_name: dict[Path, set[str]] = field(default_factory=dict)
    """For each folder, the months that have a file named just as `next` names it."""
    others: list[Path] = field(default_factory=list)

    def add_folder(self, folder: Path, outputs: Path) -> None:
        """Add the specs at and below `folder`. The folder of outputs holds none, and is not searched."""
        for entry in visible_in(folder):
            if _NAMED_FOR_MONTH.fullmatch(entry.name):
                self.by_name.setdefault(folder, set()).add(entry.name.removesuffix(".yaml"))
            elif entry.is_dir(follow_symlinks=False):
                if folder / entry.name != outputs:
                    self.add_folder(folder / entry.name, outputs)
            elif "ml" in entry.name[-2:].lower():
                self._add_if_spec(folder / entry.name)

    def _add_if_spec(self, path: Path) -> None:
        if is_yaml(path) and is_month_spec(path):
            self.others.append(path)

    def specs(self, recent: int | None = None) -> list[Path]:
        """With `recent`, a folder gives only that many of the specs that are named for their month."""
        specs = list(self.others)
        for folder, months in self.by_name.items():
            specs += [folder / f"{month}.yaml" for month in sorted(months, reverse=True)[:recent]]
        return specs

    def named_for(self, month: str) -> list[Path]:
        return [folder / f"{month}.yaml" for folder, months in self.by_name.items() if month in months]
