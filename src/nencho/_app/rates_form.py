"""The seller's own plan rates and extra terms."""

from collections.abc import Iterator
from dataclasses import replace

from nencho._app.extras_form import extras, month_in
from nencho._app.fields import Edits, Field
from nencho._app.words import say
from nencho._base.month import Month
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import Facts, key_name
from nencho._workspace.own_plans import Version, plan_versions, set_plan_rates
from nencho._workspace.sections import plans

_UNITS = {
    "fixed_charge": "yen",
    "covers_kwh": "usage",
    "amperes": "amperes",
    "model_kwh": "usage",
    "debit_discount": "yen",
}


def first_open_month(draft: Draft) -> Month | None:
    """The month after the series' last sealed one. New rates must not reach back before it."""
    series = draft.workspace.entry(draft.path).series
    months = (each for each in draft.workspace.entries() if each.series == series)
    return next((each.month.shift(1) for each in months if each.month and each.sealed), None)


def _starting_rates(draft: Draft, facts: Facts, plan: str, start: Month | None) -> Version | None:
    """The seller's latest rates, or else the utility's, from the first month that a change should reach."""
    versions = plan_versions(facts, plan)
    if draft.get("plans", plan) is not None and versions:
        return versions[-1] | {"first_month": max(versions[-1]["first_month"], start or "")}
    begun = [each for each in versions if each["first_month"] <= max(start or facts.month, facts.month)]
    if not begun:
        return None
    return begun[-1] | {"first_month": start or min(begun[-1]["first_month"], facts.month.shift(-1))}


def _plan(draft: Draft, facts: Facts, plan: str, edits: Edits) -> Iterator[Field]:
    if (rates := _starting_rates(draft, facts, plan, start := first_open_month(draft))) is None:
        return
    own, entry = draft.get("plans", plan) is not None, facts.catalogue.plans[plan]
    area = facts.catalogue.tariff(entry.tariff).area_id
    group, top = say("rates.plan", area=key_name(facts, area), name=key_name(facts, plan)), ("plans", plan)
    hint = say("rates.own" if own else "rates.utility")
    name = Field((*top, "name"), group, say("rates.name"), entry.name.pick(facts.spec.language), detail=hint)
    first = rates["first_month"]
    since = Field(
        (*top, "first_month"), group, say("rates.since"), first, kind="month", hint=say("hint.since")
    )
    amounts = {
        key: Field(
            (*top, key), group, say(f"rates.{key}"), str(rates[key]), kind="number", unit=say(f"unit.{unit}")
        )
        for key, unit in _UNITS.items()
        if key in rates
    }
    # One more tier than there is, so that a plan can gain one. An empty rate drops its tier.
    tiers = [
        {
            key: Field(
                (*top, "tiers", str(index + 1), key),
                group,
                say(f"rates.{key}", number=index + 1),
                str(tier.get(key, "")),
                placeholder=say("rates.unlimited") if key == "up_to" else "",
                kind="number",
                unit=say(f"unit.{unit}"),
            )
            for key, unit in (("rate", "kwh"), ("up_to", "usage"))
        }
        for index, tier in enumerate([*rates["tiers"], {}])
    ]
    shown = [each for tier in tiers for each in tier.values()][:-1]
    if not tiers[-2]["up_to"].typed(edits) and not tiers[-1]["rate"].typed(edits):
        shown[-1] = replace(shown[-1], kind="hidden")
    household = [amounts[key] for key in ("model_kwh", "debit_discount")]
    fields = [name, *(each for each in amounts.values() if each not in household), *shown, *household, since]
    yield from fields
    if any(each.typed(edits) != each.value for each in fields):
        typed = [
            {key: each.typed(edits) for key, each in tier.items() if each.typed(edits)} for tier in tiers
        ]
        rates |= {key: each.typed(edits) for key, each in amounts.items()}
        rates["tiers"] = [tier for tier in typed if "rate" in tier]
        rates["first_month"] = month_in(since, edits)
        # The utility's earlier rates are copied only where a month of this seller's rests on them.
        needed = own or bool(start) or rates["first_month"] >= facts.month
        set_plan_rates(draft, facts, plan, rates, keep_earlier=needed)
        if name.typed(edits) != name.value:
            draft.set_standing(name.keys, name.typed(edits))
        elif not own:
            draft.set_standing(name.keys, entry.name.model_dump(exclude_none=True))


def rates(draft: Draft, edits: Edits) -> Iterator[Field]:
    if (facts := draft.facts()) is None:
        return
    for plan in plans(facts):
        yield from _plan(draft, facts, plan, edits)
    yield from extras(draft, edits)
