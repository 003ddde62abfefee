"""What the total is called: 燃料費調整単価, 燃料費等調整単価, or the name of a seller's only term."""

import re
from collections.abc import Collection, Sequence

from nencho._model.figures import Unit

# These speak of the fuel term itself, or are the names.
_KEPT = re.compile(r"name\..*|mechanism\.lead|(?:term|field)\.fuel")


def total_name(units: Sequence[Unit], wording: dict[str, str]) -> str:
    """Sellers add 等 where anything but fuel is in it, or in time bands beside it."""
    terms = [term for unit in units for term in unit.at("inside", "apart")]
    names = {term.rule.name or wording.get(f"name.{term.id}") for term in terms}
    if any(unit.basis for unit in units) or any(term.pending and term.rule.follows_fuel for term in terms):
        return wording["name.fuel" if names == {wording["name.fuel"]} else "name.several"]
    if len(names) == 1 and all(f"name.{term.rule.kind}" in wording for term in terms):
        return names.pop() or wording[f"name.{terms[0].rule.kind}"]
    # A unit that is stated whole is still the utility's adjustment for fuel and the like.
    return wording[
        "name.other" if any(f"name.{term.rule.kind}" in wording for term in terms) else "name.several"
    ]


def renamed(wording: dict[str, str], name: str, own: Collection[str]) -> dict[str, str]:
    """The sentences with `name` for the total. The user's `own` stay as they were typed."""
    usual, suffix = wording["name.fuel"], wording["name.suffix"]
    if name == usual:
        return wording
    stem = usual.removesuffix(suffix)
    pattern = re.compile(f"{re.escape(stem)}({re.escape(suffix)}|額)?", re.IGNORECASE)

    def word(match: re.Match[str]) -> str:
        text = name.removesuffix(suffix) + (match[1] or "") if name.endswith(suffix) else name
        return text[0].upper() + text[1:] if match[0][0].isupper() else text

    changed = {
        k: pattern.sub(word, text) for k, text in wording.items() if k not in own and not _KEPT.fullmatch(k)
    }
    # The usual name is then free for the fuel term alone.
    return (
        wording
        | changed
        | {key: wording["name.fuel_term"] for key in ("term.fuel", "field.fuel") if key not in own}
    )
