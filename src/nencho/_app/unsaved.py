"""The route by which a page leaves its unsaved typing in the workspace, and fetches it back."""

from flask import Blueprint, request

from nencho._app.app_state import app_state
from nencho._app.screens import Posted, Reply
from nencho._workspace.kept_typing import forget_typing, keep_typing, kept_typing

routes = Blueprint("unsaved", __name__)


@routes.route("/typed", methods=["GET", "POST"])
def typed() -> Reply:
    """The edits go with the digests of the files that they began from, and the time when they were made."""
    workspace = app_state().workspace
    screen = request.args.get("screen", "")
    if request.method != "POST":
        return kept_typing(workspace, screen)
    posted = Posted.read()
    if posted.edits:
        typing = {"edits": posted.edits, "base": posted["base"], "time": posted["time"]}
        keep_typing(workspace, screen, typing)
    else:
        forget_typing(workspace, screen)
    return {}
