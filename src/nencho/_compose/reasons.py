"""The sentence that says why bills, or units, moved when more than fuel moved them."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._calculate.causes import bill_causes, paid_causes
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Unit
from nencho._model.release import BillLine, UnitLine

WordedParts = dict[str, Decimal]
"""Amounts by their cause in words. They add up to the difference."""

_MOST_NAMES = 3


def _subsidy(old: Unit, new: Unit) -> str:
    change = "began" if not old.subsidy else "ended" if not new.subsidy else ""
    return f"subsidy_{change or direction(new.subsidy - old.subsidy)}"


def _changed_extras(old: Unit, new: Unit) -> list[str]:
    before, after = (
        {(term.rule.name or "", term.amount): None for term in unit.terms if term.rule.extra}
        for unit in (old, new)
    )
    return [name for name, rate in after | before if ((name, rate) in before) != ((name, rate) in after)]


def _in_words(voice: Voice, parts: WordedParts, old: Unit, new: Unit, revision: str | None) -> WordedParts:
    """Whatever has no words of its own goes with fuel."""
    keys = {
        "subsidy": _subsidy(old, new),
        "surcharge": f"surcharge_{direction(parts.get('surcharge', Decimal(0)))}",
        "revision": revision,
        "conditions": "conditions",
        "extras": "extras",
    }
    names = voice.join(_changed_extras(old, new))
    words = {
        cause: voice.say(f"reason.{key}", names=names)
        for cause, key in keys.items()
        if key and parts.get(cause)
    }
    for rule in (*old.inputs.tariff.terms, *new.inputs.tariff.terms):
        if not (rule.extra or rule.follows_fuel):
            own = "" if rule.name else f"reason.{rule.id}"
            key = own if own in voice.wording else "reason.term" if rule.standing else "reason.extras"
            words[rule.cause] = voice.say(key, names=voice.show(rule.title))
    named = {cause: text for cause, text in words.items() if parts.get(cause)}
    rest = sum((part for cause, part in parts.items() if cause not in named), Decimal(0))
    found = {text: parts[cause] for cause, text in named.items()}
    return found | {voice.say("reason.rounding" if rest == parts["rounding"] else "reason.fuel"): rest}


def _sentence(
    voice: Voice, subject: str, moves: Sequence[tuple[str, WordedParts]], show: Callable[[Decimal], str]
) -> str:
    """A cause that raises some and lowers others stands on both sides, each time with whom it concerns."""
    ordinary = (voice.say("reason.fuel"), voice.say("reason.rounding"))
    found: dict[tuple[str, str], list[tuple[str, Decimal]]] = defaultdict(list)
    for label, parts in moves:
        for cause, part in parts.items():
            if part:
                found[direction(part), cause].append((label, abs(part)))
    if all(cause in ordinary for _side, cause in found):
        return ""

    def detail(concerned: list[tuple[str, Decimal]]) -> str:
        if len(concerned) == len(moves):
            amounts = sorted(amount for _label, amount in concerned)
            first, last = show(amounts[0]), show(amounts[-1])
            return first if first == last else voice.say("common.range", first=first, last=last)
        labels = [label for label, _amount in concerned]
        others = [label for label, _parts in moves if label not in labels]
        if len(labels) + len(others) == len(moves):  # The labels tell them apart.
            if len(labels) <= _MOST_NAMES:
                return voice.join(labels)
            if len(others) <= _MOST_NAMES:
                return voice.say("reason.except", names=voice.join(others))
        return voice.say("reason.some")

    sides: dict[str, list[str]] = defaultdict(list)
    for side, cause in sorted(found, key=lambda item: item[1] in ordinary):
        sides[side].append(cause + voice.say("common.brackets", text=detail(found[side, cause])))
    lists = {
        side: voice.join(
            [*filter(None, [voice.join(causes[:-1], "common.comma")]), causes[-1]], "reason.last"
        )
        for side, causes in sides.items()
    }
    key = "both" if len(lists) == 2 else next(iter(lists))
    return voice.say(f"reason.{key}", subject=voice.say(subject), **lists)


def why_bills_moved(voice: Voice, bills: Sequence[tuple[str, BillLine, UnitLine]]) -> str:
    """For labelled bills, each with its unit line. Empty where fuel alone moved them."""
    moves = []
    for label, bill, line in bills:
        if bill.model.previous and line.previous:
            parts = bill_causes(bill.model.previous, bill.model.current, line.previous, line.current)
            revision = "revision" if bill.model.revised or line.revised else None
            moves.append((label, _in_words(voice, parts, line.previous, line.current, revision)))
    return _sentence(voice, "reason.bill", moves, voice.yen)


def why_units_moved(voice: Voice, lines: Sequence[tuple[str, UnitLine]]) -> str:
    """The same for what labelled tariffs charge for a kWh: the unit with the terms beside it."""
    moves = []
    for label, line in lines:
        if line.previous and None not in (paid_rate(line.previous), paid_rate(line.current)):
            parts = paid_causes(line.previous, line.current)
            revision = "new_terms" if line.revised else None
            moves.append((label, _in_words(voice, parts, line.previous, line.current, revision)))
    return _sentence(voice, "reason.unit", moves, voice.rate)
