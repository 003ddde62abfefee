"""The box at the top of the notice: up or down, by how much, and why."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from nencho._calculate.bill import paid_rate
from nencho._compose.bill_tables import bill_label
from nencho._compose.labels import Labels
from nencho._compose.press_release import change_in_words, subsidy_ended
from nencho._compose.reasons import why_bills_moved, why_units_moved
from nencho._compose.unit_notes import titles
from nencho._compose.voice import Voice, direction
from nencho._model.release import BillLine, Release


@dataclass(frozen=True)
class Card:
    """`175円` and `値下がり`: the word gives the direction, so the amount has no sign."""

    label: str
    amount: str
    word: str
    detail: str


@dataclass(frozen=True)
class Summary:
    headline: str
    cards: list[Card]
    footnote: str
    reason: str


def _cards(
    voice: Voice,
    subject: str,
    moves: list[tuple[str, Decimal, str]],
    show: Callable[[Decimal], str],
    *,
    partial: bool = False,
) -> tuple[str, list[Card]]:
    """The headline, and a card for each label, change and detail. A `partial` list speaks for no whole."""
    cards = [
        Card(label, show(abs(change)), voice.say(f"summary.{direction(change)}"), detail)
        if change
        else Card(label, voice.say("summary.same"), "", detail)
        for label, change, detail in moves
    ]
    directions = {direction(change) for _label, change, _detail in moves}
    overall = directions.pop() if len(directions) == 1 and not partial else "mixed"
    return voice.say(f"summary.all_{overall}", subject=subject) if moves else "", cards


def _by_bills(release: Release, voice: Voice, labels: Labels, bills: list[BillLine]) -> Summary:
    say, footnote = voice.say, subsidy_ended(release, voice)
    named = [(bill_label(labels, release, bill), bill) for bill in bills]
    reason = why_bills_moved(voice, [(label, bill, labels.lines[bill.unit_key]) for label, bill in named])
    if len(bills) == 1:
        label, now = named[0][0], bills[0].model.current
        headline = say("summary.one", total=voice.yen(now.total), change=change_in_words(voice, bills[0]))
        household = labels.household(now.inputs)
        household = say("label.line", area=label, kind=household) if labels.many_areas else household
        return Summary(
            headline, [], voice.sentences(say("summary.household", household=household), footnote), reason
        )
    moves = [
        (label, bill.model.difference, say("summary.total", total=voice.yen(bill.model.current.total)))
        for label, bill in named
        if bill.model.difference is not None
    ]
    return Summary(*_cards(voice, say("summary.bills"), moves, voice.yen), footnote, reason)


def _by_units(release: Release, voice: Voice, labels: Labels) -> Summary:
    """What the customer pays for a kWh: the unit with the terms beside it."""
    say, moves, others, named = voice.say, [], [], []
    for line in release.units.values():
        label, now = labels.in_release(line), paid_rate(line.current)
        if now is None or (before := paid_rate(line.previous) if line.previous else None) is None:
            others.append(label)
            continue
        key = "summary.rate_taxed" if line.tariff.before_tax else "summary.rate"
        moves.append((label, now - before, say(key, rate=say("common.per_kwh", amount=voice.unit(now)))))
        named.append((label, line))
    outside = [term for _label, line in named for term in line.current.at("beside") if term.rule.per == "kwh"]
    subject = (
        say("summary.units_with", names=titles(voice, outside, "common.and"))
        if outside
        else say("summary.units")
    )
    headline, cards = _cards(voice, subject, moves, voice.rate, partial=bool(others))
    elsewhere = say("summary.others", names=labels.few(others)) if others else ""
    footnote = voice.sentences(elsewhere, subsidy_ended(release, voice))
    return Summary(headline, cards, footnote, why_units_moved(voice, named))


def summary(release: Release, voice: Voice, labels: Labels) -> Summary:
    """By the model bills where there are any, else by the units."""
    bills = [bill for bill in release.bills.values() if bill.model.difference is not None]
    return _by_bills(release, voice, labels, bills) if bills else _by_units(release, voice, labels)
