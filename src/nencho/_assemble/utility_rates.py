"""Which model bills take a utility's regulated rates in the documents of another seller."""

from dataclasses import replace

from nencho._assemble.facts import Facts
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.figures import Bill
from nencho._model.release import BillLine, Release, Section, with_sections
from nencho._model.values import Rates
from nencho._read.schemas.catalogue import PlanEntry


def _is_copied_from(plan: PlanEntry, rates: Rates) -> bool:
    """Whether the rates are those of one of the plan's versions, and are credited to its source."""
    stated = (rates.evidence.source, rates.fixed_charge, [tier.rate for tier in rates.tiers])
    return any(
        stated == (version.evidence.source, version.fixed_charge, [tier.rate for tier in version.tiers])
        for version in plan.versions
    )


def _utility_plan(facts: Facts, rates: Rates) -> PlanEntry | None:
    """The utility's plan that has these rates. The app copies its earlier ones into a seller's own plan."""
    plan = facts.catalogue.plans[rates.plan]
    if plan.utility:
        return plan
    shipped = shipped_catalogue().plans.get(rates.plan)
    return shipped if shipped and _is_copied_from(shipped, rates) else None


def _areas_with_plans(facts: Facts, release: Release) -> set[str]:
    """The areas in which the seller prints a model bill, or has rates of its own."""
    catalogue = facts.catalogue
    lines = release.units
    own_plans = [plan for plan in catalogue.plans.of_user.values() if plan.tariff.id in catalogue.tariffs]
    own_areas = {catalogue.tariff(plan.tariff).area_id for plan in own_plans}
    return own_areas | {lines[bill.unit_key].tariff.area for bill in release.bills.values()}


def with_utilities_named(facts: Facts, release: Release) -> Release:
    """The release with the utility named beside each bill that takes its rates, unless that is the issuer.

    A utility is known by its name, or by printing its plan under that plan's own tariff and in no other area.
    """
    lines = release.units
    in_one_area = len(_areas_with_plans(facts, release)) == 1

    def utility_of(bill: Bill | None, tariff: str) -> str | None:
        plan = _utility_plan(facts, bill.inputs.rates) if bill and bill.inputs.rates else None
        if plan is None or plan.utility is None:
            return None
        name = plan.utility.pick(facts.spec.language)
        is_issuer = name in release.issuer or (in_one_area and tariff == plan.tariff.id)
        return None if is_issuer else name

    def named(line: BillLine) -> BillLine:
        tariff = lines[line.unit_key].tariff.id
        return replace(
            line,
            rates_of=utility_of(line.model.current, tariff),
            previous_rates_of=utility_of(line.model.previous, tariff),
        )

    def with_named_bills(section: Section) -> Section:
        return replace(section, bills=tuple(map(named, section.bills)))

    return with_sections(release, with_named_bills)
