"""The edits of the settings that the next seal will be asked about, and accepting one ahead of that."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from nencho._assemble.gaps import (
    Gap,
    MissingExtra,
    MissingInputs,
    MissingPrices,
    MissingSpotPrices,
    MissingSubsidy,
    MissingSurcharge,
)
from nencho._assemble.release import assemble
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Finding, InputError, Place
from nencho._review.changed import Changed
from nencho._review.stored import OF_ONE_MONTHS_VALUE, Batch, StoredMonths
from nencho._store.neighbours import last_sealed
from nencho._workspace.corrections import is_read_only
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.month_edits import write_value
from nencho._workspace.workspace import Entry, Workspace

_ANY_PRICES = {"crude": "70000", "lng": "90000", "coal": "20000"}


def _enter_any_inputs(draft: Draft, gap: MissingInputs) -> None:
    for name in gap.names or (None,):
        declared = (name and gap.rule.input(name)) or gap.input
        value = (declared.usual or declared.possible).low
        write_value(draft, (*gap.path, name) if name else gap.path, str(max(value, declared.possible.low)))


def _enter_any_value(draft: Draft, gap: Gap) -> None:
    match gap:
        case MissingPrices():
            draft.set(gap.path, _ANY_PRICES)
        case MissingSubsidy():
            draft.set(gap.path, "none")
        case MissingSurcharge() | MissingExtra():
            draft.set(gap.path, "1")
        case MissingInputs():
            _enter_any_inputs(draft, gap)
        case MissingSpotPrices():
            draft.set(["spot"], [])


def _make_whole(draft: Draft, month: Month) -> None:
    """Turn the draft into that month, with any values for its gaps. No edit depends on a month's values."""
    draft.remove_blanks([])
    draft.set(["month"], month)
    draft.set(["issued"], month.day(1))
    before = None
    while (gaps := draft.gaps()) and before != draft.text:  # One gap can hide another.
        before = draft.text
        for gap in gaps:
            _enter_any_value(draft, gap)


def _month_in_question(workspace: Workspace, entry: Entry) -> tuple[Entry, Month] | None:
    """The spec to go by, and the month that it is or is followed by. None until a month is sealed."""
    if is_read_only(entry):
        entry = workspace.latest(entry)
    if entry.month is None:
        return None
    month = entry.month.shift(1) if is_read_only(entry) else entry.month
    return (entry, month) if last_sealed(entry.folder.parent, month, {}) else None


def unsealed_edits(workspace: Workspace, entry: Entry) -> list[Finding]:
    """The findings on edits in this month; or, if it is sealed, in the latest or the one yet to be started.

    There are none where the month cannot be worked out. Its own screen then has the cause.
    """
    with suppress(InputError):
        if found := _month_in_question(workspace, entry):
            entry, month = found
            assert entry.spec
            with Draft(workspace, entry.spec) as draft:
                _make_whole(draft, month)
                assembled = assemble(draft.path, text=draft.text)
            stored = StoredMonths(assembled, entry.folder.parent, Batch(seals=True))
            edits = [concern for concern in stored.concerns() if concern.kind == Changed.kind]
            return [edit.finding(stored.reasons.get(edit.id)) for edit in edits]
    return []


def _months_since_seal(workspace: Workspace, entry: Entry) -> list[Month]:
    """From the month after the last sealed one, up to the month in question."""
    found = _month_in_question(workspace, entry)
    sealed = found and last_sealed(entry.folder.parent, found[1], {})
    months = [sealed.release.month.shift(1)] if sealed else []
    while found and months and months[-1] < found[1]:
        months.append(months[-1].shift(1))
    return months


@contextmanager
def _open_draft(draft: Draft, entry: Entry) -> Iterator[tuple[Draft, Entry]]:
    """A sealed month's settings show the findings of the latest draft, so those are settled in that draft."""
    latest = draft.workspace.latest(entry) if is_read_only(entry) else entry
    if latest.spec is None or latest == entry or is_read_only(latest):
        yield draft, entry
        return
    with Draft(draft.workspace, latest.spec) as other:
        yield other, latest
        other.save(other.base, correcting=latest.sealed)


def accept_edit(draft: Draft, entry: Entry, finding_id: str, reason: str) -> None:
    """Write the reason with the settings, for the first month that is not sealed. Later ones take it too."""
    if finding_id not in [finding.id for finding in unsealed_edits(draft.workspace, entry)]:
        message = _('this month has no finding "{id}"; an id changes with the value.', id=finding_id[:80])
        raise Place().error(message)
    with _open_draft(draft, entry) as (opened, its_entry):
        months = _months_since_seal(draft.workspace, its_entry)
        opened.set_standing(["accept", months[0], finding_id], " ".join(reason.split()))
        reopened = as_list(opened.get("reopened", months[-1]))
        if finding_id in reopened:
            others = [other for other in reopened if other != finding_id]
            opened.set_standing(["reopened", months[-1]], others or None)


def _is_carried(draft: Draft, entry: Entry, months: list[Month], finding_id: str) -> bool:
    """Whether the acceptance still stands, in a file that the app does not edit or in the last seal."""
    if any(draft.get("accept", month, finding_id) for month in months):
        return True
    sealed = last_sealed(entry.folder.parent, months[-1], {})
    carried = [each for each in sealed.findings if each.kind in OF_ONE_MONTHS_VALUE] if sealed else []
    return any(finding.id == finding_id and finding.reason for finding in carried)


def _withdraw(draft: Draft, entry: Entry, finding_id: str) -> None:
    months = _months_since_seal(draft.workspace, entry) or ([entry.month] if entry.month else [])
    if not finding_id.startswith(f"{Changed.kind}."):  # Only an edit's acceptance holds for later months.
        months = months[-1:]
    is_open = not is_read_only(entry)
    is_inside = draft.profile.resolve().is_relative_to(draft.workspace.root.resolve())
    # A correction that is given up must leave the sealed month's acceptances as they were.
    edits_profile = not entry.is_correcting and is_inside
    for month in months:
        if is_open:
            draft.set(["accept", month, finding_id], None)
        if edits_profile:
            draft.set_standing(["accept", month, finding_id], None)
    if months and _is_carried(draft, entry, months, finding_id):
        keys = ["reopened", months[-1]]
        write = draft.set if is_open else draft.set_standing
        write(keys, list(dict.fromkeys([*as_list(draft.get(*keys)), finding_id])))


def withdraw_acceptance(draft: Draft, entry: Entry, finding_id: str) -> None:
    """Take the reason out of the spec and the profile. One that stands elsewhere is listed as reopened."""
    with _open_draft(draft, entry) as (opened, its_entry):
        _withdraw(opened, its_entry, finding_id)
