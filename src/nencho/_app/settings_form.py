"""The profile's fields: who the seller is, how its documents look, and how they read."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from nencho._app.fields import Edits, Field, any_changed, apply, words_in
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._read.scalars import read_flag
from nencho._workspace.added_tariffs import formulas_to_match, match_formula
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import Setting, settings
from nencho._workspace.sections import VOLTAGES, Offer, change_offer, current_offer, left_out, offered

_REQUIRED = ("issuer", "documents")


def _text(value: Any) -> str:
    """A setting's value as a field holds it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return ",".join(map(str, value))
    return str(value or "")


def flag(value: Any) -> str:
    """`true` or `false`, however the file spells it."""
    with suppress(ValueError):
        return _text(read_flag(_text(value)))
    return "false"


def _write_text(draft: Draft, keys: tuple[str, ...], text: str) -> None:
    draft.set_standing(keys, text or None)


def text_field(draft: Draft, keys: tuple[str, ...], group: str, label: str, **more: Any) -> Field:
    """Of a text that is given in two languages, the edition's own is edited."""
    stated = draft.get(*keys)
    if isinstance(stated, dict):
        edition = draft.get("language") or "ja"
        keys = (*keys, edition if edition in stated else "ja")
    return Field(keys, group, label, _text(draft.get(*keys)), partial(_write_text, draft, keys), **more)


def _write_several(draft: Draft, setting: Setting, before: list[str], text: str) -> None:
    """The user's own order stays; what is newly ticked goes in at its usual place."""
    ticked = words_in(text)
    chosen = [word for word in before if word in ticked]
    for word in ticked:
        if word not in before:
            chosen.insert(ticked.index(word), word)
    if setting.keys == ("documents",) and not chosen:
        raise InputError(Problem(say("form.choose_one"), field="documents"))
    draft.set_standing(setting.keys, chosen)


def options_of(setting: Setting) -> dict[str, str]:
    return {word: say(f"option.{setting.keys[-1]}.{word}", word) for word in setting.options}


def _setting_field(draft: Draft, group: str, setting: Setting) -> Field:
    name = ".".join(setting.keys)
    label = say(f"setting.{name}", setting.description or name)
    hint = say(f"hint.{name}", "")
    required = name in _REQUIRED
    if setting.kind == "text":
        default = _text(setting.default)
        return text_field(
            draft, setting.keys, group, label, hint=hint, placeholder=default, required=required
        )

    stated = draft.get(*setting.keys)
    value = _text(setting.default if stated is None else stated)
    options = options_of(setting)
    write = partial(_write_text, draft, setting.keys)
    if setting.kind == "several":
        write = partial(_write_several, draft, setting, value.split(","))
    elif setting.kind == "flag":
        value = flag(value)
    else:
        if setting.default is None:
            options = {"": say("form.automatic")} | options
        options.setdefault(value, value)
    return Field(
        setting.keys, group, label, value, write, setting.kind, options=options, hint=hint, required=required
    )


def setting_fields(draft: Draft, group: str, key: str) -> list[Field]:
    """A field for each setting under the key. A setting that the schema gains appears by itself."""
    return [_setting_field(draft, group, setting) for setting in settings(key)]


def offer_fields(offer: Offer, area_names: dict[str, str], edits: Edits) -> tuple[Field, Field, Field]:
    """The areas, the voltages, and whether the low-voltage tariffs are capped."""

    def field(key: str, value: object, **more: Any) -> Field:
        return Field((key,), say("basics.offer"), say(f"basics.{key}"), _text(value), **more)

    voltage_names = {voltage: say(f"option.voltages.{voltage}") for voltage in VOLTAGES}
    areas = field(
        "areas", offer.areas, kind="several", options=area_names, hint=say("hint.areas"), required=True
    )
    voltages = field("voltages", offer.voltages, kind="several", options=voltage_names, required=True)
    cap_kind = "flag" if "low" in chosen_in(voltages, edits) and not offer.has_own_cap else "hidden"
    return areas, voltages, field("regulated", offer.regulated, kind=cap_kind, hint=say("hint.regulated"))


def with_left_out(voltages: Field, areas: Field, pairs: list[tuple[str, str]]) -> Field:
    """The field of the voltages, saying which of them would not be printed for an area."""
    names = [
        f"{areas.options[area]} {voltages.options[voltage]}"
        for area, voltage in pairs
        if area in areas.options and voltage in voltages.options
    ]
    caution = say("basics.left_out", names=say("form.comma").join(names)) if names else ""
    return replace(voltages, caution=caution)


def months_field(value: str, write: Callable[[str], None] | None = None) -> Field:
    """Whether the seller names its months by the bill or by the usage."""
    options = {word: say(f"option.months.{word}") for word in ("billing", "usage")}
    label = say("basics.months")
    hint = say("hint.months")
    return Field(("months",), say("basics.offer"), label, value, write, "choice", options=options, hint=hint)


def _saved_months_field(draft: Draft) -> Iterator[Field]:
    """Nothing where `subsidy_month` is set tariff by tariff, which is left to the file."""

    def write(word: str) -> None:
        draft.set_standing(["subsidy_month"], "next" if word == "usage" else None)

    stated = draft.get("subsidy_month")
    if stated in (None, "next"):
        yield months_field("usage" if stated else "billing", write)


def chosen_in(field: Field, edits: Edits) -> list[str]:
    return words_in(field.typed(edits))


def _added_formula_field(draft: Draft, earlier_ids: set[str], edits: Edits) -> Iterator[Field]:
    """Only a seller with a formula of its own is asked, and only while it is adding a tariff."""
    pairs = formulas_to_match(draft, earlier_ids)
    if not pairs:
        return
    added = say("form.comma").join(formula.title for formula, _model in pairs)
    models = say("form.comma").join(dict.fromkeys(model.title for _formula, model in pairs))
    options = {"own": say("terms.added_own", models=models), "utility": say("terms.added_utility")}
    label = say("terms.added", titles=added)
    caution = say("terms.added_caution")
    field = Field(
        ("added_formula",), say("basics.offer"), label, "own", kind="choice", options=options, caution=caution
    )
    yield field
    if field.typed(edits) == "own":
        for formula, model in pairs:
            match_formula(draft, formula, model)


def _offer(draft: Draft, edits: Edits) -> Iterator[Field]:
    current = current_offer(draft)
    if current is None:
        return
    areas, voltages, regulated = fields = offer_fields(*current, edits)
    facts = draft.facts()
    assert facts
    lacking = left_out(chosen_in(areas, edits), chosen_in(voltages, edits), facts.month, facts)
    yield from (areas, with_left_out(voltages, areas, lacking), regulated)
    yield from apply(_saved_months_field(draft), edits)

    if not any_changed(fields, edits):
        return
    if empty := [field for field in (areas, voltages) if not field.typed(edits)]:
        raise InputError(*(Problem(say("form.choose_one"), field=field.id) for field in empty))
    offer = Offer(chosen_in(areas, edits), chosen_in(voltages, edits), regulated.typed(edits) == "true")
    change_offer(draft, offer)
    yield from _added_formula_field(draft, {tariff.id for tariff in offered(facts)}, edits)


def basics(draft: Draft, edits: Edits) -> Iterator[Field]:
    group = say("basics.seller")
    keys = ("issuer", "nickname", "documents")
    seller = [field for key in keys for field in setting_fields(draft, group, key)]
    yield from apply(seller, edits)
    yield from _offer(draft, edits)
    yield from apply(setting_fields(draft, say("basics.review"), "second_source"), edits)


def look(draft: Draft, edits: Edits) -> Iterator[Field]:
    group = say("look.brand")
    default_colour = next(settings("brand", "colour")).default
    main_colour = edits.get("brand.colour") or draft.get("brand", "colour") or default_colour
    fields = [text_field(draft, ("brand", "logo"), group, say("setting.brand.logo"), kind="logo")]
    for key in ("colour", "accent"):
        label = say(f"setting.brand.{key}")
        hint = say(f"hint.brand.{key}")
        colour = text_field(
            draft, ("brand", key), group, label, kind="colour", hint=hint, placeholder=main_colour
        )
        fields.append(colour)
    fields += setting_fields(draft, say("look.contact"), "contact")
    yield from apply(fields, edits)
