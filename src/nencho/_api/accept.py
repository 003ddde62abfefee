"""`accept`: a finding stands for this month, with a reason."""

from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._base.problems import Finding
from nencho._routine.acceptance import accept_finding


def accept(spec: StrPath, id: str, reason: str, *, out: StrPath = "output") -> Finding:
    """Write the reason under the spec's `accept:`, keeping its comments, and return the finding.

    `id` may be just the kind, where only one finding of that kind is open.
    """
    return accept_finding(Path(spec), id, reason, Path(out))
