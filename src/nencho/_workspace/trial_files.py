"""The JEPX files, which can give a mean that a trial asks for."""

from dataclasses import dataclass

from nencho._assemble.facts import Facts
from nencho._read.sheets.downloads import Download, download
from nencho._workspace.corrections import is_read_only
from nencho._workspace.drafts import Draft
from nencho._workspace.dropped_files import DroppedFile, spot_file


@dataclass(frozen=True)
class TrialFiles:
    source: Download
    kept: list[DroppedFile]
    can_drop: bool
    """A file is named in the month's spec, so a sealed month takes none."""


def trial_files(draft: Draft, facts: Facts) -> TrialFiles:
    kept = [spot_file(file.path, facts) for file in facts.spec.spot]
    return TrialFiles(download("jepx"), kept, not is_read_only(draft.workspace.entry(draft.path)))
