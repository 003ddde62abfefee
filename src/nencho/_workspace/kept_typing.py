"""What was typed on a screen and not saved yet, kept so that it outlives the page and the server."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from nencho._routine.files import overwrite
from nencho._store.record import digest_of
from nencho._workspace.workspace import WORK, Workspace


def identity(workspace: Workspace) -> str:
    """A digest that tells the workspace from the others on this computer, and is the same at each start."""
    return digest_of(str((workspace.only or workspace.root).resolve()).encode(errors="replace"))


def _file(workspace: Workspace, screen: str) -> Path:
    name = digest_of(screen.encode(errors="replace"))[:20]
    return workspace.inside(workspace.root / WORK / "typed" / f"{name}.json")


def kept_typing(workspace: Workspace, screen: str) -> dict[str, Any]:
    """Nothing if none was kept, or if its file is damaged."""
    with suppress(OSError, ValueError):
        kept = json.loads(_file(workspace, screen).read_bytes())
        if isinstance(kept, dict):
            return kept
    return {}


def keep_typing(workspace: Workspace, screen: str, typing: dict[str, Any]) -> None:
    overwrite({_file(workspace, screen): json.dumps(typing).encode()})


def forget_typing(workspace: Workspace, screen: str) -> None:
    _file(workspace, screen).unlink(missing_ok=True)
