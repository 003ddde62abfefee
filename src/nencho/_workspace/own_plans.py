"""A seller's own rates, in place of those of the plan that its model bill names."""

from dataclasses import dataclass
from typing import Any

from nencho._api.catalogue import catalogue_entry
from nencho._assemble.facts import Facts
from nencho._assemble.tariffs_in_use import tariffs_in
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._catalogue.catalogue import Catalogue, in_force, shipped_catalogue
from nencho._workspace.drafts import Draft
from nencho._workspace.key_names import key_name
from nencho._workspace.sections import offered_plans
from nencho._workspace.timelines import continued, entry_in

StatedRates = dict[str, Any]
"""A plan's version, with the keys that a profile gives it."""


@dataclass(frozen=True)
class PlanTitle:
    """A plan's area and name, in the language of messages."""

    area: str
    name: str


@dataclass(frozen=True, kw_only=True)
class EditablePlan:
    id: str
    tariff: str
    title: PlanTitle
    printed_name: str
    """In the language of the documents."""
    names: dict[str, str]
    """By language."""
    is_own: bool
    """Whether the seller already has rates of its own for it."""
    versions: list[StatedRates]
    rates: StatedRates
    """What the form starts from."""
    lacks_rates: bool
    """Whether it is the utility's, and the catalogue has none of its rates for the billing month."""
    block_kwh: int | None
    """What a minimum charge covers under the seller's tariff, if that has one."""
    billing_month: Month
    series_has_seal: bool


def first_open_month(draft: Draft) -> Month | None:
    """The month after the series' last sealed one. New rates must not reach back before it.

    A correction has no such limit, since the rates that were sealed may be the very error.
    """
    own = draft.workspace.entry(draft.path)
    if own.is_correcting:
        return None
    series = own.series
    for entry in draft.workspace.entries():
        if entry.series == series and entry.month and entry.sealed:
            return entry.month.shift(1)
    return None


def plan_title(facts: Facts, plan: str) -> PlanTitle:
    tariff = facts.catalogue.tariff(facts.catalogue.plans[plan].tariff)
    return PlanTitle(key_name(facts, tariff.area_id), key_name(facts, plan))


def _block_kwh(facts: Facts, plan: str) -> int | None:
    of_plan = facts.catalogue.tariff(facts.catalogue.plans[plan].tariff)
    for tariff in tariffs_in(facts, facts.month):
        if (tariff.area, tariff.voltage) == (of_plan.area_id, of_plan.voltage) and tariff.block_kwh:
            return tariff.block_kwh
    return None


def stated_versions(catalogue: Catalogue, plan: str) -> list[StatedRates]:
    """The earliest first."""
    versions = []
    for version in catalogue_entry(plan, catalogue).versions:
        stated = {
            "first_month": version.first_month,
            "last_month": version.last_month,
            "debit_discount": "0",
            **version.constants,
            "source": version.source,
            "inferred": list(version.inferred),
        }
        versions.append({key: value for key, value in stated.items() if value})
    return sorted(versions, key=lambda version: version["first_month"])


def _without_copied_revisions(plan: str, versions: list[StatedRates], month: Month) -> list[StatedRates]:
    """A correction copies the utility's later revisions. They are not rates that the seller has planned."""
    catalogue = shipped_catalogue()
    shipped = stated_versions(catalogue, plan) if plan in catalogue.plans else []
    later = [version for version in shipped if version["first_month"] > month]
    return [version for version in versions if version not in later]


def _starting_rates(
    versions: list[StatedRates], is_own: bool, month: Month, first_open: Month | None
) -> StatedRates | None:
    """The seller's latest rates, or else the utility's, from the first month that a change should reach."""
    if is_own and versions:
        latest = versions[-1]
        return latest | {"first_month": max(latest["first_month"], first_open or "")}
    horizon = max(first_open or month, month)
    begun = [version for version in versions if version["first_month"] <= horizon]
    if not versions:
        return None
    latest = begun[-1] if begun else versions[0]
    return latest | {"first_month": first_open or min(latest["first_month"], month.shift(-1))}


def editable_plans(draft: Draft) -> list[EditablePlan] | None:
    """The model bills' plans. None without a readable month."""
    facts = draft.facts()
    if facts is None:
        return None
    plan_ids = offered_plans(facts)
    first_open = first_open_month(draft) if plan_ids else None
    is_correcting = bool(plan_ids) and draft.workspace.entry(draft.path).is_correcting
    plans = []
    for plan in plan_ids:
        entry = facts.catalogue.plans[plan]
        is_own = draft.get("plans", plan) is not None
        versions = stated_versions(facts.catalogue, plan)
        corrected = entry_in(versions, facts.month) if is_own and is_correcting else None
        shown = (
            _without_copied_revisions(plan, versions, max(first_open or facts.month, facts.month))
            if is_own
            else versions
        )
        rates = corrected or _starting_rates(shown, is_own, facts.month, first_open)
        if rates is None:
            continue
        editable = EditablePlan(
            id=plan,
            tariff=entry.tariff.id,
            title=plan_title(facts, plan),
            printed_name=entry.name.pick(facts.spec.language),
            names=entry.name.model_dump(exclude_none=True),
            is_own=is_own,
            versions=versions,
            rates=rates,
            lacks_rates=not is_own and in_force(entry.versions, facts.month) is None,
            block_kwh=_block_kwh(facts, plan),
            billing_month=facts.month,
            series_has_seal=first_open is not None,
        )
        plans.append(editable)
    return plans


def _versions_before(plan: EditablePlan, since: Month) -> list[StatedRates]:
    """The utility's earlier rates are copied only where a month of this seller's rests on them."""
    if not (plan.is_own or plan.series_has_seal or since >= plan.billing_month):
        return []
    return [
        version | {"last_month": min(version.get("last_month", since), since.shift(-1))}
        for version in plan.versions
        if version["first_month"] < since
    ]


def set_plan_rates(draft: Draft, plan: EditablePlan, rates: StatedRates, name: str) -> None:
    """Make the plan the seller's own, under that name. `rates` hold from their `first_month` on."""
    since = Month(rates["first_month"])
    dropped = {"inferred", "last_month"}
    # A day of revision is the seller's own only if they wrote it for this very version.
    if not (plan.is_own and any(version["first_month"] == since for version in plan.versions)):
        dropped |= {"effective", "source"}
    new = {key: value for key, value in rates.items() if key not in dropped}
    new.setdefault("source", _("our own terms (約款)"))

    if not plan.is_own:
        draft.set_standing(["plans", plan.id, "tariff"], plan.tariff)
    draft.set_standing(["plans", plan.id, "versions"], continued(_versions_before(plan, since), new))
    if name != plan.printed_name:
        draft.set_standing(["plans", plan.id, "name"], name)
    elif not plan.is_own:
        draft.set_standing(["plans", plan.id, "name"], plan.names)
