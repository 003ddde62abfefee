"""The parts that documents are made of. They hold finished text; a medium only lays it out."""

from collections.abc import Sequence
from dataclasses import field, replace

from nencho._base.light_data import LightData
from nencho._compare.changes import Segment
from nencho._compose.voice import Voice


class Cell(LightData):
    text: str
    unit: str = ""
    sub: str = ""
    """A second, smaller line."""
    marks: str = ""
    segments: tuple[Segment, ...] = ()


BLANK = Cell("—")


class Column(LightData):
    title: str
    sub: str = ""
    group: str = ""
    """A title over this column and its neighbours."""
    strong: bool = False
    prose: bool = False
    marks: str = ""


class Row(LightData):
    label: Cell
    cells: list[Cell]
    kind: str = ""
    """`total`, or `part` for a row that belongs to the one above."""
    owner: str = ""
    """The label of the row that a part belongs to, for media that show rows one by one."""


class Note(LightData):
    mark: str
    text: str


def is_long(*tables: "Table") -> bool:
    """Whether the tables have too many rows to be kept together on one page."""
    return sum(len(table.rows) for table in tables) > 12


class Table(LightData):
    kind: str
    """Its class in the stylesheets."""
    corner: str
    """The title over the rows' labels."""
    columns: list[Column]
    rows: list[Row]
    notes: list[Note] = field(default_factory=list)
    caption: str = ""

    @property
    def long(self) -> bool:
        return is_long(self)

    @property
    def groups(self) -> list[list[Column]]:
        """The columns, with neighbours under one title together."""
        groups: list[list[Column]] = []
        for column in self.columns:
            if column.group and groups and groups[-1][0].group == column.group:
                groups[-1].append(column)
            else:
                groups.append([column])
        return groups


def comparison_columns(voice: Voice, compared: bool) -> list[Column]:
    """The columns A, B and A−B; or this month's alone."""
    if not compared:
        return [Column(voice.say("common.only"), strong=True)]
    return [
        Column(voice.say("common.current"), strong=True),
        Column(voice.say("common.previous")),
        Column(voice.say("common.difference")),
    ]


def in_order(voice: Voice, table: Table, compared: bool, width: int = 1) -> Table:
    """Where it is the house style, last month's column goes before the `width` columns of this month."""
    if not (compared and voice.style.previous_first):
        return table
    order = [width, *range(width), *range(width + 1, len(table.columns))]
    rows = [replace(row, cells=[row.cells[index] for index in order]) for row in table.rows]
    return replace(table, columns=[table.columns[index] for index in order], rows=rows)


class Notes:
    """Numbers notes as they are marked, so that every mark has its note and every note its mark."""

    def __init__(self, voice: Voice) -> None:
        self._voice = voice
        self._marks: dict[str, str] = {}
        self._listed = 0

    def mark(self, *texts: str) -> str:
        """The marks for these notes. An empty text is no note, and a repeated one keeps its number."""
        for text in filter(None, texts):
            self._marks.setdefault(text, self._voice.say("common.mark", number=len(self._marks) + 1))
        return "".join(mark for text, mark in self._marks.items() if text in texts)

    def by_row(self, rows: Sequence[Sequence[str]], *general: str) -> tuple[str, list[str]]:
        """The marks for a table's head and for each row. A note on all of several rows moves to the head."""
        shared = [text for text in rows[0] if len(rows) > 1 and all(text in row for row in rows)]
        head_marks = self.mark(*general, *shared)
        unshared = [[text for text in row if text not in shared] for row in rows]
        return head_marks, [self.mark(*texts) for texts in unshared]

    def take(self) -> list[Note]:
        """The notes marked since the last call."""
        new = list(self._marks.items())[self._listed :]
        self._listed = len(self._marks)
        return [Note(mark, text) for text, mark in new]


def ordinal(voice: Voice, level: str, index: int) -> str:
    """The number of a heading, from the wording's own series: 1．, （1）, ①, イ．"""
    series = voice.say(f"numbering.{level}")
    if "{number}" in series:
        return voice.fill(series, number=index + 1)
    marks = series.split()
    return marks[index] if index < len(marks) else f"({index + 1})"
