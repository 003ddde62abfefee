"""How the form presents the inputs of terms, going by what each term declares."""

from collections.abc import Sequence
from dataclasses import dataclass

from nencho._assemble.facts import Facts
from nencho._assemble.names import input_name, term_name
from nencho._assemble.tariffs_in_use import TermFinder
from nencho._model.declarations import Input
from nencho._model.measures import FACTOR, Measure
from nencho._model.rule import Rule
from nencho._read.schemas.term_address import TermAddress, address_in
from nencho._read.schemas.term_values import LONE
from nencho._workspace.key_names import key_name


@dataclass(frozen=True)
class InputField:
    label: str
    measure: Measure
    only_term: str | None
    """The term's name, where its key in the spec is for that term alone. It then heads the group."""
    from_spot: bool


def _label(facts: Facts, address: TermAddress, rule: Rule, key: str | None) -> str:
    """The tariff or area, the term, and the input."""
    term = term_name(rule)
    name = input_name(rule, key) if key else ""
    # An input such as the term's own amount has the term in its name.
    names_term = address.names_term and term not in name
    parts = (key_name(facts, address.audience), term if names_term else "", name)
    return " ".join(part for part in parts if part)


def _declaring_rule(rules: list[Rule], name: str) -> tuple[Rule, Input | None]:
    """The first of the rules that takes an input of that name, with the input. Or else the last rule."""
    for rule in rules:
        declared = rule.takes[0] if rule.takes and name == LONE else rule.input(name)
        if declared:
            return rule, declared
    return rules[-1], None


def input_field(facts: Facts, finder: TermFinder, keys: Sequence[str]) -> InputField | None:
    """None unless the keys lead to an input of one of the release's terms."""
    address = address_in(keys)
    if address is None:
        return None
    rules = finder.rules(address.month, address.audience, address.term)
    if not rules:
        return None
    typed_key = keys[-1] if len(keys) > len(address.keys) else None
    rule, declared = _declaring_rule(rules, typed_key or address.lone_key)
    return InputField(
        _label(facts, address, rule, declared.name if declared else typed_key),
        declared.measure if declared else FACTOR,
        None if address.names_term else term_name(rule),
        rule.follows_spot,
    )
