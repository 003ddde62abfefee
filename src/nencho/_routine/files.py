"""Writing the user's own files without ever losing one."""

import os
import re
import secrets
import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path

from nencho._base.denied import patiently, write_cause
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._read.text import decode, encoding_of
from nencho._store.folder import write_durably


def encode_like(original: bytes, text: str) -> bytes:
    """In the original's encoding and line ends; in UTF-8 if that encoding cannot hold the text."""
    if re.search(rb"\r\x00{0,3}\n", original):
        text = text.replace("\n", "\r\n")
    try:
        data = text.encode(encoding_of(original))
    except UnicodeEncodeError:
        return text.encode()
    return data if decode(data, "") == text.replace("\r\n", "\n") else text.encode()


def _unwritable(path: Path, error: OSError) -> InputError:
    return Place(str(path)).error(_("cannot be written: {cause}", cause=write_cause(error, path)))


def refuse_existing(*paths: Path) -> None:
    if taken := [path for path in paths if os.path.lexists(path)]:
        raise InputError(
            *(Place(str(path)).problem(_("already exists; nothing was overwritten")) for path in taken)
        )


def create(files: dict[Path, bytes]) -> None:
    """Write all of these new files, or none."""
    refuse_existing(*files)
    begun = []
    for path, data in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(exist_ok=False)
            begun.append(path)
            write_durably(path, data)
        except OSError as error:
            for own in begun:
                own.unlink()
            raise _unwritable(path, error) from None


def overwrite(files: dict[Path, bytes]) -> None:
    """Replace each file in one step, and none until all are safely written."""
    drafts: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            target = path.resolve()
            target.parent.mkdir(parents=True, exist_ok=True)
            # On Windows a sibling takes the folder's access list; a temporary file's is owner-only.
            drafts[target] = target.with_name(f".nencho-{secrets.token_hex(6)}.tmp")
            write_durably(drafts[target], data)
            if target.exists():
                shutil.copymode(target, drafts[target])
        for path, draft in drafts.items():
            patiently(partial(draft.replace, path))
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.chmod(0o600)  # Windows does not delete a read-only file.
                draft.unlink()
