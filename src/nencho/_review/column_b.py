"""Column B against what last month published."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.messages import reworded
from nencho._base.problems import InputError, Place, Problem
from nencho._compare.moves import Move, column_a, disagreements
from nencho._model.release import Release
from nencho._review.concern import Concern


class ColumnBUnchecked(Concern):
    """Last month's record cannot be read."""

    kind = "column-b-unchecked"

    problems: tuple[Problem, ...]

    def about(self) -> tuple[object, ...]:
        return (None,)

    def message(self) -> str:
        problems = (replace(problem, message=reworded(problem.message)) for problem in self.problems)
        return _("column B could not be checked: {cause}", cause=InputError(*problems))


class ColumnBDiffers(Concern):
    kind = "column-b"

    release: Release
    moves: tuple[Move, ...]
    """Every figure of one tariff or bill that differs."""

    def about(self) -> tuple[object, ...]:
        values = [value for move in self.moves for value in (move.old, move.new)]
        return (self.moves[0].id, *values)

    def _name(self, move: Move) -> str:
        if language() == "en":
            return f"{move.id} {move.field}"
        from nencho._compose.figure_names import FigureNames
        from nencho._compose.voice import Voice

        names = FigureNames(Voice.of(self.release, language()), self.release)
        subject = names.subject(move.id, move.meaning.subject)
        return _("{name} of {subject}", name=names.field(move.field), subject=subject)

    def message(self) -> str:
        move = _headline(self.moves)
        return _(
            "column B has {new:,f} for {what}, but the release of {month} has {old:,f}",
            what=self._name(move),
            month=move.month,
            old=move.old,
            new=move.new,
        )


def _headline(moves: Sequence[Move]) -> Move:
    return next((move for move in moves if move.field in ("unit", "total")), moves[0])


def _place_of(assembled: Assembled, move: Move) -> Place:
    spec = assembled.facts.spec
    if move.meaning.subject == "fuel_prices":
        return spec.at("fuel_prices", move.month, move.field)
    if move.id in assembled.references:
        return assembled.references[move.id].place
    return spec.at("sections")


def check_column_b(assembled: Assembled, last_month: Release) -> Iterator[Concern]:
    """One concern for each tariff or bill."""
    by_subject: dict[tuple[str, str], list[Move]] = {}
    for move in disagreements(column_a(last_month), assembled.release):
        by_subject.setdefault((move.id, move.meaning.subject), []).append(move)
    for moves in by_subject.values():
        yield ColumnBDiffers(_place_of(assembled, _headline(moves)), assembled.release, tuple(moves))
