"""The pictures beside a brand's settings. A logo that was replaced or taken off is still among them."""

from pathlib import Path

from nencho._routine.files import relative_name
from nencho._workspace.drafts import Draft
from nencho._workspace.uploads import BRAND

MEDIA_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}


def kept_logos(draft: Draft) -> dict[str, Path]:
    """By its value for `brand.logo`, the latest first."""
    stating_file = draft.file_for(["brand", "logo"])
    root = draft.workspace.root.resolve()
    found = [*stating_file.parent.glob(f"{BRAND}/[!.]*"), *stating_file.parent.glob("[!.]*")]
    pictures = [path for path in found if path.suffix.lower() in MEDIA_TYPES and path.is_file()]
    inside = [path for path in pictures if path.resolve().is_relative_to(root)]
    inside.sort(key=lambda path: path.stat().st_mtime, reverse=True)
    return {relative_name(path, stating_file): path for path in inside}
