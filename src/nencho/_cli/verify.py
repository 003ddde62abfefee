"""The verify command."""

from pathlib import Path
from typing import Annotated

from typer import Argument

import nencho
from nencho._base.i18n import _
from nencho._cli import options as o
from nencho._cli.terminal import print_json


def _show(result: "nencho.VerifyResult") -> None:
    for fault in result.faults:
        print(fault.problem())
    for month in result.months:
        if month.unproved:
            message = _(
                "{folder}: sealed in format 1. Files that are there, but have no digest to check: {count}",
                folder=month.folder,
                count=len(month.unproved),
            )
            print(message)
    for warning in result.warnings:
        print(warning)
    if result.withdrawn:
        print(_("Withdrawn editions that were checked too: {count}.", count=len(result.withdrawn)))
    summary = _(
        "Sealed months: {months}. Files at fault: {faults}.",
        months=len(result.months),
        faults=len(result.faults),
    )
    print(summary)


def verify(
    folder: Annotated[Path, Argument(metavar="DIR", help=_("The folder of outputs."))] = Path("output"),
    as_json: o.Json = False,
) -> int:
    result = nencho.verify(folder)
    if as_json:
        print_json(result)
    else:
        _show(result)
    return 0 if result.whole else 1
