"""The app's own words, in the language of the request.

The YAML files in this folder give each one in Japanese and then in English. Errors and findings come from
locale/ja.po.
"""

from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path

import yaml
from babel.dates import format_date

from nencho._api.catalogue import wording
from nencho._base.i18n import LANGUAGES, language
from nencho._base.month import Month
from nencho._model.measures import Measure
from nencho._read.scalars import read_date, read_month


@cache
def all_words() -> dict[str, list[str]]:
    """By `group.key`: the Japanese, then the English."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    words: dict[str, list[str]] = {}
    for path in sorted(Path(__file__).parent.glob("*.yaml")):
        for group, pairs in yaml.load(path.read_bytes(), loader).items():
            words |= {f"{group}.{key}": pair for key, pair in pairs.items()}
    return words


def say(key: str, /, default: str | None = None, **values: object) -> str:
    """The words of that key with the values filled in; or `default`, as it is, if there is no such key."""
    if default is not None and key not in all_words():
        return default
    text = all_words()[key][LANGUAGES.index(language())]
    return text.format(**values) if values else text


def shipped_words() -> dict[str, str]:
    """The documents' shipped wording, in the language of the request."""
    return wording("en" if language() == "en" else "ja")


def measure_label(measure: Measure) -> str:
    """What stands beside a number: the app's own word for the measure, or else the documents'."""
    return say(f"measure.{measure.id}", "") or shipped_words().get(measure.wording_key, "")


def with_commas(number: Decimal | int) -> str:
    return f"{Decimal(number):,f}"


_format_date = lru_cache(maxsize=1024)(format_date)


def _formatted(day: date, key: str) -> str:
    return _format_date(day, say(key), locale=language())


def month_name(month: str, key: str = "format.month") -> str:
    """The month in the format that frame.yaml has under `key`."""
    return _formatted(Month(month).day(1), key)


def month_choices(chosen: str) -> dict[str, str]:
    """From two years ahead to five years back, and the one chosen."""
    today = date.today()
    now = Month.of(today.year, today.month)
    months = {month: month_name(month) for month in map(now.shift, range(24, -60, -1))}
    with suppress(ValueError):
        return months | {chosen: month_name(read_month(chosen))}
    return {chosen: chosen} | months


def day_name(day: date, key: str = "format.day") -> str:
    return _formatted(day, key)


def time_name(time: datetime) -> str:
    """In the time zone that it has."""
    return f"{day_name(time.date())} {time:%H:%M}"


def iso_day(text: str) -> str:
    """As a date field wants it, however the file writes it."""
    with suppress(ValueError):
        return str(read_date(text))
    return ""
