"""The content of the お詫びと訂正. Its 正誤表 lists what a reader saw printed, once."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from nencho._base.month import Month
from nencho._compare.diff import Comparison
from nencho._compose.earlier_errata import earlier_errata
from nencho._compose.figure_names import FigureNames
from nencho._compose.groups import grouped
from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.printed import Edition
from nencho._compose.voice import Voice
from nencho._compose.wrong_figures import WrongFigure, wrong_figures
from nencho._compose.wrong_texts import wrong_texts

_ADDRESSEES = {
    "customer-notice": "notice.addressee",
    "text": "notice.addressee",
    "press-release": "press.addressee",
}
"""By the name of a document or export, the key of its addressee."""


@dataclass(frozen=True)
class CorrectionNotice:
    """What the template of a correction sees as `doc`."""

    first_issued: str
    reason: str | None
    tables: list[Table]


def _merged(voice: Voice, rows: Iterable[Row]) -> list[Row]:
    """Rows that differ only in their tariff become one, which names them all."""
    merged = []
    for alike in grouped(rows, lambda row: (row.label.sub, *(cell.text for cell in row.cells))):
        subjects = voice.join([row.label.text for row in alike], "common.comma")
        merged.append(replace(alike[0], label=replace(alike[0].label, text=subjects)))
    return merged


def _pair_of_columns(voice: Voice, group: str = "", *, prose: bool = False) -> list[Column]:
    return [
        Column(voice.say("correction.wrong"), group=group, prose=prose),
        Column(voice.say("correction.right"), group=group, prose=prose, strong=not prose),
    ]


def _figure_table(voice: Voice, names: FigureNames, figures: list[WrongFigure], month: Month) -> Table:
    """誤 and 正 of each figure and of its change. A figure not of `month` names its own."""
    with_changes = any(figure.changes for figure in figures)
    columns = _pair_of_columns(voice)
    if with_changes:
        columns = _pair_of_columns(voice, voice.say("correction.figure"))
        columns += _pair_of_columns(voice, voice.say("correction.change"))
    rows = []
    for figure in figures:
        place = figure.place
        name = place.name
        if place.month != month:
            name = voice.say("diff.of_month", month=voice.month(place.month), field=name)
        texts = (*(figure.values or ("", "")), *(figure.changes or ("", "")))
        label = Cell(names.subject(place.id, place.subject), sub=name)
        rows.append(Row(label, list(map(Cell, texts[: len(columns)]))))
    return Table("moves", "", columns, _merged(voice, rows))


def _errata(old: Edition, new: Edition, comparison: Comparison) -> list[Table]:
    voice = new.voice
    names = FigureNames(voice, old.release, new.release)
    if not voice.had("correction.change"):
        return earlier_errata(voice, names, comparison)
    texts = _merged(voice, wrong_texts(old, new, names, comparison))
    tables = [
        _figure_table(voice, names, wrong_figures(old, new, names, comparison), new.release.month),
        Table("changes", "", _pair_of_columns(voice, prose=True), texts),
    ]
    return [table for table in tables if table.rows]


def correction_voice(old: Edition, new: Edition, comparison: Comparison) -> Voice:
    """The new edition's voice, addressing those to whom the old one was addressed, each on a line."""
    voice = new.voice
    published = {output.name for output in old.release.presentation.outputs}
    addressees = [voice.say(key) for name, key in _ADDRESSEES.items() if name in published]
    lines = "\n".join(dict.fromkeys(filter(None, addressees)))
    # The template says this where the 正誤表 is empty.
    only_settings = not comparison.figures and all(change.kind == "setting" for change in comparison.changes)
    key = "correction.layout_only" if only_settings else voice.key("correction.layout_only", "unprinted")
    wording = voice.wording | {"correction.layout_only": voice.wording[key]}
    return replace(voice, wording=wording, everywhere=voice.everywhere | {"addressees": lines})


def correction_notice(
    old: Edition, new: Edition, comparison: Comparison, reason: str | None
) -> CorrectionNotice:
    return CorrectionNotice(new.voice.date(old.release.issued), reason, _errata(old, new, comparison))
