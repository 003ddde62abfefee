"""A month's output folder, replaced as a whole or not at all."""

import ctypes
import hashlib
import json
import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.problems import Place, os_cause
from nencho._store.record import FILE_NAME, Record, read_record

_DOCUMENTS = ("press-release", "customer-notice", "correction")
_GENERATED = {FILE_NAME, "figures.csv", "figures.xlsx", "customer-notice.txt"}
_GENERATED |= {f"{name}.{kind}" for name in _DOCUMENTS for kind in ("html", "pdf")}


def write_durably(path: Path, data: bytes, mode: str = "wb") -> None:
    with path.open(mode) as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _exchange(one: Path, other: Path) -> bool:
    """Swap two folders in one step, where the system can: Linux's renameat2 with RENAME_EXCHANGE."""
    rename = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    at_cwd, exchange = -100, 2
    return bool(rename and rename(at_cwd, os.fsencode(one), at_cwd, os.fsencode(other), exchange) == 0)


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@dataclass(frozen=True)
class MonthFolder:
    """`DIR/SERIES/MONTH`. Its lock, drafts and fingerprint live beside it, in `.nencho`."""

    path: Path

    def _work(self, suffix: str) -> Path:
        return self.path.parent / ".nencho" / f"{self.path.name}.{suffix}"

    def record(self) -> Record | None:
        # A build killed between its two renames leaves the folder under its work name.
        folder = self.path if self.path.exists() else self._work("old")
        return read_record(folder / FILE_NAME) if (folder / FILE_NAME).exists() else None

    def outputs(self) -> list[Path]:
        return [self.path / name for name in sorted(_GENERATED) if (self.path / name).is_file()]

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Hold off other builds, and first undo whatever a killed one left half done."""
        from filelock import FileLock

        try:
            self._work("lock").parent.mkdir(parents=True, exist_ok=True)
            with FileLock(self._work("lock")):
                if self._work("old").exists() and not self.path.exists():
                    self._work("old").rename(self.path)
                self._clear()
                try:
                    yield
                finally:
                    self._clear()
        except OSError as error:
            message = _(
                "cannot write the outputs: {cause}. The previous ones are unchanged", cause=os_cause(error)
            )
            raise Place(str(self.path)).error(message) from None

    def _clear(self) -> None:
        shutil.rmtree(self._work("new"), ignore_errors=True)
        if self.path.exists():
            shutil.rmtree(self._work("old"), ignore_errors=True)

    def replace(self, files: Mapping[str, bytes]) -> None:
        """Put `files` in place of the generated ones, keeping anything else. The lock must be held."""
        draft, old = self._work("new"), self._work("old")
        if self.path.exists():
            top = os.fspath(self.path)
            shutil.copytree(
                top, draft, symlinks=True, ignore=lambda folder, _names: _GENERATED if folder == top else ()
            )
        for name, data in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            write_durably(draft / name, data)
        if not self.path.exists():
            draft.rename(self.path)
        elif not _exchange(draft, self.path):
            # Windows refuses this first rename while a viewer has a file open, so nothing has changed yet.
            self.path.rename(old)
            try:
                draft.rename(self.path)
            except OSError:
                old.rename(self.path)
                raise

    def remember(self, fingerprint: str, sealed: bool) -> None:
        """Losing this note costs only a rebuild."""
        with suppress(OSError):
            files = {path.name: _digest(path) for path in self.outputs()}
            self._work("json").write_text(
                json.dumps({"fingerprint": fingerprint, "sealed": sealed, "files": files})
            )

    def is_current(self, fingerprint: str, sealed: bool) -> bool:
        """Whether these same inputs made the outputs, and they are still as they were written."""
        try:
            note = json.loads(self._work("json").read_bytes())
            same = note["fingerprint"] == fingerprint and (note["sealed"] or not sealed)
            return bool(same and note["files"] == {path.name: _digest(path) for path in self.outputs()})
        except (OSError, ValueError, KeyError, TypeError):
            return False
