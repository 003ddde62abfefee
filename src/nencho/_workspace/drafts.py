"""A spec and its profile with edits that are not saved yet."""

import os
import secrets
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap
from nencho._assemble.presentation import named_files
from nencho._assemble.release import find_gaps, load_facts
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._read.schemas.term_address import (
    TERM_KEYS,
)
from nencho._read.schemas.term_values import PENDING
from nencho._read.spec_files import load_spec
from nencho._read.text import MB, decode, read_bytes
from nencho._read.yaml.nodes import Map, find
from nencho._routine.editor import Editor, scalar
from nencho._routine.files import encode_like, overwrite
from nencho._routine.values import put, remove_blanks, value_of
from nencho._store.folder import MonthFolder
from nencho._store.record import digest_of
from nencho._workspace.workspace import Entry, Workspace

Keys = Sequence[str]


class Conflict(InputError):
    """A file is no longer the one that the form was filled in from."""


def as_list(value: Any) -> list[Any]:
    """What a spec states under a key that takes one value or a list of them."""
    if isinstance(value, list):
        return value
    return [value] if value else []


def refuse_sealed(entry: Entry) -> None:
    if entry.sealed:
        raise Place().error(_("Not saved: this month is sealed. To change it, make a correction."))


def relative_name(path: Path, named_in: Path) -> str:
    """`path` as the file `named_in` would name it."""
    try:
        return Path(os.path.relpath(path.resolve(), named_in.parent.resolve())).as_posix()
    except ValueError:  # No relative path leads to another drive or a share.
        return str(path.absolute())


def stamp(spec: Path, *others: Path) -> str:
    """Changes whenever the spec, a file that it names, or one of `others` does."""
    watched, stamps = {spec, *others}, []
    try:
        loaded = load_spec(spec, Report())
        watched |= {*loaded.files, *(file.path for file in named_files(loaded))}
    except InputError as error:
        watched |= {Path(problem.file) for problem in error.problems if problem.file}
    for named in sorted(watched):
        for path in sorted(named.rglob("*")) if named.is_dir() else [named]:
            with suppress(OSError, ValueError):
                stamps.append((path, path.stat().st_mtime_ns, path.stat().st_size))
    return digest_of(repr(stamps).encode())


class Draft:
    """Use it in a `with`: an edited profile is tried out from a hidden copy beside the real one."""

    def __init__(self, workspace: Workspace, path: Path) -> None:
        self.workspace, self.path, self.profile = workspace, path, path
        self._originals, self._editors = dict[Path, bytes](), dict[Path, Editor]()
        self._copy: Path | None = None
        self._copied = ""
        self._inherited = Map()
        self._open(path)
        with suppress(InputError):
            loaded = load_spec(path, Report(), text=self._editors[path].text)
            # A month that builds on another month's spec keeps its settings to itself.
            if len(loaded.files) > 1 and self._open(loaded.files[1]).get("month") is None:
                self.profile = loaded.files[1]
            if rest := loaded.files[1 + (self.profile != path) :]:
                self._inherited = load_spec(rest[0], Report()).tree

    def _open(self, path: Path) -> Editor:
        self._originals[path] = read_bytes(path, MB)
        self._editors[path] = Editor(decode(self._originals[path], str(path)), str(path))
        return self._editors[path]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._copy:
            self._copy.unlink(missing_ok=True)

    @property
    def base(self) -> str:
        """What `save` compares the files with: the digest of the spec, then of the profile."""
        return ".".join(digest_of(self._originals[path]) for path in (self.path, self.profile))

    def own(self, *keys: str) -> Any:
        """What the month's spec itself states."""
        return value_of(self._editors[self.path].get(*keys))

    def get(self, *keys: str) -> Any:
        """What holds, wherever it is stated. Mappings are merged at their first level."""
        trees = (self._inherited, self._editors[self.profile].tree, self._editors[self.path].tree)
        value = None
        for stated in (value_of(find(tree, *keys)) for tree in trees):
            both = isinstance(value, dict) and isinstance(stated, dict)
            value = value | stated if both else value if stated is None else stated
        return value

    def set(self, keys: Keys, value: Any) -> None:
        """A value for this month. None removes it."""
        put(self._editors[self.path], keys, value)

    def home(self, keys: Keys) -> Path:
        """The file in which a setting takes effect."""
        return self.profile if self.own(*keys) is None else self.path

    def set_standing(self, keys: Keys, value: Any) -> None:
        put(self._editors[self.home(keys)], keys, value)

    def remove_blanks(self, keys: Keys, *words: str) -> None:
        remove_blanks(self._editors[self.path], keys, *words)

    def ask_for_pending(self) -> None:
        """Take out every term's blank or 未定, so that what it needs is looked up, or asked for."""
        for key in TERM_KEYS:
            self.remove_blanks([key], PENDING)

    def _changed(self) -> list[Path]:
        texts = {path: decode(data, str(path)).removesuffix("\n") for path, data in self._originals.items()}
        return [path for path, text in texts.items() if text != self._editors[path].text.removesuffix("\n")]

    @property
    def edited(self) -> bool:
        return bool(self._changed())

    @property
    def text(self) -> str:
        """The spec, to be read in place of its file."""
        text = self._editors[self.path].text
        if self.profile == self.path or self.profile not in self._changed():
            return text
        self._copy = self._copy or self.profile.with_name(f".nencho-{secrets.token_hex(6)}.tmp")
        if self._copied != (profile := self._editors[self.profile].text):
            overwrite({self.workspace.inside(self._copy): profile.encode()})
            self._copied = profile
        editor = Editor(text, str(self.path))
        editor.set(["profile"], scalar(relative_name(self._copy, self.path)))
        return editor.text

    def file_name(self, problem: Problem) -> str:
        path = Path(problem.file or "")
        return (self.profile if path == self._copy else path).name

    def facts(self) -> Facts | None:
        return load_facts(self.path, Report(), self.text)

    def gaps(self) -> list[Gap]:
        return find_gaps(self.path, self.text)

    def unreadable(self) -> list[Problem]:
        """The values that cannot be read as they stand."""
        load_spec(self.path, report := Report(), text=self.text)
        return report.errors

    def _refuse_sealed(self, entry: Entry, correcting: bool) -> None:
        """Neither a sealed month's spec is changed, nor another made into that month."""
        after = load_spec(self.path, Report(), text=self.text).spec
        if after.month != entry.month:
            refuse_sealed(replace(entry, month=after.month))
        if not correcting or after.month != entry.month:
            refuse_sealed(entry)

    def _write(self, base: str, correcting: bool) -> dict[Path, bytes]:
        changed, seen = self._changed(), base.split(".")
        if self.path in changed:
            self._refuse_sealed(self.workspace.entry(self.path), correcting)
        for path in changed:
            now = digest_of(read_bytes(self.workspace.inside(path), MB))
            if not seen[0 if path == self.path else -1] == digest_of(self._originals[path]) == now:
                message = _(
                    "Not saved: the file was changed elsewhere. Reload it, then enter your changes again."
                )
                raise Conflict(Problem(message))
        written = {path: encode_like(self._originals[path], self._editors[path].text) for path in changed}
        overwrite(written)
        return written

    def save(self, base: str, *, correcting: bool = False) -> None:
        """Write what was edited, unless it has changed since `base`. The workspace's lock must be held.

        A build that is sealing the month either ends first, and the save is refused, or sees the change.
        """
        entry = self.workspace.entry(self.path)
        folder = MonthFolder(entry.out / entry.series / str(entry.month))
        # A draft stores nothing among the outputs, so a lock that is not there is not made.
        waited = folder.has_lock()
        with folder.lock() if waited else nullcontext():
            written = self._write(base, correcting)
        if self.path in written and not (waited or correcting):
            # A build may have taken the lock since, and checked the spec just before it was written.
            with folder.lock() if folder.has_lock() else nullcontext():
                if (entry := self.workspace.entry(self.path)).sealed:
                    overwrite({path: self._originals[path] for path in written})
                    refuse_sealed(entry)
        self._originals |= written
