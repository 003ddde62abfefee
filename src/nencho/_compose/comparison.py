"""The content of the 新旧対照表 and of the 正誤表."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from nencho._base.problems import Finding
from nencho._compare.diff import Comparison, Move
from nencho._compare.figures import PRICES
from nencho._compose.change_rows import change_row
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


def _finding_tables(voice: Voice, findings: Sequence[Finding]) -> Iterator[Table]:
    def row(finding: Finding) -> Row:
        where = voice.say("diff.line", file=PurePath(finding.file or "").name, line=finding.line)
        texts = [finding.message, *filter(None, [finding.reason])]
        return Row(Cell(where, sub=finding.id), list(map(Cell, texts)))

    columns = [Column(voice.say(key), prose=True) for key in ("diff.finding", "diff.accepted_because")]
    for key, count in (("diff.open", 1), ("diff.accepted", 2)):
        if rows := [row(each) for each in findings if (each.reason is None) == (key == "diff.open")]:
            yield Table("changes", voice.say("diff.where"), columns[:count], rows, caption=voice.say(key))


def _verdict(voice: Voice, comparison: Comparison, findings: Sequence[Finding]) -> tuple[str, bool]:
    accepted = sum(each.reason is not None for each in findings)
    counts = {
        "diff.some_open": len(findings) - accepted,
        "diff.some_changes": len(comparison.changes) + len(comparison.disagreements),
    }
    sentences = [voice.say(key, count=count) for key, count in counts.items() if count]
    alert = bool(sentences)
    if not alert:
        sentences.append(voice.say("diff.no_changes" if comparison.differs else "diff.identical"))
    if accepted:
        sentences.append(voice.say("diff.some_accepted", count=accepted))
    return ("" if voice.japanese else " ").join(sentences), alert


def _amounts(voice: Voice, names: FigureNames, move: Move) -> list[str]:
    """Old, new and difference. A subsidy is signed as it moves the unit or bill, like its cause."""
    values = (move.old, move.new, move.difference)
    if not move.meaning.is_subsidy:
        return [names.amount(move.meaning, value, column == 2) for column, value in enumerate(values)]
    return [
        voice.say("common.none")
        if value == 0 and not move.meaning.is_difference
        else names.amount(move.meaning, value and -value, column == 2)
        for column, value in enumerate(values)
    ]


def _move_rows(
    voice: Voice, names: FigureNames, moves: Iterable[Move], *, months: bool, difference: bool = True
) -> list[Row]:
    """Figures under a heading row for each subject."""
    groups: dict[str, list[Row]] = {}
    for move in moves:
        field = names.field(move.field)
        label = voice.say("diff.of_month", month=voice.month(move.month), field=field) if months else field
        texts = [names.amount(move.meaning, move.old), names.amount(move.meaning, move.new)]
        texts = _amounts(voice, names, move) if difference else texts
        groups.setdefault(names.subject(move.id, move.meaning.subject), []).append(
            Row(Cell(label), list(map(Cell, texts)), "part")
        )
    return [row for subject, rows in groups.items() for row in (Row(Cell(subject), [], "heading"), *rows)]


def _reason_rows(voice: Voice, names: FigureNames, comparison: Comparison) -> list[Row]:
    rows = []
    for reason in comparison.reasons:
        field = reason.field
        totals = [
            names.amount(reason.meaning, reason.old),
            names.amount(reason.meaning, reason.new),
            names.amount(reason.meaning, reason.difference, True),
        ]
        rows.append(
            Row(
                Cell(names.subject(reason.id, reason.meaning.subject), sub=names.field(field)),
                list(map(Cell, totals)),
                "lead",
            )
        )
        for cause, part in reason.parts.items():
            rows.append(
                Row(
                    Cell(names.cause(cause)),
                    [Cell(""), Cell(""), Cell(names.amount(reason.meaning, part, True))],
                    "part",
                )
            )
    return rows


def _date_rows(voice: Voice, comparison: Comparison) -> list[Row]:
    old, new = comparison.old_month, comparison.new_month
    averaged = any(move.id == PRICES for move in comparison.figures)
    pairs = {
        "diff.month": (voice.month(old), voice.month(new)),
        "diff.period": (voice.period(old), voice.period(new)) if averaged else (None, ""),
        "diff.issued": (
            comparison.old_issued and voice.date(comparison.old_issued),
            voice.date(comparison.new_issued),
        ),
    }
    return [
        Row(Cell(voice.say(key)), [Cell(a), Cell(b), BLANK]) for key, (a, b) in pairs.items() if a and a != b
    ]


def diff_report(
    voice: Voice, names: FigureNames, comparison: Comparison, findings: Sequence[Finding] = ()
) -> DiffReport:
    say = voice.say
    old, new = voice.month(comparison.old_month), voice.month(comparison.new_month)
    titles = (say("diff.old", month=old), say("diff.new", month=new))
    columns = [Column(titles[0]), Column(titles[1]), Column(say("diff.difference"), strong=True)]
    attention = list(_finding_tables(voice, findings))
    if comparison.disagreements:
        sides = [Column(say("diff.published")), Column(say("diff.column_b")), columns[2]]
        rows = _move_rows(voice, names, comparison.disagreements, months=True)
        attention.append(Table("moves", "", sides, rows, caption=say("diff.disagreements")))
    if comparison.changes:
        rows = [change_row(voice, names, change) for change in comparison.changes]
        sides = [Column(title, prose=True) for title in titles]
        attention.append(Table("changes", "", sides, rows, caption=say("diff.attention") if findings else ""))
    verdict, alert = _verdict(voice, comparison, findings)
    reasons = _reason_rows(voice, names, comparison)
    routine = _date_rows(voice, comparison) + _move_rows(voice, names, comparison.figures, months=old == new)
    chapters = {
        "review" if findings else "attention": attention,
        "reasons": [Table("moves", "", columns, reasons)],
        "routine": [Table("moves", "", columns, routine)],
    }
    return DiffReport(
        basis=say(f"diff.basis_{comparison.basis}", old=old, new=new),
        verdict=verdict,
        alert=alert,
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
        change_row(voice, names, change, public=True)
        for change in comparison.changes
        if change.kind != "setting"
    ]
    tables = [
        Table("moves", "", [Column(titles[0]), Column(titles[1], strong=True)], figures),
        Table("changes", "", [Column(title, prose=True) for title in titles], texts),
    ]
    return [table for table in tables if table.rows]
