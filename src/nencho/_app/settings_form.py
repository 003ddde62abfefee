"""The profile's fields: who the seller is, how its documents look, and how they read."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from nencho._api.catalogue import wording
from nencho._app.fields import Edits, Field, apply
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import Setting, key_name, read_flag, settings, wording_place
from nencho._workspace.sections import CAPPED, areas, change_offer, offered

VOLTAGES = ("low", "high", "extra-high")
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


def offer_fields(
    chosen: Sequence[str], voltages: Sequence[str], regulated: bool, names: dict[str, str]
) -> list[Field]:
    group, levels = say("basics.offer"), {each: say(f"option.voltages.{each}") for each in VOLTAGES}
    return [
        Field(("areas",), group, say("basics.areas"), _text(chosen), kind="several", options=names),
        Field(("voltages",), group, say("basics.voltages"), _text(voltages), kind="several", options=levels),
        Field(
            ("regulated",),
            group,
            say("basics.regulated"),
            _text(regulated),
            kind="flag",
            hint=say("hint.regulated"),
        ),
    ]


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


def basics(draft: Draft, edits: Edits) -> Iterator[Field]:
    group = say("basics.seller")
    yield from apply(
        [*setting_fields(draft, group, "issuer"), *setting_fields(draft, group, "documents")], edits
    )
    if (facts := draft.facts()) is None:
        return
    now = offered(facts)
    names = areas() | {area: key_name(facts, area) for area, _voltage in now.values()}
    chosen = [area for area in names if any(pair[0] == area for pair in now.values())]
    voltages = [each for each in VOLTAGES if any(pair[1] == each for pair in now.values())]
    fields = offer_fields(chosen, voltages, any(name.endswith(CAPPED) for name in now), names)
    yield from (*fields, *apply(_months(draft), edits))
    if any(each.typed(edits) != each.value for each in fields):
        if empty := [each for each in fields[:2] if not each.typed(edits)]:
            raise InputError(*(Problem(say("form.choose_one"), field=each.id) for each in empty))
        change_offer(
            draft, chosen_in(fields[0], edits), chosen_in(fields[1], edits), fields[2].typed(edits) == "true"
        )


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


def wording_groups() -> dict[str, str]:
    """The places where sentences stand, the two documents first."""
    groups = dict.fromkeys(["press", "notice", *(key.partition(".")[0] for key in wording())])
    return {name: name for name in dict.fromkeys(map(wording_place, groups))}


def sentences(draft: Draft, edits: Edits) -> Iterator[Field]:
    """Those of one place, or those that hold the words searched for; and any that is being edited."""
    edition = "en" if draft.get("language") == "en" else "ja"
    places, group = wording_groups(), say("wording.find")
    place = Field(("~place",), group, say("wording.place"), next(iter(places)), kind="select", options=places)
    search = Field(("~search",), group, say("wording.search"), "", hint=say("hint.wording"))
    yield from (place, search)
    wanted = search.typed(edits).lower()
    for key, shipped in wording("en" if edition == "en" else "ja").items():
        keys: tuple[str, ...] = ("wording", key)
        own, where = draft.get(*keys), wording_place(key.partition(".")[0])
        if isinstance(own, dict):
            keys, own = (*keys, edition), own.get(edition)
        text = own if isinstance(own, str) else shipped
        shown = wanted in f"{key} {text}".lower() if wanted else where == place.typed(edits)
        if shown or ".".join(keys) in edits:
            write = partial(_reword, draft, keys, shipped)
            yield from apply([Field(keys, where, key, text, write, "sentence", detail=shipped)], edits)
