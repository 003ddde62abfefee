"""The one sentence on why bills or units moved, as earlier releases of nencho wrote it.

It is kept so that a month which they sealed can be drawn from its record word for word. Do not mend it.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._calculate.causes import Parts, bill_causes, paid_causes
from nencho._compose.cause_names import subsidy_key
from nencho._compose.voice import Voice, direction
from nencho._model.figures import Unit
from nencho._model.release import BillLine, Release, UnitLine
from nencho._model.rule import Rule

WordedParts = dict[str, Decimal]
"""Amounts by their cause in words. They add up to the difference."""
_LabelledAmounts = list[tuple[str, Decimal]]

_MOST_NAMES = 3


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
        "subsidy": subsidy_key(old, new),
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


def _by_side_and_cause(moves: Sequence[tuple[str, WordedParts]]) -> dict[tuple[str, str], _LabelledAmounts]:
    """Whom each cause moved, and how far. The side is `up` or `down`."""
    concerned: dict[tuple[str, str], _LabelledAmounts] = defaultdict(list)
    for label, parts in moves:
        for cause, part in parts.items():
            if part:
                concerned[direction(part), cause].append((label, abs(part)))
    return concerned


def _is_ordinary(voice: Voice, parts: WordedParts) -> bool:
    ordinary = (voice.say("reason.fuel"), voice.say("reason.rounding"))
    return all(cause in ordinary for cause, part in parts.items() if part)


def _sentence(
    voice: Voice, subject_key: str, moves: Sequence[tuple[str, WordedParts]], show: Callable[[Decimal], str]
) -> str:
    """A cause that raises some and lowers others stands on both sides, each time with whom it concerns."""
    ordinary = (voice.say("reason.fuel"), voice.say("reason.rounding"))
    concerned = _by_side_and_cause(moves)
    # The first release had no such sentence.
    if not voice.had("reason.both") or all(_is_ordinary(voice, parts) for _label, parts in moves):
        return ""
    all_labels = [label for label, _parts in moves]
    ordinary_last = sorted(concerned, key=lambda side_and_cause: side_and_cause[1] in ordinary)
    sides: dict[str, list[str]] = defaultdict(list)
    for side, cause in ordinary_last:
        detail = _detail(voice, concerned[side, cause], all_labels, show)
        sides[side].append(cause + voice.say("common.brackets", text=detail))
    lists = {side: voice.listed(causes) for side, causes in sides.items()}
    which_sides = "both" if len(lists) == 2 else next(iter(lists))
    return voice.say(f"reason.{which_sides}", subject=voice.say(subject_key), **lists)


def _bill_parts(voice: Voice, bill: BillLine, line: UnitLine) -> WordedParts:
    if not bill.model.previous or not line.previous:
        return {}
    parts = bill_causes(bill.model.previous, bill.model.current, line.previous, line.current)
    revision_key = "reason.revision" if bill.model.revised or line.revised else None
    return _in_words(voice, parts, line.previous, line.current, revision_key)


def _unit_parts(voice: Voice, line: UnitLine) -> WordedParts:
    if not line.previous or None in (paid_rate(line.previous), paid_rate(line.current)):
        return {}
    parts = paid_causes(line.previous, line.current, round_first=True)
    return _in_words(voice, parts, line.previous, line.current, "reason.new_terms" if line.revised else None)


def of_bills(voice: Voice, bills: Sequence[tuple[str, BillLine, UnitLine]]) -> str:
    """The sentence for labelled bills, each with its unit line."""
    moves = [(label, parts) for label, bill, line in bills if (parts := _bill_parts(voice, bill, line))]
    return _sentence(voice, "reason.bill", moves, voice.yen)


def of_units(voice: Voice, lines: Sequence[tuple[str, UnitLine]]) -> str:
    """The sentence for what labelled tariffs charge for a kWh."""
    moves = [(label, parts) for label, line in lines if (parts := _unit_parts(voice, line))]
    return _sentence(voice, "reason.unit", moves, voice.rate)


def earlier_sizes(release: Release) -> set[Decimal]:
    """The amounts that the sentence could give, for proofreading a notice that has it."""
    voice = Voice.shipped("ja")
    lines = release.units
    of_each = [_unit_parts(voice, line) for line in lines.values()]
    of_each += [_bill_parts(voice, bill, lines[bill.unit_key]) for bill in release.bills.values()]
    said = [parts for parts in of_each if not _is_ordinary(voice, parts)]
    return {abs(part) for parts in said for part in parts.values() if part}
