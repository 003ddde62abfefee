"""A seller's own rates, in place of those of the plan that its model bill names."""

from typing import Any

from nencho._api.catalogue import catalogue_entry
from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._workspace.drafts import Draft

Version = dict[str, Any]
"""A plan's version, with the keys that a profile gives it."""


def plan_versions(facts: Facts, plan: str) -> list[Version]:
    versions = []
    for each in sorted(catalogue_entry(plan, facts.catalogue).versions, key=lambda each: each.first_month):
        stated = {"first_month": each.first_month, "last_month": each.last_month, "debit_discount": "0"}
        stated |= each.constants | {"source": each.source}
        inferred = {"inferred": list(each.inferred)} if each.inferred else {}
        versions.append({key: value for key, value in stated.items() if value} | inferred)
    return versions


def set_plan_rates(draft: Draft, facts: Facts, plan: str, rates: Version, *, keep_earlier: bool) -> None:
    """`rates` hold from their `first_month` on. With `keep_earlier`, the months before keep theirs."""
    since = Month(rates["first_month"])
    earlier = [each for each in plan_versions(facts, plan) if keep_earlier and each["first_month"] < since]
    for version in earlier:
        version["last_month"] = min(version.get("last_month", since), since.shift(-1))
    # A day of revision is the seller's own only if they wrote it for this very version.
    own = draft.get("plans", plan) is not None
    same = own and any(each["first_month"] == since for each in plan_versions(facts, plan))
    dropped = ("inferred", "last_month", *(() if same else ("effective", "source")))
    new = {key: value for key, value in rates.items() if key not in dropped}
    if not own:
        draft.set_standing(["plans", plan, "tariff"], facts.catalogue.plans[plan].tariff.id)
    new.setdefault("source", _("our own terms (約款)"))
    draft.set_standing(["plans", plan, "versions"], [*earlier, new])
