"""Column B against what last month published."""

from pathlib import Path

from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.problems import InputError, Place, Report
from nencho._compare.diff import Move, column_a, disagreements
from nencho._compare.figures import PRICES
from nencho._compose.figure_names import FigureNames
from nencho._compose.voice import Voice
from nencho._model.release import Release
from nencho._store.history import previous_folder


def last_month(release: Release, series: Path, pending: Release | None, report: Report) -> Release | None:
    """The stored release, or `pending`, which a build under way is about to put in place of a draft."""
    try:
        stored = previous_folder(release, series).record()
    except InputError as error:
        report.find("column-b-unchecked", Place(), _("column B could not be checked: {cause}", cause=error))
        return None
    return stored.release if stored and (stored.sealed or pending is None) else pending


def _what(release: Release, move: Move) -> str:
    if language() == "en":
        return f"{move.id} {move.field}"
    names = FigureNames(Voice.of(release, language()), release)
    return _(
        "{name} of {subject}",
        name=names.field(move.field),
        subject=names.subject(move.id, move.meaning.subject),
    )


def check_column_b(made: Assembled, last: Release, report: Report) -> None:
    """One finding for each tariff or bill, which quotes its headline figure."""
    groups: dict[tuple[str, bool], list[Move]] = {}
    for move in disagreements(column_a(last), made.release):
        groups.setdefault((move.id, move.meaning.subject == "bill"), []).append(move)
    for (name, _of_bill), moves in groups.items():
        move = next((move for move in moves if move.field in ("unit", "total")), moves[0])
        message = _(
            "column B has {new:,f} for {what}, but the release of {month} has {old:,f}",
            what=_what(made.release, move),
            month=move.month,
            old=move.old,
            new=move.new,
        )
        place = made.references[name].place if name in made.references else made.facts.spec.at("sections")
        if name == PRICES:
            place = made.facts.spec.at("fuel_prices", move.month, move.field)
        report.find("column-b", place, message, name, *(v for each in moves for v in (each.old, each.new)))
