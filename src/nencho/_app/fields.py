"""A form is a list of fields, each of which knows how to write its value into a draft."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from nencho._app.words import say
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._read.scalars import read_month
from nencho._workspace.constants import ConstantTable

Edits = Mapping[str, str]
"""What was typed, by field. Several choices are joined by commas, and a flag is `true` or `false`."""


@dataclass(frozen=True)
class Field:
    keys: tuple[str, ...]
    group: str
    label: str
    value: str
    write: Callable[[str], None] | None = None
    kind: str = "text"
    """Which macro of pages/form.html draws it. A `hidden` one is not drawn."""
    placeholder: str = ""
    """What applies while the field is empty."""
    options: Mapping[str, str] = dataclasses.field(default_factory=dict)
    hint: str = ""
    unit: str = ""
    needed: bool = False
    origins: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """Where a value comes from, by the number."""
    prompt: str = ""
    """What asks for the value while it is needed and empty."""
    group_note: str = ""
    """What stands at the head of its group, if it is the group's first field."""
    tables: Sequence[ConstantTable] = ()
    """What a `constants` field lists."""
    shipped: str = ""
    """What a `sentence` field can be restored to."""

    @property
    def id(self) -> str:
        return ".".join(self.keys)

    def typed(self, edits: Edits) -> str:
        return edits.get(self.id, self.value).strip()


def apply(fields: Iterable[Field], edits: Edits) -> list[Field]:
    """Write what was changed. An edit that belongs to no field is passed over."""
    fields = list(fields)
    for each in fields:
        if each.write and each.typed(edits) != each.value.strip():
            each.write(each.typed(edits))
    return fields


def any_changed(fields: Iterable[Field], edits: Edits) -> bool:
    return any(field.typed(edits) != field.value for field in fields)


def typed_month(field: Field, edits: Edits) -> Month:
    try:
        return read_month(field.typed(edits))
    except ValueError as error:
        message = str(error) if field.typed(edits) else say("form.fill_in")
        raise InputError(Problem(message, field=field.id)) from None


def field_of(problem: Problem, fields: list[Field], edits: Edits) -> Field | None:
    """The field that a problem is about; for a problem about a group, its first empty field."""
    dotted = re.sub(
        r"\[([0-9]+)\]", r".\1", re.sub(r"\.versions\[[0-9]+\]|\.rates\[[0-9]+\]", "", problem.field or "")
    )
    under = [each for each in fields if dotted and f"{each.id}.".startswith(f"{dotted}.")]
    above = [each for each in fields if dotted.startswith(f"{each.id}.")]
    empty = [each for each in under if not each.typed(edits) and not each.placeholder]
    return next(iter(empty + under + above), None)
