"""A spec and its profile with edits that are not saved yet."""

import secrets
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, Self

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap
from nencho._assemble.presentation import named_files
from nencho._assemble.release import find_gaps, load_facts
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.schemas.term_values import PENDING
from nencho._read.spec_files import SEALED_PROFILE, load_spec
from nencho._read.text import MB, decode, read_bytes
from nencho._read.yaml.nodes import Map, find
from nencho._routine.editor import Editor, scalar
from nencho._routine.files import encode_like, overwrite, relative_name
from nencho._routine.issue_date import is_proposed, set_proposed
from nencho._routine.sealed_settings.own_profile import without_own_profile
from nencho._routine.values import put, remove_blanks, value_of
from nencho._store.folder import MonthFolder
from nencho._store.record import digest_of
from nencho._workspace.workspace import Entry, Workspace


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


def stamp(spec: Path, *others: Path) -> str:
    """A digest that changes whenever the spec, a file that it names, or one of `others` does."""
    watched = {spec, *others}
    try:
        loaded = load_spec(spec, Report())
        watched |= {*loaded.files, *(file.path for file in named_files(loaded))}
    except InputError as error:
        watched |= {Path(problem.file) for problem in error.problems if problem.file}
    stamps = []
    for named in sorted(watched):
        files = sorted(named.rglob("*")) if named.is_dir() else [named]
        for path in files:
            with suppress(OSError, ValueError):
                stamps.append((path, path.stat().st_mtime_ns, path.stat().st_size))
    return digest_of(repr(stamps).encode())


class Draft:
    """A month's spec and its profile, being edited.

    Use it in a `with`: an edited profile is tried out from a hidden copy beside the real one.
    """

    def __init__(self, workspace: Workspace, path: Path) -> None:
        self.workspace = workspace
        self.path = path
        self.profile = path
        """The file that holds the standing settings. It is the spec itself where there is no profile."""
        self._originals: dict[Path, bytes] = {}
        self._editors: dict[Path, Editor] = {}
        self._profile_copy: Path | None = None
        self._copied_text = ""
        self._inherited = Map()
        self._profile_key = "profile"
        self._open(path)
        with suppress(InputError):
            self._open_profile()

    def _open_profile(self) -> None:
        """Open the profile for editing, and read whatever lies beneath it."""
        if self.own(SEALED_PROFILE):
            # Once the correction is sealed, the settings to edit are the shared ones again.
            entry = self.workspace.entry(self.path)
            if entry.is_correcting or not entry.sealed:
                self._profile_key = SEALED_PROFILE
        _spec, *beneath = load_spec(self.path, Report(), text=self._spec_text()).files
        # A month that builds on another month's spec keeps its settings to itself.
        if beneath and self._open(beneath[0]).get("month") is None:
            self.profile = beneath.pop(0)
        if beneath:
            self._inherited = load_spec(beneath[0], Report()).tree

    def _spec_text(self) -> str:
        """The edited spec, naming the profile that is open."""
        text = self._editors[self.path].text
        return text if self._profile_key == SEALED_PROFILE else without_own_profile(text, self.path)

    def _open(self, path: Path) -> Editor:
        self._originals[path] = read_bytes(path, MB)
        self._editors[path] = Editor(decode(self._originals[path], str(path)), str(path))
        return self._editors[path]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._profile_copy:
            self._profile_copy.unlink(missing_ok=True)

    @property
    def spec_digest(self) -> str:
        return digest_of(self._originals[self.path])

    @property
    def base(self) -> str:
        """What `save` compares the files with: the digest of the spec, then of the profile."""
        return f"{self.spec_digest}.{digest_of(self._originals[self.profile])}"

    def own(self, *keys: str) -> Any:
        """What the month's spec itself states."""
        return value_of(self._editors[self.path].get(*keys))

    def get(self, *keys: str) -> Any:
        """What holds, wherever it is stated. Mappings are merged at their first level."""
        trees = (self._inherited, self._editors[self.profile].tree, self._editors[self.path].tree)
        value: Any = None
        for tree in trees:
            stated = value_of(find(tree, *keys))
            if isinstance(value, dict) and isinstance(stated, dict):
                value = value | stated
            elif stated is not None:
                value = stated
        return value

    def set(self, keys: Sequence[str], value: Any) -> None:
        """A value for this month. None removes it."""
        put(self._editors[self.path], keys, value)

    @property
    def has_proposed_date(self) -> bool:
        return is_proposed(self._editors[self.path])

    def propose_date(self, day: date) -> None:
        set_proposed(self._editors[self.path], day)

    def file_for(self, keys: Sequence[str]) -> Path:
        """The file in which a setting takes effect."""
        return self.profile if self.own(*keys) is None else self.path

    def set_standing(self, keys: Sequence[str], value: Any) -> None:
        """A setting that holds for later months too, unless this month's spec already states it."""
        put(self._editors[self.file_for(keys)], keys, value)

    def remove_blanks(self, keys: Sequence[str], *words: str) -> None:
        remove_blanks(self._editors[self.path], keys, *words)

    def ask_for_pending(self) -> None:
        """Take out every term's blank or 未定, so that what it needs is looked up, or asked for."""
        for key in TERM_KEYS:
            self.remove_blanks([key], PENDING)

    def _is_changed(self, path: Path) -> bool:
        original = decode(self._originals[path], str(path))
        return original.removesuffix("\n") != self._editors[path].text.removesuffix("\n")

    def _changed(self) -> list[Path]:
        return [path for path in self._originals if self._is_changed(path)]

    @property
    def edited(self) -> bool:
        return bool(self._changed())

    def _copy_profile(self) -> Path:
        """Bring the hidden copy of the edited profile up to date, and return its path."""
        if self._profile_copy is None:
            self._profile_copy = self.profile.with_name(f".nencho-{secrets.token_hex(6)}.tmp")
        text = self._editors[self.profile].text
        if text != self._copied_text:
            overwrite({self.workspace.inside(self._profile_copy): text.encode()})
            self._copied_text = text
        return self._profile_copy

    @property
    def text(self) -> str:
        """The spec, to be read in place of its file. If the profile was edited, it names the hidden copy."""
        text = self._spec_text()
        if self.profile == self.path or not self._is_changed(self.profile):
            return text
        editor = Editor(text, str(self.path))
        editor.set([self._profile_key], scalar(relative_name(self._copy_profile(), self.path)))
        return editor.text

    def facts(self) -> Facts | None:
        return load_facts(self.path, Report(), self.text)

    def gaps(self) -> list[Gap]:
        return find_gaps(self.path, self.text)

    def unreadable(self) -> list[Problem]:
        """The values that cannot be read as they stand."""
        report = Report()
        load_spec(self.path, report, text=self.text)
        return report.errors

    def _refuse_sealed(self, entry: Entry, correcting: bool) -> None:
        """Refuse to change a sealed month's spec, or to turn another spec into that month."""
        after = load_spec(self.path, Report(), text=self.text).spec
        if after.month != entry.month:
            refuse_sealed(replace(entry, month=after.month))
        if not correcting or after.month != entry.month:
            refuse_sealed(entry)

    def _write(self, base: str, correcting: bool) -> dict[Path, bytes]:
        """Write the edited files, and return their new contents."""
        changed = self._changed()
        digests_in_base = base.split(".")
        if self.path in changed:
            self._refuse_sealed(self.workspace.entry(self.path), correcting)
        for path in changed:
            when_shown = digests_in_base[0 if path == self.path else -1]
            when_opened = digest_of(self._originals[path])
            now = digest_of(read_bytes(self.workspace.inside(path), MB))
            if not when_shown == when_opened == now:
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
        folder = MonthFolder(self.workspace.entry(self.path).folder)
        # A draft stores nothing among the outputs, so a lock that is not there is not made.
        took_lock = folder.has_lock()
        with folder.lock() if took_lock else nullcontext():
            written = self._write(base, correcting)
        if self.path in written and not (took_lock or correcting):
            # A build may have taken the lock since, and checked the spec just before it was written.
            with folder.lock() if folder.has_lock() else nullcontext():
                entry = self.workspace.entry(self.path)
                if entry.sealed:
                    overwrite({path: self._originals[path] for path in written})
                    refuse_sealed(entry)
        self._originals |= written
