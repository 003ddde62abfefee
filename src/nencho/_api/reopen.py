"""`reopen`: giving a sealed month the settings that it was sealed with, ahead of a correction."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._api.withdraw import month_folder_of
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.problems import Place, Problem, Report
from nencho._read.text import MB, decode, read_bytes
from nencho._routine.files import encode_like, overwrite
from nencho._routine.sealed_settings.as_sealed import copy_sealed_settings
from nencho._routine.sealed_settings.own_profile import PROFILE, unused_folder
from nencho._routine.sealed_settings.recovery import differences
from nencho._store.correction_remarks import changed_settings
from nencho._store.seal import inspect
from nencho._store.sealed import SealedMonth


@dataclass(frozen=True)
class ReopenResult:
    """A spec that now takes the settings which its month was sealed with."""

    spec: Path
    profile: Path
    """The month's own copy of those settings. An edit there reaches no other month."""
    warnings: tuple[Problem, ...]


def reopen(spec: StrPath, *, out: StrPath = "output") -> ReopenResult:
    """Write the sealed settings beside the spec, and name them in it. The sealed files are not touched."""
    path = Path(spec)
    original = read_bytes(path, MB)
    folder = month_folder_of(path, Path(out))
    inspection = inspect(folder)
    if not inspection.sealed:
        raise folder.place.error(_("this month is not sealed, so it has no sealed settings"))
    record = SealedMonth.of(inspection, Report()).record
    copy = unused_folder(path, record.release.month)
    text = copy_sealed_settings(path, decode(original, str(path)), record, folder, copy)
    if not copy.exists():
        raise Place(str(path)).error(_("this spec has no profile, so its settings are already its own"))
    overwrite({path: encode_like(original, text)})
    report = Report()
    if changes := changed_settings(differences(assemble(path).release, record, folder)):
        message = _(
            "constants, words or settings still differ from what was sealed ({count}). "
            "See them with nencho diff",
            count=len(changes),
        )
        report.warn(Place(str(path)), message)
    return ReopenResult(path, copy / PROFILE, report.finish())
