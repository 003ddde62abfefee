"""Writing a month's values, in whichever form the spec has what stands around them."""

from collections.abc import Mapping
from typing import Any

from nencho._assemble.gaps import Keys
from nencho._model.values import SUBSIDISED
from nencho._read.scalars import is_none
from nencho._read.schemas.term_address import address_in
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.month_keys import is_subsidy
from nencho._workspace.month_values import MonthValue


def _term_keys(keys: Keys) -> Keys | None:
    """The keys of the values that are 未定 together with this one, if it can be."""
    if keys[0] == "one_month_prices":
        return keys[:2]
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


def is_no_longer_pending(draft: Draft, value: MonthValue) -> bool:
    """Whether it was 未定 with its whole term, for which another input has now been typed."""
    is_input = value.fallback == PENDING and address_in(value.keys) is not None
    return is_input and isinstance(draft.own(*value.keys[:-1]), dict)


def refuses_pending(value: MonthValue, text: str) -> bool:
    """Whether the text says 未定 of a number that no document can go without."""
    return text == PENDING and value.measure is not None and value.alternative != "pending"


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
        draft.set(keys, text or None)


def _keep_together(draft: Draft, together: dict[Keys, str], cleared: bool) -> None:
    """State the rest beside a value that was typed over. Once the last such is cleared, state none."""
    typed = {keys: draft.own(*keys) for keys in together}
    is_typed_over = any(text and text != together[keys] for keys, text in typed.items())
    for keys, known in together.items():
        if cleared and not is_typed_over:
            draft.set(keys, None)
        elif not typed[keys]:
            draft.set(keys, known)


def enter_value(draft: Draft, value: MonthValue, text: str) -> None:
    """Write what was typed in a field, with whatever else the spec then has to say."""
    if value.pending_keys and text == PENDING:
        draft.set(value.keys[:-1], None)
        for keys in value.pending_keys:
            draft.set(keys, PENDING)
        return
    for keys in value.pending_keys:
        draft.remove_blanks(keys, PENDING)
    write_value(draft, value.keys, text)
    if value.also_at:
        write_value(draft, value.also_at, text)
    if text != PENDING:
        _keep_together(draft, value.together, cleared=not text)
