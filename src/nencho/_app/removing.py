"""Removing a draft, a copy, a brand or a dropped file. A GET gives the dialog that asks; a POST removes."""

from contextlib import ExitStack, suppress

from flask import Blueprint, abort, render_template, request, url_for

from nencho._app.app_state import app_state
from nencho._app.month import save
from nencho._app.month_screen import draft_of
from nencho._app.screens import Posted, Reply
from nencho._app.trash_words import file_title, item_title
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace.brand_names import brand_name
from nencho._workspace.drafts import Conflict
from nencho._workspace.dropped_files import written_at
from nencho._workspace.file_removals import file_removal, remove_file
from nencho._workspace.removals import brand_removal, holding_builds, month_removal
from nencho._workspace.trash import Trash

routes = Blueprint("removing", __name__)
routes.add_app_template_filter(file_title)
routes.add_app_template_filter(item_title)
routes.add_app_template_filter(written_at)
routes.add_app_template_global(brand_name)
_REMOVALS = {"month": month_removal, "brand": brand_removal}


def _ask(name: str, what: str) -> str:
    entry = app_state().entry(name)
    if what in _REMOVALS:
        removal = _REMOVALS[what](app_state().workspace, entry)
        return render_template("removal_dialog.html", removal=removal, entry=entry, what=what)
    with draft_of(entry) as draft:
        of_file = file_removal(draft, entry, request.args.get("file", ""))
    return render_template("file_removal_dialog.html", removal=of_file, entry=entry)


def _remove_file(name: str, posted: Posted) -> Reply:
    entry = app_state().entry(name)
    save(entry, posted.edits, posted["base"])
    with draft_of(entry) as draft:
        item = remove_file(draft, entry, file_removal(draft, entry, request.args.get("file", "")))
    return {"say": say("trash.moved", item=item_title(item.label))}


def _remove(name: str, what: str, posted: Posted) -> Reply:
    workspace = app_state().workspace
    entry = app_state().entry(name)
    if what == "month" and posted.edits:
        with suppress(
            InputError
        ):  # What was typed goes with the draft, but a wrong value does not hold it back.
            save(entry, posted.edits, posted["base"])
    with ExitStack() as builds:
        builds.enter_context(holding_builds(entry))
        label = _REMOVALS[what](workspace, app_state().entry(name)).label
        if label.kind != posted["kind"]:
            raise Conflict(Problem(say("remove.changed")))
        if label.kind == "brand":
            builds.close()  # The lock is in a folder that goes, and Windows would not move that.
        item = Trash(workspace).put(label)
    return {"go": url_for("home.home" if workspace.entries() else "setup.setup", removed=item.id)}


@routes.route("/remove/<path:name>", methods=["GET", "POST"])
def remove(name: str) -> Reply:
    what = request.args.get("what", "month")
    if what not in (*_REMOVALS, "file"):
        abort(404)
    if request.method != "POST":
        try:
            return {"html": _ask(name, what)}
        except InputError as error:
            return {"html": render_template("refusal_dialog.html", title=say("remove.cannot"), error=error)}
    posted = Posted.read()
    with app_state().workspace.locked():
        return _remove_file(name, posted) if what == "file" else _remove(name, what, posted)
