"""What a seller has and publishes, which decides the settings that can have any effect."""

from dataclasses import dataclass

from nencho._assemble.release import section_entries
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._model.values import SUBSIDISED
from nencho._workspace.drafts import Draft
from nencho._workspace.model_bills import PlanBill, plan_bills


@dataclass(frozen=True, kw_only=True)
class Seller:
    documents: tuple[str, ...]
    has_minimum_charge: bool
    has_fuel_term: bool
    has_subsidy: bool
    has_bills: bool
    plan_bills: list[PlanBill]
    has_contact: bool


def seller_of(draft: Draft) -> Seller | None:
    """None without a readable month."""
    facts = draft.facts()
    if facts is None:
        return None
    tariffs = list(tariffs_in(facts, facts.month))
    return Seller(
        documents=tuple(facts.spec.documents),
        has_minimum_charge=any(tariff.block_kwh for tariff in tariffs),
        has_fuel_term=any(tariff.fuel_windows for tariff in tariffs),
        has_subsidy=any(tariff.voltage in SUBSIDISED for tariff in tariffs),
        has_bills=any(section.model_bill for section in section_entries(facts.spec.sections)),
        plan_bills=plan_bills(draft, facts),
        has_contact=bool(draft.get("contact")),
    )
