"""A form's problems, sorted into those that stand at a field and those that stand on their own."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal

from nencho._app.fields import Edits, Field, field_of, form_keys, is_within
from nencho._app.messages import plain_message
from nencho._base.problems import Finding, Problem
from nencho._read.scalars import read_number
from nencho._workspace.blanks import BlankValue, lists_blank_values

_FILES = ("file", "jepx")


class FormProblems:
    def __init__(self, fields: list[Field], edits: Edits) -> None:
        self.fields = fields
        self.edits = edits
        self.shown = [field for field in fields if not field.hidden]
        self.missing = [field for field in self.shown if field.needed and field.is_empty(edits)]
        """The fields that the clerk is asked to fill in."""
        self.errors: dict[str, str] = {}
        """By field."""
        self.loose: list[Problem] = []
        """The problems that belong to no field."""
        self.unfilled: list[str] = []
        """What is missing and has no field here."""
        self.incomplete = False
        """Whether the edits cannot be saved, even if all that is wrong is that a field is empty."""

    def add(self, problems: Iterable[Problem], blanks: Sequence[BlankValue] = ()) -> "FormProblems":
        """Sort the problems in. An empty field is asked for, not called wrong."""
        for problem in problems:
            owner = field_of(problem, self.fields, self.edits)
            if self._is_asked_for(problem, owner):
                continue
            if _is_about_blanks(problem, owner, blanks):
                self.unfilled = list(dict.fromkeys(blank.cause for blank in blanks))
            elif owner and not owner.hidden:
                self.errors.setdefault(owner.id, plain_message(problem))
            else:
                self.loose.append(problem)
        return self

    def _is_asked_for(self, problem: Problem, owner: Field | None) -> bool:
        """Whether asking for the missing fields already says all that the problem has to say."""
        if not self.missing:
            return False
        if lists_blank_values(problem):
            return True
        return owner is not None and (owner.hidden or owner in self.missing)

    @property
    def has_wrong_edits(self) -> bool:
        """Whether something was typed that may be too wrong even to reach the draft."""
        is_edited = any(field.is_saved and field.id in self.edits for field in self.fields)
        return self.incomplete or (is_edited and bool(self.errors))

    @property
    def groups(self) -> dict[str, list[Field]]:
        """The fields that are shown, by their heading."""
        groups: dict[str, list[Field]] = {}
        for field in self.shown:
            groups.setdefault(field.group, []).append(field)
        return groups

    @property
    def first_missing(self) -> list[Field]:
        """The first field to fill in under each heading."""
        firsts: dict[str, Field] = {}
        for field in self.missing:
            firsts.setdefault(field.group, field)
        return list(firsts.values())

    def owner(self, finding: Finding) -> Field | None:
        """The field on the screen in which the finding can be mended."""
        field = field_of(finding, self.fields, self.edits)
        return field if field and not field.hidden else None

    def origin(self, field: Field) -> str | None:
        """Which of the field's origins gives the value that applies, if any. A file is tried first."""
        text = field.typed(self.edits) or field.placeholder
        for value, origin in reversed(list(field.origins.items())):
            if _is_same_value(text, value):
                return origin
        return None

    def overtyped_value(self, field: Field) -> Decimal | None:
        """The price that the dropped file gives, if something else was typed over it."""
        from_file = [Decimal(value) for value, origin in field.origins.items() if origin in _FILES]
        if from_file and self.origin(field) not in _FILES:
            return from_file[0]
        return None


def _is_about_blanks(problem: Problem, owner: Field | None, blanks: Sequence[BlankValue]) -> bool:
    if lists_blank_values(problem):
        return True
    return owner is None and any(is_within(form_keys(problem), blank.keys) for blank in blanks)


def _is_same_value(typed: str, known: str) -> bool:
    """The sign is ignored, since a subsidy may be typed with ▲."""
    with suppress(ValueError):
        return typed == known or abs(read_number(typed, "/kl", "/t", "/kwh")) == read_number(known)
    return False
