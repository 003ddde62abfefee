"""The constants of one term as fields, for one tariff or for several at once."""

from collections.abc import Iterator
from dataclasses import replace

from nencho._app.constant_fields import constant_field, in_words, is_edited, typed_constant
from nencho._app.fields import Edits, Field, grouped_digits
from nencho._app.words import month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._workspace.formulas import FormulaTerm
from nencho._workspace.term_keys import (
    BLOCK_UNIT,
    ConstantKey,
    constant_keys,
    key_label,
    read_constants,
    rivals_of,
)


def common(values: list[str]) -> str:
    """The value that all have. It is empty where they differ."""
    return values[0] if len(set(values)) == 1 else ""


def differing(values: dict[str, str]) -> str:
    """What to say at a field whose value differs between the tariffs, which are given by title."""
    if len(set(values.values())) == 1:
        return ""
    each = say("terms.slash").join(f"{title} {value}" for title, value in values.items())
    return say("terms.differs", values=each)


class TermForm:
    def __init__(
        self, keys: tuple[str, ...], group: str, terms: dict[str, FormulaTerm], edits: Edits, month: Month
    ) -> None:
        """`terms` has the term as each tariff states it, by the tariff's title."""
        self.keys = keys
        self.group = group
        self.terms = terms
        self.edits = edits
        self.month = month
        self.kind = next(iter(terms.values())).kind
        self._changes: dict[str, str] = {}
        self._unchosen: set[str] = set()
        """The keys whose rivals were chosen."""

    def _rival_field(self, one: str, other: str) -> Field:
        def chosen_by(term: FormulaTerm) -> str:
            return other if any(name.partition(".")[0] == other for name in term.values) else one

        value = common([chosen_by(term) for term in self.terms.values()])
        options = {key: say(f"rival.{key}", key_label(self.kind, key)) for key in (one, other)}
        label = say("terms.rival", name=key_label(self.kind, one))
        field = Field(
            (*self.keys, f"{one}-or-{other}"), self.group, label, value, kind="choice", options=options
        )
        if field.typed(self.edits) in options:
            self._unchosen |= options.keys() - {field.typed(self.edits)}
        return field

    def _field(self, key: ConstantKey, dotted: str) -> Field:
        values = {title: term.values.get(dotted, "") for title, term in self.terms.items()}
        field = constant_field(key, (*self.keys, dotted), self.group, common(list(values.values())))
        if is_edited(field, self.edits):
            self._changes[dotted] = typed_constant(key, field, self.edits)
            return replace(field, needed=field.required and not self._changes[dotted])
        caution = differing({title: grouped_digits(in_words(key, text)) for title, text in values.items()})
        if not caution and any(key.top in term.inferred for term in self.terms.values()):
            caution = say("terms.inferred")
        return replace(field, caution=caution, needed=field.required and not any(values.values()))

    def _monthly_fields(self, key: ConstantKey) -> Iterator[Field]:
        """From last month to the last that has a value, and one more."""
        prefix = ".".join((*self.keys, key.dotted, ""))
        typed = [
            name.removeprefix(prefix) for name, text in self.edits.items() if text and name.startswith(prefix)
        ]
        stated = [name.removeprefix(f"{key.dotted}.") for term in self.terms.values() for name in term.values]
        horizon = [self.month.shift(step) for step in range(-1, 60)]
        last = max([self.month, *(month for month in horizon if month in (*typed, *stated))]).shift(1)
        for month in horizon:
            if month <= last:
                field = self._field(key, f"{key.dotted}.{month}")
                label = say("terms.of_month", month=month_name(month))
                yield replace(field, label=label, hint=field.hint if month == last else "")

    def fields(self, *, has_block: bool) -> Iterator[Field]:
        """Call this before `changed`: it is what reads the edits."""
        rivals = {key: pair for pair in rivals_of(self.kind) for key in pair}
        asked = set()
        for key in constant_keys(self.kind):
            pair = rivals.get(key.top)
            if pair and pair not in asked:
                asked.add(pair)
                yield self._rival_field(*pair)
            if key.top in self._unchosen or (key.dotted == BLOCK_UNIT and not has_block):
                continue
            if key.shape == "by_month":
                yield from self._monthly_fields(key)
            else:
                yield self._field(replace(key, required=key.required or key.dotted == BLOCK_UNIT), key.dotted)

    def changed(self, term: FormulaTerm, *, has_block: bool) -> tuple[FormulaTerm, list[Problem]]:
        """One tariff's term with the edits, and what is wrong with it."""
        changes = {name: text for name, text in self._changes.items() if has_block or name != BLOCK_UNIT}
        typed = {
            name: text
            for name, text in {**term.values, **changes}.items()
            if text and name.partition(".")[0] not in self._unchosen
        }
        values, faults = read_constants(self.kind, typed)
        takes_block_unit = any(key.dotted == BLOCK_UNIT for key in constant_keys(self.kind))
        if has_block and takes_block_unit and BLOCK_UNIT not in typed:
            faults[BLOCK_UNIT] = ""
        problems = [
            Problem(message or say("form.fill_in"), field=".".join((*self.keys, name or "heading")))
            for name, message in faults.items()
        ]
        return replace(term, values=values), problems
