"""The sentences on the subsidy and on a bill's change, which both documents have."""

from nencho._compose.labels import Labels
from nencho._compose.voice import Voice, direction
from nencho._model.release import BillLine, Release, UnitLine


def _recipients(labels: Labels, line: UnitLine) -> str:
    """Who gets the line's subsidy: its voltage, unless some tariffs of that take another month's subsidy."""
    voltage = line.tariff.voltage
    peers = [other for other in labels.lines.values() if other.tariff.voltage == voltage]
    alike = [other for other in peers if other.current.subsidy == line.current.subsidy]
    if len(alike) == len(peers):
        return labels.voice.say(f"voltage.{voltage}")
    return labels.few([labels.in_release(other) for other in alike])


def subsidy_sentence(release: Release, voice: Voice, key: str, *, signed: bool = True) -> str:
    """Names the programme and each voltage's amount; empty in a month with no subsidy.

    `{rates}` says "per kWh" with each amount. `{amounts}` is for a sentence that says so itself.
    """
    labels = Labels(release, voice)
    low_voltage_first = sorted(release.units.values(), key=lambda line: line.tariff.voltage != "low")
    amounts = []
    rates = []
    for line in low_voltage_first:
        if rate := line.current.subsidy:
            amount = voice.rate(voice.discount(rate) if signed else rate)
            per_kwh = voice.say("subsidy.per_kwh", amount=amount)
            recipients = _recipients(labels, line)
            amounts.append(voice.say("subsidy.amount", voltage=recipients, amount=amount))
            rates.append(voice.say("subsidy.amount", voltage=recipients, amount=per_kwh))
    if not amounts:
        return ""
    subsidies = [line.current.inputs.subsidy for line in low_voltage_first]
    names = [subsidy.programme for subsidy in subsidies if subsidy.programme]
    programme = voice.say("subsidy.named", name=names[0]) if names else voice.say("subsidy.unnamed")
    return voice.say(
        key,
        programme=programme,
        amounts=voice.join(amounts, "common.comma"),
        rates=voice.join(rates, "common.comma"),
    )


def subsidy_ended(release: Release, voice: Voice) -> str:
    """Says so in the first month without the subsidy; empty in any other."""
    lines = release.units.values()
    last_month = any(line.previous and line.previous.subsidy for line in lines)
    this_month = any(line.current.subsidy for line in lines)
    return voice.say("subsidy.ended") if last_month and not this_month else ""


def change_in_words(voice: Voice, bill: BillLine) -> str:
    """値上がり and 値下がり follow the sign of the difference."""
    difference = bill.model.difference
    if difference is None:
        return ""
    return voice.say(f"change.{direction(difference)}", amount=voice.yen(abs(difference)))
