"""The seller's own extra terms, and their amounts."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from typing import Any

from nencho._app.amount_fields import AmountFields
from nencho._app.fields import Button, Edits, Field, any_changed, apply
from nencho._app.settings_form import chosen_in, flag, options_of, text_field
from nencho._app.spans_form import SpansForm
from nencho._app.words import measure_label, month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._model.measures import CHARGE_MEASURES
from nencho._workspace.drafts import Draft, as_list
from nencho._workspace.extra_amounts import Targets
from nencho._workspace.form_schema import settings
from nencho._workspace.own_plans import first_open_month


def _write_choice(draft: Draft, keys: tuple[str, ...], kind: str, text: str) -> None:
    if kind == "several" and text:
        draft.set_standing(keys, text.split(","))
    else:
        draft.set_standing(keys, text or None)


@dataclass
class ExtrasForm:
    """Walking its `fields` writes the edits. What is wrong with them is left in `problems`."""

    draft: Draft
    edits: Edits
    month: Month
    is_sealed: bool
    targets: Targets
    problems: list[Problem] = field(default_factory=list)

    def _target_options(self, stated: list[str]) -> dict[str, str]:
        """The voltages and the areas, where the seller has several; and whatever the term already names."""
        several = [self.targets.audiences(split) for split in ("voltage", "area")]
        words = [word for audiences in several if len(audiences) > 1 for word in audiences]
        return {
            word: self.targets.names.get(word) or say(f"option.voltages.{word}", word)
            for word in (*words, *stated)
        }

    def _choice_fields(self, term: str, group: str, stated: dict[str, Any]) -> list[Field]:
        """Whether the term is inside the unit, what it is charged for, and whom it applies to."""

        def choice(key: str, value: str, kind: str, options: dict[str, str]) -> Field:
            keys = ("extra_terms", term, key)
            write = partial(_write_choice, self.draft, keys, kind)
            hint = say(f"rates.{key}_hint", "")
            return Field(
                keys,
                group,
                say(f"rates.{key}"),
                value,
                write,
                kind if options else "hidden",
                options=options,
                hint=hint,
            )

        targets = as_list(stated.get("applies_to"))
        inside_options = {word: say(f"option.inside.{word}") for word in ("false", "true")}
        per_options = options_of(next(settings("extra_terms", "per")))
        return [
            choice("inside", flag(stated.get("inside")), "choice", inside_options),
            choice("per", stated.get("per") or next(iter(per_options)), "choice", per_options),
            choice("applies_to", ",".join(targets), "several", self._target_options(targets)),
        ]

    def _month_fields(self, keys: tuple[str, ...], spans: SpansForm, split: Field) -> Iterator[Field]:
        """One month's amounts. One that a span gives applies while nothing is typed."""
        amounts = spans.amounts
        month = Month(keys[1])
        stated = self.draft.get(*keys)
        fields = amounts.amounts(keys, month_name(month), stated, split)
        for audience, each in fields.items():
            ends_last_month = month != self.month and audience == list(fields)[-1]
            yield replace(
                each,
                needed=True,
                placeholder=amounts.targets.amount(spans.rate_in(month), audience),
                hint=say("rates.last_month_hint") if ends_last_month else "",
            )
        if any_changed([split, *fields.values()], self.edits):
            self.problems += amounts.problems(fields)
            self.draft.set(keys, amounts.typed(stated, fields))

    def _monthly(self, term: str, spans: SpansForm) -> Iterator[Field]:
        """The amounts of this month and the last, where they are stated or no span gives them all."""
        by_month = {}
        for month in (self.month, self.month.shift(-1)):
            stated = self.draft.get("extras", month, term)
            if stated is not None or not spans.amounts.targets.is_covered_by(spans.rate_in(month)):
                by_month[month] = stated or spans.rate_in(month)
        if not by_month:
            return
        group = say("rates.of_term", term=spans.term, part=say("rates.by_month"))
        split = spans.amounts.split(("extra_terms", term, "by_month"), group, list(by_month.values()))
        yield split
        for month in by_month:
            yield from self._month_fields(("extras", month, term), spans, split)

    def _amounts(self, term: str, name: str, per: str, applies_to: list[str]) -> Iterator[Field]:
        keys = ("extra_terms", term)
        unit = measure_label(CHARGE_MEASURES[per]) if per in CHARGE_MEASURES else ""
        spans = SpansForm(
            keys,
            name,
            self.month,
            first_open_month(self.draft),
            AmountFields(self.targets.within(applies_to), unit, self.edits),
        )
        saved = as_list(self.draft.get(*keys, "rates"))
        span_fields = list(spans.fields([span for span in saved if isinstance(span, dict)]))
        self.problems += spans.problems
        if not spans.problems and spans.spans != saved:
            self.draft.set_standing((*keys, "rates"), spans.spans or None)
        is_adding = len(spans.spans) > len(saved) and bool(spans.problems)
        yield from span_fields
        if not (self.is_sealed or is_adding):
            yield from self._monthly(term, spans)

    def _months_with_amounts(self, term: str) -> list[str]:
        by_month = self.draft.own("extras") or {}
        return [month for month, amounts in by_month.items() if term in (amounts or {})]

    def _remove(self, term: str) -> None:
        self.draft.set_standing(["extra_terms", term], None)
        for month in self._months_with_amounts(term):
            self.draft.set(["extras", month, term], None)

    def _removal(self, term: str, group: str) -> Field:
        """A sealed month's spec cannot be rid of its amounts, and they mean nothing without their term."""
        row = Field(("extra_terms", term, "remove"), group, "", "", kind="buttons")
        if self.is_sealed and self._months_with_amounts(term):
            return replace(row, hint=say("rates.remove_later"))
        if row.typed(self.edits):
            return replace(row, label=say("rates.removed"), buttons=[Button(say("rates.undo"), row.id, "")])
        return replace(row, buttons=[Button(say("rates.remove_extra"), row.id, "true")])

    def _term(self, term: str) -> Iterator[Field]:
        """A new term is added by naming it."""
        stated = self.draft.get("extra_terms", term) or {}
        name = text_field(self.draft, ("extra_terms", term, "name"), "", say("rates.extra_name"))
        group = say("rates.extra", name=name.value) if stated else say("rates.extra_new")
        removal = self._removal(term, group)
        if stated and removal.buttons and removal.typed(self.edits):
            self._remove(term)
            yield removal
            return
        name = replace(name, group=group, required=bool(stated), hint="" if stated else say("hint.extra_new"))
        yield from apply([name], self.edits)
        if not name.typed(self.edits):
            if not stated:
                return
            self.problems.append(Problem(say("form.fill_in"), field=name.id))
        if not stated:
            self.draft.set_standing(["extra_terms", term, "inside"], "false")
        _inside, per, applies_to = choices = self._choice_fields(term, group, stated)
        yield from apply(choices, self.edits)
        if stated:
            yield removal
        yield from self._amounts(
            term,
            name.value or name.typed(self.edits),
            per.typed(self.edits),
            chosen_in(applies_to, self.edits),
        )

    def fields(self) -> Iterator[Field]:
        """Each extra term, and a place for one more."""
        terms = list(self.draft.get("extra_terms") or {})
        candidates = (f"extra-{number}" for number in count(1))
        unused = next(term for term in candidates if term not in terms)
        for term in [*terms, unused]:
            yield from self._term(term)
