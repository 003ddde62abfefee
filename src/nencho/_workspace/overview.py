"""A month at a glance, for the home page: every unit and model bill, with its area and voltage."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from nencho._api.verify import StoredMonth
from nencho._base.i18n import language
from nencho._base.problems import InputError
from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._model.release import Release, UnitLine
from nencho._store.folder import REVISIONS
from nencho._store.neighbours import OutdatedColumnB, outdated_column_b
from nencho._store.record import FILE_NAME, read_record, skim_record
from nencho._workspace.headlines import Headline, headlines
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
    headline: Headline


@dataclass(frozen=True)
class Overview:
    issued: date
    figures: tuple[AreaFigure, ...]
    outdated: bool = False
    """Whether a correction of last month has made its column B untrue."""


_SEALED: Memo[Overview] = Memo()


def overview_of(release: Release, outdated: OutdatedColumnB | None = None) -> Overview:
    voice = Voice.of(release, language())
    labels = Labels(release, voice)
    places: list[tuple[str, UnitLine, str, str]] = [
        (key, line, line.tariff.voltage, labels.in_area(line)) for key, line in labels.lines.items()
    ]
    for key, bill in release.bills.items():
        places.append((key, labels.lines[bill.unit_key], BILLS, labels.household(bill.model.current.inputs)))
    figures = []
    for place, headline in zip(places, headlines(release, outdated, blocks=False), strict=True):
        key, line, column, name = place
        if line.key in labels.applied:
            name = voice.say("label.applied", label=name)
        figures.append(
            AreaFigure(key=key, area=labels.area(line), column=column, name=name, headline=headline)
        )
    return Overview(release.issued, tuple(figures), outdated is not None)


def is_outdated(stored: StoredMonth) -> bool:
    return outdated_column_b(stored.folder) is not None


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
