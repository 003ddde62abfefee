"""Two releases, matched by meaning: what moved, why, and what else changed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from nencho._base.month import Month
from nencho._base.plain import NOT_IN_JSON
from nencho._compare.changes import Change
from nencho._compare.figures import Figure, FigureKey, bill_pairs, figures
from nencho._compare.last_month import ComparisonBasis
from nencho._compare.moves import Move, column_a, disagreements, move_of
from nencho._compare.reasons import PAID_RATE, Reason, bill_reason, block_reason, paid_reason, unit_reason
from nencho._compare.release_changes import changes, is_monthly_roll
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.withdrawal import Withdrawal


@dataclass(frozen=True)
class Comparison:
    basis: ComparisonBasis
    old_month: Month
    new_month: Month
    old_issued: date | None
    new_issued: date
    figures: tuple[Move, ...]
    reasons: tuple[Reason, ...]
    changes: tuple[Change, ...]
    disagreements: tuple[Move, ...]
    """Where the new column B is not what the old release published as its column A."""
    paid_reasons: tuple[Reason, ...] = ()
    """Why what is paid for a kWh moved, where tax or a term beside the unit makes that another figure."""
    expected: tuple[Change, ...] = ()
    """Those of `changes` that nobody made: the month's roll, the catalogue's schedule, or an upgrade."""
    changes_since: Month | None = None
    """The last sealed month, where `changes` are from that and it is earlier than `old_month`."""
    earlier_sealed: tuple[Release, ...] = field(default=(), repr=False, metadata=NOT_IN_JSON)
    """That month's release, which names the lines that have gone since."""
    reviewed: bool = field(default=False, metadata=NOT_IN_JSON)
    """Whether the month's findings already say which of the changes need attention."""
    withdrawals: tuple[Withdrawal, ...] = ()
    """The editions of the new month that were sealed, and withdrawn unpublished."""

    @property
    def unexpected(self) -> tuple[Change, ...]:
        return tuple(change for change in self.changes if change not in self.expected)

    @property
    def differs(self) -> bool:
        dates_differ = self.old_month != self.new_month or self.old_issued != self.new_issued
        return bool(dates_differ or self.figures or self.changes)


def _by_key(listed: list[Figure]) -> dict[FigureKey, Figure]:
    return {figure.key: figure for figure in listed}


def _moves(old: Release, new: Release) -> Iterator[Move]:
    """Two editions of one month are compared in every column; two months by their columns A."""
    if old.month == new.month:
        before = _by_key(figures(old, trends=True))
        after = _by_key(figures(new, trends=True))
    else:
        before = _by_key([replace(figure, month=new.month) for figure in column_a(old)])
        after = _by_key(column_a(new))
    for key, figure in after.items():
        old_value = before[key].value if key in before else None
        if old_value != figure.value:
            yield move_of(figure, old_value, figure.value)
    for key, figure in before.items():
        if key not in after:
            yield move_of(figure, figure.value, None)


def _with_parts(reasons: Iterable[Reason | None]) -> tuple[Reason, ...]:
    return tuple(reason for reason in reasons if reason and reason.parts)


def _units_in_both(old: Release, new: Release) -> Iterator[tuple[str, Unit, Unit]]:
    old_lines = old.units
    for key, line in new.units.items():
        if key in old_lines:
            yield key, old_lines[key].current, line.current


def _reasons(old: Release, new: Release) -> Iterator[Reason | None]:
    for key, before, after in _units_in_both(old, new):
        yield unit_reason(key, before, after)
        yield block_reason(key, before, after)
    old_bills = {key: (pair.current, line.current) for key, line, pair in bill_pairs(old)}
    for key, line, pair in bill_pairs(new):
        if key in old_bills:
            old_bill, old_unit = old_bills[key]
            yield bill_reason(key, old_bill, pair.current, old_unit, line.current)


def _paid_reasons(old: Release, new: Release) -> Iterator[Reason]:
    for key, before, after in _units_in_both(old, new):
        reason = paid_reason(key, before, after)
        if reason and reason.field == PAID_RATE:
            yield reason


def compare(old: Release, new: Release, basis: ComparisonBasis = "given") -> Comparison:
    found = changes(old, new, old_is_column_b=basis == "calculated")
    return Comparison(
        basis=basis,
        old_month=old.month,
        new_month=new.month,
        old_issued=None if basis == "calculated" else old.issued,
        new_issued=new.issued,
        figures=tuple(_moves(old, new)),
        reasons=_with_parts(_reasons(old, new)),
        changes=found,
        expected=tuple(filter(is_monthly_roll, found)) if old.month != new.month else (),
        disagreements=disagreements(column_a(old), new),
        paid_reasons=_with_parts(_paid_reasons(old, new)),
    )
