"""`withdraw`: taking back a seal that was never sent out, and undoing that."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from nencho._api.arguments import StrPath
from nencho._api.verify import stored_months
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Problem, Report
from nencho._model.withdrawal import Withdrawal
from nencho._read.spec_files import load_spec, series_of
from nencho._store.folder import WITHDRAWN, MonthFolder
from nencho._store.later_months import LaterMonth, later_months
from nencho._store.month_search import is_month_folder, with_own_name
from nencho._store.record import FILE_NAME, read_record
from nencho._store.withdrawing import undo_withdrawal, withdraw_edition


@dataclass(frozen=True)
class WithdrawResult:
    """A withdrawal that was made or undone, and how the month then stands."""

    folder: Path
    state: Literal["draft", "sealed", "corrected"]
    withdrawal: Withdrawal
    kept_in: Path | None
    """The folder of the withdrawn edition. None once it has been put back."""
    later_months: tuple[LaterMonth, ...] = ()
    """The sealed months that print figures of the withdrawn edition. They stay sealed."""
    warnings: tuple[Problem, ...] = ()


def month_folder_of(path: Path, out: Path) -> MonthFolder:
    """The output folder that a spec, a record or a month's own folder stands for."""
    if path.is_dir() or path.suffix.lower() == ".json":
        folder = MonthFolder(with_own_name(path if path.is_dir() else path.parent))
        if not is_month_folder(folder) or not (path.is_dir() or path.name == FILE_NAME):
            raise Place(str(path)).error(_("give one month: its spec, its folder or its release.json"))
        return folder
    spec = load_spec(path, Report()).spec
    month: Month = spec.month or assemble(path).release.month  # Without a month, this raises the cause.
    return MonthFolder(out / series_of(path, spec) / month)


def _state(folder: MonthFolder) -> Literal["draft", "sealed", "corrected"]:
    return next((month.state for month in stored_months(folder.path)), "draft")


def _still_sealed(later: LaterMonth, folder: MonthFolder) -> Problem:
    message = _(
        "{later} stays sealed, and prints figures of the withdrawn edition in {parts}. "
        "If they change, withdraw or correct {later} too",
        later=later.month,
        parts=later.parts_named,
    )
    return Place(str(folder.path.parent / later.month)).problem(message)


def withdraw(month: StrPath, reason: str, *, out: StrPath = "output") -> WithdrawResult:
    """Withdraw the present edition of a sealed month, which must never have been sent out.

    `month` is its spec, its folder or its `release.json`. A first edition leaves a draft; a later one
    leaves the edition before it sealed. Everything that was sealed is kept.
    """
    reason = " ".join(reason.split())
    if not reason:
        raise Place().error(_("Give the reason for the withdrawal."))
    folder = month_folder_of(Path(month), Path(out))
    withdrawal = withdraw_edition(folder, reason)
    kept_in = folder.path / WITHDRAWN / str(withdrawal.number)
    withdrawn = read_record(kept_in / FILE_NAME).release
    standing = folder.record()
    later = later_months(withdrawn, folder.path.parent, standing.release if standing else None)
    sealed = tuple(each for each in later if each.sealed)
    warnings = tuple(_still_sealed(each, folder) for each in sealed)
    return WithdrawResult(folder.path, _state(folder), withdrawal, kept_in, sealed, warnings)


def reinstate(month: StrPath, *, out: StrPath = "output") -> WithdrawResult:
    """Undo the month's last withdrawal, if nothing was sealed in it since."""
    folder = month_folder_of(Path(month), Path(out))
    withdrawal = undo_withdrawal(folder)
    return WithdrawResult(folder.path, _state(folder), withdrawal, None)
