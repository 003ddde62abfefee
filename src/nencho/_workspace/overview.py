"""A month at a glance, for the home page: every unit and model bill, with its area and voltage."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from nencho._api.verify import StoredMonth
from nencho._base.i18n import language
from nencho._base.problems import InputError
from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.release import Release, UnitLine
from nencho._store.folder import REVISIONS
from nencho._store.neighbours import OutdatedColumnB, outdated_column_b
from nencho._store.record import FILE_NAME, read_record, skim_record
from nencho._workspace.memo import Memo

BILLS = "bills"
"""The column of the model bills. A unit's column is its voltage."""


@dataclass(frozen=True, kw_only=True)
class AreaFigure:
    """A unit or a model bill's total, in the language of messages."""

    key: str
    area: str
    column: str
    name: str
    """What tells it from the others of its area."""
    amount: str
    change: str | None


@dataclass(frozen=True)
class Overview:
    issuer: str
    issued: date
    figures: tuple[AreaFigure, ...]
    outdated: bool = False
    """Whether a correction of last month has made its column B untrue."""


_SEALED: Memo[Overview] = Memo()


def overview_of(release: Release, outdated: OutdatedColumnB | None = None) -> Overview:
    """A difference from a figure that has since been corrected is left out."""
    untrue = {(move.id, move.field) for move in outdated.moves} if outdated else set()
    voice = Voice.of(release, language())
    labels = Labels(release, voice)

    def figure(
        field: str, key: str, line: UnitLine, name: str, amount: Decimal | None, change: Decimal | None
    ) -> AreaFigure:
        measure = FIXED_FIELDS[field].measure
        if (key, field) in untrue:
            change = None
        return AreaFigure(
            key=key,
            area=labels.area(line),
            column=line.tariff.voltage if field == "unit" else BILLS,
            name=voice.say("label.applied", label=name) if line.key in labels.applied else name,
            amount="—" if amount is None else voice.measured(amount, measure, False),
            change=None if change is None else voice.measured(change, measure, True),
        )

    figures = [
        figure("unit", key, line, labels.in_area(line), line.current.unit, line.difference)
        for key, line in labels.lines.items()
    ]
    for key, bill in release.bills.items():
        model = bill.model
        name = labels.household(model.current.inputs)
        line = labels.lines[bill.unit_key]
        figures.append(figure("total", key, line, name, model.current.total, model.difference))
    return Overview(release.issuer, release.issued, tuple(figures), outdated is not None)


def _read_overview(stored: StoredMonth) -> Overview:
    path = stored.folder / FILE_NAME
    record = read_record(path) if stored.faults else skim_record(path)
    return overview_of(record.release, outdated_column_b(stored.folder))


def sealed_overview(stored: StoredMonth, last_month: Path) -> Overview | None:
    """None where the record cannot be read. `last_month` is the output folder of the month before."""
    try:
        return _SEALED.get(
            (stored.folder, language()),
            lambda: _read_overview(stored),
            lambda: [stored.folder / FILE_NAME, last_month / FILE_NAME, last_month / REVISIONS],
        )
    except InputError:
        return None
