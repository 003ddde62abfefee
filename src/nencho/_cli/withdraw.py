"""The withdraw command."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._base.problems import Place
from nencho._cli import options as o
from nencho._cli.terminal import print_json, warn


def _show(result: "nencho.WithdrawResult") -> None:
    warn(result.warnings)
    if result.kept_in is None:
        print(_("The seal is back in place: {folder}", folder=result.folder))
        return
    if result.state == "draft":
        print(_("Withdrawn. The month is a draft again: {folder}", folder=result.folder))
    else:
        message = _(
            "Withdrawn. Edition {revision} is in place again, and stays sealed: {folder}",
            revision=result.withdrawal.revision - 1,
            folder=result.folder,
        )
        print(message)
    print(_("What was withdrawn is kept in {folder}", folder=result.kept_in))


def withdraw(
    month: Annotated[
        Path, Argument(metavar="SPEC", help=_("A month spec, a month's folder, or its release.json."))
    ],
    reason: Annotated[
        str | None, Option(metavar="TEXT", help=_("Why the seal is withdrawn. The record keeps it."))
    ] = None,
    undo: Annotated[bool, Option("--undo", help=_("Put back the seal that was last withdrawn."))] = False,
    out: o.Out = Path("output"),
    as_json: o.Json = False,
) -> None:
    if undo == (reason is not None):
        raise Place().error(_("give either {one} or {other}", one="--reason", other="--undo"))
    result = nencho.reinstate(month, out=out) if reason is None else nencho.withdraw(month, reason, out=out)
    if as_json:
        print_json(result)
    else:
        _show(result)
