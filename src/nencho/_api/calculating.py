"""`calc`: the figures of a spec, with nothing rendered or written."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._assemble.release import assemble
from nencho._base.problems import Problem
from nencho._model.release import Release


@dataclass(frozen=True)
class CalcResult:
    """The figures of a spec."""

    release: Release
    warnings: tuple[Problem, ...]


def calc(spec: StrPath, *, strict: bool = False) -> CalcResult:
    """Every figure of a month spec, with its derivation."""
    made = assemble(Path(spec), strict=strict)
    return CalcResult(made.release, made.warnings)
