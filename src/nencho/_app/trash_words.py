"""What a clerk calls a dropped file, and an item of the trash."""

from datetime import date
from pathlib import Path

from nencho._app.words import day_name, say
from nencho._workspace.dropped_files import DroppedFile
from nencho._workspace.trash import TrashLabel

_PERIOD_FORMATS = {"customs": "format.calendar", "jepx": "format.date"}


def _file_title(kind: str, period: tuple[date, date] | None) -> str:
    if period is None:
        return say("dropped.unreadable", file=say(f"dropped.{kind}"))
    first, last = (day_name(day, _PERIOD_FORMATS[kind]) for day in period)
    key = "dropped.of_one" if first == last else "dropped.of_period"
    return say(key, file=say(f"dropped.{kind}"), first=first, last=last)


def file_title(file: DroppedFile) -> str:
    return _file_title(file.kind, file.period)


def item_title(label: TrashLabel) -> str:
    if label.kind in _PERIOD_FORMATS:
        return _file_title(label.kind, label.period)
    month = day_name(label.month.day(1), "format.month") if label.month else say("trash.no_month_name")
    return say(f"item.{label.kind}", brand=label.brand, month=month, name=Path(label.spec or "").stem)
