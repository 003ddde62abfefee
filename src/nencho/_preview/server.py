"""The preview's web server: loopback only, same origin only, and no file but its own."""

import io
import logging
import socket
import threading
import webbrowser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, render_template, request, send_file
from werkzeug.serving import make_server

from nencho._base.i18n import _, language
from nencho._base.problems import InputError, Place, os_cause
from nencho._preview.session import Conflict, Session
from nencho._read.glyphs import shipped_face
from nencho._read.text import MB, read_bytes

_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src data:; font-src 'self' data:; "
    "frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _body() -> tuple[dict[str, str], str, str]:
    body = request.get_json()
    edits = body.get("edits", {}) if isinstance(body, dict) else None
    if not isinstance(edits, dict) or not all(isinstance(value, str) for value in edits.values()):
        abort(400)
    return edits, str(body.get("view")), str(body.get("base"))


def _words() -> dict[str, str]:
    return {
        "save": _("Save"),
        "saved": _("Saved."),
        "unsaved": _("There are unsaved changes."),
        "download": _("Download PDF"),
        "reload": _("Discard changes and reload"),
        "elsewhere": _("The file was changed elsewhere. Reload it before saving."),
        "stale": _("The documents will be updated when the errors are corrected."),
        "offline": _("The preview has stopped. Start it again with nencho preview."),
        "press-release": _("Press release"),
        "customer-notice": _("Customer notice"),
        "diff": _("Changes since last month"),
    }


def create_app(session: Session, port: int) -> Flask:
    app, lock = Flask(__name__, template_folder="page", static_folder="page/static"), threading.Lock()
    app.config["MAX_CONTENT_LENGTH"] = MB
    hosts = {f"{_LOOPBACK}:{port}", f"localhost:{port}"}

    @app.before_request
    def only_from_this_page() -> None:
        host = request.headers.get("Host")
        same_origin = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        if (
            host not in hosts
            or not same_origin
            or request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
        ):
            abort(403)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(InputError)
    def refuse(error: InputError) -> tuple[dict[str, str], int]:
        return {"message": str(error)}, 409 if isinstance(error, Conflict) else 422

    @app.get("/")
    def page() -> str:
        return render_template("index.html", name=session.path.name, language=language(), words=_words())

    @app.get("/font/<any(regular, bold):weight>")
    def font(weight: str) -> Response:
        """For the form, on a machine with no Japanese font."""
        return Response(shipped_face(weight == "bold").blob.data, mimetype="font/otf")

    @app.get("/stamp")
    def stamp() -> dict[str, str]:
        with lock:
            return {"stamp": session.stamp()}

    @app.post("/state")
    def state() -> dict[str, Any]:
        edits, view, _base = _body()
        with lock:
            return session.state(edits, view)

    @app.post("/save")
    def save() -> dict[str, str]:
        edits, _view, base = _body()
        with lock:
            session.save(edits, base)
        return {}

    @app.post("/pdf")
    def pdf() -> Response:
        edits, view, _base = _body()
        with lock:
            name, data = session.pdf(edits, view)
        return send_file(io.BytesIO(data), "application/pdf", as_attachment=True, download_name=name)

    return app


def serve(
    spec: Path, out: Path, port: int, open_browser: bool, on_ready: Callable[[str], None] | None
) -> None:
    read_bytes(spec, MB)
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        raise Place(field="--port").error(
            _("cannot listen on port {port}: {cause}", port=port, cause=os_cause(error))
        ) from None
    with listener:
        port = listener.getsockname()[1]
        server = make_server(
            _LOOPBACK, port, create_app(Session(spec, out), port), threaded=True, fd=listener.fileno()
        )
        logging.getLogger("werkzeug").setLevel(logging.ERROR)
        address = f"http://{_LOOPBACK}:{port}/"
        if on_ready:
            on_ready(address)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.serve_forever()
