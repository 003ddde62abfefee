"""A change of a constant, sentence or setting, in an approver's words and not in keys."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from babel.dates import format_skeleton

from nencho._assemble.names import constant_name
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._compare import topics
from nencho._compare.changes import Change, DayWindow, Digest, WindowDay, as_text, mark_characters
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import Cell, Row
from nencho._compose.voice import Voice
from nencho._model.measures import CHARGE_MEASURES, FUEL_MEASURES, Measure
from nencho._model.steps import Number
from nencho._read.wording import PLACEHOLDER

_OF_BILL = topics.BillConstant | topics.TierConstant | topics.BillName | topics.BillTariff


def _part_of(voice: Voice, whole: str, part: str) -> str:
    return voice.say("item.of_term", term=whole, name=part)


def _sentence_name(voice: Voice, key: str) -> str:
    """Where the sentence stands, and its role there. The row itself quotes it."""
    if f"item.{key}" in voice.wording:
        return constant_name(key, voice.wording)
    group, _dot, role = key.partition(".")
    place = voice.wording.get(f"place.{group}") or voice.say("diff.sentence")
    if f"role.{role}" in voice.wording:
        return _part_of(voice, place, voice.say(f"role.{role}"))
    return place


def _term_constant_name(voice: Voice, constant: topics.TermConstant) -> str:
    """The term's title with the constant's name, such as 離島調整の基準単価."""
    rule = constant.rule
    title = voice.show(rule.title)
    kinds_key = f"constant.{rule.kind}.{constant.name}"
    if kinds_key in voice.wording:
        return _part_of(voice, title, voice.say(kinds_key))
    # The wording may name a constant together with a term that has its usual title.
    if rule.name is None and f"item.{constant.item}" in voice.wording:
        return voice.say(f"item.{constant.item}")
    name = voice.wording.get(f"constant.{constant.name}") or constant_name(constant.name, voice.wording)
    return _part_of(voice, title, name)


def _topic_name(voice: Voice, topic: topics.Topic) -> str:
    match topic:
        case topics.TermConstant():
            return _term_constant_name(voice, topic)
        case topics.TermName(rule):
            return _part_of(voice, voice.show(rule.title), voice.say("item.name"))
        case topics.TermShown(rule):
            return voice.show(rule.title)
        case topics.StandingAmount(rule):
            return _part_of(voice, voice.show(rule.title), voice.say("item.standing_amount"))
        case topics.TierConstant(number, name):
            return voice.say(f"item.tier_{name}", number=number)
        case topics.FuelTrendFigures(row_name):
            return _part_of(voice, voice.say("item.fuel_trend"), row_name)
        case topics.RewordedSentence(key):
            return _sentence_name(voice, key)
        case topics.TemplateOverride(file):
            return voice.say("item.template", name=file)
    return constant_name(topic.item, voice.wording)


def _quoted(voice: Voice, value: Any, public: bool) -> str:
    """A sentence or a note, with its placeholders named. A reader saw the month and issuer filled in."""
    if isinstance(value, Number) and value.form == "per_kl":
        return voice.show(value)

    def blank(placeholder: re.Match[str]) -> str:
        return voice.say("diff.blank", name=voice.wording.get(f"blank.{placeholder[1]}", "…"))

    text = str(as_text(value))
    return PLACEHOLDER.sub(blank, voice.fill(text) if public else text)


def _window_day(voice: Voice, edge: WindowDay) -> str:
    if edge.day is None:
        return voice.say("value.month_end", count=edge.months_before)
    return voice.say("value.month_day", count=edge.months_before, day=edge.day)


def _words(voice: Voice, values: tuple[Any, ...]) -> str:
    """Choices and flags by their names in the wording, and anything else as it is."""
    texts = [str(as_text(value)) for value in values]
    words = [voice.wording.get(f"value.{text}", text) for text in texts]
    return voice.say("common.comma").join(words) or voice.say("common.none")


def _by_type(voice: Voice, value: Any) -> str:
    """A constant or a setting."""
    match value:
        case Month():
            return voice.month(value)
        case Digest():
            return voice.say("value.edition", digest=value)
        case DayWindow(first=first, last=last):
            return voice.say("common.range", first=_window_day(voice, first), last=_window_day(voice, last))
        case Decimal() | int() if not isinstance(value, bool) and value >= 0:
            return voice.number(Decimal(value))
        case tuple():
            return _words(voice, value)
    return _words(voice, (value,))


def _named_measure(constant: topics.TermConstant) -> Measure | None:
    """The constant's measure, if it is one that a reader cannot take for granted, as they do yen."""
    declared = constant.rule.constant(constant.name)
    return declared.measure if declared and declared.measure.printed_as == "number" else None


def _reference_prices(voice: Voice, year: int, *prices: Decimal) -> str:
    named = [
        f"{voice.say(f'field.{fuel}')} {voice.measured(price, measure)}"
        for (fuel, measure), price in zip(FUEL_MEASURES.items(), prices, strict=True)
    ]
    return voice.say("common.comma").join(
        [*named, format_skeleton("y", date(year, 12, 31), locale=voice.language)]
    )


def _constant(voice: Voice, names: FigureNames, topic: topics.Topic, value: Any) -> str:
    match topic:
        case topics.TermConstant() if measure := _named_measure(topic):
            return voice.measured(value, measure)
        case topics.TermShown():
            return voice.say("value.applied")
        case topics.StandingAmount(rule):
            return voice.measured(value, CHARGE_MEASURES[rule.per])
        case topics.BillTariff():
            return names.subject(value)
        case topics.TariffConstant("voltage"):
            return voice.say(f"voltage.{value}")
        case topics.TariffConstant("reference"):
            return _reference_prices(voice, *value)
    return _by_type(voice, value)


def _absent(voice: Voice, names: FigureNames, change: Change) -> str:
    """What stands for the value that one side lacks."""
    match change.topic:
        case topics.SectionShown() if names.is_in_all(change.id) and voice.had("value.in_another_section"):
            return voice.say("value.in_another_section")
        case topics.TermShown():
            return voice.say("value.not_applied")
    return voice.say("value.same" if change.item == "subsidy_month" else "common.none")


def _value(voice: Voice, names: FigureNames, change: Change, value: Any, public: bool) -> str:
    # A tariff with no name has its id for one, which is not for readers.
    is_id = change.topic == topics.TariffName(value) and voice.had("label.unnamed")
    if value is None or (public and is_id):
        return _absent(voice, names, change)
    if change.kind in ("wording", "note"):
        return _quoted(voice, value, public)
    if change.kind == "constant":
        return _constant(voice, names, change.topic, value)
    match change.topic:
        case topics.LineShown():
            return voice.say("value.shown")
        case topics.SectionShown() if isinstance(value, str):
            return value
        case topics.SectionShown() | topics.LineOrder() | topics.SectionLines() | topics.ChartedLines():
            return _words(voice, tuple(names.subject(key) for key in value))
        case topics.FuelTrendShown():
            return voice.join(list(value), "common.comma")
    return _by_type(voice, value)


def _subject(voice: Voice, names: FigureNames, change: Change) -> str:
    if not change.id:
        return voice.say("diff.whole")
    of_bill = isinstance(change.topic, _OF_BILL) or change.topic == topics.LineShown("bill")
    return names.subject(change.id, "bill" if of_bill else "unit")


class ChangeWords(LightData):
    subject: str
    """The tariff or the bill, or else the whole document."""
    name: str
    old: str
    new: str


def change_words(voice: Voice, names: FigureNames, change: Change, *, public: bool = False) -> ChangeWords:
    """`public` is for the 正誤表, which quotes sentences as the reader saw them."""
    return ChangeWords(
        subject=_subject(voice, names, change),
        name=_topic_name(voice, change.topic),
        old=_value(voice, names, change, change.old_value, public),
        new=_value(voice, names, change, change.new_value, public),
    )


def change_row(voice: Voice, names: FigureNames, change: Change, *, public: bool = False) -> Row:
    words = change_words(voice, names, change, public=public)
    about = words.name
    if not public:
        about = voice.say("diff.kind_item", kind=voice.say(f"diff.{change.kind}"), item=about)
    old = words.old
    new = words.new
    marked = mark_characters(old, new) if change.segments and not public else ()
    old_cell = Cell(old, segments=tuple(segment for segment in marked if segment.change != "added"))
    new_cell = Cell(new, segments=tuple(segment for segment in marked if segment.change != "removed"))
    return Row(Cell(words.subject, sub=about), [old_cell, new_cell])
