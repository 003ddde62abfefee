"""The reopen command."""

from pathlib import Path

import nencho
from nencho._base.i18n import _
from nencho._cli import options as o
from nencho._cli.terminal import print_json, warn


def reopen(spec: o.SpecArgument, out: o.Out = Path("output"), as_json: o.Json = False) -> None:
    result = nencho.reopen(spec, out=out)
    if as_json:
        print_json(result)
        return
    warn(result.warnings)
    message = _(
        "{spec} now takes the settings that were sealed, from {profile}. "
        "Mend what was wrong in either file, then build with --revise.",
        spec=result.spec,
        profile=result.profile,
    )
    print(message)
