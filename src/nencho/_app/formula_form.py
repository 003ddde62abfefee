"""A change of formula for one tariff or several: its terms' constants, and the month from which it holds."""

from collections.abc import Iterator
from dataclasses import replace

from nencho._app.fields import Button, Edits, Field
from nencho._app.term_form import TermForm, common
from nencho._app.words import month_name, say
from nencho._base.month import Month
from nencho._base.problems import Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.formula_edits import (
    OpenMonths,
    can_give_up,
    follows_own_version,
    give_up_formula,
    set_formula,
)
from nencho._workspace.formulas import Formula, FormulaTerm, later_starts
from nencho._workspace.term_keys import BLOCK_UNIT, kind_names, read_block_kwh, unmatched_block_unit

_MONTHS_AHEAD = 24
_MONTHS_BACK = 60


def term_title(term: FormulaTerm) -> str:
    names = kind_names()
    return term.name or names.get(term.id) or names[term.kind]


def period_field(formulas: list[Formula], months: OpenMonths) -> Field:
    """Which of the versions to show. It is hidden unless one of the seller's own is yet to begin."""
    starts = later_starts([formula.history for formula in formulas], months.shown)
    options: dict[str, str] = {months.shown: say("terms.present", month=month_name(months.shown))}
    options |= {month: say("terms.planned", month=month_name(month)) for month in starts}
    kind = "select" if starts else "hidden"
    return Field(
        ("~period",), say("terms.period"), say("terms.shown"), months.shown, kind=kind, options=options
    )


def chosen_period(field: Field, edits: Edits) -> Month:
    return Month(field.typed(edits) if field.typed(edits) in field.options else field.value)


class FormulaForm:
    """Its methods give the fields in turn, and gather their edits in `changed`. `write` comes last."""

    def __init__(
        self, draft: Draft, keys: tuple[str, ...], formulas: list[Formula], edits: Edits, months: OpenMonths
    ) -> None:
        self.draft = draft
        self.keys = keys
        self.formulas = formulas
        self.edits = edits
        self.months = months
        self.changed = {formula.id: formula for formula in formulas}
        self.problems: list[Problem] = []

    def edit(self, *keys: str) -> str:
        """What a button has set."""
        return self.edits.get(self.name(*keys), "")

    def name(self, *keys: str) -> str:
        return ".".join((*self.keys, *keys))

    def holders(self, key: str) -> dict[str, FormulaTerm]:
        """The term of that key in each tariff that has it, by the tariff's title."""
        return {formula.title: term for formula in self.changed.values() if (term := formula.term(key))}

    def replace_term(self, formula: Formula, term: FormulaTerm) -> None:
        terms = tuple(term if each.key == term.key else each for each in formula.terms)
        self.changed[formula.id] = replace(formula, terms=terms)

    def constants(self, key: str, group: str) -> Iterator[Field]:
        month = max(self.months.shown, *(formula.first_month for formula in self.formulas))
        form = TermForm((*self.keys, key), group, self.holders(key), self.edits, month)
        holding = [(formula, term) for formula in self.changed.values() if (term := formula.term(key))]
        fields = list(form.fields(has_block=any(formula.block_kwh for formula, _term in holding)))
        caution = ""
        for formula, term in holding:
            changed, problems = form.changed(term, has_block=bool(formula.block_kwh))
            self.problems += problems
            self.replace_term(formula, changed)
            if not problems and (expected := unmatched_block_unit(changed.values, formula.block_kwh)):
                caution = say(
                    "terms.block_apart", title=formula.title, kwh=formula.block_kwh, expected=expected
                )
        for field in fields:
            yield replace(field, caution=caution) if caution and field.keys[-1] == BLOCK_UNIT else field

    def block_field(self, group: str) -> Field:
        """Ask for it before the constants: a block needs base units of its own."""
        value = common([formula.block_kwh for formula in self.formulas])
        label = say("terms.block_kwh")
        field = Field((*self.keys, "block_kwh"), group, label, value, kind="number", unit=say("unit.usage"))
        typed = field.typed(self.edits)
        if typed != value:
            try:
                kwh = str(read_block_kwh(typed) or "")
            except ValueError as error:
                self.problems.append(Problem(error.args[0], field=field.id))
            else:
                self.changed = {key: replace(each, block_kwh=kwh) for key, each in self.changed.items()}
        return replace(field, hint=say("terms.block_hint"))

    def round_once_field(self, group: str) -> Field:
        value = common([str(formula.round_once).lower() for formula in self.formulas])
        options = {word: say(f"terms.round_once_{word}") for word in ("false", "true")}
        field = Field(
            (*self.keys, "round_once"), group, say("terms.round_once"), value, kind="choice", options=options
        )
        if field.typed(self.edits) != value:
            once = field.typed(self.edits) == "true"
            self.changed = {key: replace(each, round_once=once) for key, each in self.changed.items()}
        return field

    def _since_field(self, group: str) -> Field:
        value = common([self.months.usual_start(formula) for formula in self.formulas])
        starts = [formula.first_month for formula in self.formulas]
        earliest = self.months.first_open or min(self.months.shown.shift(-_MONTHS_BACK), *starts)
        month = max(self.months.shown.shift(_MONTHS_AHEAD), *starts)
        options = {} if value else {"": say("terms.each_own_start")}
        while month >= earliest:
            options[month] = month_name(month)
            month = month.shift(-1)
        hint = say("terms.since_sealed" if self.months.first_open else "terms.since_hint")
        keys = (*self.keys, "first_month")
        return Field(keys, group, say("terms.since"), value, kind="month", options=options, hint=hint)

    def _since(self, formula: Formula) -> Month:
        return Month(self.edit("first_month") or self.months.usual_start(formula))

    @property
    def gives_up(self) -> bool:
        return self.edit("give_up") == "true"

    def _to_give_up(self) -> list[Formula]:
        return [each for each in self.formulas if can_give_up(self.draft, each, self._since(each))]

    def _give_up_field(self, group: str) -> Iterator[Field]:
        formulas = self._to_give_up()
        if not formulas:
            return
        to_own = all(follows_own_version(self.draft, each, self._since(each)) for each in formulas)
        words = "terms.back_to_own" if to_own else "terms.back_to_utility"
        name = self.name("give_up")
        button = (
            Button(say("terms.keep_formula"), name, "") if self.gives_up else Button(say(words), name, "true")
        )
        label = say(f"{words}_chosen") if self.gives_up else ""
        yield Field((*self.keys, "give_up"), group, label, "", kind="buttons", buttons=[button])

    def write(self, group: str) -> Iterator[Field]:
        """The month from which the change holds. Nothing is written while there are `problems`."""
        field = self._since_field(group)
        yield field
        if field.typed(self.edits) not in field.options:
            self.problems.append(Problem(say("terms.since_refused"), field=field.id))
            return
        yield from self._give_up_field(group)
        if self.problems:
            return
        if self.gives_up:
            for formula in self._to_give_up():
                give_up_formula(self.draft, formula, self._since(formula), self.months)
            return
        for old in self.formulas:
            since = self._since(old)
            is_moved = self.months.can_move(old) and since != old.first_month
            if self.changed[old.id] != old or is_moved:
                set_formula(self.draft, old, self.changed[old.id], since, self.months)
