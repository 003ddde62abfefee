"""The table of inputs in the 新旧対照表: where each came from, and what confirmed it."""

from collections.abc import Sequence
from decimal import Decimal

from nencho._base.month import Month
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import BLANK, Cell, Column, Row, Table
from nencho._compose.voice import Voice
from nencho._model.input_sources import InputSource

_SHOWN_PLACES = Decimal("0.0001")


def _shown(value: Decimal) -> Decimal:
    """A mean that is not rounded is cut short."""
    return value.quantize(_SHOWN_PLACES) if value != round(value, 4) else value


def input_value(voice: Voice, source: InputSource) -> str:
    measure = voice.wording.get(source.measure, "")
    return voice.sentences(voice.number(_shown(source.value)), measure)


def _change(voice: Voice, source: InputSource) -> Cell:
    if source.last_months is None:
        return BLANK
    return Cell(voice.number(_shown(source.value - source.last_months), difference=True))


def _origin(voice: Voice, source: InputSource) -> Cell:
    text = voice.say(f"inputs.{source.origin}")
    if moment := source.downloaded:
        return Cell(
            text, sub=voice.say("inputs.downloaded", day=voice.day(moment.date()), time=f"{moment:%H:%M}")
        )
    return Cell(text, sub=", ".join(source.files) if source.origin != "typed" else "")


def _by_check_figures(voice: Voice, names: FigureNames, source: InputSource) -> Cell:
    figures = [
        voice.say("inputs.figure", subject=names.subject(owner), name=names.field(field))
        for owner, field in source.check_figures
    ]
    text = voice.say("inputs.by_check-figure", figures=voice.join(figures, "common.comma"))
    if source.confirmed_range is None:
        return Cell(text)
    low, high = map(voice.number, source.confirmed_range)
    return Cell(text, sub=voice.say("inputs.range", low=low, high=high))


def confirmation(voice: Voice, names: FigureNames, source: InputSource) -> Cell:
    if source.confirmed_by == "check-figure":
        return _by_check_figures(voice, names, source)
    if source.confirmed_by:
        return Cell(voice.say(f"inputs.by_{source.confirmed_by}"))
    if source.accepted_because:
        return Cell(voice.say("inputs.accepted"), sub=source.accepted_because)
    return Cell(voice.say("inputs.open" if source.is_open else "inputs.not_typed"))


def _row(voice: Voice, names: FigureNames, source: InputSource, alert: bool) -> Row:
    cells = [
        Cell(input_value(voice, source)),
        _change(voice, source),
        _origin(voice, source),
        confirmation(voice, names, source),
    ]
    return Row(Cell(source.name), cells, "unconfirmed" if alert and source.is_open else "")


def is_worth_listing(source: InputSource, month: Month) -> bool:
    """Column B's inputs were listed in their own month, unless they are new to nencho."""
    is_new = source.origin == "typed" and source.confirmed_by not in ("catalogue", "last-month")
    return source.month == month or is_new


def input_table(
    voice: Voice, names: FigureNames, month: Month, inputs: Sequence[InputSource], *, alert: bool
) -> Table:
    """An open input stands out only under an `alert`, since without `second_source` it is no finding."""
    listed = [source for source in inputs if is_worth_listing(source, month)]
    rows = [_row(voice, names, source, alert) for source in listed if source.month == month]
    if column_b := [_row(voice, names, source, alert) for source in listed if source.month != month]:
        heading = voice.say("inputs.column_b", month=voice.month(month.shift(-1)))
        rows += [Row(Cell(heading), [], "heading"), *column_b]
    columns = [
        Column(voice.say("inputs.value"), strong=True),
        Column(voice.say("inputs.change")),
        Column(voice.say("inputs.origin"), prose=True),
        Column(voice.say("inputs.confirmation"), prose=True),
    ]
    return Table("inputs", "", columns, rows)
