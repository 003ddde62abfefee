"""A month's values as the fields of its form."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from nencho._app.check_figure_form import check_figure_fields, edits_a_check_figure, is_check_figure
from nencho._app.fields import Edits, Field, apply
from nencho._app.words import measure_label, month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._workspace.blanks import drop_needless_blanks
from nencho._workspace.drafts import Draft
from nencho._workspace.month_edits import (
    enter_value,
    is_no_longer_pending,
    overruled_values,
    refuses_pending,
    write_value,
)
from nencho._workspace.month_values import MonthSheet, MonthValue, month_sheet
from nencho._workspace.preview import MonthPreview, preview_draft

_PROMPTS = {"no_subsidy": "form.no_subsidy", "pending": "form.or_pending", None: "form.fill_in"}
_LEVIES = {"subsidy": "subsidy", "subsidies": "subsidy", "surcharge": "surcharge", "surcharges": "surcharge"}
_TEXT_KINDS = {"issued": "date", "remarks": "lines"}


def _levy_names(sheet: MonthSheet, month: Month) -> str:
    """The subsidy, the surcharge or both: those of that month which this seller has a use for."""
    levies = {_LEVIES.get(value.keys[0]) for value in sheet.values if value.applies and value.month == month}
    if "surcharge" not in levies:
        return say("month.subsidy")
    return say("month.levies" if "subsidy" in levies else "month.surcharge")


def _levy_group(sheet: MonthSheet, value: MonthValue) -> str:
    """The subsidy and the surcharge share a heading, unless a tariff takes another month's subsidy."""
    assert value.month
    if all(other.month == sheet.month for other in sheet.values if other.role == "subsidy"):
        return _levy_names(sheet, value.month)
    if value.role == "surcharge":
        return say("month.surcharge")
    return say("month.subsidy_of", month=month_name(value.month, "format.calendar"))


def _earlier_levy_group(sheet: MonthSheet, value: MonthValue) -> str:
    assert sheet.month and value.month
    if value.month == sheet.month.shift(-1):
        return say(
            "month.earlier_levies", levies=_levy_names(sheet, value.month), month=month_name(value.month)
        )
    return say("month.subsidy_of", month=month_name(value.month, "format.calendar"))


def _by_month_group(value: MonthValue) -> str:
    assert value.month
    month = month_name(value.month)
    if value.only_term:
        return say("by_month.one_term", term=value.only_term, month=month)
    other = say("by_month.other", month=month)
    statistics = month_name(value.month, "format.calendar")
    return say(f"by_month.{value.keys[0]}", other, month=month, statistics=statistics)


def _group(sheet: MonthSheet, value: MonthValue) -> str:
    match value.role:
        case "month" | "issued":
            return say("month.dates")
        case "fuel_price":
            assert value.month
            key = "month.prices_a" if value.month == sheet.month else "month.prices_b"
            return say(key, month=month_name(value.month))
        case "subsidy" | "surcharge":
            return _levy_group(sheet, value)
        case "earlier_levy":
            return _earlier_levy_group(sheet, value)
        case "by_month":
            return _by_month_group(value)
        case "remarks":
            return say("month.remarks")


def _label(value: MonthValue) -> str:
    leaf = value.keys[-1]
    match value.role:
        case "fuel_price":
            return say(f"fuel.{leaf}")
        case "subsidy":
            return say("month.programme" if leaf == "programme" else f"month.subsidy_{leaf}")
        case "earlier_levy":
            return say(f"month.subsidy_{leaf}" if value.keys[0] == "subsidies" else "month.surcharge")
        case "by_month":  # Only a surcharge stands directly under its month, with no key to name it.
            return value.name or say("month.surcharge")
        case "remarks":
            return say("month.remarks_label")
        case "month" | "issued" | "surcharge":
            return say(f"month.{value.role}")


def _kind(value: MonthValue) -> str:
    if not value.applies:
        return "hidden"
    return "number" if value.measure else _TEXT_KINDS.get(value.role, "text")


def _group_note(sheet: MonthSheet, value: MonthValue) -> str:
    in_column_b = value.role == "fuel_price" and value.month != sheet.month
    if in_column_b:
        return say("files.as_published")
    if value.keys[0] == "one_month_prices":
        return say("where.single_month")
    return say("where.spot") if value.from_spot and value.month == sheet.month else ""


def _hint(sheet: MonthSheet, value: MonthValue) -> str:
    """Where to find a value that nothing else gives. Both voltages' subsidies share the first one's."""
    if value.role == "remarks":
        return say("month.remarks_hint")
    if value.fallback or value.measure is None:
        return ""
    if value.role == "by_month":
        return say(f"where.input_{value.keys[-1]}", "")
    has_low = any(other.applies and other.keys == (*value.keys[:-1], "low") for other in sheet.values)
    return "" if value.keys[-1] == "high" and has_low else say(f"where.{value.role}", "")


def pending_refusals(sheet: MonthSheet, edits: Edits) -> Iterator[Problem]:
    """For each value that cannot be 未定 and was typed so, what to do instead."""
    for value in sheet.values:
        name = ".".join(value.keys)
        if refuses_pending(value, edits.get(name, "").strip()):
            yield Problem(say(f"not_pending.{_LEVIES.get(value.keys[0], 'other')}"), field=name)


def _is_required(value: MonthValue) -> bool:
    is_optional = value.role == "remarks" or value.keys[-1] == "programme"
    return not is_optional and bool(value.stated or value.fallback)


def value_field(draft: Draft, sheet: MonthSheet, value: MonthValue) -> Field:
    return Field(
        value.keys,
        _group(sheet, value),
        _label(value),
        value.stated,
        write=partial(enter_value, draft, value),
        kind=_kind(value),
        placeholder=value.fallback,
        unit=measure_label(value.measure) if value.measure else "",
        required=_is_required(value),
        needed=value.needed,
        prompt=say(_PROMPTS[value.alternative]),
        hint=_hint(sheet, value),
        origins=value.origins,
        tells_origin=value.measure is not None,
        group_note=_group_note(sheet, value),
    )


def fill_in(draft: Draft, edits: Edits) -> tuple[MonthSheet, list[Field]]:
    """Write the edits into the draft. Return the month's values and fields as the file has them."""
    if "month" in edits:  # The month decides which fields there are.
        write_value(draft, ("month",), edits["month"].strip())
    drop_needless_blanks(draft)
    sheet = month_sheet(draft)
    fields = [value_field(draft, sheet, value) for value in sheet.values]
    overruled = overruled_values(
        typed={field.keys: field.typed(edits) for field in fields},
        edits={tuple(name.split(".")): text for name, text in edits.items()},
    )
    apply([field for field in fields if field.keys not in overruled], edits)
    overruled |= {value.keys: "" for value in sheet.values if is_no_longer_pending(draft, value)}
    fields = [replace(field, placeholder=overruled.get(field.keys, field.placeholder)) for field in fields]
    if edits_a_check_figure(edits):  # Which check figures there are depends on the values just written.
        fields += apply(check_figure_fields(draft, preview_draft(draft)), edits)
    return sheet, fields


def with_check_figures(fields: list[Field], draft: Draft, preview: MonthPreview) -> list[Field]:
    """The form's fields, with the check figures under the month's values and above the remarks."""
    checks = [field for field in fields if is_check_figure(field)] or check_figure_fields(draft, preview)
    remarks = [field for field in fields if field.keys == ("remarks",)]
    return [*(field for field in fields if field not in checks and field not in remarks), *checks, *remarks]
