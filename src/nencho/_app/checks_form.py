"""Each constant with its source, to tick off against the seller's 約款, or to change where that differs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from nencho._app.constant_tables import plan_table, term_tables
from nencho._app.fields import Button, ConstantTable, Edits, Field, Incomplete, apply
from nencho._app.formula_form import FormulaForm, chosen_period, period_field, term_title
from nencho._app.rates_form import plan_heading
from nencho._app.settings_form import flag
from nencho._app.words import say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._workspace.checklist import TariffToCheck, plans_to_check, set_verified, tariffs_to_check
from nencho._workspace.drafts import Draft
from nencho._workspace.formula_edits import OpenMonths, open_months
from nencho._workspace.formulas import Formula, offered_formulas
from nencho._workspace.sections import replace_tariff

_SERIES = "series"


def _chosen_series(edits: Edits) -> dict[str, str]:
    """For each tariff whose choice of series was edited, the tariff that was picked."""
    chosen = {}
    for name, text in edits.items():
        top, _dot, tariff = name.partition(".")
        if top == _SERIES:
            chosen[tariff] = text.strip()
    return chosen


def _series_field(draft: Draft, tariff: TariffToCheck) -> Field:
    return Field(
        (_SERIES, tariff.id),
        tariff.choices[tariff.id],
        say("checks.series"),
        tariff.id,
        write=partial(replace_tariff, draft, tariff.id),
        kind="select",
        options=tariff.choices,
    )


def _tick(
    draft: Draft, catalogue_id: str, month: Month, group: str, verified: bool, tables: list[ConstantTable]
) -> Field:
    return Field(
        ("verified", catalogue_id),
        group,
        say("checks.all"),
        flag(verified),
        write=lambda ticked: set_verified(draft, catalogue_id, month if ticked == "true" else None),
        kind="constants",
        tables=tables,
    )


def _changing_fields(form: FormulaForm, formula: Formula, group: str) -> Iterator[Field]:
    if not form.gives_up:
        if formula.block_kwh:
            yield form.block_field(group)
        for term in formula.terms:
            yield Field((*form.keys, term.key, "heading"), group, term_title(term), "", kind="subheading")
            yield from form.constants(term.key, group)
    yield from form.write(group)


def _tariff_fields(
    draft: Draft, tariff: TariffToCheck, month: Month, months: OpenMonths, edits: Edits
) -> tuple[list[Field], list[Problem]]:
    """A table to read, with a button that turns it into fields. Those stay while any of them is edited."""
    formula = tariff.formula
    group = tariff.choices[tariff.id]
    if formula is None:
        return [], []
    if not formula.terms:
        return [Field(("~empty", formula.id), group, say("checks.no_terms"), "", kind="buttons")], []
    form = FormulaForm(draft, ("constants", formula.id), [formula], edits, months)
    switch = f"~change.{formula.id}"
    is_edited = any(name.startswith(form.name("")) for name in edits)
    is_changing = formula.is_editable and (is_edited or bool(edits.get(switch)))
    fields = list(_changing_fields(form, formula, group)) if is_changing else []

    in_tables = formula.reliefs if is_changing else (*formula.terms, *formula.reliefs)
    tick = _tick(draft, formula.id, month, group, tariff.verified, term_tables(formula, in_tables, month))
    if tariff.trials and not is_edited:
        tick = replace(
            tick, hint=say("checks.partly_proved" if tariff.trials.needs_ticking else "checks.proved")
        )
    if not formula.is_editable:
        tick = replace(tick, hint=say("terms.hand_written", title=formula.title))
    elif not is_changing:
        tick = replace(tick, buttons=[Button(say("checks.change"), switch, "true")])
    elif not is_edited:
        tick = replace(tick, buttons=[Button(say("checks.back"), switch, "")])
    return [*fields, *apply([tick], edits)], form.problems


def checks(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Where an area has several series of one voltage, the constants shown are those of the one chosen."""
    facts = draft.facts()
    if facts is None:
        return
    months = open_months(draft, facts.month)
    period = period_field(offered_formulas(facts, months.shown), months)
    month = chosen_period(period, edits)
    yield period

    problems = []
    for tariff in tariffs_to_check(facts, month, _chosen_series(edits)):
        keeps_own_formula = tariff.formula and tariff.formula.is_own and tariff.chosen == tariff.id
        if len(tariff.choices) > 1 and not keeps_own_formula:
            series = _series_field(draft, tariff)
            yield from apply([series], {series.id: tariff.chosen})
        fields, wrong = _tariff_fields(draft, tariff, month, months, edits)
        problems += wrong
        yield from fields
    for plan in plans_to_check(facts, month):
        tick = _tick(draft, plan.id, month, plan_heading(plan.title), plan.verified, [plan_table(plan)])
        yield from apply([replace(tick, hint=say("checks.plan_hint"))], edits)
    if problems:
        raise Incomplete(*problems)
