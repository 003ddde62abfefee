"""The following month's spec, made from this month's."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from nencho._assemble.facts import Facts
from nencho._assemble.gaps import Gap
from nencho._assemble.presentation import shows_charts, shows_history
from nencho._assemble.tariffs_in_use import fuel_windows, tariffs_in
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._catalogue.catalogue import begins_surcharge_year, in_force
from nencho._model.values import FUELS, Fuels
from nencho._read.schemas.term_address import TERM_KEYS
from nencho._read.schemas.term_values import PENDING
from nencho._read.yaml.nodes import Map, Node, Seq, Text
from nencho._routine.blanks import date_reminder, known_prices, mark_blanks, set_dates, set_prices
from nencho._routine.editor import Editor, flow, scalar
from nencho._routine.issue_date import propose_issue_date

_ONE_OFF = ("remarks", "expect", "correction", "fuel_trend", "accept", "reopened")
BY_MONTH = ("fuel_prices", "subsidies", "surcharges", *TERM_KEYS, "extras", "pins", "one_month_prices")


def path_for_month(path: Path, month: Month, other: Month) -> Path | None:
    """The same name with the other month in it; None if the name has no month."""
    for separator in ("-", "", "_"):
        written = month.replace("-", separator)
        if written in path.stem:
            return path.with_stem(path.stem.replace(written, other.replace("-", separator)))
    return None


def next_path(path: Path, month: Month) -> Path:
    """The same name with the month moved on; or the month alone, if the name has none."""
    following = month.shift(1)
    return path_for_month(path, month, following) or path.with_stem(following)


def _inline(node: Node) -> str:
    """The node as YAML on one line."""
    if isinstance(node, Map):
        return flow({key: _inline(value) for key, value in node.items()})
    return scalar(str(node))


def _sections(node: Node | None) -> Iterator[Map]:
    """Every section under the node, inner ones included."""
    for section in node if isinstance(node, Seq) else [node]:
        if isinstance(section, Map):
            yield section
            yield from _sections(section.get("sections"))


def _section_with_remarks(editor: Editor) -> Map | None:
    return next((section for section in _sections(editor.get("sections")) if "remarks" in section), None)


def _drop_one_offs(editor: Editor) -> list[str]:
    """Remove what was for one month only, and return its keys."""
    dropped = [key for key in _ONE_OFF if key in editor.tree]
    for key in dropped:
        editor.remove([key])
    # Each edit makes a new tree, so the next section has to be looked for afresh.
    while section := _section_with_remarks(editor):
        editor.remove(["remarks"], within=section)
        dropped.append("remarks")
    return list(dict.fromkeys(dropped))


def file_levies_by_month(editor: Editor, month: Month) -> None:
    """`subsidy:` and `surcharge:` are for the spec's own month, so they move under that month."""
    for key, by_month in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        stated = editor.get(key)
        if stated is not None:
            editor.set([by_month, month], _inline(stated), first=True)
            editor.remove([key])


def _carry_surcharge(editor: Editor, facts: Facts) -> None:
    """A surcharge that was typed holds until its year ends, unless the following month's is known."""
    following = facts.month.shift(1)
    is_known = following in facts.spec.surcharges or in_force(facts.catalogue.surcharges, following)
    stated = editor.get("surcharges", facts.month)
    if stated and not is_known and not begins_surcharge_year(following):
        editor.set(["surcharge"], _inline(stated))


def _takes_averages(facts: Facts, month: Month) -> bool:
    return None in fuel_windows(facts, month)


def _write_prices(editor: Editor, facts: Facts, new_prices: dict[int | None, Fuels]) -> None:
    """Write the fuel prices of both columns, as far as they are known."""
    month = facts.month
    following = month.shift(1)
    # Column B is what this month used, never a newer download.
    used = known_prices(facts, month)
    if used and _takes_averages(facts, month) and editor.get("fuel_prices", month) is None:
        set_prices(editor, month, used)
    averages = new_prices.get(None) or known_prices(facts, following)
    if averages and _takes_averages(facts, following):
        set_prices(editor, following, averages)
    for before, prices in new_prices.items():
        # One series may take the month that another took last month, and only its first print holds.
        if before and following.shift(-before) not in facts.spec.one_month_prices:
            set_prices(editor, following.shift(-before), prices, "one_month_prices")


def _oldest_month_shown(facts: Facts) -> Month:
    """The first billing month that the following month's documents show."""
    if shows_charts(facts.spec) or shows_history(facts.spec):
        return facts.month.shift(2 - facts.spec.customer_notice.trend_months)
    return facts.month


def lags_of(facts: Facts) -> dict[str, int]:
    """By key, how many months before its own a billing month may take a value from."""
    subsidy_lags = [-tariff.subsidy_shift for tariff in tariffs_in(facts, facts.month)]
    price_lags = [before for before in fuel_windows(facts, facts.month) if before]
    return {"subsidies": max([0, *subsidy_lags]), "one_month_prices": max([0, *price_lags])}


def _catalogue_has_same_prices(facts: Facts, month: Month) -> bool:
    known = facts.catalogue.fuel_prices.get(month)
    if known is None or known.grade == "approximate":
        return False
    stated = facts.spec.fuel_prices[month]
    return all(getattr(known, fuel) == getattr(stated, fuel) for fuel in FUELS)


def _drop_old_months(editor: Editor, facts: Facts) -> None:
    """Earlier months stay only while a chart needs them and the catalogue cannot supply them."""
    oldest_shown = _oldest_month_shown(facts)
    lags = lags_of(facts)
    for key in BY_MONTH:
        stated = editor.get(key)
        if not isinstance(stated, Map):
            continue
        oldest_needed = oldest_shown.shift(-lags.get(key, 0))
        earlier_months = [Month(name) for name in stated if name < facts.month]
        for month in earlier_months:
            if month < oldest_needed or (key == "fuel_prices" and _catalogue_has_same_prices(facts, month)):
                editor.remove([key, month])


def _approval_reminders(editor: Editor) -> Iterator[Problem]:
    for section in _sections(editor.get("sections")):
        flag = section.get("applied_for")
        if isinstance(flag, Text):
            yield flag.place.problem(_("check whether this tariff still awaits approval"))


def next_month(
    editor: Editor,
    facts: Facts,
    path: Path,
    prices: dict[int | None, Fuels],
    issued: date | None,
    today: date,
) -> list[Problem]:
    """Move the spec in `editor` on by a month, and return what is left for the user to do.

    `prices` are the new ones from the statistics, by window.
    """
    following = facts.month.shift(1)
    editor.clear_markers()
    set_dates(editor, following, issued)
    dropped = _drop_one_offs(editor)
    file_levies_by_month(editor, facts.month)
    _carry_surcharge(editor, facts)
    _write_prices(editor, facts, prices)
    _drop_old_months(editor, facts)

    def was_pending(gap: Gap) -> bool:
        key, _month, *rest = gap.pending_path
        return editor.get(key, facts.month, *rest) == PENDING

    todo = mark_blanks(editor, path, following, was_pending)
    if issued is None:
        propose_issue_date(editor, path, today, facts.spec.issued)
        todo.append(date_reminder(editor))
    if dropped:
        message = _("not carried over, since they were for one month: {keys}", keys=", ".join(dropped))
        todo.append(Problem(message, str(path)))
    todo += _approval_reminders(editor)
    return todo
