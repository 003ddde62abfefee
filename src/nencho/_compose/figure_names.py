"""The name and the printed form of any figure in the flat list."""

from decimal import Decimal
from typing import Self

from nencho._base.i18n import language
from nencho._compare.figures import PRICES, bill_pairs
from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FigureSubject, Meaning
from nencho._model.figures import Unit
from nencho._model.release import Release
from nencho._model.rule import Published, Rule


class FigureNames:
    """Names the figures of some releases. Where two name one thing, the later one holds."""

    def __init__(self, voice: Voice, *releases: Release) -> None:
        self.voice = voice
        self._units = {PRICES: voice.say("fuel.statistics")}
        self._bills: dict[str, str] = {}
        self._fields: dict[str, str] = {}
        self._causes: dict[str, str] = {}
        self._releases = releases
        for release in releases:
            self._learn_release(release)

    @classmethod
    def for_messages(cls, release: Release) -> Self:
        """The release's names in the language of the moment, which may not be its documents'."""
        return cls(Voice.of(release, language()), release)

    def _learn_release(self, release: Release) -> None:
        labels = Labels(release, self.voice)
        for key, line in release.units.items():
            self._units[key] = labels.in_release(line)
            if line.previous:
                self.learn(line.previous)
            self.learn(line.current)
        for key, line, pair in bill_pairs(release):
            household = labels.household(pair.current.inputs)
            label = self.voice.say("label.line", area=labels.area(line), kind=household)
            if line.key in labels.applied:
                label = self.voice.say("label.applied", label=label)
            self._bills[key] = label

    def learn(self, unit: Unit) -> None:
        """Take in the names of the unit's terms and of their figures."""
        for term in unit.terms:
            rule = term.rule
            for field, figure in term.published.items():
                self._fields[field] = self._term_figure_name(rule, field, figure)
            if rule.name or f"cause.{rule.cause}" not in self.voice.wording:
                self._causes[rule.key] = self.voice.say("cause.term", name=self.voice.show(rule.title))

    def _term_figure_name(self, rule: Rule, field: str, figure: Published) -> str:
        """The wording's name for the field, unless it is the amount of a term with a name of its own."""
        has_own_name = figure.charged and rule.name
        if has_own_name or f"field.{field}" not in self.voice.wording:
            return self.voice.show(figure.name)
        return self.voice.say(f"field.{field}")

    def subject(self, key: str, subject: FigureSubject = "unit") -> str:
        """The name of a unit line or a bill.

        A bill with no plan goes by its tariff's id, so `subject` says which of the two to look for first.
        """
        if subject == "bill":
            return self._bills.get(key) or self._units.get(key, key)
        return self._units.get(key) or self._bills.get(key, key)

    def is_in_all(self, key: str) -> bool:
        """Whether each of the releases has this unit line."""
        return all(key in release.units for release in self._releases)

    def field(self, field: str) -> str:
        if field in self._fields:
            return self._fields[field]
        return self.voice.wording.get(f"field.{field}", field)

    def cause(self, cause: str) -> str:
        return self._causes.get(cause) or self.voice.say(f"cause.{cause}")

    def amount(self, meaning: Meaning, value: Decimal | None, difference: bool = False) -> str:
        """The value in its measure. A difference has its sign."""
        if value is None:
            return "—"
        return self.voice.measured(value, meaning.measure, difference or meaning.is_difference)
