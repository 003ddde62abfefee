"""What to call each cause that the diff gives."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._calculate.causes import Parts, extras_moves
from nencho._calculate.columns import constants_of_tariff
from nencho._calculate.rounding import ZERO, round_to_sen, round_to_yen
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Unit
from nencho._model.release import BillPair
from nencho._model.rule import Rule, Term
from nencho._model.steps import Value, say


class CauseName(LightData):
    """A cause of the diff, with the sentence that names it."""

    cause: str
    key: str
    case: str | None = None
    """What happened to the terms: `began` or `ended`, or for a relief `larger` or `smaller`."""
    titles: tuple[Value, ...] = ()
    """The terms that the sentence names."""
    routine: bool = False
    """Whether it is fuel prices or rounding, which move every month and need no sentence of their own."""

    def words(self, voice: Voice) -> str:
        key = voice.key(self.key, self.case) if self.case else self.key
        return voice.say(key, names=voice.join([voice.show(title) for title in self.titles]))


_NamedPart = tuple[CauseName, Decimal]

_FIXED_NAMES = {
    "fuel_prices": CauseName("fuel_prices", "reason.fuel", routine=True),
    "rounding": CauseName("rounding", "reason.rounding", routine=True),
    "conditions": CauseName("conditions", "reason.conditions"),
}


def subsidy_key(old: Unit, new: Unit) -> str:
    if not old.subsidy:
        return "reason.subsidy_began"
    if not new.subsidy:
        return "reason.subsidy_ended"
    return f"reason.subsidy_{direction(new.subsidy - old.subsidy)}"


def _case(before: list[Rule], after: list[Rule]) -> str | None:
    if bool(before) == bool(after):
        return None
    return "began" if after else "ended"


def _titles(rules: list[Rule]) -> tuple[Value, ...]:
    """A term's usual name is made for a table's head, and a sentence may need more words around it."""
    return tuple(dict.fromkeys(rule.name or say("reason.usual_name", name=rule.title) for rule in rules))


def _standing_only_in(unit: Unit, other: Unit) -> list[Rule]:
    """The terms of the unit's formula that the other's lacks."""
    others = {rule.key for rule in other.inputs.tariff.terms}
    return [rule for rule in unit.inputs.tariff.terms if rule.standing and rule.key not in others]


def _constants_without(unit: Unit, rules: list[Rule]) -> dict[str, object]:
    """The tariff's constants, but for its version and those of these terms."""
    return {
        constant.key: constant.value
        for constant in constants_of_tariff(unit.inputs.tariff)
        if constant.rule not in rules and constant.key != "version"
    }


def _pull_one_way(unit: Unit, rules: list[Rule]) -> bool:
    amounts = [term.amount for term in unit.terms if term.rule in rules]
    return len({direction(amount) for amount in amounts if amount}) <= 1


def _revision_name(old: Unit, new: Unit, bill: BillPair | None) -> CauseName:
    """A revision goes by its terms' names, if all that it did was to begin or end terms of one sign."""
    key = "reason.revision" if bill else "reason.new_terms"
    ended = _standing_only_in(old, new)
    begun = _standing_only_in(new, old)
    case = _case(ended, begun)
    same_otherwise = _constants_without(old, ended) == _constants_without(new, begun)
    one_way = _pull_one_way(old, ended) and _pull_one_way(new, begun)
    if case and same_otherwise and one_way and not (bill and bill.revised):
        return CauseName("revision", key, case, _titles(ended + begun))
    return CauseName("revision", key)


def _terms_of(cause: str, unit: Unit, bill: BillPair | None) -> list[Term]:
    """The terms behind a cause. One that is charged per kW or per contract bears on a bill alone."""
    return [term for term in unit.terms if term.rule.cause == cause and (bill or term.rule.per == "kwh")]


def _changed(terms: list[Term], others: list[Term]) -> list[Rule]:
    """The rules of the terms that `others` lack, or charge otherwise."""

    def charge(term: Term) -> tuple[object, ...]:
        return term.rule.key, term.amount, term.rule.position, term.rule.per

    unchanged = set(map(charge, others))
    return [term.rule for term in terms if term.amount and charge(term) not in unchanged]


def _extras_name(cause: str, part: Decimal, before: list[Term], after: list[Term]) -> CauseName:
    """An extra or a relief begins, ends or is changed."""
    changed = _changed(after, before) + _changed(before, after)
    keys = {rule.key for rule in changed}
    case = _case(
        [term.rule for term in before if term.rule.key in keys],
        [term.rule for term in after if term.rule.key in keys],
    )
    if not case and all(term.rule.position == "relief" and term.share() <= 0 for term in before + after):
        case = "smaller" if part > 0 else "larger"
    return CauseName(cause, "reason.extras", case, _titles(changed or [term.rule for term in before + after]))


def _term_name(cause: str, part: Decimal, old: Unit, new: Unit, bill: BillPair | None) -> CauseName:
    """A term of the formula moves with its inputs. Whatever else happens to it is a revision."""
    before = _terms_of(cause, old, bill)
    after = _terms_of(cause, new, bill)
    rule = (after or before)[0].rule
    if not rule.standing:
        return _extras_name(cause, part, before, after)
    key = "reason.market" if rule.id == "market" and not rule.name else "reason.term"
    return CauseName(cause, key, titles=_titles([rule]), routine=rule.follows_fuel)


def _cause_name(cause: str, part: Decimal, old: Unit, new: Unit, bill: BillPair | None) -> CauseName:
    match cause:
        case "subsidy":
            return CauseName(cause, subsidy_key(old, new))
        case "surcharge":
            return CauseName(cause, f"reason.surcharge_{direction(part)}")
        case "cap":
            # What the cap keeps off the bill grows when this part is negative.
            return CauseName(cause, f"reason.cap_{direction(-part)}")
        case "revision":
            return _revision_name(old, new, bill)
    return _FIXED_NAMES.get(cause) or _term_name(cause, part, old, new, bill)


def _extras_by_side(part: Decimal, old: Unit, new: Unit, bill: BillPair | None) -> Iterator[_NamedPart]:
    """The extras that went the way of their sum, and then those that offset them. The two add up to it."""
    moves = extras_moves(old, new, (bill.previous, bill.current) if bill and bill.previous else None)
    along = {key for key, move in moves.items() if move * part > 0}
    against = {key for key, move in moves.items() if move * part < 0}
    rounded = round_to_yen if bill else round_to_sen
    offset = rounded(sum((moves[key] for key in against), ZERO))
    for keys, amount in ((along, part - offset), (against, offset)):
        if amount:
            before = [term for term in old.terms if term.rule.key in keys]
            after = [term for term in new.terms if term.rule.key in keys]
            yield _extras_name("extras", amount, before, after), amount


def named_parts(parts: Parts, old: Unit, new: Unit, bill: BillPair | None) -> dict[CauseName, Decimal]:
    """The parts of a move from `old` to `new` by their names: of the bill's move, if there is a bill."""
    named: dict[CauseName, Decimal] = defaultdict(Decimal)
    for cause, part in parts.items():
        if cause == "extras":
            for name, amount in _extras_by_side(part, old, new, bill):
                named[name] += amount
        else:
            named[_cause_name(cause, part, old, new, bill)] = part
    return dict(named)
