"""The logos that a brand had before, to be chosen again."""

from pathlib import Path

from flask import Blueprint, Response, abort, request

from nencho._app.app_state import app_state
from nencho._app.month_screen import draft_of
from nencho._workspace.earlier_logos import MEDIA_TYPES, kept_logos
from nencho._workspace.workspace import Entry

routes = Blueprint("logos", __name__)


@routes.app_template_global()
def logos_of(entry: Entry) -> dict[str, Path]:
    with draft_of(entry) as draft:
        return kept_logos(draft)


@routes.get("/logo/<path:name>")
def picture(name: str) -> Response:
    path = logos_of(app_state().entry(name)).get(request.args.get("logo", "")) or abort(404)
    return Response(path.read_bytes(), mimetype=MEDIA_TYPES[path.suffix.lower()])
