"""The edits of the settings that the next seal will be asked about, and accepting one ahead of that."""

from contextlib import suppress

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
from nencho._review.stored import Batch, StoredMonths
from nencho._store.neighbours import last_sealed
from nencho._workspace.corrections import is_read_only
from nencho._workspace.drafts import Draft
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


def accept_edit(draft: Draft, entry: Entry, finding_id: str, reason: str) -> None:
    """Write the reason with the settings, for the first month that is not sealed. Later ones take it too."""
    if finding_id not in [finding.id for finding in unsealed_edits(draft.workspace, entry)]:
        message = _('this month has no finding "{id}"; an id changes with the value.', id=finding_id[:80])
        raise Place().error(message)
    first = _months_since_seal(draft.workspace, entry)[0]
    draft.set_standing(["accept", first, finding_id], " ".join(reason.split()))


def withdraw_acceptance(draft: Draft, entry: Entry, finding_id: str) -> None:
    """Take the reason out of the month's spec, and out of the profile if it was given with the settings."""
    if not is_read_only(entry):
        draft.set(["accept", str(entry.month), finding_id], None)
    for month in _months_since_seal(draft.workspace, entry):
        if draft.get("accept", month, finding_id):
            draft.set_standing(["accept", month, finding_id], None)
