"""Starting a month in a spec: its date and prices, and a marked blank for whatever is not known."""

from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap
from nencho._assemble.release import find_gaps
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Problem
from nencho._model.values import FUELS, Fuels
from nencho._read.schemas.term_values import UNDECIDED
from nencho._read.yaml.nodes import Map
from nencho._routine.editor import Editor, flow

Keys = tuple[str, ...]


def likely_issue_date(month: Month, today: date) -> date:
    """Today, if a notice for the month could go out today; else a weekday when the statistics appear."""
    if month.averaging_period[-1].day(31) < today <= month.day(31):
        return today
    day = month.shift(-2).day(28)
    return day - timedelta(max(0, day.weekday() - 4))


def set_dates(editor: Editor, month: Month, issued: date | None, today: date) -> None:
    editor.set(["month"], month)
    marker = "" if issued else _("TO CHECK: the day on which it goes out")
    editor.set(["issued"], str(issued or likely_issue_date(month, today)), marker=marker)


def set_prices(editor: Editor, month: Month, prices: Fuels, key: str = "fuel_prices") -> None:
    editor.set([key, month], flow({fuel: getattr(prices, fuel) for fuel in FUELS}), first=True)


def known_prices(facts: Facts, month: Month) -> Fuels | None:
    known = month in facts.spec.fuel_prices or month in facts.catalogue.fuel_prices
    return prices if known and (prices := facts.prices(month)).evidence.grade != "approximate" else None


def _mark_pending(editor: Editor, gaps: list[Gap], wanted: Callable[[Gap], bool]) -> dict[Keys, str]:
    """Write 未定 for each wanted gap that allows it, with a mark that the review finds."""
    causes = {}
    for gap in gaps:
        if gap.pending_path and wanted(gap):
            if gap.pending_path != gap.path:
                how = _("state {key}, and remove this line", key=".".join(gap.path))
            elif gap.parts:
                how = _("replace 未定 with {value}", value=gap.value)
            else:
                how = _("replace 未定 with yen per kWh")
            editor.set(gap.pending_path, UNDECIDED, marker=_("TO CHECK: {how}", how=how))
            causes[gap.pending_path] = gap.cause
    return causes


def _pending_reminders(editor: Editor, causes: dict[Keys, str]) -> list[Problem]:
    advice = _("The documents say 未定 until you state it.")
    nodes = ((editor.get(*keys), cause) for keys, cause in causes.items())
    return [node.place.problem(f"{cause} {advice}") for node, cause in nodes if node is not None]


def mark_blanks(editor: Editor, path: Path, month: Month, pending: Callable[[Gap], bool]) -> list[Problem]:
    """Add a blank for each gap, or 未定 for the `pending` ones. Returns what the user has to do, by line."""
    gaps = find_gaps(path, editor.text)
    if undecided := _mark_pending(editor, gaps, pending):
        gaps = find_gaps(path, editor.text)
    todo, blanks = [], {}
    for gap in gaps:
        if not gap.path:
            todo.append((gap.place or Place(str(path))).problem(gap.cause))
            continue
        value, hint = gap.value.replace("…", ""), gap.hint
        # The user's own way of stating it last month is the likeliest for this one.
        last = editor.get(gap.path[0], month.shift(-1), *gap.path[2:]) if gap.path[2:] else None
        if isinstance(last, Map):
            value = flow(dict.fromkeys(last, ""))
        editor.set(
            gap.path,
            value,
            marker=_("TO FILL IN") + (f": {hint}" if hint else ""),
            first=gap.path[-1] == month,
        )
        blanks[gap.path] = gap.cause
    for keys, cause in blanks.items():
        node = editor.get(*keys)
        todo.append(
            (node.place if node is not None else Place(str(path))).problem(cause + " " + _("Fill it in."))
        )
    return todo + _pending_reminders(editor, undecided)


def date_reminder(editor: Editor) -> Problem:
    issued = editor.tree["issued"]
    return issued.place.problem(
        _(
            "set to {day}; check that it is the day on which the notice goes out, then remove its mark",
            day=issued,
        )
    )
