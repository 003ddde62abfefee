"""Changing a brand's first month. A GET gives the dialog that asks; a POST changes it."""

from pathlib import PurePosixPath
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug.wrappers import Response

from nencho._app import settings
from nencho._app.app_state import app_state
from nencho._app.month import save
from nencho._app.screens import Posted, Reply
from nencho._app.tabs import FIRST_TAB
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._read.scalars import read_month
from nencho._workspace.first_month import MonthChange, can_change_month, change_first_month
from nencho._workspace.removals import holding_builds
from nencho._workspace.workspace import Entry

routes = Blueprint("first_month", __name__)
routes.add_app_template_global(can_change_month)


def change(name: str, month: str) -> MonthChange:
    workspace = app_state().workspace
    try:
        chosen = read_month(month)
    except ValueError:
        raise InputError(Problem(say("first_month.choose"))) from None
    with workspace.locked(), holding_builds(app_state().entry(name)):
        return change_first_month(workspace, app_state().entry(name), chosen)


def _outcome(changed: MonthChange) -> dict[str, Any]:
    """What the next page's address says, for undo_note.html."""
    return {
        "moved": "1",
        "removed": changed.set_aside.id if changed.set_aside else None,
        "rates": "1" if changed.extended_rates else None,
        "checks": "1" if changed.dropped_checks else None,
    }


def _save_typed(entry: Entry, mode: str | None, posted: Posted) -> None:
    if mode:
        settings.save(entry.spec or abort(404), FIRST_TAB, posted)
    else:
        with app_state().workspace.locked():
            save(entry, posted.edits, posted["base"])


@routes.route("/first-month/<path:name>", methods=["GET", "POST"])
def first_month(name: str) -> Reply:
    """`mode` is that of the settings, if it is asked from there and not from the month's screen."""
    entry = app_state().entry(name)
    mode = request.args.get("mode")
    if entry.spec is None or mode not in (None, "steps", "settings"):
        abort(404)
    if request.method != "POST":
        return {"html": render_template("first_month_dialog.html", entry=entry, mode=mode)}
    posted = Posted.read()
    if posted.edits:
        _save_typed(entry, mode, posted)
    changed = change(name, posted["first_month"])
    told = _outcome(changed) if changed.entry.month != entry.month else {}
    if mode:
        return {"go": url_for("settings.tab", mode=mode, tab=FIRST_TAB, name=changed.entry.name, **told)}
    return {"go": url_for("month.month", name=changed.entry.name, **told)}


@routes.before_app_request
def follow_renamed_month() -> Response | None:
    """The browser's Back may lead to a brand's settings under the name that its first month had before."""
    if request.endpoint != "settings.tab" or request.method != "GET" or not request.view_args:
        return None
    workspace = app_state().workspace
    name = request.view_args["name"]
    if workspace.find(name):
        return None
    for entry in workspace.entries(1):
        if entry.spec and PurePosixPath(entry.name).parent == PurePosixPath(name).parent:
            return redirect(url_for("settings.tab", **request.view_args | {"name": entry.name}))
    return None
