"""A form is a list of fields, each of which knows how to write its value into a draft."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from nencho._base.problems import Problem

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
    options: Mapping[str, str] = field(default_factory=dict)
    hint: str = ""
    unit: str = ""
    needed: bool = False
    origins: Mapping[str, str] = field(default_factory=dict)
    """Where a value comes from, by the number."""
    detail: object = None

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


def field_of(problem: Problem, fields: list[Field], edits: Edits) -> Field | None:
    """The field that a problem is about; for a problem about a group, its first empty field."""
    dotted = re.sub(
        r"\[([0-9]+)\]", r".\1", re.sub(r"\.versions\[[0-9]+\]|\.rates\[[0-9]+\]", "", problem.field or "")
    )
    under = [each for each in fields if dotted and f"{each.id}.".startswith(f"{dotted}.")]
    above = [each for each in fields if dotted.startswith(f"{each.id}.")]
    empty = [each for each in under if not each.typed(edits) and not each.placeholder]
    return next(iter(empty + under + above), None)
