"""The functions and filters that the app's pages can use."""

from nencho._app.messages import file_in_words, plain_message, shown_problem
from nencho._app.words import (
    all_words,
    day_name,
    iso_day,
    measure_label,
    month_choices,
    month_name,
    say,
    time_name,
    with_commas,
)
from nencho._base.i18n import language
from nencho._model.measures import FUEL_MEASURES
from nencho._workspace.clerk_words import for_clerk
from nencho._workspace.source_text import source_text


def _script_words() -> dict[str, str]:
    """The words that the page's script shows by itself."""
    return {key.removeprefix("script."): say(key) for key in all_words() if key.startswith("script.")}


def _fuel_measure(fuel: str) -> str:
    return measure_label(FUEL_MEASURES[fuel])


GLOBALS = {
    "t": say,
    "language": language,
    "script_words": _script_words,
    "month_choices": month_choices,
}
FILTERS = {
    "month": month_name,
    "day": day_name,
    "time": time_name,
    "iso": iso_day,
    "commas": with_commas,
    "plain": plain_message,
    "clerk": for_clerk,
    "shown": shown_problem,
    "file_label": file_in_words,
    "source": source_text,
    "fuel_measure": _fuel_measure,
}
