"""What has to be said under a tariff's unit."""

from nencho._compose.voice import Voice
from nencho._model.release import UnitLine
from nencho._model.rule import Term


def titles(voice: Voice, terms: list[Term], joint: str = "common.comma") -> str:
    return voice.join([voice.show(term.rule.title) for term in terms], joint)


def _of_terms(voice: Voice, line: UnitLine) -> list[str]:
    """Last month's note on a term stands only where this month has none, or where it is a relief."""
    now = {term.rule.key: term.rule.notes(term) for term in line.current.terms}
    notes = [note for own in now.values() for note in own]
    for term in line.previous.terms if line.previous else ():
        if not now.get(term.rule.key) or term.rule.position == "relief":
            notes += term.rule.notes(term)
    return list(map(voice.show, notes))


def line_notes(voice: Voice, line: UnitLine, *, subsidy: bool) -> list[str]:
    now, before, tariff = line.current, line.previous, line.tariff
    notes = _of_terms(voice, line)
    if subsidy and now.subsidy:
        notes.append(voice.say("unit.subsidy", amount=voice.rate(voice.discount(now.subsidy))))
    if before and before.subsidy != now.subsidy and before.subsidy_before_tax:
        amounts = {"amount": voice.rate(before.subsidy), "rate": voice.rate(before.subsidy_before_tax)}
        notes.append(voice.say("unit.previous_subsidy_before_tax", **amounts))
    elif before and before.subsidy != now.subsidy:
        key = "unit.previous_subsidy" if before.subsidy else "unit.no_previous_subsidy"
        notes.append(voice.say(key, amount=voice.rate(voice.discount(before.subsidy))))
    if tariff.subsidy_shift and (now.subsidy or (before and before.subsidy)):
        notes.append(voice.say("unit.subsidy_next" if tariff.subsidy_shift > 0 else "unit.subsidy_previous"))
    if now.subsidy_before_tax:
        amounts = {"amount": voice.rate(now.subsidy), "rate": voice.rate(now.subsidy_before_tax)}
        notes.append(voice.say("unit.subsidy_before_tax", **amounts))
    if line.revised:
        notes.append(voice.say("unit.revised"))
    if outside := now.at("beside", "apart"):
        notes.append(voice.say("unit.outside", names=titles(voice, outside)))
        notes += [voice.say("unit.outside_taxed", names=titles(voice, outside))] * tariff.before_tax
    if pending := [term for term in now.terms if term.pending]:
        notes.append(voice.say("unit.pending", names=titles(voice, pending)))
    return notes
