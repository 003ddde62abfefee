"""The 新旧対照表's table of the month's withdrawn seals."""

from collections.abc import Sequence

from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.voice import Voice
from nencho._model.withdrawal import Withdrawal


def _row(voice: Voice, withdrawal: Withdrawal) -> Row:
    at = withdrawal.at
    when = voice.say("diff.withdrawn_time", day=voice.date(at.date()), time=f"{at:%H:%M}")
    edition = voice.say(f"diff.withdrawn_{withdrawal.edition}", day=voice.date(withdrawal.issued))
    return Row(Cell(when), [Cell(edition), Cell(withdrawal.reason)])


def withdrawal_table(voice: Voice, withdrawals: Sequence[Withdrawal]) -> Table:
    titles = (voice.say("diff.withdrawn_edition"), voice.say("diff.withdrawn_because"))
    columns = [Column(title, prose=True) for title in titles]
    rows = [_row(voice, withdrawal) for withdrawal in withdrawals]
    return Table("changes", voice.say("diff.withdrawn_at"), columns, rows)
