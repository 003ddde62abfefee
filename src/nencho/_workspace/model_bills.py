"""Which areas have a model bill, and adding, removing and changing one."""

from dataclasses import dataclass
from typing import Any

from nencho._assemble.facts import Facts
from nencho._workspace.drafts import Draft
from nencho._workspace.own_plans import PlanTitle, plan_title
from nencho._workspace.section_tree import Stated, plan_of, section_tree, write_sections
from nencho._workspace.sections import offered, offered_plans


@dataclass(frozen=True)
class BillOffer:
    """A plan whose model bill is printed, or could be."""

    plan: str
    title: PlanTitle
    is_printed: bool
    tariffs: list[str]
    """The seller's tariffs that the bill can be under."""


@dataclass(frozen=True)
class PlanBill:
    """A model bill that takes a plan's rates."""

    keys: tuple[str, ...]
    title: PlanTitle
    stated: Stated


def _offer(facts: Facts, plan: str, *, is_printed: bool) -> BillOffer:
    of_plan = facts.catalogue.tariff(facts.catalogue.plans[plan].tariff)
    market = (of_plan.area_id, of_plan.voltage)
    tariffs = [tariff.id for tariff in offered(facts) if (tariff.area_id, tariff.voltage) == market]
    return BillOffer(plan, plan_title(facts, plan), is_printed, tariffs)


def bill_offers(draft: Draft) -> list[BillOffer]:
    """The bills that are printed, and one for each area of low voltage that has none."""
    facts = draft.facts()
    if facts is None:
        return []
    offers = [_offer(facts, plan, is_printed=True) for plan in offered_plans(facts)]
    tariffs = offered(facts)
    for tariff in tariffs:
        if tariff.voltage != "low" or any(tariff.id in offer.tariffs for offer in offers):
            continue
        of_area = [plan for plan in facts.catalogue.plans if plan.startswith(f"{tariff.area_id}/")]
        candidates = (_offer(facts, plan, is_printed=False) for plan in (*facts.spec.plans, *of_area))
        if offer := next((each for each in candidates if tariff.id in each.tariffs), None):
            offers.append(offer)
    order = {tariff.id: position for position, tariff in enumerate(tariffs)}
    return sorted(offers, key=lambda offer: order[offer.tariffs[0]] if offer.tariffs else len(order))


def add_bill(draft: Draft, offer: BillOffer) -> None:
    """Put it in the first section that has a tariff for it."""
    root = section_tree(draft)
    for section in root.below():
        if tariffs := [tariff for tariff in section.tariffs if tariff in offer.tariffs]:
            bill = {"plan": offer.plan}
            if len(tariffs) > 1:
                bill["tariff"] = tariffs[0]
            section.set_bills([*section.bills, bill])
            break
    write_sections(draft, root)


def remove_bill(draft: Draft, offer: BillOffer) -> None:
    """The seller's own rates stay in the profile, so adding the bill again brings them back."""
    root = section_tree(draft)
    for section in root.below():
        others = [bill for bill in section.bills if plan_of(bill) != offer.plan]
        if others != section.bills:
            section.set_bills(others)
    write_sections(draft, root)


def plan_bills(draft: Draft, facts: Facts) -> list[PlanBill]:
    bills = []
    for section in section_tree(draft).below():
        for index, bill in enumerate(section.bills):
            if plan_of(bill) in facts.catalogue.plans and "charge_before_adjustment" not in bill:
                bills.append(PlanBill(section.bill_keys(index), plan_title(facts, plan_of(bill)), bill))
    return bills


def set_on_bill(draft: Draft, bill: PlanBill, key: str, value: Any) -> None:
    """An empty value removes the key."""
    root = section_tree(draft)
    for section in root.below():
        bills = section.bills
        for index, stated in enumerate(bills):
            if section.bill_keys(index) == bill.keys:
                bills[index] = {name: each for name, each in (stated | {key: value}).items() if each}
                section.set_bills(bills)
    write_sections(draft, root)
