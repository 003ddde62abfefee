"""Writing a month's values, in whichever form the spec has what stands around them."""

from collections.abc import Mapping
from typing import Any

from nencho._assemble.gaps import Keys
from nencho._base.month import Month
from nencho._model.values import FUELS, SUBSIDISED
from nencho._read.scalars import is_none
from nencho._read.schemas.term_address import address_in
from nencho._read.schemas.term_values import PENDING
from nencho._routine.blanks import known_prices
from nencho._workspace.drafts import Draft
from nencho._workspace.month_keys import is_subsidy


def _term_keys(keys: Keys) -> Keys | None:
    """The keys of the term that a value is stated for, if it is an input of a term."""
    address = address_in(keys)
    return address.keys if address else None


def overruled_values(typed: Mapping[Keys, str], edits: Mapping[Keys, str]) -> dict[Keys, str]:
    """Those of the form's `typed` values that the edits overrule, each with what applies in its place.

    未定 is said of a whole term, so typing it for one input makes the term's other inputs 未定 too.
    """
    pending_terms = {_term_keys(keys) for keys, text in edits.items() if text.strip() == PENDING} - {None}
    return {
        keys: PENDING for keys, text in typed.items() if text != PENDING and _term_keys(keys) in pending_terms
    }


def _copy_known_prices(draft: Draft, month: Month) -> None:
    """A month's three prices are stated together, so the two that were not typed are the catalogue's."""
    facts = draft.facts()
    if facts and (prices := known_prices(facts, month)):
        draft.set(["fuel_prices", month], {fuel: getattr(prices, fuel) for fuel in FUELS})


def _write_subsidy(draft: Draft, keys: Keys, text: str, parent: Any) -> None:
    if isinstance(parent, str) and is_none(parent):
        draft.set(keys[:-1], dict.fromkeys(SUBSIDISED, "0"))
    if keys[-1] in SUBSIDISED and is_none(text):
        text = "0"
    draft.set(keys, text or None)
    draft.remove_blanks(keys[:-1])  # A seller of one voltage need not give the other's.


def _write_input(draft: Draft, keys: Keys, text: str, parent: Any) -> None:
    address = address_in(keys)
    assert address
    if text == PENDING:
        draft.set(address.keys, PENDING)
        return
    beside_lone_number = keys != address.keys and isinstance(parent, str) and parent not in ("", PENDING)
    if beside_lone_number:  # The number stays, under the key that it was short for.
        draft.set(address.keys, {address.lone_key: parent})
    draft.set(keys, text or None)


def write_value(draft: Draft, keys: Keys, text: str) -> None:
    """Enter what was typed for one value. An empty text removes the value, but leaves a date's key blank."""
    parent = draft.own(*keys[:-1])
    if keys[0] in ("month", "issued"):
        draft.set(keys, text)
    elif keys == ("remarks",):
        lines = [line.strip() for line in text.splitlines() if line.strip()]
        draft.set(keys, lines or None)
    elif is_subsidy(keys) and keys[-1] in (*SUBSIDISED, "programme"):
        _write_subsidy(draft, keys, text, parent)
    elif address_in(keys):
        _write_input(draft, keys, text, parent)
    else:
        if keys[0] == "fuel_prices" and parent is None and text:
            _copy_known_prices(draft, Month(keys[1]))
        draft.set(keys, text or None)
