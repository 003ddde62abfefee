"""A date of issue that nencho proposed follows the terms, until the clerk has confirmed it."""

from contextlib import suppress
from datetime import date

from nencho._assemble.release import load_facts
from nencho._base.problems import InputError, Report
from nencho._model.publication import customs_publication, last_published, latest_issue_date
from nencho._routine.issue_date import likely_issue_date, publications
from nencho._workspace.drafts import Draft
from nencho._workspace.workspace import Entry, Workspace


def _last_months_date(workspace: Workspace, entry: Entry) -> date | None:
    before = entry.month.shift(-1) if entry.month else None
    for other in workspace.entries():
        if other.spec and (other.series, other.month) == (entry.series, before):
            with suppress(InputError):
                facts = load_facts(other.spec, Report())
                return facts.spec.issued if facts else None
    return None


def _fitting_date(draft: Draft, entry: Entry) -> date | None:
    """None where the date fits the terms as it is."""
    facts = draft.facts()
    if facts is None or facts.spec.issued is None:
        return None
    month = facts.month
    last_input = last_published(publications(facts))
    earliest = (last_input or customs_publication(month.averaging_period[-1])).usual
    if earliest <= facts.spec.issued <= latest_issue_date(month, last_input):
        return None
    return likely_issue_date(month, date.today(), last_input, _last_months_date(draft.workspace, entry))


def propose_date_again(draft: Draft) -> None:
    """After an edit of the settings, which may have changed what the month has to wait for."""
    if not (draft.edited and draft.has_proposed_date):
        return
    entry = draft.workspace.entry(draft.path)
    with suppress(InputError):
        if not entry.sealed and (day := _fitting_date(draft, entry)):
            draft.propose_date(day)
