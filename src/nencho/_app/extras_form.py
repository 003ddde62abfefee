"""The seller's own extra terms, and their amounts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from nencho._app.fields import Edits, Field, any_changed, apply, typed_month
from nencho._app.month_form import value_field
from nencho._app.settings_form import flag, options_of, text_field
from nencho._app.words import measure_label, say
from nencho._model.measures import CHARGE_MEASURES
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.form_schema import settings
from nencho._workspace.month_values import month_sheet
from nencho._workspace.sections import VOLTAGES


def _is_sealed(draft: Draft) -> bool:
    return draft.workspace.entry(draft.path).sealed


def _drop(draft: Draft, term: str) -> None:
    """Remove the term, and its amounts too unless the month is sealed."""
    draft.set_standing(["extra_terms", term], None)
    if not _is_sealed(draft):
        for month in draft.own("extras") or {}:
            draft.set(["extras", month, term], None)


def _write_choice(draft: Draft, keys: tuple[str, ...], kind: str, text: str) -> None:
    if kind == "several" and text:
        draft.set_standing(keys, text.split(","))
    else:
        draft.set_standing(keys, text or None)


def _choice_fields(draft: Draft, term: str, group: str, stated: dict[str, Any]) -> list[Field]:
    """Whether the term is inside the unit, what it is charged for, and whom it applies to."""

    def field(key: str, value: str, kind: str, options: dict[str, str]) -> Field:
        keys = ("extra_terms", term, key)
        write = partial(_write_choice, draft, keys, kind)
        return Field(keys, group, say(f"rates.{key}"), value, write, kind, options=options)

    targets = as_list(stated.get("applies_to"))
    inside_options = {word: say(f"option.inside.{word}") for word in ("false", "true")}
    per_options = options_of(next(settings("extra_terms", "per")))
    target_options = {word: say(f"option.voltages.{word}", word) for word in (*VOLTAGES, *targets)}
    return [
        field("inside", flag(stated.get("inside")), "choice", inside_options),
        field("per", stated.get("per") or next(iter(per_options)), "choice", per_options),
        field("applies_to", ",".join(targets), "several", target_options),
    ]


def _with_period(periods: list[Any], new: dict[str, str]) -> list[Any]:
    """The new period follows the latest if it starts after that one's end. Otherwise it replaces it."""
    if periods and periods[-1] and new["first_month"] > str(periods[-1].get("last_month")):
        return [*periods, new]
    return [*periods[:-1], new]


def _period_fields(draft: Draft, term: str, group: str, per: str, edits: Edits) -> Iterator[Field]:
    """The latest amount that holds for a span of months. Clearing the amount drops that span."""
    top = ("extra_terms", term)
    periods = as_list(draft.get(*top, "rates"))
    latest = periods[-1] if periods else {}
    if isinstance(latest.get("rate"), dict):  # Amounts by area are left to the file.
        return
    rate = Field(
        (*top, "rate"),
        group,
        say("rates.fixed_rate"),
        latest.get("rate", ""),
        kind="number",
        unit=measure_label(CHARGE_MEASURES[per]) if per in CHARGE_MEASURES else "",
        hint=say("hint.fixed_rate"),
    )
    month_kind = "month" if rate.typed(edits) else "hidden"
    span = [
        Field((*top, key), group, say(f"rates.{key}"), latest.get(key, ""), kind=month_kind)
        for key in ("first_month", "last_month")
    ]
    yield from (rate, *span)

    if not any_changed([rate, *span], edits):
        return
    if rate.typed(edits):
        months = {field.keys[-1]: typed_month(field, edits) for field in span}
        periods = _with_period(periods, {**months, "rate": rate.typed(edits)})
    else:
        periods = periods[:-1]
    draft.set_standing((*top, "rates"), periods or None)


def _term_fields(draft: Draft, term: str, edits: Edits) -> Iterator[Field]:
    """A term is added by naming it, and dropped by clearing its name."""
    stated = draft.get("extra_terms", term) or {}
    hint = say("hint.extra_name" if stated else "hint.extra_new")
    name = text_field(draft, ("extra_terms", term, "name"), "", say("rates.extra_name"), hint=hint)
    group = say("rates.extra", name=name.value) if stated else say("rates.extra_new")
    yield from apply([replace(name, group=group)], edits)

    if not name.typed(edits):
        if stated:
            _drop(draft, term)
        return
    if not stated:
        draft.set_standing(["extra_terms", term, "inside"], "false")
    inside, per, applies_to = _choice_fields(draft, term, group, stated)
    yield from apply([inside, per, applies_to], edits)
    yield from _period_fields(draft, term, group, per.typed(edits), edits)


def extras(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Each extra term, a place for one more, and then the amounts that the month needs for them."""
    terms = list(draft.get("extra_terms") or {})
    candidates = (f"extra-{number}" for number in count(1))
    unused = next(term for term in candidates if term not in terms)
    for term in [*terms, unused]:
        yield from _term_fields(draft, term, edits)
    if not _is_sealed(draft):
        sheet = month_sheet(draft)
        amounts = [value for value in sheet.values if value.keys[0] == "extras"]
        yield from apply([value_field(draft, sheet, amount) for amount in amounts], edits)
