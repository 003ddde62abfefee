"""`app` and `preview`: the same server, opened on a folder or on one month."""

import logging
import socket
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._base.i18n import _
from nencho._base.problems import Place, os_cause
from nencho._workspace.kept_typing import identity
from nencho._workspace.uploads import LIMIT
from nencho._workspace.workspace import Workspace

LOOPBACK = "127.0.0.1"
_USUAL_PORTS = range(20_000, 32_000)
"""They lie below the ports that a system hands out by itself."""


def _listen(workspace: Workspace, port: int) -> socket.socket:
    """With no port given, a workspace has the same one at each start, so that an open page can go on."""
    if not port:
        usual = _USUAL_PORTS[int(identity(workspace), 16) % len(_USUAL_PORTS)]
        with suppress(OSError):
            return socket.create_server((LOOPBACK, usual))
    return socket.create_server((LOOPBACK, port))


def _serve(
    workspace: Workspace, port: int, open_browser: bool, on_ready: Callable[[str], None] | None
) -> None:
    from waitress.server import create_server

    from nencho._app.server import create_app
    from nencho._app.warm_start import RendererLoader, warm_home

    try:
        listener = _listen(workspace, port)
    except OSError as error:
        message = _("cannot listen on port {port}: {cause}", port=port, cause=os_cause(error))
        raise Place(field="--port").error(message) from None
    with listener:
        port = listener.getsockname()[1]
        application = create_app(workspace, port)
        loader = RendererLoader(application)
        server = create_server(
            application,
            sockets=[listener],
            threads=6,
            max_request_body_size=LIMIT + 1,
            # Beyond these, Waitress would put a body into a temporary file outside the workspace.
            inbuf_overflow=2 * LIMIT,
            outbuf_overflow=8 * LIMIT,
        )
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        address = f"http://{LOOPBACK}:{port}/"
        try:
            if open_browser:  # It takes longer to start than the home page does to draw.
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            # Every screen but Home shows a PDF, and so cannot do without the renderer.
            loader.after_first_screen = not workspace.only and warm_home(application, address)
            if on_ready:
                on_ready(address)
            loader.start()
            server.run()
        finally:
            server.close()


def app(
    folder: StrPath = ".",
    *,
    port: int = 0,
    open_browser: bool = True,
    on_ready: Callable[[str], None] | None = None,
) -> None:
    """Serve the app for a workspace on loopback until interrupted. `on_ready` is given its address."""
    _serve(Workspace.at(Path(folder)), port, open_browser, on_ready)


def preview(
    spec: StrPath,
    *,
    out: StrPath = "output",
    port: int = 0,
    open_browser: bool = True,
    on_ready: Callable[[str], None] | None = None,
) -> None:
    """Serve the app on loopback until interrupted, open at one spec. `on_ready` is given its address."""
    _serve(Workspace.around(Path(spec), Path(out)), port, open_browser, on_ready)
