"""The seller's own plan rates, followed by its extra terms."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from nencho._app.extras_form import ExtrasForm
from nencho._app.fields import Button, Edits, Field, Incomplete, any_changed, apply, typed_month
from nencho._app.words import measure_label, say
from nencho._base.problems import Problem
from nencho._model.measures import YEN_PER_KWH
from nencho._workspace.drafts import Draft
from nencho._workspace.extra_amounts import seller_targets
from nencho._workspace.model_bills import (
    BillOffer,
    add_bill,
    bill_offers,
    plan_bills,
    remove_bill,
    set_on_bill,
)
from nencho._workspace.own_plans import EditablePlan, PlanTitle, editable_plans, set_plan_rates


def plan_heading(title: PlanTitle) -> str:
    return say("rates.plan", area=title.area, name=title.name)


def _field(plan: EditablePlan, keys: tuple[str, ...], label: str, value: object, **more: Any) -> Field:
    return Field(("plans", plan.id, *keys), plan_heading(plan.title), label, str(value), **more)


def _amount_field(plan: EditablePlan, key: str, unit: str, word: str = "") -> Field:
    """`word` names it, where its key does not."""
    return _field(
        plan,
        (key,),
        say(f"rates.{word or key}"),
        plan.rates.get(key, ""),
        kind="number",
        unit=say(unit),
        hint=say(f"rates.{key}_hint", ""),
        required=key != "amperes",
    )


def _price(plan: EditablePlan, field: Field) -> Field:
    """A price of the utility's says so. One that is not in force is left for the seller to give."""
    if plan.is_own or not field.value:
        return field
    if plan.lacks_rates:
        return replace(field, value="", needed=field.required)
    return replace(field, origins={field.value: "utility"})


def _charge_kind(plan: EditablePlan) -> Field:
    """A minimum charge covers the tariff's block, so only a tariff that has one allows it."""
    options = {"basic": say("rates.basic_charge")}
    if plan.block_kwh:
        options["minimum"] = say("rates.minimum_for", kwh=plan.block_kwh)
    covered = int(plan.rates.get("covers_kwh", 0))
    value = {plan.block_kwh: "minimum", 0: "basic"}.get(covered, "")
    kind = "choice" if plan.block_kwh or covered else "hidden"
    return _field(plan, ("charge",), say("rates.charge"), value, kind=kind, options=options)


def _tier_fields(plan: EditablePlan, number: int, tier: dict[str, Any]) -> tuple[Field, Field]:
    """The tier's rate, and the usage up to which it holds."""

    def number_field(key: str, **more: Any) -> Field:
        label = say(f"rates.{key}", number=number)
        return _field(plan, ("tiers", str(number), key), label, tier.get(key, ""), kind="number", **more)

    rate = number_field("rate", unit=measure_label(YEN_PER_KWH), required=number == 1)
    up_to = number_field(
        "up_to", unit=say("unit.usage"), hint="" if "up_to" in tier else say("rates.unlimited")
    )
    return _price(plan, rate), up_to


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


def _whose_rates(plan: EditablePlan) -> str:
    if plan.is_own:
        return say("rates.own")
    return say("rates.lacking" if plan.lacks_rates else "rates.utility")


def _unanswered(fields: list[Field], edits: Edits) -> list[Problem]:
    empty = [field for field in fields if field.required and not field.typed(edits)]
    return [Problem(say("form.fill_in"), field=field.id) for field in empty]


def _plan(
    draft: Draft, plan: EditablePlan, edits: Edits, *, is_added: bool
) -> tuple[list[Field], list[Problem]]:
    """The plan's fields, and what they lack. The rates are written if they lack nothing."""
    name = _field(
        plan, ("name",), say("rates.name"), plan.printed_name, group_note=_whose_rates(plan), required=True
    )
    charge = _charge_kind(plan)
    is_minimum = charge.typed(edits) == "minimum"
    fixed = _amount_field(
        plan, "fixed_charge", "unit.yen", "minimum_charge" if is_minimum else "basic_charge"
    )
    charges = [_price(plan, fixed)]
    if not is_minimum:
        charges.append(_amount_field(plan, "amperes", "unit.amperes"))
    # One more tier than there is, so that a plan can gain one.
    tiers = [_tier_fields(plan, number, tier) for number, tier in enumerate([*plan.rates["tiers"], {}], 1)]
    household = [
        _amount_field(plan, "model_kwh", "unit.usage"),
        _amount_field(plan, "debit_discount", "unit.yen"),
    ]
    first_month = plan.rates["first_month"]
    since = _field(
        plan, ("first_month",), say("rates.since"), first_month, kind="month", hint=say("hint.since")
    )
    fields = [name, charge, *charges, *_shown_tier_fields(tiers, edits), *household, since]
    if not (any_changed(fields, edits) or (is_added and plan.lacks_rates)):
        return fields, []
    if lacking := _unanswered(fields, edits):
        return fields, lacking

    typed = plan.rates | {"amperes": "", "covers_kwh": plan.block_kwh if is_minimum else ""}
    typed |= {field.keys[-1]: field.typed(edits) for field in (*charges, *household)}
    typed["tiers"] = list(_typed_tiers(tiers, edits))
    typed["first_month"] = typed_month(since, edits)
    set_plan_rates(draft, plan, {key: value for key, value in typed.items() if value}, name.typed(edits))
    return fields, []


def _bill_switch(draft: Draft, offer: BillOffer, edits: Edits) -> Field:
    """The button that removes the area's model bill, or adds it."""

    def write(text: str) -> None:
        (add_bill if text == "true" else remove_bill)(draft, offer)

    saved = "true" if offer.is_printed else "false"
    row = Field(("bills", offer.plan), plan_heading(offer.title), "", saved, write, "buttons")
    if row.typed(edits) == "true":
        return replace(row, buttons=[Button(say("rates.remove_bill"), row.id, "false")])
    return replace(row, label=say("rates.no_bill"), buttons=[Button(say("rates.add_bill"), row.id, "true")])


def _contract_fields(draft: Draft) -> Iterator[Field]:
    """A term that is charged per kW needs each model household's kW."""
    facts = draft.facts()
    if facts and any(term.per == "kw" for term in facts.spec.extra_terms.values()):
        for bill in plan_bills(draft, facts):
            yield Field(
                (*bill.keys, "kw"),
                say("rates.contracts"),
                say("rates.contract_of", area=bill.title.area, name=bill.title.name),
                bill.stated.get("kw", ""),
                partial(set_on_bill, draft, bill, "kw"),
                "number",
                unit="kW",
                hint=say("rates.contract_hint"),
            )


def has_rates_to_ask(draft: Draft) -> bool:
    return bool(bill_offers(draft) or draft.get("extra_terms"))


def rates(draft: Draft, edits: Edits) -> Iterator[Field]:
    """What is wrong is raised at the end, so that every field is on screen meanwhile."""
    facts = draft.facts()
    if facts is None:
        return
    is_sealed = draft.workspace.entry(draft.path).sealed
    extras = ExtrasForm(draft, edits, facts.month, is_sealed, seller_targets(draft))
    offers = bill_offers(draft)
    switches = apply([_bill_switch(draft, offer, edits) for offer in offers], edits)
    plans = {plan.id: plan for plan in editable_plans(draft) or ()}
    problems: list[Problem] = []
    for offer, switch in zip(offers, switches, strict=True):
        if offer.plan in plans:
            fields, lacking = _plan(draft, plans[offer.plan], edits, is_added=not offer.is_printed)
            problems += lacking
            yield from fields
        yield switch
    yield from extras.fields()
    yield from apply(list(_contract_fields(draft)), edits)
    if problems or extras.problems:
        raise Incomplete(*problems, *extras.problems)
