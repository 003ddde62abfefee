"""The commands that open the browser."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._cli import options as o

Port = Annotated[int, Option(metavar="N", min=0, max=65535, help=_("The port; 0 takes a free one."))]
NoBrowser = Annotated[bool, Option("--no-browser", help=_("Do not open the browser."))]


def app(
    folder: Annotated[Path, Argument(metavar="[DIR]", help=_("The workspace."))] = Path(),
    port: Port = 0,
    no_browser: NoBrowser = False,
) -> None:
    def ready(address: str) -> None:
        print(_("The app is at {address} (Ctrl+C stops it)", address=address), flush=True)

    nencho.app(folder, port=port, open_browser=not no_browser, on_ready=ready)


def preview(
    spec: o.SpecArgument, out: o.Out = Path("output"), port: Port = 0, no_browser: NoBrowser = False
) -> None:
    def ready(address: str) -> None:
        print(_("The preview is at {address} (Ctrl+C stops it)", address=address), flush=True)

    nencho.preview(spec, out=out, port=port, open_browser=not no_browser, on_ready=ready)
