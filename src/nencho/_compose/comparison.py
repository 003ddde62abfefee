"""The content of the 新旧対照表 and of the 正誤表."""

from collections.abc import Iterable
from dataclasses import dataclass

from nencho._compare.changes import Change
from nencho._compare.diff import Comparison, Move
from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import BLANK, Cell, Column, Row, Table
from nencho._compose.voice import Voice


@dataclass(frozen=True)
class DiffReport:
    basis: str
    verdict: str
    alert: bool
    chapters: list[tuple[str, list[Table]]]
    """Headings and their tables: what the approver must look at, why figures moved, and the routine roll."""


def _item(voice: Voice, change: Change) -> str:
    """A constant's own name where it has one; a sentence goes by its wording key."""
    term, _dot, rest = change.item.partition(".")
    name = change.item.rpartition(".")[2]
    if (
        change.kind == "constant"
        and term in ("fuel", "island", "market")
        and f"constant.{name}" in voice.wording
    ):
        return voice.say("label.line", area=voice.say(f"term.{term}"), kind=voice.say(f"constant.{name}"))
    if term == "tier":
        return voice.say(f"item.tier_{name}", number=rest.partition(".")[0])
    return voice.wording.get(f"item.{change.item}", change.item)


def _side(voice: Voice, change: Change, text: str | None, hidden: str, filled: bool) -> Cell:
    if text is None:
        return Cell(voice.say("common.none"))
    if filled:
        return Cell(voice.fill(text))
    return Cell(text, segments=tuple(segment for segment in change.segments if segment.change != hidden))


def _change_row(voice: Voice, names: FigureNames, change: Change, *, public: bool = False) -> Row:
    subject = names.subject(change.id, change.item) if change.id else voice.say("diff.whole")
    item = voice.say("diff.sentence") if public and change.item in voice.wording else _item(voice, change)
    sub = item if public else voice.say("diff.kind_item", kind=voice.say(f"diff.{change.kind}"), item=item)
    sides = [
        _side(voice, change, change.old, "added", public),
        _side(voice, change, change.new, "removed", public),
    ]
    return Row(Cell(subject, sub=sub), sides)


def _move_rows(
    voice: Voice, names: FigureNames, moves: Iterable[Move], *, months: bool, difference: bool = True
) -> list[Row]:
    """Figures under a heading row for each subject."""
    groups: dict[str, list[Row]] = {}
    for move in moves:
        field = names.field(move.field)
        label = voice.say("diff.of_month", month=voice.month(move.month), field=field) if months else field
        texts = [names.amount(move.field, move.old), names.amount(move.field, move.new)]
        texts += [names.amount(move.field, move.difference, difference=True)] * difference
        groups.setdefault(names.subject(move.id, move.field), []).append(
            Row(Cell(label), list(map(Cell, texts)), "part")
        )
    return [row for subject, rows in groups.items() for row in (Row(Cell(subject), [], "heading"), *rows)]


def _reason_rows(voice: Voice, names: FigureNames, comparison: Comparison) -> list[Row]:
    rows = []
    for reason in comparison.reasons:
        field = reason.field
        totals = [
            names.amount(field, reason.old),
            names.amount(field, reason.new),
            names.amount(field, reason.difference, True),
        ]
        rows.append(
            Row(
                Cell(names.subject(reason.id, field), sub=names.field(field)), list(map(Cell, totals)), "lead"
            )
        )
        for cause, part in reason.parts.items():
            rows.append(
                Row(
                    Cell(voice.say(f"cause.{cause}")),
                    [Cell(""), Cell(""), Cell(names.amount(field, part, True))],
                    "part",
                )
            )
    return rows


def _date_rows(voice: Voice, comparison: Comparison) -> list[Row]:
    old, new = comparison.old_month, comparison.new_month
    pairs = {
        "diff.month": (voice.month(old), voice.month(new)),
        "diff.period": (voice.period(old), voice.period(new)),
        "diff.issued": (
            comparison.old_issued and voice.date(comparison.old_issued),
            voice.date(comparison.new_issued),
        ),
    }
    return [
        Row(Cell(voice.say(key)), [Cell(a), Cell(b), BLANK]) for key, (a, b) in pairs.items() if a and a != b
    ]


def diff_report(voice: Voice, names: FigureNames, comparison: Comparison) -> DiffReport:
    say = voice.say
    old, new = voice.month(comparison.old_month), voice.month(comparison.new_month)
    titles = (say("diff.old", month=old), say("diff.new", month=new))
    columns = [Column(titles[0]), Column(titles[1]), Column(say("diff.difference"), strong=True)]
    attention = []
    if comparison.disagreements:
        sides = [Column(say("diff.published")), Column(say("diff.column_b")), columns[2]]
        rows = _move_rows(voice, names, comparison.disagreements, months=True)
        attention.append(Table("moves", "", sides, rows, caption=say("diff.disagreements")))
    if comparison.changes:
        rows = [_change_row(voice, names, change) for change in comparison.changes]
        attention.append(Table("changes", "", [Column(title, prose=True) for title in titles], rows))
    count = len(comparison.changes) + len(comparison.disagreements)
    verdict = "diff.some_changes" if count else "diff.no_changes" if comparison.differs else "diff.identical"
    reasons = _reason_rows(voice, names, comparison)
    routine = _date_rows(voice, comparison) + _move_rows(voice, names, comparison.figures, months=old == new)
    chapters = {
        "attention": attention,
        "reasons": [Table("moves", "", columns, reasons)],
        "routine": [Table("moves", "", columns, routine)],
    }
    return DiffReport(
        basis=say(f"diff.basis_{comparison.basis}", old=old, new=new),
        verdict=say(verdict, count=count),
        alert=bool(count),
        chapters=[
            (say(f"diff.{key}"), tables) for key, tables in chapters.items() if tables and tables[0].rows
        ],
    )


def errata(voice: Voice, names: FigureNames, comparison: Comparison) -> list[Table]:
    """誤 and 正 for what the reader saw; settings are not the reader's concern."""
    titles = (voice.say("correction.wrong"), voice.say("correction.right"))
    figures = _move_rows(voice, names, comparison.figures, months=True, difference=False)
    texts = [Row(row.label, row.cells[:2]) for row in _date_rows(voice, comparison)]
    texts += [
        _change_row(voice, names, change, public=True)
        for change in comparison.changes
        if change.kind != "setting"
    ]
    tables = [
        Table("moves", "", [Column(titles[0]), Column(titles[1], strong=True)], figures),
        Table("changes", "", [Column(title, prose=True) for title in titles], texts),
    ]
    return [table for table in tables if table.rows]
