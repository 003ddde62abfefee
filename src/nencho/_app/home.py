"""The home page: each series' months, and the one thing to do next."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

from flask import Blueprint, redirect, request, url_for
from werkzeug.wrappers import Response

from nencho._app import month
from nencho._app.app_state import Posted, app_state, screen
from nencho._base.problems import InputError
from nencho._workspace.drafts import Draft
from nencho._workspace.preview import Headline, MonthPreview, headlines, preview_draft, preview_sealed
from nencho._workspace.seals import is_correcting
from nencho._workspace.workspace import Entry

routes = Blueprint("home", __name__)
RECENT = 13


@dataclass(frozen=True)
class MonthRow:
    entry: Entry
    correcting: bool
    preview: MonthPreview
    figures: list[Headline]
    twins: list[Path]


def _row(entry: Entry, series: list[Entry]) -> MonthRow:
    preview = preview_sealed(entry.stored) if entry.stored and entry.sealed else MonthPreview()
    if entry.spec and not entry.sealed:
        try:
            with Draft(app_state().workspace, entry.spec) as draft:
                preview = preview_draft(draft)
        except InputError as error:
            preview = MonthPreview(errors=error.problems)
    figures = headlines(preview.release) if preview.release else []
    return MonthRow(entry, is_correcting(entry), preview, figures, app_state().workspace.twins(entry, series))


def _next_step(rows: list[MonthRow]) -> tuple[str, MonthRow] | None:
    """Remove a copy; else finish a correction or the latest month; else start the month after it."""
    if doubled := next((row for row in rows if row.twins), None):
        return "twins", doubled
    if under_way := next((row for row in rows if row.correcting), None):
        return "correct", under_way
    latest = next((row for row in rows if row.entry.month), rows[0])
    if latest.entry.sealed:
        return ("next", latest) if latest.entry.spec else None
    return "fill" if not latest.preview.release else "review" if latest.preview.open else "seal", latest


@routes.route("/home", methods=["GET", "POST"])
def home() -> Any:
    entries, series = app_state().workspace.entries(), []
    if not entries:
        return redirect(url_for("settings.setup"))
    for name, group in groupby(entries, lambda entry: entry.series):
        months = list(group)
        rows = [
            _row(entry, months) for entry in (months if request.args.get("all") == name else months[:RECENT])
        ]
        issuer = next((row.preview.release.issuer for row in rows if row.preview.release), name)
        latest = next((entry for entry in months if entry.spec and entry.month), None)
        more = len(months) - len(rows)
        series.append(
            {
                "name": name,
                "issuer": issuer,
                "rows": rows,
                "step": _next_step(rows),
                "latest": latest,
                "more": more,
            }
        )
    return screen("home.html", series=series)


@routes.get("/")
def front() -> str | dict[str, Any] | Response:
    workspace = app_state().workspace
    return month.show(workspace.entry(workspace.only), Posted()) if workspace.only else home()
