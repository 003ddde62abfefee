"""The changes since a sealed month, gathered into the edits that made them.

One edit can show in many changes. Each change is given marks, and changes that share a mark are one edit.
"""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from nencho._base.light_data import LightData
from nencho._compare import topics
from nencho._compare.changes import Change
from nencho._model.release import Release
from nencho._model.tariff import Tariff

_WHOLE_TARIFF = ("version", "before_tax", "area", "voltage", "block_kwh")
"""An edit of one of these shows all over its tariff."""
_OF_HOUSEHOLD = ("kwh", "amperes", "kw")
_SECTION_TEXTS = ("heading", "subheading", "history_url", "note")
_Marks = Iterator[Hashable]


def _is_line(change: Change) -> bool:
    return change.topic == topics.LineShown("tariff")


class _Marker(LightData):
    old: Release
    new: Release
    changes: Sequence[Change]

    @cached_property
    def tariffs(self) -> dict[str, Tariff]:
        return {key: line.tariff for key, line in (self.old.units | self.new.units).items()}

    def _area(self, change: Change) -> str:
        if change.topic in (topics.LineShown("bill"), topics.BillTariff()):
            return self.tariffs[(self.old.bills | self.new.bills)[change.id].unit_key].area
        return self.tariffs[change.id].area

    @cached_property
    def offers(self) -> dict[str, Hashable]:
        """By area, what was done to its lines. Areas that gain or lose the same voltages share a mark."""
        old_areas, new_areas = ({line.tariff.area for line in side.units.values()} for side in self.sides)
        by_area: dict[str, set[tuple[bool, str]]] = {}
        for change in filter(_is_line, self.changes):
            tariff = self.tariffs[change.id]
            by_area.setdefault(tariff.area, set()).add((change.new is None, tariff.voltage))
        stays = old_areas & new_areas
        return {area: frozenset(done) if area in stays else ("area", area) for area, done in by_area.items()}

    @property
    def sides(self) -> tuple[Release, Release]:
        return self.old, self.new

    def _offers_in_section(self, key: str) -> _Marks:
        """The marks of the lines that came to or left a section which starts with that line."""
        changed = {change.id for change in self.changes if _is_line(change)}
        for release in self.sides:
            for section in release.all_sections:
                keys = {line.key for line in section.units}
                if key in keys:
                    yield from (self.offers[self.tariffs[each].area] for each in keys & changed)

    def _lines_with(self, *items: str) -> set[str]:
        constants = (change for change in self.changes if isinstance(change.topic, topics.TariffConstant))
        return {change.id for change in constants if change.item in items}

    def _of_tariff(self, change: Change) -> _Marks:
        rule = topics.rule_of(change.topic)
        if rule and rule.extra:
            yield rule.key
        elif change.item == "subsidy_month":
            yield change.item
        else:
            if change.id in self._lines_with(*_WHOLE_TARIFF):
                yield "tariff", change.id
            if rule:
                yield "term", change.id, rule.key
            if change.item != "version":  # Two tariffs that are revised in one month are two edits.
                yield change.item, change.new

    def _of_bill(self, change: Change) -> _Marks:
        part = "household" if change.item in _OF_HOUSEHOLD else "plan"
        revised = any(
            other.topic == topics.BillConstant("version") for other in self.changes if other.id == change.id
        )
        yield "plan" if revised else part, change.id
        if change.item != "version":
            yield "bill", change.item, change.old, change.new

    def _of_layout(self, change: Change) -> _Marks:
        if change.id and self._area(change) in self.offers:
            yield self.offers[self._area(change)]
        elif isinstance(change.topic, topics.LineShown | topics.BillTariff):
            yield "bills", self._area(change)
        elif self.offers and not change.id:
            yield next(iter(self.offers.values()))
        else:
            yield "layout"

    def _of_setting(self, item: str) -> _Marks:
        brands = [side.presentation.brand for side in self.sides]
        if item == "brand.accent" and all(brand.accent == brand.colour for brand in brands):
            yield "brand.colour"  # With no accent of its own, it follows the colour.
        else:
            yield "brand.font" if item == "brand.bold_font" else item

    def _of_text(self, change: Change) -> _Marks:
        if change.item.startswith("contact."):
            yield "contact"
        elif change.item in _SECTION_TEXTS and change.id in self.tariffs:
            yield from self._offers_in_section(change.id)
        yield change.item, change.old, change.new

    def _in_another_language(self, change: Change) -> bool:
        is_words = change.kind in ("wording", "note") or change.item in ("name", "area", "style.unit_name")
        return is_words and self.old.presentation.language != self.new.presentation.language

    def marks(self, change: Change) -> _Marks:
        topic = change.topic
        if self._in_another_language(change):
            yield "language"
        elif isinstance(topic, topics.TariffConstant | topics.TariffName) or topics.rule_of(topic):
            yield from self._of_tariff(change)
        elif isinstance(topic, topics.BillConstant | topics.TierConstant | topics.BillName):
            yield from self._of_bill(change)
        elif change.kind == "section" or isinstance(topic, topics.BillTariff | topics.ChartedLines):
            yield from self._of_layout(change)
        elif isinstance(topic, topics.PresentationSetting | topics.ColumnBShown):
            yield from self._of_setting(change.item)
        elif isinstance(topic, topics.TemplateOverride):
            yield "templates"
        else:
            yield from self._of_text(change)


def edits(old: Release, new: Release, changes: Sequence[Change]) -> list[tuple[Change, ...]]:
    """Each edit's changes are in the order of the diff."""
    marker = _Marker(old, new, changes)
    groups: list[tuple[set[Hashable], list[int]]] = []
    for position, change in enumerate(changes):
        marks = set(marker.marks(change))
        positions = [position]
        for group in [group for group in groups if group[0] & marks]:
            groups.remove(group)
            marks |= group[0]
            positions += group[1]
        groups.append((marks, positions))
    in_order = sorted(sorted(positions) for _marks, positions in groups)
    return [tuple(changes[position] for position in positions) for positions in in_order]
