"""What has to be said under a tariff's unit."""

from collections.abc import Iterator

from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import UnitLine
from nencho._model.rule import Term


def titles(voice: Voice, terms: list[Term], joint: str = "common.comma") -> str:
    """The terms' names, joined."""
    return voice.join([voice.show(term.rule.title) for term in terms], joint)


def _term_notes(voice: Voice, line: UnitLine) -> list[str]:
    """Last month's note on a term stands only where this month has none, or where it is a relief."""
    this_month = {term.rule.key: term.rule.notes(term) for term in line.current.terms}
    phrases = [phrase for of_term in this_month.values() for phrase in of_term]
    for term in line.previous.terms if line.previous else ():
        if not this_month.get(term.rule.key) or term.rule.position == "relief":
            phrases += term.rule.notes(term)
    return list(map(voice.show, phrases))


def _previous_subsidy_note(voice: Voice, previous: Unit) -> str:
    if previous.subsidy_before_tax:
        return voice.say(
            "unit.previous_subsidy_before_tax",
            amount=voice.rate(previous.subsidy),
            rate=voice.rate(previous.subsidy_before_tax),
        )
    key = "unit.previous_subsidy" if previous.subsidy else "unit.no_previous_subsidy"
    return voice.say(key, amount=voice.rate(voice.discount(previous.subsidy)))


def _subsidy_notes(voice: Voice, line: UnitLine) -> Iterator[str]:
    """Last month's subsidy where it differs, which month's subsidy applies, and its amount before tax."""
    current = line.current
    previous = line.previous
    if previous and previous.subsidy != current.subsidy:
        yield _previous_subsidy_note(voice, previous)
    subsidised = current.subsidy or (previous and previous.subsidy)
    if line.tariff.subsidy_shift and subsidised:
        yield voice.say("unit.subsidy_next" if line.tariff.subsidy_shift > 0 else "unit.subsidy_previous")
    if current.subsidy_before_tax:
        yield voice.say(
            "unit.subsidy_before_tax",
            amount=voice.rate(current.subsidy),
            rate=voice.rate(current.subsidy_before_tax),
        )


def line_notes(voice: Voice, line: UnitLine, *, subsidy: bool) -> list[str]:
    """The notes on one tariff's row. With `subsidy`, one of them gives this month's subsidy."""
    current = line.current
    notes = _term_notes(voice, line)
    if subsidy and current.subsidy:
        notes.append(voice.say("unit.subsidy", amount=voice.rate(voice.discount(current.subsidy))))
    notes += _subsidy_notes(voice, line)
    if line.revised:
        notes.append(voice.say("unit.revised"))
    if outside := current.at("beside", "apart"):
        notes.append(voice.say("unit.outside", names=titles(voice, outside)))
        if line.tariff.before_tax:
            notes.append(voice.say("unit.outside_taxed", names=titles(voice, outside)))
    if pending := [term for term in current.terms if term.pending]:
        notes.append(voice.say("unit.pending", names=titles(voice, pending)))
    return notes
