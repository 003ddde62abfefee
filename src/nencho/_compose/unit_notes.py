"""What has to be said under a tariff's unit."""

from collections.abc import Iterator

from nencho._calculate.columns import tariff_constants
from nencho._compose.marks import RowNote
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.release import UnitLine
from nencho._model.rule import Term


def titles(voice: Voice, terms: list[Term], joint: str = "common.comma") -> str:
    """The terms' names, joined."""
    return voice.join([voice.show(term.rule.title) for term in terms], joint)


def _term_notes(voice: Voice, line: UnitLine) -> Iterator[RowNote]:
    """Last month's note on a term stands only where this month has none, or where it is a relief."""
    this_month = {term.rule.key: term.rule.notes(term) for term in line.current.terms}
    for phrases in this_month.values():
        yield from (RowNote("current", voice.show(phrase)) for phrase in phrases)
    for term in line.previous.terms if line.previous else ():
        if not this_month.get(term.rule.key) or term.rule.position == "relief":
            yield from (RowNote("previous", voice.show(phrase)) for phrase in term.rule.notes(term))


def _previous_subsidy_note(voice: Voice, previous: Unit) -> str:
    if previous.subsidy_before_tax:
        return voice.say(
            "unit.previous_subsidy_before_tax",
            amount=voice.rate(previous.subsidy),
            rate=voice.rate(previous.subsidy_before_tax),
        )
    key = "unit.previous_subsidy" if previous.subsidy else "unit.no_previous_subsidy"
    return voice.say(key, amount=voice.rate(voice.discount(previous.subsidy)))


def _subsidy_notes(voice: Voice, line: UnitLine) -> Iterator[RowNote]:
    """Last month's subsidy where it differs, which month's subsidy applies, and its amount before tax."""
    current = line.current
    previous = line.previous
    if previous and previous.subsidy != current.subsidy:
        yield RowNote("previous", _previous_subsidy_note(voice, previous))
    subsidised = current.subsidy or (previous and previous.subsidy)
    if line.tariff.subsidy_shift and subsidised:
        key = "unit.subsidy_next" if line.tariff.subsidy_shift > 0 else "unit.subsidy_previous"
        yield RowNote("row", voice.say(key))
    if current.subsidy_before_tax:
        amounts = {"amount": voice.rate(current.subsidy), "rate": voice.rate(current.subsidy_before_tax)}
        yield RowNote("current", voice.say("unit.subsidy_before_tax", **amounts))


def _formula(unit: Unit) -> tuple[object, ...]:
    tariff = unit.inputs.tariff
    return tariff_constants(tariff) | {"version": None}, {rule.key for rule in tariff.terms if rule.standing}


def _has_new_terms(voice: Voice, line: UnitLine) -> bool:
    """A new version may have the same formula, and a term with no constants may begin or end within one."""
    if line.previous is None or not voice.tells_causes:
        return line.revised
    return _formula(line.previous) != _formula(line.current)


def line_notes(voice: Voice, line: UnitLine, *, subsidy: bool) -> Iterator[RowNote]:
    """The notes on one tariff's row. With `subsidy`, one of them gives this month's subsidy."""
    current = line.current
    yield from _term_notes(voice, line)
    if subsidy and current.subsidy:
        amount = voice.rate(voice.discount(current.subsidy))
        yield RowNote("current", voice.say("unit.subsidy", amount=amount))
    yield from _subsidy_notes(voice, line)
    if _has_new_terms(voice, line):
        yield RowNote("row", voice.say("unit.revised"))
    if outside := current.at("beside", "apart"):
        yield RowNote("row", voice.say("unit.outside", names=titles(voice, outside)))
        if line.tariff.before_tax:
            yield RowNote("row", voice.say("unit.outside_taxed", names=titles(voice, outside)))
    if pending := [term for term in current.terms if term.pending]:
        yield RowNote("current", voice.say("unit.pending", names=titles(voice, pending)))
