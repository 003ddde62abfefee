"""`check`: a spec against the user's own figures, with nothing rendered or written."""

from dataclasses import dataclass
from pathlib import Path

from nencho._api.arguments import StrPath
from nencho._assemble.release import assemble
from nencho._base.problems import Problem, Report
from nencho._compare.check import Mismatch, mismatches
from nencho._read.expected import expected_in_file, expected_in_spec
from nencho._store.history import check_column_b


@dataclass(frozen=True)
class CheckResult:
    """`checked` counts the stated figures that were compared."""

    checked: int
    mismatches: tuple[Mismatch, ...]
    warnings: tuple[Problem, ...]


def check(
    spec: StrPath, *, expect: StrPath | None = None, out: StrPath = "output", strict: bool = False
) -> CheckResult:
    """Validate a spec, and compare its `expect:` block and the file `expect` with the calculation."""
    made = assemble(Path(spec))
    report, release = Report(warnings=list(made.warnings)), made.release
    expected = expected_in_spec(made.facts.spec) + (
        expected_in_file(Path(expect), release.month) if expect else []
    )
    found = mismatches(made, expected)
    check_column_b(release, Path(out) / release.series, report)
    return CheckResult(len(expected), found, report.finish(strict))
