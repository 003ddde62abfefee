"""Which of a draft's 未定 its JEPX files can take the place of."""

from nencho._assemble.facts import Facts
from nencho._assemble.unit_inputs import given_by_spot_files
from nencho._base.trees import leaves
from nencho._read.schemas.term_address import TERM_KEYS, TermAddress, address_in
from nencho._read.schemas.term_values import PENDING
from nencho._workspace.drafts import Draft
from nencho._workspace.known_inputs import tariffs_in_columns


def _is_supplied(facts: Facts, address: TermAddress) -> bool:
    """Whether every term at that address can be worked out from the files, with nothing more to type."""
    supplied = [
        rule.follows_spot and given_by_spot_files(facts, reference, rule, month) is not None
        for month, reference, tariff in tariffs_in_columns(facts)
        if month == address.month and address.audience in tariff.audiences
        for rule in tariff.terms
        if rule.id == address.term
    ]
    return bool(supplied) and all(supplied)


def give_way_to_spot_files(draft: Draft) -> None:
    """Take out what would hide the files' prices: a term's blank, and a 未定 that they settle."""
    for key in TERM_KEYS:
        draft.remove_blanks([key])
    facts = draft.facts()
    if facts is None:
        return
    stated = [leaf for key in TERM_KEYS for leaf in leaves(draft.own(key), (key,))]
    for keys, text in stated:
        address = address_in(keys) if text == PENDING else None
        if address and _is_supplied(facts, address):
            draft.remove_blanks(keys, PENDING)
