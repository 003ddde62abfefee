"""Temporary folders that a killed program left behind."""

import shutil
import time
from contextlib import suppress
from datetime import timedelta
from pathlib import Path


def remove_stale(parent: Path, prefix: str, age: timedelta) -> None:
    """Delete the folders in `parent` whose names start with `prefix`, if they are older than `age`.

    A newer one may still be in use, by a colleague or by another build.
    """
    with suppress(OSError):
        for folder in parent.glob(f"{prefix}*"):
            with suppress(OSError):
                if time.time() - folder.stat().st_mtime > age.total_seconds():
                    shutil.rmtree(folder, ignore_errors=True)
