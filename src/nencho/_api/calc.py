"""`calc`: the figures of a spec, with nothing rendered or written."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._assemble.release import assemble
from nencho._base.problems import Finding, Problem, Report
from nencho._model.release import Release
from nencho._review.review import review


@dataclass(frozen=True)
class CalcResult:
    """The figures of a spec."""

    release: Release
    warnings: tuple[Problem, ...]
    accepted: tuple[Finding, ...] = ()


def calc(spec: StrPath, *, out: StrPath = "output", strict: bool = False) -> CalcResult:
    """Every figure of a month spec, with its derivation. Last month's record is looked for in `out`."""
    assembled = assemble(Path(spec))
    reviewed = review(assembled, Path(out) / assembled.release.series)
    warnings = Report(warnings=list(reviewed.warnings)).finish(strict)
    return CalcResult(assembled.release, warnings, reviewed.accepted)
