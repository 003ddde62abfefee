"""The profile's fields: who the seller is, how its documents look, and how they read."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from nencho._api.catalogue import wording
from nencho._app.fields import Edits, Field, any_changed, apply
from nencho._app.words import say, shipped_words
from nencho._base.problems import InputError, Problem
from nencho._read.scalars import read_flag
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import Setting, settings
from nencho._workspace.sections import VOLTAGES, Offer, change_offer, current_offer

STYLE = ("style", "press_release", "customer_notice", "language", "sample", "exports", "pdf")


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value or "")


def flag(value: Any) -> str:
    with suppress(ValueError):
        return _text(read_flag(_text(value)))
    return "false"


def text_field(draft: Draft, keys: tuple[str, ...], group: str, label: str, **more: Any) -> Field:
    """Of a text that is given in two languages, the edition's own is edited."""
    if isinstance(stated := draft.get(*keys), dict):
        keys = (*keys, edition if (edition := draft.get("language") or "ja") in stated else "ja")
    return Field(
        keys,
        group,
        label,
        _text(draft.get(*keys)),
        lambda text: draft.set_standing(keys, text or None),
        **more,
    )


def _write_several(draft: Draft, setting: Setting, before: list[str], text: str) -> None:
    """The user's own order stays; what is newly ticked goes in at its usual place."""
    ticked = [word for word in text.split(",") if word]
    chosen = [word for word in before if word in ticked]
    for word in (word for word in ticked if word not in before):
        chosen.insert(ticked.index(word), word)
    if setting.keys == ("documents",) and not chosen:
        raise InputError(Problem(say("form.choose_one"), field="documents"))
    draft.set_standing(setting.keys, chosen)


def options_of(setting: Setting) -> dict[str, str]:
    return {word: say(f"option.{setting.keys[-1]}.{word}", word) for word in setting.options}


def setting_fields(draft: Draft, group: str, *keys: str) -> Iterator[Field]:
    """A key that the schema gains appears here by itself."""
    for setting in settings(*keys):
        name, stated = ".".join(setting.keys), draft.get(*setting.keys)
        label, hint = say(f"setting.{name}", setting.description or name), say(f"hint.{name}", "")
        if setting.kind == "text":
            yield text_field(draft, setting.keys, group, label, hint=hint, placeholder=_text(setting.default))
            continue
        value, options = _text(setting.default if stated is None else stated), options_of(setting)
        write = partial(lambda keys, text: draft.set_standing(keys, text or None), setting.keys)
        if setting.kind == "several":
            write = partial(_write_several, draft, setting, value.split(","))
        elif setting.kind == "choice":
            options = ({"": say("form.automatic")} if setting.default is None else {}) | options
            options.setdefault(value, value)
        value = flag(value) if setting.kind == "flag" else value
        yield Field(setting.keys, group, label, value, write, setting.kind, options=options, hint=hint)


def offer_fields(offer: Offer, area_names: dict[str, str]) -> tuple[Field, Field, Field]:
    """The areas, the voltages, and whether the low-voltage tariffs are capped."""

    def field(key: str, value: object, **more: Any) -> Field:
        return Field((key,), say("basics.offer"), say(f"basics.{key}"), _text(value), **more)

    voltage_names = {voltage: say(f"option.voltages.{voltage}") for voltage in VOLTAGES}
    return (
        field("areas", offer.areas, kind="several", options=area_names),
        field("voltages", offer.voltages, kind="several", options=voltage_names),
        field("regulated", offer.regulated, kind="flag", hint=say("hint.regulated")),
    )


def months_field(value: str, write: Callable[[str], None] | None = None) -> Field:
    options = {word: say(f"option.months.{word}") for word in ("billing", "usage")}
    label, hint = say("basics.months"), say("hint.months")
    return Field(("months",), say("basics.offer"), label, value, write, "choice", options=options, hint=hint)


def _months(draft: Draft) -> Iterator[Field]:
    """A choice by tariff is left to the file."""

    def write(word: str) -> None:
        draft.set_standing(["subsidy_month"], "next" if word == "usage" else None)

    if (stated := draft.get("subsidy_month")) in (None, "next"):
        yield months_field("usage" if stated else "billing", write)


def chosen_in(field: Field, edits: Edits) -> list[str]:
    return [word for word in field.typed(edits).split(",") if word]


def _offer(draft: Draft, edits: Edits) -> Iterator[Field]:
    current = current_offer(draft)
    if current is None:
        return
    areas, voltages, regulated = fields = offer_fields(*current)
    yield from (*fields, *apply(_months(draft), edits))

    if not any_changed(fields, edits):
        return
    if empty := [field for field in (areas, voltages) if not field.typed(edits)]:
        raise InputError(*(Problem(say("form.choose_one"), field=field.id) for field in empty))
    offer = Offer(chosen_in(areas, edits), chosen_in(voltages, edits), regulated.typed(edits) == "true")
    change_offer(draft, offer)


def basics(draft: Draft, edits: Edits) -> Iterator[Field]:
    group = say("basics.seller")
    seller = [*setting_fields(draft, group, "issuer"), *setting_fields(draft, group, "documents")]
    yield from apply(seller, edits)
    yield from _offer(draft, edits)


def look(draft: Draft, edits: Edits) -> Iterator[Field]:
    group, colour = (
        say("look.brand"),
        edits.get("brand.colour")
        or draft.get("brand", "colour")
        or next(settings("brand", "colour")).default,
    )
    fields = [text_field(draft, ("brand", "logo"), group, say("setting.brand.logo"), kind="logo")]
    for key in ("colour", "accent"):
        label, hint = say(f"setting.brand.{key}"), say(f"hint.brand.{key}")
        fields.append(
            text_field(draft, ("brand", key), group, label, kind="colour", hint=hint, placeholder=colour)
        )
    yield from apply([*fields, *setting_fields(draft, say("look.contact"), "contact")], edits)


def style(draft: Draft, edits: Edits) -> Iterator[Field]:
    fields = [each for key in STYLE for each in setting_fields(draft, say(f"style.{key}"), key)]
    yield from apply(fields, edits)


def _reword(draft: Draft, keys: tuple[str, ...], shipped: str, text: str) -> None:
    draft.set_standing(keys, None if text == shipped.strip() else text)


def _places() -> dict[str, str]:
    """By group of wording keys, where its sentences are printed. The two documents come first."""
    words = shipped_words()
    groups = ["press", "notice", *(key.partition(".")[0] for key in wording())]
    return {group: words.get(f"place.{group}", group) for group in groups}


def sentences(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Those of one place, or those that hold the words searched for; and any that is being edited."""
    edition = "en" if draft.get("language") == "en" else "ja"
    place_of = _places()
    places = {name: name for name in place_of.values()}
    group = say("wording.find")
    place = Field(("~place",), group, say("wording.place"), next(iter(places)), kind="select", options=places)
    search = Field(("~search",), group, say("wording.search"), "", hint=say("hint.wording"))
    yield from (place, search)
    wanted = search.typed(edits).lower()
    for key, shipped in wording("en" if edition == "en" else "ja").items():
        keys: tuple[str, ...] = ("wording", key)
        own, where = draft.get(*keys), place_of[key.partition(".")[0]]
        if isinstance(own, dict):
            keys, own = (*keys, edition), own.get(edition)
        text = own if isinstance(own, str) else shipped
        shown = wanted in f"{key} {text}".lower() if wanted else where == place.typed(edits)
        if shown or ".".join(keys) in edits:
            write = partial(_reword, draft, keys, shipped)
            yield from apply([Field(keys, where, key, text, write, "sentence", shipped=shipped)], edits)
