"""Column B against what last month published."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.messages import Named, reworded
from nencho._base.problems import InputError, Place, Problem
from nencho._compare.changes import Change
from nencho._compare.figures import bill_pairs
from nencho._compare.moves import Move, column_a, disagreements
from nencho._compare.topics import rule_of
from nencho._model.figures import Unit
from nencho._model.release import BillPair, Release, UnitLine
from nencho._review.concern import Concern


class ColumnBUnchecked(Concern):
    """Last month's record cannot be read."""

    kind = "column-b-unchecked"

    problems: tuple[Problem, ...]

    def about(self) -> tuple[object, ...]:
        return (None,)

    def message(self) -> str:
        problems = (replace(problem, message=reworded(problem.message)) for problem in self.problems)
        cause = Named.of(str(InputError(*problems)), _("last month's record cannot be read"))
        return _("column B could not be checked: {cause}", cause=cause)


class ColumnBDiffers(Concern):
    kind = "column-b"

    release: Release
    last_month: Release
    moves: tuple[Move, ...]
    """Every figure of one tariff or bill that differs."""
    consequence: "ColumnBDiffers | None" = None
    """Where these are fuel prices, the first unit that they move."""

    def about(self) -> tuple[object, ...]:
        values = [value for move in self.moves for value in (move.old, move.new)]
        return (self.moves[0].id, *values)

    def message(self) -> str:
        move = headline(self.moves)
        cause = _(
            "column B has {new} for {what}, but the release of {month} has {old}",
            what=figure_name(self.release, move),
            month=move.month,
            old=figure_text(self.release, move, move.old),
            new=figure_text(self.release, move, move.new),
        )
        if self.consequence is None:
            return cause
        return _("{cause}. As a result, {effect}", cause=cause, effect=self.consequence.message())


def figure_name(release: Release, move: Move) -> str:
    if language() == "en":
        return f"{move.id} {move.field}"
    from nencho._compose.figure_names import FigureNames

    names = FigureNames.for_messages(release)
    subject = names.subject(move.id, move.meaning.subject)
    return _("{name} of {subject}", name=names.field(move.field), subject=subject)


def figure_text(release: Release, move: Move, value: Decimal | None) -> str:
    """One of the move's values. In Japanese it has its unit, as the documents print it."""
    if language() == "en":
        return f"{value:,f}"
    from nencho._compose.figure_names import FigureNames

    return FigureNames.for_messages(release).amount(move.meaning, value)


def headline(moves: Sequence[Move]) -> Move:
    return next((move for move in moves if move.field in ("unit", "total")), moves[0])


def _place_of(assembled: Assembled, move: Move) -> Place:
    spec = assembled.facts.spec
    if move.meaning.subject == "fuel_prices":
        return spec.at("fuel_prices", move.month, move.field)
    if move.id in assembled.references:
        return assembled.references[move.id].place
    return spec.at("sections")


def check_column_b(assembled: Assembled, last_month: Release) -> Iterator[ColumnBDiffers]:
    """One concern for each tariff or bill."""
    by_subject: dict[tuple[str, str], list[Move]] = {}
    for move in disagreements(column_a(last_month), assembled.release):
        by_subject.setdefault((move.id, move.meaning.subject), []).append(move)
    for moves in by_subject.values():
        yield ColumnBDiffers(
            _place_of(assembled, headline(moves)), assembled.release, last_month, tuple(moves)
        )


def _has_same_inputs(published: Unit, column_b: Unit | None) -> bool:
    """Whether the month's values are as published, in every term whose constants are."""
    if column_b is None:
        return False
    then, now = published.inputs.tariff, column_b.inputs.tariff
    takes_same_subsidy = (then.subsidy_shift, then.voltage) == (now.subsidy_shift, now.voltage)
    if takes_same_subsidy and published.subsidy != column_b.subsidy:
        return False
    before = {term.rule.key: term for term in published.terms}
    return all(
        term.given.standing or old.given.values == term.given.values
        for term in column_b.terms
        if (old := before.get(term.rule.key)) and old.rule.constants() == term.rule.constants()
    )


def _bill_named(release: Release, key: str) -> tuple[UnitLine, BillPair]:
    return next((line, pair) for name, line, pair in bill_pairs(release) if name == key)


def _is_bill_moved(concern: ColumnBDiffers, key: str, edited: set[str]) -> bool:
    """`key` may be that of a row in the bill's table by usage."""
    old_line, old_pair = _bill_named(concern.last_month, key)
    line, pair = _bill_named(concern.release, key)
    bill = next(name for name, each in concern.release.bills.items() if pair in (each.model, *each.usage))
    if not pair.previous or pair.previous.inputs.surcharge.rate != old_pair.current.inputs.surcharge.rate:
        return False
    return bool(edited & {bill, line.key}) and _has_same_inputs(old_line.current, line.previous)


def is_moved_by(concern: ColumnBDiffers, changes: Sequence[Change]) -> bool:
    """Whether these changes are why the column differs, and not a value of last month that was retyped."""
    key = concern.moves[0].id
    subject = concern.moves[0].meaning.subject
    edited = {change.id for change in changes if change.kind == "constant" or rule_of(change.topic)}
    if subject == "unit" and key in edited:
        return _has_same_inputs(concern.last_month.units[key].current, concern.release.units[key].previous)
    return subject == "bill" and _is_bill_moved(concern, key, edited)
