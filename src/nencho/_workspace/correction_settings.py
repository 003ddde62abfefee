"""The settings during a correction: the month has its own copy, and edits of it may go on to later months."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nencho._assemble.release import assemble
from nencho._base.denied import patiently
from nencho._base.problems import InputError, Report
from nencho._read.schemas.spec import Spec
from nencho._read.spec_files import load_spec
from nencho._read.text import MB, decode, read_bytes, read_text
from nencho._review.review import review
from nencho._review.stored import Batch
from nencho._routine.editor import Editor
from nencho._routine.files import encode_like, overwrite, relative_name
from nencho._routine.sealed_settings.as_sealed import copy_sealed_settings, copy_todays_settings
from nencho._routine.sealed_settings.own_profile import (
    FOLDER,
    PROFILE,
    load_usual,
    unused_folder,
    without_own_profile,
)
from nencho._routine.values import value_of
from nencho._store.folder import MonthFolder
from nencho._store.kept_settings import settings_of
from nencho._store.neighbours import last_sealed
from nencho._workspace.carried_settings import CarriedSetting, put_setting
from nencho._workspace.dated_settings import DatedEdit, Keys, dated_setting, inherited_catalogue
from nencho._workspace.records import record_of
from nencho._workspace.workspace import Entry, Workspace

_LOGO = ("brand", "logo")
_LOGO_LIMIT = 30 * MB


@dataclass(frozen=True)
class SettingsReach:
    """Which months an edit of the settings reaches while this month is open."""

    can_go_on: bool
    """Whether the edits can be carried to today's settings when the correction is sealed."""
    goes_on: bool = False
    edits: int = 0
    held_back: tuple[Keys, ...] = ()
    """The edits that were to go on and cannot, since today's setting has moved too."""


def _note(entry: Entry, name: str) -> Path:
    """A file that lasts as long as the correction."""
    assert entry.spec_as_sealed
    return entry.spec_as_sealed.with_name(f"{entry.spec_as_sealed.name}.{name}")


def own_profile(spec: Path) -> Path | None:
    """The month's own copy of the settings, if its spec names one."""
    with suppress(InputError):
        loaded = load_spec(spec, Report())
        named = loaded.spec.sealed_profile
        if named and named.place.file == str(spec):
            return named.path
    return None


def may_have_moved(entry: Entry) -> bool:
    """Whether today's settings are not known to be those that the month was sealed with."""
    assert entry.spec and entry.stored
    with suppress(InputError):
        todays = settings_of(load_usual(entry.spec, read_text(entry.spec)))
        return todays is not None and todays.digest != record_of(entry.stored).settings
    return False


def _forget_notes(workspace: Workspace, entry: Entry) -> None:
    for name in ("profile", "goes-on"):
        with suppress(OSError):
            workspace.inside(_note(entry, name)).unlink(missing_ok=True)


def with_own_settings(workspace: Workspace, entry: Entry, original: bytes, *, todays: bool) -> bytes:
    """Copy the sealed settings, or else today's, for the month, and return its spec as it then is."""
    assert entry.spec and entry.stored and entry.month
    copy = workspace.inside(unused_folder(entry.spec, entry.month))
    text = decode(original, str(entry.spec))
    if todays:
        text = copy_todays_settings(entry.spec, text, copy)
    else:
        text = copy_sealed_settings(
            entry.spec, text, record_of(entry.stored), MonthFolder(entry.folder), copy
        )
    _forget_notes(workspace, entry)
    if not copy.exists():
        return original
    overwrite({workspace.inside(_note(entry, "profile")): read_bytes(copy / PROFILE, MB)})
    return encode_like(original, text)


@contextmanager
def sealed_spec(workspace: Workspace, entry: Entry) -> Iterator[Path]:
    """A hidden copy of a sealed month's spec that takes the sealed settings, for the length of the block."""
    assert entry.spec and entry.stored
    record = record_of(entry.stored)
    with workspace.scratch() as scratch:
        folder = MonthFolder(entry.folder)
        text = copy_sealed_settings(entry.spec, read_text(entry.spec), record, folder, scratch / FOLDER)
        hidden = workspace.inside(entry.spec.with_name(f".nencho-{scratch.name}.tmp"))
        overwrite({hidden: text.encode()})
        try:
            yield hidden
        finally:
            hidden.unlink(missing_ok=True)


def _settings_in(profile: Path) -> dict[Keys, Any]:
    """What the file states. Each tariff, plan, term or sentence is a setting of its own."""
    settings: dict[Keys, Any] = {}
    for key, value in value_of(Editor(read_text(profile), str(profile)).tree).items():
        if isinstance(value, dict):
            settings |= {(key, inner): item for inner, item in value.items()}
        else:
            settings[key,] = value
    return settings


def _comparable(keys: Keys, value: Any) -> Any:
    """A logo's copy is in another folder, under the same name."""
    return Path(value).name if keys == _LOGO and value else value


class _Edits:
    """What was edited in the month's own copy, against today's profile."""

    def __init__(self, entry: Entry, own: Path) -> None:
        assert entry.spec and entry.month
        self.own = own
        usual = load_usual(entry.spec, read_text(entry.spec))
        self.profile = usual.files[1]
        self.goes_on = _note(entry, "goes-on").exists()
        self.before = _settings_in(_note(entry, "profile"))
        self.todays = _settings_in(self.profile)
        now = _settings_in(own)
        all_keys = [keys for keys in self.before | now if keys[0] != "accept"]
        self.edited = {keys: now.get(keys) for keys in all_keys if now.get(keys) != self.before.get(keys)}
        self.dated = dict(self._dated_edits(entry, usual.spec)) if self.edited else {}

    def _dated_edits(self, entry: Entry, spec: Spec) -> Iterator[tuple[Keys, DatedEdit]]:
        assert entry.month
        catalogue = inherited_catalogue(spec)
        earlier = last_sealed(entry.folder.parent, entry.month, {})
        first_month = earlier.release.month.shift(1) if earlier else None
        sides = (self.before, self.edited, self.todays)
        for keys in self.edited:
            before, now, todays = (dated_setting(keys, side.get(keys), catalogue) for side in sides)
            if before and now and todays:
                yield keys, DatedEdit(before, now, todays, entry.month, first_month, self.goes_on)

    def is_held_back(self, keys: Keys) -> bool:
        if keys in self.dated:
            return self.dated[keys].is_held_back()
        known = (_comparable(keys, self.before.get(keys)), _comparable(keys, self.edited[keys]))
        return _comparable(keys, self.todays.get(keys)) not in known

    def _to_carry(self) -> Iterator[tuple[Keys, Any]]:
        """What is dated always reaches the corrected month, which the next one prints as its column B."""
        for keys, value in self.edited.items():
            if edit := self.dated.get(keys):
                yield keys, edit.merged().to_write
            elif self.goes_on and not self.is_held_back(keys):
                yield keys, value

    def carry(self, workspace: Workspace) -> list[CarriedSetting]:
        original = read_bytes(workspace.inside(self.profile), MB)
        editor = Editor(decode(original, str(self.profile)), str(self.profile))
        files = {}
        carried = []
        for keys, value in self._to_carry():
            if keys == _LOGO and value:
                logo = workspace.inside(self.profile.parent / "brand" / Path(value).name)
                files[logo] = read_bytes(self.own.parent / value, _LOGO_LIMIT)
                put_setting(editor, keys, relative_name(logo, self.profile))
            else:
                put_setting(editor, keys, value)
            if (written := value_of(editor.get(*keys))) != self.todays.get(keys):
                carried.append(CarriedSetting(keys, self.todays.get(keys), written))
        overwrite(files | ({self.profile: encode_like(original, editor.text)} if carried else {}))
        return carried


def _edits_of(workspace: Workspace, entry: Entry, own: Path) -> _Edits | None:
    """None where there is no shared profile that the app may write to."""
    with suppress(InputError, IndexError):
        edits = _Edits(entry, own)
        workspace.inside(edits.profile)
        return None if ("month",) in edits.todays else edits
    return None


def settings_reach(workspace: Workspace, entry: Entry) -> SettingsReach | None:
    """None where an edit reaches every open month, as it usually does."""
    if entry.spec is None or (entry.sealed and not entry.is_correcting):
        return None
    own = own_profile(entry.spec)
    if own is None:
        return None
    edits = _edits_of(workspace, entry, own) if entry.is_correcting else None
    if edits is None:
        return SettingsReach(can_go_on=False)
    held_back = tuple(filter(edits.is_held_back, edits.edited)) if edits.goes_on else ()
    return SettingsReach(True, edits.goes_on, len(edits.edited), held_back)


def set_reach(workspace: Workspace, entry: Entry, *, goes_on: bool) -> None:
    """Choose whether sealing the correction also gives its edits to the months that follow."""
    if not entry.is_correcting:
        return
    note = workspace.inside(_note(entry, "goes-on"))
    if goes_on:
        overwrite({note: b""})
    else:
        patiently(lambda: note.unlink(missing_ok=True))


def _is_ours(own: Path) -> bool:
    return own.parent.parent.name == FOLDER


def _drop_if_needless(workspace: Workspace, entry: Entry, own: Path) -> None:
    """The spec goes back to the shared profile if that gives the very same month."""
    assert entry.spec
    original = read_bytes(entry.spec, MB)
    text = without_own_profile(decode(original, str(entry.spec)), entry.spec)
    with suppress(InputError):
        usual = assemble(entry.spec, text=text)
        is_same = usual.release == assemble(entry.spec).release
        if is_same and not review(usual, entry.folder.parent, Batch(seals=True)).warnings:
            overwrite({workspace.inside(entry.spec): encode_like(original, text)})
            shutil.rmtree(workspace.inside(own.parent), ignore_errors=True)
            with suppress(OSError):
                own.parent.parent.rmdir()


def settle_settings(workspace: Workspace, entry: Entry) -> list[CarriedSetting]:
    """Finish with the month's copy, now that its correction is sealed. `entry` is the month as it was."""
    assert entry.spec
    own = own_profile(entry.spec)
    edits = _edits_of(workspace, entry, own) if own else None
    carried = edits.carry(workspace) if edits else []
    if own and _is_ours(own) and _note(entry, "profile").exists():
        _drop_if_needless(workspace, entry, own)
    _forget_notes(workspace, entry)
    return carried


def abandon_settings(workspace: Workspace, entry: Entry, own: Path | None) -> None:
    """Set aside the copy that a cancelled correction had, unless the spec as it was sealed names it too."""
    assert entry.spec
    if own and _is_ours(own) and own != own_profile(entry.spec):
        abandoned = workspace.inside(entry.work_file("abandoned-settings"))
        shutil.rmtree(abandoned, ignore_errors=True)
        with suppress(OSError):  # A copy that cannot be moved is only in nobody's use.
            workspace.inside(own.parent).rename(abandoned)
            own.parent.parent.rmdir()
    _forget_notes(workspace, entry)
