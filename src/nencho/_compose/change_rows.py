"""A change of a constant, sentence or setting, in an approver's words and not in keys."""

import re
from decimal import Decimal

from nencho._assemble.names import constant_name
from nencho._base.month import Month
from nencho._compare.changes import Change, mark_characters
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import Cell, Row
from nencho._compose.voice import Voice
from nencho._model.rule import EXTRA
from nencho._read.wording import PLACEHOLDER


def _sentence_name(voice: Voice, key: str) -> str:
    """Where the sentence stands, and its role there. The row itself quotes it."""
    group, _dot, role = key.partition(".")
    place = voice.wording.get(f"place.{group}") or voice.say("diff.sentence")
    if f"role.{role}" in voice.wording:
        return voice.say("item.of_term", term=place, name=voice.say(f"role.{role}"))
    return place


def _item(voice: Voice, names: FigureNames, change: Change) -> str:
    item = change.item
    term, _dot, leaf = item.rpartition(".") if item.startswith(EXTRA) else item.partition(".")
    if change.id and leaf and names.field(term) != term and f"term.{term}" not in voice.wording:
        leaf = leaf.rpartition(".")[2]
        return voice.say("item.of_term", term=names.field(term), name=constant_name(leaf, voice.wording))
    if item.startswith("templates/"):
        return voice.say("item.template", name=item.partition("/")[2])
    if change.kind == "wording" and "." in item and f"item.{item}" not in voice.wording:
        return _sentence_name(voice, item)
    if change.kind == "constant" and not change.id:  # A row of the fuel price movements, by its own name.
        return voice.say("item.of_term", term=voice.say("item.fuel_trend"), name=item)
    return constant_name(item, voice.wording)


def _value(voice: Voice, names: FigureNames, change: Change, text: str, public: bool) -> str:
    if change.kind in ("wording", "note"):
        if change.item.endswith("cap_note"):
            return voice.say("common.per_kl", amount=voice.yen(Decimal(text)))
        return PLACEHOLDER.sub(
            lambda match: voice.say("diff.blank", name=voice.wording.get(f"blank.{match[1]}", "…")),
            voice.fill(text) if public else text,
        )
    if change.kind == "section":
        if change.item in ("tariff", "bill"):
            return voice.say("value.shown")
        return voice.join([names.subject(key) for key in text.split(", ")], "common.comma")
    if change.item.endswith("version") and re.fullmatch(r"[0-9]{4}-[0-9]{2}", text):
        return voice.month(Month(text))
    if change.item == "brand.stylesheet" or change.item.startswith("templates/"):
        return voice.say("value.edition", digest=text)
    if window := re.fullmatch(r"M-?([0-9]*)/0?([0-9]+)\.\.M-?([0-9]*)/0?([0-9]+|end)", text):
        first, last = (
            voice.say("value.month_end" if day == "end" else "value.month_day", count=count or 0, day=day)
            for count, day in (window.group(1, 2), window.group(3, 4))
        )
        return voice.say("common.range", first=first, last=last)
    if re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", text):
        return voice.number(Decimal(text))
    words = [voice.wording.get(f"value.{word}", word) for word in text.split(", ")]
    return voice.say("common.comma").join(words) or voice.say("common.none")


def change_row(voice: Voice, names: FigureNames, change: Change, *, public: bool = False) -> Row:
    """`public` is for the 正誤表, which quotes sentences as the reader saw them."""
    subject = (
        names.subject(change.id, "bill" if change.item == "bill" else "unit")
        if change.id
        else voice.say("diff.whole")
    )
    item = _item(voice, names, change)
    sub = item if public else voice.say("diff.kind_item", kind=voice.say(f"diff.{change.kind}"), item=item)
    old, new = (
        voice.say("common.none") if text is None else _value(voice, names, change, text, public)
        for text in (change.old, change.new)
    )
    marked = mark_characters(old, new) if change.segments and not public else ()
    sides = [
        Cell(text, segments=tuple(segment for segment in marked if segment.change != hidden))
        for text, hidden in ((old, "added"), (new, "removed"))
    ]
    return Row(Cell(subject, sub=sub), sides)
