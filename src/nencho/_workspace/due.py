"""From which day a month can be made: the day on which the last of its inputs is usually out."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from nencho._assemble.release import load_facts
from nencho._base.month import Month
from nencho._base.problems import InputError, Report
from nencho._routine.issue_date import publications
from nencho._routine.sealed_settings.own_profile import usual_text
from nencho._workspace.draft_overview import spec_sources
from nencho._workspace.memo import Memo


@dataclass(frozen=True)
class Due:
    source: str
    """Whose figures the month waits for: `customs`, `jepx` or `other`."""
    day: date


_DUES: Memo[Due | None] = Memo()


def _last_input(spec: Path, month: Month) -> Due | None:
    with suppress(InputError):
        facts = load_facts(spec, Report(), usual_text(spec))
        if facts:
            dues = [Due(each.source, each.usual) for each in set(publications(replace(facts, month=month)))]
            return max(dues, key=lambda due: (due.day, due.source), default=None)
    return None


def due_of(spec: Path, month: Month) -> Due | None:
    """For `month`, under the tariffs of `spec`. None if no term waits for anything that has a date."""
    return _DUES.get((spec, month), lambda: _last_input(spec, month), lambda: spec_sources(spec))
