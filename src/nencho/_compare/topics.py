"""What a change can be about. Each topic is a class, so that a `match` can pick changes by it.

A topic's `item` is its name in JSON. Nothing is read back from that name.
"""

from typing import Literal

from nencho._base.light_data import LightData
from nencho._base.trees import Route, dotted
from nencho._model.rule import Rule


class TermConstant(LightData):
    """A constant of a term. `rule` is the new release's, or the old one's if the constant is gone."""

    rule: Rule
    route: Route
    """The way to it in the rule, such as `("cap",)` or `("weights", "alpha")`."""

    @property
    def name(self) -> str:
        return str(self.route[-1])

    @property
    def item(self) -> str:
        return dotted((self.rule.key, *self.route))


class TermShown(LightData):
    """A term that only one month's tariff has."""

    rule: Rule

    @property
    def item(self) -> str:
        return self.rule.key


class StandingAmount(LightData):
    """The amount of an extra term, where the spec gives it for a span of months."""

    rule: Rule

    @property
    def item(self) -> str:
        return f"{self.rule.key}.rates"


class TermName(LightData):
    rule: Rule

    @property
    def item(self) -> str:
        return f"{self.rule.key}.name"


class TermNote(LightData):
    """What a term has to say under the table of units. Its value is the note's last `Number`."""

    rule: Rule
    wording_key: str

    @property
    def item(self) -> str:
        return self.wording_key.rpartition(".")[2] + "_note"


class SubsidyNote(LightData):
    """The note on the subsidy. Its value is the programme's name."""

    item = "subsidy_note"


class TariffConstant(LightData):
    """A constant that is no term's, such as `version`, `block_kwh`, `reference` or `subsidy_month`."""

    item: str


class TariffName(LightData):
    tariff: str
    """The tariff's id."""
    item = "name"


class BillConstant(LightData):
    """A constant of a plan or a household, such as `version`, `fixed_charge` or `kwh`."""

    item: str


class TierConstant(LightData):
    """The `rate` or the `up_to` of a plan's tier. The first tier is number 1."""

    number: int
    name: str

    @property
    def item(self) -> str:
        return f"tier.{self.number}.{self.name}"


class BillName(LightData):
    plan: str | None
    """The plan's id, if the bill has a plan."""
    item = "name"


class BillTariff(LightData):
    """The unit line under which a model bill stands. Its value is that line's key."""

    item = "bill_tariff"


class ColumnBShown(LightData):
    """Whether a unit line has last month beside it."""

    item = "column_b"


class ChartedLines(LightData):
    """Which of the unit lines that both releases have are drawn in a chart. Its value is their keys."""

    item = "charts"


class SectionLines(LightData):
    """The unit lines that stand together in a section. Its value is their keys."""

    item = "section_lines"


class LineShown(LightData):
    """A unit line or a model bill that only one release has. Its value is its key."""

    item: Literal["tariff", "bill"]


class SectionShown(LightData):
    """A section that only one release has. Its value is its heading, or else the keys of its lines."""

    item = "section"


class LineOrder(LightData):
    """The order of the unit lines that both releases have. Its value is their keys."""

    item = "order"


class FuelTrendShown(LightData):
    """Which rows 燃料価格の動向 has. Its value is their names."""

    item = "fuel_trend"


class FuelTrendFigures(LightData):
    """The figures of the row of 燃料価格の動向 whose name is `item`."""

    item: str


class TypedText(LightData):
    """Words that the user typed, such as a `label`, a `heading`, a `note` or the `contact.phone`."""

    item: str


class RewordedSentence(LightData):
    """The sentence of the wording whose key is `item`."""

    item: str


class PresentationSetting(LightData):
    """A field of the presentation by its dotted name, such as `language` or `style.minus`."""

    item: str


class TemplateOverride(LightData):
    file: str

    @property
    def item(self) -> str:
        return f"templates/{self.file}"


Topic = (
    TermConstant
    | TermShown
    | StandingAmount
    | TermName
    | TermNote
    | SubsidyNote
    | TariffConstant
    | TariffName
    | BillConstant
    | TierConstant
    | BillName
    | BillTariff
    | ColumnBShown
    | ChartedLines
    | SectionLines
    | LineShown
    | SectionShown
    | LineOrder
    | FuelTrendShown
    | FuelTrendFigures
    | TypedText
    | RewordedSentence
    | PresentationSetting
    | TemplateOverride
)


def rule_of(topic: Topic) -> Rule | None:
    """The term that the topic is about, if it is about one."""
    if isinstance(topic, TermConstant | TermShown | StandingAmount | TermName | TermNote):
        return topic.rule
    return None
