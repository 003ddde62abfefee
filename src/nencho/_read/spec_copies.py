"""Two specs for one month of one series, as Explorer and sync clients leave them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem, Report
from nencho._read.spec_files import is_yaml, load_spec, series_of

_COPY_MARKS = (
    r"(?i:コピー|競合|copy|conflict)",
    r"[(（][0-9]+[)）]$",  # A second download, or Google Drive.
    r"\([^()]*@[^()]*\)",  # Box adds the user's address.
    r"[0-9] [0-9]$",  # iCloud.
    r"-[A-Z][A-Z0-9-]+$",  # OneDrive adds the computer's name.
)
_COPY_MARK = re.compile("|".join(_COPY_MARKS))


def twin_problem(spec: Path, twins: Iterable[Path]) -> Problem:
    names = [twin.name if twin.parent == spec.parent else str(twin) for twin in (spec, *twins)]
    message = _(
        "these files are for the same month: {names}. None is sealed until all but the right one are "
        "deleted or moved away",
        names=", ".join(f'"{name}"' for name in names),
    )
    return Problem(message, str(spec))


@dataclass
class Twins:
    """Finds specs for the same month. It reads each folder and each spec once, however many specs ask."""

    _months: dict[Path, tuple[str, Month] | None] = field(default_factory=dict)
    _folders: dict[Path, tuple[list[Path], list[Path]]] = field(default_factory=dict)

    def _month(self, path: Path) -> tuple[str, Month] | None:
        """The spec's series and billing month, or None if they cannot be read."""
        if path not in self._months:
            self._months[path] = None
            with suppress(InputError):
                spec = load_spec(path, Report()).spec
                self._months[path] = (series_of(path, spec), spec.month) if spec.month else None
        return self._months[path]

    def _listed(self, folder: Path) -> tuple[list[Path], list[Path]]:
        """Its YAML files, and those of them that are named as copies."""
        if folder not in self._folders:
            files = sorted(path for path in folder.glob("[!.]*") if is_yaml(path))
            self._folders[folder] = files, [path for path in files if _COPY_MARK.search(path.stem)]
        return self._folders[folder]

    def among(self, spec: Path, others: Iterable[Path]) -> list[Path]:
        """Those of `others` that are for the same month of the same series as `spec`."""
        same = [other for other in others if self._month(other) and self._month(other) == self._month(spec)]
        return [other for other in same if not other.samefile(spec)]

    def copies(self, spec: Path) -> list[Path]:
        """Its twins in its folder, where either is named as a copy. Others may be kept on purpose."""
        files, named_as_copies = self._listed(spec.parent)
        return self.among(spec, files if _COPY_MARK.search(spec.stem) else named_as_copies)
