"""Recovering the settings of a month whose files were not kept at its seal, as an earlier release left it.

Everything that the record holds is written over today's settings. Each setting then goes back to today's
value, or else to nencho's default, wherever that gives the same documents. What is left is what has moved.
"""

from copy import deepcopy
from pathlib import Path
from typing import Any

import yaml

from nencho._assemble.presentation import read_presentation
from nencho._assemble.release import assemble
from nencho._base.problems import InputError, Report
from nencho._compare.diff import Comparison
from nencho._model.release import Release
from nencho._read.spec_files import load_spec
from nencho._routine.editor import Editor
from nencho._routine.files import overwrite
from nencho._routine.sealed_settings.own_profile import PROFILE, with_own_profile
from nencho._routine.sealed_settings.recorded_settings import Settings, embedded_files, recorded_settings
from nencho._routine.values import remove_blanks, value_of
from nencho._store.editions import errata, with_published_trends
from nencho._store.folder import MonthFolder
from nencho._store.record import Record

_ALWAYS_FROM_RECORD = (("documents",), ("exports",), ("second_source",))
"""The errata cannot tell whether these have moved."""


def differences(release: Release, record: Record, folder: MonthFolder) -> Comparison:
    """What a correction to this release would list."""
    revised = with_published_trends(release, record.release, folder.path.parent)
    return errata(record, revised, [path.name for path in folder.outputs()])


def _laid_over(base: dict[str, Any], settings: Settings) -> dict[str, Any]:
    profile = deepcopy(base)
    for (*outer, key), value in settings.items():
        parent = profile.setdefault(outer[0], {}) if outer else profile
        if value is None:
            parent.pop(key, None)
        else:
            parent[key] = value
    return {key: value for key, value in profile.items() if value != {}}


def _todays_settings(profile: Path) -> dict[str, Any]:
    """The copy's chain of profiles as one mapping."""
    editor = Editor(profile.read_text(encoding="utf-8"), str(profile))
    remove_blanks(editor, [])
    merged: dict[str, Any] = value_of(load_spec(profile, Report(), text=editor.text).tree)
    merged.pop("profile", None)
    return merged


class _Trials:
    """Tries settings in a month's copy of today's."""

    def __init__(self, spec: Path, text: str, record: Record, folder: MonthFolder, copy: Path) -> None:
        self.spec = spec
        self.record = record
        self.folder = folder
        self.profile = copy / PROFILE
        self.text = with_own_profile(text, spec, self.profile)
        self.todays = _todays_settings(self.profile)

    def write(self, settings: Settings) -> None:
        profile = _laid_over(self.todays, settings)
        text = yaml.safe_dump(profile, allow_unicode=True, sort_keys=False, width=10_000)
        self.profile.write_text(text, encoding="utf-8")

    def distance(self) -> tuple[float, ...]:
        """How far the copy, as it stands, is from giving the sealed release. All zeros is no way at all."""
        try:
            release = assemble(self.spec, text=self.text).release
        except InputError:
            return (float("inf"),)
        comparison = differences(release, self.record, self.folder)
        return len(comparison.changes), len(comparison.figures)

    def has_sealed_logo(self) -> bool:
        """The errata know a logo only by its name, and another picture may have been saved under that."""
        presentation = read_presentation(load_spec(self.spec, Report(), text=self.text), Report())
        return presentation.brand.logo == self.record.release.presentation.brand.logo

    def distance_with(self, settings: Settings) -> tuple[float, ...]:
        self.write(settings)
        return self.distance()


def _fewest(trials: _Trials, least: Settings, settings: Settings) -> Settings:
    """`least`, and as few of the settings as come as near to the sealed release as all of them do."""
    nearest = trials.distance_with(settings)
    # Definitions go first: a section that is today's again may need today's, or the shipped, tariffs.
    for keys in reversed([keys for keys in settings if keys not in least]):
        as_today = {other: value for other, value in settings.items() if other != keys}
        for simpler in (as_today, as_today | {keys: None}):
            distance = trials.distance_with(simpler)
            if distance <= nearest and distance != (float("inf"),):
                settings = simpler
                nearest = distance
                break
    return settings


def _helpful(trials: _Trials, settings: Settings, recorded: Settings) -> Settings:
    """`settings`, and each of the recorded ones that brings today's nearer to the sealed release."""
    nearest = trials.distance_with(settings)
    for keys, value in recorded.items():
        distance = trials.distance_with(settings | {keys: value})
        if distance < nearest:
            settings = settings | {keys: value}
            nearest = distance
    return settings


def recover(spec: Path, text: str, record: Record, folder: MonthFolder, copy: Path) -> None:
    """Turn `copy`, a copy of today's settings, into those that the record was sealed with."""
    trials = _Trials(spec, text, record, folder, copy)
    recorded = recorded_settings(record)
    least: Settings = {keys: recorded[keys] for keys in _ALWAYS_FROM_RECORD}
    if not trials.has_sealed_logo():
        least["brand", "logo"] = recorded["brand", "logo"]
    overwrite({copy / name: data for name, data in embedded_files(record.release.presentation).items()})
    if not any(trials.distance_with(least)):
        return
    settings = _fewest(trials, least, recorded)
    if any(trials.distance_with(settings)):
        # A record cannot say everything that a profile can, such as a pin, which today's may still have.
        trials.write(min(_helpful(trials, least, recorded), settings, key=trials.distance_with))
