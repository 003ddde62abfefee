"""The seller's own extra terms, and their amounts."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from nencho._app.fields import Edits, Field, apply
from nencho._app.month_form import MonthForm
from nencho._app.settings_form import VOLTAGES, flag, options_of, text_field
from nencho._app.words import say
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import read_month, settings


def month_in(field: Field, edits: Edits) -> Month:
    try:
        return read_month(field.typed(edits))
    except ValueError as error:
        message = str(error) if field.typed(edits) else say("form.fill_in")
        raise InputError(Problem(message, field=field.id)) from None


def _extra(draft: Draft, key: str, edits: Edits) -> Iterator[Field]:
    """A term is added by naming it, and dropped by clearing its name."""
    top, stated = ("extra_terms", key), draft.get("extra_terms", key) or {}
    name = text_field(
        draft,
        (*top, "name"),
        "",
        say("rates.extra_name"),
        hint=say("hint.extra_name" if stated else "hint.extra_new"),
    )
    group = say("rates.extra", name=name.value) if stated else say("rates.extra_new")
    yield from apply([replace(name, group=group)], edits)
    if not name.typed(edits):
        if stated:
            draft.set_standing(top, None)
        for month in (
            (draft.own("extras") or {}) if stated and not draft.workspace.entry(draft.path).sealed else ()
        ):
            draft.set(["extras", month, key], None)
        return
    if not stated:
        draft.set_standing((*top, "inside"), "false")

    def field(leaf: str, value: str, kind: str, options: dict[str, str]) -> Field:
        def write(text: str) -> None:
            draft.set_standing(
                (*top, leaf), (text.split(",") if kind == "several" else text) if text else None
            )

        return Field((*top, leaf), group, say(f"rates.{leaf}"), value, write, kind, options=options)

    targets = stated.get("applies_to") or []
    targets = targets if isinstance(targets, list) else [targets]
    inside = {word: say(f"option.inside.{word}") for word in ("false", "true")}
    levels = {word: say(f"option.voltages.{word}", word) for word in (*VOLTAGES, *targets)}
    per = options_of(next(settings("extra_terms", "per")))
    fields = [
        field("inside", flag(stated.get("inside")), "choice", inside),
        field("per", stated.get("per") or next(iter(per)), "choice", per),
        field("applies_to", ",".join(targets), "several", levels),
    ]
    yield from apply(fields, edits)
    yield from _period(draft, top, group, say(f"unit.{fields[1].typed(edits)}", ""), edits)


def _period(draft: Draft, top: tuple[str, ...], group: str, unit: str, edits: Edits) -> Iterator[Field]:
    """The latest amount that holds for a span of months. A later span is added, and keeps the one before."""
    periods = draft.get(*top, "rates") or []
    periods = periods if isinstance(periods, list) else [periods]
    last = periods[-1] if periods else {}
    if isinstance(last.get("rate"), dict):  # Amounts by area are left to the file.
        return
    rate = Field(
        (*top, "rate"),
        group,
        say("rates.fixed_rate"),
        last.get("rate", ""),
        kind="number",
        unit=unit,
        hint=say("hint.fixed_rate"),
    )
    kind = "month" if rate.typed(edits) else "hidden"
    span = [
        Field((*top, key), group, say(f"rates.{key}"), last.get(key, ""), kind=kind)
        for key in ("first_month", "last_month")
    ]
    yield from (rate, *span)
    if any(each.typed(edits) != each.value for each in (rate, *span)):
        periods, earlier = periods[:-1], periods
        if rate.typed(edits):
            first, end = (month_in(each, edits) for each in span)
            periods = earlier if last and first > str(last.get("last_month")) else periods
            periods.append({"first_month": first, "last_month": end, "rate": rate.typed(edits)})
        draft.set_standing((*top, "rates"), periods or None)


def extras(draft: Draft, edits: Edits) -> Iterator[Field]:
    stated = list(draft.get("extra_terms") or {})
    new = next(key for number in count(1) if (key := f"extra-{number}") not in stated)
    for key in [*stated, new]:
        yield from _extra(draft, key, edits)
    if not draft.workspace.entry(draft.path).sealed and (form := MonthForm(draft)).facts:
        yield from apply([each for each in form.others(form.facts) if each.keys[0] == "extras"], edits)
