"""Last month's stored release."""

from pathlib import Path

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place, Report
from nencho._compare.diff import Basis, column_a, disagreements, previous_as_calculated
from nencho._compare.figures import Figure
from nencho._model.release import Release
from nencho._store.folder import MonthFolder


def previous_folder(release: Release, series: Path) -> MonthFolder:
    return MonthFolder(series / release.month.shift(-1))


def previous_release(release: Release, series: Path) -> tuple[Release, Basis]:
    """The stored release of last month, or else last month as column B has it."""
    folder = previous_folder(release, series)
    if stored := folder.record():
        return stored.release, "stored"
    if calculated := previous_as_calculated(release):
        return calculated, "calculated"
    raise Place(str(folder.path)).error(_("there is no stored release here, and no column B to compare with"))


def check_column_b(
    release: Release, series: Path, report: Report, pending: list[Figure] | None = None
) -> None:
    """Warn where column B is not last month's column A. `pending` is that of a build still under way."""
    folder = previous_folder(release, series)
    try:
        stored = folder.record()
    except InputError as error:
        report.warn(Place(), _("column B could not be checked: {cause}", cause=error))
        return
    published = column_a(stored.release) if stored and (stored.sealed or pending is None) else pending or []
    for move in disagreements(published, release):
        message = _(
            "column B has {new:,f} for {what}, but the release of {month} has {old:,f}",
            what=f"{move.id} {move.field}",
            month=move.month,
            old=move.old,
            new=move.new,
        )
        report.warn(Place(str(folder.path)), message)
