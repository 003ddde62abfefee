"""The names that a series was last sealed under, to be offered again."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from nencho._base.problems import InputError
from nencho._model.approval import Approval
from nencho._store.record import FILE_NAME, skim_record
from nencho._workspace.memo import Memo
from nencho._workspace.spec_index import MONTH_NAME, visible_in

_MONTHS_SEARCHED = 12
_APPROVALS: Memo[Approval | None] = Memo()


def _read_approval(path: Path) -> Approval | None:
    with suppress(InputError):
        if approval := skim_record(path).approval:
            return replace(approval, diff_page="")
    return None


def _approval_in(path: Path) -> Approval | None:
    return _APPROVALS.get(path, partial(_read_approval, path), lambda: [path])


def last_approval(series: Path) -> Approval | None:
    """The one given last among the recent months of that output folder, corrections included."""
    months = sorted(entry.name for entry in visible_in(series) if MONTH_NAME.fullmatch(entry.name))
    found = (_approval_in(series / month / FILE_NAME) for month in reversed(months[-_MONTHS_SEARCHED:]))
    return max(filter(None, found), key=lambda approval: approval.sealed_at.timestamp(), default=None)
