"""Starting a month in a spec: its date and prices, and a marked blank for whatever is not known."""

from collections.abc import Callable
from datetime import date
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap, Keys, MissingInputs
from nencho._assemble.names import input_name
from nencho._assemble.release import find_gaps
from nencho._base.i18n import _
from nencho._base.messages import joined
from nencho._base.month import Month
from nencho._base.problems import Place, Problem
from nencho._model.measures import YEN_PER_KWH
from nencho._model.values import FUELS, Fuels
from nencho._read.schemas.term_values import PENDING
from nencho._read.yaml.nodes import Map
from nencho._routine.editor import Editor, flow


def set_dates(editor: Editor, month: Month, issued: date | None) -> None:
    """Write the billing month and the date of issue. Without a date, the line waits for a proposed one."""
    editor.set(["month"], month)
    editor.set(["issued"], str(issued or month.day(1)))


def set_prices(editor: Editor, month: Month, prices: Fuels, key: str = "fuel_prices") -> None:
    editor.set([key, month], flow({fuel: getattr(prices, fuel) for fuel in FUELS}), first=True)


def known_prices(facts: Facts, month: Month) -> Fuels | None:
    """The month's three-month averages, if they are known exactly."""
    prices = facts.prices_if_known(month)
    return prices if prices and prices.evidence.grade != "approximate" else None


def _how_to_replace_pending(gap: Gap) -> str:
    if not isinstance(gap, MissingInputs):
        return _("state {key}, and remove this line", key=".".join(gap.path))
    if gap.names:
        return _("replace 未定 with {value}", value=gap.value_to_write())
    if gap.input.measure == YEN_PER_KWH:
        return _("replace 未定 with yen per kWh")
    return _("replace 未定 with the {name}", name=input_name(gap.rule, gap.input.name))


def _write_pending(editor: Editor, gap: Gap) -> None:
    """Write 未定, with a mark that the review finds."""
    editor.set(gap.pending_path, PENDING, marker=_("TO CHECK: {how}", how=_how_to_replace_pending(gap)))


def _write_blank(editor: Editor, gap: Gap, month: Month) -> None:
    value = gap.value_to_write(blank="")
    # The user's own way of stating it last month is the likeliest for this one.
    if below_month := gap.path[2:]:
        last_months = editor.get(gap.path[0], month.shift(-1), *below_month)
        if isinstance(last_months, Map):
            value = flow(dict.fromkeys(last_months, ""))
    marker = _("TO FILL IN")
    if gap.hint():
        marker += f": {gap.hint()}"
    editor.set(gap.path, value, marker=marker, first=gap.path[-1] == month)


def _reminders(editor: Editor, gaps: dict[Keys, Gap], advice: str) -> list[Problem]:
    """For each gap, a reminder at the line that was written for it."""
    reminders = []
    for keys, gap in gaps.items():
        node = editor.get(*keys)
        place = Place(editor.name) if node is None else node.place
        reminders.append(place.problem(joined(" ", [gap.cause(), advice])))
    return reminders


def mark_blanks(editor: Editor, path: Path, month: Month, pending: Callable[[Gap], bool]) -> list[Problem]:
    """Add a blank for each gap, or 未定 for the `pending` ones. Returns what the user has to do, by line."""
    gaps = find_gaps(path, editor.text)
    left_pending = {gap.pending_path: gap for gap in gaps if gap.pending_path and pending(gap)}
    for gap in left_pending.values():
        _write_pending(editor, gap)
    if left_pending:
        gaps = find_gaps(path, editor.text)
    blanks = {gap.path: gap for gap in gaps if gap.path}
    for gap in blanks.values():
        _write_blank(editor, gap, month)
    todo = [(gap.place or Place(str(path))).problem(gap.cause()) for gap in gaps if not gap.path]
    todo += _reminders(editor, blanks, _("Fill it in."))
    todo += _reminders(editor, left_pending, _("The documents say 未定 until you state it."))
    return todo


def date_reminder(editor: Editor) -> Problem:
    issued = editor.tree["issued"]
    return issued.place.problem(
        _(
            "set to {day}; check that it is the day on which the notice goes out, then remove its mark",
            day=issued,
        )
    )
