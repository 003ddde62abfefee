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
    """The text with the original's encoding and line ends; in UTF-8 if that encoding cannot hold it."""
    if re.search(rb"\r\x00{0,3}\n", original):
        text = text.replace("\n", "\r\n")
    try:
        data = text.encode(encoding_of(original))
    except UnicodeEncodeError:
        return text.encode()
    reads_back = decode(data, "") == text.replace("\r\n", "\n")
    return data if reads_back else text.encode()


def relative_name(path: Path, named_in: Path) -> str:
    """`path` as the file `named_in` would name it."""
    try:
        return Path(os.path.relpath(path.resolve(), named_in.parent.resolve())).as_posix()
    except ValueError:  # No relative path leads to another drive or a share.
        return str(path.absolute())


def _unwritable(path: Path, error: OSError) -> InputError:
    return Place(str(path)).error(_("cannot be written: {cause}", cause=write_cause(error, path)))


def refuse_existing(*paths: Path) -> None:
    taken = [Place(str(path)) for path in paths if os.path.lexists(path)]
    if taken:
        raise InputError(*(place.problem(_("already exists; nothing was overwritten")) for place in taken))


def create(files: dict[Path, bytes]) -> None:
    """Write all of these new files, or none."""
    refuse_existing(*files)
    created = []
    for path, data in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(exist_ok=False)
            created.append(path)
            write_durably(path, data)
        except OSError as error:
            for new_file in created:
                new_file.unlink()
            raise _unwritable(path, error) from None


def overwrite(files: dict[Path, bytes]) -> None:
    """Replace each file in one step, and none until all are safely written."""
    drafts: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            target = path.resolve()
            target.parent.mkdir(parents=True, exist_ok=True)
            # On Windows a sibling takes the folder's access list; a temporary file's is owner-only.
            draft = target.with_name(f".nencho-{secrets.token_hex(6)}.tmp")
            drafts[target] = draft
            write_durably(draft, data)
            if target.exists():
                shutil.copymode(target, draft)
        for path, draft in drafts.items():
            patiently(partial(draft.replace, path))
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.chmod(0o600)  # Windows does not delete a read-only file.
                draft.unlink()
