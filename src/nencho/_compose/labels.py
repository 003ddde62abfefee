"""What to call a tariff, a section or a bill: no more than tells it from the others."""

import re
from collections.abc import Iterable, Sequence
from typing import get_args

from nencho._compose.voice import Voice
from nencho._model.presentation import Language
from nencho._model.release import Release, Section, UnitLine
from nencho._model.tariff import Tariff
from nencho._model.values import BillInputs
from nencho._read.wording import shipped_wording


def _has_own_name(tariff: Tariff) -> bool:
    """Whether the tariff's name says more than its id or its voltage.

    `高圧` does not, and neither does `低圧（規制料金）` for an area's standard tariff.
    """
    standard = tariff.id.startswith(f"{tariff.area}/{tariff.voltage}")
    name = re.sub(r" ?[（(].*[)）]$", "", tariff.name) if standard else tariff.name
    voltages = (shipped_wording(language)[f"voltage.{tariff.voltage}"] for language in get_args(Language))
    return name not in (tariff.id, *voltages)


def _peers(tariff: Tariff, among: Iterable[UnitLine]) -> list[Tariff]:
    """The tariffs of its area and voltage, with itself."""
    others = (line.tariff for line in among)
    return [other for other in others if other.area == tariff.area and other.voltage == tariff.voltage]


def needs_name(tariff: Tariff, among: Iterable[UnitLine]) -> bool:
    """Whether its area and voltage are not enough to call it by."""
    return _has_own_name(tariff) or len({(peer.id, peer.version) for peer in _peers(tariff, among)}) > 1


class Labels:
    """The labels of one release's lines, in one voice."""

    def __init__(self, release: Release, voice: Voice) -> None:
        self.voice = voice
        self.lines = release.units
        self.many_areas = len({line.tariff.area for line in self.lines.values()}) > 1
        self.applied = {
            line.key for section in release.all_sections if section.applied_for for line in section.units
        }

    def area(self, line: UnitLine) -> str:
        return self.voice.say("label.area", area=line.tariff.area_name)

    def _voltage(self, line: UnitLine) -> str:
        return self.voice.say(f"voltage.{line.tariff.voltage}")

    def _tariff_name(self, line: UnitLine, usual: str) -> str:
        """A tariff that has no name is never called by its id. It is numbered among its peers."""
        tariff = line.tariff
        if tariff.name != tariff.id or not self.voice.had("label.unnamed"):
            return tariff.name
        ids = list(dict.fromkeys(peer.id for peer in _peers(tariff, self.lines.values())))
        if len(ids) == 1:
            return usual
        return self.voice.say("label.unnamed", kind=usual, number=ids.index(tariff.id) + 1)

    def _name(self, line: UnitLine, among: Sequence[UnitLine], usual: str) -> str:
        """`usual`, unless it takes the tariff's name, or its version too, to tell it from the others."""
        tariff = line.tariff
        if not needs_name(tariff, among):
            return usual
        name = self._tariff_name(line, usual)
        if len({peer.version for peer in _peers(tariff, among) if peer.id == tariff.id}) > 1:
            return self.voice.say("label.version", name=name, first_month=self.voice.month(tariff.version))
        return name

    def beside(self, line: UnitLine) -> list[UnitLine]:
        """The lines that its label in the release has to tell it from. An application says that it is one."""
        applied = line.key in self.applied
        return [other for other in self.lines.values() if (other.key in self.applied) == applied]

    def in_section(self, line: UnitLine, section: Section) -> str:
        """`低圧供給`, with the area where the section has several."""
        if line.label:
            return line.label
        name = self._name(line, section.units, self.voice.say("label.supply", voltage=self._voltage(line)))
        if len({other.tariff.area for other in section.units}) > 1:
            return self.voice.say("label.line", area=self.area(line), kind=name)
        return name

    def in_area(self, line: UnitLine) -> str:
        """`低圧`."""
        return line.label or self._name(line, self.beside(line), self._voltage(line))

    def in_release(self, line: UnitLine) -> str:
        """`中部エリア 低圧`."""
        label = self.voice.say("label.line", area=self.area(line), kind=self.in_area(line))
        return self.voice.say("label.applied", label=label) if line.key in self.applied else label

    def among(self, lines: Sequence[UnitLine], others: Sequence[UnitLine]) -> str:
        """The area alone, unless `others` has more of that area than `lines`."""
        keys = {line.key for line in lines}
        if all(other.key in keys for other in others if other.tariff.area == lines[0].tariff.area):
            return self.area(lines[0])
        return self.voice.join([self.in_release(line) for line in lines], "common.comma")

    def few(self, names: Sequence[str]) -> str:
        """Up to three names; more would not do for a heading."""
        if len(names) > 3:
            return self.voice.say("label.many", first=names[0], count=len(names))
        return self.voice.join(list(names), "common.comma")

    def heading(self, section: Section) -> str:
        """The section's own heading, or one that names its voltages."""
        if section.heading:
            return section.heading
        voltages = self.voice.join([self._voltage(line) for line in section.units])
        heading = self.voice.say("press.section", voltages=voltages)
        areas = {self.area(line) for line in section.units}
        if self.many_areas and len(areas) == 1:
            heading = self.voice.say("label.line", area=areas.pop(), kind=heading)
        return self.voice.say("label.applied", label=heading) if section.applied_for else heading

    def household(self, inputs: BillInputs, *, usage: bool = True) -> str:
        """`従量電灯B、30A、月間使用量260kWh`."""
        details = [inputs.name]
        if inputs.amperes:
            details.append(self.voice.say("bill.amperes", amperes=inputs.amperes))
        if usage:
            details.append(self.voice.say("bill.usage", kwh=f"{inputs.kwh:,}"))
        return self.voice.join(details, "common.comma")
