"""What a seller offers: the areas, voltages, tariffs and plans in its spec's sections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from nencho._api.new_specs import init
from nencho._assemble.facts import Facts
from nencho._assemble.release import section_entries
from nencho._base.i18n import language
from nencho._base.month import Month
from nencho._catalogue.catalogue import TariffHistory, shipped_catalogue
from nencho._catalogue.files import is_own
from nencho._read.schemas.fields import Reference
from nencho._routine.first_spec import is_usable
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.key_names import key_name

VOLTAGES = ("low", "high", "extra-high")
_CAPPED = "/low-regulated"
_UNCAPPED = "/low"


@dataclass(frozen=True)
class Offer:
    areas: Sequence[str]
    voltages: Sequence[str]
    regulated: bool
    """Whether the low-voltage tariffs are those with a cap."""
    has_own_cap: bool = False
    """Whether the seller has changed a low-voltage formula. Its cap is then a constant like any other."""


def shipped_areas() -> dict[str, str]:
    """The shipped areas' names by id, from north to south."""
    areas = shipped_catalogue().areas
    ordered = sorted(areas, key=lambda key: areas[key].order)
    return {key: areas[key].name.pick(language()) for key in ordered}


def tariff_references(facts: Facts) -> list[Reference]:
    """Each place in the spec's sections that names a known tariff."""
    named = [reference for section in section_entries(facts.spec.sections) for reference in section.tariffs]
    return [reference for reference in named if reference.id in facts.catalogue.tariffs]


def offered(facts: Facts) -> list[TariffHistory]:
    """The known tariffs in the spec's sections, each once."""
    tariffs = {reference.id: facts.catalogue.tariff(reference) for reference in tariff_references(facts)}
    return list(tariffs.values())


def offered_plans(facts: Facts) -> list[str]:
    """The ids of the known plans that the spec's model bills name, each once."""
    bills = [bill for section in section_entries(facts.spec.sections) for bill in section.model_bill]
    named = dict.fromkeys(bill.plan.id for bill in bills if bill.plan)
    return [plan for plan in named if plan in facts.catalogue.plans]


def left_out(
    areas: Sequence[str], voltages: Sequence[str], month: Month, facts: Facts | None = None
) -> list[tuple[str, str]]:
    """Each area and voltage for which the seller has no tariff, and the catalogue has none in that month."""
    had = {(tariff.area_id, tariff.voltage) for tariff in offered(facts)} if facts else set()
    return [
        (area, voltage)
        for area in areas
        for voltage in voltages
        if (area, voltage) not in had and not is_usable(f"{area}/{voltage}", shipped_catalogue(), month)
    ]


def _has_capped(tariffs: list[TariffHistory]) -> bool:
    return any(tariff.id.endswith(_CAPPED) for tariff in tariffs)


def current_offer(draft: Draft) -> tuple[Offer, dict[str, str]] | None:
    """What the sections hold, and the names of the areas to choose from. None without a readable month."""
    facts = draft.facts()
    if facts is None:
        return None
    tariffs = offered(facts)
    own_areas = {tariff.area_id: key_name(facts, tariff.area_id) for tariff in tariffs}
    own_voltages = {tariff.voltage for tariff in tariffs}
    area_names = shipped_areas() | own_areas
    offer = Offer(
        areas=[area for area in area_names if area in own_areas],
        voltages=[voltage for voltage in VOLTAGES if voltage in own_voltages],
        regulated=_has_capped(tariffs),
        has_own_cap=any(
            is_own(each) for tariff in tariffs if tariff.voltage == "low" for each in tariff.versions
        ),
    )
    return offer, area_names


def _renamed_tariffs(references: list[str], new_ids: dict[str, str | None]) -> Iterator[str]:
    """A pin (`@2024-04`) stays with its tariff."""
    for reference in references:
        old, at, pin = reference.partition("@")
        if new := new_ids.get(old, old):
            yield new + at + pin


def _renamed(sections: Any, new_ids: dict[str, str | None]) -> Iterator[dict[str, Any]]:
    """The sections with those tariffs renamed, or left out where the new id is None."""
    for section in as_list(sections):
        tariffs = list(_renamed_tariffs(as_list(section.get("tariffs")), new_ids))
        inner = list(_renamed(section.get("sections"), new_ids))
        had_content = section.get("tariffs") or section.get("sections")
        if had_content and not (tariffs or inner):
            continue
        changed = section | {"tariffs": tariffs, "sections": inner}
        if not tariffs:
            changed.pop("model_bill", None)
        yield {key: value for key, value in changed.items() if value}


def replace_tariff(draft: Draft, old: str, new: str) -> None:
    draft.set_standing(["sections"], list(_renamed(draft.get("sections"), {old: new})))


def _new_ids(facts: Facts, tariffs: list[TariffHistory], offer: Offer) -> dict[str, str | None]:
    """For each tariff that the offer changes, the tariff that takes its place, or None if it is dropped."""
    swaps_cap = offer.regulated != _has_capped(tariffs)
    old_ending, new_ending = (_UNCAPPED, _CAPPED) if offer.regulated else (_CAPPED, _UNCAPPED)
    new_ids: dict[str, str | None] = {}
    for tariff in tariffs:
        if tariff.area_id not in offer.areas or tariff.voltage not in offer.voltages:
            new_ids[tariff.id] = None
        elif swaps_cap and tariff.id.endswith(old_ending):
            counterpart = tariff.id.removesuffix(old_ending) + new_ending
            if counterpart in facts.catalogue.tariffs:
                new_ids[tariff.id] = counterpart
    return new_ids


def _first_sections(draft: Draft, offer: Offer, month: Month) -> Any:
    """The sections that `nencho init` writes for an offer."""
    if not (offer.areas and offer.voltages):
        return []
    with draft.workspace.scratch() as folder:
        written = init(
            folder,
            name="-",
            areas=offer.areas,
            voltages=offer.voltages,
            regulated=offer.regulated,
            month=month,
        )
        return Draft(draft.workspace, written.spec).get("sections")


def change_offer(draft: Draft, offer: Offer) -> None:
    """Add and drop only what was ticked or unticked; whatever else the sections hold stays."""
    facts = draft.facts()
    assert facts
    tariffs = offered(facts)
    old_areas = {tariff.area_id for tariff in tariffs}
    old_voltages = {tariff.voltage for tariff in tariffs}
    new_areas = [area for area in offer.areas if area not in old_areas]
    kept_areas = [area for area in offer.areas if area in old_areas]
    new_voltages = [voltage for voltage in offer.voltages if voltage not in old_voltages]

    sections = list(_renamed(draft.get("sections"), _new_ids(facts, tariffs, offer)))
    sections += _first_sections(draft, Offer(new_areas, offer.voltages, offer.regulated), facts.month)
    sections += _first_sections(draft, Offer(kept_areas, new_voltages, offer.regulated), facts.month)
    draft.set_standing(["sections"], sections)
