"""An extra term's amounts: one for all the seller's tariffs, or one for each area, voltage or tariff."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from nencho._read.schemas.spec import read_extra_amount
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.sections import offered

ALL = "all"
SPLITS = ("tariff", "area", "voltage", ALL)
"""The ways to divide an amount, in the order of a tariff's audiences."""


def _by_audience(stated: Any) -> dict[str, Any]:
    if isinstance(stated, dict):
        return stated
    return {ALL: stated} if stated else {}


def check_amount(text: str) -> None:
    """Raise ValueError if a spec could not state it."""
    read_extra_amount(text)


@dataclass(frozen=True)
class Targets:
    """The tariffs that a term applies to."""

    tariffs: Sequence[tuple[str, ...]]
    """Each one's audiences, the most particular first."""
    names: dict[str, str]
    """By audience."""

    def within(self, applies_to: Sequence[str]) -> "Targets":
        chosen = set(applies_to or [ALL])
        return Targets([tariff for tariff in self.tariffs if chosen & set(tariff)], self.names)

    def audiences(self, split: str) -> list[str]:
        return list(dict.fromkeys(tariff[SPLITS.index(split)] for tariff in self.tariffs))

    def useful_splits(self) -> list[str]:
        """Those that divide the tariffs in a way of their own, the coarsest first."""
        splits = [split for split in ("area", "voltage") if len(self.audiences(split)) > 1]
        if len(self.tariffs) > max(len(self.audiences("area")), len(self.audiences("voltage"))):
            splits.append("tariff")
        return [ALL, *splits]

    def split_of(self, amounts: Iterable[Any]) -> str:
        """The split in which those amounts are stated. Only that by tariff can hold a mixture."""
        keys = {key for stated in amounts for key in _by_audience(stated)} - {ALL}
        used = [split for split in SPLITS if keys & set(self.audiences(split))]
        if len(used) > 1:
            return "tariff"
        return used[0] if used else ALL

    def amount(self, stated: Any, audience: str) -> str:
        """What is stated for all the tariffs of that audience. It is empty where they differ."""
        amounts = _by_audience(stated)
        found = {
            next((str(amounts[key]) for key in tariff if key in amounts), "")
            for tariff in self.tariffs
            if audience in tariff
        }
        return found.pop() if len(found) == 1 else ""

    def is_covered_by(self, stated: Any) -> bool:
        return all(self.amount(stated, tariff) for tariff in self.audiences("tariff"))

    def restated(self, stated: Any, typed: dict[str, str]) -> Any:
        """The typed amounts as a spec states them. What it had for other tariffs than these stays."""
        ours = {audience for tariff in self.tariffs for audience in tariff}
        others = {key: amount for key, amount in _by_audience(stated).items() if key not in ours}
        amounts = {key: amount for key, amount in (others | typed).items() if amount}
        return amounts[ALL] if set(amounts) == {ALL} else amounts or None


def seller_targets(draft: Draft) -> Targets:
    """All the seller's tariffs."""
    facts = draft.facts()
    if facts is None:
        return Targets([], {})
    tariffs = [tariff.audiences for tariff in offered(facts)]
    return Targets(tariffs, {key: key_name(facts, key) for tariff in tariffs for key in tariff if key != ALL})
