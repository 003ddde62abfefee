"""The slots of a tariff file and of a spec, as terms."""

from collections.abc import Iterable
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from nencho._base.month import Month
from nencho._model.rule import Rule
from nencho._read.schemas import fields as f
from nencho._read.schemas.entries import Sourced, VersionEntry
from nencho._read.schemas.term_entry import TermEntry
from nencho._read.schemas.term_kinds import FuelConstants, FuelEntry, IslandEntry, MarketEntry
from nencho._read.schemas.term_lists import AreaTerm, TermChange
from nencho._read.schemas.term_values import LONE, TermValues
from nencho._read.schemas.validation import Many, Rare, Strict
from nencho._read.yaml.nodes import Map, located


def _island() -> AreaTerm:
    return AreaTerm.model_validate({"area": "island"})


class BlockEntry(Strict):
    kwh: Annotated[int, f.whole(1, 1000, "kwh")]
    base_unit: f.BlockUnit


class FlatVersion(VersionEntry, FuelConstants, Sourced):
    """The fuel term's constants at the top, the area's island term, and perhaps a market term."""

    block: BlockEntry | None = None
    market: Rare[MarketEntry] | None = None

    @property
    def block_kwh(self) -> int | None:
        return self.block.kwh if self.block else None

    @cached_property
    def terms(self) -> list[TermEntry | AreaTerm]:
        written = self.written
        fuel = Map()
        fuel.place = written.place
        for key in written.keys() & {*FuelConstants.model_fields, *Sourced.model_fields}:
            fuel.put(key, written[key], written.key_nodes.get(key))
        if isinstance(block := written.get("block"), Map):
            fuel.put("block_unit", block["base_unit"], block.key_nodes.get("base_unit"))
        terms: list[TermEntry | AreaTerm] = [FuelEntry.model_validate(fuel), _island()]
        if self.market:
            terms.append(self.market)
        return terms


class AreaSlots(Strict):
    island: Many[Rare[IslandEntry]] = Field([], description="The same as terms of the kind `island`.")

    @property
    def slot_terms(self) -> list[TermEntry]:
        return list(self.island)


class TariffSlots(Strict):
    uncapped: f.Flag = Field(False, description="Drop the fuel term's cap.")
    island: f.Flag | None = Field(None, description="Whether the area's island term applies.")

    def slot_drops(self, area_terms: list[TermEntry]) -> list[str]:
        """What `island: false` means as a `drop:` list."""
        if self.island is False and any(term.key == "island" for term in area_terms):
            return ["island"]
        return []

    def slot_edits(self) -> list[AreaTerm | TermChange]:
        """What `uncapped: true` and `island: true` mean as a `terms:` list."""
        edits: list[AreaTerm | TermChange] = []
        if self.uncapped:
            no_cap = located({"id": "fuel", "cap": "none"}, self.at("uncapped"))
            edits.append(TermChange.model_validate(no_cap))
        if self.island:
            edits.append(_island())
        return edits


class Slot(NamedTuple):
    """A key of a spec that holds the inputs of one term, by month and then by tariff or area."""

    key: str
    term: str
    lone_number: str
    """The input that a lone number stands for there."""


_MARKET = Slot("market_prices", term="market", lone_number="price")
SLOTS = (_MARKET,)


class MarketPrice(TermValues):
    shorthand = _MARKET.lone_number


class SpecSlots(Strict):
    market_prices: dict[f.AMonth, dict[f.Id, Rare[MarketPrice]]] = Field(
        {}, description="The values of the term `market`: by month, then tariff or area."
    )

    def slot_values(self) -> dict[Month, dict[str, dict[str, TermValues]]]:
        """What the slots state, in the shape of `term_values`."""
        return {
            month: {name: {_MARKET.term: values} for name, values in by_name.items()}
            for month, by_name in self.market_prices.items()
        }


def could_not_state(rules: Iterable[Rule], stated: Iterable[TermValues]) -> bool:
    """Whether a rule needs its own amount, which version 1 had no key for, and no such amount is stated."""
    needed = any(rule.kind == "stated" and not rule.extra for rule in rules)
    return needed and not any(values.pending or values.numbers.keys() & {"unit", LONE} for values in stated)


def listed_constants(kind: str, constants: dict[str, Any], block_kwh: int | None) -> dict[str, Any]:
    """`tariffs --json` also gives a fuel term's block as a mapping."""
    if kind == "fuel" and block_kwh and "block_unit" in constants:
        return constants | {"block": {"kwh": block_kwh, "base_unit": constants["block_unit"]}}
    return constants
