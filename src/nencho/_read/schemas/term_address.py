"""Where a spec states a term's inputs: under `term_values`, or in a slot that version 1 had for the term."""

from collections.abc import Sequence

from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._read.schemas.term_values import LONE
from nencho._version1.files import SLOTS

_TERM_VALUES = "term_values"
TERM_KEYS = (*(slot.key for slot in SLOTS), _TERM_VALUES)
"""Every key of a spec under which inputs are stated."""


class TermAddress(LightData):
    """The place of one term's inputs for one month. 未定 is said of all of them, at this place."""

    keys: tuple[str, ...]
    month: Month
    audience: str
    """The tariff, area or voltage that they are for."""
    term: str
    lone_key: str = LONE
    """The key that a lone number at this place is short for."""

    @property
    def names_term(self) -> bool:
        """Whether the term's id is among the keys. A slot holds one term only, so it has no id."""
        return self.keys[0] == _TERM_VALUES


def in_term_values(month: Month, audience: str, term: str) -> TermAddress:
    """The term's address under `term_values`, even if it has a slot too."""
    return TermAddress((_TERM_VALUES, month, audience, term), month, audience, term)


def usual_address(month: Month, audience: str, term: str) -> TermAddress:
    """Where nencho asks for a term's inputs."""
    for slot in SLOTS:
        if slot.term == term:
            return TermAddress((slot.key, month, audience), month, audience, term, slot.lone_number)
    return in_term_values(month, audience, term)


def address_in(keys: Sequence[str]) -> TermAddress | None:
    """The address that these keys of a spec start with, if they lead to a term's inputs."""
    if len(keys) >= 4 and keys[0] == _TERM_VALUES:
        return in_term_values(Month(keys[1]), keys[2], keys[3])
    for slot in SLOTS:
        if len(keys) >= 3 and keys[0] == slot.key:
            return usual_address(Month(keys[1]), keys[2], slot.term)
    return None
