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
from nencho._model.values import FUELS, Fuels
from nencho._read.schemas.term_address import (
    TERM_KEYS,
)
from nencho._read.schemas.term_values import PENDING
from nencho._read.yaml.nodes import Map, Node, Seq, Text
from nencho._routine.blanks import date_reminder, known_prices, mark_blanks, set_dates, set_prices
from nencho._routine.editor import Editor, flow, scalar

_ONE_OFF = ("remarks", "expect", "correction", "fuel_trend", "accept")
_BY_MONTH = ("fuel_prices", "subsidies", "surcharges", *TERM_KEYS, "extras", "pins")


def next_path(path: Path, month: Month) -> Path:
    """The same name with the month moved on; or the month alone, if the name has none."""
    following = month.shift(1)
    for mark in ("-", "", "_"):
        if (old := month.replace("-", mark)) in path.stem:
            return path.with_stem(path.stem.replace(old, following.replace("-", mark)))
    return path.with_stem(following)


def _inline(node: Node) -> str:
    return (
        flow({key: _inline(value) for key, value in node.items()})
        if isinstance(node, Map)
        else scalar(str(node))
    )


def _sections(node: Node | None) -> Iterator[Map]:
    for section in node if isinstance(node, Seq) else [node]:
        if isinstance(section, Map):
            yield section
            yield from _sections(section.get("sections"))


def _drop_one_offs(editor: Editor) -> list[str]:
    dropped = [key for key in _ONE_OFF if key in editor.tree]
    for key in dropped:
        editor.remove([key])
    while section := next((s for s in _sections(editor.get("sections")) if "remarks" in s), None):
        editor.remove(["remarks"], within=section)
        dropped.append("remarks")
    return list(dict.fromkeys(dropped))


def _drop_old_months(editor: Editor, facts: Facts) -> None:
    """Earlier months stay only while a chart needs them and the catalogue cannot supply them."""
    month, spec = facts.month, facts.spec
    oldest = (
        month.shift(2 - spec.customer_notice.trend_months)
        if shows_charts(spec) or shows_history(spec)
        else month
    )
    tariffs = list(tariffs_in(facts, month))
    lags = {
        "subsidies": max((-tariff.subsidy_shift for tariff in tariffs), default=0),
        "one_month_prices": max((window or 0 for window in fuel_windows(facts, month)), default=0),
    }
    for key in (*_BY_MONTH, "one_month_prices"):
        stated = editor.get(key)
        for name in [Month(name) for name in stated if name < month] if isinstance(stated, Map) else ():
            known = facts.catalogue.fuel_prices.get(name) if key == "fuel_prices" else None
            same = known and all(
                getattr(known, fuel) == getattr(spec.fuel_prices[name], fuel) for fuel in FUELS
            )
            if name < oldest.shift(-max(lags.get(key, 0), 0)) or (
                same and known and known.grade != "approximate"
            ):
                editor.remove([key, name])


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
    month, following = facts.month, facts.month.shift(1)
    editor.clear_markers()
    set_dates(editor, following, issued, today)
    dropped = _drop_one_offs(editor)
    for own, by_month in (("subsidy", "subsidies"), ("surcharge", "surcharges")):
        if (stated := editor.get(own)) is not None:
            editor.set([by_month, month], _inline(stated), first=True)
            editor.remove([own])
    # Column B is what this month used, never a newer download.
    averaged = [None in fuel_windows(facts, each) for each in (month, following)]
    if averaged[0] and editor.get("fuel_prices", month) is None and (used := known_prices(facts, month)):
        set_prices(editor, month, used)
    if averaged[1] and (new := prices.get(None) or known_prices(facts, following)):
        set_prices(editor, following, new)
    for before, new in prices.items():
        # One series may take the month that another took last month, and only its first print holds.
        if before and following.shift(-before) not in facts.spec.one_month_prices:
            set_prices(editor, following.shift(-before), new, "one_month_prices")
    _drop_old_months(editor, facts)

    def was_pending(gap: Gap) -> bool:
        key, _month, *rest = gap.pending_path
        return editor.get(key, month, *rest) == PENDING

    todo = mark_blanks(editor, path, following, was_pending)
    if issued is None:
        todo.append(date_reminder(editor))
    if dropped:
        todo.append(
            Problem(
                _("not carried over, since they were for one month: {keys}", keys=", ".join(dropped)),
                str(path),
            )
        )
    for section in _sections(editor.get("sections")):
        if isinstance(flag := section.get("applied_for"), Text):
            todo.append(flag.place.problem(_("check whether this tariff still awaits approval")))
    return todo
