"""The seller's own plan rates, followed by its extra terms."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from nencho._app.extras_form import extras
from nencho._app.fields import Edits, Field, any_changed, typed_month
from nencho._app.words import measure_label, say
from nencho._model.measures import YEN_PER_KWH
from nencho._workspace.drafts import Draft
from nencho._workspace.own_plans import EditablePlan, PlanTitle, editable_plans, set_plan_rates
from nencho._workspace.sections import offered_plans

# By key of a plan's version, the word for what it counts.
_CHARGES = {"fixed_charge": "unit.yen", "covers_kwh": "unit.usage", "amperes": "unit.amperes"}
_HOUSEHOLD = {"model_kwh": "unit.usage", "debit_discount": "unit.yen"}


def plan_heading(title: PlanTitle) -> str:
    return say("rates.plan", area=title.area, name=title.name)


def _field(plan: EditablePlan, keys: tuple[str, ...], label: str, value: object, **more: Any) -> Field:
    return Field(("plans", plan.id, *keys), plan_heading(plan.title), label, str(value), **more)


def _amount_fields(plan: EditablePlan, units: dict[str, str]) -> list[Field]:
    return [
        _field(plan, (key,), say(f"rates.{key}"), plan.rates[key], kind="number", unit=say(unit))
        for key, unit in units.items()
        if key in plan.rates
    ]


def _tier_fields(plan: EditablePlan, number: int, tier: dict[str, Any]) -> tuple[Field, Field]:
    """The tier's rate, and the usage up to which it holds."""

    def number_field(key: str, **more: Any) -> Field:
        label = say(f"rates.{key}", number=number)
        return _field(plan, ("tiers", str(number), key), label, tier.get(key, ""), kind="number", **more)

    rate = number_field("rate", unit=measure_label(YEN_PER_KWH))
    up_to = number_field(
        "up_to", unit=say("unit.usage"), hint=say("rates.unlimited") if "up_to" not in tier else ""
    )
    return rate, up_to


def _shown_tier_fields(tiers: list[tuple[Field, Field]], edits: Edits) -> list[Field]:
    """The last tier is a spare one. It has no limit, and appears once the tier before it has one."""
    *present, (spare_rate, _spare_limit) = tiers
    _last_rate, last_limit = present[-1]
    if not last_limit.typed(edits) and not spare_rate.typed(edits):
        spare_rate = replace(spare_rate, kind="hidden")
    return [*(field for tier in present for field in tier), spare_rate]


def _typed_tiers(tiers: list[tuple[Field, Field]], edits: Edits) -> Iterator[dict[str, str]]:
    """An empty rate drops its tier."""
    for rate, up_to in tiers:
        if rate.typed(edits):
            yield {field.keys[-1]: field.typed(edits) for field in (rate, up_to) if field.typed(edits)}


def _plan(draft: Draft, plan: EditablePlan, edits: Edits) -> Iterator[Field]:
    whose_rates = say("rates.own" if plan.is_own else "rates.utility")
    name = _field(plan, ("name",), say("rates.name"), plan.printed_name, group_note=whose_rates)
    charges = _amount_fields(plan, _CHARGES)
    # One more tier than there is, so that a plan can gain one.
    tiers = [_tier_fields(plan, number, tier) for number, tier in enumerate([*plan.rates["tiers"], {}], 1)]
    household = _amount_fields(plan, _HOUSEHOLD)
    first_month = plan.rates["first_month"]
    since = _field(
        plan, ("first_month",), say("rates.since"), first_month, kind="month", hint=say("hint.since")
    )
    fields = [name, *charges, *_shown_tier_fields(tiers, edits), *household, since]
    yield from fields

    if any_changed(fields, edits):
        typed = plan.rates | {field.keys[-1]: field.typed(edits) for field in (*charges, *household)}
        typed["tiers"] = list(_typed_tiers(tiers, edits))
        typed["first_month"] = typed_month(since, edits)
        set_plan_rates(draft, plan, typed, name.typed(edits))


def has_rates_to_ask(draft: Draft) -> bool:
    facts = draft.facts()
    return bool(facts and (offered_plans(facts) or facts.spec.extra_terms))


def rates(draft: Draft, edits: Edits) -> Iterator[Field]:
    plans = editable_plans(draft)
    if plans is None:
        return
    for plan in plans:
        yield from _plan(draft, plan, edits)
    yield from extras(draft, edits)
