"""A document to judge a setting by, while the month still lacks its values. It is never stored."""

from contextlib import suppress
from datetime import date

from nencho._api.new_specs import latest_month
from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, MissingExtra, MissingInputs, MissingPrices, Unknown
from nencho._assemble.release import section_entries
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.preview import MonthPreview, preview_draft

_MARKET_PRICE = "10"


def _stand_in_input(facts: Facts | None, gap: MissingInputs) -> str | dict[str, str]:
    """未定, unless a model bill is to be shown, which needs every term's amount."""
    sections = section_entries(facts.spec.sections) if facts else ()
    if not any(entry.model_bill and gap.tariff in (each.id for each in entry.tariffs) for entry in sections):
        return PENDING
    number = _MARKET_PRICE if gap.from_spot else "0"
    return dict.fromkeys(gap.names, number) or number


def _enter_stand_ins(draft: Draft, gaps: list[Gap]) -> None:
    facts = draft.facts()
    for gap in gaps:
        if isinstance(gap, MissingInputs):
            draft.set(gap.path, _stand_in_input(facts, gap))
        elif isinstance(gap, MissingExtra):
            draft.set(gap.path, "0")
        elif isinstance(gap, MissingPrices) and facts:
            with suppress(Unknown):
                draft.set(gap.path, facts.prices(gap.month, one_month=gap.one_month).named())


def _fill_gaps(draft: Draft) -> bool:
    """Enter stand-ins, and say whether that left no gap.

    One gap can hide another, so this goes on for as long as it changes anything.
    """
    before = None
    while (gaps := draft.gaps()) and before != draft.text:
        before = draft.text
        _enter_stand_ins(draft, gaps)
    return not gaps


def sample_preview(draft: Draft) -> MonthPreview:
    """The month marked 見本, with the catalogue's estimates and 未定 in place of its missing values.

    If those do not suffice, a recent month that the catalogue covers is shown instead.
    The stand-ins are written into the draft, so do not save it afterwards.
    """
    draft.remove_blanks([])
    draft.set(["sample"], "true")
    if not _fill_gaps(draft) and (facts := draft.facts()):
        # A single month's statistics appear later than the averages of the same bill.
        latest = latest_month(facts, date.today())
        for month in (latest, latest.shift(-1), latest.shift(-2)):
            draft.set(["month"], month)
            if _fill_gaps(draft):
                break
    return preview_draft(draft)
