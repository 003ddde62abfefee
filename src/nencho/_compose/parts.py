"""The parts that documents are made of. They hold finished text; a medium only lays it out."""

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
    notes: tuple[str, ...] = ()
    """What has to be said about it. `marks.py` numbers these."""


BLANK = Cell("—")


class Column(LightData):
    title: str
    sub: str = ""
    group: str = ""
    """A title over this column and its neighbours."""
    strong: bool = False
    prose: bool = False
    marks: str = ""
    notes: tuple[str, ...] = ()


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
    def most_marks(self) -> list[int]:
        """For each column, the most marks that any of its figures has, so that all leave room for them."""
        return [
            max((len(row.cells[index].notes) for row in self.rows if row.cells), default=0)
            for index in range(len(self.columns))
        ]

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
