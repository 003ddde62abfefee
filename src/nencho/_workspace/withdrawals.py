"""Withdrawing a seal in a workspace, where the month's spec goes back with it. Hold the workspace's lock."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.withdraw import reinstate, withdraw
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._model.withdrawal import Withdrawal
from nencho._read.text import MB, decode, read_bytes
from nencho._routine.files import encode_like, overwrite
from nencho._routine.sealed_settings.own_profile import without_own_profile
from nencho._store.folder import MonthFolder
from nencho._store.record import FILE_NAME
from nencho._store.seal import withdrawn_faults
from nencho._store.withdrawing import undoable_slip
from nencho._store.withdrawn import withdrawals_of, withdrawn_numbers
from nencho._workspace.carried_settings import carried_over, edition_file, switched_profile
from nencho._workspace.workspace import Entry, Workspace


@dataclass(frozen=True)
class WithdrawalHistory:
    withdrawals: tuple[Withdrawal, ...]
    can_undo: bool
    is_damaged: bool
    """Whether a file of a withdrawn edition is not as it was sealed."""


def withdrawal_history(entry: Entry) -> WithdrawalHistory | None:
    """None if no seal of the month was ever withdrawn."""
    folder = MonthFolder(entry.folder)
    numbers = withdrawn_numbers(folder)
    if not numbers:
        return None
    return WithdrawalHistory(
        withdrawals=withdrawals_of(folder),
        can_undo=not entry.is_correcting and undoable_slip(folder) is not None,
        is_damaged=any(withdrawn_faults(folder, number) for number in numbers),
    )


def _open_spec(workspace: Workspace, entry: Entry) -> Path:
    if entry.spec is None:
        raise Place().error(_("Only a month that still has its spec can be withdrawn here."))
    if entry.is_correcting:
        raise Place().error(_("This month is being corrected. Seal the correction, or give it up, first."))
    workspace.writable_out(entry)
    return workspace.inside(entry.spec)


def withdraw_seal(workspace: Workspace, entry: Entry, reason: str) -> Withdrawal:
    """A draft takes today's settings. The edition before a correction gets back its spec and settings."""
    spec = _open_spec(workspace, entry)
    original = read_bytes(spec, MB)
    result = withdraw(entry.folder, reason)
    files = {workspace.inside(entry.work_file(f"withdrawn-{result.withdrawal.number}")): original}
    if result.state == "draft":
        files[spec] = encode_like(original, without_own_profile(decode(original, str(spec)), spec))
    elif (earlier := edition_file(entry, entry.folder / FILE_NAME)).is_file():
        files[spec] = read_bytes(earlier, MB)
        files |= switched_profile(workspace, entry, carried_over(entry, entry.folder / FILE_NAME), back=True)
    overwrite({path: data for path, data in files.items() if path != spec or data != original})
    return result.withdrawal


def undo_withdrawal_of(workspace: Workspace, entry: Entry) -> None:
    """The spec goes back to what it was too. The edited one is set aside, as after a cancelled correction."""
    spec = _open_spec(workspace, entry)
    edited = read_bytes(spec, MB)
    carried = carried_over(entry, entry.folder / FILE_NAME)
    number = reinstate(entry.folder).withdrawal.number
    kept = workspace.inside(entry.work_file(f"withdrawn-{number}"))
    if kept.is_file():
        files = {workspace.inside(entry.work_file("abandoned")): edited, spec: read_bytes(kept, MB)}
        overwrite(files | switched_profile(workspace, entry, carried, back=False))
        kept.unlink()
