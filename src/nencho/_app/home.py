"""The home page: each series' months, and the one thing to do next."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Literal

from flask import Blueprint, redirect, request, url_for
from werkzeug.wrappers import Response

from nencho._app.app_state import app_state
from nencho._app.month_screen import draft_of, show_month
from nencho._app.screens import Posted, Reply, screen
from nencho._app.words import month_name
from nencho._base.problems import InputError
from nencho._workspace.corrections import is_correcting
from nencho._workspace.headlines import Headline, headlines
from nencho._workspace.preview import MonthPreview, preview_draft, preview_sealed
from nencho._workspace.workspace import Entry

routes = Blueprint("home", __name__)
_RECENT_MONTHS = 13


@dataclass(frozen=True)
class MonthRow:
    entry: Entry
    correcting: bool
    preview: MonthPreview
    headlines: list[Headline]
    twins: list[Path]

    def figures(self, kind: str) -> list[Headline]:
        return [headline for headline in self.headlines if headline.kind == kind]


@dataclass(frozen=True)
class NextStep:
    kind: Literal["twins", "correct", "fill", "review", "seal", "next"]
    row: MonthRow

    @property
    def month_name(self) -> str:
        """The month that the step is about, or the spec's name where its month cannot be read."""
        month = self.row.entry.month
        if month is None:
            return self.row.entry.name
        return month_name(month.shift(1) if self.kind == "next" else month)


@dataclass(frozen=True, kw_only=True)
class SeriesSummary:
    name: str
    issuer: str
    rows: list[MonthRow]
    step: NextStep | None
    latest: Entry | None
    """The latest month that has a spec."""
    unlisted_count: int

    def column_figures(self, kind: str) -> list[Headline]:
        """The figures that name a column: those of the latest month that has any."""
        return next((row.figures(kind) for row in self.rows if row.headlines), [])


def _preview(entry: Entry) -> MonthPreview:
    if entry.stored and entry.sealed:
        return preview_sealed(entry.stored)
    if entry.spec is None:
        return MonthPreview()
    try:
        with draft_of(entry) as draft:
            return preview_draft(draft)
    except InputError as error:
        return MonthPreview(errors=error.problems)


def _row(entry: Entry, series: list[Entry]) -> MonthRow:
    preview = _preview(entry)
    return MonthRow(
        entry=entry,
        correcting=is_correcting(entry),
        preview=preview,
        headlines=headlines(preview.release, preview.outdated) if preview.release else [],
        twins=app_state().workspace.twins(entry, series),
    )


def _step_for_latest(row: MonthRow) -> NextStep | None:
    if row.entry.sealed:
        return NextStep("next", row) if row.entry.spec else None
    if row.preview.release is None:
        return NextStep("fill", row)
    return NextStep("review" if row.preview.open_findings else "seal", row)


def _next_step(rows: list[MonthRow]) -> NextStep | None:
    """Remove a copy; else finish a correction or the latest month; else start the month after it."""
    for row in rows:
        if row.twins:
            return NextStep("twins", row)
    for row in rows:
        if row.correcting:
            return NextStep("correct", row)
    latest = next((row for row in rows if row.entry.month), rows[0])
    return _step_for_latest(latest)


def _summary(name: str, months: list[Entry]) -> SeriesSummary:
    listed = months if request.args.get("all") == name else months[:_RECENT_MONTHS]
    rows = [_row(entry, months) for entry in listed]
    return SeriesSummary(
        name=name,
        issuer=next((row.preview.release.issuer for row in rows if row.preview.release), name),
        rows=rows,
        step=_next_step(rows),
        latest=next((entry for entry in months if entry.spec and entry.month), None),
        unlisted_count=len(months) - len(rows),
    )


@routes.route("/home", methods=["GET", "POST"])
def home() -> str | Reply | Response:
    entries = app_state().workspace.entries()
    if not entries:
        return redirect(url_for("setup.setup"))
    by_series = groupby(entries, lambda entry: entry.series)
    return screen("home.html", summaries=[_summary(name, list(months)) for name, months in by_series])


@routes.get("/")
def front() -> str | Reply | Response:
    workspace = app_state().workspace
    if workspace.only:
        return show_month(workspace.entry(workspace.only), Posted())
    return home()
