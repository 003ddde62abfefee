"""The box at the top of the notice: up or down, by how much, and why."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from nencho._calculate.bill import paid_rate
from nencho._compose.bill_tables import bill_label
from nencho._compose.labels import Labels
from nencho._compose.reasons import why_bills_moved, why_units_moved
from nencho._compose.sentences import change_in_words, subsidy_ended
from nencho._compose.unit_notes import titles
from nencho._compose.voice import Voice, direction
from nencho._model.release import BillLine, Release, UnitLine


@dataclass(frozen=True)
class Card:
    """`175円` and `値下がり`: the word gives the direction, so the amount has no sign."""

    label: str
    amount: str
    word: str
    detail: str
    direction: str = "same"
    """`up`, `down` or `same`: its class in the stylesheet."""


@dataclass(frozen=True)
class Summary:
    headline: str
    cards: list[Card]
    footnote: str
    reason: str


class _Movement(NamedTuple):
    """How a bill or a unit moved since last month."""

    label: str
    change: Decimal
    detail: str


def _card(voice: Voice, movement: _Movement, show: Callable[[Decimal], str]) -> Card:
    label, change, detail = movement
    if not change:
        return Card(label, voice.say("summary.same"), "", detail)
    return Card(
        label, show(abs(change)), voice.say(f"summary.{direction(change)}"), detail, direction(change)
    )


def _headline(voice: Voice, subject: str, movements: list[_Movement], *, partial: bool = False) -> str:
    """Which way they all moved. A `partial` list lacks some, so it claims no one direction."""
    if not movements:
        return ""
    directions = {direction(movement.change) for movement in movements}
    overall = directions.pop() if len(directions) == 1 and not partial else "mixed"
    return voice.say(f"summary.all_{overall}", subject=subject)


def _by_bills(release: Release, voice: Voice, labels: Labels, bills: list[BillLine]) -> Summary:
    """One bill is a sentence; several have a card each."""
    say = voice.say
    footnote = subsidy_ended(release, voice)
    labelled = [(bill_label(labels, release, bill), bill) for bill in bills]
    # A lone bill is the headline's subject. Beside cards, the reason must not seem to cover a bill with none.
    explained = bills if len(bills) == 1 else release.bills.values()
    reason = why_bills_moved(labels, [(bill_label(labels, release, bill), bill) for bill in explained])
    if len(bills) == 1:
        label, bill = labelled[0]
        total = voice.yen(bill.model.current.total)
        headline = say("summary.one", total=total, change=change_in_words(voice, bill))
        household = labels.household(bill.model.current.inputs)
        if labels.many_areas:
            household = say("label.line", area=label, kind=household)
        footnote = voice.sentences(say("summary.household", household=household), footnote)
        return Summary(headline, [], footnote, reason)
    movements = [
        _Movement(
            label, bill.model.difference, say("summary.total", total=voice.yen(bill.model.current.total))
        )
        for label, bill in labelled
        if bill.model.difference is not None
    ]
    cards = [_card(voice, movement, voice.yen) for movement in movements]
    partial = len(bills) < len(release.bills) and voice.tells_causes
    return Summary(
        _headline(voice, say("summary.bills"), movements, partial=partial), cards, footnote, reason
    )


def _unit_movement(voice: Voice, label: str, line: UnitLine) -> _Movement | None:
    """None unless both months have a single rate for a kWh."""
    current = paid_rate(line.current)
    previous = paid_rate(line.previous) if line.previous else None
    if current is None or previous is None:
        return None
    key = "summary.rate_taxed" if line.tariff.before_tax else "summary.rate"
    rate = voice.say("common.per_kwh", amount=voice.unit(current))
    return _Movement(label, current - previous, voice.say(key, rate=rate))


def _units_subject(voice: Voice, lines: list[UnitLine]) -> str:
    """The unit, with the terms beside it. One that has just ended is in the change too."""
    units = [line.current for line in lines]
    if voice.tells_causes:
        units += [line.previous for line in lines if line.previous]
    beside = [term for unit in units for term in unit.at("beside") if term.rule.per == "kwh"]
    if beside:
        return voice.say("summary.units_with", names=titles(voice, beside, "common.and"))
    return voice.say("summary.units")


def _by_units(release: Release, voice: Voice, labels: Labels) -> Summary:
    """What the customer pays for a kWh: the unit with the terms beside it."""
    movements = []
    compared = []
    left_out = []
    for line in release.units.values():
        label = labels.in_release(line)
        if movement := _unit_movement(voice, label, line):
            movements.append(movement)
            compared.append(line)
        else:
            left_out.append(label)
    subject = _units_subject(voice, compared)
    see_the_table = voice.say("summary.others", names=labels.few(left_out)) if left_out else ""
    return Summary(
        headline=_headline(voice, subject, movements, partial=bool(left_out)),
        cards=[_card(voice, movement, voice.rate) for movement in movements],
        footnote=voice.sentences(see_the_table, subsidy_ended(release, voice)),
        reason=why_units_moved(labels),
    )


def summary(release: Release, voice: Voice, labels: Labels) -> Summary:
    """By the model bills where there are any, else by the units."""
    bills = [bill for bill in release.bills.values() if bill.model.difference is not None]
    return _by_bills(release, voice, labels, bills) if bills else _by_units(release, voice, labels)
