"""The rest of the 正誤表: the date, words and constants that were printed and have changed."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from nencho._compare import topics
from nencho._compare.changes import Change
from nencho._compare.diff import Comparison
from nencho._compose.change_rows import change_row
from nencho._compose.figure_names import FigureNames
from nencho._compose.labels import Labels
from nencho._compose.parts import Cell, Row
from nencho._compose.printed import Edition, both_print, has_gone
from nencho._compose.reasons import why_bills_moved
from nencho._compose.summary import summary
from nencho._compose.voice import Voice
from nencho._model.release import Release
from nencho._model.steps import Number


def _numbers(value: Any) -> list[Decimal | None]:
    """A constant's number, or those of a row of prices."""
    parts = value if isinstance(value, tuple) else (value,)
    plain = [part.value if isinstance(part, Number) else part for part in parts]
    return [Decimal(part) if isinstance(part, Decimal | int) else None for part in plain]


def _prints_a_number(old: Edition, new: Edition, change: Change) -> bool:
    pairs = zip_longest(_numbers(change.old_value), _numbers(change.new_value))
    changed = [(wrong, right) for wrong, right in pairs if wrong != right]
    return any(both_print(old, wrong, new, right) or has_gone(old, wrong, new) for wrong, right in changed)


def _is_printed(old: Edition, new: Edition, change: Change) -> bool:
    """What cannot be looked for in a page, such as a section or a window of days, is taken as printed."""
    match change.topic:
        case topics.TierConstant():
            return False
        case topics.RewordedSentence(key):
            return any(each.prints_words(each.voice.wording.get(key)) for each in (old, new))
        case topics.SubsidyNote() if None in (change.old, change.new):
            return False  # The subsidy's own row says it.
        case topics.TermNote() | topics.TariffConstant("reference") | topics.FuelTrendFigures():
            return _prints_a_number(old, new, change)
    if change.kind in ("wording", "note"):
        return old.prints_words(change.old) or new.prints_words(change.new)
    if isinstance(change.old_value, Decimal) or isinstance(change.new_value, Decimal):
        return _prints_a_number(old, new, change)
    return change.kind != "setting"


def _repeats_its_lines(change: Change, comparison: Comparison) -> bool:
    """Whether it adds or removes a section with no heading, all of whose tariffs have rows that say so."""
    keys = change.old_value or change.new_value
    if change.topic != topics.SectionShown() or isinstance(keys, str):
        return False
    return set(keys) <= {
        other.id for other in comparison.changes if other.topic == topics.LineShown("tariff")
    }


def _row(voice: Voice, about_key: str, wrong: str, right: str) -> Row:
    cells = [Cell(text or voice.say("common.none")) for text in (wrong, right)]
    return Row(Cell(voice.say("diff.whole"), sub=voice.say(about_key)), cells)


def _change_row(old: Edition, new: Edition, names: FigureNames, change: Change) -> Row:
    """A term's constant is quoted in the form that the reader saw, such as 15銭4厘 for 0.154."""
    row = change_row(new.voice, names, change, public=True)
    values = (change.old_value, change.new_value)
    if isinstance(change.topic, topics.TermConstant) and all(
        isinstance(value, Decimal) and value > 0 for value in values
    ):
        wrong = old.as_printed(change.old_value)
        right = new.as_printed(change.new_value)
        if wrong and right:
            return replace(row, cells=[Cell(wrong), Cell(right)])
    return row


def _explanations(release: Release) -> dict[str, str]:
    """Why things moved: as the notice's summary says it, and as the press release does of each bill."""
    labels = Labels(release, Voice.of(release))
    of_bills = {key: why_bills_moved(labels, [("", bill)]) for key, bill in release.bills.items()}
    return {"": summary(release, labels.voice, labels).reason, **of_bills}


def _explanation_rows(old: Edition, new: Edition, names: FigureNames) -> Iterator[Row]:
    """The explanations that the figures changed. One that an upgrade only rewords was not wrong."""
    as_printed = _explanations(old.release)
    in_new_words = _explanations(replace(old.release, presentation=new.release.presentation))
    listed = set()
    for key, right in _explanations(new.release).items():
        wrong = as_printed.get(key, "")
        if in_new_words.get(key, right) == right or wrong == right or (wrong, right) in listed:
            continue
        if all(edition.prints_words(text) for edition, text in ((old, wrong), (new, right)) if text):
            listed.add((wrong, right))
            row = _row(new.voice, "place.reason", wrong, right)
            yield replace(row, label=replace(row.label, text=names.subject(key, "bill"))) if key else row


def wrong_texts(old: Edition, new: Edition, names: FigureNames, comparison: Comparison) -> Iterator[Row]:
    voice = new.voice
    days = (old.release.issued, new.release.issued)
    if days[0] != days[1]:
        yield Row(Cell(voice.say("diff.issued")), [Cell(voice.date(day)) for day in days])
    for change in comparison.changes:
        if change.topic == topics.PresentationSetting("style.unit_name"):
            wrong, right = (edition.voice.say("field.unit") for edition in (old, new))
            if wrong != right:
                yield _row(voice, "item.style.unit_name", wrong, right)
        elif _is_printed(old, new, change) and not _repeats_its_lines(change, comparison):
            yield _change_row(old, new, names, change)
    yield from _explanation_rows(old, new, names)
