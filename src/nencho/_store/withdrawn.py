"""The withdrawn editions that a month's folder keeps, each in `withdrawn/N/` with a slip that lists it."""

import json
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from pydantic import TypeAdapter

from nencho._base.plain import plain, to_json
from nencho._model.withdrawal import Withdrawal
from nencho._store.folder import WITHDRAWN, MonthFolder
from nencho._store.record import FILE_NAME, own_digest

SLIP = "withdrawal.json"


@dataclass(frozen=True)
class WithdrawalSlip:
    """`withdrawal.json`: why an edition was withdrawn, and what proves it whole and puts it back."""

    withdrawal: Withdrawal
    files: dict[str, str]
    """The SHA-256 of each of the edition's files and of its record, by its path beside the slip."""
    reinstated: str | None
    """The SHA-256 of the earlier record that took its place. None where the month became a draft."""

    def to_bytes(self) -> bytes:
        data = plain(self)
        return to_json(data | {"digest": own_digest(data)}).encode()


@cache
def _adapter() -> TypeAdapter[WithdrawalSlip]:
    return TypeAdapter(WithdrawalSlip)


def withdrawn_name(number: int, name: str) -> str:
    """The path, in the month's folder, of a file of that withdrawn edition."""
    return f"{WITHDRAWN}/{number}/{name}"


def withdrawn_numbers(folder: MonthFolder) -> list[int]:
    """The numbers of the withdrawn editions of which the folder has the slip or the record, in order."""
    top = folder.file(WITHDRAWN)
    if not top.is_dir():
        return []
    names = {path.parent.name for name in (SLIP, FILE_NAME) for path in top.glob(f"*/{name}")}
    return sorted(int(name) for name in names if name.isascii() and name.isdigit())


def read_slip(folder: MonthFolder, number: int) -> WithdrawalSlip | None:
    """None if it is missing or was edited. `verify` names it then."""
    with suppress(OSError, ValueError, RecursionError):
        data = json.loads(folder.file(withdrawn_name(number, SLIP)).read_bytes())
        if isinstance(data, dict) and data.get("digest") == own_digest(data):
            return _adapter().validate_python(data)
    return None


def withdrawals_of(folder: MonthFolder) -> tuple[Withdrawal, ...]:
    """The month's withdrawals, the earliest first."""
    slips = (read_slip(folder, number) for number in withdrawn_numbers(folder))
    return tuple(slip.withdrawal for slip in slips if slip)
