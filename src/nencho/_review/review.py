"""Every finding of a month, open or accepted."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from nencho._assemble.release import Assembled, assemble
from nencho._base import i18n
from nencho._base.problems import Finding, Place, Problem, Report
from nencho._model.release import Release
from nencho._review import stale_values
from nencho._review.bills import check_bills
from nencho._review.column_b import check_column_b, last_month
from nencho._review.columns import check_columns
from nencho._review.constants import check_constants
from nencho._review.downloads import check_downloads
from nencho._review.figures import check_fuel_trend, check_unit_moves
from nencho._review.fonts import check_fonts
from nencho._review.misread_text import check_misread_text
from nencho._review.stated import check_stated_values
from nencho._review.terms import check_terms
from nencho._review.upgrade import check_upgrade
from nencho._review.versions import check_versions

_CHECKS = (
    stale_values.check_file_name,
    stale_values.check_marks,
    stale_values.check_inherited,
    stale_values.check_months_in_text,
    check_downloads,
    check_versions,
    check_terms,
    check_constants,
    check_bills,
    check_fuel_trend,
    check_unit_moves,
)


@dataclass(frozen=True)
class Review:
    warnings: tuple[Finding, ...]
    """What is open."""
    accepted: tuple[Finding, ...]
    _of: tuple[Assembled, Path, Release | None] = field(repr=False, compare=False)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.warnings + self.accepted

    @cached_property
    def documented(self) -> tuple[Finding, ...]:
        """The findings for a report or a record: in the documents' language, with no folder names."""
        (made, series, pending), findings = self._of, self.findings
        language = made.release.presentation.language
        if findings and language != i18n.language():
            with i18n.speaking(language):
                findings = review(assemble(made.loaded.files[0], text=made.text), series, pending).findings
        return tuple(replace(each, file=each.file and Path(each.file).name) for each in findings)


def _as_finding(problem: Problem, month_line: Place) -> Finding:
    """Any warning about the month has an id and a line, wherever it was raised."""
    if not isinstance(problem, Finding):
        numbers = sorted(re.findall(r"[0-9]+", problem.message))
        place = Place(problem.file, problem.line, problem.field)
        problem = place.finding("other", problem.message, problem.field, *numbers)
    return problem if problem.line else replace(problem, file=month_line.file, line=month_line.line)


def review(made: Assembled, series: Path, pending: Release | None = None) -> Review:
    """`series` is the folder of stored months; `pending` is last month, if its build is still under way."""
    concerns = [
        *check_misread_text([*made.loaded.misreadings, *made.facts.catalogue.misreadings]),
        *check_fonts(made),
        *check_stated_values(made.facts),
        *check_columns(made),
    ]
    report, spec = Report(warnings=[concern.finding() for concern in concerns]), made.facts.spec
    for check in _CHECKS:
        check(made, report)
    if last := last_month(made.release, series, pending, report):
        check_column_b(made, last, report)
        stale_values.check_repeated(made, last, report)
    check_upgrade(made, series, last, report)
    findings = [_as_finding(problem, spec.at("month")) for problem in report.finish()]
    by_id: dict[str, Finding] = {}
    for finding in sorted(findings, key=lambda each: (each.file or "", each.line or 0)):
        by_id.setdefault(finding.id, finding)
    reasons = spec.accept.get(made.release.month, {})
    return Review(
        tuple(finding for name, finding in by_id.items() if name not in reasons),
        tuple(replace(finding, reason=reasons[name]) for name, finding in by_id.items() if name in reasons),
        (made, series, pending),
    )
