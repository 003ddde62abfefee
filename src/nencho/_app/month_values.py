"""Writing one of a month's values, in whichever form the spec has what stands around it."""

from nencho._app.fields import Edits
from nencho._base.month import Month
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import FUELS, PENDING, address_in, is_none, known_prices

Keys = tuple[str, ...]
SUBSIDISED = ("low", "high")


def term_of(keys: Keys) -> Keys | None:
    """The keys of the term that a value is stated for. 未定 is said of a whole term."""
    address = address_in(keys)
    return address.keys if address else None


def pending_terms(edits: Edits) -> set[Keys]:
    typed = (term_of(tuple(name.split("."))) for name, value in edits.items() if value.strip() == PENDING)
    return set(filter(None, typed))


def write_value(draft: Draft, keys: Keys, value: str) -> None:
    parent = draft.own(*keys[:-1])
    keys = term_of(keys) or keys if value == PENDING else keys
    facts = draft.facts() if keys[0] == "fuel_prices" and parent is None and value else None
    if known := facts and known_prices(facts, Month(keys[1])):
        draft.set(keys[:-1], {fuel: getattr(known, fuel) for fuel in FUELS})
    subsidy = keys[0] in ("subsidy", "subsidies") and keys[-1] in (*SUBSIDISED, "programme")
    if subsidy and isinstance(parent, str) and is_none(parent):
        draft.set(keys[:-1], dict.fromkeys(SUBSIDISED, "0"))
    if subsidy and keys[-1] in SUBSIDISED and is_none(value):
        value = "0"
    address = address_in(keys)
    if address and keys != address.keys and isinstance(parent, str) and parent not in ("", PENDING):
        draft.set(
            address.keys, {address.lone_key: parent}
        )  # A lone number stays when more is added beside it.
    if keys == ("remarks",):
        draft.set(keys, [line.strip() for line in value.splitlines() if line.strip()] or None)
    else:
        draft.set(keys, value if value or keys[0] in ("month", "issued") else None)
    if subsidy:  # A seller of one voltage need not give the other's.
        draft.remove_blanks(keys[:-1])
