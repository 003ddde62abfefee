"""What sealing a correction changed in the shared profile. It is kept, so that a withdrawal can undo it."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nencho._base.problems import InputError
from nencho._read.text import MB, decode, read_bytes, read_text
from nencho._routine.editor import Editor
from nencho._routine.files import encode_like, overwrite
from nencho._routine.sealed_settings.own_profile import load_usual
from nencho._routine.values import put, value_of
from nencho._store.folder import REVISIONS
from nencho._store.record import FILE_NAME, digest_of
from nencho._workspace.dated_settings import Keys
from nencho._workspace.workspace import Entry, Workspace


@dataclass(frozen=True)
class CarriedSetting:
    keys: Keys
    old: Any
    new: Any


def edition_file(entry: Entry, record: Path, suffix: str = "") -> Path:
    """Where something of the edition with that record is kept, once the app has corrected it."""
    return entry.work_file(f"edition-{digest_of(record.read_bytes())[:12]}{suffix}")


def _note(entry: Entry, corrected: Path) -> Path:
    return edition_file(entry, corrected, ".carried")


def keep_carried(workspace: Workspace, entry: Entry, corrected: Path, carried: list[CarriedSetting]) -> None:
    """`corrected` is the record of the edition that the correction replaced."""
    note = workspace.inside(_note(entry, corrected))
    if carried:
        overwrite({note: json.dumps([[each.keys, each.old, each.new] for each in carried]).encode()})
    else:
        note.unlink(missing_ok=True)


def carried_over(entry: Entry, corrected: Path) -> list[CarriedSetting]:
    """What the correction of the edition with that record carried. Nothing, unless the app made it."""
    with suppress(OSError, ValueError, TypeError):
        kept = json.loads(_note(entry, corrected).read_bytes())
        return [CarriedSetting(tuple(keys), old, new) for keys, old, new in kept]
    return []


def _shared_profile(entry: Entry) -> Path:
    assert entry.spec
    return load_usual(entry.spec, read_text(entry.spec)).files[1]


def carried_by_last_edition(entry: Entry) -> tuple[list[Keys], list[Keys]]:
    """The settings that withdrawing it would put back, and those that stay since they have moved again."""
    assert entry.stored
    carried = carried_over(
        entry, entry.folder / REVISIONS / str((entry.stored.revision or 1) - 1) / FILE_NAME
    )
    if carried:
        with suppress(InputError, IndexError):
            profile = _shared_profile(entry)
            editor = Editor(read_text(profile), str(profile))
            todays = [(each, value_of(editor.get(*each.keys))) for each in carried]
            back = [each.keys for each, value in todays if value == each.new]
            return back, [each.keys for each, value in todays if value not in (each.old, each.new)]
    return [], [each.keys for each in carried]


def switched_profile(
    workspace: Workspace, entry: Entry, carried: list[CarriedSetting], *, back: bool
) -> dict[Path, bytes]:
    """The shared profile with those settings put back, or carried again. One that has moved since stays."""
    if carried:
        with suppress(InputError, IndexError):
            profile = workspace.inside(_shared_profile(entry))
            original = read_bytes(profile, MB)
            editor = Editor(decode(original, str(profile)), str(profile))
            for each in carried:
                expected, wanted = (each.new, each.old) if back else (each.old, each.new)
                if value_of(editor.get(*each.keys)) == expected:
                    put_setting(editor, each.keys, wanted)
            return {profile: encode_like(original, editor.text)}
    return {}


def put_setting(editor: Editor, keys: Keys, value: Any) -> None:
    """Write only the keys that differ, so that versions stay one to a line."""
    stated = value_of(editor.get(*keys))
    if not (isinstance(value, dict) and value and isinstance(stated, dict | None)):
        put(editor, keys, value)
        return
    for key in value | (stated or {}):
        if value.get(key) != (stated or {}).get(key):
            put(editor, (*keys, key), value.get(key))
