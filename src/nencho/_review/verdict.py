"""The diff, with what the review made of its changes, so that the two give one verdict."""

from dataclasses import replace
from pathlib import Path

from nencho._base.problems import InputError
from nencho._compare.diff import Comparison
from nencho._compare.release_changes import changes, is_monthly_roll
from nencho._review.review import Review
from nencho._review.stored import SinceSealed
from nencho._store.folder import MonthFolder
from nencho._store.neighbours import last_sealed, outdated_column_b
from nencho._store.record import Record
from nencho._store.withdrawn import withdrawals_of


def _as_recorded(record: Record, series: Path, sealed: Record | None) -> SinceSealed | None:
    """What the review found when the month was built. Early records do not say."""
    try:
        sealed = sealed or last_sealed(series, record.release.month, {})
    except InputError:
        return None
    if sealed is None or record.expected_changes is None:
        return None
    found = changes(sealed.release, record.release)
    expected = tuple(each for each in found if is_monthly_roll(each) or each.key in record.expected_changes)
    return SinceSealed(sealed.release, found, expected)


def with_verdict(
    comparison: Comparison, reviewed: Review | Record, series: Path, sealed: Record | None = None
) -> Comparison:
    """The comparison, with the changes that the review held against the last sealed month.

    If the user named another release to compare with, its changes are left as they are. The month's
    withdrawn seals are added either way, since an approver must know of them. `sealed` is what a record
    was held against, if that is not the last sealed month as it now stands.
    """
    recorded = reviewed.withdrawals if isinstance(reviewed, Record) else ()
    withdrawals = withdrawals_of(MonthFolder(series / comparison.new_month)) or recorded
    comparison = replace(comparison, withdrawals=withdrawals)
    since = reviewed.since_sealed if isinstance(reviewed, Review) else _as_recorded(reviewed, series, sealed)
    if since is None:
        return comparison
    same_month = since.sealed.month == comparison.old_month
    if comparison.basis == "given" and not (same_month and since.changes == comparison.changes):
        return comparison
    # A record's findings know nothing of what was sealed or corrected after it was built.
    outdated = isinstance(reviewed, Record) and (
        not reviewed.sealed or outdated_column_b(series / comparison.new_month)
    )
    return replace(
        comparison,
        changes=since.changes,
        expected=since.expected,
        changes_since=None if same_month else since.sealed.month,
        earlier_sealed=() if same_month else (since.sealed,),
        reviewed=not outdated,
    )
