"""The tab 算定方法: which terms the chosen tariffs have, in which order, and what each is called."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import count

from nencho._app.fields import Button, Edits, Field, Incomplete, apply, words_in
from nencho._app.formula_form import FormulaForm, chosen_period, period_field, term_title
from nencho._app.settings_form import chosen_in
from nencho._app.term_form import common, differing
from nencho._app.words import say
from nencho._base.problems import Problem
from nencho._workspace.drafts import Draft
from nencho._workspace.formula_edits import name_tariff, open_months
from nencho._workspace.formulas import Formula, FormulaTerm, offered_formulas
from nencho._workspace.term_keys import has_position, kind_names, starting_values

_KEYS = ("formula",)


def has_own_formula(draft: Draft) -> bool:
    """A follower of a utility has nothing to enter here."""
    facts = draft.facts()
    return facts is not None and any(formula.is_own for formula in offered_formulas(facts, facts.month))


def starting_point_field(group: str) -> Field:
    """The set-up's question whether the seller starts from the utility's formula, or from nothing."""
    options = {word: say(f"terms.start_{word}") for word in ("utility", "own")}
    hint = say("terms.start_hint")
    return Field(_KEYS, group, say("terms.start"), "utility", kind="choice", options=options, hint=hint)


def _all_terms(form: FormulaForm) -> dict[str, FormulaTerm]:
    """By key, the first tariff's term of each key that any has."""
    terms: dict[str, FormulaTerm] = {}
    for formula in form.changed.values():
        for term in formula.terms:
            terms.setdefault(term.key, term)
    return terms


def _give_to_all(form: FormulaForm, term: FormulaTerm) -> None:
    for formula in list(form.changed.values()):
        if all(other.id != term.id for other in formula.terms):
            form.changed[formula.id] = replace(formula, terms=(*formula.terms, term))


def _new_term(kind: str, taken: set[str]) -> FormulaTerm:
    ids = (kind if number == 1 else f"{kind}-{number}" for number in count(1))
    free = next(each for each in ids if each not in taken)
    return FormulaTerm(id=free, kind=kind, values=starting_values(kind))


def _shared_part(terms: list[FormulaTerm]) -> FormulaTerm:
    """The term for a tariff that lacks it. A constant in which the others differ is left to be typed."""
    first = terms[0]
    values = {name: common([term.values.get(name, "") for term in terms]) for name in first.values}
    return replace(first, values=values, entry=None, of_area=False)


def _add_terms(form: FormulaForm) -> None:
    """A new term's id goes by its place among those added, so it keeps what was typed for it."""
    for key in _all_terms(form):
        if form.edit(key, "everywhere"):
            _give_to_all(form, _shared_part(list(form.holders(key).values())))
    for kind in words_in(form.edit("added")):
        if kind in kind_names():
            _give_to_all(form, _new_term(kind, {term.id for term in _all_terms(form).values()}))


def _drop_and_reorder(form: FormulaForm) -> list[FormulaTerm]:
    """Return the saved terms that are dropped."""
    terms = _all_terms(form)
    dropped = [key for key in terms if form.edit(key, "dropped")]
    order = [*words_in(form.edit("order")), *terms]
    for formula in list(form.changed.values()):
        kept = [term for term in formula.terms if term.key not in dropped]
        if form.edit("order"):
            kept.sort(key=lambda term: order.index(term.key))
        form.changed[formula.id] = replace(formula, terms=tuple(kept))
    return [terms[key] for key in dropped if any(formula.term(key) for formula in form.formulas)]


def _order(form: FormulaForm) -> list[str]:
    terms = _all_terms(form)
    return [key for key in dict.fromkeys([*words_in(form.edit("order")), *terms]) if key in terms]


def _moves(form: FormulaForm, key: str) -> Iterator[Button]:
    order = _order(form)
    place = order.index(key)
    for word, target in (("up", place - 1), ("down", place + 1)):
        if 0 <= target < len(order):
            moved = [other for other in order if other != key]
            moved.insert(target, key)
            yield Button(say(f"terms.{word}"), form.name("order"), ",".join(moved))


def _heading(form: FormulaForm, term: FormulaTerm, group: str) -> Field:
    buttons = [*_moves(form, term.key), Button(say("terms.drop"), form.name(term.key, "dropped"), "true")]
    holders = form.holders(term.key)
    caution = ""
    if len(holders) < len(form.formulas):
        caution = say("terms.only_some", titles=say("form.comma").join(holders))
        if not form.edit(term.key, "everywhere"):
            buttons.append(Button(say("terms.everywhere"), form.name(term.key, "everywhere"), "true"))
    keys = (*_KEYS, term.key, "heading")
    hint = say(f"kind.{term.kind}", "")
    return Field(keys, group, "", "", kind="buttons", buttons=buttons, hint=hint, caution=caution)


def _change_each(form: FormulaForm, key: str, field: Field, attribute: str) -> None:
    typed = field.typed(form.edits)
    for formula in list(form.changed.values()):
        if (term := formula.term(key)) and typed != field.value:
            form.replace_term(formula, replace(term, **{attribute: typed}))  # type: ignore[arg-type]


def _name_field(form: FormulaForm, term: FormulaTerm, group: str) -> Field:
    """A term whose id is no kind's has no name to fall back on."""
    names = {title: each.name for title, each in form.holders(term.key).items()}
    usual = kind_names().get(term.id, "")
    caution = differing({title: name or usual for title, name in names.items()})
    field = Field(
        (*_KEYS, term.key, "name"),
        group,
        say("terms.term_name"),
        common(list(names.values())),
        placeholder="" if caution else usual,
        caution=caution,
        needed=not (usual or caution),
    )
    _change_each(form, term.key, field, "name")
    if not usual and not all(each.name for each in form.holders(term.key).values()):
        form.problems.append(Problem(say("form.fill_in"), field=field.id))
    return field


def _position_field(form: FormulaForm, term: FormulaTerm, group: str) -> Field:
    positions = [each.position for each in form.holders(term.key).values()]
    options = {word: say(f"position.{word}") for word in ("inside", "beside", *positions)}
    keys = (*_KEYS, term.key, "position")
    field = Field(keys, group, say("terms.position"), common(positions), kind="choice", options=options)
    if field.typed(form.edits) in options:
        _change_each(form, term.key, field, "position")
    return field


def _term_fields(form: FormulaForm, number: int, term: FormulaTerm) -> Iterator[Field]:
    group = say("terms.numbered", number=number, name=term_title(term))
    yield _heading(form, term, group)
    yield _name_field(form, term, group)
    if has_position(term.kind):
        yield _position_field(form, term, group)
    yield from form.constants(term.key, group)


def _adding_fields(form: FormulaForm, dropped: list[FormulaTerm]) -> Iterator[Field]:
    group = say("terms.add")
    added = words_in(form.edit("added"))
    buttons = [
        Button(
            say("terms.add_kind", name=say(f"kind_button.{kind}", name)),
            form.name("added"),
            ",".join([*added, kind]),
        )
        for kind, name in kind_names().items()
    ]
    label = say("terms.add_lead" if _all_terms(form) else "terms.add_first")
    yield Field((*_KEYS, "added"), group, label, "", kind="buttons", buttons=buttons)
    for term in dropped:
        keep = Button(say("terms.keep"), form.name(term.key, "dropped"), "")
        label = say("terms.dropped", name=term_title(term))
        yield Field((*_KEYS, term.key, "dropped"), group, label, "", kind="buttons", buttons=[keep])


def _formula_fields(form: FormulaForm) -> Iterator[Field]:
    if not form.gives_up:
        _add_terms(form)
        dropped = _drop_and_reorder(form)
        whole = say("terms.whole")
        of_whole = [form.block_field(whole)] if all(each.is_low_voltage for each in form.formulas) else []
        terms = _all_terms(form)
        for number, key in enumerate(_order(form), 1):
            yield from _term_fields(form, number, terms[key])
        yield from _adding_fields(form, dropped)
        yield from of_whole
        if len(terms) > 1 or any(formula.round_once for formula in form.formulas):
            yield form.round_once_field(whole)
    yield from form.write(say("terms.whole"))


def _scope_field(formulas: list[Formula]) -> Field:
    """Hidden for a seller with one tariff. The others start with those of their first voltage."""
    options = {formula.id: formula.title for formula in formulas}
    alike = [each.id for each in formulas if each.history.voltage == formulas[0].history.voltage]
    kind = "several" if len(formulas) > 1 else "hidden"
    label = say("terms.scope_label")
    return Field(("~tariffs",), say("terms.scope"), label, ",".join(alike), kind=kind, options=options)


def _name_fields(draft: Draft, formulas: list[Formula]) -> Iterator[Field]:
    for formula in formulas:
        write = partial(name_tariff, draft, formula)
        label = say("terms.name_of", title=formula.title)
        yield Field(("tariffs", formula.id, "name"), say("terms.names"), label, formula.name, write)


def terms(draft: Draft, edits: Edits) -> Iterator[Field]:
    facts = draft.facts()
    if facts is None:
        return
    months = open_months(draft, facts.month)
    period = period_field(offered_formulas(facts, months.shown), months)
    formulas = offered_formulas(facts, chosen_period(period, edits))
    editable = [formula for formula in formulas if formula.is_editable]
    scope = _scope_field(editable)
    yield from (period, scope)

    for formula in formulas:
        if not formula.is_editable:
            label = say("terms.hand_written", title=formula.title)
            yield Field(("~fixed", formula.id), scope.group, label, "", kind="buttons")
    form = FormulaForm(
        draft, _KEYS, [each for each in editable if each.id in chosen_in(scope, edits)], edits, months
    )
    if form.formulas:
        yield from _formula_fields(form)
    yield from apply(_name_fields(draft, formulas), edits)
    if form.problems:
        raise Incomplete(*form.problems)
