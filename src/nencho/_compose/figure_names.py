"""The name and the printed form of any figure in the flat list."""

from decimal import Decimal

from nencho._compare.figures import PRICES, bill_pairs, is_difference, is_of_bill, measure
from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.measures import (
    Measure,
)
from nencho._model.release import Release


class FigureNames:
    """Later releases win, so give the old one first."""

    def __init__(self, voice: Voice, *releases: Release) -> None:
        self.voice = voice
        self._units = {PRICES: voice.say("fuel.statistics")}
        self._bills: dict[str, str] = {}
        self._fields: dict[str, tuple[str, Measure]] = {}
        self._causes: dict[str, str] = {}
        for release in releases:
            labels = Labels(release, voice)
            for key, line in release.units.items():
                self._units[key] = labels.in_release(line)
                self.learn(*filter(None, (line.previous, line.current)))
            for key, line, pair in bill_pairs(release):
                area = labels.area(line)
                label = voice.say("label.line", area=area, kind=labels.household(pair.current.inputs))
                self._bills[key] = (
                    voice.say("label.applied", label=label) if line.key in labels.applied else label
                )

    def learn(self, *units: Unit) -> None:
        """The names and measures of their terms' figures."""
        for term in (term for unit in units for term in unit.terms):
            for field, figure in term.published.items():
                usual = f"field.{field}" in self.voice.wording and not (figure.charged and term.rule.name)
                name = self.voice.say(f"field.{field}") if usual else self.voice.show(figure.name)
                self._fields[field] = name, figure.measure
            if term.rule.name or f"cause.{term.rule.cause}" not in self.voice.wording:
                self._causes[term.rule.key] = self.voice.say(
                    "cause.term", name=self.voice.show(term.rule.title)
                )

    def subject(self, name: str, field: str = "") -> str:
        """A bill with no plan goes by its tariff's id, so the field tells which is meant."""
        of_bill = is_of_bill(field) or field == "bill"
        first, second = (self._bills, self._units) if of_bill else (self._units, self._bills)
        return first.get(name) or second.get(name, name)

    def field(self, field: str) -> str:
        return (
            self._fields[field][0]
            if field in self._fields
            else self.voice.wording.get(f"field.{field}", field)
        )

    def cause(self, cause: str) -> str:
        return self._causes.get(cause) or self.voice.say(f"cause.{cause}")

    def measure(self, field: str) -> Measure:
        return self._fields[field][1] if field in self._fields else measure(field)

    def amount(self, field: str, value: Decimal | None, difference: bool = False) -> str:
        if value is None:
            return "—"
        return self.voice.measured(value, self.measure(field), difference or is_difference(field))
