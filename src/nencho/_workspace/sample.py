"""A document to judge a setting by, while the month still lacks its values. It is never stored."""

from contextlib import suppress
from datetime import date

from nencho._api.new_specs import latest_month
from nencho._assemble.gaps import (
    Gap,
    MissingExtra,
    MissingInputs,
    MissingPrices,
    Unknown,
)
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.preview import MonthPreview, preview_draft


def _stand_in(draft: Draft, gaps: list[Gap]) -> None:
    facts = draft.facts()
    for gap in gaps:
        if isinstance(gap, MissingInputs):
            draft.set(gap.path, PENDING)
        elif isinstance(gap, MissingExtra):
            draft.set(gap.path, "0")
        elif isinstance(gap, MissingPrices) and facts:
            with suppress(Unknown):
                draft.set(gap.path, facts.prices(gap.month, one_month=gap.one_month).named())


def _filled(draft: Draft) -> bool:
    """One gap can hide another, so this goes on for as long as it changes anything."""
    before = None
    while (gaps := draft.gaps()) and before != draft.text:
        before = draft.text
        _stand_in(draft, gaps)
    return not gaps


def sample_preview(draft: Draft) -> MonthPreview:
    """Marked 見本, with the catalogue's estimates and 未定; failing that, of a recent month that it covers.

    The draft is spoilt: do not save it.
    """
    draft.remove_blanks([])
    draft.set(["sample"], "true")
    if not _filled(draft) and (facts := draft.facts()):
        # A single month's statistics appear later than the averages of the same bill.
        for month in map(latest_month(facts, date.today()).shift, (0, -1, -2)):
            draft.set(["month"], month)
            if _filled(draft):
                break
    return preview_draft(draft)
