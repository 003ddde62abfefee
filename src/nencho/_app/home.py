"""The home page: each series' months, and what is due next."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug.wrappers import Response

from nencho._app.app_state import app_state
from nencho._app.home_rows import MonthRow, SeriesSummary, month_row, next_step
from nencho._app.month_screen import show_month
from nencho._app.screens import Posted, Reply, screen
from nencho._workspace.brand_names import brand_names
from nencho._workspace.overview import is_outdated
from nencho._workspace.workspace import Entry

routes = Blueprint("home", __name__)
_RECENT_MONTHS = 12


def _by_series(entries: list[Entry]) -> dict[str, list[Entry]]:
    return {name: list(months) for name, months in groupby(entries, lambda entry: entry.series)}


def _listed(name: str, months: list[Entry]) -> list[Entry]:
    return months if request.args.get("all") == name else months[:_RECENT_MONTHS]


def _summary(name: str, months: list[Entry]) -> SeriesSummary:
    rows = [month_row(entry, months) for entry in _listed(name, months)]
    return SeriesSummary(name=name, rows=rows, step=next_step(rows), has_earlier=len(months) > len(rows))


@routes.route("/home", methods=["GET", "POST"])
def home() -> str | Reply | Response:
    recent = None if "all" in request.args else _RECENT_MONTHS + 1  # One more tells that there are others.
    entries = app_state().workspace.entries(recent)
    if not entries:
        return redirect(url_for("setup.setup"))
    summaries = [_summary(name, months) for name, months in _by_series(entries).items()]
    today = date.today()
    by_urgency = sorted(summaries, key=lambda series: series.urgency(today))
    return screen(
        "home.html", summaries=summaries, by_urgency=by_urgency, today=today, brands=brand_names(entries)
    )


def _has_trouble(entry: Entry) -> bool:
    """It reads no figures, since there may be years of months to go through."""
    stored = entry.stored if entry.sealed else None
    return bool(stored and (stored.faults or entry.is_correcting or is_outdated(stored)))


def _troubled_unlisted_rows(entries: list[Entry]) -> Iterator[MonthRow]:
    workspace = app_state().workspace
    for name, months in _by_series(entries).items():
        for entry in months[len(_listed(name, months)) :]:
            if _has_trouble(entry) or workspace.twins(entry, months):
                yield month_row(entry, months)


@routes.get("/home/earlier")
def earlier() -> str:
    """What needs mending in the months that the page does not list. It asks for this once it is shown."""
    entries = app_state().workspace.entries()
    rows = list(_troubled_unlisted_rows(entries))
    return render_template("home_earlier.html", rows=rows, brands=brand_names(entries))


@routes.get("/")
def front() -> str | Reply | Response:
    workspace = app_state().workspace
    if workspace.only:
        return show_month(workspace.entry(workspace.only), Posted())
    return home()
