"""A form's problems, sorted into those that stand at a field and those that stand on their own."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from nencho._app.fields import Edits, Field, field_of, form_keys, is_within
from nencho._app.messages import plain_message
from nencho._base.problems import Finding, Problem
from nencho._read.scalars import read_number
from nencho._workspace.blanks import BlankValue, lists_blank_values


@dataclass
class FormProblems:
    fields: list[Field]
    edits: Edits
    errors: dict[str, str] = field(default_factory=dict)
    """By field."""
    loose: list[Problem] = field(default_factory=list)
    unfilled: list[str] = field(default_factory=list)
    """What is missing and has no field here."""

    @property
    def missing(self) -> list[Field]:
        shown = (each for each in self.fields if each.kind != "hidden")
        return [each for each in shown if each.needed and not each.typed(self.edits) and not each.placeholder]

    def add(self, problems: Iterable[Problem], gaps: Sequence[BlankValue] = ()) -> "FormProblems":
        """An empty field is asked for, not called wrong."""
        causes, missing = [gap.cause for gap in gaps], self.missing
        for problem in problems:
            owner = field_of(problem, self.fields, self.edits)
            is_gap = lists_blank_values(problem)
            if missing and (is_gap or owner in missing or (owner and owner.kind == "hidden")):
                continue
            if is_gap or (not owner and any(is_within(form_keys(problem), gap.keys) for gap in gaps)):
                self.unfilled = list(dict.fromkeys(causes))
            elif owner and owner.kind != "hidden":
                self.errors.setdefault(owner.id, plain_message(problem))
            else:
                self.loose.append(problem)
        return self

    def owner(self, finding: Finding) -> Field | None:
        found = field_of(finding, self.fields, self.edits)
        return found if found and found.kind != "hidden" else None

    def origin(self, each: Field) -> str | None:
        """`catalogue` or `file`, if the value that applies is theirs."""
        text = each.typed(self.edits) or each.placeholder
        for value, origin in reversed(list(each.origins.items())):
            with suppress(ValueError):
                if text == value or abs(read_number(text, "/kl", "/t", "/kwh")) == read_number(value):
                    return origin
        return None

    def overtyped_value(self, field: Field) -> int | None:
        """The price that the dropped file gives, if something else was typed over it."""
        from_file = [int(value) for value, origin in field.origins.items() if origin == "file"]
        if from_file and self.origin(field) != "file":
            return from_file[0]
        return None
