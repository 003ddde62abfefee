"""What the files that a clerk saves are called. The names are Japanese, whatever the screen's language."""

import re
import unicodedata
from pathlib import PurePath

from nencho._app.words import month_name, say
from nencho._base.i18n import speaking

_FORBIDDEN = str.maketrans('\\/:*?"<>|', "＼／：＊？”＜＞｜")
"""What Windows allows in no name, as its full-width twin."""
_ISSUER_LIMIT = 40


def _name(title: str, suffix: str, month: str, revision: int, draft: bool = False) -> str:
    with speaking("ja"):
        parts = [month_name(month), title]
        if revision > 1:
            parts.append(say("download.edition", number=revision))
        mark = say("download.draft") if draft else ""
    return mark + "_".join(parts) + suffix


def download_name(file: str, month: str, revision: int, draft: bool = False) -> str:
    """`2025年3月分_プレスリリース_第2版.pdf`, for a file by its name in the output folder."""
    path = PurePath(file)
    with speaking("ja"):
        title = say(f"view.{path.stem}", say(f"file.{path.stem}", path.stem))
    return _name(title, path.suffix, month, revision, draft)


def zip_name(issuer: str, month: str, revision: int) -> str:
    """`2025年3月分_燃料費調整_見本でんき株式会社.zip`."""
    printable = "".join(letter if letter.isprintable() else " " for letter in issuer)
    safe = re.sub(" +", " ", unicodedata.normalize("NFC", printable)).translate(_FORBIDDEN)
    with speaking("ja"):
        # Explorer unpacks it into a folder of the same name, which may not end in a dot or a space.
        title = say("download.zip", issuer=safe[:_ISSUER_LIMIT].strip(" ."))
    return _name(title, ".zip", month, revision)
