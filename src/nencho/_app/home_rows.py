"""What the home page says of a series: its months, their figures, and the one thing to do next."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Literal

from nencho._app.app_state import app_state
from nencho._app.messages import file_in_words
from nencho._app.words import month_name
from nencho._base.month import Month
from nencho._workspace.draft_overview import draft_overview
from nencho._workspace.due import Due, due_of
from nencho._workspace.overview import BILLS, AreaFigure, Overview, sealed_overview
from nencho._workspace.workspace import Entry

StepKind = Literal["twins", "correct", "fill", "review", "seal", "next"]
_MOST_COLUMNS = 4
"""With more figures than this, a month's row cannot hold them, and they are set out by area."""
_COLUMN_ORDER = ("low", "high", "extra-high", BILLS)


@dataclass(frozen=True)
class MonthRow:
    entry: Entry
    correcting: bool
    overview: Overview | None
    """None while the month has no figures."""
    open_findings: int
    twins: list[Path]

    @property
    def faulty(self) -> bool:
        return bool(self.entry.stored and self.entry.stored.faults)

    @property
    def outdated(self) -> bool:
        return bool(self.overview and self.overview.outdated)

    @property
    def needs_mending(self) -> bool:
        """Whether something is wrong with what was published, or with the files. That waits for no day."""
        return self.faulty or self.outdated or self.correcting or bool(self.twins)

    @property
    def figures(self) -> tuple[AreaFigure, ...]:
        return self.overview.figures if self.overview else ()

    def figure_like(self, other: AreaFigure) -> AreaFigure | None:
        """This month's figure for the tariff or bill of another month's."""
        same = (each for each in self.figures if (each.key, each.column) == (other.key, other.column))
        return next(same, None)


@dataclass(frozen=True)
class NextStep:
    kind: StepKind
    row: MonthRow
    month: Month | None
    due: Due | None = None

    @property
    def month_name(self) -> str:
        """The month that the step is about, or the spec's name where its month cannot be read."""
        return month_name(self.month) if self.month else file_in_words(self.row.entry.name)


@dataclass(frozen=True, kw_only=True)
class SeriesSummary:
    name: str
    rows: list[MonthRow]
    step: NextStep | None
    has_earlier: bool
    """Whether it has months before those of `rows`."""

    @property
    def latest(self) -> Entry | None:
        """The latest month that has a spec."""
        return next((row.entry for row in self.rows if row.entry.spec and row.entry.month), None)

    @property
    def shown(self) -> MonthRow:
        """The latest month that has figures, if any has."""
        return next((row for row in self.rows if row.overview), self.rows[0])

    @property
    def columns(self) -> tuple[AreaFigure, ...]:
        """The figures that have a column in the table of months: all of them, or none."""
        figures = self.shown.figures
        has_parts = any(figure.headline.parts for figure in figures)
        return () if has_parts or len(figures) > _MOST_COLUMNS else figures

    @property
    def area_columns(self) -> list[str]:
        """The columns of the table by area, which stands in where the table of months has none."""
        used = set() if self.columns else {figure.column for figure in self.shown.figures}
        return [column for column in _COLUMN_ORDER if column in used]

    @property
    def needs_mending(self) -> bool:
        return any(row.needs_mending for row in self.rows)

    def urgency(self, today: date) -> tuple[bool, date]:
        """It sorts what needs mending first, and then by the day from which the next step is due."""
        if self.step is None:
            return not self.needs_mending, date.max
        return not self.needs_mending, self.step.due.day if self.step.due else today


def _figures_and_findings(entry: Entry) -> tuple[Overview | None, int]:
    if entry.stored and entry.month and entry.sealed:
        return sealed_overview(entry.stored, entry.folder.parent / entry.month.shift(-1)), 0
    return draft_overview(app_state().workspace, entry)


def month_row(entry: Entry, series: list[Entry]) -> MonthRow:
    overview, open_findings = _figures_and_findings(entry)
    twins = app_state().workspace.twins(entry, series)
    return MonthRow(entry, entry.is_correcting, overview, open_findings, twins)


def _step_for_latest(row: MonthRow) -> NextStep | None:
    entry = row.entry
    if entry.spec is None:
        return None
    if entry.month is None:
        return NextStep("fill", row, None)
    if entry.sealed:
        following = entry.month.shift(1)
        return NextStep("next", row, following, due_of(entry.spec, following))
    kind: StepKind = "review" if row.open_findings else "seal"
    return NextStep(kind if row.overview else "fill", row, entry.month, due_of(entry.spec, entry.month))


def next_step(rows: list[MonthRow]) -> NextStep | None:
    """Remove a copy; else finish a correction or the latest month; else start the month after it."""
    for row in rows:
        if row.twins:
            return NextStep("twins", row, row.entry.month)
    for row in rows:
        if row.correcting:
            return NextStep("correct", row, row.entry.month)
    latest = next((row for row in rows if row.entry.month), rows[0])
    return _step_for_latest(latest)
