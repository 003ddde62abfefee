"""What has to be said under a tariff's unit."""

from collections.abc import Iterator

from nencho._compose.parts import RowNotes
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import UnitLine
from nencho._model.rule import Term


def titles(voice: Voice, terms: list[Term], joint: str = "common.comma") -> str:
    """The terms' names, joined."""
    return voice.join([voice.show(term.rule.title) for term in terms], joint)


def _term_notes(voice: Voice, terms: list[Term]) -> list[str]:
    return [voice.show(phrase) for term in terms for phrase in term.rule.notes(term)]


def _previous_subsidy_note(voice: Voice, previous: Unit) -> str:
    if previous.subsidy_before_tax:
        return voice.say(
            "unit.previous_subsidy_before_tax",
            amount=voice.rate(previous.subsidy),
            rate=voice.rate(previous.subsidy_before_tax),
        )
    key = "unit.previous_subsidy" if previous.subsidy else "unit.no_previous_subsidy"
    return voice.say(key, amount=voice.rate(voice.discount(previous.subsidy)))


def _current_notes(voice: Voice, unit: Unit, subsidy: bool) -> Iterator[str]:
    yield from _term_notes(voice, list(unit.terms))
    if subsidy and unit.subsidy:
        yield voice.say("unit.subsidy", amount=voice.rate(voice.discount(unit.subsidy)))
    if unit.subsidy_before_tax:
        rate = voice.rate(unit.subsidy_before_tax)
        yield voice.say("unit.subsidy_before_tax", amount=voice.rate(unit.subsidy), rate=rate)
    if pending := [term for term in unit.terms if term.pending]:
        yield voice.say("unit.pending", names=titles(voice, pending))


def _previous_notes(voice: Voice, line: UnitLine) -> Iterator[str]:
    """Last month's note on a term stands only where this month has none, or where it is a relief."""
    previous = line.previous
    if previous is None:
        return
    noted_now = {term.rule.key for term in line.current.terms if term.rule.notes(term)}
    terms = [
        term for term in previous.terms if term.rule.key not in noted_now or term.rule.position == "relief"
    ]
    yield from _term_notes(voice, terms)
    if previous.subsidy != line.current.subsidy:
        yield _previous_subsidy_note(voice, previous)


def _tariff_notes(voice: Voice, line: UnitLine) -> Iterator[str]:
    """What concerns both months: whose subsidy they take, a revision, and the terms outside the unit."""
    subsidised = line.current.subsidy or (line.previous and line.previous.subsidy)
    if line.tariff.subsidy_shift and subsidised:
        yield voice.say("unit.subsidy_next" if line.tariff.subsidy_shift > 0 else "unit.subsidy_previous")
    if line.revised:
        yield voice.say("unit.revised")
    if outside := line.current.at("beside", "apart"):
        yield voice.say("unit.outside", names=titles(voice, outside))
        if line.tariff.before_tax:
            yield voice.say("unit.outside_taxed", names=titles(voice, outside))


def line_notes(voice: Voice, line: UnitLine, own: tuple[str, ...], *, subsidy: bool) -> RowNotes:
    """The notes on one tariff's row, with the seller's `own`. With `subsidy`, one gives this month's."""
    return RowNotes(
        label=[*_tariff_notes(voice, line), *own],
        current=list(_current_notes(voice, line.current, subsidy)),
        previous=list(_previous_notes(voice, line)),
    )
