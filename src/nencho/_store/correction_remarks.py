"""What a user should know of a correction besides its errata. None of it stops `--strict`."""

from collections.abc import Iterator

from nencho._base.i18n import _
from nencho._base.problems import Problem
from nencho._compare.changes import Change
from nencho._compare.diff import Comparison
from nencho._compare.release_changes import is_monthly_roll
from nencho._model.release import Release
from nencho._store.folder import MonthFolder
from nencho._store.job import Job
from nencho._store.later_months import LaterMonth, later_months
from nencho._store.record import Record


def changed_settings(errata: Comparison) -> list[Change]:
    """The changes that do not follow from the month's own values and remarks."""
    return [change for change in errata.changes if not is_monthly_roll(change)]


def settings_remarks(job: Job, stored: Record, errata: Comparison, *, revised: bool) -> Iterator[Problem]:
    """A remark if the profile has changed since the seal, and that shows in the correction."""
    changes = changed_settings(errata)
    if not changes or job.settings is None or job.has_own_profile or job.settings.digest == stored.settings:
        return
    if revised:
        message = _(
            "settings that changed after the seal are in this correction ({count}). If that was not meant, "
            "do not send it out: run nencho withdraw, then nencho reopen, and revise again",
            count=len(changes),
        )
    else:
        message = _(
            "settings that changed after the seal would enter a correction ({count}). "
            "To start from the sealed ones, first run  nencho reopen {spec}",
            count=len(changes),
            spec=job.spec,
        )
    yield job.folder.place.problem(message)


def _later_remark(later: LaterMonth, release: Release) -> str:
    names = {"later": later.month, "month": release.month, "parts": later.parts_named}
    if later.sealed and "column-b" in later.parts:
        return _(
            "{later} is sealed, and prints the old figures of {month} in {parts}; correct it too", **names
        )
    if later.sealed:
        return _("{later} is sealed, and keeps the old figures of {month} in {parts}, as printed", **names)
    if "column-b" in later.parts:
        return _("{later} is a draft that prints {month} in {parts}; give it the corrected values", **names)
    return _("{later} is a draft that prints {month} in {parts}; its next build follows by itself", **names)


def later_month_remarks(job: Job, stored: Record, release: Release) -> Iterator[Problem]:
    """A remark on each later month that prints a figure which the correction changes."""
    series = job.folder.path.parent
    for later in later_months(stored.release, series, release, job.spec):
        # `next-month-sealed` says that much beforehand, and `outdated_column_b` afterwards.
        if not (later.sealed and later.parts == ("column-b",)):
            yield MonthFolder(series / later.month).place.problem(_later_remark(later, release))
