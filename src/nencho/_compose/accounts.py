"""The diff's reasons, sorted into what a document says of them. It is data; `reasons.py` words it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._compare.reasons import Reason, bill_reason, paid_reason
from nencho._compose.cause_names import CauseName, named_parts
from nencho._compose.groups import grouped
from nencho._compose.voice import direction
from nencho._model.figures import Unit
from nencho._model.release import BillLine, BillPair, UnitLine

_MOST_ON_A_SIDE = 3
"""With more causes than this, each with its range and its areas, a sentence cannot be read aloud."""
_SLIGHT = Decimal("0.2")
"""A cause is slight where it is less than this share of the largest."""


class ExplainedMove(LightData):
    """How one bill, or what one tariff charges for a kWh, moved from column B."""

    id: str
    difference: Decimal
    parts: dict[CauseName, Decimal]
    """The diff's parts. Fuel prices and the cap are left out where they cancel each other.

    The seller's extras are two parts where some rose and some fell.
    """
    held_by_cap: bool
    """Whether fuel prices moved, and had no effect because they were over the cap in both months."""


class Factor(LightData):
    """A cause on one side, with how far it moved each that it concerns."""

    name: CauseName
    side: str
    sizes: dict[str, Decimal]

    @property
    def largest(self) -> Decimal:
        return max(self.sizes.values())


class Account(LightData):
    """Why all those that went one way did so."""

    direction: str
    ids: list[str]
    factors: list[Factor]
    """Those that pulled its way and then those that offset them, each side with its largest first."""
    minor: list[Factor]
    """Rounding and the smallest causes, which are nobody's main cause and come as an afterthought."""


def _is_over_cap(unit: Unit) -> bool:
    basis = unit.basis
    return bool(basis and basis.cap and basis.average > basis.cap)


def _explained(reason: Reason, old: Unit, new: Unit, bill: BillPair | None) -> ExplainedMove:
    parts = dict(reason.parts)
    cancels = "cap" in parts and parts.get("fuel_prices") == -parts["cap"]
    if cancels:
        del parts["fuel_prices"], parts["cap"]
    named = named_parts(parts, old, new, bill)
    # The island term follows fuel prices under a cap of its own, and a revision may have moved the cap.
    moved_otherwise = any(name.routine and name.cause != "rounding" for name in named) or "revision" in parts
    held_by_cap = cancels and _is_over_cap(old) and _is_over_cap(new) and not moved_otherwise
    return ExplainedMove(reason.id, reason.difference, named, held_by_cap)


def bill_moves(bills: Iterable[tuple[BillLine, UnitLine]]) -> list[ExplainedMove]:
    """The moves of the bills that have a column B. Each comes with its unit line."""
    moves = []
    for bill, line in bills:
        pair = bill.model
        if pair.previous and line.previous:
            reason = bill_reason(bill.key, pair.previous, pair.current, line.previous, line.current)
            moves.append(_explained(reason, line.previous, line.current, pair))
    return moves


def rate_moves(lines: Iterable[UnitLine]) -> list[ExplainedMove]:
    """The moves of the lines that have a single rate for a kWh in both months."""
    moves = []
    for line in lines:
        if line.previous and (reason := paid_reason(line.key, line.previous, line.current)):
            moves.append(_explained(reason, line.previous, line.current, None))
    return moves


def _main_causes(move: ExplainedMove) -> list[tuple[CauseName, str]]:
    """The largest cause on the side that it moved, or on each side if it did not move."""
    went = direction(move.difference)
    main = []
    for side in ("up", "down") if went == "same" else (went,):
        sizes = {name: abs(part) for name, part in move.parts.items() if direction(part) == side}
        main.append((max(sizes, key=sizes.__getitem__), side))
    return main


def _rounding_decides(move: ExplainedMove) -> bool:
    """Whether the other causes alone would have taken it another way."""
    others = sum((part for name, part in move.parts.items() if name.cause != "rounding"), Decimal(0))
    return direction(others) != direction(move.difference)


def _factors(moves: Sequence[ExplainedMove]) -> list[Factor]:
    sizes: dict[tuple[CauseName, str], dict[str, Decimal]] = defaultdict(dict)
    for move in moves:
        for name, part in move.parts.items():
            sizes[name, direction(part)][move.id] = abs(part)
    return [Factor(name, side, of_each) for (name, side), of_each in sizes.items()]


def _is_slight(factor: Factor, factors: list[Factor], moves: Sequence[ExplainedMove]) -> bool:
    """Whether it is a routine cause of only some, which is small and goes one way."""
    both_ways = any(other.name == factor.name and other.side != factor.side for other in factors)
    small = factor.largest < _SLIGHT * factors[0].largest
    return factor.name.routine and len(factor.sizes) < len(moves) and small and not both_ways


def _is_idle_rounding(factor: Factor, moves: Sequence[ExplainedMove]) -> bool:
    concerned = (move for move in moves if move.id in factor.sizes)
    return factor.name.cause == "rounding" and not any(map(_rounding_decides, concerned))


def _with_room(factors: list[Factor], taken: Counter[str]) -> int:
    """How many of the factors come before the first whose side is full."""
    for position, factor in enumerate(factors):
        taken[factor.side] += 1
        if taken[factor.side] > _MOST_ON_A_SIDE:
            return position
    return len(factors)


def _minor(factors: list[Factor], moves: Sequence[ExplainedMove]) -> list[Factor]:
    """Of factors in order of size: rounding that decides nothing, and for several moves the smallest."""
    main = {cause for move in moves for cause in _main_causes(move)}
    others = [each for each in factors if (each.name, each.side) not in main]
    rounding = [each for each in others if _is_idle_rounding(each, moves)]
    if len(moves) == 1:
        return rounding
    others = [each for each in others if each not in rounding]
    kept = _with_room(others, Counter(side for _name, side in main))
    while kept and _is_slight(others[kept - 1], factors, moves):
        kept -= 1
    return others[kept:] + rounding


def _account(moves: Sequence[ExplainedMove]) -> Account:
    went = direction(moves[0].difference)
    factors = sorted(_factors(moves), key=lambda each: (each.largest, len(each.sizes)), reverse=True)
    minor = _minor(factors, moves)
    spelled_out = sorted((each for each in factors if each not in minor), key=lambda each: each.side != went)
    return Account(went, [move.id for move in moves], spelled_out, minor)


def accounts(moves: Sequence[ExplainedMove]) -> list[Account]:
    """An account of the rises, one of the falls, and one of those whose causes cancel out.

    That of the most comes first. There is none where nothing but fuel prices and rounding had an effect.
    """
    if all(name.routine for move in moves for name in move.parts):
        return []
    groups = grouped([move for move in moves if move.parts], lambda move: direction(move.difference))
    return [_account(group) for group in sorted(groups, key=len, reverse=True)]
