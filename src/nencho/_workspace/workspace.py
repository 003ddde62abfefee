"""A workspace: a folder of specs with their `output`, as the command line uses it when run there."""

import secrets
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from pathlib import Path

from nencho._api.verify import StoredMonth
from nencho._base.denied import write_cause
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._base.stale_folders import remove_stale
from nencho._read.schemas.fields import read_folder_name
from nencho._read.spec_copies import Twins
from nencho._read.spec_files import is_yaml
from nencho._read.text import MB, read_bytes
from nencho._store.folder import MonthFolder
from nencho._store.withdrawn import withdrawn_numbers
from nencho._workspace.spec_index import MONTH_NAME, SpecIndex, series_and_month, visible_in
from nencho._workspace.stored import stored_month

WORK = ".nencho"


@dataclass(frozen=True)
class Entry:
    """A month. `name` is its spec's path in the workspace, or SERIES/MONTH where only outputs remain."""

    name: str
    spec: Path | None
    series: str
    month: Month | None
    """None where the spec cannot be read."""
    out: Path

    @cached_property
    def folder(self) -> Path:
        """Where the month's outputs are, or would be."""
        return self.out / self.series / str(self.month)

    @cached_property
    def stored(self) -> StoredMonth | None:
        if self.month is None:
            return None
        return stored_month(self.folder)

    @property
    def state(self) -> str:
        return self.stored.state if self.stored else "draft"

    @property
    def sealed(self) -> bool:
        return self.state != "draft"

    def work_file(self, suffix: str) -> Path:
        """One of the app's own files about this month's spec, in the hidden folder beside it."""
        assert self.spec
        return self.spec.parent / WORK / f"{self.spec.name}.{suffix}"

    @cached_property
    def spec_as_sealed(self) -> Path | None:
        """Where the spec is kept as it was, while this edition is being corrected."""
        if not (self.spec and self.stored and self.sealed):
            return None
        # A revision's number comes again after a withdrawal, which a build may have made meanwhile.
        withdrawn = withdrawn_numbers(MonthFolder(self.folder))
        after = f"-after-{withdrawn[-1]}" if withdrawn else ""
        return self.work_file(f"revision-{self.stored.revision}{after}")

    @property
    def is_correcting(self) -> bool:
        return self.spec_as_sealed is not None and self.spec_as_sealed.is_file()


@dataclass(frozen=True)
class Workspace:
    root: Path
    out: Path
    only: Path | None = None
    """The spec that `preview` was given. It and `out` were named by the user, so they may be anywhere."""
    _lock: threading.Lock = field(default_factory=threading.Lock, repr=False)

    @classmethod
    def at(cls, root: Path) -> "Workspace":
        """A series' own folder may be opened by mistake. Its seals are then found in the folder above."""
        if root.exists() and not root.is_dir():
            raise Place(str(root)).error(_("this is a file; give the folder that holds it"))
        root = root.resolve()
        above = root.parent / "output"
        published_above = (above / root.name).is_dir() and not (root / "output").exists()
        return cls(root, above if published_above else root / "output")

    @classmethod
    def around(cls, spec: Path, out: Path) -> "Workspace":
        """The workspace of `nencho preview`."""
        read_bytes(spec, MB)  # A spec that cannot be read is refused now.
        return cls(spec.parent, out, spec)

    @property
    def writes_out(self) -> bool:
        return bool(self.only) or self.out.is_relative_to(self.root)

    def inside(self, path: Path) -> Path:
        """`path`, if it may be written: links are followed first."""
        roots = (self.root, self.only, self.out) if self.only else (self.root,)
        if not any(path.resolve().is_relative_to(root.resolve()) for root in roots):
            message = _("this is outside the workspace, so it is not changed. Open a folder that holds it")
            raise Place(str(path)).error(message)
        return path

    def writable_out(self, entry: Entry) -> Path:
        """The output folder. It is refused if the month's files would land outside the workspace."""
        for name in (str(entry.month), WORK):
            self.inside(self.out / entry.series / name)
        return self.out

    @contextmanager
    def _work_folder(self) -> Iterator[Path]:
        """The app's own hidden folder. A failure to write during the block becomes an InputError."""
        try:
            self.inside(self.root / WORK).mkdir(parents=True, exist_ok=True)
            yield self.root / WORK
        except OSError as error:
            path = Path(error.filename or self.root)
            message = _("cannot be written: {cause}", cause=write_cause(error, path))
            raise Place(str(path)).error(message) from None

    @contextmanager
    def locked(self) -> Iterator[None]:
        """One change at a time, also where a colleague has the same folder open."""
        from filelock import FileLock

        with self._lock, self._work_folder() as work, FileLock(self.inside(work / "app.lock")):
            yield

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """An empty folder that is removed after the block."""
        with self._work_folder() as work:
            remove_stale(work, "scratch-", timedelta(hours=1))
            folder = work / f"scratch-{secrets.token_hex(6)}"
            folder.mkdir()
            try:
                yield folder
            finally:
                shutil.rmtree(folder, ignore_errors=True)

    def series_folder(self, name: str) -> Path:
        """Where a new series of that name would be. A name that no folder can have raises ValueError."""
        return self.root / read_folder_name(name)

    def entry(self, spec: Path) -> Entry:
        name = spec.relative_to(self.root).as_posix()
        return Entry(name, spec, *series_and_month(spec), self.out)

    def _is_spec(self, path: Path) -> bool:
        hidden = any(part.startswith(".") for part in path.relative_to(self.root).parts)
        return path == self.only or (is_yaml(path) and not hidden and path.is_file())

    def find(self, name: str) -> Entry | None:
        """The month of that name. Nothing is found but a spec in the workspace, or a month that it lists."""
        path = self.root / name
        is_plain_name = "\\" not in name and "\0" not in name
        if is_plain_name and path.is_relative_to(self.root) and self._is_spec(path):
            return self.entry(path)
        return next((entry for entry in self.entries() if entry.name == name), None)

    def latest(self, entry: Entry) -> Entry:
        """The series' last month that has a spec: its settings are the ones that the next month takes."""
        for other in self.entries():
            if other.series == entry.series and other.spec and other.month:
                return other
        return entry

    def twins(self, entry: Entry, entries: list[Entry]) -> list[Path]:
        """The month's other specs. Once it is sealed, or if `preview` named the spec, only copies count."""
        same_month = [
            other for other in entries if other.series == entry.series and other.month == entry.month
        ]
        others = [other.spec for other in same_month if other.spec and other.spec != entry.spec]
        if not (others and entry.spec and entry.month):
            return []
        return Twins().copies(entry.spec) if self.only or entry.sealed else others

    def _output_months(self, recent: int | None) -> Iterator[tuple[str, Month]]:
        """The series and month of each output folder; with `recent`, only that many of each series."""
        for series in visible_in(self.out):
            names = [entry.name for entry in visible_in(Path(series)) if MONTH_NAME.fullmatch(entry.name)]
            yield from ((series.name, Month(name)) for name in sorted(names, reverse=True)[:recent])

    def entries(self, recent: int | None = None) -> list[Entry]:
        """By series, the latest month first.

        With `recent`, no file is opened whose name puts it before that many months of its folder. The time
        then does not grow with the years.
        """
        index = SpecIndex()
        index.add_folder(self.root, self.out)
        specs = {*index.specs(recent), *filter(None, [self.only])}
        entries = [self.entry(spec) for spec in sorted(specs, key=str)]
        known = {(entry.series, entry.month) for entry in entries}
        for series, month in self._output_months(recent):
            if (series, month) in known:
                continue
            # Where several series share a folder, this month's spec may be among those that were left out.
            left_out = (self.entry(spec) for spec in index.named_for(month) if spec not in specs)
            own = [entry for entry in left_out if (entry.series, entry.month) == (series, month)]
            outputs_only = Entry(f"{series}/{month}", None, series, month, self.out)
            if own or outputs_only.sealed:
                entries += own or [outputs_only]
        entries.sort(key=lambda entry: entry.month or "9999", reverse=True)
        return sorted(entries, key=lambda entry: entry.series)
