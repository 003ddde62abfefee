"""What a build is asked to do in one month's folder, and what comes of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from nencho._base.problems import Finding, Problem
from nencho._model.presentation import Renderer
from nencho._store.folder import MonthFolder
from nencho._store.kept_settings import SettingsFiles, keep_settings
from nencho._store.record import Record
from nencho._store.upgrades import Choices

Status = Literal["built", "unchanged", "revised", "redrawn"]
JobOutcome = tuple[Status, tuple[Problem, ...]]
"""What was done, and the warnings."""


@dataclass(frozen=True)
class Job:
    """A release to render into its folder. It may be sent to another process."""

    record: Record
    """What to store, where no seal is in the way."""
    folder: MonthFolder
    if_undated: Finding
    """The finding to give if this turns out to be a correction, and the spec gives it no date."""
    pdf: bool = True
    revise: bool = False
    strict: bool = False
    fingerprint: str = ""
    reason: str | None = None
    """The reason for a correction that the spec gives no date."""
    choices: Choices | None = None
    """None where the release comes from a record, and not from the user's files."""
    findings: tuple[Finding, ...] = ()
    """What is open in the month's review."""
    sources: Mapping[Path, str] = field(default_factory=dict)
    """The spec and its profiles, as they were read."""
    settings: SettingsFiles | None = None
    """What to keep if the month is sealed. None where the spec has no profile, or nothing is to be kept."""
    has_own_profile: bool = False
    """Whether the spec takes the month's own copy of the settings."""

    @property
    def spec(self) -> Path | None:
        """None where the release comes from a record."""
        return next(iter(self.sources), None)

    def kept(self, record: Record) -> Record:
        """Keep the settings if the record is a sealed one, and return it with their digest."""
        if not (record.sealed and self.settings):
            return record
        return replace(record, settings=keep_settings(self.folder, self.settings))

    @property
    def renderer(self) -> Renderer | None:
        return self.record.release.presentation.renderer

    @property
    def seals(self) -> bool:
        """Whether it is asked to leave the month sealed. A revision always is."""
        return self.record.sealed or self.revise
