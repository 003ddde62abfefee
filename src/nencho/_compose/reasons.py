"""The sentence that says why bills, or units, moved when more than fuel moved them."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._calculate.causes import Parts, bill_causes, paid_causes
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Unit
from nencho._model.release import BillLine, UnitLine
from nencho._model.rule import Rule

WordedParts = dict[str, Decimal]
"""Amounts by their cause in words. They add up to the difference."""
_LabelledAmounts = list[tuple[str, Decimal]]

_MOST_NAMES = 3


def _subsidy_key(old: Unit, new: Unit) -> str:
    if not old.subsidy:
        return "reason.subsidy_began"
    if not new.subsidy:
        return "reason.subsidy_ended"
    return f"reason.subsidy_{direction(new.subsidy - old.subsidy)}"


def _extras(unit: Unit) -> list[tuple[str, Decimal | None]]:
    return [(term.rule.name or "", term.amount) for term in unit.terms if term.rule.extra]


def _changed_extras(old: Unit, new: Unit) -> list[str]:
    """The names of the seller's extra terms that began, ended or changed in amount."""
    before = _extras(old)
    after = _extras(new)
    unchanged = set(before) & set(after)
    return [name for name, amount in after + before if (name, amount) not in unchanged]


def _term_key(voice: Voice, rule: Rule) -> str:
    """A term that goes by its usual name may have a sentence of its own, `reason.ID`."""
    if not rule.name and f"reason.{rule.id}" in voice.wording:
        return f"reason.{rule.id}"
    return "reason.term" if rule.standing else "reason.extras"


def _cause_words(
    voice: Voice, parts: Parts, old: Unit, new: Unit, revision_key: str | None
) -> dict[str, str]:
    """The words for each cause that has its own, and that moved the amount."""
    keys = {
        "subsidy": _subsidy_key(old, new),
        "surcharge": f"reason.surcharge_{direction(parts.get('surcharge', Decimal(0)))}",
        "revision": revision_key,
        "conditions": "reason.conditions",
        "extras": "reason.extras",
    }
    extras = voice.join(_changed_extras(old, new))
    words = {cause: voice.say(key, names=extras) for cause, key in keys.items() if key and parts.get(cause)}
    for rule in (*old.inputs.tariff.terms, *new.inputs.tariff.terms):
        if parts.get(rule.cause) and not rule.extra and not rule.follows_fuel:
            words[rule.cause] = voice.say(_term_key(voice, rule), names=voice.show(rule.title))
    return words


def _in_words(voice: Voice, parts: Parts, old: Unit, new: Unit, revision_key: str | None) -> WordedParts:
    """The parts under their causes' words. Whatever has no words of its own goes with fuel."""
    words = _cause_words(voice, parts, old, new, revision_key)
    worded = {text: parts[cause] for cause, text in words.items()}
    rest = sum((part for cause, part in parts.items() if cause not in words), Decimal(0))
    worded[voice.say("reason.rounding" if rest == parts["rounding"] else "reason.fuel")] = rest
    return worded


def _detail(
    voice: Voice, concerned: _LabelledAmounts, all_labels: list[str], show: Callable[[Decimal], str]
) -> str:
    """What follows a cause in brackets: its amount if it concerns everyone, or else whom it concerns."""
    if len(concerned) == len(all_labels):
        amounts = sorted(amount for _label, amount in concerned)
        least, most = show(amounts[0]), show(amounts[-1])
        return least if least == most else voice.say("common.range", first=least, last=most)
    labels = [label for label, _amount in concerned]
    others = [label for label in all_labels if label not in labels]
    labels_tell_them_apart = len(labels) + len(others) == len(all_labels)
    if labels_tell_them_apart and len(labels) <= _MOST_NAMES:
        return voice.join(labels)
    if labels_tell_them_apart and len(others) <= _MOST_NAMES:
        return voice.say("reason.except", names=voice.join(others))
    return voice.say("reason.some")


def _listed(voice: Voice, causes: list[str]) -> str:
    """`A, B and C`."""
    earlier = voice.join(causes[:-1], "common.comma")
    return voice.join([earlier, causes[-1]], "reason.last") if earlier else causes[-1]


def _by_side_and_cause(moves: Sequence[tuple[str, WordedParts]]) -> dict[tuple[str, str], _LabelledAmounts]:
    """Whom each cause moved, and how far. The side is `up` or `down`."""
    concerned: dict[tuple[str, str], _LabelledAmounts] = defaultdict(list)
    for label, parts in moves:
        for cause, part in parts.items():
            if part:
                concerned[direction(part), cause].append((label, abs(part)))
    return concerned


def _sentence(
    voice: Voice, subject_key: str, moves: Sequence[tuple[str, WordedParts]], show: Callable[[Decimal], str]
) -> str:
    """A cause that raises some and lowers others stands on both sides, each time with whom it concerns."""
    ordinary = (voice.say("reason.fuel"), voice.say("reason.rounding"))
    concerned = _by_side_and_cause(moves)
    if all(cause in ordinary for _side, cause in concerned):
        return ""
    all_labels = [label for label, _parts in moves]
    ordinary_last = sorted(concerned, key=lambda side_and_cause: side_and_cause[1] in ordinary)
    sides: dict[str, list[str]] = defaultdict(list)
    for side, cause in ordinary_last:
        detail = _detail(voice, concerned[side, cause], all_labels, show)
        sides[side].append(cause + voice.say("common.brackets", text=detail))
    lists = {side: _listed(voice, causes) for side, causes in sides.items()}
    which_sides = "both" if len(lists) == 2 else next(iter(lists))
    return voice.say(f"reason.{which_sides}", subject=voice.say(subject_key), **lists)


def why_bills_moved(voice: Voice, bills: Sequence[tuple[str, BillLine, UnitLine]]) -> str:
    """The sentence for labelled bills, each with its unit line. It is empty where fuel alone moved them."""
    moves = []
    for label, bill, line in bills:
        if bill.model.previous and line.previous:
            parts = bill_causes(bill.model.previous, bill.model.current, line.previous, line.current)
            revision_key = "reason.revision" if bill.model.revised or line.revised else None
            moves.append((label, _in_words(voice, parts, line.previous, line.current, revision_key)))
    return _sentence(voice, "reason.bill", moves, voice.yen)


def why_units_moved(voice: Voice, lines: Sequence[tuple[str, UnitLine]]) -> str:
    """The sentence for what labelled tariffs charge for a kWh: the unit with the terms beside it."""
    moves = []
    for label, line in lines:
        if line.previous and None not in (paid_rate(line.previous), paid_rate(line.current)):
            parts = paid_causes(line.previous, line.current, round_first=True)
            revision_key = "reason.new_terms" if line.revised else None
            moves.append((label, _in_words(voice, parts, line.previous, line.current, revision_key)))
    return _sentence(voice, "reason.unit", moves, voice.rate)
