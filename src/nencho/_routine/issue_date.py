"""The date of issue that `init` and `next` propose."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.release import load_facts
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._model.publication import (
    Publication,
    customs_publication,
    last_published,
    latest_issue_date,
    publication_of,
)
from nencho._model.rule import Rule
from nencho._model.tariff import Tariff
from nencho._routine.editor import MARKER, Editor


def _is_pending(facts: Facts, tariff: Tariff, rule: Rule) -> bool:
    for audience in tariff.audiences:
        if entry := facts.stated_terms.get((facts.month, audience, rule.id)):
            return entry.pending
    return False


def publications(facts: Facts) -> Iterator[Publication]:
    """Those that the month's terms wait for. A term that the spec leaves 未定 waits for none."""
    for tariff in tariffs_in(facts, facts.month):
        for rule in tariff.terms:
            last_day = rule.last_day(facts.month)
            if last_day and not _is_pending(facts, tariff, rule):
                yield publication_of(rule, last_day)


def likely_issue_date(
    month: Month, today: date, last_input: Publication | None = None, last_months: date | None = None
) -> date:
    """Today, if a notice for the month could go out today; else the day on which its last input is out.

    It is after `last_months`, the date of last month's notice, wherever the month has such a day.
    """
    last_input = last_input or customs_publication(month.averaging_period[-1])
    candidates = [today, last_input.usual]
    if last_months:
        candidates.append(Month.of(last_months.year, last_months.month).shift(1).day(last_months.day))
    latest = latest_issue_date(month, last_input)
    for day in candidates:
        if last_input.usual <= day <= latest and day > (last_months or date.min):
            return day
    return last_input.usual


def is_proposed(editor: Editor) -> bool:
    """Whether the date of issue still has its mark."""
    stated = editor.get("issued")
    return stated is not None and bool(MARKER.search(editor.text.split("\n")[stated.start[0]]))


def set_proposed(editor: Editor, day: date) -> None:
    editor.set(["issued"], str(day), marker=_("TO CHECK: the day on which it goes out"))


def propose_issue_date(editor: Editor, path: Path, today: date, last_months: date | None = None) -> None:
    """Write a date that suits the tariffs of the spec in `editor`, and mark it for checking."""
    facts = load_facts(path, Report(), editor.text)
    assert facts
    day = likely_issue_date(facts.month, today, last_published(publications(facts)), last_months)
    set_proposed(editor, day)
