"""A first month's spec, turned into that of another month."""

from datetime import date, timedelta
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.release import load_facts
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._read.yaml.nodes import Map
from nencho._routine.blanks import known_prices, mark_blanks, set_dates, set_prices
from nencho._routine.editor import Editor
from nencho._routine.issue_date import is_proposed, propose_issue_date
from nencho._routine.next_month import BY_MONTH, file_levies_by_month, lags_of
from nencho._routine.values import put, remove_blanks, value_of

_OF_THE_RELEASE = ("expect", "accept", "reopened", "correction", "fuel_trend")
"""What was said of the old month's figures, and cannot hold for another's."""
_UNTIL_NEXT_INPUTS = timedelta(weeks=4)


def chosen_date(editor: Editor, facts: Facts) -> date | None:
    """The date of issue, unless it is still the one that nencho proposed."""
    if editor.get("issued") is None or is_proposed(editor):
        return None
    return facts.spec.issued


def _drop_other_months(editor: Editor, facts: Facts) -> None:
    """A value stays under its own month, for as long as column A or B takes it."""
    lags = lags_of(facts)
    for key in BY_MONTH:
        stated = editor.get(key)
        first = facts.month.shift(-1 - lags.get(key, 0))
        last = facts.month.shift(1 if key == "subsidies" and facts.spec.subsidy_month else 0)
        for month in list(stated) if isinstance(stated, Map) else ():
            if not first <= month <= last:
                put(editor, [key, month], None)


def _take_own_levies(editor: Editor, month: Month) -> None:
    """The month's own subsidy and surcharge have keys of their own, where its form looks for them."""
    for key, by_month in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        if (stated := value_of(editor.get(by_month, month))) is not None:
            put(editor, [key], stated)
            put(editor, [by_month, month], None)


def _set_date(editor: Editor, path: Path, chosen: date | None, today: date) -> None:
    """A date that the user chose stays if it suits the month. Either way it is marked for checking."""
    propose_issue_date(editor, path, date.min)
    inputs_out = date.fromisoformat(str(editor.get("issued")))
    suits = chosen and inputs_out <= chosen < inputs_out + _UNTIL_NEXT_INPUTS
    propose_issue_date(editor, path, chosen if chosen and suits else today)


def move_to_month(editor: Editor, path: Path, old: Facts, month: Month, today: date) -> None:
    """Make the spec in `editor` what `init` writes for `month`, with those of its values that still apply."""
    chosen = chosen_date(editor, old)
    for key in (*BY_MONTH, "subsidy", "surcharge"):
        remove_blanks(editor, [key])
    for key in _OF_THE_RELEASE:
        put(editor, [key], None)
    file_levies_by_month(editor, old.month)
    set_dates(editor, month, None)
    facts = load_facts(path, Report(), editor.text)
    assert facts
    _drop_other_months(editor, facts)
    _take_own_levies(editor, month)
    for column in (month.shift(-1), month):
        if editor.get("fuel_prices", column) is None and (known := known_prices(facts, column)):
            set_prices(editor, column, known)
    _set_date(editor, path, chosen, today)
    mark_blanks(editor, path, month, pending=lambda _gap: False)
