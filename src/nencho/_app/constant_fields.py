"""The field for one constant of a term, by its shape, and the way back from what was typed in it."""

import re
import unicodedata
from dataclasses import replace
from decimal import Decimal

from nencho._app.fields import Edits, Field
from nencho._app.words import measure_label, say
from nencho._base.month import WINDOW
from nencho._model.measures import FACTOR
from nencho._read.scalars import is_none
from nencho._workspace.term_keys import NO_CAP, USUAL_FUEL_WINDOW, ConstantKey

_MOST_MONTHS_BACK = 6
_ROUNDINGS = [f"{mode}:{places}" for places in (2, 3) for mode in ("half-up", "down", "up")]
_PERCENT = re.compile(r"([0-9]+(?:\.[0-9]+)?) ?%")


def _clock(half_hours: int) -> str:
    return f"{half_hours // 2}:{half_hours % 2 * 30:02}"


def _month_back(months: int) -> str:
    return say("window.before", count=months) if months else say("window.same_month")


def _part_options(key: ConstantKey) -> dict[str, dict[str, str]]:
    """For a constant that is chosen in several parts, each part's options."""
    if key.shape == "window":
        months = {str(back): _month_back(back) for back in range(_MOST_MONTHS_BACK, -1, -1)}
        days = {f"{day:02}": say("window.day", day=day) for day in range(1, 32)}
        last_days = days | {"end": say("window.last_day")}
        return {"from_month": months, "from_day": days, "to_month": months, "to_day": last_days}
    if key.shape == "hours":
        starts = {str(hour): _clock(hour * 2) for hour in range(24)}
        return {"from": starts, "to": {str(hour): _clock(hour * 2) for hour in range(1, 25)}}
    if key.shape == "slots":
        slots = range(1, 49)
        return {"from": {str(n): _clock(n - 1) for n in slots}, "to": {str(n): _clock(n) for n in slots}}
    return {}


def _split(key: ConstantKey, text: str) -> list[str]:
    if window := WINDOW.fullmatch(text):
        from_month, from_day, to_month, to_day = window.groups("0")
        return [from_month, from_day.zfill(2), to_month, to_day.zfill(2)]
    return text.split("-") if text else [""] * len(_part_options(key))


def _joined(key: ConstantKey, parts: list[str]) -> str:
    if key.shape != "window":
        return "-".join(parts)
    from_month, from_day, to_month, to_day = parts
    return f"M-{from_month}/{from_day}..M-{to_month}/{to_day}".replace("M-0/", "M/")


def _options(key: ConstantKey) -> dict[str, str]:
    if key.shape == "fuel_window":
        single = {f"M-{back}": say("window.one_month", count=back) for back in range(1, 6)}
        return {USUAL_FUEL_WINDOW: say("window.three_months")} | single
    if key.shape == "rounding":
        return {word: say(f"rounding.{word}") for word in (*_ROUNDINGS, "none")}
    return {}


def _choosing(field: Field, options: dict[str, str], blank: str) -> Field:
    """A choice that has no value yet starts on a blank, so that nothing is chosen for the clerk."""
    first = {} if field.value else {"": blank}
    return replace(field, kind="select", options=first | options)


def in_words(key: ConstantKey, text: str) -> str:
    """The constant's value as a clerk reads it."""
    if text in ("", NO_CAP) and key.shape != "rounding":
        return say("terms.none")
    if parts := _part_options(key):
        names = [
            options.get(part, part) for options, part in zip(parts.values(), _split(key, text), strict=True)
        ]
        return say("window.days" if key.shape == "window" else "window.times").format(*names)
    if key.shape == "days":
        days = [day.split("-") for day in text.split(",")]
        names = [say("window.day_of_year", month=int(month), day=int(day)) for month, day in days]
        return say("form.comma").join(names)
    return _options(key).get(text, text)


def constant_field(key: ConstantKey, keys: tuple[str, ...], group: str, value: str) -> Field:
    hint = say(f"constant_hint.{key.kind}.{key.dotted}", say(f"constant_hint.{key.dotted}", ""))
    is_required = key.required and key.shape != "days"
    field = Field(keys, group, key.name, value, hint=hint, required=is_required or bool(key.default))
    if part_options := _part_options(key):
        parts = [
            _choosing(Field((*keys, name), group, say(f"window.{name}"), part), options, "")
            for (name, options), part in zip(part_options.items(), _split(key, value), strict=True)
        ]
        return replace(field, kind="parts", parts=parts)
    if options := _options(key):
        return _choosing(field, options, say("terms.choose"))
    if value and (key.shape == "days" or value == NO_CAP):
        field = replace(field, value=in_words(key, value))
    return field if key.shape == "days" else replace(field, kind="number", unit=measure_label(key.measure))


def _typed_number(key: ConstantKey, text: str) -> str:
    """なし clears a constant that may be absent. A 約款 gives a rate such as the loss in per cent."""
    if is_none(text):
        return NO_CAP if key.shape == "cap" else ""
    percent = _PERCENT.fullmatch(unicodedata.normalize("NFKC", text))
    return f"{Decimal(percent[1]).scaleb(-2):f}" if percent and key.measure == FACTOR else text


def is_edited(field: Field, edits: Edits) -> bool:
    return any(part.typed(edits) != part.value for part in field.parts or [field])


def typed_constant(key: ConstantKey, field: Field, edits: Edits) -> str:
    """What the field holds, as a formula's values have it. It is empty until every part is chosen."""
    if field.parts:
        parts = [part.typed(edits) for part in field.parts]
        return _joined(key, parts) if all(parts) else ""
    text = field.typed(edits)
    if key.shape == "days":
        return "" if is_none(text) else ",".join(filter(None, re.split(r"[\s,、，・]+", text)))
    return text if field.options or not text else _typed_number(key, text)
