"""A form is a list of fields, each of which knows how to write its value into a draft."""

import dataclasses
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from nencho._app.words import say
from nencho._base.month import Month
from nencho._base.problems import InputError, Problem
from nencho._read.scalars import read_month

Edits = Mapping[str, str]
"""What was typed, by field. Several choices are joined by commas, and a flag is `true` or `false`."""

_PLAIN_NUMBER = re.compile(r"([-+−▲△]?)([0-9]+|[0-9]{1,3}(?:,[0-9]{3})+)(\.[0-9]+)?")
_THOUSANDS = re.compile(r"(?<=[0-9])(?=(?:[0-9]{3})+$)")


@dataclass(frozen=True)
class Button:
    """A button that edits the form, as typing does: it gives `value` to the field whose id is `name`."""

    label: str
    name: str
    value: str


@dataclass(frozen=True)
class ConstantRow:
    name: str
    value: str
    unit: str = ""
    inferred: bool = False
    """Whether no source showed it."""


@dataclass(frozen=True)
class ConstantTable:
    """One term's constants, or a plan's rates, with where they came from."""

    title: str
    rows: list[ConstantRow]
    source: str
    first_month: str


@dataclass(frozen=True)
class Field:
    keys: tuple[str, ...]
    group: str
    label: str
    value: str
    write: Callable[[str], None] | None = None
    """None where the form writes several fields together."""
    kind: str = "text"
    """How pages/form.html draws it. A `hidden` one is not drawn, and one of `buttons` has no control."""
    placeholder: str = ""
    """What applies while nothing is typed. It is drawn as the field's value, so it is never an example."""
    options: Mapping[str, str] = dataclasses.field(default_factory=dict)
    hint: str = ""
    unit: str = ""
    required: bool = False
    """Whether it is marked 必須, and not 任意."""
    needed: bool = False
    """Whether it is asked for while it is empty."""
    caution: str = ""
    """Why its value has no effect as things stand."""
    buttons: Sequence[Button] = ()
    origins: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """The values that the catalogue and the dropped files give, each with where it comes from."""
    tells_origin: bool = False
    """Whether it says that it was typed, where none of `origins` gives its value."""
    prompt: str = ""
    """What asks for the value while it is needed and empty."""
    group_note: str = ""
    """What stands at the head of its group, if it is the group's first field."""
    tables: Sequence[ConstantTable] = ()
    """What a `constants` field lists."""
    shipped: str = ""
    """What a `sentence` field can be restored to."""
    parts: Sequence["Field"] = ()
    """The choices that make up a field of `parts`."""

    @property
    def id(self) -> str:
        return ".".join(self.keys)

    @property
    def hidden(self) -> bool:
        return self.kind == "hidden"

    @property
    def is_saved(self) -> bool:
        """A field whose id starts with ~ only chooses what is shown."""
        return not self.id.startswith("~")

    @property
    def is_required(self) -> bool:
        """A choice that cannot be left open always is."""
        is_choice = self.kind in ("choice", "select", "month")
        return self.required or self.needed or (is_choice and "" not in self.options)

    def shown(self, edits: Edits) -> str:
        """What its control holds: the value in force, and an amount with its commas."""
        text = edits.get(self.id, self.value) or self.placeholder
        return grouped_digits(text) if self.kind == "number" else text

    def typed(self, edits: Edits) -> str:
        """What the field holds now: its edit, or else its saved value."""
        return edits.get(self.id, self.value).strip()

    def is_empty(self, edits: Edits) -> bool:
        """Whether no value applies: none is typed, and there is none to fall back on."""
        if self.parts:
            return any(part.is_empty(edits) for part in self.parts)
        return not self.typed(edits) and not self.placeholder


class Incomplete(InputError):
    """A form has given all its fields, but could not write their edits into the draft."""


def words_in(text: str) -> list[str]:
    """The several choices that one edit holds."""
    return [word for word in text.split(",") if word]


def grouped_digits(text: str) -> str:
    """`７３９５３` as `73,953`. The decimals stay as they are, and so does anything but a plain number."""
    match = _PLAIN_NUMBER.fullmatch(unicodedata.normalize("NFKC", text).strip())
    if match is None:
        return text
    sign, whole, decimals = match.groups("")
    return sign + _THOUSANDS.sub(",", whole.replace(",", "")) + decimals


def apply(fields: Iterable[Field], edits: Edits) -> list[Field]:
    """Write what was changed. An edit that belongs to no field is passed over."""
    fields = list(fields)
    for field in fields:
        if field.write and field.typed(edits) != field.value.strip():
            field.write(field.typed(edits))
    return fields


def any_changed(fields: Iterable[Field], edits: Edits) -> bool:
    return any(field.typed(edits) != field.value for field in fields)


def typed_month(field: Field, edits: Edits) -> Month:
    try:
        return read_month(field.typed(edits))
    except ValueError as error:
        message = str(error) if field.typed(edits) else say("form.fill_in")
        raise InputError(Problem(message, field=field.id)) from None


def form_keys(problem: Problem) -> tuple[str, ...]:
    """The problem's key path as a form has it: `plans.P.versions[2].tiers[1]` is `plans, P, tiers, 1`.

    A form shows only the latest of a plan's `versions` and of a term's `rates`, so that step is left out.
    """
    if not problem.field:
        return ()
    path = re.sub(r"\.(versions|rates)\[[0-9]+\]", "", problem.field)
    return tuple(path.replace("[", ".").replace("]", "").split("."))


def is_within(keys: Iterable[str], outer: Iterable[str]) -> bool:
    """Whether `keys` start with `outer`. They are compared dotted, as a wording key has dots in it."""
    return f"{'.'.join(keys)}.".startswith(f"{'.'.join(outer)}.")


def field_of(problem: Problem, fields: list[Field], edits: Edits) -> Field | None:
    """The field that a problem is about; for a problem about a group, its first empty field."""
    keys = form_keys(problem)
    under = [field for field in fields if is_within(field.keys, keys)]
    above = [field for field in fields if is_within(keys, field.keys)]
    empty = [field for field in under if field.is_empty(edits)]
    return next(iter(empty + under + above), None)
