"""The trash's screen, and the note that says what has just gone there."""

from flask import Blueprint, request, url_for

from nencho._app.app_state import app_state
from nencho._app.screens import Posted, Reply, screen
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace.restoring import obstacle_to, restore
from nencho._workspace.trash import Trash, TrashItem

routes = Blueprint("trash", __name__)


def _trash() -> Trash:
    return Trash(app_state().workspace)


@routes.app_template_global()
def just_removed() -> TrashItem | None:
    """The item that the page's address names."""
    return _trash().find(request.args["removed"]) if "removed" in request.args else None


@routes.app_template_global()
def trash_count() -> int:
    return len(_trash().items())


def _restore(posted: Posted) -> Reply:
    """`then` names an item that was waiting for this one. It is restored too, if nothing is in its way."""
    workspace = app_state().workspace
    item = _trash().find(posted["id"])
    if item is None:
        raise InputError(Problem(say("trash.gone")))
    swap = posted["action"] == "swap"
    obstacle = obstacle_to(workspace, item)
    if obstacle and not (swap and obstacle.occupant):
        return {"go": url_for(".trash", stuck=item.id)}
    restore(workspace, item, swap=swap)
    if _trash().find(posted["then"]):
        return _restore(Posted(values={"id": posted["then"]}))
    return {"go": url_for(".trash", restored="swapped" if obstacle else "plain")}


@routes.route("/trash", methods=["GET", "POST"])
def trash() -> str | Reply:
    workspace = app_state().workspace
    posted = Posted.read()
    if posted["action"]:
        with workspace.locked():
            return _restore(posted)
    stuck = _trash().find(request.args.get("stuck", ""))
    return screen(
        "trash.html",
        items=_trash().items(),
        unreadable_count=_trash().unreadable_count(),
        stuck=stuck,
        obstacle=obstacle_to(workspace, stuck) if stuck else None,
    )
