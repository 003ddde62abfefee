"""Withdrawing a month's present edition, and putting it back. Each is one swap of the month's folder."""

from collections.abc import Iterable
from datetime import datetime

from nencho._base.i18n import _
from nencho._base.problems import InputError, Report
from nencho._model.outputs import CORRECTION
from nencho._model.withdrawal import EditionKind, Withdrawal
from nencho._store.files import Files
from nencho._store.folder import GENERATED, REVISIONS, SUPERSEDED, MonthFolder
from nencho._store.record import FILE_NAME, digest_of, read_record
from nencho._store.seal import Fault, inspect, withdrawn_faults
from nencho._store.sealed import SealedMonth
from nencho._store.withdrawn import SLIP, WithdrawalSlip, read_slip, withdrawn_name, withdrawn_numbers


def _refuse_faults(folder: MonthFolder, faults: Iterable[Fault], advice: str) -> None:
    if problems := [fault.problem() for fault in faults]:
        raise InputError(*problems, folder.place.problem(advice))


def _digests(month: SealedMonth) -> dict[str, str]:
    """The digest of everything that the seal covers. A file of format 1 gets the one that it has now."""
    digests = {name: sealed or month.folder.digest(name) for name, sealed in month.inspection.files.items()}
    digests[FILE_NAME] = month.folder.digest(FILE_NAME)
    return {name: digest for name, digest in digests.items() if digest}


def _edition_kind(month: SealedMonth) -> EditionKind:
    if month.record.revision == 1:
        return "first"
    return "correction" if CORRECTION.file in month.published else "completion"


def _edition_before(month: SealedMonth) -> dict[str, str]:
    """Where each file of the edition before this one is kept, by its own name. A first edition has none."""
    if month.record.revision == 1:
        return {}
    prefix = f"{REVISIONS}/{month.record.revision - 1}/"
    kept = {name.removeprefix(prefix): name for name in month.inspection.files if name.startswith(prefix)}
    advice = _("nothing was withdrawn, as the edition before this one is not here as it was sealed")
    if FILE_NAME not in kept:
        raise month.folder.place.error(advice)
    faults = month.inspection.faults
    _refuse_faults(month.folder, (faults[name] for name in kept.values() if name in faults), advice)
    return kept


def _own_files(month: SealedMonth, before: dict[str, str]) -> dict[str, str]:
    """The digests of the present edition's files, and of those that were superseded in its time."""
    earlier = read_record(month.folder.file(before[FILE_NAME])).files if before else {}
    return {
        name: digest
        for name, digest in _digests(month).items()
        if name in GENERATED or (name.startswith(f"{SUPERSEDED}/") and name not in earlier)
    }


def _next_number(month: SealedMonth) -> int:
    """No number is given twice, even if the folder that had it was lost."""
    note = month.folder.note()
    taken = [*withdrawn_numbers(month.folder), *(each.number for each in month.record.withdrawals)]
    return max([note.withdrawn if note else 0, *taken]) + 1


def _read(folder: MonthFolder, places: dict[str, str]) -> Files:
    """By each new name, the content of the file at the old one. A file that was lost stays lost."""
    return {new: folder.file(old).read_bytes() for new, old in places.items() if folder.file(old).is_file()}


def _sealed_month(folder: MonthFolder, advice: str) -> SealedMonth:
    """The month, unless a file of its present edition is at fault."""
    month = SealedMonth.of(inspect(folder), Report())
    _refuse_faults(folder, month.output_faults.values(), advice)
    return month


def _refuse_draft(folder: MonthFolder) -> None:
    if not inspect(folder).sealed:
        raise folder.place.error(_("this month is not sealed, so there is no seal to withdraw"))


def withdraw_edition(folder: MonthFolder, reason: str) -> Withdrawal:
    """Move the present edition to `withdrawn/`. The one before it takes its place, if there is one."""
    _refuse_draft(folder)  # Taking the lock would make folders where there is no month.
    with folder.locked():
        _refuse_draft(folder)
        month = _sealed_month(folder, _("nothing was withdrawn. Put the file back, or draw it again, first"))
        record = month.record
        before = _edition_before(month)
        own = _own_files(month, before)
        digests = _digests(month)
        withdrawal = Withdrawal(
            number=_next_number(month),
            at=datetime.now().astimezone().replace(microsecond=0),
            reason=reason,
            edition=_edition_kind(month),
            revision=record.revision,
            issued=record.correction.issued if record.correction else record.release.issued,
            record=own[FILE_NAME],
        )
        slip = WithdrawalSlip(withdrawal, own, digests[before[FILE_NAME]] if before else None)
        places = {withdrawn_name(withdrawal.number, name): name for name in own} | before
        files = _read(folder, places) | {withdrawn_name(withdrawal.number, SLIP): slip.to_bytes()}
        folder.replace(files, remove=places.values())

        staying = {name: digest for name, digest in digests.items() if name not in places.values()}
        reinstated = {name: digests[kept] for name, kept in before.items()}
        folder.remember_edition(
            staying | reinstated if before else {}, record.revision - 1, withdrawal.number
        )
    return withdrawal


def undoable_slip(folder: MonthFolder) -> WithdrawalSlip | None:
    """The slip of the last withdrawal, if nothing was sealed in the month since."""
    numbers = withdrawn_numbers(folder)
    slip = read_slip(folder, numbers[-1]) if numbers else None
    if slip is None:
        return None
    if slip.reinstated:
        return slip if folder.digest(FILE_NAME) == slip.reinstated else None
    return None if inspect(folder).sealed else slip


def _slip_to_undo(folder: MonthFolder) -> WithdrawalSlip:
    numbers = withdrawn_numbers(folder)
    if not numbers:
        raise folder.place.error(_("no seal of this month was withdrawn, so there is none to put back"))
    faults = withdrawn_faults(folder, numbers[-1])
    _refuse_faults(folder, faults, _("the seal was not put back, as its files are not as they were sealed"))
    slip = undoable_slip(folder)
    if slip is None:
        raise folder.place.error(_("this month has been sealed again, so the withdrawal cannot be undone"))
    return slip


def undo_withdrawal(folder: MonthFolder) -> Withdrawal:
    """Put the edition that was last withdrawn back in place, byte for byte. A draft's outputs make way."""
    _slip_to_undo(folder)  # Taking the lock would make folders where there is no month.
    with folder.locked():
        slip = _slip_to_undo(folder)
        number = slip.withdrawal.number
        revision = slip.withdrawal.revision
        places = {name: withdrawn_name(number, name) for name in slip.files}
        staying = {}
        if slip.reinstated:
            advice = _("the seal was not put back, as its files are not as they were sealed")
            month = _sealed_month(folder, advice)
            places |= {f"{REVISIONS}/{revision - 1}/{name}": name for name in (FILE_NAME, *month.published)}
            staying = {name: digest for name, digest in _digests(month).items() if name not in GENERATED}
        files = _read(folder, places)
        # The note forgets the withdrawal first, so that a kill just after the swap shows no lost folder.
        folder.remember_withdrawn(number - 1)
        folder.replace(files, remove=[*places.values(), withdrawn_name(number, SLIP)])
        digests = staying | {name: digest_of(data) for name, data in files.items()}
        folder.remember_edition(digests, revision, number - 1)
    return slip.withdrawal
