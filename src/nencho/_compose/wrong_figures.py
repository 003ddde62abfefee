"""The figures of the 正誤表: each that was printed and has changed, once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._compare.diff import Comparison
from nencho._compare.figures import PRICES
from nencho._compare.moves import Move
from nencho._compose.figure_names import FigureNames
from nencho._compose.printed import Edition, both_print, has_gone
from nencho._compose.side_figures import FigurePlace, side_figures
from nencho._model.figure_fields import Meaning

_TOTALS = ("before_subsidy", "unit", "block_before_subsidy", "block")
"""Each comes after its parts in the flat list, and stands for a part that has its very values."""
_Sizes = tuple[Decimal, ...]


class WrongFigure(LightData):
    place: FigurePlace
    values: tuple[str, ...]
    """誤 and 正; or none, where only its change from last month was wrong."""
    changes: tuple[str, ...] = ()
    """誤 and 正 of its change from last month, if that was wrong too."""


def _sizes(*values: Decimal | None) -> _Sizes:
    return tuple(abs(value or Decimal(0)) for value in values)


def _printed_moves(old: Edition, new: Edition, moves: Sequence[Move]) -> list[Move]:
    """Those that both editions print, and any other whose wrong value has gone with no row to say so."""
    moves = [move for move in moves if move.old or move.new or move.field == "unit"]
    in_both = {move for move in moves if both_print(old, move.old, new, move.new)}
    listed = {_sizes(move.old) for move in in_both}
    return [
        move
        for move in moves
        if move in in_both or (_sizes(move.old) not in listed and has_gone(old, move.old, new))
    ]


def _repeats_a_total(move: Move, later: Sequence[Move]) -> bool:
    """Such as the fuel term of a tariff that has no other, or the unit before a subsidy of nothing."""
    same = (move.month, move.id, move.old, move.new)
    return any(
        other.field in _TOTALS and (other.month, other.id, other.old, other.new) == same for other in later
    )


def _base_field(difference: Move) -> str:
    return difference.meaning.difference_of or "average_fuel_price"


def _listed_figures(names: FigureNames, moves: list[Move]) -> Iterator[WrongFigure]:
    """A difference goes in the row of the figure that moved it: this month's, or else last month's."""

    def text(meaning: Meaning, value: Decimal | None) -> str:
        if value == 0 and meaning.is_subsidy and not meaning.is_difference:
            return names.voice.say("common.none")
        return names.amount(meaning, value)

    def texts(move: Move | None) -> tuple[str, ...]:
        return (text(move.meaning, move.old), text(move.meaning, move.new)) if move else ()

    def place(move: Move, field: str) -> FigurePlace:
        return FigurePlace(move.meaning.subject, move.id, move.month, names.field(field))

    differences = {(move.id, _base_field(move)): move for move in moves if move.meaning.is_difference}
    for index, move in enumerate(moves):
        if not move.meaning.is_difference and not _repeats_a_total(move, moves[index + 1 :]):
            difference = differences.pop((move.id, move.field), None)
            yield WrongFigure(place(move, move.field), texts(move), texts(difference))
    for difference in differences.values():
        yield WrongFigure(place(difference, _base_field(difference)), (), texts(difference))


def _sizes_by_id(comparison: Comparison) -> dict[str, set[_Sizes]]:
    """The old and new sizes of each line's figures and constants that changed."""
    sizes = defaultdict(set)
    for move in comparison.figures:
        sizes[move.id].add(_sizes(move.old, move.new))
    for change in comparison.changes:
        if isinstance(change.old_value, Decimal) and isinstance(change.new_value, Decimal):
            sizes[change.id].add(_sizes(change.old_value, change.new_value))
    return sizes


def _further_figures(old: Edition, new: Edition, comparison: Comparison) -> Iterator[WrongFigure]:
    """The side figures that are no other figure over again."""
    voice = new.voice
    before = side_figures(voice, old.release)
    known = _sizes_by_id(comparison)
    for place, right in side_figures(voice, new.release).items():
        wrong = before.get(place)
        if wrong is None or wrong.value == right.value:
            continue
        sizes = _sizes(wrong.value, right.value)
        if sizes not in known[place.id] | known[PRICES] and both_print(old, wrong.value, new, right.value):
            known[place.id].add(sizes)
            yield WrongFigure(place, (voice.show(wrong), voice.show(right)))


def wrong_figures(
    old: Edition, new: Edition, names: FigureNames, comparison: Comparison
) -> list[WrongFigure]:
    """In the order of the documents: the prices, each tariff, and the bills."""
    moves = _printed_moves(old, new, comparison.figures)
    found = [*_listed_figures(names, moves), *_further_figures(old, new, comparison)]
    ids = [PRICES, *new.release.units, *old.release.units]
    return sorted(
        found, key=lambda each: len(ids) if each.place.subject == "bill" else ids.index(each.place.id)
    )
