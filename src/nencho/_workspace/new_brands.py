"""Where a new brand is kept, and which brand a visit to the set-up has already made."""

import json
from contextlib import suppress
from itertools import count

from nencho._routine.files import overwrite
from nencho._workspace.trash import Trash
from nencho._workspace.workspace import WORK, Entry, Workspace

_VISITS = "set-ups.json"
_KEPT_VISITS = 50


def is_free(workspace: Workspace, name: str) -> bool:
    """Whether no brand has that name, not even one in the trash. Windows takes no notice of case."""
    labels = [item.label for item in Trash(workspace).items()]
    taken = {"output", *(entry.series for entry in workspace.entries(1)), *(label.series for label in labels)}
    taken |= {path.partition("/")[0] for label in labels for path in label.paths}
    on_disk = (workspace.root / name).exists() or (workspace.out / name).exists()
    return not on_disk and name.casefold() not in map(str.casefold, taken)


def free_folder_name(workspace: Workspace) -> str:
    """`denki`, or else `denki-2` and so on."""
    names = ("denki" if number == 1 else f"denki-{number}" for number in count(1))
    return next(name for name in names if is_free(workspace, name))


def _visits(workspace: Workspace) -> dict[str, str]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((workspace.root / WORK / _VISITS).read_bytes()))
    return {}


def remember_visit(workspace: Workspace, visit: str, series: str) -> None:
    """The workspace's lock must be held."""
    visits = [*_visits(workspace).items(), (visit, series)][-_KEPT_VISITS:]
    overwrite({workspace.inside(workspace.root / WORK / _VISITS): json.dumps(dict(visits)).encode()})


def brand_of_visit(workspace: Workspace, visit: str) -> Entry | None:
    """The latest month of the brand that the visit made, if the workspace still has it."""
    series = _visits(workspace).get(visit)
    entries = workspace.entries(1) if series else []
    return next((entry for entry in entries if entry.series == series and entry.spec), None)
