"""What the total is called: 燃料費調整単価, 燃料費等調整単価, or the name of a seller's only term."""

from collections.abc import Collection, Sequence

from nencho._model.figures import Unit
from nencho._model.rule import Term
from nencho._read.wording import fill, name_forms, sentences_with_name

_FUEL_TERM_KEYS = ("term.fuel", "field.fuel")


def _own_names(terms: list[Term], wording: dict[str, str]) -> set[str | None]:
    """What each term would call a total by itself: the seller's name for it, or `name.ID`."""
    return {term.rule.name or wording.get(f"name.{term.id}") for term in terms}


def _name_without_fuel(terms: list[Term], wording: dict[str, str]) -> str:
    """Only a kind that has a `name.KIND` in the wording can give its name to the total."""
    kind_names = [wording.get(f"name.{term.rule.kind}") for term in terms]
    known_names = [name for name in kind_names if name is not None]
    if not known_names:
        # A unit that is stated whole is still the utility's adjustment for fuel and the like.
        return wording["name.several"]
    own_names = _own_names(terms, wording)
    if len(own_names) == 1 and None not in kind_names:
        return own_names.pop() or known_names[0]
    return wording["name.other"]


def total_name(units: Sequence[Unit], wording: dict[str, str]) -> str:
    """Sellers add 等 where anything but fuel is in the total, or in time bands beside it."""
    terms = [term for unit in units for term in unit.at("inside", "apart")]
    fuel_is_pending = any(term.pending and term.rule.follows_fuel for term in terms)
    if not fuel_is_pending and not any(unit.basis for unit in units):
        return _name_without_fuel(terms, wording)
    fuel_alone = _own_names(terms, wording) == {wording["name.fuel"]}
    return wording["name.fuel" if fuel_alone else "name.several"]


def with_name(wording: dict[str, str], language: str, name: str, reworded: Collection[str]) -> dict[str, str]:
    """The wording with `name` for the total. The sentences that the user reworded stay as they were typed.

    A release stores its sentences with the usual name spelled out. Each is looked up, whole, among the
    shipped sentences spelled out in the same way, which gives its placeholders back.
    """
    usual_name = wording["name.fuel"]
    if name == usual_name:
        return wording
    suffix = wording["name.suffix"]
    usual_forms = name_forms(usual_name.removesuffix(suffix).lower() + suffix, suffix)
    new_forms = name_forms(name, suffix)
    shipped = sentences_with_name(language)
    # By text, since a key may hold the sentence of its special case, as `press.lead_if_pending`.
    renamed = {fill(sentence, usual_forms): fill(sentence, new_forms) for _key, sentence in shipped}
    changes = {key: renamed[wording[key]] for key, _sentence in shipped if wording.get(key) in renamed}
    # The usual name is now free for the fuel term alone.
    changes |= dict.fromkeys(_FUEL_TERM_KEYS, wording["name.fuel_term"])
    return wording | {key: text for key, text in changes.items() if key not in reworded}
