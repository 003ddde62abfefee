"""The content of the 新旧対照表."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import PurePath

from nencho._base.problems import Finding
from nencho._compare.changes import Change
from nencho._compare.diff import Comparison
from nencho._compare.figures import PRICES
from nencho._compare.moves import Move
from nencho._compose.change_rows import change_row
from nencho._compose.figure_names import FigureNames
from nencho._compose.input_table import input_table
from nencho._compose.parts import BLANK, Cell, Column, Row, Table
from nencho._compose.proof_table import proof_table
from nencho._compose.voice import Voice
from nencho._compose.withdrawal_table import withdrawal_table
from nencho._model.figure_fields import Meaning
from nencho._model.input_sources import InputSource
from nencho._model.proofs import TariffProof


@dataclass(frozen=True)
class DiffReport:
    basis: str
    verdict: str
    alert: bool
    chapters: list[tuple[str, list[Table]]]
    """Headings and their tables: what the approver must look at, why figures moved, and the routine roll."""
    names: dict[str, str] = field(default_factory=dict)
    """Who `prepared` it and who `approved` it, once it is sealed."""


def _finding_row(voice: Voice, finding: Finding) -> Row:
    """A finding that has no line, as the app gives them, stands under its `field`."""
    cells = [Cell(finding.message)]
    if finding.reason:
        cells.append(Cell(finding.reason))
    if not (finding.file and finding.line):
        return Row(Cell(finding.field or ""), cells)
    where = voice.say("diff.line", file=PurePath(finding.file).name, line=finding.line)
    return Row(Cell(where, sub=finding.id), cells)


def _finding_tables(voice: Voice, findings: Sequence[Finding]) -> Iterator[Table]:
    """The open findings, and then the accepted ones with their reasons."""
    corner = voice.say("diff.where")
    message = Column(voice.say("diff.finding"), prose=True)
    reason = Column(voice.say("diff.accepted_because"), prose=True)
    open_rows = [_finding_row(voice, finding) for finding in findings if finding.reason is None]
    accepted_rows = [_finding_row(voice, finding) for finding in findings if finding.reason is not None]
    if open_rows:
        yield Table("changes", corner, [message], open_rows, caption=voice.say("diff.open"))
    if accepted_rows:
        yield Table("changes", corner, [message, reason], accepted_rows, caption=voice.say("diff.accepted"))


def _all_clear(comparison: Comparison) -> str:
    """The key of the verdict where nothing calls for attention."""
    if comparison.unexpected or comparison.disagreements:
        return "diff.none_open"
    if comparison.expected:
        return "diff.only_expected"
    return "diff.no_changes" if comparison.differs else "diff.identical"


def _verdict(voice: Voice, comparison: Comparison, findings: Sequence[Finding]) -> tuple[str, bool]:
    """The sentences at the head of the report, and whether they call for the approver's attention."""
    accepted = sum(finding.reason is not None for finding in findings)
    counts = {
        "diff.some_open": len(findings) - accepted,
        "diff.some_changes": 0
        if comparison.reviewed
        else len(comparison.unexpected + comparison.disagreements),
    }
    sentences = [voice.say(key, count=count) for key, count in counts.items() if count]
    alert = bool(sentences)
    if not alert:
        sentences.append(voice.say(_all_clear(comparison)))
    if accepted:
        sentences.append(voice.say("diff.some_accepted", count=accepted))
    separator = "" if voice.japanese else " "
    return separator.join(sentences), alert


def _amount(
    voice: Voice, names: FigureNames, meaning: Meaning, value: Decimal | None, difference: bool
) -> str:
    """A subsidy is signed as it moves the unit or the bill, like its cause."""
    if value is None or not meaning.is_subsidy:
        return names.amount(meaning, value, difference)
    if value == 0 and not meaning.is_difference:
        return voice.say("common.none")
    return names.amount(meaning, -value, difference)


def _move_texts(voice: Voice, names: FigureNames, move: Move) -> list[str]:
    return [
        _amount(voice, names, move.meaning, move.old, difference=False),
        _amount(voice, names, move.meaning, move.new, difference=False),
        _amount(voice, names, move.meaning, move.difference, difference=True),
    ]


def _move_rows(voice: Voice, names: FigureNames, moves: Iterable[Move], *, with_months: bool) -> list[Row]:
    """The figures that moved, under a heading row for each tariff or bill."""
    by_subject: dict[str, list[Row]] = {}
    for move in moves:
        label = names.field(move.field)
        if with_months:
            label = voice.say("diff.of_month", month=voice.month(move.month), field=label)
        cells = [Cell(text) for text in _move_texts(voice, names, move)]
        subject = names.subject(move.id, move.meaning.subject)
        by_subject.setdefault(subject, []).append(Row(Cell(label), cells, "part"))
    rows = []
    for subject, figure_rows in by_subject.items():
        rows += [Row(Cell(subject), [], "heading"), *figure_rows]
    return rows


def _reason_rows(names: FigureNames, comparison: Comparison) -> list[Row]:
    """Each unit, block or bill that moved, with a row under it for each cause. The bills come last."""
    reasons = [*comparison.reasons, *comparison.paid_reasons]
    reasons.sort(key=lambda reason: reason.meaning.subject == "bill")
    rows = []
    for reason in reasons:
        meaning = reason.meaning
        label = Cell(names.subject(reason.id, meaning.subject), sub=names.field(reason.field))
        totals = [
            Cell(names.amount(meaning, reason.old)),
            Cell(names.amount(meaning, reason.new)),
            Cell(names.amount(meaning, reason.difference, difference=True)),
        ]
        rows.append(Row(label, totals, "lead"))
        for cause, part in reason.parts.items():
            amount = Cell(names.amount(meaning, part, difference=True))
            rows.append(Row(Cell(names.cause(cause)), [Cell(""), Cell(""), amount], "part"))
    return rows


def _date_rows(voice: Voice, comparison: Comparison) -> list[Row]:
    """The billing month, the averaging period and the date of issue, where they differ."""
    dates = {"diff.month": (voice.month(comparison.old_month), voice.month(comparison.new_month))}
    if any(move.id == PRICES for move in comparison.figures):
        dates["diff.period"] = (voice.period(comparison.old_month), voice.period(comparison.new_month))
    if comparison.old_issued:
        dates["diff.issued"] = (voice.date(comparison.old_issued), voice.date(comparison.new_issued))
    return [
        Row(Cell(voice.say(key)), [Cell(old), Cell(new), BLANK])
        for key, (old, new) in dates.items()
        if old != new
    ]


def _month_titles(voice: Voice, comparison: Comparison) -> list[str]:
    return [
        voice.say("diff.old", month=voice.month(comparison.old_month)),
        voice.say("diff.new", month=voice.month(comparison.new_month)),
    ]


def _figure_columns(voice: Voice, titles: list[str]) -> list[Column]:
    return [*map(Column, titles), Column(voice.say("diff.difference"), strong=True)]


def _change_table(
    voice: Voice, names: FigureNames, comparison: Comparison, changes: Iterable[Change], caption: str = ""
) -> Table:
    since = replace(comparison, old_month=comparison.changes_since or comparison.old_month)
    columns = [Column(title, prose=True) for title in _month_titles(voice, since)]
    rows = [change_row(voice, names, change) for change in changes]
    return Table("changes", "", columns, rows, caption=caption)


def _changes_heading(comparison: Comparison) -> str:
    return "diff.changes" if comparison.reviewed else "diff.attention"


def _basis(voice: Voice, comparison: Comparison) -> str:
    months = {"old": voice.month(comparison.old_month), "new": voice.month(comparison.new_month)}
    if comparison.changes_since:
        return voice.say("diff.basis_since", sealed=voice.month(comparison.changes_since), **months)
    return voice.say(f"diff.basis_{comparison.basis}", **months)


def _attention_tables(
    voice: Voice, names: FigureNames, comparison: Comparison, findings: Sequence[Finding]
) -> Iterator[Table]:
    """What the approver must look at: findings, a column B that is not as published, and changes."""
    yield from _finding_tables(voice, findings)
    if comparison.disagreements:
        columns = _figure_columns(voice, [voice.say("diff.published"), voice.say("diff.column_b")])
        rows = _move_rows(voice, names, comparison.disagreements, with_months=True)
        yield Table("moves", "", columns, rows, caption=voice.say("diff.disagreements"))
    if comparison.unexpected:
        caption = voice.say(_changes_heading(comparison)) if findings else ""
        yield _change_table(voice, names, comparison, comparison.unexpected, caption)


def diff_report(
    voice: Voice,
    names: FigureNames,
    comparison: Comparison,
    findings: Sequence[Finding] = (),
    inputs: Sequence[InputSource] = (),
    proofs: Sequence[TariffProof] = (),
) -> DiffReport:
    """The 新旧対照表. A chapter that would be empty is left out."""
    columns = _figure_columns(voice, _month_titles(voice, comparison))
    same_month = comparison.old_month == comparison.new_month
    routine = _date_rows(voice, comparison) + _move_rows(
        voice, names, comparison.figures, with_months=same_month
    )
    first_heading = "diff.review" if findings else _changes_heading(comparison)
    verdict, alert = _verdict(voice, comparison, findings)
    chapters = {
        first_heading: list(_attention_tables(voice, names, comparison, findings)),
        "diff.withdrawals": [withdrawal_table(voice, comparison.withdrawals)],
        "diff.expected": [_change_table(voice, names, comparison, comparison.expected)],
        "diff.reasons": [Table("moves", "", columns, _reason_rows(names, comparison))],
        "inputs.heading": [input_table(voice, names, comparison.new_month, inputs, alert=alert)],
        "proofs.heading": [proof_table(voice, names, proofs)],
        "diff.routine": [Table("moves", "", columns, routine)],
    }
    return DiffReport(
        basis=_basis(voice, comparison),
        verdict=verdict,
        alert=alert,
        chapters=[(voice.say(key), tables) for key, tables in chapters.items() if tables and tables[0].rows],
    )
