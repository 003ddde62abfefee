"""The accept command, and the review as every command prints it."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nencho
from nencho._base.i18n import _
from nencho._base.problems import Finding, Problem
from nencho._cli import options as o
from nencho._cli.terminal import warn


def _accepted(finding: Finding) -> str:
    return _("accepted: {finding} Reason: {reason}", finding=finding, reason=finding.reason)


def print_review(warnings: Iterable[Problem], accepted: Iterable[Finding]) -> None:
    warn(warnings)
    for finding in accepted:
        print(_accepted(finding), file=sys.stderr)


def accept(
    spec: o.SpecArgument,
    id: Annotated[str, Argument(metavar="ID", help=_("The id in brackets after the warning."))],
    reason: Annotated[str, Option(metavar="TEXT", help=_("Why it is right as it stands."))],
    out: o.Out = Path("output"),
) -> None:
    print(_accepted(nencho.accept(spec, id, reason, out=out)))
