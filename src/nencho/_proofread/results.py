"""What proofreading found."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Problem


@dataclass(frozen=True)
class Printed:
    """An amount in the document. `quote` is the text around it, with the amount in 【】."""

    value: Decimal
    text: str
    quote: str
    line: int | None
    page: int | None

    def problem(self, file: str, message: str) -> Problem:
        page = _("page {number}", number=self.page) if self.page else None
        return Problem(message, file, self.line, page)


@dataclass(frozen=True)
class NamedFigure:
    """One of the release's figures. `name` and `text` are for people, in the language of messages."""

    month: Month
    id: str
    field: str
    value: Decimal
    name: str
    text: str


@dataclass(frozen=True)
class DocumentFault:
    """`kind` is a slip's code, a kind of near miss, or `absent`, for which nothing is `printed`."""

    kind: str
    explanation: str
    figure: NamedFigure
    printed: Printed | None

    def problem(self, file: str) -> Problem:
        figure = self.figure
        printed = self.printed
        if printed is None:
            return Problem(f"{figure.name} {figure.text}: {self.explanation}", file)
        message = _(
            "{printed} is printed, but {name} is {right} ({explanation})",
            printed=printed.text,
            name=figure.name,
            right=figure.text,
            explanation=self.explanation,
        )
        return printed.problem(file, f"{message}\n    {printed.quote}")


@dataclass(frozen=True)
class Proofreading:
    """Only `faults` are a failure. `agreed` counts the amounts that are the release's."""

    file: str
    agreed: int
    faults: tuple[DocumentFault, ...]
    unexplained: tuple[Printed, ...]
    unprinted: tuple[NamedFigure, ...]
