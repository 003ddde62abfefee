"""The formula of an area that is added by a seller whose other areas have a formula of its own."""

from collections.abc import Iterator
from dataclasses import replace

from nencho._assemble.facts import Facts
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._read.schemas.fields import Reference
from nencho._workspace.drafts import Draft
from nencho._workspace.formula_edits import OpenMonths, open_months, set_formula
from nencho._workspace.formulas import Formula, FormulaTerm, formula_of, offered_formulas


def _utilitys_keys(facts: Facts, model: Formula, month: Month) -> set[str]:
    """The terms that the model would have if it followed the catalogue."""
    catalogue = shipped_catalogue()
    if model.id not in catalogue.tariffs:
        return set()
    shipped = formula_of(facts, catalogue.tariff(Reference(model.id, None, Place())), month)
    return {term.key for term in shipped.terms} if shipped else set()


def _terms_like(model: Formula, added: Formula, utilitys: set[str]) -> Iterator[FormulaTerm]:
    """The seller's own terms are copied. A utility's term is the added area's, with that area's constants."""
    for term in model.terms:
        if term.key not in utilitys:
            yield replace(term, entry=None, of_area=False)
        elif of_area := added.term(term.key):
            yield replace(of_area, name=term.name, position=term.position)
    if any(term.key in utilitys for term in model.terms):
        yield from (term for term in added.terms if term.key not in utilitys and not model.term(term.key))


def formulas_to_match(draft: Draft, earlier_ids: set[str]) -> list[tuple[Formula, Formula]]:
    """Each tariff that was just added, beside the seller's first own formula of that voltage."""
    facts = draft.facts()
    if facts is None:
        return []
    formulas = offered_formulas(facts, open_months(draft, facts.month).shown)
    own = [formula for formula in formulas if formula.is_own and formula.id in earlier_ids]
    models = {formula.history.voltage: formula for formula in reversed(own)}
    added = [formula for formula in formulas if formula.id not in earlier_ids and not formula.is_own]
    return [
        (formula, models[formula.history.voltage]) for formula in added if formula.history.voltage in models
    ]


def match_formula(draft: Draft, added: Formula, model: Formula) -> None:
    """Give the added tariff the model's terms, from the model's first month on and for no month before."""
    facts = draft.facts()
    assert facts
    month = open_months(draft, facts.month).shown
    terms = tuple(_terms_like(model, added, _utilitys_keys(facts, model, month)))
    if terms != added.terms:
        keeps_a_term = any(added.term(term.key) for term in terms)
        since = max(model.first_month, added.first_month) if keeps_a_term else model.first_month
        set_formula(draft, added, replace(added, terms=terms), since, OpenMonths(month, None, since.shift(1)))
