"""Writing a month's own copy of the settings: as they were kept at its seal, or else from its record."""

import shutil
from pathlib import Path

from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._read.spec_files import LoadedSpec, load_spec
from nencho._routine.files import overwrite
from nencho._routine.sealed_settings.own_profile import PROFILE, copy_of, load_usual, with_own_profile
from nencho._routine.sealed_settings.recovery import recover
from nencho._store.folder import MonthFolder
from nencho._store.kept_settings import SettingsFiles, kept_settings, settings_of
from nencho._store.record import Record


def _spot_in_profile(loaded: LoadedSpec) -> list[Path]:
    return [file.path for file in loaded.spec.spot if file.place.file != str(loaded.files[0])]


def _present_settings(loaded: LoadedSpec, spec: Path, text: str) -> SettingsFiles:
    settings = settings_of(loaded)
    if settings is None:
        assemble(spec, text=text)  # Its error names the file.
        raise Place(str(spec)).error(_("a file that the profile names cannot be read"))
    return settings


def copy_todays_settings(spec: Path, text: str, copy: Path) -> str:
    """Write today's settings into the new folder `copy`, and return the spec's text that takes them."""
    usual = load_usual(spec, text)
    if len(usual.files) == 1:
        return text
    overwrite(copy_of(_present_settings(usual, spec, text), _spot_in_profile(usual), copy))
    return with_own_profile(text, spec, copy / PROFILE)


def copy_sealed_settings(spec: Path, text: str, record: Record, folder: MonthFolder, copy: Path) -> str:
    """Write the sealed settings into the new folder `copy`, and return the spec's text that takes them.

    A spec with no profile holds its own settings, so it stays as it is.
    """
    usual = load_usual(spec, text)
    if len(usual.files) == 1:
        return text
    kept = kept_settings(folder, record.settings)
    # A month that was corrected before is nearest to the copy that it has already.
    settings = kept or _present_settings(load_spec(spec, Report(), text=text), spec, text)
    try:
        overwrite(copy_of(settings, _spot_in_profile(usual), copy))
        if kept is None:
            recover(spec, text, record, folder, copy)
    except (InputError, OSError):
        shutil.rmtree(copy, ignore_errors=True)
        raise
    return with_own_profile(text, spec, copy / PROFILE)
